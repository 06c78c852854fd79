import { conditionAt, requireLevel, transformed } from "../../../core/accelerated/stress";
import { LifePlanError } from "../../../core/errors";
import { countUnits } from "../../../core/fitting/observation";
import { leastBy, sum } from "../../../core/numerics/sequences";
import { lookAges } from "../../../core/precision/readouts";
import type { PlannedCell } from "../../../core/running/planned-test";
import { unitsUnderWay } from "../../../core/running/remainder";
import { normaliseText, numberIn } from "../../../input/cells";
import type { LifeData } from "../../../input/life-data/read";
import { filledStressColumns, type StressedEntry, withStresses } from "../../../input/life-data/stresses";
import { stressWarnings } from "../../shared/stress-check";
import type { NamedFactor } from "../../shared/stress-table";
import type { TrackValues } from "../fields";
import { type CellProgress, oldestOf, type Progress } from "../progress";
import {
  cellIn,
  emptyStandWarnings,
  hasColumn,
  numberingWarnings,
  overrunWarnings,
  requireAnswerOnS,
  type Results,
} from "../results";
import { plannedCells } from "../tables";

/** Levels that differ in every row are measurements, and do not make cells. */
const MOST_CELLS = 40;

/** A partly accelerated test has a Group of "Use" or "Accelerated" in place of a stress, and so the levels 0 and 1. */
function stressed(data: LifeData, factors: readonly NamedFactor[]): StressedEntry[] {
  const isPartly = factors.length === 1 && filledStressColumns(data).length === 0 && hasColumn(data, "group");
  const levelIn = (row: number): number => Number(normaliseText(String(cellIn(data, "group", row))) !== "use");
  return isPartly ? withStresses(data, [{ ...factors[0], levelIn }], []) : withStresses(data, factors);
}

/** A chamber may run a little off its set point, so a row that names no cell belongs to the nearest. */
function plannedCellOf(
  entry: StressedEntry,
  planned: readonly PlannedCell[],
  { factors }: TrackValues,
  data: LifeData,
): PlannedCell | undefined {
  const distance = (cell: PlannedCell): number =>
    sum(
      factors.map((factor, stress) => {
        const places = planned.map(({ levels }) => transformed(factor, levels[stress]));
        const span = Math.max(...places) - Math.min(...places) || 1;
        return ((transformed(factor, cell.levels[stress]) - transformed(factor, entry.levels[stress])) / span) ** 2;
      }),
    );
  const nearest = planned.length > 0 ? leastBy(planned, distance) : undefined;
  const named = planned[(numberIn(cellIn(data, "cell", entry.row)) ?? 0) - 1];
  return nearest && named && distance(named) <= distance(nearest) ? named : nearest;
}

export function progressInCells(values: TrackValues, results: Results): Progress {
  const { data } = results;
  const { factors, timeUnit, censorTime: usualTime = Infinity } = values;
  const planned = plannedCells(values.cells ?? [], factors.length, usualTime);
  for (const { levels } of planned)
    factors.forEach(({ relationship }, stress) => requireLevel(relationship, levels[stress], "cells"));

  const found = new Map<
    string,
    { levels: readonly number[]; plan: PlannedCell | undefined; entries: (typeof data.entries)[number][] }
  >();
  stressed(data, factors).forEach((entry, index) => {
    const plan = plannedCellOf(entry, planned, values, data);
    const key = `${entry.levels.join()} ${plan && planned.indexOf(plan)}`;
    if (!found.has(key)) found.set(key, { levels: entry.levels, plan, entries: [] });
    found.get(key)?.entries.push(data.entries[index]);
    if (found.size <= MOST_CELLS) return;
    const problem = `by row ${entry.row + 1} there are more than ${MOST_CELLS} different sets of stresses`;
    throw new LifePlanError("data", problem, "give each specimen the set point of its cell");
  });
  const parts = [...found.values()];
  for (const plan of planned)
    if (!parts.some((part) => part.plan === plan)) parts.push({ levels: plan.levels, plan, entries: [] });
  const harshness = ({ levels }: { levels: readonly number[] }): number =>
    sum(factors.map((factor, stress) => factor.slope * transformed(factor, levels[stress])));
  parts.sort((a, b) => harshness(a) - harshness(b));

  const goingOn = new Set(
    parts.flatMap(({ plan, entries }) =>
      entries.filter((entry) => results.running.has(entry) && entry.start < (plan?.censorTime ?? usualTime)),
    ),
  );
  requireAnswerOnS(results, [...goingOn]);
  const cells = parts.map(({ levels, plan, entries }): CellProgress => {
    const siblings = parts.filter((part) => part.plan === plan);
    const started = sum(siblings.map((part) => countUnits(part.entries)));
    const loads = plan && siblings[0].entries === entries ? Math.max(0, plan.units - started) : 0;
    const rows = {
      running: entries.filter((entry) => goingOn.has(entry)),
      ended: entries.filter((entry) => !goingOn.has(entry)),
    };
    const ownTime = plan?.censorTime ?? usualTime;
    const readouts = values.readouts && lookAges(values.readouts, ownTime);
    const rules = { rigs: countUnits(rows.running) + loads, loads, censorTime: readouts?.at(-1) ?? ownTime, readouts };
    return { cell: unitsUnderWay(rows, { ...rules, ...conditionAt(factors, levels) }), entries, levels };
  });
  const waiting = sum(cells.map(({ cell }) => cell.loads));
  return {
    cells,
    goingOn,
    timeRun: { oldest: oldestOf(data.entries), running: 0, changeovers: 0 },
    warnings: [
      ...factors.flatMap((factor, stress) => stressWarnings(factor, [cells.map(({ levels }) => levels[stress])])),
      ...numberingWarnings(data, sum(planned.map(({ units }) => units))),
      ...cells.flatMap(({ cell, entries }) => overrunWarnings(entries, results, cell.censorTime, timeUnit)),
      ...emptyStandWarnings(data, waiting, waiting, "place"),
    ],
  };
}
