import { lifeModel } from "../../core/distributions/life-model";
import { bestPlan, type ExactProblem, largeSamplePlan } from "../../core/small-sample/best-plan";
import { asAcceleratedPlan } from "../../core/small-sample/censored";
import {
  estimandOf,
  type ExactPlan,
  fewestUnits,
  largeSampleVariance,
  levelCount,
  MODELS,
} from "../../core/small-sample/plan";
import { exactVariance } from "../../core/small-sample/variance";
import type { Task } from "../../core/task";
import { bLife, capitalised, counted, finiteOrBlank } from "../../report/format";
import type { Column, ReportTable, ReportValue, Section } from "../../report/report";
import { buildJob, sideJob } from "../shared/jobs";
import { simulatedColumns, withError } from "../shared/simulated";
import type { Setting } from "./chosen";
import { labLevel } from "./stress";

/** One of the analyses that the exact theory covers. */
export interface Case extends ExactProblem {
  /** "Linear, shape known". */
  readonly label: string;
  /** Whether it is the analysis that the user asked for. */
  readonly asked: boolean;
  readonly fewest: number;
}

export function casesOf({ life, q }: Setting, asked: ExactProblem): Case[] {
  const holds = life.distribution.fixedShape === undefined ? [true, false] : [true];
  return MODELS.flatMap((model) =>
    holds.map((shapeHeld) => ({
      estimand: estimandOf(life, q, shapeHeld),
      model,
      lowest: asked.lowest,
      label: `${capitalised(model)}, shape ${shapeHeld ? "known" : "unknown"}`,
      asked: model === asked.model && shapeHeld === asked.estimand.shapeHeld,
      fewest: fewestUnits(levelCount(model), { shapeHeld }),
    })),
  );
}

const orInfinite = (value: number): ReportValue => (value < Infinity ? value : "Infinite");

export const ANALYSIS: Column = { label: "Analysis" };

export async function exactPlansSection(all: readonly Case[], setting: Setting, task: Task): Promise<Section> {
  const { stress, values, q } = setting;
  const cases = all.filter(({ fewest }) => values.units >= fewest);
  const [planRows, checkRows]: ReportValue[][][] = [[], []];
  for (const each of cases) {
    const row = (label: string, plan: ExactPlan): ReportValue[] => {
      const [exact, formula] = [exactVariance(plan, each.estimand), largeSampleVariance(plan, each.estimand)];
      const levels = plan.levels.map((level) => labLevel(stress, level)).join(", ");
      return [
        each.label,
        label,
        levels,
        plan.units.join(" + "),
        ...[Math.sqrt(exact), Math.sqrt(formula), exact / formula].map(orInfinite),
      ];
    };
    const best = await bestPlan(values.units, each, task);
    const hasVariance = best.score < Infinity;
    planRows.push(
      hasVariance ? row("Exact", best) : [each.label, "Exact", "None", "", "Infinite", "", ""],
      row("Large-sample", await largeSamplePlan(values.units, each)),
    );
    if (hasVariance) checkRows.push(await scaleCheck(best, each, setting, task));
  }
  const plans: ReportTable = {
    kind: "table",
    title: "The exact plan beside the large-sample one",
    columns: [
      ANALYSIS,
      { label: "Plan" },
      { label: stress.unit ? `Levels (${stress.unit})` : "Levels" },
      { label: "Specimens" },
      { label: `Exact SD of ${bLife(q)}`, format: "percent" },
      { label: "Large-sample SD", format: "percent" },
      { label: "Variance ratio" },
    ],
    rows: planRows,
    highlight: 2 * cases.findIndex(({ asked }) => asked),
    note: `For ${counted(values.units, "specimen")}, all run to failure. Each standard deviation (SD) is a share of the true ${bLife(q)}. A variance ratio above 1 means that the large-sample formula flatters the plan.`,
  };
  const check: ReportTable = {
    kind: "table",
    title: "Exact beside simulated variance of the scale at use",
    columns: [
      ANALYSIS,
      { label: "Specimens" },
      { label: "Large-sample" },
      { label: "Exact" },
      ...simulatedColumns("Simulated"),
    ],
    rows: checkRows,
    note: "For each exact plan, as a multiple of the squared scale. Where the exact variance is large it comes from rare wild estimates, which a simulation mostly misses.",
  };
  return { title: "If every specimen runs to failure", blocks: checkRows.length > 0 ? [plans, check] : [plans] };
}

/** The engine reports the unlogged variance of the scale, which is the quantile at z = 0. */
async function scaleCheck(
  plan: ExactPlan,
  { label, estimand }: Case,
  { life, values }: Setting,
  task: Task,
): Promise<ReportValue[]> {
  const ofScale = estimandOf(life, life.family.cdf(0), estimand.shapeHeld);
  const test = asAcceleratedPlan(plan, { acceleration: 1, censorTime: Infinity });
  const analysis = { ...values, shapeKnown: estimand.shapeHeld };
  const job = buildJob(test, lifeModel({ ...life, scale: 1 }), analysis, { parameters: true });
  const { estimates } = await task.simulate(sideJob(job));
  return [
    label,
    plan.units.join(" + "),
    finiteOrBlank(largeSampleVariance(plan, ofScale)),
    orInfinite(exactVariance(plan, ofScale)),
    ...withError(estimates?.parameters?.scale.variance),
  ];
}
