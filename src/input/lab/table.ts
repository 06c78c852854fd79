import { LifePlanError } from "../../core/errors";
import { isoDateText } from "../../core/lab/dates";
import { IDEAL_LAB, type Lab, mergeShifts } from "../../core/lab/lab";
import type { ValueArgument } from "../argument";
import { type Cell, isBlank, normaliseText, quoteCell, type Range } from "../cells";
import { listChoices } from "../readers";
import { mayBeEmpty, type NumberedRow, numberedRows, readEntry, usedRows } from "../small-tables";
import { changeover, holiday, rate, staffed, start, unattended } from "./settings";
import { shiftsText } from "./shifts";

const SETTING_NAMES = ["Rate", "Changeover", "Staffed", "Unattended", "Start", "Holiday"] as const;
type SettingName = (typeof SETTING_NAMES)[number];

const MAY_REPEAT: readonly SettingName[] = ["Staffed", "Holiday"];
/** Excel may deliver an empty cell as 0. For these settings 0 can mean nothing else. */
const EMPTY_IF_ZERO: readonly SettingName[] = ["Staffed", "Start", "Holiday"];

const LAYOUT = "give two columns: a setting, such as Changeover, and then its value";

/** A lab from rows of a setting and its value. A refusal blames `name`, and says which row. */
export function readLab(range: Range, name: string): Lab {
  const rows = rowsBySetting(range, name);
  const values = <T>(setting: SettingName, argument: ValueArgument<string, T>): T[] =>
    rows[setting].map((row) => readEntry({ ...argument, name: `${setting} setting` }, row, 1, name));
  const shifts = values("Staffed", staffed).flat();
  const lab: Lab = {
    rate: values("Rate", rate)[0] ?? IDEAL_LAB.rate,
    changeover: values("Changeover", changeover)[0] ?? IDEAL_LAB.changeover,
    shifts: shifts.length > 0 ? mergeShifts(shifts) : IDEAL_LAB.shifts,
    unattended: values("Unattended", unattended)[0] ?? IDEAL_LAB.unattended,
    holidays: [...new Set(values("Holiday", holiday))].sort((a, b) => a - b),
  };
  if (rows.Start.length > 0) return { ...lab, start: values("Start", start)[0] };
  if (lab.holidays.length === 0) return lab;
  throw new LifePlanError(name, `the Holiday in row ${rows.Holiday[0].number} needs a start date`, ADD_START);
}

export const ADD_START = "add a row Start with a date, such as 2027-01-04 08:00";

const label = (cell: Cell | undefined): string => normaliseText(String(cell ?? "")).replace(/ ?:$/, "");

function isHeader({ cells }: NumberedRow): boolean {
  const last = cells.filter((cell) => !mayBeEmpty(cell)).pop();
  return /^settings?$/.test(label(cells[0])) || /^values?$/.test(label(last));
}

function rowsBySetting(range: Range, name: string): Record<SettingName, NumberedRow[]> {
  const found: Record<SettingName, NumberedRow[]> = {
    Rate: [],
    Changeover: [],
    Staffed: [],
    Unattended: [],
    Start: [],
    Holiday: [],
  };
  // A range of one column is kept, to be refused: to skip it all would silently give the default lab.
  const rows = usedRows(numberedRows(range)).filter(({ cells }) => cells.length < 2 || !cells.slice(1).every(isBlank));
  for (const [index, row] of rows.entries()) {
    if (index === 0 && isHeader(row) && row.cells.length > 1) continue;
    if (row.cells.length < 2 || !row.cells.slice(2).every(mayBeEmpty)) {
      throw new LifePlanError(name, `row ${row.number} does not have two columns`, LAYOUT);
    }
    if (isBlank(row.cells[1])) continue;
    const setting = settingOf(row, name);
    if (row.cells[1] === 0 && EMPTY_IF_ZERO.includes(setting)) continue;
    if (found[setting].length > 0 && !MAY_REPEAT.includes(setting)) {
      const problem = `${setting} is set in row ${found[setting][0].number} and again in row ${row.number}`;
      throw new LifePlanError(name, problem, "keep one of the two");
    }
    found[setting].push(row);
  }
  return found;
}

function settingOf({ number, cells }: NumberedRow, name: string): SettingName {
  const word = label(cells[0]).replace(/^holidays$/, "holiday");
  const setting = SETTING_NAMES.find((each) => each.toLowerCase() === word);
  if (setting !== undefined) return setting;
  const problem = mayBeEmpty(cells[0])
    ? `row ${number} has a value but no setting`
    : `${quoteCell(cells[0])} in row ${number} is not a setting`;
  throw new LifePlanError(name, problem, `begin each row with ${listChoices(SETTING_NAMES)}`);
}

/** The rows that `readLab` reads back as this lab: for the formulas of a live sheet. */
export function labRows(lab: Lab): [SettingName, string | number | boolean][] {
  const dated = (setting: SettingName, dates: readonly number[]): [SettingName, string][] =>
    dates.map((date) => [setting, isoDateText(date)]);
  return [
    ["Rate", lab.rate],
    ["Changeover", lab.changeover],
    ["Staffed", shiftsText(lab.shifts)],
    ["Unattended", lab.unattended],
    ...dated("Start", lab.start === undefined ? [] : [lab.start]),
    ...dated("Holiday", lab.holidays),
  ];
}
