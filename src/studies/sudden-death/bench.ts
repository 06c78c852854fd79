import type { LifeModel } from "../../core/distributions/life-model";
import { wholeNumbers } from "../../core/numerics/sequences";
import { hasExactLength } from "../../core/planner/families/groups";
import { type Estimand, unitVariance } from "../../core/precision/variance";
import type { SimulationJob, SimulationSummary, SingleStressPlan } from "../../core/simulation/job";
import { groupsIn, isGrouped, loadsPlan, specimensOf, unitsPlan } from "../../core/simulation/plans";
import { exactLengthSummary, type LengthSummary, traditionalLengthSummary } from "../../core/sudden-death/comparison";
import type { Task } from "../../core/task";
import { buildJob, simulateAside } from "../shared/jobs";
import { judge, type Verdict } from "../shared/judge";
import { lengthUnit, timeToDeadline, yourLab, type YourLab } from "../shared/lab";
import { lifeOf } from "../shared/life-fields";
import type { Values } from "./fields";

/** With more stands than this, the tables show a selection of the failures at which a group could stop. */
const MOST_RULES = 8;

export interface Examined extends Verdict {
  readonly plan: SingleStressPlan;
}

export interface Candidate extends Examined {
  readonly length: LengthSummary;
}

/** Loads that follow one another on one rig, with no calendar and no time limit, have a length with a formula. */
export const hasLengthFormula = (plan: SingleStressPlan): boolean =>
  hasExactLength(plan) && plan.censorTime === Infinity;

/** The stands, the life and the traditional test: what every plan of the study is tried on and against. */
export class Bench {
  readonly life: LifeModel;
  readonly analysis: Estimand & { readonly q: number };
  readonly setting: YourLab;
  /** The stands are in rigs that are loaded whole. Otherwise each is free, and all of them hold one group. */
  readonly hasRigs: boolean;
  readonly stands: number;
  readonly groupSize: number;
  /** The latest failure at which a group can stop. */
  readonly mostFailures: number;
  readonly canHaveStandbys: boolean;
  readonly lengthUnit: string;
  /** In that unit. */
  readonly deadline: number | undefined;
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
    const { q, units, censorTime } = values;
    this.life = lifeOf(values);
    this.analysis = { q, target: q, shapeKnown: values.shapeKnown ?? false };
    this.setting = yourLab(values);
    const { stands = values.stands, rigSize, mostFailures, lab } = this.setting;
    this.stands = stands;
    this.hasRigs = rigSize > 1;
    const size = (this.groupSize = this.hasRigs ? rigSize : stands);
    this.mostFailures = mostFailures ?? size;
    this.canHaveStandbys = !lab && !this.hasRigs;
    this.lengthUnit = lengthUnit(lab, values.timeUnit);
    this.deadline = values.deadline === undefined ? undefined : timeToDeadline(values.deadline, lab);
    this.groupsOfSameSize = Math.ceil(units / size);
    this.traditional = {
      ...(this.hasRigs ? this.plan(this.groupsOfSameSize, size) : this.inTurn(units)),
      censorTime,
    };
    this.traditionalVariance = unitVariance(this.life, this.analysis, censorTime) / specimensOf(this.traditional);
    const shares = [Math.min(1, 2 * q), 0.25, 0.5, 0.75, 1].map((share) => Math.ceil(share * size));
    const rules = size <= MOST_RULES ? wholeNumbers(1, size) : [...new Set([1, 2, 3, ...shares, this.mostFailures])];
    this.stoppingFailures = rules.filter((each) => each <= this.mostFailures).sort((a, b) => a - b);
  }

  /** Its loads run on after a failure, which the rigs may not allow. It is then only a yardstick of precision. */
  get canRunTraditional(): boolean {
    return this.traditional.stopAt <= this.mostFailures;
  }

  get traditionalName(): string {
    return this.canRunTraditional ? "Traditional" : "Traditional (your rigs cannot run it)";
  }

  plan(groups: number, failures: number, standby = 0): SingleStressPlan {
    const loading = { rigs: this.stands / this.groupSize, rigSize: this.groupSize, stopAt: failures };
    return loadsPlan({
      ...loading,
      loads: groups,
      standby: failures > 1 && this.canHaveStandbys ? standby : 0,
      lab: this.setting.lab,
    });
  }

  /** Each specimen runs to failure, and a free stand takes the next. */
  inTurn(units: number): SingleStressPlan {
    return unitsPlan({ units, stands: this.stands, censorTime: Infinity, lab: this.setting.lab });
  }

  job(plan: SingleStressPlan): SimulationJob {
    const goals = { deadline: this.deadline, maxUnits: this.values.maxUnits };
    return buildJob(plan, this.life, this.values, { goals });
  }

  /** With all the trials. */
  async simulate(plan: SingleStressPlan): Promise<Examined> {
    return this.judged(plan, await this.task.simulate(this.job(plan)));
  }

  /** For a search or a supporting table, each plan once. Undefined if it is past the limits of a simulation. */
  async examine(plan: SingleStressPlan): Promise<Examined | undefined> {
    const key = JSON.stringify(plan);
    const pending = this.summaries.get(key) ?? simulateAside(this.job(plan), this.task);
    this.summaries.set(key, pending);
    const summary = await pending;
    return summary && this.judged(plan, summary);
  }

  private judged(plan: SingleStressPlan, summary: SimulationSummary): Examined {
    return { ...judge(this.job(plan), summary, this.values.precisionKind), plan };
  }

  /** The 5%, 50% and 95% points, the mean and the spread. They are exact where they can be, and otherwise simulated. */
  async length(plan: SingleStressPlan, simulated?: SimulationSummary): Promise<LengthSummary> {
    await this.task.pause();
    if (!hasLengthFormula(plan)) {
      const summary = simulated ?? (await this.examine(plan))?.summary;
      return summary ? traditionalLengthSummary(plan, this.life, summary) : UNKNOWN_LENGTH;
    }
    const key = `${plan.loads} ${plan.rigSize} ${plan.stopAt}`;
    const length = this.lengths.get(key) ?? exactLengthSummary(groupsIn(plan), this.life);
    this.lengths.set(key, length);
    return length;
  }

  async withLength(examined: Examined): Promise<Candidate> {
    return { ...examined, length: await this.length(examined.plan, examined.summary) };
  }
}

const UNKNOWN_LENGTH: LengthSummary = { points: [Infinity, Infinity, Infinity], mean: undefined, sd: undefined };

export const medianLength = ({ length }: Candidate): number => length.points[1];

/** The name of a plan's family, and its rule. */
export function planName(plan: SingleStressPlan): string {
  if (!isGrouped(plan)) return "In turn, to failure";
  return plan.stopAt === 1 ? "Sudden death" : `${plan.standby > 0 ? "Standbys" : "Modified"}, r = ${plan.stopAt}`;
}

export const PLAN_NAMES_NOTE =
  "r is the failure at which each group stops: the first in sudden death, a later one in a modified plan. Standbys run on the stands that earlier failures free.";
