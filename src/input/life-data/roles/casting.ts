import type { Steps } from "../../../core/fitting/steps";
import { type Contents, contentsOf } from "../contents";
import type { Suggestion } from "../heading";
import { sizeOf } from "../quantities";
import { cellAt, type Column, type Doubt, type HeadedColumn, type Role, type Table, TIME_ROLES } from "../table";

/** Hands out the roles of one table's columns, a kind at a time. It never refuses: rivals for a role all get it. */
export class Casting {
  private readonly given = new Map<HeadedColumn, Pick<Column, "role" | "reason" | "isChosen">>();
  private longest?: { readonly columns: readonly HeadedColumn[]; readonly time: number };

  constructor(
    public table: Table,
    public contents: (column: HeadedColumn) => Contents,
    readonly columns: readonly HeadedColumn[],
    chosen: ReadonlyMap<HeadedColumn, Role>,
  ) {
    for (const [column, role] of chosen) this.given.set(column, { role, reason: "you chose it", isChosen: true });
  }

  /** From here on, judge the columns by these rows alone. */
  *narrowTo(table: Table): Steps<void> {
    if (table.rows.length !== this.table.rows.length) this.contents = yield* contentsOf(table);
    this.table = table;
    this.longest = undefined;
  }

  /** The columns with no role yet, leaving out those with neither a heading nor a value. */
  free(...suggestions: Suggestion[]): HeadedColumn[] {
    return this.columns.filter(
      (column) =>
        !this.given.has(column) &&
        (column.heading !== "" || this.contents(column).filled > 0) &&
        (suggestions.length === 0 || suggestions.includes(column.suggests)),
    );
  }

  isFilled(column: HeadedColumn): boolean {
    return this.contents(column).filled > 0;
  }

  hasRole(column: HeadedColumn): boolean {
    return this.given.has(column);
  }

  isChosen(column: HeadedColumn): boolean {
    return this.given.get(column)?.isChosen ?? false;
  }

  withRole(...roles: Role[]): HeadedColumn[] {
    return this.columns.filter((column) => roles.includes(this.given.get(column)?.role as Role));
  }

  get timeColumns(): HeadedColumn[] {
    return this.withRole(...TIME_ROLES);
  }

  give(column: HeadedColumn, role: Role, reason: string): void {
    this.given.set(column, { role, reason, isChosen: false });
  }

  /** Gives a role that the user should check. */
  giveInDoubt(column: HeadedColumn, role: Role, doubt: Doubt): void {
    this.give(column, role, doubt.problem);
    this.table.doubts.push({ ...doubt, isOfRoles: true });
  }

  /** Roughly, the age at which a row was last seen. */
  timeIn(row: number, columns: readonly HeadedColumn[]): number {
    return columns.reduce((latest, column) => Math.max(latest, sizeOf(cellAt(this.table, row, column)) ?? 0), 0);
  }

  /** A test that is stopped by time leaves its survivors at the longest time. */
  isAtLongest(row: number): boolean {
    if (!this.longest) {
      const columns = this.withRole("time", "running times", "start", "end");
      const time = this.table.rows.reduce((longest, each) => Math.max(longest, this.timeIn(each, columns)), 0);
      this.longest = { columns, time };
    }
    return this.longest.time > 0 && this.timeIn(row, this.longest.columns) === this.longest.time;
  }

  /** Whether some rows pass the test, and all of those are at the longest time. */
  areAllAtLongest(test: (row: number) => boolean): boolean {
    const { rows } = this.table;
    return rows.some(test) && rows.every((row) => !test(row) || this.isAtLongest(row));
  }

  finish(): Column[] {
    const unused = { role: "ignored", reason: "it is empty", isChosen: false } as const;
    return this.columns.map((column) => ({ ...column, ...(this.given.get(column) ?? unused) }));
  }
}
