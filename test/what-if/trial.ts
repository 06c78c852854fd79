// A trial is a sheet with some cells typed over. LibreOffice recalculates all the trials of a test file in one start.
import { sheetsToXlsx } from "../../src/writers/xlsx";
import { recalculated } from "../support/libreoffice";

/** Without the looks, which take most of the time to write and to load. */
const bare = (layout) => ({
  ...{ ...layout, charts: [], rowHeights: [] },
  cells: layout.cells
    .filter(({ value, formula }) => formula || value !== "")
    .map((cell) => ({ ...cell, span: 1, style: "chartData", numberFormat: undefined })),
});

export class Trials {
  private readonly files: Uint8Array[] = [];
  private readonly layouts = [];
  private results;

  /** Gives a way to read the file and its sheets, once `recalculate` has run. */
  ofFile(bytes: Uint8Array) {
    const index = this.files.push(bytes);
    return () => this.results[index];
  }

  /** The same for the rows of one sheet. Its formulas read no other sheet, so all such sheets share a workbook. */
  ofSheet(layout) {
    if (!this.layouts.includes(layout)) this.layouts.push(layout);
    const index = this.layouts.indexOf(layout);
    return () => this.results[0].sheets[index];
  }

  /** A What if sheet with entries in the inputs whose labels start so. */
  ofWhatIf({ layout }, entries: Record<string, unknown>) {
    const rowOf = (label) =>
      layout.cells.find(({ value, column, style }) => column === 0 && style === "cell" && value.startsWith(label)).row;
    const typed = new Map(Object.entries(entries).map(([label, value]) => [rowOf(label), value]));
    const cells = layout.cells.map((cell) =>
      cell.style === "entry" && typed.has(cell.row) ? { ...cell, value: typed.get(cell.row) } : cell,
    );
    const rows = this.ofSheet(typed.size > 0 ? { ...layout, cells } : layout);
    const resultRows = cells.filter(({ style }) => style === "result").map(({ row }) => row);
    return () => ({
      answer: rows()[2][0],
      caution: rows()[3]?.[0] ?? "",
      results: resultRows.map((row) => rows()[row][1]),
      result: (label) => rows()[resultRows.find((row) => rows()[row][0].startsWith(label))]?.[1],
      drawn: (series) => {
        const { x, y } = layout.charts[0].series.find(({ name }) => name === series);
        return Array.from({ length: x.rows }, (_, down) => [x, y].map(({ row, column }) => rows()[row + down][column]));
      },
    });
  }

  async recalculate(): Promise<void> {
    this.results = recalculated([await sheetsToXlsx(this.layouts.map(bare), "Trials"), ...this.files]);
  }

  get errors(): unknown[] {
    return this.results.flatMap(({ sheets }) => sheets.flat(2)).filter((value) => value?.error);
  }
}

/** The tests of one subject. `prepare` runs before LibreOffice does, and gives the check to make afterwards. */
export type Define = (title: string, prepare: (trials: Trials) => Promise<() => unknown>) => void;
