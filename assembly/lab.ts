// AssemblyScript. RunningTime.readyAfter in two lanes. The calendar itself stays with the host.

import { CELLS_A_WEEK, MOST_PAGES, WEEKS } from "../src/core/simulation/kernel/layout";
import { add, both, mul, sub } from "./math";

declare function askCalendar(end: f64): f64;

/** The host copies WeekTable's cells and pages here. */
export const WEEK_CELLS = memory.data(MOST_PAGES * CELLS_A_WEEK * 8, 16);
export const WEEK_PAGES = memory.data(WEEKS, 16);

let changeover: f64 = 0;
let waitsForStaff = false;
let width: f64 = 0;
let perWidth: f64 = 0;
let firstIndex: f64 = 0;

/** For a lab in which every changeover takes the same running time. */
export function setChangeover(time: f64): void {
  changeover = time;
  waitsForStaff = false;
}

export function setWeekTable(cellWidth: f64, inverseWidth: f64, indexAtStart: f64): void {
  waitsForStaff = true;
  width = cellWidth;
  perWidth = inverseWidth;
  firstIndex = indexAtStart;
}

function cellAt(index: u32): u32 {
  const week = index / CELLS_A_WEEK;
  return (index + (u32(load<u8>(week, WEEK_PAGES)) - week) * CELLS_A_WEEK) << 3;
}

export function readyAfter(end: v128): v128 {
  if (!waitsForStaff) return add(end, both(changeover));
  const place = add(mul(end, both(perWidth)), both(firstIndex));
  const index = f64x2.floor(f64x2.pmin(place, both(WEEKS * CELLS_A_WEEK - 1)));
  // Added to 2^52, a whole number is left in the low bits.
  const whole = add(index, both(4503599627370496));
  const first = v128.load64_zero(cellAt(i32x4.extract_lane(whole, 0)), WEEK_CELLS);
  const cell = v128.load64_lane(cellAt(i32x4.extract_lane(whole, 2)), first, 1, WEEK_CELLS);
  const ready = f64x2.pmax(add(end, cell), sub(mul(sub(index, both(1)), both(width)), cell));
  if (!v128.any_true(f64x2.ne(cell, cell))) return ready;
  return f64x2(askCalendar(f64x2.extract_lane(end, 0)), askCalendar(f64x2.extract_lane(end, 1)));
}
