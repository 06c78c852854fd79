// AssemblyScript. Standbys. Slot j of a rig is open from each of its groups' failure j to the group's end.

import { MOST_ROWS, Result, Setting } from "../src/core/simulation/kernel/layout";
import { inFourLanes, result, setResult, setting, wholeSetting } from "./batch";
import { censor, endWithinTimeLeft } from "./censor";
import { selectStream } from "./draws";
import { add, all, choose, gather, ROW, scatter, sub } from "./lanes";
import { ageAt, drawUnits } from "./lives";
import { AGES, COLUMN, TIME_LEFT, Z } from "./sample";
import { rigAt } from "./schedule";

/** They are drawn this many at a time. */
const FEW_STANDBYS = 8;
/** How long each slot of each rig is open in all, and then a row of 0. */
const SLOT_TIMES = memory.data((MOST_ROWS + 1) * ROW, 16);

/** Gives where the slots end. */
function openSlots(groupsEnd: i32): i32 {
  const rigRows = wholeSetting(Setting.standbySlots) * ROW;
  const slotsEnd = wholeSetting(Setting.rigs) * rigRows;
  // A slot is open for a moment even if two failures round to the same age.
  for (let slot = 0; slot < slotsEnd; slot += ROW) v128.store(slot, all(1e-30), SLOT_TIMES);
  v128.store(slotsEnd, all(0), SLOT_TIMES);
  for (let first = 0; first < groupsEnd; first += rigRows + ROW) {
    const last = first + rigRows;
    const rig = i32x4.mul(rigAt(last), i32x4.splat(rigRows));
    for (let slot = 0; slot < rigRows; slot += ROW) {
      const open = f32x4.abs(sub(v128.load(last, AGES), ageAt(v128.load(first + slot, Z))));
      scatter(SLOT_TIMES + slot, rig, add(gather(SLOT_TIMES + slot, rig), open));
    }
  }
  return slotsEnd;
}

/** Fills the slots with one standby after another, each trial at its own pace. Gives where their rows end, or 0. */
export function addStandbys(from: i32): i32 {
  const slotsEnd = i32x4.splat(openSlots(from));
  const cutOff = all(setting(Setting.cutOffTime) / setting(Setting.scale));
  let left = all(0);
  let nextSlot = i32x4.splat(0);
  selectStream(wholeSetting(Setting.standbyStream));
  for (let at = from, drawn = from; at < COLUMN; at += ROW) {
    const isFull = f32x4.le(left, all(0));
    left = choose(isFull, gather(SLOT_TIMES, nextSlot), left);
    nextSlot = i32x4.min_s(i32x4.add(nextSlot, v128.and(isFull, i32x4.splat(ROW))), slotsEnd);
    if (!v128.any_true(f32x4.gt(left, all(0)))) {
      endWithinTimeLeft(inFourLanes(Setting.cutOffZ), from, at, ROW);
      setResult(Result.units, add(result(Result.units), censor(from, at, 1, ROW)));
      return at;
    }
    if (at === drawn) drawUnits(at, (drawn = min(at + FEW_STANDBYS * ROW, COLUMN)), (at - from) / ROW);
    v128.store(at, left, TIME_LEFT);
    left = sub(left, f32x4.pmin(v128.load(at, AGES), cutOff));
  }
  return 0;
}
