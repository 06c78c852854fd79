import { LifePlanError } from "../core/errors";
import { LabClock } from "../core/lab/clock";
import { clockTimeOf, dateAt, END_OF_DATES } from "../core/lab/dates";
import type { Lab } from "../core/lab/lab";
import { datedLab } from "../input/arguments/lab";
import { dateArgument } from "../input/lab/date";
import { nonNegative } from "../input/readers";
import { worksheetFunction } from "./wrapper/definition";

/** The cells of a grid share one lab, and so one clock. */
const clocks = new WeakMap<Lab, LabClock>();

function clockOf(lab: Lab): LabClock {
  const clock = clocks.get(lab) ?? new LabClock(lab);
  clocks.set(lab, clock);
  return clock;
}

const WEEKDAY_LAB = [
  ["Rate", 18000],
  ["Staffed", "Mon-Fri 08:00-17:00"],
  ["Unattended", false],
  ["Start", "2027-01-04 08:00"],
];

const labDate = worksheetFunction({
  name: "LAB_DATE",
  help: "Date and time at which a rig in your lab, never stopped for a change, has run a given number of life units.",
  details:
    "The earliest such moment, as an Excel serial number: format the cell as a date and time. [The lab](lab.md) has the settings.",
  args: [nonNegative("runningTime", "The life units to run, such as hours or cycles."), datedLab],
  returns: "value",
  example: {
    says: "When a million cycles at 5 Hz are done, if the rig runs only on weekdays from 08:00 to 17:00.",
    args: [1_000_000, WEEKDAY_LAB],
    expect: 46399.398148,
    within: 1e-10,
    source: "closed form: six days of 9 hours and 1 h 33 min, to Tuesday 12 January at 09:33",
  },
  run({ runningTime, lab }) {
    const date = dateAt(lab, clockOf(lab).runEnd(0, runningTime));
    if (date < END_OF_DATES) return date;
    const remedy = "use a shorter time, or check that the lab's Rate is the life units in one hour";
    throw new LifePlanError("runningTime", "the run would pass the year 9999", remedy);
  },
});

const labTime = worksheetFunction({
  name: "LAB_TIME",
  help: "Life units that a rig in your lab, never stopped for a change, has run by a date.",
  details: "0 before the lab's `Start`. A date with no time of day means the midnight that begins it.",
  args: [dateArgument("date", 'An Excel date, or text such as "2027-01-04 17:00".'), datedLab],
  returns: "value",
  example: {
    says: "The cycles at 5 Hz by noon on the second Monday, if the rig runs only on weekdays from 08:00 to 17:00.",
    args: ["2027-01-11 12:00", WEEKDAY_LAB],
    expect: 882_000,
    source: "closed form: (5 × 9 + 4) hours × 18,000",
  },
  run: ({ date, lab }) => clockOf(lab).ageBetween(0, clockTimeOf(lab, date)),
});

export const labDateFunctions = [labDate, labTime];
