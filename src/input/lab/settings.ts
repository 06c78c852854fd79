import { LifePlanError } from "../../core/errors";
import { toWholeSecond } from "../../core/lab/dates";
import type { Shift } from "../../core/lab/lab";
import type { ValueArgument } from "../argument";
import { deadline } from "../arguments/common";
import { type Cell, quoteCell } from "../cells";
import { flag, nonNegative, positive, valueArgument } from "../readers";
import { dateArgument, isLikeADate, readDate } from "./date";
import { readShifts, SHIFTS_EXPECT } from "./shifts";

// Each setting of a lab is an argument of its own, so that a form can offer it as a field, under any name.

export const rate = positive("rate", "Life units in one running hour: 18000 for cycles at 5 Hz.");

export const changeover = nonNegative("changeover", "Staffed hours to reload a rig.");

export const staffed: ValueArgument<"staffed", Shift[]> = valueArgument(
  "staffed",
  'When specimens can be changed, such as "Mon-Fri 08:00-17:00", or "always".',
  SHIFTS_EXPECT,
  readShifts,
);

export const unattended = flag("unattended", "Whether rigs keep running outside staffed hours.");

/** Excel holds a time of day alone as a fraction below 1, which would put the test in 1899. */
function readDay(cell: Cell, name: string): number {
  const date = toWholeSecond(readDate(cell, name));
  if (date >= 1) return date;
  throw new LifePlanError(name, `${quoteCell(cell)} is a time with no day`, "add the day, as in 2027-01-04 08:00");
}

export const start: ValueArgument<"start", number> = {
  ...dateArgument("start", "The date and time at which the test starts. A date alone means midnight."),
  parse: readDay,
};

/** A date, and then another or the end of one: "2027-03-26 to 2027-03-29", "2027-03-26-29". */
const SEVERAL_DAYS = /\d{4}-\d\d-\d\d\s*(?:[-–—/,;&]|\.\.|to|until|through|and|\s(?=\d{4}-))\s*\d/i;

export const holiday: ValueArgument<"holiday", number> = {
  ...dateArgument("holiday", "A date with no staff, from midnight to midnight."),
  parse(cell, name) {
    if (!SEVERAL_DAYS.test(String(cell))) return Math.floor(readDay(cell, name));
    throw new LifePlanError(name, `${quoteCell(cell)} is more than one day`, "give one row for each day");
  },
};

/** The deadline of a worksheet function that takes a lab. Only a study takes a date there. */
export const deadlineInHours: typeof deadline = {
  ...deadline,
  parse(cell, name) {
    if (!isLikeADate(cell)) return deadline.parse(cell, name);
    const remedy = "give clock hours from the lab's Start, which are 24 × (the date − Start)";
    throw new LifePlanError(name, `${quoteCell(cell)} is a date`, remedy);
  },
};
