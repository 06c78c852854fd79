// AssemblyScript. The rule of the host's Scheduler for four trials at once: the rig that is ready first takes the next
// load. Times are doubles, since ties with a deadline or a shift are settled to 1e-9. So each takes two vectors: the low
// one for the first two trials, and the high one for the others.

import { MOST_RIGS, Setting } from "../src/core/simulation/kernel/layout";
import { inTwoLanes, setEnds, setting, wholeSetting } from "./batch";
import { readyByCalendar, readyByTable } from "./lab";
import { highHalf, joinHalves, joinMasks, lowHalf, ROW } from "./lanes";
import { AGES, TIME_LEFT } from "./sample";

const RIG = 2 * ROW;
/** When each rig is ready, in rising order, and then Infinity. */
const READY_AT = memory.data((MOST_RIGS + 1) * RIG, 16);
const LATEST_END = memory.data(RIG, 16);

export function restart(): void {
  const end = wholeSetting(Setting.rigs) * RIG;
  for (let at = 0; at < end + RIG; at += ROW) v128.store(at, f64x2.splat(at < end ? 0 : Infinity), READY_AT);
  v128.store(LATEST_END, f64x2.splat(0));
  v128.store(LATEST_END + ROW, f64x2.splat(0));
}

/** The trials in which another load may start. */
export function mayStart(): v128 {
  const lastStart = inTwoLanes(Setting.lastStart);
  return joinMasks(f64x2.lt(v128.load(READY_AT), lastStart), f64x2.lt(v128.load(READY_AT + ROW), lastStart));
}

function timeLeft(half: i32, perScale: v128): v128 {
  return f64x2.mul(f64x2.sub(inTwoLanes(Setting.horizon), v128.load(READY_AT + half)), perScale);
}

/** Past the deadline a rig takes no more loads, so an end needs no cutting. */
function endOfLoad(half: i32, age: v128): v128 {
  const duration = f64x2.pmin(f64x2.mul(age, inTwoLanes(Setting.scale)), inTwoLanes(Setting.censorTime));
  const end = f64x2.add(v128.load(READY_AT + half), duration);
  v128.store(LATEST_END + half, f64x2.pmax(v128.load(LATEST_END + half), end));
  return end;
}

/** One step of dropping the earliest time and inserting another, with no branch to mispredict. */
function shift(at: i32, ready: v128): void {
  v128.store(at, f64x2.pmin(f64x2.pmax(v128.load(at, READY_AT), ready), v128.load(at, READY_AT + RIG)), READY_AT);
}

/** Runs the loads of these rows, and notes the time that each has left as it starts: 0 if it never does. */
export function schedule(from: i32, to: i32, loadRows: i32): void {
  const rigsEnd = wholeSetting(Setting.rigs) * RIG;
  const perScale = f64x2.splat(1 / setting(Setting.scale));
  const waitsForStaff = setting(Setting.width) > 0;
  for (let last = from + loadRows - ROW; last < to; last += loadRows) {
    v128.store(last, v128.and(mayStart(), joinHalves(timeLeft(0, perScale), timeLeft(ROW, perScale))), TIME_LEFT);
    const lowEnd = endOfLoad(0, lowHalf(v128.load(last, AGES)));
    const highEnd = endOfLoad(ROW, highHalf(v128.load(last, AGES)));
    let low = f64x2.add(lowEnd, inTwoLanes(Setting.changeover));
    let high = f64x2.add(highEnd, inTwoLanes(Setting.changeover));
    if (waitsForStaff) {
      low = readyByTable(lowEnd);
      high = readyByTable(highEnd);
      if (v128.any_true(f64x2.ne(low, low))) low = readyByCalendar(lowEnd);
      if (v128.any_true(f64x2.ne(high, high))) high = readyByCalendar(highEnd);
    }
    for (let at = 0; at < rigsEnd; at += RIG) {
      shift(at, low);
      shift(at + ROW, high);
    }
  }
}

/** Reports the ends of the trials, and gives those in which the deadline cut no load short. */
export function endSchedule(): v128 {
  const low = v128.load(LATEST_END);
  const high = v128.load(LATEST_END + ROW);
  setEnds(low, high);
  return joinMasks(f64x2.le(low, inTwoLanes(Setting.lastEnd)), f64x2.le(high, inTwoLanes(Setting.lastEnd)));
}
