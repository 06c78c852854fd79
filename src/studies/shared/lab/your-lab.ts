import { LifePlanError } from "../../../core/errors";
import { LabClock } from "../../../core/lab/clock";
import { dateAt, toWholeSecond } from "../../../core/lab/dates";
import { HOURS_A_DAY, HOURS_A_WEEK, IDEAL_LAB, type Lab, mergeShifts } from "../../../core/lab/lab";
import { LIMITS } from "../../../core/limits";
import { knownUnit } from "../../../input/life-data/words/units";
import { counted, inWords } from "../../../report/format";
import { CLOCK_INPUTS, type LabValues } from "./fields";

/** What the user has said of their lab. */
export interface YourLab {
  /** On all rigs together. Undefined where the study lets every specimen run at once. */
  readonly stands: number | undefined;
  /** 1 where each stand is loaded on its own. */
  readonly rigSize: number;
  /** The latest failure at which a load can stop, if the user has set one. */
  readonly mostFailures?: number;
  /** Undefined where changing takes no time and the rigs never stop. With one, lengths are clock hours. */
  readonly lab: Lab | undefined;
}

/** The units of life that are themselves running time. Any other, such as cycles, needs a rate. */
const UNITS_IN_AN_HOUR: Readonly<Record<string, number>> = {
  seconds: 3600,
  minutes: 60,
  hours: 1,
  days: 1 / HOURS_A_DAY,
  weeks: 1 / HOURS_A_WEEK,
};

/** Past these a slip is likelier than a lab, and lengths on the clock could overflow. */
const RATES = { least: 1e-12, most: 1e15 };
const LONGEST_CHANGEOVER = 365 * HOURS_A_DAY;

export const impliedRate = (timeUnit: string): number | undefined => UNITS_IN_AN_HOUR[knownUnit(timeUnit) ?? ""];

export function yourLab(values: LabValues): YourLab {
  const { rigs, rigSize = 1, mostFailures } = values;
  const stands = rigs === undefined ? values.stands : rigs * rigSize;
  if (stands !== undefined && stands > LIMITS.unitsInOneTest) {
    throw new LifePlanError("rigs", `they hold more than ${inWords(LIMITS.unitsInOneTest)} specimens`, "use fewer");
  }
  if (stands !== undefined && stands % rigSize !== 0) {
    const problem = `${counted(stands, "stand")} cannot form whole rigs of ${inWords(rigSize)}`;
    throw new LifePlanError("rigSize", problem, "enter the number of rigs too");
  }
  if (mostFailures !== undefined && mostFailures > rigSize) {
    const problem = `a rig of ${inWords(rigSize)} cannot have ${inWords(mostFailures)} failures`;
    throw new LifePlanError("mostFailures", problem, `use a number from 1 to ${rigSize}`);
  }
  return { stands, rigSize, mostFailures: rigSize > 1 ? mostFailures : undefined, lab: labOf(values) };
}

function labOf(values: LabValues): Lab | undefined {
  const { changeover, staffed, unattended = true, startDate, holidays, timeUnit } = values;
  if (CLOCK_INPUTS.every((name) => values[name] === undefined)) return undefined;
  const rate = values.rate ?? impliedRate(timeUnit);
  if (rate === undefined) {
    const problem = `life is in ${timeUnit}, and your lab's calendar is in hours`;
    throw new LifePlanError("rate", problem, `enter the ${timeUnit} that a rig runs in one hour`);
  }
  if (rate < RATES.least || rate > RATES.most) {
    throw new LifePlanError("rate", "it is too extreme to plan with", "check it, or use another time unit");
  }
  if ((changeover ?? 0) > LONGEST_CHANGEOVER) {
    throw new LifePlanError("changeover", "it is over a year of work", "enter the staffed hours that one reload takes");
  }
  if (holidays !== undefined && startDate === undefined) {
    throw new LifePlanError("startDate", "the holidays need a start date", "enter one, such as 2027-01-04");
  }
  const lab: Lab = {
    rate,
    changeover: changeover ?? 0,
    shifts: staffed ? mergeShifts(staffed.shifts) : IDEAL_LAB.shifts,
    unattended,
    holidays: [...new Set(holidays)].sort((a, b) => a - b),
  };
  if (startDate === undefined) return lab;
  const dated = { ...lab, start: startDate };
  // Nobody starts a test at midnight in an empty lab.
  const wait = Number.isInteger(startDate) ? new LabClock(dated).nextStaffed(0) : 0;
  return { ...dated, start: toWholeSecond(dateAt(dated, wait)) };
}
