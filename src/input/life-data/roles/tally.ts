import { CLEAR, PLAIN, unitBeside } from "../heading";
import { sizeOf } from "../quantities";
import { cellAt, type HeadedColumn, isEmpty, TALLY_ROLES, type TallyRole, titleOf } from "../table";
import { lotsOf } from "../tally";
import { type Topic, topicsIn } from "../words/heading-words";
import { plainStatus } from "../words/status-words";
import type { Casting } from "./casting";

// A tally has a row for each look, with the number found failed and often the number tested or not failed. The same
// headings are used for the same units looked at again and for different units, so the numbers must say which.

/** What each role says of the units, to finish the sentence "… was read as". */
const MEANINGS: Readonly<Record<TallyRole, string>> = {
  "number failed": "the new failures in each row",
  "number failed so far": "a running total of failures",
  "number tested": "the specimens of one lot, looked at again and again",
  "number inspected": "different specimens in each row, each looked at once",
  "number not failed": "different specimens in each row, last seen at that time",
  "number remaining": "the specimens of one lot that went on after each look",
  "number withdrawn": "specimens that came off unfailed at that look",
};

function holdsWholeNumbers({ table, contents }: Casting, column: HeadedColumn): boolean {
  const { filled, isWholeNumbers, numbers, sample } = contents(column);
  if (filled > 0) return isWholeNumbers && numbers.length === sample.length;
  return table.rows.some((row) => !isEmpty(cellAt(table, row, column)));
}

const isOfSurvivors = ({ topics, name }: HeadedColumn): boolean =>
  topics.has("unfailed") || topics.has("censored") || /remain|\bleft\b/.test(name);

const ABOUT_FAILURES: readonly Topic[] = ["failed", "number", "count", "specimens", "detail", "plain"];

/** "Rejects" or "No. failed", but not "Failure position (mm)" or the frequency "f (Hz)". */
const countsFailures = ({ topics, heading, unit }: HeadedColumn): boolean =>
  topics.has("failed") &&
  ([...topics].every((topic) => ABOUT_FAILURES.includes(topic)) || /^(new|additional) \S+$/i.test(heading)) &&
  topicsIn(unitBeside(heading, unit)).every((topic) => ABOUT_FAILURES.includes(topic));

/** "Failure no." may run 1, 2, 3… */
const numbersFailures = ({ contents }: Casting, column: HeadedColumn): boolean =>
  column.topics.has("number") && contents(column).isRowNumbers && contents(column).filled > 2;

const isOfTested = ({ topics, name }: HeadedColumn): boolean => topics.has("tested") || /^(sample size|ss)$/.test(name);

const isOfWithdrawn = ({ name }: HeadedColumn): boolean => /\b(withdraw\w*|removed|removals|pulled)\b/.test(name);

function roleOfTotal(casting: Casting, total: HeadedColumn, failed: HeadedColumn, isCumulative: boolean): TallyRole {
  const { table } = casting;
  const at = (row: number, column: HeadedColumn): number => sizeOf(cellAt(table, row, column)) ?? 0;
  const lots = lotsOf(table, casting.columns, (row) => casting.timeIn(row, casting.timeColumns));
  const steps = lots.flatMap((rows) => rows.slice(1).map((row, index) => [rows[index], row]));
  if (!isOfSurvivors(total)) {
    const isFollowed = ([before, row]: number[]): boolean =>
      at(row, total) <= at(before, total) - (isCumulative ? 0 : at(before, failed));
    const isLotSize = steps.every(([before, row]) => at(row, total) === at(before, total));
    return isLotSize || steps.every(isFollowed) ? "number tested" : "number inspected";
  }
  const newFailures = ([before, row]: number[]): number => at(row, failed) - (isCumulative ? at(before, failed) : 0);
  const addsUp =
    steps.length > 0 && steps.every((step) => at(step[1], total) === at(step[0], total) - newFailures(step));
  return addsUp || /remain|\bleft\b/.test(total.name) ? "number remaining" : "number not failed";
}

/** A column of statuses rules a tally out, since its rows then are all of one kind. */
const hasStatus = (casting: Casting): boolean =>
  casting.withRole("status").length > 0 ||
  casting.free().some((column) => {
    const contents = casting.contents(column);
    const isNamed = column.suggests === "status" && column.strength === PLAIN && column.topics.has("status");
    return (isNamed && contents.filled > 0) || (column.suggests !== "group" && contents.shareOf(plainStatus) > 0.5);
  });

export function castTally(casting: Casting): void {
  const [chosenFailed] = casting.withRole("number failed", "number failed so far");
  if (!chosenFailed && (casting.withRole("time", "end").length === 0 || hasStatus(casting))) return;
  const counts = casting
    .free("status", "count", "nothing", "id", "other time")
    .filter((each) => holdsWholeNumbers(casting, each));
  const failures = counts.filter((column) => countsFailures(column) && !numbersFailures(casting, column));
  const failed = chosenFailed ?? (failures.length === 1 ? failures[0] : undefined);
  if (!failed) return;
  const hasTotal = casting.withRole(...TALLY_ROLES).some((column) => column !== failed);
  const totals = counts.filter((column) => column !== failed && !hasTotal && casting.contents(column).filled > 0);
  const plainTotal =
    totals.find(isOfTested) ?? totals.find((column) => isOfSurvivors(column) && !casting.contents(column).isBits);
  const total =
    plainTotal ?? totals.find((column) => column.suggests === "count" && !casting.contents(column).isRowNumbers);
  // 1s and 0s under "Failed" are a status, even beside a count; and "Number failed" alone is a count.
  const { isBits, filled, hasGaps } = casting.contents(failed);
  const isFlag = (isBits || filled === 0) && !plainTotal && failed.suggests !== "count";
  const isCount = !total && !hasTotal && !hasGaps && failed.suggests === "count" && failed.strength >= CLEAR;
  if (!chosenFailed && (isFlag || isCount)) return;

  const isCumulative = chosenFailed
    ? casting.withRole("number failed so far").length > 0
    : /\b(cum|cumul\w*|so far|to date|kumul\w*|acumul\w*)\b|累/.test(failed.heading.toLowerCase());
  const guesses: [HeadedColumn, TallyRole][] = [];
  if (!chosenFailed) guesses.push([failed, isCumulative ? "number failed so far" : "number failed"]);
  if (total) guesses.push([total, roleOfTotal(casting, total, failed, isCumulative)]);
  const withdrawn = totals.find((column) => column !== total && isOfWithdrawn(column));
  if (withdrawn && guesses.some(([, role]) => role === "number tested")) guesses.push([withdrawn, "number withdrawn"]);
  for (const [column, role] of guesses) casting.give(column, role, `it seems to hold ${MEANINGS[role]}`);
  if (guesses.length === 0) return;
  const readings = guesses.map(([column, role]) => `${titleOf(column)} was read as ${MEANINGS[role]}`);
  casting.table.doubts.push({
    problem: `${[failed, ...(total ? [total] : [])].map(titleOf).join(" with ")} seems to be a tally, and not a status`,
    reading: `${readings.join(", and ")}${total || hasTotal ? "" : ", with no survivors"}`,
    remedy: "use the study Fit life data, or give each time a row of F and a row of S, each with its Count",
    isOfRoles: true,
  });
}
