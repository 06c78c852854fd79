// AssemblyScript. What the host and the kernel pass each other. layout.ts names the places.

import * as layout from "../src/core/simulation/kernel/layout";
import { CellSetting, Figure, Result, Setting, TRIALS_IN_BATCH, Verdict } from "../src/core/simulation/kernel/layout";
import { all, choose, read } from "./lanes";

export const SETTINGS = memory.data(layout.SETTING_COUNT * 8, 16);
export const CELLS = memory.data(layout.MOST_CELLS * layout.CELL_SETTING_COUNT * 8, 16);
/** In single precision, the vectors of a `Design`: each cell's row, then the life at use, then each slope. */
export const DESIGN = memory.data((layout.MOST_CELLS + layout.MOST_COEFFICIENTS) * layout.MOST_COEFFICIENTS * 4, 16);
export const RESULTS = memory.data(layout.RESULT_COUNT * TRIALS_IN_BATCH * 4, 16);
export const FIGURES = memory.data(layout.FIGURE_COUNT * TRIALS_IN_BATCH * 8, 16);

const WHOLE_SETTINGS = memory.data(layout.SETTING_COUNT * 4, 16);
const SINGLE_SETTINGS = memory.data(layout.SETTING_COUNT * 4, 16);

/** Converts the settings once for a job, and not at each use. */
export function takeSettings(): void {
  for (let name = 0; name < layout.SETTING_COUNT; name++) {
    store<i32>(WHOLE_SETTINGS + name * 4, i32(setting(name)));
    store<f32>(SINGLE_SETTINGS + name * 4, f32(setting(name)));
  }
}

export function setting(name: Setting): f64 {
  return load<f64>(SETTINGS + name * 8);
}

export function wholeSetting(name: Setting): i32 {
  return load<i32>(WHOLE_SETTINGS + name * 4);
}

export function inFourLanes(name: Setting): v128 {
  return read(SINGLE_SETTINGS + name * 4);
}

export function cellSetting(cell: i32, name: CellSetting): f64 {
  return load<f64>(CELLS + (cell * layout.CELL_SETTING_COUNT + name) * 8);
}

/** The first of the four trials that are being run, counted within the batch. */
let place = 0;

export function turnToPlace(first: i32): void {
  place = first;
}

export function result(name: Result): v128 {
  return v128.load(RESULTS + (name * TRIALS_IN_BATCH + place) * 4);
}

export function setResult(name: Result, values: v128): void {
  v128.store(RESULTS + (name * TRIALS_IN_BATCH + place) * 4, values);
}

export function setResultWhere(mask: v128, name: Result, values: v128): void {
  setResult(name, choose(mask, values, result(name)));
}

export function setVerdicts(fitted: v128, noEstimate: v128): void {
  setResult(
    Result.verdict,
    choose(noEstimate, all(Verdict.noEstimate), choose(fitted, all(Verdict.fitted), all(Verdict.hard))),
  );
}

/** Of this trial and the next. */
export function setFigure(name: Figure, trial: i32, values: v128): void {
  v128.store(FIGURES + (name * TRIALS_IN_BATCH + trial) * 8, values);
}

/** Of this trial and the next, as doubles. */
export function twoResults(name: Result, trial: i32): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(RESULTS + (name * TRIALS_IN_BATCH + trial) * 4));
}

export function setEnds(low: v128, high: v128): void {
  setFigure(Figure.end, place, low);
  setFigure(Figure.end, place + 2, high);
}

/** As two doubles. */
export function inTwoLanes(name: Setting): v128 {
  return v128.load64_splat(SETTINGS + name * 8);
}
