import { fractionFailed, type LifeModel, plainLife } from "../../core/distributions/life-model";
import { LifePlanError } from "../../core/errors";
import { LIMITS } from "../../core/limits";
import { countNeeded } from "../../core/numerics/counts";
import { countForPrecision, type PrecisionGoal, precisionFactor } from "../../core/precision/sample-size";
import { type Estimand, unitVariance } from "../../core/precision/variance";
import type { SimulationJob, SingleStressPlan } from "../../core/simulation/job";
import { unitsPlan } from "../../core/simulation/plans";
import { inWords } from "../../report/format";
import { lifeOf } from "../shared/life-fields";
import type { Values } from "./fields";

/** The large-sample answer, and the test that the rest of the report examines. */
export class Sizing {
  readonly life: LifeModel;
  readonly estimand: Estimand;
  readonly goal: PrecisionGoal;
  /** For the precision. */
  readonly needed: number;
  /** More than that where so few would leave too few failures to fit. */
  readonly recommended: number;
  /** The user's own number, or else the recommended one. */
  readonly units: number;

  constructor(readonly values: Values) {
    this.life = lifeOf(values);
    this.estimand = { target: values.q, shapeKnown: values.shapeKnown ?? false };
    this.goal = { precision: values.precision, confidence: values.confidence, sides: 2 };
    this.needed = this.unitsNeeded(values.censorTime);
    const forFailures = countNeeded(values.minFailures / fractionFailed(this.life, values.censorTime));
    this.recommended = Math.max(this.needed, forFailures);
    this.units = values.units ?? this.recommended;
    if (this.units > LIMITS.unitsInOneTest && this.needed <= LIMITS.unitsInOneTest) {
      const problem = `that many failures need more than the limit of ${inWords(LIMITS.unitsInOneTest)} specimens`;
      throw new LifePlanError("minFailures", problem, "ask for fewer, or use a longer test time");
    }
    if (this.units > LIMITS.unitsInOneTest || !Number.isFinite(this.needed)) {
      const number = Number.isFinite(this.needed) ? inWords(this.needed) : "countless";
      const problem = `it needs ${number} specimens, and the limit is ${inWords(LIMITS.unitsInOneTest)}`;
      throw new LifePlanError("precision", problem, "use a larger factor or a longer test time");
    }
  }

  unitsNeeded(censorTime: number): number {
    return countForPrecision(unitVariance(this.life, this.estimand, censorTime), this.goal);
  }

  variance(units = this.units): number {
    return unitVariance(this.life, this.estimand, this.values.censorTime) / units;
  }

  factor(units = this.units): number {
    return precisionFactor(this.variance(units), this.goal);
  }

  job(units = this.units, censorTime = this.values.censorTime): SimulationJob & { plan: SingleStressPlan } {
    const { q, confidence, precision, required, stands, trials, seed } = this.values;
    return {
      plan: unitsPlan({ units, stands: Math.min(units, stands ?? units), censorTime }),
      life: plainLife(this.life),
      q,
      confidence,
      shapeKnown: this.estimand.shapeKnown,
      goals: { precision, required },
      trials,
      seed,
    };
  }
}
