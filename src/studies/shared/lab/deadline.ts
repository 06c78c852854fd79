import { LifePlanError } from "../../../core/errors";
import { clockTimeOf, dateAt, dateInWords, isoDateText } from "../../../core/lab/dates";
import { isDated, type Lab } from "../../../core/lab/lab";
import type { ValueArgument } from "../../../input/argument";
import { deadline as span } from "../../../input/arguments/common";
import type { Cell } from "../../../input/cells";
import { isLikeADate, readDate } from "../../../input/lab/date";
import { setTime } from "../../../report/format";
import type { Field } from "../../framework/study";
import { hasClock } from "./fields";
import { CLOCK_HOURS, lengthUnit } from "./words";

/** A time from the start of the test, or a date. */
export type Deadline = number | { readonly date: number };

export const deadline: ValueArgument<"deadline", Deadline> = {
  ...span,
  help: "The time by which the whole test must end: in the unit of life or, with a lab, in clock hours from the start or as a date.",
  parse: (cell, name) => (isLikeADate(cell) ? { date: readDate(cell, name) } : span.parse(cell, name)),
};

export const DEADLINE_FIELD = {
  label: "Deadline",
  unit: "time",
  unitFor: (inputs) => (isLikeADate(inputs.deadline) ? "" : hasClock(inputs) ? CLOCK_HOURS : undefined),
} as const satisfies Partial<Field>;

export const DEADLINE_WITH_A_LAB =
  "With “Your lab”, it is clock hours, or a date such as 2027-01-18 17:00 (a date alone means 00:00).";

/** In the unit of the test's length. */
export function timeToDeadline(given: Deadline, lab: Lab | undefined): number {
  if (typeof given === "number") return given;
  if (!lab || !isDated(lab)) {
    throw new LifePlanError(
      "startDate",
      "the deadline is a date, so the start needs one",
      "enter one, such as 2027-01-04",
    );
  }
  const time = clockTimeOf(lab, given.date);
  if (time > 0) return time;
  throw new LifePlanError("deadline", `it is not after the start, ${dateInWords(lab.start)}`, "enter a later date");
}

/** "Mon 18 Jan 2027, 08:00" in a lab with a start date, and otherwise "336 clock hours" or "91 million cycles". */
export const deadlineInWords = (time: number, lab: Lab | undefined, timeUnit: string): string =>
  lab && isDated(lab) ? dateInWords(dateAt(lab, time)) : setTime(time, lengthUnit(lab, timeUnit));

/** Another deadline, as an input in the form that the user chose for theirs. */
export const deadlineInput = (time: number, given: Deadline | undefined, lab: Lab | undefined): Cell =>
  typeof given === "object" && lab && isDated(lab) ? isoDateText(dateAt(lab, time)) : time;
