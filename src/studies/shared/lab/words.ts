import { LabClock } from "../../../core/lab/clock";
import { clockTimeInWords, dateAt, dateInWords, dayInWords, startIntoWeek } from "../../../core/lab/dates";
import { isAlwaysStaffed, isDated, type Lab } from "../../../core/lab/lab";
import { staffedFrom } from "../../../core/lab/staffed-moments";
import type { SimulationSummary, SingleStressPlan } from "../../../core/simulation/job";
import { shiftsText } from "../../../input/lab/shifts";
import { counted, inWords, listed } from "../../../report/format";
import type { KeyFigure } from "../../../report/report";
import { impliedRate, type YourLab } from "./your-lab";

export const CLOCK_HOURS = "clock hours";

export const lengthUnit = (lab: Lab | undefined, timeUnit: string): string => (lab ? CLOCK_HOURS : timeUnit);

/** The share of tests that meet the safe finish. */
const SAFE_SHARE = 0.9;
/** A simulated length is good to a thousandth, so one that is this little past a whole hour is taken to end on it. */
const SLACK = 1e-3;

/** The likely finish and the safe one, in clock hours. Each is rounded up to a whole hour of the day. */
function finishes(lab: Lab, { deadline }: SingleStressPlan, { lengthSpread }: SimulationSummary): number[] {
  const offset = startIntoWeek(lab);
  return [0.5, SAFE_SHARE].map((share) => {
    const { value } = lengthSpread.quantile(share);
    return Math.min(deadline, Math.ceil(offset + value - Math.min(0.5, SLACK * value)) - offset);
  });
}

/** A sentence to follow the answer, with its leading space. Empty where there is no lab. */
export function finishInWords(plan: SingleStressPlan, summary: SimulationSummary): string {
  const { lab } = plan;
  if (!lab) return "";
  const times = finishes(lab, plan, summary);
  const [likely, safe] = times.map((time) => clockTimeInWords(lab, time));
  // A rig stops by itself, but its results wait for the staff.
  const opening = staffedFrom(lab, times[1]);
  const wait = opening > times[1] ? ` (the staff are back ${clockTimeInWords(lab, opening)})` : "";
  return likely === safe
    ? ` The likely finish is ${likely}${wait}, which at least 9 tests in 10 meet.`
    : ` The likely finish is ${likely}; 9 tests in 10 end by ${safe}${wait}.`;
}

/** Takes the place of a key figure of length, in a lab with a start date. */
export function finishFigure(plan: SingleStressPlan, summary: SimulationSummary): KeyFigure | undefined {
  const { lab } = plan;
  if (!lab || !isDated(lab)) return undefined;
  const [likely, safe] = finishes(lab, plan, summary).map((time) => dayInWords(dateAt(lab, time)));
  // A key figure has no room for the weekday.
  return { label: "Likely finish", value: likely.replace(/^\w{3} (?=\d)/, ""), note: `9 tests in 10 end by ${safe}` };
}

/** When the specimens that start first are looked at. A rig stops by itself at the last age, so that look can wait. */
export function lookTimes(lab: Lab, readouts: readonly number[]): number[] {
  const clock = new LabClock(lab);
  const times = readouts.map((age) => clock.runEnd(0, age));
  return times.map((time, look) => (look < times.length - 1 ? time : staffedFrom(lab, time)));
}

/** For a run sheet. */
export function startInstructions(lab: Lab | undefined): string[] {
  if (!lab) return [];
  const changeover = lab.changeover > 0 ? ` Each changeover has ${counted(lab.changeover, "staffed hour")}.` : "";
  const nights = lab.unattended ? "" : " Pause everything while nobody is there; time on test leaves out the pauses.";
  return [`Start ${clockTimeInWords(lab, 0)}.${changeover}${nights}`];
}

const MOST_HOLIDAYS_NAMED = 4;

/** What the report takes the lab to be. */
export function labAssumptions({ stands, rigSize, mostFailures, lab }: YourLab, timeUnit: string): string[] {
  const rigs =
    stands === undefined
      ? "Each rig holds"
      : `There ${stands > rigSize ? "are" : "is"} ${counted(stands / rigSize, "rig")} of`;
  const stop = mostFailures === undefined ? "" : ` A rig must stop at failure ${mostFailures}.`;
  const loading =
    rigSize > 1 ? [`${rigs} ${counted(rigSize, "specimen")}, loaded together and stopped together.${stop}`] : [];
  if (!lab) return [...loading, "Changing specimens takes no time, and someone is always there to do it."];
  const holidays =
    lab.holidays.length > MOST_HOLIDAYS_NAMED
      ? counted(lab.holidays.length, "holiday")
      : listed(lab.holidays.map(dayInWords));
  const staff = `The lab is staffed ${shiftsText(lab.shifts)}${holidays && `, except on ${holidays}`}`;
  const running = lab.unattended ? "rigs run unattended and stop by themselves" : "rigs stand still at other times";
  const change = lab.changeover > 0 ? `takes ${counted(lab.changeover, "staffed hour")}` : "takes no time";
  const rate =
    lab.rate === impliedRate(timeUnit) ? "" : ` A rig runs ${inWords(lab.rate, "precise")} ${timeUnit} in an hour.`;
  const start = isDated(lab) ? dateInWords(lab.start) : clockTimeInWords(lab, 0);
  return [
    ...loading,
    `${isAlwaysStaffed(lab) ? staff : `${staff}, and ${running}`}. A changeover ${change}.${rate} The first loads start ${start}, and lengths are clock hours from then.`,
  ];
}
