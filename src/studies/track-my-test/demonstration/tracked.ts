import { reliabilityAtMean } from "../../../core/demonstration/exposure";
import { LifePlanError } from "../../../core/errors";
import { countUnits } from "../../../core/fitting/observation";
import type { DemonstrationDecision } from "../../../core/running/demonstration/decide";
import { hasExposure, reaches, type RunningDemonstration } from "../../../core/running/demonstration/standing";
import type { DemonstrationTest } from "../../../core/running/planned-test";
import type { Entry } from "../../../input/life-data/rows";
import { yourLab } from "../../shared/lab";
import { type Calendar, calendarOf } from "../calendar";
import type { TrackValues } from "../fields";
import { guessOf, shapeOf } from "../guess";
import { timeRunOn } from "../progress";
import {
  emptyStandWarnings,
  numberingWarnings,
  overrunWarnings,
  requireAnswerOnS,
  requireStands,
  type Results,
} from "../results";

export interface Tracked {
  readonly values: TrackValues;
  readonly results: Results;
  readonly calendar: Calendar;
  readonly test: RunningDemonstration & { readonly running: readonly Entry[] };
  readonly warnings: readonly string[];
}

export type Decided = Tracked & DemonstrationDecision;

function requirementOf(values: TrackValues): Pick<DemonstrationTest, "dist" | "shape" | "reliability"> {
  const { goal, dist, reliability } = values;
  if (goal === "mtbf" || goal === "failure rate") return { dist: "exponential", shape: 1, reliability: Math.exp(-1) };
  const shape = shapeOf(values);
  if (goal === "reliability") return { dist, shape, reliability };
  if (shape !== undefined && (dist === "weibull" || dist === "exponential"))
    return { dist, shape, reliability: reliabilityAtMean(shape) };
  throw new LifePlanError("shape", "a mean life needs a Weibull life with a known shape", "enter those");
}

function planOf(values: TrackValues, stands: number | undefined): DemonstrationTest {
  const {
    goal,
    missionTime,
    confidence,
    acceleration,
    specimens: units,
    censorTime: testTime,
    failures,
    stages,
    scale,
  } = values;
  if (testTime === undefined || testTime === Infinity)
    throw new LifePlanError(
      "censorTime",
      "a demonstration needs a test time",
      "enter how long each specimen is to run",
    );
  const life = requirementOf(values);
  const plan = {
    kind: "demonstration",
    goal,
    ...life,
    missionTime,
    confidence,
    acceleration,
    units,
    stands: stands ?? units,
    testTime,
    failures,
    stages,
    expectedScale: scale,
  } as const;
  const isOneMission = Math.abs((testTime * (acceleration ?? 1)) / missionTime - 1) < 1e-3;
  if (life.shape === undefined && !isOneMission) {
    throw new LifePlanError(
      "shape",
      "it is empty, but only the shape relates the test time to the mission time",
      "enter the shape that the plan assumed",
    );
  }
  if (stages && !hasExposure(plan))
    throw new LifePlanError(
      "stages",
      "they need a Weibull life with a known shape",
      "enter those, or empty the stages",
    );
  if (goal !== "mtbf" && !stages && failures >= units)
    throw new LifePlanError(
      "failures",
      "a test that passes when every specimen fails shows nothing",
      "allow fewer failures than specimens",
    );
  if (life.reliability < 1e-6 || confidence < 1e-6) {
    throw new LifePlanError(
      confidence < 1e-6 ? "confidence" : "reliability",
      "it is too small to mean anything",
      "enter a value such as 0.9",
    );
  }
  return plan;
}

export function trackedDemonstration(values: TrackValues, results: Results): Tracked {
  const { data } = results;
  const lab = yourLab(values);
  const plan = planOf(values, lab.stands);
  // A survivor that has done its time can still run on, for as long as it is marked as running.
  const isDone = ({ start }: Entry): boolean => !plan.stages && plan.goal !== "mtbf" && reaches(start, plan.testTime);
  const running = [...results.running].filter(
    (entry) => !(results.isPresumed && isDone(entry) && countUnits(data.entries) > plan.stands),
  );
  requireAnswerOnS(
    results,
    running.filter((entry) => !isDone(entry)),
  );
  requireStands(running, plan.stands, results.isPresumed);
  const isRunning = new Set(running);
  const waiting = Math.max(0, plan.units - countUnits(data.entries) - data.leftOut.length);
  const calendar = calendarOf(values, lab.lab, timeRunOn(Math.min(plan.stands, plan.units), data.entries));
  // A success run assumes no shape, and so has no life to forecast by.
  const onTest = plan.shape === undefined ? undefined : values.scale && values.scale / (plan.acceleration ?? 1);
  const guess = guessOf(
    { ...values, dist: plan.dist, shape: plan.shape, scale: onTest, q: 1 - plan.reliability },
    true,
  );
  const { trials, seed } = values;
  const ended = data.entries.filter((entry) => !isRunning.has(entry));
  const isFixed =
    !plan.stages && plan.goal !== "mtbf" && countUnits(ended, ({ end }) => end <= plan.testTime) <= plan.failures;
  return {
    values,
    results,
    calendar,
    test: { plan, ended, running, waiting, lab: calendar.lab, dueIn: calendar.dueIn, guess, trials, seed },
    warnings: [
      ...numberingWarnings(data, plan.units),
      // Once a test has been extended, its units are meant to run past the plan's time.
      ...(isFixed
        ? overrunWarnings(data.entries, { ...results, running: new Set() }, plan.testTime, values.timeUnit)
        : []),
      ...emptyStandWarnings(data, plan.stands - countUnits(running), waiting),
    ],
  };
}
