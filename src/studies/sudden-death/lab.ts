import { type LifeModel, plainLife } from "../../core/distributions/life-model";
import { wholeNumbers } from "../../core/numerics/sequences";
import { type Estimand, unitVariance } from "../../core/precision/variance";
import type { SimulationJob, SimulationSummary, SingleStressPlan } from "../../core/simulation/job";
import { groupsIn, groupsPlan, unitsPlan } from "../../core/simulation/plans";
import { exactLengthSummary, type LengthSummary } from "../../core/sudden-death/comparison";
import type { Task } from "../../core/task";
import { lifeOf } from "../shared/life-fields";
import { simulateAside } from "../shared/jobs";
import type { Values } from "./fields";

/** With more stands than this, the tables show a selection of the failures at which a group could stop. */
const MOST_RULES = 8;

export interface Examined {
  readonly plan: SingleStressPlan;
  readonly summary: SimulationSummary;
}

/** The stands, the life and the traditional test: what every plan of the study is tried on and against. */
export class Lab {
  readonly life: LifeModel;
  readonly analysis: Estimand & { readonly q: number };
  readonly traditional: SingleStressPlan;
  readonly traditionalVariance: number;
  /** The failures at which a group might stop. */
  readonly stoppingFailures: readonly number[];
  /** The groups that the traditional test's specimens would fill. */
  readonly groupsOfSameSize: number;
  private readonly summaries = new Map<string, Promise<SimulationSummary | undefined>>();
  private readonly lengths = new Map<string, LengthSummary>();

  constructor(
    readonly values: Values,
    readonly task: Task,
  ) {
    const { q, units, stands, censorTime } = values;
    this.life = lifeOf(values);
    this.analysis = { q, target: q, shapeKnown: values.shapeKnown ?? false };
    this.traditional = unitsPlan({ units, stands, censorTime });
    this.traditionalVariance = unitVariance(this.life, this.analysis, censorTime) / units;
    const shares = [Math.min(1, 2 * q), 0.25, 0.5, 0.75, 1].map((share) => Math.ceil(share * stands));
    this.stoppingFailures =
      stands <= MOST_RULES ? wholeNumbers(1, stands) : [...new Set([1, 2, 3, ...shares])].sort((a, b) => a - b);
    this.groupsOfSameSize = Math.ceil(units / stands);
  }

  plan(groups: number, failures: number, standby = 0): SingleStressPlan {
    return groupsPlan({ groups, stands: this.values.stands, failures }, failures > 1 ? standby : 0);
  }

  job(plan: SingleStressPlan): SimulationJob {
    const { q, confidence, deadline, maxUnits, trials, seed } = this.values;
    const { shapeKnown } = this.analysis;
    return { plan, life: plainLife(this.life), q, confidence, shapeKnown, goals: { deadline, maxUnits }, trials, seed };
  }

  /** For a supporting table, each plan once. Undefined if it is past the limits of a simulation. */
  async examine(plan: SingleStressPlan): Promise<Examined | undefined> {
    const key = JSON.stringify(plan);
    const pending = this.summaries.get(key) ?? simulateAside(this.job(plan), this.task);
    this.summaries.set(key, pending);
    const summary = await pending;
    return summary && { plan, summary };
  }

  /** The 5%, 50% and 95% points, the mean and the spread. */
  async length(plan: SingleStressPlan): Promise<LengthSummary> {
    await this.task.pause();
    const key = `${plan.loads} ${plan.stopAt}`;
    const length = this.lengths.get(key) ?? exactLengthSummary(groupsIn(plan), this.life);
    this.lengths.set(key, length);
    return length;
  }
}

/** The name of a plan's family, and its rule. */
export const planName = ({ stopAt: failures, standby }: SingleStressPlan): string =>
  failures === 1 ? "Sudden death" : `${standby > 0 ? "Standbys" : "Modified"}, r = ${failures}`;

export const PLAN_NAMES_NOTE =
  "r is the failure at which each group stops: the first in sudden death, a later one in a modified plan. Standbys run on the stands that earlier failures free.";
