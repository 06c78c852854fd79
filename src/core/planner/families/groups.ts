import { unlessRefused } from "../../errors";
import type { Information } from "../../precision/information";
import { firstWholeNumber } from "../../numerics/solve";
import type { SingleStressPlan } from "../../simulation/job";
import { groupsIn, type Loading, loadsPlan } from "../../simulation/plans";
import { lengthDistribution } from "../../sudden-death/length";
import { groupInformation } from "../../sudden-death/variance";
import type { Task } from "../../task";
import type { Problem, Yield } from "../problem";
import { groupLoading, mostLoads } from "../rigs";
import { loadsOnTime } from "../screen/on-time";
import { scan, spreadCounts } from "../screen/scan";
import { addYield, NO_YIELD } from "../screen/yield";

/** In larger groups the limiting information is close enough to the exact, and far cheaper. */
const LARGE_GROUP = 40;
const MOST_LINES = 24;

/** Plans that differ in one count, the groups or the failures in each. A higher count is longer and more precise. */
export interface Line {
  readonly first: number;
  /** The highest count that ends on time and whose groups have enough units. */
  readonly last: number;
  planAt(count: number, standby: number): SingleStressPlan;
}

/** The length of groups has an exact distribution where they follow one another on one rig, with no waits. */
export const hasExactLength = ({ rigs, lab }: SingleStressPlan): boolean => rigs === 1 && !lab;

/** The exact chance that such groups end by the deadline, and 0 where it cannot be computed. */
export const groupsOnTime = ({ life, deadline }: Problem, plan: SingleStressPlan): number =>
  unlessRefused(() => lengthDistribution(groupsIn(plan), life).cdf(deadline)) ?? 0;

/** The highest count that `holds`, where all below it hold too; `first` − 1 if none does. Searches from the top. */
export const lastThatHolds = (holds: (count: number) => boolean, first: number, last: number): number =>
  last < first
    ? first - 1
    : last - (firstWholeNumber((fewer) => holds(last - fewer), 0, last - first) ?? last - first + 1);

/** The plans of g groups stopped at failure r, which the three sudden death families share. */
export class GroupPlans {
  /** Its `stopAt` is the latest failure that may stop a group. */
  private readonly loading: Loading;
  /** By stopping failure, where the length must be simulated. */
  private readonly mostOnTime = new Map<number, number>();
  private readonly chances = new Map<string, number>();
  private readonly information = new Map<number, Information>();

  constructor(readonly problem: Problem) {
    this.loading = groupLoading(problem);
  }

  /** What the groups give, without their standbys. */
  yieldOf(plan: SingleStressPlan): Yield {
    const { groups, stands, failures } = groupsIn(plan);
    const each =
      this.information.get(failures) ??
      groupInformation(this.problem.life.family, { stands, failures }, stands > LARGE_GROUP ? "limit" : "exact");
    this.information.set(failures, each);
    return addYield(NO_YIELD, { ...each, units: 1, failures: failures / stands }, groups * stands);
  }

  /** Any number of groups that stop at this failure. */
  lineOfGroups(failures: number, mostGroups = this.mostGroups): Line {
    return this.line(1, mostGroups, (groups, standby) => this.plan(groups, failures, standby));
  }

  /** Attempts lines that cover the plans with r of 2 or more. They run along the count that has the finer steps. */
  async scanLines<Found extends { readonly variance: number }>(
    attempt: (line: Line) => Found | undefined,
    task: Task,
  ): Promise<Found[]> {
    if (this.loading.stopAt < 2) return [];
    const mostGroups = this.lineOfGroups(2).last;
    const mostFailures = this.lineOfFailures(1, this.loading.stopAt).last;
    const byFailures = mostFailures <= mostGroups;
    return scan(
      byFailures ? spreadCounts(2, mostFailures, MOST_LINES) : spreadCounts(1, mostGroups, MOST_LINES),
      (low, high) => spreadCounts(low, high, MOST_LINES / 2),
      (count) => attempt(byFailures ? this.lineOfGroups(count, mostGroups) : this.lineOfFailures(count, mostFailures)),
      task,
    );
  }

  private get mostGroups(): number {
    return mostLoads(this.problem, this.loading);
  }

  private lineOfFailures(groups: number, mostFailures: number): Line {
    return this.line(2, mostFailures, (failures, standby) => this.plan(groups, failures, standby));
  }

  private line(first: number, most: number, planAt: Line["planAt"]): Line {
    return { first, last: lastThatHolds((count) => this.endsOnTime(planAt(count, 0)), first, most), planAt };
  }

  private plan(groups: number, failures: number, standby: number): SingleStressPlan {
    return loadsPlan({ ...this.loading, stopAt: failures, loads: groups, standby, lab: this.problem.lab });
  }

  private endsOnTime(plan: SingleStressPlan): boolean {
    // A test that waits for a failure is never certain to end, though its chance may round to 1.
    if (this.problem.onTime === 1) return false;
    if (!hasExactLength(plan)) {
      const most = this.mostOnTime.get(plan.stopAt) ?? loadsOnTime(this.problem, plan, Infinity);
      this.mostOnTime.set(plan.stopAt, most);
      return plan.loads <= most;
    }
    const key = `${plan.loads} ${plan.stopAt}`;
    const chance = this.chances.get(key) ?? groupsOnTime(this.problem, plan);
    this.chances.set(key, chance);
    return chance >= this.problem.onTime;
  }
}
