// AssemblyScript. Reads the host's WeekTable, in two lanes of doubles. The calendar itself stays with the host.

import { CELLS_A_WEEK, MOST_PAGES, Setting, WEEKS } from "../src/core/simulation/kernel/layout";
import { inTwoLanes } from "./batch";

declare function askCalendar(end: f64): f64;

export const WEEK_CELLS = memory.data(MOST_PAGES * CELLS_A_WEEK * 8, 16);
export const WEEK_PAGES = memory.data(WEEKS, 16);

const LAST_INDEX = memory.data<f64>([WEEKS * CELLS_A_WEEK - 1]);
const ONE = memory.data<f64>([1]);
/** Added to 2^52, a whole number is left in the low bits. */
const TWO_TO_52 = memory.data<f64>([4503599627370496]);

function cellAt(index: u32): u32 {
  const week = index / CELLS_A_WEEK;
  return (index + (u32(load<u8>(week, WEEK_PAGES)) - week) * CELLS_A_WEEK) << 3;
}

/** When rigs that stop at `end` are ready again; NaN where the table cannot tell. */
export function readyByTable(end: v128): v128 {
  const place = f64x2.add(f64x2.mul(end, inTwoLanes(Setting.perWidth)), inTwoLanes(Setting.firstIndex));
  const index = f64x2.floor(f64x2.pmin(place, v128.load64_splat(LAST_INDEX)));
  const whole = f64x2.add(index, v128.load64_splat(TWO_TO_52));
  const first = v128.load64_zero(cellAt(i32x4.extract_lane(whole, 0)), WEEK_CELLS);
  const cell = v128.load64_lane(cellAt(i32x4.extract_lane(whole, 2)), first, 1, WEEK_CELLS);
  const before = f64x2.mul(f64x2.sub(index, v128.load64_splat(ONE)), inTwoLanes(Setting.width));
  return f64x2.pmax(f64x2.add(end, cell), f64x2.sub(before, cell));
}

export function readyByCalendar(end: v128): v128 {
  return f64x2(askCalendar(f64x2.extract_lane(end, 0)), askCalendar(f64x2.extract_lane(end, 1)));
}
