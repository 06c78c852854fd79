import type { LifeModel } from "../distributions/life-model";
import { countNeeded } from "../numerics/counts";
import { exposurePerFailure } from "./exposure";
import { chanceOfFailing, totalTimeNeeded } from "./mtbf";
import {
  boundaryLife,
  confidenceReached,
  type DemonstrationPlan,
  passChance,
  reliabilityShown,
  type Requirement,
  testTimeNeeded,
  unitsNeeded,
} from "./reliability";

/** A requirement, with the confidence at which it is to be shown. */
export interface Demand extends Requirement {
  readonly confidence: number;
}

/** How a passed test of fixed length turns into confidence. All times are at use. */
export interface Evidence {
  confidence(requirement: Requirement, plan: DemonstrationPlan): number;
  unitsNeeded(demand: Demand, testTime: number, failures: number): number;
  timeNeeded(demand: Demand, units: number, failures: number): number;
}

/** The law of the failures in such a test. */
export interface FailureCount extends Evidence {
  passChance(life: Pick<LifeModel, "family" | "mu" | "sigma">, plan: DemonstrationPlan): number;
  /** The life that a pass shows with the confidence. */
  lifeShown(test: Omit<Demand, "reliability">, plan: DemonstrationPlan): LifeModel;
}

/** Each unit fails once at most. */
export const BINOMIAL: FailureCount = {
  confidence: (requirement, plan) => confidenceReached({ ...requirement, ...plan }),
  unitsNeeded: (demand, testTime, failures) => unitsNeeded({ ...demand, testTime, failures }),
  timeNeeded: (demand, units, failures) => testTimeNeeded({ ...demand, units, failures }),
  passChance,
  lifeShown: (test, plan) => boundaryLife({ ...test, reliability: reliabilityShown({ ...test, ...plan }) }),
};

/** A constant failure rate as a requirement: 1/e survive the MTBF. */
export const mtbfRequirement = (mtbf: number): Requirement => ({
  dist: "exponential",
  shape: 1,
  missionTime: mtbf,
  reliability: Math.exp(-1),
});

export const mtbfOf = ({ missionTime, reliability }: Requirement): number =>
  missionTime * exposurePerFailure(reliability);

/** Failures come at a constant rate in the total time on test. */
export const POISSON: FailureCount = {
  confidence: (requirement, { units, testTime, failures }) =>
    chanceOfFailing(mtbfOf(requirement), units * testTime, failures),
  unitsNeeded: (demand, testTime, failures) =>
    countNeeded(totalTimeNeeded(mtbfOf(demand), demand.confidence, failures) / testTime),
  timeNeeded: (demand, units, failures) => totalTimeNeeded(mtbfOf(demand), demand.confidence, failures) / units,
  passChance: ({ mu }, { units, testTime, failures }) => 1 - chanceOfFailing(Math.exp(mu), units * testTime, failures),
  lifeShown: ({ confidence }, { units, testTime, failures }) =>
    boundaryLife(mtbfRequirement((units * testTime) / totalTimeNeeded(1, confidence, failures))),
};
