import {
  demonstrationStatus,
  type DemonstrationStatus,
  exposureOf,
  exposurePerFailure,
  type WeibullGoal,
} from "../../demonstration/exposure";
import { confidenceReached, type Requirement } from "../../demonstration/reliability";
import { extendingStages, type Stage, stagedOutcome } from "../../demonstration/stages";
import { countUnits, hasFailed, type Observation } from "../../fitting/observation";
import type { Lab } from "../../lab/lab";
import { gammaCdf } from "../../numerics/gamma";
import type { Guess } from "../guess";
import type { DemonstrationTest } from "../planned-test";

/** A demonstration partway through. Ages are times on test, and lengths of time are on the lab's clock. */
export interface RunningDemonstration {
  readonly plan: DemonstrationTest;
  readonly ended: readonly Observation[];
  readonly running: readonly Observation[];
  /** Planned units that have yet to start. */
  readonly waiting: number;
  readonly lab?: Lab;
  /** From now; Infinity if no date is set. */
  readonly dueIn: number;
  /** Of the life on test. */
  readonly guess?: Guess;
  readonly trials: number;
  readonly seed: number;
}

export const allRows = ({ ended, running }: RunningDemonstration): Observation[] => [...ended, ...running];

/** In time on test. A success run needs no shape, and takes 1. */
export function requirementOf(plan: DemonstrationTest): Requirement & WeibullGoal {
  const { dist, shape = 1, reliability, confidence, missionTime, acceleration = 1 } = plan;
  return { dist, shape, reliability, confidence, missionTime: missionTime / acceleration };
}

/** Weibayes can weigh any mixture of ages, but only for a Weibull of known shape. */
export const hasExposure = ({ dist, shape }: DemonstrationTest): boolean =>
  shape !== undefined && (dist === "weibull" || dist === "exponential");

/** The plan as a table of exposures, if it ends on exposure. A fixed MTBF test does: it needs only its total time. */
export function stagesOf(plan: DemonstrationTest): readonly Stage[] | undefined {
  if (plan.stages || plan.goal !== "mtbf") return plan.stages;
  const acceptAt = exposureOf([{ start: plan.testTime, count: plan.units }], requirementOf(plan));
  return Array.from({ length: plan.failures + 1 }, () => ({ acceptAt, rejectBefore: 0 }));
}

/** A time typed from the run sheet's five digits, or worked out by a formula, has reached its mark. */
export const reaches = (value: number, mark: number): boolean => value >= mark * (1 - 1e-9);

export interface DemonstrationStanding {
  readonly failures: number;
  /** Those that the plan's own rule counts: a failure after the test time is none. */
  readonly failuresInTime: number;
  /** The units that have outlived the test time. */
  readonly completed: number;
  /** Undefined where Weibayes does not apply. */
  readonly status: DemonstrationStatus | undefined;
  /** What the plan's own rule says. */
  readonly byPlan: "passed" | "failed" | "open";
  /** Whether so many have failed that the reliability is below the goal, at the same confidence. */
  readonly isRefuted: boolean;
}

/** Where all units started together, their ages give the order of events. Otherwise only the present is known. */
function byStages(test: RunningDemonstration, stages: readonly Stage[]): DemonstrationStanding["byPlan"] {
  const [rows, mission, { plan }] = [allRows(test), requirementOf(test.plan), test];
  const startedTogether = plan.stages !== undefined && countUnits(rows) <= Math.min(plan.units, plan.stands);
  const exposureBy = (age: number): number =>
    exposureOf(
      rows.map(({ start, count }) => ({ start: Math.min(start, age), count })),
      mission,
    );
  let failures = 0;
  for (const { start, count } of rows.filter(hasFailed).sort((a, b) => a.start - b.start)) {
    const exposure = exposureBy(startedTogether ? start : Infinity);
    if (startedTogether && reaches(exposure, stages[failures].acceptAt)) return "passed";
    failures += count;
    if (failures >= stages.length || exposure < stages[failures].rejectBefore) return "failed";
  }
  return reaches(exposureBy(Infinity), stages[failures].acceptAt) ? "passed" : "open";
}

export function demonstrationStanding(test: RunningDemonstration): DemonstrationStanding {
  const { plan } = test;
  const [rows, goal, stages] = [allRows(test), requirementOf(plan), stagesOf(plan)];
  const failures = countUnits(rows, hasFailed);
  const completed = countUnits(rows, (row) =>
    hasFailed(row) ? row.start > plan.testTime : reaches(row.start, plan.testTime),
  );
  const failuresInTime = stages ? failures : countUnits(rows, (row) => hasFailed(row) && row.start <= plan.testTime);
  const status = hasExposure(plan) ? demonstrationStatus(rows, test.running, goal) : undefined;
  const hasEnded = completed + failuresInTime >= plan.units;
  const byCount = failuresInTime > plan.failures ? "failed" : hasEnded && isSound(plan) ? "passed" : "open";
  const expected = status && status.exposure / exposurePerFailure(goal.reliability);
  return {
    failures,
    failuresInTime,
    completed,
    status,
    byPlan: stages && isSound(plan) ? byStages(test, stages) : stages ? "open" : byCount,
    isRefuted: expected !== undefined && failures > 0 && gammaCdf(expected, failures) <= 1 - goal.confidence,
  };
}

/** The confidence that a pass by the plan's own rule gives. */
export function plannedConfidence(plan: DemonstrationTest): number {
  const stages = stagesOf(plan);
  if (stages) return stagedOutcome(stages, exposurePerFailure(plan.reliability)).rejectChance;
  return confidenceReached({ ...plan, ...requirementOf(plan) });
}

/** A plan that was typed may be too small for its claim. A staged plan states its own risks, and is taken as it is. */
export const isSound = (plan: DemonstrationTest): boolean =>
  plan.stages !== undefined || plannedConfidence(plan) >= plan.confidence - 1e-6;

/**
 * The true confidence of passing by Weibayes with this many failures, where the plan allowed another number. A product
 * that only just fails the requirement could have passed at any count between the two, and each is one more chance.
 */
export function confidenceWith({ confidence, failures: allowed }: DemonstrationTest, failures: number): number {
  const stages = extendingStages(confidence, Math.max(allowed, failures));
  const first = Math.min(allowed, failures);
  return stagedOutcome(
    stages.map((_, count) => stages[Math.max(count, first)]),
    1,
  ).rejectChance;
}
