// AssemblyScript. The rule of the host's Scheduler for four trials at once: the rig that is ready first takes the next
// load. Times are doubles, since ties with a deadline or a shift are settled to 1e-9. So each takes two vectors: the low
// one for the first two trials, and the high one for the others.

import { MOST_RIGS, Setting } from "../src/core/simulation/kernel/layout";
import { inTwoLanes, setEnds, setting, wholeSetting } from "./batch";
import { readyByCalendar, readyByTable } from "./lab";
import { choose, joinHalves, joinLowWords, lowHalf, ROW } from "./lanes";
import { AGES, STRIDE, TIME_LEFT } from "./sample";

const RIG = 2 * ROW;
/** When each rig is ready, in rising order, and then Infinity. */
const READY_AT = memory.data((MOST_RIGS + 1) * RIG, 16);
const LATEST_END = memory.data(RIG, 16);
/** At the last row of each load: when it starts, and the latest end so far in either of two trials. */
const LOW_STARTS = memory.data(STRIDE, 16);
const HIGH_STARTS = memory.data(STRIDE, 16);
const ENDED_BY = memory.data(STRIDE, 16);

/**
 * Standbys need to know a load's rig, so there each time carries its rig's number in its last bits. That moves a time
 * by under 1e-13 of itself, and such a plan has no deadline or shift to tie with.
 */
const RIG_BITS = memory.data<i64>([MOST_RIGS - 1]);
/** The bits of a time that is next to 0, but is not subnormal, which is slow. */
const AT_ONCE: i64 = 1 << 52;

function knowsRigs(): bool {
  return wholeSetting(Setting.standbySlots) > 0 && wholeSetting(Setting.rigs) > 1;
}

export function restart(): void {
  const rigs = wholeSetting(Setting.rigs);
  for (let rig = 0; rig <= rigs; rig++) {
    const ready = rig === rigs ? f64x2.splat(Infinity) : i64x2.splat(knowsRigs() ? AT_ONCE + rig : 0);
    v128.store(rig * RIG, ready, READY_AT);
    v128.store(rig * RIG + ROW, ready, READY_AT);
  }
  v128.store(LATEST_END, f64x2.splat(0));
  v128.store(LATEST_END + ROW, f64x2.splat(0));
}

function areBeforeDeadline(low: v128, high: v128): v128 {
  const lastStart = inTwoLanes(Setting.lastStart);
  return joinLowWords(f64x2.lt(low, lastStart), f64x2.lt(high, lastStart));
}

/** The trials in which another load may start. */
export function mayStart(): v128 {
  return areBeforeDeadline(v128.load(READY_AT), v128.load(READY_AT + ROW));
}

/** The rig of the load that has this last row, in a plan with standbys. */
export function rigAt(last: i32): v128 {
  if (!knowsRigs()) return i32x4.splat(0);
  return v128.and(joinLowWords(v128.load(last, LOW_STARTS), v128.load(last, HIGH_STARTS)), v128.load32_splat(RIG_BITS));
}

/** Past the deadline a rig takes no more loads, so an end needs no cutting. */
function endOfLoad(start: v128, age: v128): v128 {
  return f64x2.add(start, f64x2.pmin(f64x2.mul(age, inTwoLanes(Setting.scale)), inTwoLanes(Setting.censorTime)));
}

/** One step of dropping the earliest time and inserting `ready`, with no branch to mispredict. Gives the next old time. */
function shift(at: i32, old: v128, ready: v128): v128 {
  const next = v128.load(at, READY_AT + RIG);
  v128.store(at, f64x2.pmin(f64x2.pmax(old, ready), next), READY_AT);
  return next;
}

function runLoads(from: i32, to: i32, loadRows: i32, waitsForStaff: bool, marksRigs: bool): void {
  const rigsEnd = wholeSetting(Setting.rigs) * RIG;
  let lowStart = v128.load(READY_AT);
  let highStart = v128.load(READY_AT + ROW);
  let lowLatest = v128.load(LATEST_END);
  let highLatest = v128.load(LATEST_END + ROW);
  for (let last = from + loadRows - ROW; last < to; last += loadRows) {
    v128.store(last, lowStart, LOW_STARTS);
    v128.store(last, highStart, HIGH_STARTS);
    const lowEnd = endOfLoad(lowStart, lowHalf(v128.load(last, AGES)));
    const highEnd = endOfLoad(highStart, lowHalf(v128.load64_zero(last, AGES + 8)));
    lowLatest = f64x2.pmax(lowLatest, lowEnd);
    highLatest = f64x2.pmax(highLatest, highEnd);
    v128.store(last, f64x2.pmax(lowLatest, highLatest), ENDED_BY);
    let low = f64x2.add(lowEnd, inTwoLanes(Setting.changeover));
    let high = f64x2.add(highEnd, inTwoLanes(Setting.changeover));
    if (waitsForStaff) {
      low = readyByTable(lowEnd);
      high = readyByTable(highEnd);
      if (v128.any_true(f64x2.ne(low, low))) low = readyByCalendar(lowEnd);
      if (v128.any_true(f64x2.ne(high, high))) high = readyByCalendar(highEnd);
    } else if (marksRigs) {
      low = choose(v128.load64_splat(RIG_BITS), lowStart, low);
      high = choose(v128.load64_splat(RIG_BITS), highStart, high);
    }
    let lowOld = v128.load(READY_AT + RIG);
    let highOld = v128.load(READY_AT + RIG + ROW);
    lowStart = f64x2.pmin(low, lowOld);
    highStart = f64x2.pmin(high, highOld);
    for (let at = RIG; at < rigsEnd; at += RIG) {
      lowOld = shift(at, lowOld, low);
      highOld = shift(at + ROW, highOld, high);
    }
  }
  v128.store(READY_AT, lowStart);
  v128.store(READY_AT + ROW, highStart);
  v128.store(LATEST_END, lowLatest);
  v128.store(LATEST_END + ROW, highLatest);
}

/** Runs the loads of these rows, and notes when each starts. The usual case has a loop of its own, with no branch. */
export function schedule(from: i32, to: i32, loadRows: i32): void {
  const waitsForStaff = setting(Setting.width) > 0;
  if (waitsForStaff || knowsRigs()) runLoads(from, to, loadRows, waitsForStaff, knowsRigs());
  else inline.always(runLoads(from, to, loadRows, false, false));
}

/** Where the first loads end that, in all four trials, are over before the deadline. */
export function endOfLoadsInTime(to: i32, loadRows: i32): i32 {
  let end = to;
  while (end > 0 && v128.any_true(f64x2.le(inTwoLanes(Setting.lastStart), v128.load(end - ROW, ENDED_BY))))
    end -= loadRows;
  return end;
}

/** The trials in which the load that has this last row starts. */
export function hasStarted(last: i32): v128 {
  return areBeforeDeadline(v128.load(last, LOW_STARTS), v128.load(last, HIGH_STARTS));
}

/** Notes the time that each of these loads has left as it starts: 0 if it never does. */
export function findTimesLeft(from: i32, to: i32, loadRows: i32): void {
  const perScale = f64x2.splat(1 / setting(Setting.scale));
  for (let last = from + loadRows - ROW; last < to; last += loadRows) {
    const low = f64x2.mul(f64x2.sub(inTwoLanes(Setting.horizon), v128.load(last, LOW_STARTS)), perScale);
    const high = f64x2.mul(f64x2.sub(inTwoLanes(Setting.horizon), v128.load(last, HIGH_STARTS)), perScale);
    v128.store(last, v128.and(hasStarted(last), joinHalves(low, high)), TIME_LEFT);
  }
}

/** Reports the ends of the trials, and gives those in which the deadline cut no load short. */
export function endSchedule(): v128 {
  const low = v128.load(LATEST_END);
  const high = v128.load(LATEST_END + ROW);
  setEnds(low, high);
  return joinLowWords(f64x2.le(low, inTwoLanes(Setting.lastEnd)), f64x2.le(high, inTwoLanes(Setting.lastEnd)));
}
