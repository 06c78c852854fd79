import { countUnits } from "../../fitting/observation";
import { sum } from "../../numerics/sequences";
import { busyRigs, type CellUnderWay, type LoadUnderWay, type Remainder, runningUnits } from "../remainder";

/** What could be done otherwise from now on. Whatever it leaves out stays as planned. */
export interface Change {
  /** A multiple of every cell's censoring time; Infinity runs each specimen to failure. */
  readonly timeMultiple?: number;
  /** For a test that has no censoring time. */
  readonly censorTime?: number;
  readonly stopAt?: number;
  /** In the cell `inCell`, or else in the first. Below 0, fewer are started. */
  readonly extraLoads?: number;
  readonly inCell?: number;
  /** When everything stops, from now. */
  readonly deadline?: number;
}

/** To three digits, which a lab can set. */
export const settable = (time: number): number => Number(time.toPrecision(3));

function changedCell(cell: CellUnderWay, change: Change, extraLoads: number, startsTogether: boolean): CellUnderWay {
  const { timeMultiple, stopAt = cell.stopAt } = change;
  const censorTime = change.censorTime ?? (timeMultiple ? settable(cell.censorTime * timeMultiple) : cell.censorTime);
  const loads = cell.underWay.map((load) => ({
    ...load,
    failuresLeft: Math.min(load.running, load.failuresLeft + stopAt - cell.stopAt),
  }));
  const goesOn = ({ age, failuresLeft }: LoadUnderWay): boolean => age < censorTime && failuresLeft > 0;
  const stopped = loads.filter((load) => !goesOn(load));
  return {
    ...cell,
    censorTime,
    stopAt,
    readouts: cell.readouts && [...cell.readouts.filter((age) => age < censorTime), censorTime],
    ended: [
      ...cell.ended,
      ...stopped.map(({ age, running, copies }) => ({ start: age, end: Infinity, count: running * copies })),
    ],
    underWay: loads.filter(goesOn),
    loads: cell.loads + extraLoads,
    rigs: cell.rigs + (startsTogether ? extraLoads : 0),
  };
}

/** In an accelerated test, added specimens start at once. Elsewhere they wait for a rig. */
export const changed = (remainder: Remainder, change: Change, isAccelerated: boolean): Remainder => ({
  ...remainder,
  deadline: change.deadline ?? remainder.deadline,
  cells: remainder.cells.map((cell, index) =>
    changedCell(cell, change, index === (change.inCell ?? 0) ? (change.extraLoads ?? 0) : 0, isAccelerated),
  ),
});

/** Those that have run, are running, or may still start. */
export const specimensIn = (cell: CellUnderWay): number =>
  countUnits(cell.ended) + runningUnits(cell) + cell.loads * cell.rigSize;

export const allSpecimens = ({ cells }: Remainder): number => sum(cells.map(specimensIn));

/** Rigs that are empty now, and that no waiting load will fill. */
export const idleRigs = (cell: CellUnderWay): number => Math.max(0, cell.rigs - busyRigs(cell) - cell.loads);
