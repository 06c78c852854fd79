import { dayInWords } from "../../../core/lab/dates";
import type { Lab } from "../../../core/lab/lab";
import { shiftsText } from "../../../input/lab/shifts";
import { counted, inWords } from "../../../report/format";
import type { LabValues } from "./fields";
import { impliedRate } from "./your-lab";

/** A rate within this share of the time unit's own is that one, rounded. */
const SAME_RATE = 0.01;

/** What in “Your lab” is allowed, but is likely to be a slip or plays no part. */
export function labWarnings(values: LabValues, lab: Lab | undefined): string[] {
  const { staffed, hourlyCost = 0, rigHourlyCost = 0 } = values;
  if (!lab) {
    const unused =
      "“Cost of a rig for a clock hour” is not used, because the test is not on a clock. Enter a changeover, staffed hours or a start date in “Your lab”, or give the cost of a stand instead.";
    return rigHourlyCost > 0 ? [unused] : [];
  }
  const unused =
    "The cost of a stand is not used: with a lab, a rig is paid for by the clock. Empty it, and enter “Cost of a rig for a clock hour”.";
  return [
    ...(staffed?.doubts ?? []).map((doubt) => `Check the staffed hours, read as ${shiftsText(lab.shifts)}: ${doubt}`),
    ...aboutRate(lab, values.timeUnit),
    ...aboutHolidays(lab),
    ...(hourlyCost > 0 ? [unused] : []),
  ];
}

function aboutRate({ rate }: Lab, timeUnit: string): string[] {
  const implied = impliedRate(timeUnit);
  if (implied === undefined || Math.abs(rate / implied - 1) < SAME_RATE) return [];
  return [
    `Life is in ${timeUnit}, yet “Life run in one hour” is ${inWords(rate, "precise")}, so every length and date takes specimens to age at ${inWords(rate / implied)} times the pace of the clock. Unless they do, empty it or change the time unit.`,
  ];
}

function aboutHolidays({ start = 0, holidays }: Lab): string[] {
  const past = holidays.filter((day) => day + 1 <= start);
  if (past.length === 0) return [];
  const which =
    past.length === 1
      ? `The holiday on ${dayInWords(past[0])} is`
      : `${counted(past.length, "holiday")}, from ${dayInWords(past[0])} on, are`;
  return [`${which} before the start on ${dayInWords(start)}, and so of no effect. Check the year.`];
}
