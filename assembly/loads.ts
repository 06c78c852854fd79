// AssemblyScript. Loads on rigs. A single unit is a load of one.

import { MOST_ROWS, Result, Setting } from "../src/core/simulation/kernel/layout";
import { inFourLanes, setResult, setting, wholeSetting } from "./batch";
import { censor, endAt, endWithinTimeLeft, leaveUncensored } from "./censor";
import { selectStream } from "./draws";
import { add, all, oneWhere, ROW } from "./lanes";
import { drawGroups, drawUnits } from "./lives";
import { endCell } from "./sample";
import { endOfLoadsInTime, endSchedule, findTimesLeft, hasStarted, mayStart, restart, schedule } from "./schedule";
import { addStandbys } from "./standbys";

/** Where it is not known how many loads will start, they are drawn this many at a time. */
const FEW_LOADS = 4;

/** Gives the units that started. */
function censorLoads(end: i32, rigSize: i32, loadRows: i32): v128 {
  const censorZ = inFourLanes(Setting.censorZ);
  const inTimeEnd = endOfLoadsInTime(end, loadRows);
  const from = setting(Setting.censorTime) < Infinity ? 0 : inTimeEnd;
  if (from > 0) leaveUncensored(from, rigSize, loadRows);
  else endAt(censorZ, 0, inTimeEnd, loadRows);
  const uncensored = all((from / loadRows) * rigSize);
  if (from === end) return uncensored;
  findTimesLeft(inTimeEnd, end, loadRows);
  endWithinTimeLeft(censorZ, inTimeEnd, end, loadRows);
  return add(uncensored, censor(from, end, rigSize, loadRows));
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
    if (rigSize === 1) drawUnits(drawn * ROW, next * ROW, drawn);
    else drawGroups(drawn * loadRows, next * loadRows, loadRows);
    schedule(drawn * loadRows, next * loadRows, loadRows);
    drawn = next;
  }
  let end = drawn * loadRows;
  const allStarted = drawn < loads ? all(0) : hasStarted(end - ROW);
  setResult(Result.finished, oneWhere(v128.and(allStarted, endSchedule())));
  setResult(Result.units, censorLoads(end, rigSize, loadRows));
  if (wholeSetting(Setting.standbySlots) > 0) end = addStandbys(end);
  endCell(0, end);
  return end > 0;
}
