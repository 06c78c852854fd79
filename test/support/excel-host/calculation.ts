// Recalculates a workbook. A LIFEPLAN call shows #BUSY! until the add-in answers, as in Excel.
import { mapArea } from "./areas";
import type { Faults } from "./faults";
import { parseFormula } from "./formula-parser";
import type { Sheet, Workbook } from "./workbook";

const BUSY = "#BUSY!";
const isError = (value) => typeof value === "string" && /^#[A-Z/0]+[!?]?$/.test(value);

const OPERATORS = {
  "+": (a, b) => Number(a) + Number(b),
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "&": (a, b) => `${a}${b}`,
};

/** The longest chain of formulas that is followed. */
const MOST_PASSES = 20;

export class Calculation {
  /** Rows, by the call's name and arguments. */
  private readonly answers = new Map<string, unknown[][]>();
  private readonly pending = new Map<string, Promise<void>>();
  private readonly lastShown = new WeakMap<object, unknown[][]>();

  /** @param invoke Calls the add-in, and resolves to rows. */
  constructor(
    private readonly workbook: Workbook,
    private readonly invoke: (name: string, args: unknown[]) => Promise<unknown[][]>,
    private readonly faults: Faults,
  ) {}

  recalculate(): void {
    let before;
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const after = JSON.stringify(this.workbook.sheets.map((sheet) => this.calculateSheet(sheet)));
      if (after === before) return;
      before = after;
    }
  }

  async settled(): Promise<void> {
    while (this.pending.size > 0) await Promise.all(this.pending.values());
  }

  /** The page has gone, and its calls with it. */
  abandonCalls(): void {
    this.pending.clear();
  }

  private calculateSheet(sheet: Sheet) {
    const formulas = [...sheet.cells.values()].filter(({ formula }) => formula);
    const results = formulas.map((cell) => this.shownIn(cell, this.evaluate(parseFormula(cell.formula), sheet)));
    sheet.spilled.clear();
    formulas.forEach((cell, index) => place(sheet, cell, results[index]));
    return results;
  }

  private shownIn(cell, rows: unknown[][]) {
    if (rows[0][0] !== BUSY) this.lastShown.set(cell, rows);
    return (this.faults.staleWhileBusy && this.lastShown.get(cell)) || rows;
  }

  /** As rows; an empty cell is null. */
  private evaluate(term, sheet: Sheet): unknown[][] {
    if ("value" in term) return [[term.value]];
    if (term.rows) return term.rows;
    if (term.area) return this.read(term, sheet);
    if (term.name) {
      const formula = this.workbook.names.get(term.name);
      return formula ? this.evaluate(parseFormula(formula), sheet) : [["#NAME?"]];
    }
    const args = term.args.map((each) => (each.value === null ? null : this.evaluate(each, sheet)));
    const values = args.flat(2);
    if (values.includes(BUSY)) return [[BUSY]];
    if (term.call?.startsWith("LIFEPLAN.")) return this.answer(term.call.slice("LIFEPLAN.".length), args);
    if (values.some(isError)) return [[values.find(isError)]];
    if (term.call === "SUM") return [[values.reduce((sum, value) => sum + (typeof value === "number" ? value : 0), 0)]];
    if (term.call || !OPERATORS[term.operator]) return [["#NAME?"]];
    const result = OPERATORS[term.operator](args[0][0][0], args[1][0][0]);
    return [[Number.isNaN(result) ? "#VALUE!" : result]];
  }

  private read({ area, sheet: name, spill }, own: Sheet) {
    const sheet = name === undefined ? own : this.workbook.find(name);
    const anchor = sheet?.find(area.row, area.column);
    if (!sheet || (spill && !anchor?.formula)) return [["#REF!"]];
    return sheet
      .values((spill && anchor.spill) || area)
      .map((row) => row.map((value) => (value === "" ? null : value)));
  }

  private answer(name: string, given: unknown[][][]) {
    const blank = this.faults.blanksAsZero ? 0 : null;
    const args = given.map((rows) => rows && rows.map((row) => row.map((value) => value ?? blank)));
    const key = JSON.stringify([name, args]);
    if (!this.answers.has(key) && !this.pending.has(key)) {
      const call = this.invoke(name, args).then(
        (rows) => {
          this.answers.set(key, rows);
          this.pending.delete(key);
          this.recalculate();
        },
        () => void this.pending.delete(key),
      );
      this.pending.set(key, call);
    }
    return this.answers.get(key) ?? [[BUSY]];
  }
}

function place(sheet: Sheet, cell, rows): void {
  const area = { row: cell.row, column: cell.column, rows: rows.length, columns: rows[0].length };
  Object.assign(cell, { value: rows[0][0] ?? 0, spill: undefined });
  if (area.rows * area.columns === 1) return;
  const others = mapArea(area, (row, column, down, across) => [row, column, rows[down][across] ?? 0])
    .flat()
    .slice(1);
  const isTaken = ([row, column]) => sheet.valueAt(row, column) !== "" || sheet.find(row, column)?.formula;
  if (others.some(isTaken) || sheet.merges.some((merge) => overlap(merge, area))) {
    cell.value = "#SPILL!";
    return;
  }
  cell.spill = area;
  for (const [row, column, value] of others) sheet.spillInto(row, column, value);
}

const overlap = (a, b) =>
  a.row < b.row + b.rows &&
  b.row < a.row + a.rows &&
  a.column < b.column + b.columns &&
  b.column < a.column + a.columns;
