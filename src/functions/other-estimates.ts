import { LifePlanError } from "../core/errors";
import { atOnce, paced } from "../core/fitting/steps";
import { LIMITS } from "../core/limits";
import { kaplanMeier } from "../core/ranks/kaplan-meier";
import { regressRanks } from "../core/ranks/rank-regression";
import { confidence, dist, sides } from "../input/arguments/common";
import { data } from "../input/arguments/life-data";
import { direction, ranks } from "../input/arguments/ranks";
import { boundedRow } from "./fit-results";
import { worksheetFunction } from "./wrapper/definition";

const fitRanks = worksheetFunction({
  name: "FIT_RANKS",
  help: "Fits a life distribution by rank regression: the least-squares line through the points of the probability plot.",
  details:
    "Rows `Shape`, `Scale`, `R squared`; column `Value`. Every failed specimen is a point, at Johnson's adjusted rank. It needs exact failure times, at least two of them different.",
  args: [data, dist, direction, ranks],
  returns: "table",
  example: {
    says: "The Weibull line through six failures, regressing rank on time.",
    args: [[[16], [34], [53], [75], [93], [120]], "weibull", "y on x"],
    expect: { "Shape/Value": 1.4301, "Scale/Value": 76.32, "R squared/Value": 0.9912 },
    source: "ReliaWiki's example of rank regression on Y",
  },
  async run(args, task) {
    const { shape, mu, rSquared } = await paced(regressRanks(args.data.entries, args), task);
    const scale = Math.exp(mu);
    return [
      ["Quantity", "Value"],
      ["Shape", shape],
      ["Scale", scale < Infinity ? scale : ""],
      ["R squared", rSquared],
    ];
  },
});

const STEP_COLUMNS = ["Step", "Time", "At risk", "Failures", "Reliability", "Lower", "Upper"];
const MOST_STEPS = Math.floor(LIMITS.resultCells / STEP_COLUMNS.length) - 1;

const kaplanMeierFunction = worksheetFunction({
  name: "KAPLAN_MEIER",
  help: "The reliability at each failure time, with confidence bounds, assuming no life distribution.",
  details:
    'A row for each failure time; columns `Time`, `At risk`, `Failures`, `Reliability`, `Lower`, `Upper`. The bounds use Greenwood\'s variance on the log(−log) scale, and are `""` where the reliability is 0. Failures need exact times.',
  args: [data, confidence, sides],
  returns: "table",
  example: {
    says: "Four specimens, of which the second came off unfailed.",
    args: [[[10], ["20+"], [30], ["40+"]]],
    expect: { "1/Reliability": 0.75, "2/At risk": 2, "2/Reliability": 0.375 },
    source: "the closed form: 3/4, then 3/4 × 1/2",
  },
  run(args) {
    const { steps } = atOnce(kaplanMeier(args.data.entries, args));
    if (steps.length > MOST_STEPS) {
      const problem = `it has ${steps.length.toLocaleString("en-US")} failure times, past the limit of ${MOST_STEPS.toLocaleString("en-US")}`;
      throw new LifePlanError("data", problem, "round the times, or use Fit life data in the pane, which thins them");
    }
    const rows = steps.map((step, index) => [
      index + 1,
      step.time,
      step.atRisk,
      step.failures,
      ...boundedRow(step.reliability),
    ]);
    return [STEP_COLUMNS, ...rows];
  },
});

export const otherEstimateFunctions = [fitRanks, kaplanMeierFunction];
