// AssemblyScript. Turns the lives of loads into data. A load that comes off before its stopping failure has its
// survivors in its last row.

import { Setting } from "../src/core/simulation/kernel/layout";
import { inFourLanes } from "./batch";
import { add, all, cappedExp, choose, div, log, ONE, oneWhere, read, ROW, sub, within } from "./lanes";
import { EMPTY_Z, END_HAZARDS, END_Z, FAILED, HAZARDS, TIME_LEFT, WEIGHTS, Z } from "./sample";

/** Beyond every life, at both ends. */
const TIME_RANGE = memory.data<f32>([1e-37, 1e37]);

/** The rows before this still have the counts of loads that ran to their stopping failure, from an earlier trial. */
let uncensoredEnd = 0;

export function forgetRows(): void {
  uncensoredEnd = 0;
}

/** For the first loads of a test, where nothing can cut them short. */
export function leaveUncensored(to: i32, rigSize: i32, loadRows: i32): void {
  for (; uncensoredEnd < to; uncensoredEnd += loadRows) {
    for (let at = uncensoredEnd, last = at + loadRows - ROW; at <= last; at += ROW) {
      v128.store(at, read(ONE), FAILED);
      v128.store(at, at < last ? read(ONE) : all(rigSize + 1 - loadRows / ROW), WEIGHTS);
    }
  }
}

/** These loads come off at `censorZ`. */
export function endAt(censorZ: v128, from: i32, to: i32, loadRows: i32): void {
  const hazard = cappedExp(censorZ);
  for (let last = from + loadRows - ROW; last < to; last += loadRows) {
    v128.store(last, censorZ, END_Z);
    v128.store(last, hazard, END_HAZARDS);
  }
}

/** These come off at `censorZ` or when they have no time left, and have no data if they start with none. */
export function endWithinTimeLeft(censorZ: v128, from: i32, to: i32, loadRows: i32): void {
  for (let last = from + loadRows - ROW; last < to; last += loadRows) {
    const left = v128.load(last, TIME_LEFT);
    const z = f32x4.pmin(div(log(within(left, TIME_RANGE)), inFourLanes(Setting.sigma)), censorZ);
    v128.store(last, choose(f32x4.gt(left, all(0)), z, read(EMPTY_Z)), END_Z);
  }
  for (let last = from + loadRows - ROW; last < to; last += loadRows)
    v128.store(last, cappedExp(v128.load(last, END_Z)), END_HAZARDS);
}

/** Cuts a row back to the end of its load, and gives 1 where it failed before then. */
function cut(at: i32, endZ: v128, endHazard: v128): v128 {
  const z = v128.load(at, Z);
  const failed = oneWhere(f32x4.lt(z, endZ));
  v128.store(at, f32x4.pmin(z, endZ), Z);
  v128.store(at, f32x4.pmin(v128.load(at, HAZARDS), endHazard), HAZARDS);
  v128.store(at, failed, FAILED);
  return failed;
}

/** For loads whose ends are set. Gives the units that started. */
export function censor(from: i32, to: i32, rigSize: i32, loadRows: i32): v128 {
  if (from < to) uncensoredEnd = min(uncensoredEnd, from);
  const size = all(rigSize);
  let units = all(0);
  for (let at = from; at < to; at += ROW) {
    const last = at + loadRows - ROW;
    const endZ = v128.load(last, END_Z);
    const endHazard = v128.load(last, END_HAZARDS);
    let running = v128.and(f32x4.gt(endZ, read(EMPTY_Z)), size);
    units = add(units, running);
    for (; at < last; at += ROW) {
      const failed = cut(at, endZ, endHazard);
      v128.store(at, failed, WEIGHTS);
      running = sub(running, failed);
    }
    cut(at, endZ, endHazard);
    v128.store(at, running, WEIGHTS);
  }
  return units;
}
