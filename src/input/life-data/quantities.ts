import type { Cell } from "../cells";
import { isDateText } from "./dates";
import { unitBeside } from "./heading";
import { isNumeric, type NumberReader, numberReader, roughNumber } from "./numbers";
import { cellAt, type HeadedColumn, isNothing, type Table } from "./table";
import { isStressUnit, knownUnit, unitNamedIn } from "./words/units";

// Numbers that are typed with their unit, such as "1280 h" or "85 °C", or as hours and minutes.

const WITH_UNIT =
  /^\s*([<>]?[-+−]?[\d.,][\d.,'’\s]*?(?:e[-+]?\d+)?\+?)\s*([\p{L}°º℃℉%][\p{L}°º%/²·. ]{0,19})(\+?)\s*$/iu;
const CLOCK = /^\s*(\d{1,7}):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?\s*$/;

/** "hours" for the unit of "12 h". Text with an unknown unit is a label, such as "12B". */
function quantityIn(cell: Cell): { number: string; unit: string } | undefined {
  const [, number, typed, mark] = (typeof cell === "string" && WITH_UNIT.exec(cell)) || [];
  if (!number || !isNumeric(number)) return undefined;
  const text = typed.trim();
  const unit = /^[A-Z]$/.test(text) && text !== "H" ? undefined : knownUnit(text);
  const isLevel = isStressUnit(text) || /^[CFK%]$/.test(text);
  return unit || isLevel ? { number: number + mark, unit: unit ?? text } : undefined;
}

function clockHours(cell: Cell): number | undefined {
  const [, hours, minutes, seconds = "0"] = (typeof cell === "string" && CLOCK.exec(cell)) || [];
  return hours ? Number(hours) + Number(minutes) / 60 + Number(seconds.replace(",", ".")) / 3600 : undefined;
}

export const isClockText = (cell: Cell): boolean => clockHours(cell) !== undefined;

/** The size of a number in any of these forms, for judging a column. */
export const sizeOf = (cell: Cell): number | undefined =>
  roughNumber(cell) ?? clockHours(cell) ?? roughNumber(quantityIn(cell)?.number ?? null);

/** Something measured, which a heading never is. */
export const isValue = (cell: Cell): boolean => !isNothing(cell) && (sizeOf(cell) !== undefined || isDateText(cell));

/** The unit that is typed after every number of the columns, if there is one. */
export function unitInCells(table: Table, columns: readonly HeadedColumn[]): string | undefined {
  let shared: string | undefined;
  for (const row of table.rows) {
    for (const column of columns) {
      const cell = cellAt(table, row, column);
      if (isNothing(cell)) continue;
      if (isNumeric(cell)) return undefined;
      shared ??= quantityIn(cell)?.unit ?? (isClockText(cell) ? "hours" : undefined);
    }
  }
  return shared;
}

export const unitInHeading = ({ heading, unit, name }: HeadedColumn): string | undefined =>
  knownUnit(unitBeside(heading, unit)) ?? unitNamedIn(name);

/** A cell in any other unit stays as it is, and so is refused as not a number. */
const without =
  (unit: string | undefined) =>
  (cell: Cell): Cell => {
    const quantity = unit === undefined ? undefined : quantityIn(cell);
    return quantity && quantity.unit === unit ? quantity.number : cell;
  };

export const levelReader = (table: Table, column: HeadedColumn): NumberReader =>
  numberReader(table, [column], { bare: without(unitInCells(table, [column])) });

const IN_AN_HOUR: Readonly<Record<string, number>> = { seconds: 3600, minutes: 60, hours: 1, days: 1 / 24 };

/** Reads times in the unit of their heading, or else in the one that all their cells have. */
export function timeReader(table: Table, columns: readonly HeadedColumn[]): NumberReader {
  const typed = unitInCells(table, columns);
  const unit = columns.map(unitInHeading).find(Boolean) ?? (typed && knownUnit(typed));
  const stripped = without(unit);
  const bare = (cell: Cell): Cell => {
    if (typeof cell !== "string" || unit === undefined || !/[^\d.,]/.test(cell)) return cell;
    // 12:30 under Minutes may mean minutes and seconds, so only with its seconds is it turned into another unit.
    const hours = unit === "hours" || /:.*:/.test(cell) ? clockHours(cell) : undefined;
    return hours !== undefined && unit in IN_AN_HOUR ? hours * IN_AN_HOUR[unit] : stripped(cell);
  };
  return numberReader(table, columns, { bare });
}
