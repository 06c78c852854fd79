import { BINOMIAL } from "../../../core/demonstration/evidence";
import type { DemonstrationPlan } from "../../../core/demonstration/reliability";
import { unlessRefused } from "../../../core/errors";
import { wholeNumbers } from "../../../core/numerics/sequences";
import { counted, inWords, percent } from "../../../report/format";
import type { Offer } from "../../framework/study";
import { schedule } from "../schedule";
import type { Costs } from "./cheapest";
import type { Claim } from "./claim";
import type { Setting } from "../setting";
import { aboutDeadline } from "./deadline";
import { type Advice, inputsFor } from "./remedy";
import { planAllowing } from "./trade-offs";
import { describePlan, lengthInWords, stretchWarnings, timeInWords } from "../words";

/** A test that the expected product fails more often than not earns a warning, and a plan that it passes this often. */
export const SAFE_CHANCE = 0.8;
const MOST_EXTRA_FAILURES = 50;
/** A difference in confidence that no decision would turn on. */
const SAME_CONFIDENCE = 0.01;

/** Allows the fewest more failures that make a pass likely. It keeps the units if those are given, else the time. */
function saferPlan(claim: Claim, setting: Setting): [DemonstrationPlan, "units" | "time"] | undefined {
  const { plan, expected } = claim;
  const more = wholeNumbers(plan.failures + 1, plan.failures + MOST_EXTRA_FAILURES);
  const withSameUnits = (failures: number): DemonstrationPlan | undefined =>
    unlessRefused(() => ({ ...plan, failures, testTime: claim.timeNeeded(plan.units, failures) }));
  for (const solveFor of setting.solveFor === "time" ? (["time", "units"] as const) : (["units"] as const)) {
    for (const failures of more) {
      const safer = solveFor === "time" ? withSameUnits(failures) : planAllowing(claim, failures);
      if (safer && expected && claim.passChance(expected, safer) >= SAFE_CHANCE) return [safer, solveFor];
    }
  }
  return undefined;
}

function aboutPassing(claim: Claim, setting: Setting): Advice {
  const { expected, boundary, plan } = claim;
  if (!expected) return {};
  const chance = claim.passChance(expected, plan);
  if (expected.scale <= boundary.scale) {
    return {
      warning: `The life you expect is no better than the requirement, so the product passes only ${percent(chance)} of the time, and a larger test would not help. Improve the product, or check what you expect of it.`,
    };
  }
  if (chance >= 0.5) return {};
  const risk = `A good product would probably fail this test: with the life you expect it passes only ${percent(chance)} of the time.`;
  const found = saferPlan(claim, setting);
  if (!found)
    return { warning: `${risk} It is too near the requirement for any test of reasonable size to pass it reliably.` };
  const [safer, solveFor] = found;
  const { length } = schedule(safer, setting);
  const late =
    length > (setting.deadline ?? Infinity) ? `; that takes ${lengthInWords(length, setting)}, past the deadline` : "";
  return {
    warning: `${risk} For an ${percent(SAFE_CHANCE)} chance, ${describePlan(safer, setting)}${late}.`,
    offers: [
      {
        label: `Allow ${counted(safer.failures, "failure")}, ${solveFor === "units" ? `with ${counted(safer.units, "specimen")}` : `in ${timeInWords(safer.testTime, setting)} each`}`,
        changes: inputsFor(safer, solveFor, claim, setting),
      },
    ],
  };
}

const aboutStretch = ({ plan, hardest }: Claim, setting: Setting): Advice => ({
  warning: stretchWarnings(plan.testTime, hardest, setting)[0],
});

/** A failure rate counts every unit's whole time, which overstates a test in which a good share of them may fail. */
function aboutLostTime(claim: Claim, setting: Setting): Advice {
  const { plan, hardest } = claim;
  if (setting.goal !== "failure rate" || claim.credit) return {};
  const exact = BINOMIAL.confidence(hardest, { ...plan, testTime: plan.testTime * setting.speedUp });
  if (exact > hardest.confidence - SAME_CONFIDENCE) return {};
  return {
    warning: `With so few specimens, those that fail lose much of the total time, and a pass gives only ${percent(exact)} confidence. Replace each failed specimen, or test more specimens for less time.`,
  };
}

/** The cheapest plan is often one unit run for very long, so it is urged only where it gives up nothing. */
function aboutCost(claim: Claim, setting: Setting, costs: Costs | undefined): Advice {
  if (!costs?.cheaper || !costs.givesUpNothing) return {};
  const { cheaper, own } = costs;
  return {
    offers: [
      {
        label: "Use the cheapest plan",
        changes: inputsFor(cheaper, setting.hasShape ? "time" : "units", claim, setting),
      },
    ],
    warning: `Another plan shows the same for less, with no more specimens or time in all and no more risk: ${describePlan(cheaper, setting)}, for a cost of ${inWords(cheaper.cost)} against ${inWords(own.cost)}. Use it, unless the time per specimen or the number of specimens is fixed.`,
  };
}

export function adviceOn(
  claim: Claim,
  setting: Setting,
  costs: Costs | undefined,
): { warnings: string[]; offers: Offer[] } {
  const all = [aboutPassing, aboutDeadline, aboutStretch, aboutLostTime, aboutCost].map((about) =>
    about(claim, setting, costs),
  );
  return {
    warnings: all.flatMap(({ warning }) => warning ?? []),
    offers: all.flatMap(({ offers }) => offers ?? []),
  };
}
