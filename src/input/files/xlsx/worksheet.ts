import type { Cell } from "../../cells";
import { blockAt, columnIn, SHEET_SIZE } from "../address";
import { type Summary, summaryAt } from "../as-shown";
import type { Grid } from "../grid";
import { formatted, fromIso } from "../number-format";
import type { Block } from "../sheet";
import { cellText, RichText } from "./strings";
import type { Style } from "./styles";
import { isSet, type Tag, type XmlListener } from "./xml";
import { Damaged } from "./zip";

/** What all the sheets of a workbook refer to. */
export interface Workbook {
  readonly texts: readonly string[];
  readonly styles: readonly Style[];
  readonly is1904: boolean;
  /** It asks to be calculated when it is opened, as those do that were written by a program that cannot calculate. */
  readonly awaitsCalculation: boolean;
}

/** In place of a formula's missing value. It has the form of an error, so that the range reader refuses it. */
export const UNCALCULATED = "#UNCALCULATED!";

const PLAIN: Style = { format: "number", isStruck: false };

const addOnce = (rows: number[], row: number): void => void (rows.at(-1) === row || rows.push(row));

/** Puts a sheet's cells into a grid as its XML goes by, and keeps what else bears on their meaning. */
export class WorksheetReader implements XmlListener {
  readonly merges: Block[] = [];
  readonly summaries: Summary[] = [];
  readonly hiddenColumns: [first: number, last: number][] = [];
  /** Each of these lists only rows that hold something. */
  readonly hiddenRows: number[] = [];
  readonly struckRows: number[] = [];
  readonly uncalculatedRows: number[] = [];
  /** The formulas whose saved value is 0, until one shows another value and so proves that they were calculated. */
  private zeros: [row: number, column: number][] | undefined;

  private inData = false;
  private row = -1;
  private rowIsHidden = false;
  private column = -1;
  private type: string | undefined;
  private style = PLAIN;
  private value: string | undefined;
  private hasFormula = false;
  private readonly inline = new RichText();
  /** A formula that was filled across is stored once. Each copy is a summary if that one is. */
  private readonly sharedSummaries = new Map<string, Summary>();
  private sharedFormula: string | undefined;

  constructor(
    private readonly grid: Grid,
    private readonly workbook: Workbook,
  ) {
    this.zeros = workbook.awaitsCalculation ? [] : undefined;
  }

  open(name: string, tag: Tag): void {
    if (!this.inData) this.openOutsideData(name, tag);
    else if (name === "c") this.openCell(tag);
    else if (name === "v") return;
    else if (name === "row") this.openRow(tag);
    else if (name === "f") this.sharedFormula = tag.attribute("si");
    else this.inline.open(name);
  }

  close(name: string, text: string): void {
    if (!this.inData) return;
    if (name === "v") this.value = text;
    else if (name === "c") this.closeCell();
    else if (name === "f") this.closeFormula(text);
    else if (name === "sheetData") this.closeData();
    else this.inline.close(name, text);
  }

  private openOutsideData(name: string, tag: Tag): void {
    if (name === "sheetData") this.inData = true;
    if (name === "col" && isSet(tag, "hidden")) {
      this.hiddenColumns.push([Number(tag.attribute("min")) - 1, Number(tag.attribute("max")) - 1]);
    }
    const merge = name === "mergeCell" && blockAt(tag.attribute("ref") ?? "");
    if (merge) this.merges.push(merge);
  }

  /** A row or a cell with no address follows the last one. */
  private openRow(tag: Tag): void {
    this.row = Number(tag.attribute("r") ?? this.row + 2) - 1;
    this.rowIsHidden = isSet(tag, "hidden");
    this.column = -1;
  }

  private openCell(tag: Tag): void {
    const address = tag.attribute("r");
    this.column = address === undefined ? this.column + 1 : columnIn(address);
    this.type = tag.attribute("t");
    this.style = this.workbook.styles[Number(tag.attribute("s") ?? 0)] ?? PLAIN;
    this.value = undefined;
    this.hasFormula = false;
  }

  private closeFormula(formula: string): void {
    const { row, column, sharedFormula } = this;
    this.hasFormula = true;
    const original = formula === "" && sharedFormula ? this.sharedSummaries.get(sharedFormula) : undefined;
    const summary = original ? { ...original, row, column } : summaryAt(row, column, formula);
    if (!summary) return;
    this.summaries.push(summary);
    if (sharedFormula) this.sharedSummaries.set(sharedFormula, summary);
  }

  private closeCell(): void {
    const { row, column } = this;
    const cell = this.cell();
    if (cell === null || cell === "") return;
    const isOnSheet = row >= 0 && row < SHEET_SIZE.rows && column >= 0 && column < SHEET_SIZE.columns;
    if (!isOnSheet || !Number.isInteger(row)) throw new Damaged("A cell lies outside the sheet.");
    this.grid.set(row, column, cell);
    if (this.rowIsHidden) addOnce(this.hiddenRows, row);
    if (this.style.isStruck) addOnce(this.struckRows, row);
    if (!this.hasFormula) return;
    if (cell === UNCALCULATED) addOnce(this.uncalculatedRows, row);
    else if (this.value === "0") this.zeros?.push([row, column]);
    else this.zeros = undefined;
  }

  private cell(): Cell {
    const { type, value } = this;
    if (type === "inlineStr") return this.inline.take() || cellText(value ?? "");
    // A formula may give empty text, which is a value.
    if (type === "str" && value !== undefined) return cellText(value);
    if (value === undefined || value.trim() === "") return this.hasFormula ? UNCALCULATED : null;
    if (type === "s") {
      const text = this.workbook.texts[Number(value)];
      if (text === undefined) throw new Damaged("A cell refers to a text that is not there.");
      return text;
    }
    if (type === "b") return value === "1" || value === "true";
    if (type === "d") return fromIso(value);
    const number = type === "e" ? NaN : Number(value);
    return Number.isFinite(number) ? formatted(number, this.style.format, this.workbook.is1904) : cellText(value);
  }

  /** Some programs save 0 for every formula. Taken at its word, that would be an empty row or a status. */
  private closeData(): void {
    this.inData = false;
    for (const [row, column] of this.zeros ?? []) {
      this.grid.set(row, column, UNCALCULATED);
      addOnce(this.uncalculatedRows, row);
    }
  }
}
