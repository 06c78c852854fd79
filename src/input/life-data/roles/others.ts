import { CLEAR, PLAIN } from "../heading";
import { sizeOf } from "../quantities";
import { cellAt, type HeadedColumn, titleOf } from "../table";
import { plainStatus } from "../words/status-words";
import { knownUnit } from "../words/units";
import type { Casting } from "./casting";

// The columns that are left once the times, the status and the count are known. Each gets a role and a reason, and
// those that could change the answer get a doubt.

/** A fit here starts every unit at age 0, which is too hopeful for units that were picked because they had survived. */
function castEntryAge(casting: Casting, column: HeadedColumn): boolean {
  const { table } = casting;
  const { isNumbers, isNumbering, couldBeDates } = casting.contents(column);
  if (!["entry", "start"].includes(column.suggests) || !isNumbers || (isNumbering && column.name === "entry"))
    return false;
  const times = casting.withRole("time", "running times", "end");
  const isBelow = table.rows.every((row) => (sizeOf(cellAt(table, row, column)) ?? 0) <= casting.timeIn(row, times));
  const isNamed = column.strength === (column.suggests === "entry" ? CLEAR : PLAIN);
  if (!isBelow && (couldBeDates || !isNamed)) return false;
  casting.giveInDoubt(column, "ignored", {
    problem: `${titleOf(column)} looks like an age at entry, which the time alone does not allow for`,
    reading: "it was ignored, so life may look too long",
    remedy: "give the difference as the Time if both are readings of a meter, or leave it out if it means nothing",
    ifWrong:
      "give the two the roles of a start and an end reading, or keep only the specimens that were watched from new",
    isClear: column.name === "start time",
  });
  return true;
}

function castSecondStatus(casting: Casting, column: HeadedColumn): boolean {
  const { values, kinds, filled } = casting.contents(column);
  const hasStatus = casting.withRole("status", "mode").length > 0;
  const isWorded = column.suggests !== "remark" && filled > 0 && [...values.keys()].every(plainStatus);
  const namesSurvivors = filled > 0 && (column.topics.has("unfailed") || column.topics.has("censored"));
  // One word in every row, such as "Calibration: OK", contradicts no status.
  if (!(isWorded || namesSurvivors) || (hasStatus && kinds === 1)) return false;
  casting.giveInDoubt(column, column.suggests === "group" && values.size > 1 ? "group" : "ignored", {
    problem: `${titleOf(column)} looks like a status`,
    reading: hasStatus ? "it was ignored, since another column gives the status" : "it was not read as one",
    remedy: 'head the right column "Status"',
    isClear: hasStatus || isWorded,
  });
  return true;
}

function castTimeUnits(casting: Casting, column: HeadedColumn): boolean {
  const values = [...casting.contents(column).values.keys()];
  const units = new Set(values.map((value) => (typeof value === "string" ? knownUnit(value) : undefined)));
  const isAboutUnits = /^(time )?(units?|uom|einheit|unité|unidad|单位|単位)$/.test(column.name);
  if (!isAboutUnits || units.size < 2 || units.has(undefined)) return false;
  casting.giveInDoubt(column, "ignored", {
    problem: `${titleOf(column)} gives the times in different units (${[...units].join(", ")})`,
    reading: "nothing was converted",
    remedy: "give every time in one unit",
    ifWrong: "give every time in one unit",
  });
  return true;
}

function castValidity(casting: Casting, column: HeadedColumn): boolean {
  const { kinds, hasManyValues } = casting.contents(column);
  if (!column.topics.has("validity") || kinds < 2 || hasManyValues) return false;
  casting.giveInDoubt(column, "ignored", {
    problem: `${titleOf(column)} seems to say which rows count`,
    reading: "every row was read",
    remedy: "select only the rows that count, and leave that column out",
    ifWrong: "keep only the rows with one of its values",
  });
  return true;
}

/** The second of two blocks that stand side by side, once the user has chosen the first. */
function castTwin(casting: Casting, column: HeadedColumn): boolean {
  const isTwin = column.heading !== "" && casting.timeColumns.some(({ heading }) => heading === column.heading);
  if (!isTwin || casting.contents(column).filled === 0) return false;
  casting.giveInDoubt(column, "ignored", {
    problem: `column ${column.index + 1} is headed ${titleOf(column)} too`,
    reading: "its specimens were left out",
    remedy: "put one block under the other",
    ifWrong: "put one block under the other",
  });
  return true;
}

/** With no status every unit is a failure, which a remark or a number beside the count may belie. */
function castUntold(casting: Casting, column: HeadedColumn): boolean {
  const { table } = casting;
  const { filled, isNumbers, isWholeNumbers, kinds } = casting.contents(column);
  const [count] = casting.withRole("count");
  const at = (row: number, each: HeadedColumn): number => sizeOf(cellAt(table, row, each)) ?? 0;
  const isPartOfCount =
    count &&
    isWholeNumbers &&
    column.suggests === "nothing" &&
    table.rows.every((row) => at(row, column) < at(row, count));
  const isRemark = column.suggests === "remark" && filled > 0 && !isNumbers && kinds > 1;
  if (!isPartOfCount && !isRemark) return false;
  casting.giveInDoubt(column, "ignored", {
    problem: `there is no status, and ${titleOf(column)} may say ${isRemark ? "which specimens" : "how many"} failed`,
    reading: "every specimen was read as a failure",
    remedy: "add a Status column of F and S",
    isClear: isRemark,
  });
  return true;
}

function castByKind(casting: Casting, column: HeadedColumn): void {
  const { filled, isNumbers, isLevels, isDateText, isNumbering, values, numbers } = casting.contents(column);
  const { suggests, strength } = column;
  if (suggests === "stress" && (strength === PLAIN || (isNumbers && (strength === CLEAR || isLevels)))) {
    return casting.give(column, "stress", "its heading names a stress");
  }
  if (filled === 0) return casting.give(column, "ignored", "it is empty");
  if (isDateText || suggests === "date") return casting.give(column, "ignored", "it holds dates");
  if (suggests === "other time" || suggests === "time")
    return casting.give(column, "ignored", "it is some other figure than the life");
  if (suggests === "remark") return casting.give(column, "ignored", "it holds remarks");
  // Numbers that hardly differ, such as diameters, are measurements and not groups.
  const isScatter =
    isNumbers &&
    suggests !== "group" &&
    !numbers.every(Number.isInteger) &&
    Math.max(...numbers) < 1.2 * Math.min(...numbers);
  if ((isLevels && !isScatter) || (suggests === "group" && values.size > 1 && values.size < filled)) {
    return casting.give(column, "group", "it sorts the specimens into groups");
  }
  const reason =
    values.size === 1
      ? "it has only one value"
      : isNumbering || suggests === "id"
        ? "it labels the specimens"
        : "neither its heading nor its contents suit a role";
  casting.give(column, "ignored", reason);
}

export function castOthers(casting: Casting, isGivenByTimes: boolean): void {
  const isUntold = !isGivenByTimes && casting.withRole("status", "mode").length === 0;
  const checks = [
    castTwin,
    castEntryAge,
    castValidity,
    castSecondStatus,
    castTimeUnits,
    ...(isUntold ? [castUntold] : []),
  ];
  for (const column of casting.free()) if (!checks.some((cast) => cast(casting, column))) castByKind(casting, column);
}
