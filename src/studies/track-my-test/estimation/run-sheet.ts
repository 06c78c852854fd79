import { fractionFailed, type LifeModel, lifeModel, plainLife } from "../../../core/distributions/life-model";
import { countUnits, hasFailed } from "../../../core/fitting/observation";
import { specimensIn } from "../../../core/running/estimation/changes";
import { isLate, type Option } from "../../../core/running/estimation/options";
import type { Aim, PlannedTest } from "../../../core/running/planned-test";
import type { CellUnderWay } from "../../../core/running/remainder";
import { loadsPlan } from "../../../core/simulation/plans";
import { numberIn } from "../../../input/cells";
import type { Entry } from "../../../input/life-data/rows";
import { capitalised, setTime } from "../../../report/format";
import type { ReportValue, RunSheet } from "../../../report/report";
import { groupStop, looksInWords } from "../../shared/single-stress-plan/words";
import { stressHeading } from "../../shared/stress-table";
import { whenInWords } from "../calendar";
import { keptCell, keptHeadings, type SheetContents, sheetKeeping } from "../new-sheet";
import { changeInWords } from "./change-words";
import { isStandby } from "./one-stress";
import type { Decided } from "./tracked";

type Layout = Pick<SheetContents, "headings" | "ofEntry" | "toStart" | "ofNew" | "goesOn" | "instructions" | "plan">;
type Going = Pick<Option, "remainder" | "outlook">;

const stopRule = (censorTime: number, timeUnit: string): string =>
  censorTime < Infinity ? `It fails, or reaches ${setTime(censorTime, timeUnit)}` : "It fails";

const HAS_ENDED = "It has ended";

/** A plan that will be late is due when it is all but sure to have ended. */
function aimOf({ test, calendar }: Decided, { remainder, outlook }: Going, isChanged: boolean): Aim {
  const { q, confidence, required, precision } = test.analysis;
  const dueIn =
    remainder.deadline < Infinity
      ? remainder.deadline
      : isChanged && isLate(outlook)
        ? outlook.finish.high
        : test.dueIn;
  return { q, confidence, required, precision, deadline: dueIn < Infinity ? calendar.elapsed + dueIn : undefined };
}

function atOneStress(decided: Decided, { remainder }: Going, life: LifeModel, aim: Aim): Layout {
  const { results, values, progress, calendar } = decided;
  const { data } = results;
  const [cell] = remainder.cells;
  const { rigSize, stopAt, censorTime, readouts, standbys } = cell;
  const members = data.entries.filter((entry) => !isStandby(data, entry));
  const plan = loadsPlan({
    ...cell,
    loads: Math.ceil(countUnits(members) / rigSize) + cell.loads,
    deadline: remainder.deadline < Infinity ? aim.deadline : Infinity,
    standby: standbys ? fractionFailed(life, standbys.censorTime) : 0,
  });
  const stop =
    rigSize > 1
      ? `It fails, or ${groupStop(plan, values.timeUnit, "the group's")}`
      : stopRule(censorTime, values.timeUnit);
  const places = keptHeadings(data, rigSize > 1 ? ["Group", "Rig", "Stand"] : ["Stand"]);
  const failuresBeside = (entry: Entry): number =>
    countUnits(
      members.filter((other) => keptCell(data, "group", other) === keptCell(data, "group", entry)),
      hasFailed,
    );
  const goesOn = (entry: Entry): boolean =>
    progress.goingOn.has(entry) &&
    (isStandby(data, entry) ||
      (entry.start < censorTime && !(places.includes("Group") && failuresBeside(entry) >= stopAt)));
  const lastGroup = members.reduce((most, entry) => Math.max(most, numberIn(keptCell(data, "group", entry)) ?? 0), 0);
  const standbyStop = standbys ? stopRule(standbys.censorTime, values.timeUnit) : "";
  const grouped = cell.loads * rigSize;
  const placesOf = (index: number): Record<string, ReportValue> =>
    index < grouped
      ? {
          Group: lastGroup + 1 + Math.floor(index / rigSize),
          Rig: "Next free",
          Stand: rigSize > 1 ? (index % rigSize) + 1 : "Next free",
        }
      : { Group: "Standby", Rig: "Any", Stand: "A freed stand" };
  return {
    headings: [...places, "Stop when"],
    ofEntry: (entry) => [
      ...places.map((place) => keptCell(data, place.toLowerCase(), entry)),
      !goesOn(entry) ? HAS_ENDED : isStandby(data, entry) ? standbyStop : stop,
    ],
    toStart: grouped + (standbys && places.includes("Group") ? (stopAt - 1) * (cell.loads + cell.rigs) : 0),
    ofNew: (index) => [...places.map((place) => placesOf(index)[place]), index < grouped ? stop : standbyStop],
    goesOn,
    instructions: [
      rigSize > 1
        ? `Start a group's specimens together; ${groupStop(plan, values.timeUnit)}, take the rest off and start the next group.`
        : "Start the next specimen as soon as a stand is free.",
      ...(standbys ? ["Run standbys on the stands that earlier failures free, and pause them between groups."] : []),
      ...(readouts
        ? [`Look at each specimen ${looksInWords(readouts, values.timeUnit)} of its own time on test.`]
        : []),
      ...(remainder.deadline < Infinity
        ? [`End the test ${calendar.dates ? "on " : ""}${whenInWords(calendar, remainder.deadline)}.`]
        : []),
    ],
    plan: { kind: "single-stress", plan, life: plainLife(life), aim } satisfies PlannedTest,
  };
}

function inCells({ progress, values }: Decided, { remainder }: Going, life: LifeModel, aim: Aim): Layout {
  const { factors, timeUnit } = values;
  const placeOf = new Map(
    progress.cells.flatMap(({ entries }, index) => entries.map((entry) => [entry, index] as const)),
  );
  const cellOf = (entry: Entry): CellUnderWay => remainder.cells[placeOf.get(entry) ?? 0];
  const goesOn = (entry: Entry): boolean => progress.goingOn.has(entry) && entry.start < cellOf(entry).censorTime;
  const row = (index: number, isOn: boolean): ReportValue[] => [
    index + 1,
    ...progress.cells[index].levels,
    isOn ? stopRule(remainder.cells[index].censorTime, timeUnit) : HAS_ENDED,
  ];
  const fresh = remainder.cells.flatMap(({ loads }, index) => new Array<number>(loads).fill(index));
  const cells = remainder.cells.map((cell, index) => ({
    levels: progress.cells[index].levels,
    units: specimensIn(cell),
    censorTime: cell.censorTime,
  }));
  return {
    headings: ["Cell", ...factors.map(({ unit }, index) => stressHeading(unit, index)), "Stop when"],
    ofEntry: (entry) => row(placeOf.get(entry) ?? 0, goesOn(entry)),
    toStart: fresh.length,
    ofNew: (index) => row(fresh[index], true),
    goesOn,
    instructions: ["Start any new specimens at once. Hold each cell at its stress throughout."],
    plan: {
      kind: "accelerated",
      cells,
      factors,
      readouts: values.readouts,
      life: plainLife(life),
      aim,
    } satisfies PlannedTest,
  };
}

/** The sheet for the rest of the test: with an option, or else as planned. */
export function runSheetFor(decided: Decided, option: Option | undefined): RunSheet | undefined {
  const { test, forecast, standing, values, results } = decided;
  const { dist, fixedShape } = test.analysis;
  // With no guess, the results so far are the best one for the next sheet.
  const life =
    test.guess?.life ??
    (standing.fit && lifeModel({ dist, shape: standing.fit.shape, scale: Math.exp(standing.fit.mu) }));
  if (!forecast || !life || (decided.isOver && !option)) return undefined;
  const going = option ?? { remainder: test.remainder, outlook: forecast.planned };
  const layout = (test.isAccelerated ? inCells : atOneStress)(
    decided,
    going,
    life,
    aimOf(decided, going, option !== undefined),
  );
  const factors = test.isAccelerated
    ? values.factors.map(({ relationship, slope, use }) => [relationship, slope, use])
    : undefined;
  return sheetKeeping(results.data, {
    ...layout,
    instructions: [...(option ? [`The change: ${changeInWords(decided, option)}.`] : []), ...layout.instructions].map(
      capitalised,
    ),
    timeUnit: values.timeUnit,
    analysis: { dist, fixedShape, factors },
    inspected: going.remainder.cells[0].readouts !== undefined,
  });
}
