// AssemblyScript. RunningTime.readyAfter in two lanes. The calendar itself stays with the host.

import { add, both } from "./math";

declare function askCalendar(end: f64): f64;

const CELLS_A_WEEK: u32 = 1344;
/** The host copies WeekTable's cells here. */
export const WEEK_CELLS = memory.data(CELLS_A_WEEK * 16, 16);

let changeover: f64 = 0;
let waitsForStaff = false;
let width: f64 = 0;
let perWidth: f64 = 0;
let holidaysFrom: f64 = 0;
let holidaysTo: f64 = 0;
let lastTime: f64 = 0;

/** For a lab in which every changeover takes the same running time. */
export function setChangeover(time: f64): void {
  changeover = time;
  waitsForStaff = false;
}

export function setWeekTable(cellWidth: f64, inverseWidth: f64, from: f64, to: f64, last: f64): void {
  waitsForStaff = true;
  width = cellWidth;
  perWidth = inverseWidth;
  holidaysFrom = from;
  holidaysTo = to;
  lastTime = last;
}

function readyAfterWait(time: f64): f64 {
  if (time < lastTime) {
    const index = i32(time * perWidth);
    const at = (u32(index) % CELLS_A_WEEK) << 4;
    const start = f64(index) * width;
    const ready = start + load<f64>(at, WEEK_CELLS) * (time - start) + load<f64>(at + 8, WEEK_CELLS);
    if (ready < holidaysFrom || (time > holidaysTo && !isNaN(ready))) return ready;
  }
  return askCalendar(time);
}

export function readyAfter(end: v128): v128 {
  if (!waitsForStaff) return add(end, both(changeover));
  return f64x2(readyAfterWait(f64x2.extract_lane(end, 0)), readyAfterWait(f64x2.extract_lane(end, 1)));
}
