import { lifeModel, plainLife } from "../core/distributions/life-model";
import { LIMITS } from "../core/limits";
import { unitVariance } from "../core/precision/variance";
import { unitsPlan } from "../core/simulation/plans";
import {
  exactLengthSummary,
  type LengthSummary,
  matchedPlan,
  traditionalLengthSummary,
} from "../core/sudden-death/comparison";
import { suddenDeathVariance } from "../core/sudden-death/variance";
import { censorTime, dist, k, q, scale, shape } from "../input/arguments/common";
import { count } from "../input/readers";
import { type Output, worksheetFunction } from "./wrapper/definition";

const COLUMNS = ["Plan", "Groups", "Units", "L05", "L50", "L95", "Mean", "SD", "CV", "AVar"];
const TRIALS = 10_000;

const lengthCells = ({ points, mean, sd }: LengthSummary): Output[] => [
  ...points,
  mean ?? "",
  sd ?? "",
  sd !== undefined && mean ? sd / mean : "",
];

export const suddenDeathComparison = worksheetFunction({
  name: "MSDT_COMPARE",
  help: "Table of a traditional test beside the sudden death tests, one for each r, that are as precise.",
  details:
    "Rows `Traditional`, `r=1`, `r=2`…; columns `Groups`, `Units`, the length's `L05`, `L50`, `L95`, `Mean`, `SD` and `CV` (a fraction), and `AVar`. The traditional test's length is simulated on `k` stands, with 10,000 trials; the others are exact. A mean or SD that is infinite is left empty.",
  args: [
    count("k", k.help, { most: LIMITS.resultCells / COLUMNS.length - 2 }),
    q,
    count("units", "Number of specimens in the traditional test.", { most: LIMITS.unitsInOneTest }),
    censorTime,
    shape,
    scale,
    dist,
  ],
  returns: "table",
  example: {
    says: "Sudden death tests on 5 stands that match B5 from 25 laminate panels censored at 20 million cycles.",
    args: [5, "B5", 25, 20, 2.35, 19.59],
    expect: { "Traditional/Mean": 84, "r=1/Groups": 7, "r=1/Mean": 61, "r=2/L95": 96, "r=2/AVar": 0.0782 },
    within: 0.01,
    source: "Pascual and Meeker, Table 3",
  },
  simulatedUnits: (args) => args.units * TRIALS,
  async run(args, task) {
    const life = lifeModel(args);
    const analysis = { q: args.q, target: args.q, shapeKnown: false };
    const plan = unitsPlan({ units: args.units, stands: args.k, censorTime: args.censorTime });
    const variance = unitVariance(life, analysis, plan.censorTime) / args.units;
    const matches: Output[][] = [];
    for (let failures = 1; failures <= args.k; failures++) {
      const match = matchedPlan(plan, failures, life, analysis);
      const lengths = lengthCells(exactLengthSummary(match, life));
      const size = [match.groups, match.groups * match.stands];
      matches.push([`r=${failures}`, ...size, ...lengths, suddenDeathVariance(match, life, analysis)]);
      await task.pause();
    }
    const summary = await task.simulate({
      plan,
      life: plainLife(life),
      q: args.q,
      confidence: 0.95,
      shapeKnown: false,
      trials: TRIALS,
      seed: 1,
    });
    const lengths = lengthCells(traditionalLengthSummary(plan, life, summary));
    return [COLUMNS, ["Traditional", "", args.units, ...lengths, variance], ...matches];
  },
});
