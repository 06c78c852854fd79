import { longestText } from "../formulas/evaluate";
import type { Cell, Column } from "../formulas/terms";
import type { Table } from "../what-if";
import { cellArea } from "./address";
import { type Entry, gap, lineOf, type Row, rowOf } from "./rows";
import type { Area } from "./sheet";
import type { StyleName } from "./styles";

/** A label, its value now and at the start, a margin, and the chart. */
export const PRINTED = [280, 92, 92, 12, 84, 84, 84, 84, 84];
export const CHART_COLUMN = 4;
/** The widest table of the working goes on past the printed columns. */
export const WIDTHS = [...PRINTED, ...new Array<number>(8).fill(92)];
/** The margin is too narrow to hold a column of a table. */
const TABLE_COLUMNS = WIDTHS.flatMap((_, column) => (column === CHART_COLUMN - 1 ? [] : [column]));

/** Rows from the top down, with a record of where each cell and column of the formulas is. */
export class WhatIfRows {
  readonly rows: Row[] = [];
  readonly areas = new Map<Cell | Column, Area>();

  /** Makes the place of a cell in the row that is added next. */
  entry(each: Cell, column: number, style: StyleName): Entry {
    this.areas.set(each, cellArea(this.rows.length, column));
    const value = typeof each.content === "object" ? "" : each.content;
    return { value, style, align: "right", numberFormat: each.numberFormat };
  }

  add(entries: readonly Entry[]): void {
    this.rows.push(rowOf(WIDTHS, entries));
  }

  /** As tall as the longest text that it can show. */
  addSentence(sentence: Cell, style: StyleName): void {
    this.areas.set(sentence, cellArea(this.rows.length, 0));
    this.rows.push(lineOf(PRINTED, longestText(sentence), style));
  }

  addHeader(...[first, ...rest]: string[]): void {
    this.add([
      { value: first, style: "header" },
      ...rest.map((value): Entry => ({ value, style: "header", align: "right" })),
    ]);
  }

  addTable(
    title: string,
    columns: readonly { label: string; entryAt(row: number, column: number): Entry }[],
    rows: number,
  ): void {
    const addRow = (entryOf: (index: number) => Entry, filler: StyleName): void =>
      this.add(
        columns.flatMap((_, index) => [
          ...(index === CHART_COLUMN - 1 ? [{ value: "", style: filler }] : []),
          entryOf(index),
        ]),
      );
    this.rows.push(gap(10), lineOf(PRINTED, title, "caption"));
    addRow((index) => ({ value: columns[index].label, style: "header", align: "right" }), "header");
    for (let row = 0; row < rows; row++) addRow((index) => columns[index].entryAt(row, TABLE_COLUMNS[index]), "cell");
  }

  addColumns({ title, columns }: Table): void {
    const placed = columns.map((each) => ({
      label: each.label,
      entryAt: (row: number, column: number): Entry => {
        if (row === 0) this.areas.set(each, { row: this.rows.length, column, rows: each.values.length, columns: 1 });
        const value = each.values[row] ?? "";
        const isSentence = typeof value === "string" && value.includes(" ") && value.endsWith(".");
        return isSentence
          ? { value, style: "chartData" }
          : { value, style: "cell", align: "right", numberFormat: each.numberFormat };
      },
    }));
    this.addTable(title, placed, Math.max(...columns.map(({ values }) => values.length)));
  }
}
