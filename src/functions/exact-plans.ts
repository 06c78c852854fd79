import { holdsShape, type Life, lifeModel, lifeQuantile } from "../core/distributions/life-model";
import { LifePlanError } from "../core/errors";
import { LIMITS } from "../core/limits";
import { sum } from "../core/numerics/sequences";
import { bestPlan, type ExactProblem, requireEnoughUnits, requireFiniteVariance } from "../core/small-sample/best-plan";
import {
  type Estimand,
  estimandOf,
  type ExactPlan,
  fewestUnits,
  largeSampleVariance,
  type Model,
} from "../core/small-sample/plan";
import { exactSampleSize, MOST_UNITS } from "../core/small-sample/sample-size";
import { exactVariance, needsSimulation } from "../core/small-sample/variance";
import type { Task } from "../core/task";
import { described } from "../input/argument";
import * as common from "../input/arguments/common";
import { cv, exactPlan, lowest, model } from "../input/arguments/small-sample";
import { count } from "../input/readers";
import { worksheetFunction } from "./wrapper/definition";

const { q, shapeKnown } = common;
const shape = described(common.shape, "Shape of the life distribution: β for Weibull, σ of log life for lognormal.");
const scale = described(
  common.scale,
  "Scale of the life at use, in your time unit: η for Weibull, the median for lognormal.",
);
const dist = described(common.dist, 'Life distribution: "weibull" or "lognormal".');
const units = count("units", common.units.help, { most: MOST_UNITS });

interface Asked extends Omit<Life, "scale"> {
  readonly q: number;
  readonly shapeKnown: boolean;
}

function estimandIn(args: Asked): Estimand {
  const life = lifeModel(args);
  return estimandOf(life, args.q, holdsShape(life, args.shapeKnown));
}

const designIn = (args: Asked & { model: Model; lowest: number }): ExactProblem => ({
  ...args,
  estimand: estimandIn(args),
});

/** The work of one cell, as the number of units that the engine would simulate in the same time. */
const WORK = { variance: 50_000, linear: 5_000_000, quadratic: 25_000_000, middleLevel: 500_000 };

const workOf = (args: Asked, kind: keyof typeof WORK): number => (needsSimulation(estimandIn(args)) ? WORK[kind] : 0);

async function relativeVariance(plan: ExactPlan, estimand: Estimand, task: Task): Promise<number> {
  if (sum(plan.units) < fewestUnits(plan.levels.length, estimand)) {
    const problem = "with one specimen at each level, it cannot estimate the shape";
    throw new LifePlanError("plan", problem, "add a specimen, or set shapeKnown to TRUE");
  }
  await task.pause();
  const variance = exactVariance(plan, estimand);
  if (variance < Infinity) return variance;
  throw new LifePlanError(
    "plan",
    "with so few specimens for this shape, the variance is infinite or too large to compute",
    "add specimens, above all at the second-lowest level, or test nearer to use",
  );
}

const SIMULATED =
  "An unknown Weibull shape adds a simulated factor, with a fixed seed and a standard error of about 0.5% or less.";

const exactVar = worksheetFunction({
  name: "EXACT_VAR",
  help: "Exact variance of the estimated quantile at use (not logged), from a small accelerated test with no censoring.",
  details: `The number of rows in \`plan\` gives the model. An infinite variance is an error. The exponential counts as a Weibull with known shape 1. ${SIMULATED}`,
  args: [q, exactPlan, shape, scale, dist, shapeKnown],
  returns: "value",
  example: {
    says: "The variance of the estimated scale at use, from 5, 2 and 3 specimens at three levels, with a known Weibull shape of 2.",
    args: [
      0.632120559,
      [
        [0.1, 5],
        [0.55, 2],
        [1, 3],
      ],
      2,
      7.389056,
      "weibull",
      true,
    ],
    expect: 8.9835,
    source: "King, variance table, row 1",
  },
  simulatedUnits: (args) => workOf(args, "variance"),
  run: async (args, task) =>
    (await relativeVariance(args.plan, estimandIn(args), task)) * lifeQuantile(lifeModel(args), args.q) ** 2,
});

const exactRatio = worksheetFunction({
  name: "EXACT_RATIO",
  help: "Exact variance of the estimated quantile at use over its large-sample value: above 1, the usual formula flatters the test.",
  details: SIMULATED,
  args: [q, exactPlan, shape, dist, shapeKnown],
  returns: "value",
  example: {
    says: "How far the large-sample variance falls short for 8 and 3 specimens, with a known Weibull shape of 1.",
    args: [
      "B10",
      [
        [0.2, 8],
        [1, 3],
      ],
      1,
      "weibull",
      true,
    ],
    expect: 1.23378,
    source: "closed form in gamma functions",
  },
  simulatedUnits: (args) => workOf(args, "variance"),
  async run(args, task) {
    const estimand = estimandIn(args);
    return (await relativeVariance(args.plan, estimand, task)) / largeSampleVariance(args.plan, estimand);
  },
});

const bestExactPlan = worksheetFunction({
  name: "EXACT_PLAN",
  help: "The small accelerated test, with no censoring, whose estimated quantile at use has the least exact variance.",
  details: `Columns \`Stress 1\` (standardised) and \`Units\`. The outer levels are \`lowest\` and 1, the quadratic model's middle level is chosen too, and each level gets at least one specimen. EXACT_VAR and EXACT_RATIO take the table as it is. ${SIMULATED}`,
  args: [q, units, lowest, shape, model, dist, shapeKnown],
  returns: "table",
  example: {
    says: "The best split of 10 specimens between the stresses 0.1 and 1, with a known Weibull shape of 1.",
    args: [0.9, 10, 0.1, 1, "linear", "weibull", true],
    expect: { "#1/Units": 8, "#2/Units": 2 },
    source: "every allocation tried in the closed form",
  },
  async run(args, task) {
    const design = designIn(args);
    requireEnoughUnits(args.units, args.model, design.estimand.shapeHeld);
    const plan = requireFiniteVariance(await bestPlan(args.units, design, task));
    return [["Stress 1", "Units"], ...plan.levels.map((level, index) => [level, plan.units[index]])];
  },
});

const exactSize = worksheetFunction({
  name: "EXACT_SAMPLESIZE",
  help: "Fewest specimens whose best exact plan estimates the quantile at use with a standard deviation of at most cv times its true value.",
  details: `Give the result to EXACT_PLAN for the plan. ${SIMULATED} A grid of those is limited to ${LIMITS.simulatedUnits / WORK.linear} cells for the linear model and ${LIMITS.simulatedUnits / WORK.quadratic} for the quadratic; any other quadratic grid, to ${LIMITS.simulatedUnits / WORK.middleLevel}.`,
  args: [q, cv, lowest, shape, model, dist, shapeKnown],
  returns: "value",
  example: {
    says: "The specimens for a standard deviation of 21.9% of B10, testing from stress 0.2 up, with a known Weibull shape of 1.5.",
    args: ["B10", 0.219, 0.2, 1.5, "linear", "weibull", true],
    expect: 23,
    source: "every total and allocation tried in the closed form",
  },
  simulatedUnits: (args) => workOf(args, args.model) || (args.model === "quadratic" ? WORK.middleLevel : 0),
  async run(args, task) {
    const needed = await exactSampleSize(args.cv, designIn(args), task);
    if (needed !== undefined) return needed;
    const remedy = "allow a larger cv, and check the shape and the lowest stress";
    throw new LifePlanError("cv", `${args.cv} would take more than a billion specimens`, remedy);
  },
});

export const exactPlanFunctions = [exactVar, exactRatio, bestExactPlan, exactSize];
