import { LIMITS } from "../../core/limits";
import { isNumeric } from "../life-data/numbers";
import { SharedTexts } from "./shared-texts";
import { EMPTY_ROW, tooManyCells } from "./sheet";

// Text into rows of cells, by the usual rules of quotation. It is written by hand because a CSV library takes any
// quotation mark at the start of a cell to open it, and swallows the lines up to the next one. Here a mark opens a
// cell only if another closes it where a cell ends, and what lies between is not a run of rows. Any other mark is text.

export interface StrayQuote {
  readonly row: number;
  /** Whether the row's cells would be the same however the mark was meant. */
  readonly isHarmless: boolean;
}

const [LINE_FEED, RETURN, SPACE, QUOTE] = [...'\n\r "'].map((mark) => mark.charCodeAt(0));
/** What an Excel cell can hold, were every character a doubled mark. */
const LONGEST_QUOTED = 2 * 32_767;
/** One row may be a list of all the times. */
const LONGEST_ROW = LIMITS.dataRows;
const LINE_BREAK = /\r\r?\n|[\r\n]/g;

export class Splitter {
  readonly strays: StrayQuote[] = [];
  /** How many cells the last row had, with the empty ones at its end. */
  width = 0;
  private row = -1;
  private rowStart = 0;
  private at = 0;
  private readonly separator: number;
  private readonly draft: string[] = [];
  private readonly texts = new SharedTexts();

  constructor(
    private readonly text: string,
    private readonly delimiter: string,
  ) {
    this.separator = delimiter.charCodeAt(0);
  }

  get isDone(): boolean {
    return this.at >= this.text.length;
  }

  /** The next row, up to its last filled cell. */
  next(): string[] {
    const { text, draft } = this;
    this.row++;
    this.rowStart = this.at;
    let length = 0;
    do {
      if (length > LONGEST_ROW) throw tooManyCells();
      draft[length] = this.texts.of(length, this.cell());
      length++;
    } while (text.charCodeAt(this.at++) === this.separator);
    if (text.charCodeAt(this.at - 1) === RETURN) {
      // Some programs write each Windows line end with two returns.
      this.at += text.charCodeAt(this.at) === LINE_FEED ? 1 : text.startsWith("\r\n", this.at) ? 2 : 0;
    }
    this.width = length;
    while (length > 0 && draft[length - 1].trim() === "") length--;
    return length > 0 ? draft.slice(0, length) : (EMPTY_ROW as string[]);
  }

  private endsCell(at: number): boolean {
    if (at >= this.text.length) return true;
    const code = this.text.charCodeAt(at);
    return code === this.separator || code === LINE_FEED || code === RETURN;
  }

  private pastSpaces(from: number): number {
    let at = from;
    while (this.separator !== SPACE && this.text.charCodeAt(at) === SPACE) at++;
    return at;
  }

  /** Reads a cell, and stops at what ends it. */
  private cell(): string {
    const start = this.at;
    const first = this.pastSpaces(start);
    const quoted = this.text.charCodeAt(first) === QUOTE ? this.quotedCell(first) : undefined;
    if (quoted !== undefined) return quoted;
    let end = start;
    while (!this.endsCell(end)) end++;
    this.at = end;
    return this.text.slice(start, end);
  }

  /** Undefined if the mark at `open` is only text. */
  private quotedCell(open: number): string | undefined {
    const { text } = this;
    let close = text.indexOf('"', open + 1);
    while (close >= 0 && close - open < LONGEST_QUOTED && text.charCodeAt(close + 1) === QUOTE) {
      close = text.indexOf('"', close + 2);
    }
    const isPaired = close >= 0 && close - open < LONGEST_QUOTED;
    const inside = isPaired ? text.slice(open + 1, close) : "";
    const hasLines = inside.includes("\n") || inside.includes("\r");
    const isClosed = isPaired && this.endsCell(this.pastSpaces(close + 1));
    if (isClosed && !(hasLines && this.enclosesRows(open, close))) {
      this.at = this.pastSpaces(close + 1);
      const cell = inside.includes('"') ? inside.replaceAll('""', '"') : inside;
      return hasLines ? cell.replace(LINE_BREAK, "\n") : cell;
    }
    let end = open;
    while (!this.endsCell(end)) end++;
    // A quoted word with more after it, as in: "hairline" crack. Or a ditto mark in the last cell.
    const isDitto = text.slice(open + 1, end).trim() === "" && text.charCodeAt(end) !== this.separator;
    const isHarmless = (isPaired && close < end) || isDitto;
    this.strays.push({ row: this.row, isHarmless });
    return undefined;
  }

  /** Two stray marks, such as ditto marks, look like one cell of several lines. But those lines have numbers in line. */
  private enclosesRows(open: number, close: number): boolean {
    const { text, delimiter } = this;
    let end = close;
    while (end < text.length && text.charCodeAt(end) !== LINE_FEED && text.charCodeAt(end) !== RETURN) end++;
    const [first, ...later] = text
      .slice(this.rowStart, end)
      .split(LINE_BREAK)
      .map((line) => line.split(delimiter));
    const inside = text.slice(open + 1, close);
    const isSplit = inside.includes(delimiter) || (first.length === 1 && this.width <= 1);
    if (!isSplit || !inside.split(LINE_BREAK).some((line) => line.split(delimiter).some(isNumeric))) return false;
    const numberColumns = [first, ...later].flatMap((cells) =>
      cells.flatMap((cell, column) => (isNumeric(cell) ? [column] : [])),
    );
    return !first.some(isNumeric) || new Set(numberColumns).size < numberColumns.length;
  }
}
