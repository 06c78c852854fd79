// AssemblyScript. GroupSampler for a Weibull life, with a trial in each lane.

import { FINISHED, KEYS, LENGTHS, STANDBY_KEYS, UNITS } from "./batch";
import { fit } from "./fit";
import { readyAfter } from "./lab";
import { add, both, mul, sub } from "./math";
import { FREE_AT, freeAllStands, occupyFirstStand } from "./queue";
import { CHUNK, drawLives, drawUniforms, oneWhere, recordRunouts, recordUnit, takeLogs, timeAt } from "./sample";
import { FAILED, HAZARDS, MOST_ROWS, ROW, TIMES, WEIGHTS, Z } from "./sample";

/** One over the units still running. */
const GAP_FACTORS = memory.data(MOST_ROWS * ROW, 16);
/** Each row's draw number, twice over. */
const INDICES = memory.data(MOST_ROWS * 8, 16);
const SLOT_TIMES = memory.data(MOST_ROWS * ROW, 16);

function layOutRows(groups: i32, stands: i32, failures: i32): void {
  for (let row = 0; row < groups * failures; row++) {
    const failure = row % failures;
    v128.store(row * ROW, both(1), FAILED);
    v128.store(row * ROW, both(failure === failures - 1 ? stands - failure : 1), WEIGHTS);
    v128.store(row * ROW, both(1 / f64(stands - failure)), GAP_FACTORS);
    v128.store64_lane(row * 8, i32x4.splat((row / failures) * stands + failure), 0, INDICES);
  }
}

function drawFailures(keys: v128, end: i32, groupSize: i32): void {
  for (let at = 0; at < end; at += 2 * ROW) inline.always(drawUniforms(at, keys, v128.load(at >> 1, INDICES)));
  takeLogs(Z, Z, 0, end);
  for (let at = 0; at < end;) {
    let total = both(0);
    for (const groupEnd = at + groupSize; at < groupEnd; at += ROW) {
      total = sub(total, mul(v128.load(at, Z), v128.load(at, GAP_FACTORS)));
      v128.store(at, total, HAZARDS);
    }
  }
  takeLogs(HAZARDS, Z, 0, end);
}

/** Returns the length of the test, and adds up how long each standby slot runs. */
function runGroups(end: i32, groupSize: i32, slotsEnd: i32): v128 {
  for (let slot = 0; slot < slotsEnd; slot += ROW) v128.store(slot, both(0), SLOT_TIMES);
  let length = both(0);
  for (let first = 0; first < end; first += groupSize) {
    const duration = inline.always(timeAt(v128.load(first + groupSize - ROW, Z)));
    for (let slot = 0; slot < slotsEnd; slot += ROW) {
      const open = sub(duration, inline.always(timeAt(v128.load(first + slot, Z))));
      v128.store(slot, add(v128.load(slot, SLOT_TIMES), open), SLOT_TIMES);
    }
    length = add(first === 0 ? length : inline.always(readyAfter(length)), duration);
  }
  return length;
}

/** The same on several rigs, which have no standbys here. */
function runGroupsOnRigs(end: i32, groupSize: i32, rigs: i32): v128 {
  freeAllStands(rigs);
  let length = both(0);
  for (let first = 0; first < end; first += groupSize) {
    const stop = add(v128.load(0, FREE_AT), inline.always(timeAt(v128.load(first + groupSize - ROW, Z))));
    occupyFirstStand(rigs, inline.always(readyAfter(stop)));
    length = f64x2.pmax(length, stop);
  }
  return length;
}

/** Adds the standbys' rows from `from`, and returns where they end: 0 if they do not fit. */
function runStandbys(pair: i32, from: i32, slotsEnd: i32, cutOff: f64, cutOffZ: f64, cutOffHazard: f64): i32 {
  let left = both(0);
  let runouts = both(0);
  // Each lane works through the slots at its own pace.
  let firstLane = 0;
  let secondLane = 0;
  for (let at = from; at < MOST_ROWS * ROW; at += ROW) {
    for (; firstLane < slotsEnd && f64x2.extract_lane(left, 0) <= 0; firstLane += ROW) {
      left = v128.load64_lane(firstLane, left, 0, SLOT_TIMES);
    }
    for (; secondLane < slotsEnd && f64x2.extract_lane(left, 1) <= 0; secondLane += ROW) {
      left = v128.load64_lane(secondLane + 8, left, 1, SLOT_TIMES);
    }
    const started = f64x2.gt(left, both(0));
    if (!v128.any_true(started)) {
      recordRunouts(at, runouts, cutOffZ, cutOffHazard);
      return at + ROW;
    }
    if (((at - from) & (CHUNK - 1)) === 0) drawLives(at, v128.load(pair, STANDBY_KEYS), (at - from) >> 4);
    const time = v128.load(at, TIMES);
    const limit = f64x2.pmin(both(cutOff), left);
    const failed = f64x2.lt(time, limit);
    const unfailed = v128.andnot(started, failed);
    const ranOut = v128.and(unfailed, f64x2.le(both(cutOff), left));
    inline.always(recordUnit(at, failed, v128.andnot(unfailed, ranOut), left));
    v128.store(pair, add(v128.load(pair, UNITS), oneWhere(started)), UNITS);
    runouts = add(runouts, oneWhere(ranOut));
    left = sub(left, f64x2.pmin(time, limit));
  }
  return 0;
}

/** `slots` is 0 with no standbys. Returns false if a trial has more rows than fit. */
export function runSuddenDeath(
  trials: i32,
  cutOff: f64,
  cutOffZ: f64,
  cutOffHazard: f64,
  groups: i32,
  stands: i32,
  failures: i32,
  slots: i32,
  rigs: i32,
): bool {
  if (groups * failures > MOST_ROWS) return false;
  layOutRows(groups, stands, failures);
  const groupSize = failures * ROW;
  for (let pair = 0; pair < trials * 8; pair += 16) {
    let end = groups * groupSize;
    drawFailures(v128.load(pair, KEYS), end, groupSize);
    v128.store(
      pair,
      rigs > 1 ? runGroupsOnRigs(end, groupSize, rigs) : runGroups(end, groupSize, slots * ROW),
      LENGTHS,
    );
    v128.store(pair, both(1), FINISHED);
    v128.store(pair, both(groups * stands), UNITS);
    if (slots > 0) end = runStandbys(pair, end, slots * ROW, cutOff, cutOffZ, cutOffHazard);
    if (end === 0) return false;
    fit(end, pair);
  }
  return true;
}
