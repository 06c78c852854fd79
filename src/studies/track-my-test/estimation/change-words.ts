import { confidenceOfTwoLooks } from "../../../core/running/estimation/second-look";
import type { Option } from "../../../core/running/estimation/options";
import { countUnits, hasFailed } from "../../../core/fitting/observation";
import { counted, listed, percent, setTime } from "../../../report/format";
import { ordinal } from "../../shared/single-stress-plan/words";
import { describeLevels } from "../../shared/stress-table";
import { whenInWords } from "../calendar";
import type { Decided, Tracked } from "./tracked";

export const cellInWords = ({ progress, values }: Tracked, index: number): string =>
  describeLevels(progress.cells[index].levels, values.factors);

/** What to do, as a clause: "add 12 specimens, and stop each group at its third failure". */
export function changeInWords(tracked: Tracked, { kind, change, remainder }: Option): string {
  const { test, calendar, values } = tracked;
  const { extraLoads, stopAt, deadline, inCell = 0 } = change;
  const [cell] = remainder.cells;
  const each = cell.rigSize > 1 ? "each group" : "each specimen";
  const parts: string[] = [];
  if (extraLoads) {
    const added = counted(extraLoads * cell.rigSize, "more specimen");
    if (kind === "refill")
      parts.push(`refill the empty ${cell.rigSize > 1 ? "rig" : "stand"}${extraLoads > 1 ? "s" : ""} with ${added}`);
    else parts.push(test.isAccelerated ? `start ${added} at ${cellInWords(tracked, inCell)}` : `test ${added}`);
  }
  if (stopAt) parts.push(`stop each group at its ${ordinal(stopAt)} failure`);
  if (change.timeMultiple ?? change.censorTime) {
    const times = [...new Set(remainder.cells.map(({ censorTime }) => censorTime))];
    if (times.length > 1) parts.push(`run every cell ${change.timeMultiple} times as long as planned`);
    else if (times[0] === Infinity) parts.push(`run ${each} with no time limit`);
    else parts.push(`run ${each} for up to ${setTime(times[0], values.timeUnit)}`);
  }
  if (deadline !== undefined) {
    const when = whenInWords(calendar, deadline);
    parts.push(
      deadline === test.dueIn
        ? `stop everything at the deadline (${when})`
        : `stop everything ${calendar.dates ? "on " : ""}${when}`,
    );
  }
  return listed(parts);
}

/**
 * The true confidence of a pass, if the test ends with so many failures and not with the plan's. Undefined where there
 * is no required life to pass, or the two hardly differ.
 */
export function confidenceEndingWith({ test, forecast }: Decided, failures: number): number | undefined {
  const { required, confidence } = test.analysis;
  if (required === undefined || !forecast) return undefined;
  const [fewer, more] = [Math.min(failures, forecast.planned.failures), Math.max(failures, forecast.planned.failures)];
  // With a known shape, a test with no failure can pass, and its bound counts one.
  const lowered = confidenceOfTwoLooks(confidence, Math.max(fewer, 1) / more);
  return confidence - lowered > 0.002 ? lowered : undefined;
}

export const failuresSoFar = ({ results }: Tracked): number => countUnits(results.data.entries, hasFailed);

export const loweredInWords = ({ test }: Tracked, lowered: number): string =>
  `lowers the true confidence from ${percent(test.analysis.confidence)} to about ${percent(Number(lowered.toFixed(lowered > 0.98 ? 3 : 2)))}`;
