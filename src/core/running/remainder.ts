import type { Condition } from "../accelerated/stress";
import type { Observation } from "../fitting/observation";
import type { Lab } from "../lab/lab";

// A test as it stands now, with the rules for the rest of it. It is plain data, so that it can go to a worker.

/** A load that is on its rig now. Its unfailed specimens started together, and so share an age. */
export interface LoadUnderWay {
  readonly age: number;
  readonly running: number;
  /** The load stops after this many more failures; at least 1. */
  readonly failuresLeft: number;
  /** How many rigs are in just this state. */
  readonly copies: number;
}

/** Specimens that run on the stands which a group's early failures free, and are paused between groups. */
export interface StandbysUnderWay {
  /** Of those that have started and will go on. */
  readonly ages: readonly number[];
  readonly censorTime: number;
}

/** The part of a test that runs at one stress. The rules of its loads are those of a single-stress plan. */
export interface CellUnderWay extends Condition {
  /** The specimens that have failed or come off. */
  readonly ended: readonly Observation[];
  /** Each is younger than `censorTime`. */
  readonly underWay: readonly LoadUnderWay[];
  readonly rigs: number;
  readonly rigSize: number;
  readonly stopAt: number;
  /** Those that have yet to start. */
  readonly loads: number;
  readonly censorTime: number;
  readonly readouts?: readonly number[];
  readonly standbys?: StandbysUnderWay;
}

export interface Remainder {
  readonly cells: readonly CellUnderWay[];
  /** From now, on the lab's clock; Infinity for none. */
  readonly deadline: number;
  /** Its start is now. */
  readonly lab?: Lab;
}

const total = (loads: readonly LoadUnderWay[], each: (load: LoadUnderWay) => number): number =>
  loads.reduce((sum, load) => sum + load.copies * each(load), 0);

export const busyRigs = ({ underWay }: CellUnderWay): number => total(underWay, () => 1);

export const runningUnits = ({ underWay, standbys }: CellUnderWay): number =>
  total(underWay, ({ running }) => running) + (standbys?.ages.length ?? 0);

export const hasMoreToRun = (cell: CellUnderWay): boolean => cell.underWay.length > 0 || cell.loads > 0;

/** How many units have each age, from the youngest. */
export function cohortsOf(running: readonly Observation[]): { age: number; count: number }[] {
  const counts = new Map<number, number>();
  for (const { start, count } of running) counts.set(start, (counts.get(start) ?? 0) + count);
  return [...counts].map(([age, count]) => ({ age, count })).sort((a, b) => a.age - b.age);
}

const plain = ({ start, end, count }: Observation): Observation => ({ start, end, count });

/** A cell of single stands. Running units at or past the censoring time come off now, at their own ages. */
export function unitsUnderWay(
  rows: { readonly ended: readonly Observation[]; readonly running: readonly Observation[] },
  rules: Pick<CellUnderWay, "rigs" | "loads" | "censorTime" | "readouts"> & Partial<Condition>,
): CellUnderWay {
  const goesOn = ({ start }: Observation): boolean => start < rules.censorTime;
  return {
    x: [],
    offset: 0,
    ...rules,
    ended: [...rows.ended, ...rows.running.filter((row) => !goesOn(row))].map(plain),
    underWay: cohortsOf(rows.running.filter(goesOn)).map(({ age, count }) => ({
      age,
      running: 1,
      failuresLeft: 1,
      copies: count,
    })),
    rigSize: 1,
    stopAt: 1,
  };
}
