import { fittingCondensed } from "../bounds/condense";
import { LifePlanError } from "../errors";
import type { Fit, FitOptions } from "../fitting/fit";
import { countUnits, hasFailed, type Observation } from "../fitting/observation";
import type { Steps } from "../fitting/steps";

export interface ModeData {
  readonly names: readonly string[];
  /** `mode` is an index into the names, and undefined for a unit that has not failed. */
  readonly entries: readonly (Observation & { readonly mode?: number })[];
}

export interface FittedMode {
  readonly name: string;
  readonly failures: number;
  /** Undefined where the mode's likelihood has no maximum. */
  readonly fit?: Fit;
  /** With a fit: rows with the same likelihood near it, far fewer where there are many and no stresses. */
  readonly fewer?: readonly Observation[];
}

/** A spread would give rows that are many times slower to read, which a million of them show. */
export const withMode = (
  row: Observation,
  mode: number | undefined,
  start = row.start,
  end = row.end,
): ModeData["entries"][number] => ({ start, end, count: row.count, x: row.x, offset: row.offset, mode });

/**
 * The data as one mode sees them. A unit that failed in another way had outlasted this mode until then, so it counts as
 * running: to its time, or to the middle of the interval in which it failed.
 */
export const rowsForMode = ({ entries }: ModeData, wanted: number): Observation[] =>
  entries.map((row) => {
    if (row.mode === wanted || !hasFailed(row)) return row;
    return withMode(row, undefined, row.start + (row.end - row.start) / 2, Infinity);
  });

export function* fitMode(data: ModeData, mode: number, options: FitOptions): Steps<FittedMode> {
  const rows = rowsForMode(data, mode);
  const counted = { name: data.names[mode], failures: countUnits(rows, hasFailed) };
  try {
    return { ...counted, ...(yield* fittingCondensed(rows, options)) };
  } catch (error) {
    if (error instanceof LifePlanError) return counted;
    throw error;
  }
}

export function* fitModes(data: ModeData, options: FitOptions): Steps<FittedMode[]> {
  const modes: FittedMode[] = [];
  for (let mode = 0; mode < data.names.length; mode++) {
    yield;
    modes.push(yield* fitMode(data, mode, options));
  }
  return modes;
}
