// AssemblyScript. UnitSampler for a Weibull life, with a trial in each lane.

import { FINISHED, KEYS, LENGTHS, UNITS } from "./batch";
import { fit } from "./fit";
import { readyAfter } from "./lab";
import { add, both, sub } from "./math";
import { CHUNK, drawLives, MOST_ROWS, oneWhere, recordRunouts, recordUnit, ROW, TIMES, Z } from "./sample";

/** With more, a heap is quicker than this sorted list. */
export const MOST_STANDS = 64;
/** When each stand is free, in rising order, and then Infinity. */
export const FREE_AT = memory.data((MOST_STANDS + 1) * ROW, 16);

export function freeAllStands(stands: i32): void {
  for (let stand = 0; stand <= stands; stand++) v128.store(stand * ROW, both(stand < stands ? 0 : Infinity), FREE_AT);
}

/** Drops the earliest time and inserts `end`, with no branch to mispredict. */
export function occupyFirstStand(stands: i32, end: v128): void {
  for (let at = 0; at < stands * ROW; at += ROW) {
    v128.store(at, f64x2.pmin(f64x2.pmax(v128.load(at, FREE_AT), end), v128.load(at + ROW, FREE_AT)), FREE_AT);
  }
}

/** Returns false if a trial has more rows than fit. */
export function runQueue(
  trials: i32,
  censorTime: f64,
  censorZ: f64,
  censorHazard: f64,
  maxUnits: i32,
  stands: i32,
  deadline: f64,
  lastStart: f64,
  lastEnd: f64,
): bool {
  for (let pair = 0; pair < trials * 8; pair += 16) {
    freeAllStands(stands);
    let units = both(0);
    let runouts = both(0);
    let length = both(0);
    let at = 0;
    for (; at < maxUnits * ROW; at += ROW) {
      const start = v128.load(0, FREE_AT);
      const started = f64x2.lt(start, both(lastStart));
      if (!v128.any_true(started)) break;
      if (at === MOST_ROWS * ROW) return false;
      if ((at & (CHUNK - 1)) === 0) drawLives(at, v128.load(pair, KEYS), at >> 4);
      const left = sub(both(deadline), start);
      const time = v128.load(at, TIMES);
      const wouldFail = f64x2.lt(v128.load(at, Z), both(censorZ));
      const failed = v128.and(started, v128.and(wouldFail, f64x2.lt(time, left)));
      const unfailed = v128.andnot(started, failed);
      const ranOut = v128.and(unfailed, f64x2.le(both(censorTime), left));
      // Past the deadline a stand takes no more units, so its end needs no cutting.
      const end = add(start, v128.bitselect(time, both(censorTime), wouldFail));
      occupyFirstStand(stands, inline.always(readyAfter(end)));
      inline.always(recordUnit(at, failed, v128.andnot(unfailed, ranOut), left));
      units = add(units, oneWhere(started));
      runouts = add(runouts, oneWhere(ranOut));
      length = f64x2.pmax(length, end);
    }
    recordRunouts(at, runouts, censorZ, censorHazard);
    v128.store(pair, units, UNITS);
    const finished = v128.and(f64x2.eq(units, both(maxUnits)), f64x2.le(length, both(lastEnd)));
    v128.store(pair, oneWhere(finished), FINISHED);
    v128.store(pair, v128.bitselect(length, both(deadline), f64x2.lt(length, both(lastStart))), LENGTHS);
    fit(at + ROW, pair);
  }
  return true;
}
