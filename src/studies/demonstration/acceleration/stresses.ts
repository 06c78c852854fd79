import { type Factor, LAWS, logFactorAt, withScaledSlope } from "../../../core/accelerated/stress";
import { highestLevels, missionTime, type Phase, phaseTimes, totalFactor } from "../../../core/accelerated/totals";
import { LifePlanError } from "../../../core/errors";
import { leastBy, sum } from "../../../core/numerics/sequences";
import { factors as factorsArgument } from "../../../input/arguments/factors";
import { phasesOf, type ProfileTable } from "../../../input/arguments/profile";
import { isBlank, type Range } from "../../../input/cells";
import { isTemperatureUnit, knownUnit, unitNamedIn } from "../../../input/life-data/words/units";
import { capitalised, inWords, listed } from "../../../report/format";
import type { ReportTable } from "../../../report/report";
import { filledRows } from "../../framework/inputs";
import { requireStress, stressWarnings } from "../../shared/stress-check";
import {
  describeLevels,
  describeUse,
  type NamedFactor,
  stressesArgument,
  stressHeading,
} from "../../shared/stress-table";
import { durationHeading, isShares } from "../fields/acceleration";
import { hoursIn, requireCycles } from "../../shared/time-units";
import type { Chamber, Constant } from "./chamber";

const [USE_COLUMN, HIGHEST_COLUMN] = [2, 3];

const lawInWords = ({ relationship, slope }: Factor): string => LAWS[relationship].describe(inWords(slope, "precise"));

const scaled = (stresses: readonly Factor[], multiples: readonly number[]): Factor[] =>
  stresses.map((stress, index) => withScaledSlope(stress, multiples[index]));

function constantOf(stress: Factor, index: number, all: readonly Factor[]): Constant {
  const { slopeName } = LAWS[stress.relationship];
  const [, label, unit] = /^(.*?)(?: \((.*)\))?$/.exec(slopeName) ?? [];
  const isShared = all.some((other) => other !== stress && LAWS[other.relationship].slopeName === slopeName);
  // A name such as Q10 or Coffin-Manson keeps its capital.
  const name = /^.[^A-Z\d]*$/.test(label) ? label.toLowerCase() : label;
  return {
    name: isShared ? `${name} of stress ${index + 1}` : name,
    unit: unit ? ` ${unit}` : "",
    valueAt: (multiple) => withScaledSlope(stress, multiple).slope,
  };
}

/** What a chamber has from its stresses, whether use is steady or a profile. */
function fromStresses(
  stresses: readonly NamedFactor[],
  timeUnit: string,
  phases: readonly Phase[] = [],
): Pick<Chamber, "onTest" | "settings" | "constants" | "warnings"> {
  const cycling = stresses.find(({ relationship }) => LAWS[relationship].countsCycles);
  requireCycles(stresses, timeUnit);
  const levels = describeLevels(highestLevels(stresses), stresses);
  return {
    onTest: stresses[0] === cycling ? `at a swing of ${levels.replace(/^stress (1 at )?/, "")}` : `at ${levels}`,
    settings: stresses.map((stress, index) => ({ ...stress, label: `${stressHeading(stress.unit, index)} on test` })),
    constants: stresses.map(constantOf),
    warnings: stresses.flatMap((stress, index) => {
      const inUse = phases.filter(({ duration }) => duration > 0).map((phase) => phase.levels[index]);
      return [...stressWarnings(stress, inUse.length > 0 ? [inUse] : []), ...harsherInUse(stress, inUse)];
    }),
  };
}

function harsherInUse(stress: NamedFactor, inUse: readonly number[]): string[] {
  const [onTest] = highestLevels([stress]);
  const harshest = leastBy([onTest, ...inUse], (level) => -logFactorAt(stress, level));
  if (harshest === onTest) return [];
  return [
    `The profile reaches ${describeLevels([harshest], [stress])}, which is harsher than the test at ${describeLevels([onTest], [stress])}. The test cannot show a failure that starts only there. Test at least as hard, or cover that phase by a test of its own.`,
  ];
}

export function steadyChamber(range: Range, timeUnit: string): Chamber {
  const stresses = stressesArgument.parse(range, "factors");
  const highest = highestLevels(stresses);
  const format = [...highest, ...stresses.map(({ use }) => use)].every(Number.isInteger) ? "integer" : "precise";
  const isCycled = stresses.some(({ relationship }) => LAWS[relationship].countsCycles);
  return {
    ...fromStresses(stresses, timeUnit),
    factor: totalFactor(stresses),
    inUse: isCycled ? "in use" : `at ${describeUse(stresses)}`,
    factorIf: (multiples) => totalFactor(scaled(stresses, multiples)),
    assumption: `Life follows ${listed(stresses.map(lawInWords))}.`,
    stresses,
    table: {
      kind: "table",
      title: "The acceleration, stress by stress",
      columns: [
        { label: "Law" },
        { label: "In use", format },
        { label: "On test", format },
        { label: "Unit" },
        { label: "Factor" },
      ],
      rows: stresses.map((stress, index) => [
        capitalised(lawInWords(stress)),
        stress.use,
        highest[index],
        stress.unit,
        Math.exp(logFactorAt(stress, highest[index])),
      ]),
    },
  };
}

/** The use level cancels from a profile's factors, so an empty one takes a stand-in. */
const withUseLevels = (range: Range, standIn: (row: Range[number], index: number) => Range[number][number]): Range =>
  filledRows(range).map((row, index) =>
    row.map((cell, column) => (column === USE_COLUMN && isBlank(cell) ? standIn(row, index) : cell)),
  );

function requireCelsius({ name, headings }: ProfileTable, stresses: readonly NamedFactor[]): void {
  stresses.forEach((stress, index) => {
    const [, unit = ""] = /([°º] ?[A-Z]|℉|(?<=[([])\w+(?=[)\]]))/i.exec(headings[index] ?? "") ?? [];
    if (unit === "K" || unit === "F" || isTemperatureUnit(unit))
      requireStress({ ...stress, unit }, { unit: name, use: "factors", highest: "factors" });
  });
}

/** The study's time units in one unit of the profile's durations. */
function durationScale(heading: string, timeUnit: string): number {
  const unit = unitNamedIn(heading);
  if (unit === undefined || unit === knownUnit(timeUnit)) return 1;
  const [theirs, ours] = [hoursIn(unit), hoursIn(timeUnit)];
  if (theirs !== undefined && ours !== undefined) return theirs / ours;
  if (knownUnit(timeUnit) === undefined && theirs === undefined) return 1;
  throw new LifePlanError("timeUnit", `the mission profile is in ${unit}, not in ${timeUnit}`, `enter "${unit}"`);
}

export function profileChamber(range: Range, table: ProfileTable, timeUnit: string): Chamber {
  const anyUse = withUseLevels(range, (row) => row[HIGHEST_COLUMN] ?? 1);
  const typed = phasesOf(table, factorsArgument.parse(anyUse, "factors"));
  const mildest = (index: number): number =>
    typed.reduce((least, { levels }) => Math.min(least, levels[index]), Infinity);
  const stresses = stressesArgument.parse(
    withUseLevels(range, (_, index) => mildest(index)),
    "factors",
  );
  requireCelsius(table, stresses);
  const heading = durationHeading(table, stresses.length);
  const scale = isShares(heading) ? 1 : durationScale(heading, timeUnit);
  const phases = typed.map(({ levels, duration }) => ({ levels, duration: duration * scale }));
  const total = sum(phases.map(({ duration }) => duration));
  if (total === 0) throw new LifePlanError(table.name, "every duration is 0", "give the time spent in each phase");
  if (isShares(heading) && [1, 100].every((whole) => Math.abs(total / whole - 1) > 0.011))
    throw new LifePlanError(table.name, `its shares add up to ${inWords(total)}`, "make them add up to 100%");
  const factorIf = (multiples: readonly number[]): number => total / missionTime(phases, scaled(stresses, multiples));
  return {
    ...fromStresses(stresses, timeUnit, phases),
    factor: total / missionTime(phases, stresses),
    inUse: "of your mission profile",
    factorIf,
    assumption: `Life follows ${listed(stresses.map(lawInWords))}, and the damage of the profile's phases adds up in any order.`,
    missionTime: isShares(heading) ? undefined : total,
    table: profileTable(phases, stresses, isShares(heading) ? undefined : timeUnit),
  };
}

const MOST_PHASES_LISTED = 50;

/** Without a time unit, the durations are shares. */
function profileTable(phases: readonly Phase[], stresses: readonly NamedFactor[], timeUnit?: string): ReportTable {
  const times = phaseTimes(phases, stresses);
  const [inUse, onTest] = [sum(phases.map(({ duration }) => duration)), sum(times)];
  const figures = (duration: number, time: number): number[] =>
    timeUnit ? [duration, time, time / onTest] : [duration / inUse, time / onTest];
  return {
    kind: "table",
    title: "The mission profile, phase by phase",
    columns: [
      ...stresses.map(({ unit }, index) => ({ label: stressHeading(unit, index) })),
      ...(timeUnit
        ? [{ label: `In use (${timeUnit})` }, { label: `The same damage on test (${timeUnit})` }]
        : [{ label: "Share of the time", format: "percent" } as const]),
      { label: "Share of the damage", format: "percent" },
    ],
    rows: [
      ...phases
        .slice(0, MOST_PHASES_LISTED)
        .map(({ levels, duration }, index) => [...levels, ...figures(duration, times[index])]),
      [...stresses.map((_, index) => (index === 0 ? "All phases" : "")), ...figures(inUse, onTest)],
    ],
    note: phases.length > MOST_PHASES_LISTED ? `The first ${MOST_PHASES_LISTED} phases are listed.` : undefined,
  };
}
