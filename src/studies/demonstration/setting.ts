import { DISTRIBUTIONS } from "../../core/distributions/distributions";
import { LifePlanError } from "../../core/errors";
import { LabClock } from "../../core/lab/clock";
import { CLOCK_INPUTS, timeToDeadline, unusedStandCost, yourLab, type YourLab } from "../shared/lab";
import type { DemonstrationValues } from "./fields";

/** The inputs, with a stand-in for each optional one that has no effect on the plan. */
interface Timed extends DemonstrationValues {
  readonly missionTime: number;
  readonly testTime: number;
  readonly shape: number;
  /** False if no time was given. Times are then counted in missions. */
  readonly hasTime: boolean;
  /** False for a success run with no shape. Nothing can then be said of other test times. */
  readonly hasShape: boolean;
  /** Sentences on the inputs that cannot be used. */
  readonly unused: readonly string[];
}

export interface Setting extends Timed, Pick<YourLab, "lab"> {
  readonly rigSize: number;
  readonly clock: LabClock | undefined;
  /** In the unit of the test's length. */
  readonly deadline: number | undefined;
  /** Of a stand for a unit of time; with a lab, of a rig for a clock hour. */
  readonly hourlyCost: number | undefined;
}

/** The report also tries multiples of the shape, which must not overflow. */
const LARGEST_SHAPE = 1e100;

export function settingOf(values: DemonstrationValues): Setting {
  const timed = timedOf(values);
  const { stands, rigSize, lab } = yourLab(timed);
  return {
    ...{ ...timed, stands, rigSize, lab },
    clock: lab && new LabClock(lab),
    deadline: timed.deadline === undefined ? undefined : timeToDeadline(timed.deadline, lab),
    hourlyCost: lab ? timed.rigHourlyCost : timed.hourlyCost,
    unused: [...timed.unused, ...unusedStandCost(lab, timed.hourlyCost)],
  };
}

function timedOf(values: DemonstrationValues): Timed {
  if (values.goal === "reliability") return reliabilitySetting(values);
  if (values.testTime === undefined && values.solveFor !== "time")
    throw new LifePlanError("testTime", "it is empty", "enter how long each unit runs, or solve for the test time");
  const testTime = values.testTime ?? 1;
  return { ...values, testTime, missionTime: testTime, shape: 1, hasTime: true, hasShape: true, unused: [] };
}

/** In a success run each unit runs for one mission, so neither its length nor the shape affects the plan. */
function reliabilitySetting(values: DemonstrationValues): Timed {
  const hasTime = (values.missionTime ?? values.testTime) !== undefined;
  const missionTime = values.missionTime ?? values.testTime ?? 1;
  const testTime = values.testTime ?? missionTime;
  const shape = DISTRIBUTIONS[values.dist].fixedShape ?? values.shape;
  if (shape === undefined && (values.solveFor === "time" || testTime !== missionTime)) {
    const problem = "it is empty, but only the shape relates a test time to another mission time";
    throw new LifePlanError("shape", problem, "enter it, or run each unit for just the mission time");
  }
  if (shape !== undefined && shape > LARGEST_SHAPE)
    throw new LifePlanError("shape", `${shape} is too extreme to compute with`, "check the shape");
  const hasShape = shape !== undefined;
  const needs = [
    { input: "deadline", name: "The deadline", needed: "a mission time", has: hasTime },
    { input: "hourlyCost", name: "The cost of a stand", needed: "a mission time", has: hasTime },
    { input: "scale", name: "The expected scale", needed: "a mission time and a shape", has: hasTime && hasShape },
  ] as const;
  const ofTheClock = CLOCK_INPUTS.map((input) => ({
    input,
    name: "Your lab's calendar",
    needed: "a mission time",
    has: hasTime,
  }));
  const dropped = [...needs, ...ofTheClock].filter(({ input, has }) => !has && values[input] !== undefined);
  return {
    ...values,
    ...Object.fromEntries(dropped.map(({ input }) => [input, undefined])),
    ...{ missionTime, testTime, shape: shape ?? 1, hasTime, hasShape },
    timeUnit: hasTime ? values.timeUnit : "missions",
    unused: [
      ...new Set(
        dropped.map(({ name, needed }) => `${name} is not used, since it needs ${needed}. Enter that, or clear it.`),
      ),
    ],
  };
}
