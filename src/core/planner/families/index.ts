import type { Simulated, SimulationSummary, SingleStressPlan } from "../../simulation/job";
import type { Task } from "../../task";
import type { Candidate, Problem } from "../problem";
import { describesLab, hasWholeRigs } from "../rigs";
import { deadlineCandidates, groupsToDeadlineCandidates } from "./deadline";
import { type GroupPlans, groupsOnTime, hasExactLength } from "./groups";
import { standbyCandidates } from "./standbys";
import { modifiedCandidates, suddenDeathCandidates } from "./sudden-death";
import { traditionalCandidates } from "./traditional";

export type PlanFamilyName =
  "Traditional" | "Run to deadline" | "Sudden death" | "Modified sudden death" | "Standbys" | "Groups to deadline";

/** A way to run a test, within which the planner searches. */
export interface PlanFamily {
  /** Whether the lab runs groups, and watches each for its stopping failure. */
  readonly runsGroups: boolean;
  /** Whether the problem's equipment can run it. */
  suits(problem: Problem): boolean;
  /** The plans worth simulating. `groups` remembers what the families of groups have worked out for the problem. */
  candidates(problem: Problem, groups: GroupPlans, task: Task): Promise<Candidate[]>;
  /** The chance that one of its plans ends by the deadline. It has no error where it is exact. */
  onTime(problem: Problem, plan: SingleStressPlan, summary: SimulationSummary): Simulated;
}

const exactly = (value: number): Simulated => ({ value, error: undefined });
const simulatedOnTime: PlanFamily["onTime"] = (_problem, _plan, { chances }) => chances.deadline ?? exactly(0);
const groupsEndOnTime: PlanFamily["onTime"] = (problem, plan, summary) =>
  hasExactLength(plan) ? exactly(groupsOnTime(problem, plan)) : simulatedOnTime(problem, plan, summary);

/** Of two plans that give the same data, the one from the earlier family is listed first. */
export const PLAN_FAMILIES: Readonly<Record<PlanFamilyName, PlanFamily>> = {
  Traditional: {
    runsGroups: false,
    suits: (problem) => !hasWholeRigs(problem),
    candidates: (problem, _, task) => traditionalCandidates(problem, task),
    onTime: simulatedOnTime,
  },
  "Run to deadline": {
    runsGroups: false,
    suits: (problem) => !hasWholeRigs(problem),
    candidates: (problem, _, task) => deadlineCandidates(problem, task),
    onTime: () => exactly(1),
  },
  "Sudden death": {
    runsGroups: true,
    suits: () => true,
    candidates: async (_, groups) => suddenDeathCandidates(groups),
    onTime: groupsEndOnTime,
  },
  "Modified sudden death": {
    runsGroups: true,
    suits: () => true,
    candidates: (_, groups, task) => modifiedCandidates(groups, task),
    onTime: groupsEndOnTime,
  },
  Standbys: {
    runsGroups: true,
    // A standby goes on when a unit fails, in the middle of a load, which a lab's rules do not allow for.
    suits: (problem) => !describesLab(problem),
    candidates: (_, groups, task) => standbyCandidates(groups, task),
    onTime: groupsEndOnTime,
  },
  "Groups to deadline": {
    runsGroups: true,
    suits: describesLab,
    candidates: (problem, _, task) => groupsToDeadlineCandidates(problem, task),
    onTime: () => exactly(1),
  },
};

/** The family that can use any limits in full, and so serves for sweeps over them. */
export const deadlineFamily = (problem: Problem): PlanFamilyName =>
  hasWholeRigs(problem) ? "Groups to deadline" : "Run to deadline";
