import { LifePlanError } from "../../core/errors";
import { capitalised, setTime } from "../../report/format";
import type { Calendar } from "./calendar";
import type { TrackValues } from "./fields";
import { ageOf, oldestOf } from "./progress";
import { type Results, rowsOf } from "./results";

/** Warns of times that the rigs cannot have run since the start date, and refuses to pass a test that has any. */
export function checkTimesPossible(
  { values, results, calendar }: { values: TrackValues; results: Results; calendar: Calendar },
  isPass: boolean,
): string[] {
  const tooOld = results.data.entries.filter((entry) => ageOf(entry) > calendar.oldestPossible);
  if (tooOld.length === 0) return [];
  const time = `${tooOld.length > 1 ? "have up to" : "has"} ${setTime(oldestOf(tooOld), values.timeUnit)}`;
  const problem = `${rowsOf(tooOld)} ${time}, which is more than the rigs can have run since the start date`;
  const remedy = "correct the time, today's date, or the start date under “Your lab”";
  if (isPass) throw new LifePlanError("data", `${problem}, so no pass can be given`, remedy);
  return [`${capitalised(problem)}. ${capitalised(remedy)}.`];
}
