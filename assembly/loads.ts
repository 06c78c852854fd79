// AssemblyScript. Loads on rigs, with their standbys. A single unit is a load of one, and so is a standby.

import { MOST_ROWS, Result, Setting } from "../src/core/simulation/kernel/layout";
import { result, setResult, setting, wholeSetting } from "./batch";
import { selectStream } from "./draws";
import { add, all, cappedExp, choose, div, log, oneWhere, read, ROW, sub } from "./lanes";
import { ageAt, drawLoads } from "./lives";
import { AGES, COLUMN, EMPTY_Z, endCell, FAILED, HAZARDS, TIME_LEFT, WEIGHTS, Z } from "./sample";
import { endSchedule, mayStart, restart, schedule } from "./schedule";

/** Where it is not known how many loads will start, they are drawn this many at a time. */
const FEW_LOADS = 4;
/** How long each standby slot is open in all, and then a row of 0. */
const SLOT_TIMES = memory.data((MOST_ROWS + 1) * ROW, 16);

/** Turns lives into data. A load that reaches `censorTime` or runs out of time has its survivors in its last row. */
function censor(from: i32, to: i32, rigSize: i32, stopAt: i32, censorTime: f64, censorZ: f64): void {
  const lastAge = all(censorTime / setting(Setting.scale));
  const lastZ = all(censorZ);
  const lastHazard = cappedExp(lastZ);
  const sigma = all(setting(Setting.sigma));
  const size = all(rigSize);
  let units = result(Result.units);
  for (let at = from; at < to; at += ROW) {
    const last = at + (stopAt - 1) * ROW;
    const left = v128.load(last, TIME_LEFT);
    const started = f32x4.gt(left, all(0));
    const isCut = v128.and(started, v128.and(f32x4.lt(left, lastAge), f32x4.le(left, v128.load(last, AGES))));
    let endZ = choose(started, lastZ, read(EMPTY_Z));
    let endHazard = lastHazard;
    if (v128.any_true(isCut)) {
      endZ = choose(isCut, div(log(left), sigma), endZ);
      endHazard = cappedExp(endZ);
    }
    let running = v128.and(started, size);
    units = add(units, running);
    for (; at < last; at += ROW) {
      const failed = f32x4.lt(v128.load(at, Z), endZ);
      v128.store(at, choose(failed, v128.load(at, Z), read(EMPTY_Z)), Z);
      v128.store(at, oneWhere(failed), FAILED);
      v128.store(at, oneWhere(failed), WEIGHTS);
      running = sub(running, oneWhere(failed));
    }
    const stopped = v128.andnot(f32x4.lt(v128.load(at, Z), endZ), isCut);
    v128.store(at, choose(stopped, v128.load(at, Z), endZ), Z);
    v128.store(at, choose(stopped, v128.load(at, HAZARDS), endHazard), HAZARDS);
    v128.store(at, oneWhere(stopped), FAILED);
    v128.store(at, running, WEIGHTS);
  }
  setResult(Result.units, units);
}

/** On one rig. Slot j is open from each group's failure j to the group's end. */
function openSlots(end: i32, slotsEnd: i32): void {
  const sigma = all(setting(Setting.sigma));
  for (let slot = 0; slot < slotsEnd; slot += ROW) {
    // A slot is open for a moment even if two failures round to the same age.
    let open = all(1e-30);
    for (let first = 0; first < end; first += slotsEnd + ROW) {
      open = add(open, f32x4.abs(sub(v128.load(first + slotsEnd, AGES), ageAt(v128.load(first + slot, Z), sigma))));
    }
    v128.store(slot, open, SLOT_TIMES);
  }
  v128.store(slotsEnd, all(0), SLOT_TIMES);
}

function slotTimesAt(places: v128): v128 {
  let times = v128.load32_zero(i32x4.extract_lane(places, 0), SLOT_TIMES);
  times = v128.load32_lane(i32x4.extract_lane(places, 1), times, 1, SLOT_TIMES + 4);
  times = v128.load32_lane(i32x4.extract_lane(places, 2), times, 2, SLOT_TIMES + 8);
  return v128.load32_lane(i32x4.extract_lane(places, 3), times, 3, SLOT_TIMES + 12);
}

/** Fills the slots with one standby after another, each trial at its own pace. Gives where their rows end, or 0. */
function runStandbys(from: i32, slotsEnd: i32): i32 {
  const cutOff = all(setting(Setting.cutOffTime) / setting(Setting.scale));
  let left = all(0);
  let nextSlot = i32x4.splat(0);
  selectStream(wholeSetting(Setting.standbyStream));
  for (let at = from, drawn = from; at < COLUMN; at += ROW) {
    const isFull = f32x4.le(left, all(0));
    left = choose(isFull, slotTimesAt(nextSlot), left);
    nextSlot = i32x4.min_s(i32x4.add(nextSlot, v128.and(isFull, i32x4.splat(ROW))), i32x4.splat(slotsEnd));
    if (!v128.any_true(f32x4.gt(left, all(0)))) {
      censor(from, at, 1, 1, setting(Setting.cutOffTime), setting(Setting.cutOffZ));
      return at;
    }
    if (at === drawn) drawLoads(at, (drawn = min(at + 2 * FEW_LOADS * ROW, COLUMN)), (at - from) / ROW, 1, 1);
    v128.store(at, left, TIME_LEFT);
    left = sub(left, f32x4.pmin(v128.load(at, AGES), cutOff));
  }
  return 0;
}

/** Returns false if a trial has more rows than fit. */
export function sampleLoads(): bool {
  const rigSize = wholeSetting(Setting.rigSize);
  const stopAt = wholeSetting(Setting.stopAt);
  const loads = wholeSetting(Setting.loads);
  const loadRows = stopAt * ROW;
  let drawn = 0;
  selectStream(0);
  restart();
  for (let next = wholeSetting(Setting.usualLoads); drawn < loads && v128.any_true(mayStart()); next += FEW_LOADS) {
    next = min(next, loads);
    if (next * stopAt > MOST_ROWS) return false;
    drawLoads(drawn * loadRows, next * loadRows, drawn, rigSize, stopAt);
    schedule(drawn * loadRows, next * loadRows, loadRows);
    drawn = next;
  }
  let end = drawn * loadRows;
  const allStarted = drawn < loads ? all(0) : f32x4.gt(v128.load(end - ROW, TIME_LEFT), all(0));
  setResult(Result.finished, oneWhere(v128.and(allStarted, endSchedule())));
  setResult(Result.units, all(0));
  censor(0, end, rigSize, stopAt, setting(Setting.censorTime), setting(Setting.censorZ));
  const slotsEnd = wholeSetting(Setting.standbySlots) * ROW;
  if (slotsEnd > 0) {
    openSlots(end, slotsEnd);
    end = runStandbys(end, slotsEnd);
  }
  endCell(0, end);
  return end > 0;
}
