import betainc from "@stdlib/math-base-special-betainc";
import { LifePlanError } from "../errors";
import { firstWholeNumber } from "../numerics/solve";
import { margin, MOST_UNITS, TIE } from "./reliability";

/** A belief about the reliability, as if so many units had already passed and failed one life. */
export interface BetaPrior {
  readonly priorPasses: number;
  readonly priorFailures: number;
}

interface Goal {
  readonly reliability: number;
  readonly confidence: number;
  readonly failures: number;
}

/** The fewest units, each run for one life, after which the beta posterior puts the confidence above the reliability. */
export function unitsWithPrior({ reliability, confidence, failures, ...prior }: Goal & BetaPrior): number {
  const meets = (units: number): boolean => {
    const [passed, failed] = [prior.priorPasses + (units - failures), prior.priorFailures + failures];
    if (passed === 0) return false;
    const above = betainc(1 - reliability, failed, passed);
    return margin({ above, atMost: betainc(1 - reliability, failed, passed, true, true) }, confidence) >= -TIE;
  };
  const units = firstWholeNumber(meets, failures, MOST_UNITS);
  if (units !== undefined) return units;
  throw new LifePlanError("reliability", "more than 1e15 units are needed to show it", "lower it, or check the prior");
}
