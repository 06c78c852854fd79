import { LifePlanError } from "../core/errors";
import { paced } from "../core/fitting/steps";
import { LIMITS } from "../core/limits";
import { tailChance } from "../core/numerics/confidence";
import { type Posterior, posteriorOf } from "../core/posterior/posterior";
import { furtherFailures } from "../core/running/further-failures";
import { livesOfPosterior } from "../core/running/possible-lives";
import { busyRigs, hasMoreToRun, type Remainder, runningUnits, unitsUnderWay } from "../core/running/remainder";
import { restOfTest } from "../core/running/rest-plan";
import { requireFeasible } from "../core/simulation/size";
import type { Task } from "../core/task";
import { described, optional, type Values } from "../input/argument";
import { censorTime, confidence, dist, q, required, seed, sides, stands, trials } from "../input/arguments/common";
import { lab } from "../input/arguments/lab";
import { data } from "../input/arguments/life-data";
import { prior as statedPrior } from "../input/arguments/prior";
import { entriesGoingOn } from "../input/life-data/going-on";
import { count, nonNegative, orNone, positive } from "../input/readers";
import { sharedFit } from "./fit-results";
import { labResult, LAB_ROW_NAMES, requireAnswerable, simulationResult } from "./simulation-result";
import { worksheetFunction } from "./wrapper/definition";

const prior = optional(statedPrior);

const GOING_ON =
  "Where a row of `data` has the status `running`, `still running` or `on test`, only such rows go on, and other unfailed rows have come off. Otherwise every unfailed row goes on, unless its status says that it came off. With fewer than two failures, give a `prior`, as for BAYES_QUANTILE.";

const posteriorFor = (args: Values<[typeof data, typeof prior, typeof dist]>, task: Task): Promise<Posterior> =>
  sharedFit(args.data, [args.dist], task, () => posteriorOf(args.data.entries, args));

const forecastFailures = worksheetFunction({
  name: "FORECAST_FAILURES",
  help: "How many more of the running specimens will fail if each gets more time: the expected number and its prediction bounds.",
  details: `${GOING_ON} The bounds are whole numbers. They allow both for chance and for what the data leave unknown of the life: see [forecasts](methods/forecasts.md).`,
  args: [
    data,
    nonNegative("moreTime", "The further time that each running specimen gets."),
    prior,
    dist,
    confidence,
    sides,
  ],
  returns: "row",
  columns: ["Expected", "Lower", "Upper"],
  example: {
    says: "Four of twenty specimens have failed by 1,000 h. How many more will fail in the next 500 h?",
    args: [[["Time", "Status", "Count"], ...[310, 545, 720, 930].map((time) => [time, "F", 1]), [1000, "S", 16]], 500],
    expect: [2.74318, 0, 10],
    source: "independent quadrature",
  },
  async run(args, task) {
    const wanted = { moreTime: args.moreTime, tail: tailChance(args) };
    const running = entriesGoingOn(args.data);
    if (running.length === 0 || args.moreTime === 0) return [0, 0, 0];
    const { expected, lower, upper } = await paced(
      furtherFailures(await posteriorFor(args, task), running, wanted),
      task,
    );
    return [expected, lower, upper];
  },
});

const REST_ARGUMENTS = [
  q,
  data,
  stands,
  count("newUnits", "The most specimens that may still start, as stands come free; 0 for none.", {
    least: 0,
    most: LIMITS.unitsInOneTest,
  }),
  censorTime,
  orNone(positive("timeLeft", 'The time from now at which whatever still runs is censored, or "none".')),
  prior,
  described(lab, `${lab.help} Its Start is now.`),
  labResult,
  dist,
  confidence,
  required,
  trials,
  seed,
] as const;
type RestValues = Values<typeof REST_ARGUMENTS>;

function remainderOf(args: RestValues): Remainder {
  const running = new Set(entriesGoingOn(args.data));
  const rows = { running: [...running], ended: args.data.entries.filter((entry) => !running.has(entry)) };
  const cell = unitsUnderWay(rows, { rigs: args.stands, loads: args.newUnits, censorTime: args.censorTime });
  if (busyRigs(cell) > args.stands) {
    const problem = `${busyRigs(cell)} specimens are running, which is more than ${args.stands}`;
    throw new LifePlanError("stands", problem, 'give more stands, or mark only those still on test as "running"');
  }
  if (!hasMoreToRun(cell)) {
    const remedy = "add new specimens, or give a later censorTime if some specimens are still on test";
    throw new LifePlanError("newUnits", "no specimen goes on and none is added, so nothing is left to run", remedy);
  }
  return { cells: [cell], deadline: args.timeLeft, lab: args.lab };
}

const hasPrior = (args: RestValues): boolean => (args.prior?.shape ?? args.prior?.life) !== undefined;

function requireCalibratable(args: RestValues): void {
  if (!hasPrior(args) || !args.result.startsWith("Calibrated")) return;
  const problem = `"${args.result}" has no value with a prior, whose precision the final fit will lack`;
  throw new LifePlanError("result", problem, "leave out the prior, or ask for another row");
}

const simRest = worksheetFunction({
  name: "SIM_REST",
  help: "Simulates the rest of a running test on single stands: when it will end, how precise it will be, and its chance of passing.",
  details: `Each trial draws a life distribution from the [posterior](methods/forecasts.md), runs on from the ages so far, and fits all the data without the prior. Specimens at or past \`censorTime\` come off now, and free stands take new specimens at once.

${GOING_ON}

The table is SIM_LAB's. Lengths count from now, while \`Units\` and \`Failures\` are of the whole test. With a \`prior\`, the two calibrated rows are \`""\`. With few failures and no time limit, read the length's quantiles, since its mean may be infinite.`,
  args: REST_ARGUMENTS,
  returns: "table or value",
  example: {
    says: "Two specimens have run for 40 h, and a third waits for a stand. Each comes off at 100 h, far short of its life.",
    args: [
      "B10",
      [
        ["Time", "Status", "Count"],
        [40, "running", 2],
      ],
      2,
      1,
      100,
      "none",
      [
        ["Shape", 2, 2],
        ["B10", 1e6, 1e6],
      ],
    ],
    expect: { "Units/Value": 3, "Mean length/Value": 160, "Finished/Value": 1 },
    gridRow: "Mean length",
    source: "closed form: 60 + 100 hours",
  },
  simulatedUnits(args) {
    const [cell] = remainderOf(args).cells;
    // How many new units a deadline lets start is known only once the posterior is.
    return (cell.ended.length + runningUnits(cell) + (args.timeLeft < Infinity ? 0 : cell.loads)) * args.trials;
  },
  async run(args, task) {
    const { q, confidence, required, trials, seed } = args;
    requireAnswerable(args);
    requireCalibratable(args);
    if (required !== undefined) tailChance({ confidence, sides: 1 });
    const remainder = remainderOf(args);
    const lives = livesOfPosterior(await posteriorFor(args, task));
    const rest = restOfTest(remainder, lives, args.dist);
    const job = { ...rest, q, confidence, shapeKnown: false, goals: { required }, trials, seed };
    const sizeArgument = args.newUnits > runningUnits(remainder.cells[0]) ? "newUnits" : "data";
    requireFeasible({ ...job, trials: 1 }, sizeArgument, hasPrior(args) ? "prior" : "data");
    const blank = hasPrior(args) ? (["Calibrated precision", "Calibrated pass chance"] as const) : [];
    return simulationResult(await task.simulate(job), args, LAB_ROW_NAMES, blank);
  },
});

export const runningTestFunctions = [forecastFailures, simRest];
