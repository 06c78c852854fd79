import { LifePlanError } from "../../../core/errors";
import { countUnits, hasFailed } from "../../../core/fitting/observation";
import { shortened } from "../../../core/names";
import { sum } from "../../../core/numerics/sequences";
import { lookAges } from "../../../core/precision/readouts";
import { type LoadUnderWay, unitsUnderWay } from "../../../core/running/remainder";
import { normaliseText } from "../../../input/cells";
import type { LifeData } from "../../../input/life-data/read";
import type { Entry } from "../../../input/life-data/rows";
import { counted, inWords } from "../../../report/format";
import { skippedRows } from "../../shared/data/reading";
import type { YourLab } from "../../shared/lab";
import type { TrackValues } from "../fields";
import { oldestOf, type Progress, timeRunOn } from "../progress";
import {
  cellIn,
  emptyStandWarnings,
  hasColumn,
  numberingWarnings,
  overrunWarnings,
  requireAnswerOnS,
  requireStands,
  type Results,
  rowsOf,
} from "../results";

function looksOf(values: TrackValues): { readouts: number[] | undefined; censorTime: number } {
  const readouts = values.readouts && lookAges(values.readouts, values.censorTime ?? Infinity);
  return { readouts, censorTime: readouts?.at(-1) ?? values.censorTime ?? Infinity };
}

function onStands(values: TrackValues, results: Results, stands: number): Progress {
  const { data } = results;
  const { readouts, censorTime } = looksOf(values);
  const running = [...results.running].filter(({ start }) => start < censorTime);
  requireAnswerOnS(results, running);
  requireStands(running, stands, results.isPresumed);
  const goingOn = new Set(running);
  const loads = Math.max(0, values.specimens - countUnits(data.entries) - data.leftOut.length);
  const ended = data.entries.filter((entry) => !goingOn.has(entry));
  const cell = unitsUnderWay({ ended, running }, { rigs: stands, loads, censorTime, readouts });
  return {
    cells: [{ cell, entries: data.entries, levels: [] }],
    goingOn,
    timeRun: timeRunOn(stands, data.entries),
    warnings: [
      ...overrunWarnings(data.entries, results, censorTime, values.timeUnit),
      ...emptyStandWarnings(data, stands - countUnits(running), loads),
    ],
  };
}

const groupIn = (data: LifeData, row: number): string => normaliseText(String(cellIn(data, "group", row) ?? ""));

export const isStandby = (data: LifeData, { row }: Entry): boolean => groupIn(data, row) === "standby";

interface Group {
  readonly name: string;
  readonly entries: readonly Entry[];
  readonly failures: number;
}

function groupedBy(entries: readonly Entry[], nameOf: (entry: Entry) => string): [string, Entry[]][] {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) groups.set(nameOf(entry), [...(groups.get(nameOf(entry)) ?? []), entry]);
  return [...groups];
}

/** With no Group column, the running specimens of one age are a group, whose other specimens have failed. */
function groupsIn({ data, running }: Results, entries: readonly Entry[], rigSize: number): Group[] {
  if (hasColumn(data, "group")) {
    return groupedBy(entries, ({ row }) => groupIn(data, row)).map(([name, members]) => {
      if (name !== "") return { name, entries: members, failures: countUnits(members, hasFailed) };
      throw new LifePlanError(
        "data",
        `there is no group in ${rowsOf(members)}`,
        "enter it, since a group stops together",
      );
    });
  }
  const goingOn = entries.filter((entry) => running.has(entry));
  return groupedBy(goingOn, ({ start }) => String(start)).map(([age, members]) => ({
    name: `of age ${age}`,
    entries: members,
    failures: (rigSize - (countUnits(members) % rigSize)) % rigSize,
  }));
}

/** The specimens of a group start together, so one left blank or with another age has been entered wrongly. */
function requireWholeGroups(data: LifeData, groups: readonly Group[], running: ReadonlySet<Entry>): void {
  const started = new Set(groups.map(({ name }) => name));
  const blank = skippedRows(data).unfilled.find((row) => started.has(groupIn(data, row)));
  if (blank !== undefined) {
    const problem = `row ${blank + 1} has no time, but its group has started`;
    throw new LifePlanError(
      "data",
      problem,
      "enter its time so far, with Running or S: leaving it out makes life look too short",
    );
  }
  for (const { name, entries } of groups) {
    const oldest = oldestOf(entries);
    const behind = entries.find((entry) => running.has(entry) && entry.start < 0.99 * oldest);
    if (!behind) continue;
    const problem = `row ${behind.row + 1} is running at ${inWords(behind.start, "precise")}, but group ${shortened(name, 20)} has reached ${inWords(oldest, "precise")}`;
    throw new LifePlanError("data", problem, "bring its time up to date, or mark it S if it came off");
  }
}

function onRigs(values: TrackValues, results: Results, rigs: number, rigSize: number): Progress {
  const { data } = results;
  const { stopAt, standbyTime, timeUnit } = values;
  const { readouts, censorTime } = looksOf(values);
  if (readouts && (stopAt < rigSize || standbyTime !== undefined)) {
    const problem = "a group that is only looked at cannot stop at an early failure, or have standbys";
    throw new LifePlanError(
      "readouts",
      problem,
      `empty them, or stop each group at failure ${rigSize} with no standbys`,
    );
  }
  if (stopAt > rigSize) {
    throw new LifePlanError(
      "stopAt",
      `a group of ${rigSize} cannot have ${stopAt} failures`,
      `use a number from 1 to ${rigSize}`,
    );
  }
  const members = data.entries.filter((entry) => !isStandby(data, entry));
  const groups = groupsIn(results, members, rigSize);
  const runningIn = ({ entries }: Group): Entry[] => entries.filter((entry) => results.running.has(entry));
  const isStopped = (group: Group): boolean => group.failures >= stopAt || oldestOf(runningIn(group)) >= censorTime;
  const onTest = groups.filter((group) => runningIn(group).length > 0 && !isStopped(group));
  const running = onTest.flatMap(runningIn);
  requireAnswerOnS(results, running);
  requireWholeGroups(data, groups, new Set(running));

  const underWay = onTest.flatMap((group): LoadUnderWay[] => {
    const [age, units] = [oldestOf(runningIn(group)), countUnits(runningIn(group))];
    const [whole, rest] = [Math.floor(units / rigSize), units % rigSize];
    return [
      { age, running: rigSize, failuresLeft: stopAt, copies: whole },
      { age, running: rest, failuresLeft: Math.min(rest, stopAt - group.failures), copies: Number(rest > 0) },
    ].filter(({ copies }) => copies > 0);
  });
  const busy = sum(underWay.map(({ copies }) => copies));
  if (busy > rigs) {
    const problem = `${counted(busy, "group")} are running on ${counted(rigs, "rig")} (the last in ${rowsOf(runningIn(onTest[onTest.length - 1]))})`;
    throw new LifePlanError(
      "data",
      problem,
      "mark the groups that came off with S, or correct the rigs under “Your lab”",
    );
  }
  const started = hasColumn(data, "group") ? groups.length : Math.ceil(countUnits(members) / rigSize);
  const loads = Math.max(0, Math.floor(values.specimens / rigSize) - started);
  const hasStandbys = standbyTime !== undefined && stopAt > 1;
  const standbys = [...results.running].filter(
    (entry) => hasStandbys && busy + loads > 0 && isStandby(data, entry) && entry.start < standbyTime,
  );
  const goingOn = new Set([...running, ...standbys]);
  const ages = standbys.flatMap(({ start, count }) => new Array<number>(count).fill(start));
  const cell = {
    ...unitsUnderWay(
      { ended: data.entries.filter((entry) => !goingOn.has(entry)), running: [] },
      { rigs, loads, censorTime, readouts },
    ),
    ...{ underWay, rigSize, stopAt },
    standbys: hasStandbys ? { ages, censorTime: standbyTime } : undefined,
  };
  const overdue = results.isPresumed ? [] : groups.filter((group) => group.failures >= stopAt).flatMap(runningIn);
  const durations = hasColumn(data, "group") ? groups.map(({ entries }) => oldestOf(entries)) : undefined;
  const perStand = timeRunOn(rigs * rigSize, members);
  return {
    cells: [{ cell, entries: data.entries, levels: [] }],
    goingOn,
    timeRun: durations ? { ...perStand, running: sum(durations) / rigs } : perStand,
    warnings: [
      ...(overdue.length > 0
        ? [`The group in ${rowsOf(overdue)} has had its stopping failure, and is taken to come off now.`]
        : []),
      ...overrunWarnings(members, results, censorTime, timeUnit),
      ...emptyStandWarnings(data, rigs - busy, loads, "rig"),
    ],
  };
}

export function progressAtOneStress(values: TrackValues, results: Results, { stands, rigSize }: YourLab): Progress {
  const numbering = numberingWarnings(results.data, values.specimens);
  const progress =
    rigSize > 1
      ? onRigs(
          values,
          results,
          (stands ?? Math.max(rigSize, values.specimens - (values.specimens % rigSize))) / rigSize,
          rigSize,
        )
      : onStands(values, results, stands ?? Math.max(values.specimens, countUnits(results.data.entries)));
  return { ...progress, warnings: [...numbering, ...progress.warnings] };
}
