import { fractionFailed, type LifeModel } from "../../core/distributions/life-model";
import { LifePlanError } from "../../core/errors";
import { LIMITS } from "../../core/limits";
import { countNeeded } from "../../core/numerics/counts";
import { countForPrecision, precisionFactor } from "../../core/precision/sample-size";
import { type Estimand, unitVariance } from "../../core/precision/variance";
import type { SimulationJob, SingleStressPlan } from "../../core/simulation/job";
import { loadsPlan } from "../../core/simulation/plans";
import { counted, inWords } from "../../report/format";
import { buildJob } from "../shared/jobs";
import { lengthUnit, yourLab, type YourLab } from "../shared/lab";
import { lifeOf } from "../shared/life-fields";
import type { Values } from "./fields";

/** How long a specimen runs, and when it is looked at. */
export interface Schedule {
  readonly censorTime: number;
  /** Rising ages, of which the last is `censorTime`. Undefined if failures are seen as they happen. */
  readonly readouts?: readonly number[];
}

export const estimandOf = ({ q, shapeKnown = false }: Values): Estimand => ({ target: q, shapeKnown });

/** The test with one schedule, at any size: its large-sample figures, and its simulation. */
export class Sizing {
  readonly life: LifeModel;
  readonly estimand: Estimand;
  readonly setting: YourLab;
  readonly lengthUnit: string;
  readonly fractionFailing: number;
  /** The large-sample variance of the log B-life, times the specimens. */
  readonly unitVariance: number;

  constructor(
    readonly values: Values,
    readonly schedule: Schedule,
  ) {
    this.life = lifeOf(values);
    this.estimand = estimandOf(values);
    this.setting = yourLab(values);
    this.lengthUnit = lengthUnit(this.setting.lab, values.timeUnit);
    this.fractionFailing = fractionFailed(this.life, schedule.censorTime);
    this.unitVariance = unitVariance(this.life, this.estimand, schedule.censorTime, schedule.readouts);
  }

  with(schedule: Schedule): Sizing {
    return new Sizing(this.values, schedule);
  }

  /** By the large-sample formula. */
  unitsFor(precision: number): number {
    return countForPrecision(this.unitVariance, { precision, confidence: this.values.confidence, sides: 2 });
  }

  /** By the large-sample formula. */
  factor(units: number): number {
    return precisionFactor(this.unitVariance / units, { confidence: this.values.confidence, sides: 2 });
  }

  /** So many are expected to give the fewest useful failures. */
  get unitsForFailures(): number {
    return countNeeded(this.values.minFailures / this.fractionFailing);
  }

  /** Rounded up to fill the last load. */
  inWholeLoads(units: number): number {
    return Math.ceil(units / this.setting.rigSize) * this.setting.rigSize;
  }

  /** The user's own specimens, as far as they fill whole loads. */
  get ownUnits(): number | undefined {
    const { units } = this.values;
    const { rigSize } = this.setting;
    if (units === undefined || units >= rigSize) return units && units - (units % rigSize);
    throw new LifePlanError(
      "units",
      `${counted(units, "specimen")} cannot fill a rig`,
      `use at least ${inWords(rigSize)}`,
    );
  }

  /** A load runs until all of its specimens have failed or reached their time. */
  job(units: number): SimulationJob & { readonly plan: SingleStressPlan } {
    const { precision, required } = this.values;
    const { stands = units, rigSize, lab } = this.setting;
    const rigs = Math.min(units, stands) / rigSize;
    const plan = loadsPlan({ rigs, rigSize, stopAt: rigSize, loads: units / rigSize, ...this.schedule, lab });
    return buildJob(plan, this.life, this.values, { goals: { precision, required } });
  }

  tooLarge(precision: number): LifePlanError {
    const limit = inWords(LIMITS.unitsInOneTest);
    const needed = this.unitsFor(precision);
    if (needed <= LIMITS.unitsInOneTest && this.unitsForFailures > LIMITS.unitsInOneTest) {
      const problem = `that many failures need more than the limit of ${limit} specimens`;
      return new LifePlanError("minFailures", problem, "ask for fewer, or use a longer test time");
    }
    const number = needed <= LIMITS.unitsInOneTest ? "more" : Number.isFinite(needed) ? inWords(needed) : "countless";
    const problem = `it needs ${number} specimens, and the limit is ${limit}`;
    return new LifePlanError("precision", problem, "use a larger factor or a longer test time");
  }
}
