import type { LifeModel } from "../distributions/life-model";
import { LifePlanError, unlessRefused } from "../errors";
import { lookAges } from "../precision/readouts";
import type { AcceleratedPlan } from "../simulation/job";
import { addsDirection } from "./estimability";
import { cellZeta, type Watch } from "./information";
import { logAcceleration } from "./stress";

// One list of readouts serves every cell, and each cell ends it at its own censoring time.

export function watchOf(censorTime: number, { readouts }: { readonly readouts?: readonly number[] }): Watch {
  if (!readouts) return { censorTime };
  const looks = lookAges(readouts, censorTime);
  return { censorTime: looks[looks.length - 1], readouts: looks };
}

/**
 * With one look each, the cells give only their fractions failed. Those tell the shape only if the cells' standardised
 * times vary in a way that the slopes cannot mimic, as when a spare cell stops at another time.
 */
export function requireLooksForShape({ cells, slopes }: AcceleratedPlan, life: LifeModel): void {
  if (!cells.every(({ readouts }) => readouts?.length === 1)) return;
  const zetas = cells.map((cell) => cellZeta(life, cell.censorTime, logAcceleration(slopes, cell)));
  if (
    addsDirection(
      cells.map(({ x }) => x),
      zetas,
    )
  )
    return;
  const remedy = "add a look before the censoring time, or set shapeKnown to TRUE";
  throw new LifePlanError("readouts", "one look in each cell cannot tell the shape", remedy);
}

/** Where too little can be learnt, but the same cells would do if they were watched, the fault is in the readouts. */
export function blamingReadouts<T>(compute: () => T, ifWatched: (() => unknown) | undefined): T {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof LifePlanError) || !ifWatched || unlessRefused(ifWatched) === undefined) throw error;
    const problem = "nearly all the failures of a cell fall between the same two looks, or before the first";
    throw new LifePlanError("readouts", problem, "add looks while the specimens are failing");
  }
}
