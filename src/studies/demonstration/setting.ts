import { DISTRIBUTIONS } from "../../core/distributions/distributions";
import { LifePlanError } from "../../core/errors";
import { LabClock } from "../../core/lab/clock";
import { HOURS_A_DAY } from "../../core/lab/lab";
import { inWords, toDigits } from "../../report/format";
import { CLOCK_INPUTS, timeToDeadline, labWarnings, yourLab, type YourLab } from "../shared/lab";
import { chamberOf } from "./acceleration";
import type { Chamber } from "./acceleration/chamber";
import type { DemonstrationValues } from "./fields";
import { SAME_UNIT } from "./fields/goal";
import { timeToRun } from "./rounding";
import { hoursIn } from "../shared/time-units";

/** The inputs, with a stand-in for each optional one that has no effect on the plan. */
interface Timed extends DemonstrationValues {
  /** In use, and in the time unit. */
  readonly missionTime: number;
  /** On test. */
  readonly testTime: number;
  readonly shape: number;
  /** The time in use that the plan counts for one unit of time on test. */
  readonly speedUp: number;
  /** For a reliability, the time on test that covers the mission. */
  readonly oneMission?: number;
  /** False if no time was given. Times are then counted in missions. */
  readonly hasTime: boolean;
  /** False for a success run with no shape. Nothing can then be said of other test times. */
  readonly hasShape: boolean;
  /** Sentences on the inputs that cannot be used. */
  readonly unused: readonly string[];
}

export interface Setting extends Timed, Pick<YourLab, "lab"> {
  readonly chamber: Chamber | undefined;
  /** The hours of use in one time unit, where that is known. */
  readonly hoursOfUse: number | undefined;
  /** Whether the mission time was left empty, and taken from the test time. */
  readonly impliesMission: boolean;
  /** The time units in one unit of a mission time as it is typed. */
  readonly missionScale: number;
  readonly rigSize: number;
  readonly clock: LabClock | undefined;
  /** In the unit of the test's length. */
  readonly deadline: number | undefined;
  /** Of a stand for a unit of time; with a lab, of a rig for a clock hour. */
  readonly hourlyCost: number | undefined;
}

/** The report also tries multiples of the shape, which must not overflow. */
const LARGEST_SHAPE = 1e100;

export function settingOf(typed: DemonstrationValues): Setting {
  // A failure rate is by the hour, so no unit means hours.
  const timeUnit = typed.goal === "failure rate" && typed.timeUnit === "time units" ? "hours" : typed.timeUnit;
  const values = { ...typed, timeUnit, rule: typed.rule ?? "fixed", units: typed.units * (typed.lots ?? 1) };
  const chamber = chamberOf(values);
  const usePerDay = values.usePerDay ?? chamber?.cyclesADay?.inUse;
  const hoursOfUse = hoursIn(timeUnit) ?? (usePerDay && HOURS_A_DAY / usePerDay);
  const missionScale = missionScaleOf(values, hoursOfUse);
  const missionTime = chamber?.missionTime ?? (values.missionTime && toDigits(values.missionTime * missionScale, 15));
  const timed = (values.goal === "reliability" ? reliabilitySetting : otherSetting)(
    { ...values, missionTime },
    chamber,
  );
  if (timed.shape > LARGEST_SHAPE)
    throw new LifePlanError("shape", `${timed.shape} is too extreme to compute with`, "check the shape");
  const { stands, rigSize, lab } = yourLab(timed);
  return {
    ...{ ...timed, chamber, hoursOfUse, missionScale, stands, rigSize, lab },
    impliesMission: values.goal === "reliability" && timed.hasTime && missionTime === undefined,
    clock: lab && new LabClock(lab),
    deadline: timed.deadline === undefined ? undefined : timeToDeadline(timed.deadline, lab),
    hourlyCost: lab ? timed.rigHourlyCost : timed.hourlyCost,
    unused: [...timed.unused, ...overruled(values, chamber), ...labWarnings(timed, lab)],
  };
}

/** Inputs that the acceleration states too, and otherwise. */
function overruled({ missionTime, usePerDay, timeUnit }: DemonstrationValues, chamber?: Chamber): string[] {
  const [total, rate] = [chamber?.missionTime, chamber?.cyclesADay?.inUse];
  return [
    total !== undefined &&
      (missionTime ?? total) !== total &&
      `The mission time is not used: the mission is the sum of the profile's durations, ${inWords(total, "precise")} ${timeUnit}. Clear it, or give the durations as shares of it, under a heading with a % sign.`,
    rate !== undefined &&
      usePerDay !== undefined &&
      usePerDay !== rate &&
      `The mission counts ${inWords(usePerDay)} cycles a day (“Use in one day”), but the acceleration ${inWords(rate)} (“Cycles a day in use”). Make them agree, or clear the first.`,
  ].filter((warning) => warning !== false);
}

function missionScaleOf({ missionUnit = SAME_UNIT, timeUnit }: DemonstrationValues, hoursOfUse?: number): number {
  if (missionUnit === SAME_UNIT) return 1;
  if (hoursOfUse !== undefined) return (hoursIn(missionUnit) ?? 1) / hoursOfUse;
  const problem = `the mission is in ${missionUnit}, and the test in ${timeUnit}`;
  throw new LifePlanError("usePerDay", problem, `enter the ${timeUnit} of one day in use`);
}

/** An MTBF, a failure rate and a mean life have no mission time of their own. */
function otherSetting(values: DemonstrationValues, chamber?: Chamber): Timed {
  if (values.testTime === undefined && values.solveFor !== "time")
    throw new LifePlanError("testTime", "it is empty", "enter how long each specimen runs, or solve for the test time");
  const { dist, shape } = values.goal === "mean life" ? { ...values, dist: "weibull" as const } : CONSTANT_RATE;
  if (shape === undefined)
    throw new LifePlanError(
      "shape",
      "it is empty",
      "enter the Weibull shape, or choose an MTBF if the rate is constant",
    );
  const [testTime, speedUp] = [values.testTime ?? 1, chamber?.factor ?? 1];
  const missionTime = testTime * speedUp;
  return { ...values, dist, shape, testTime, missionTime, speedUp, hasTime: true, hasShape: true, unused: [] };
}

const CONSTANT_RATE = { dist: "exponential", shape: 1 } as const;

/** In a success run each unit runs for one mission, so neither its length nor the shape affects the plan. */
function reliabilitySetting(values: DemonstrationValues, chamber?: Chamber): Timed {
  const hasTime = (values.missionTime ?? values.testTime) !== undefined;
  if (chamber && values.missionTime === undefined && !hasTime)
    throw new LifePlanError("missionTime", "it is empty", "enter the time in use that the test must cover");
  const factor = chamber?.factor ?? 1;
  const missionTime = values.missionTime ?? (values.testTime ?? 1) * factor;
  const covering = values.missionTime === undefined ? (values.testTime ?? 1) : missionTime / factor;
  const oneMission = chamber && values.missionTime !== undefined ? timeToRun(toDigits(covering, 14)) : covering;
  const testTime = values.testTime ?? oneMission;
  const shape = DISTRIBUTIONS[values.dist].fixedShape ?? values.shape;
  if (shape === undefined && (values.solveFor === "time" || testTime !== oneMission)) {
    const problem = "it is empty, but only the shape relates a test time to another mission time";
    const onTest = chamber ? `, which is ${inWords(oneMission, "precise")} on test` : "";
    throw new LifePlanError("shape", problem, `enter it, or run each specimen for just the mission time${onTest}`);
  }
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
    ...{ missionTime, testTime, oneMission, shape: shape ?? 1, hasTime, hasShape },
    // With no shape, the little by which the time on test was rounded up earns nothing.
    speedUp: hasShape ? factor : missionTime / oneMission,
    timeUnit: hasTime ? values.timeUnit : "missions",
    unused: [
      ...new Set(
        dropped.map(({ name, needed }) => `${name} is not used, since it needs ${needed}. Enter that, or clear it.`),
      ),
    ],
  };
}

/** Exposure, by which stages and credit count, adds up only for a Weibull. */
export function requireWeibull({ dist, hasShape }: Setting, what: string): void {
  if (!hasShape || dist === "weibull" || dist === "exponential") return;
  const problem = `${what} needs a Weibull or an exponential life`;
  throw new LifePlanError("dist", problem, "choose one of those, and enter its shape");
}
