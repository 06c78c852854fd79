import type { Cell } from "../cells";

// Excel keeps dates and times as numbers of days, and only the cell's format tells 36:00 from 1.5. Such a cell
// becomes the text that it stands for, so that the range reader cannot take it for a plain number.

export type FormatKind = "number" | "date" | "time" | "date or time" | "running" | "before";

/** Quoted text, an escaped character, padding, or brackets such as [Red] and [$-409], but not [h], [mm] or [s]. */
const DECORATION = /"[^"]*"|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\]]*\]/gi;

/** What a format code such as "[h]:mm" or "dd.mm.yyyy" makes of a positive number. */
export function kindOfFormat(code: string): FormatKind {
  // LibreOffice spells some formats out.
  const [symbols] = code
    .replace(DECORATION, "")
    .toLowerCase()
    .replace(/general|standard|boolean/g, "0")
    .split(";");
  const letters = symbols.replace(/am\/pm|a\/p/, "h").replace(/(s\]?)[.,]0+/, "$1");
  if (/[0#?@]/.test(letters) || !/[ymdhs]/.test(letters)) return markOf(code);
  if (!/[hs[]/.test(letters)) return "date";
  // Beside hours or seconds, "m" is the minutes.
  const hasMonth = letters
    .replace(/(h\]?[^a-z]*)m+/, "$1")
    .replace(/m+(\]|[^a-z]*s)/, "")
    .includes("m");
  if (hasMonth || letters.includes("y")) return "date";
  return letters.includes("d") ? "date or time" : "time";
}

/** A format can show 2000 as "2000+" or ">2000", and may be all that says that the unit survived. */
function markOf(code: string): FormatKind {
  const [shown] = code.replace(/\[[^\]]*\]|[_*].|["\\\s]/g, "").split(";");
  if (/^>|.\+$/.test(shown)) return "running";
  return shown.startsWith("<") ? "before" : "number";
}

const MS_IN_A_DAY = 86_400_000;
/** The day numbers of 1 January 1970, from which JavaScript counts, and of 1 January 10000, which Excel cannot show. */
const [DAY_OF_1970, DAY_OF_10000] = [25_569, 2_958_466];
/** A workbook in the 1904 date system numbers each day this much lower. */
const SHIFT_OF_1904 = 1462;
/** Excel counts a 29 February 1900 that never was, so the days before this one are numbered one too low. */
const FIRST_OF_MARCH_1900 = 61;
/** Where a format such as "d hh:mm" fits both, a number below this (27 years, or a day in 1927) is a length of time. */
const LONGEST_TIME_IN_DAYS = 10_000;

const twoDigits = (value: number): string => String(value).padStart(2, "0");

/** "36:00:00", or "0:01:02.5". */
function timeText(days: number): string {
  const ms = Math.round(Math.abs(days) * MS_IN_A_DAY);
  if (!Number.isSafeInteger(ms)) return "#NUM!";
  const seconds = Math.floor(ms / 1000);
  const decimals = ms % 1000 === 0 ? "" : String((ms % 1000) / 1000).slice(1);
  const hours = `${days < 0 && ms > 0 ? "-" : ""}${Math.floor(seconds / 3600)}`;
  return `${hours}:${twoDigits(Math.floor(seconds / 60) % 60)}:${twoDigits(seconds % 60)}${decimals}`;
}

/** "2025-02-12", "2025-02-12 08:30" or "2025-02-12 08:30:15". */
function dateText(day: number): string {
  const seconds = Math.round((day + Number(day < FIRST_OF_MARCH_1900) - DAY_OF_1970) * 86_400);
  if (day < 0 || seconds >= (DAY_OF_10000 - DAY_OF_1970) * 86_400) return "#NUM!";
  const iso = new Date(seconds * 1000).toISOString();
  if (seconds % 86_400 === 0) return iso.slice(0, 10);
  return [iso.slice(0, 10), iso.slice(11, seconds % 60 === 0 ? 16 : 19)].join(" ");
}

/** A number as its format means it. */
export function formatted(value: number, kind: FormatKind, is1904: boolean): Cell {
  // A formula that refers to an empty cell gives 0, which is neither a date nor a survivor.
  if (kind === "number" || (value === 0 && kind !== "time")) return value;
  if (kind === "running") return `${value}+`;
  if (kind === "before") return `<${value}`;
  const isTime = kind === "time" || (kind === "date or time" && value < LONGEST_TIME_IN_DAYS);
  return isTime ? timeText(value) : dateText(value + (is1904 ? SHIFT_OF_1904 : 0));
}

/** A date or a time that a file holds as ISO 8601 text, in the same form as the others. */
export function fromIso(text: string): Cell {
  const match = /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?Z?$/.exec(text);
  const days = match ? Date.parse(`${match[1] ?? "1970-01-01"}T${match[2] ?? "00:00"}Z`) / MS_IN_A_DAY : NaN;
  if (!match || Number.isNaN(days)) return text;
  if (!match[1]) return timeText(days);
  return days + DAY_OF_1970 < FIRST_OF_MARCH_1900 ? text : dateText(days + DAY_OF_1970);
}
