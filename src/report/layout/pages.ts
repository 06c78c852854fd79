import { heightOf, type Row } from "./rows";

/**
 * Tables of up to ten columns share one sheet, so its columns are narrow and each cell is merged across a few. Columns
 * print about 6% wider than on screen, and even so these fit A4, the narrower paper, without being scaled down.
 */
export const REPORT_WIDTHS: readonly number[] = new Array<number>(24).fill(27);

/** What Letter, the shorter paper, holds at full size, less a little for printers that round each row. */
export const PAGE_HEIGHT = 924;

/** Rows from the top down, with a page break wherever a group would otherwise be split. */
export class Pages {
  readonly rows: Row[] = [];
  readonly breaks: number[] = [];
  private used = 0;
  private waiting: Row[] = [];

  /** Rows, such as a heading, that stay with whatever follows. */
  lead(rows: readonly Row[]): void {
    this.waiting.push(...rows);
  }

  newPage(): void {
    if (this.used > 0) this.breaks.push(this.rows.length);
    this.used = 0;
  }

  /** Keeps the rows on one page, and returns the index of the first. */
  add(rows: readonly Row[]): number {
    const group = [...this.waiting, ...rows];
    this.waiting = [];
    if (this.used + heightOf(group) > PAGE_HEIGHT) this.newPage();
    this.rows.push(...group);
    this.used += heightOf(group);
    return this.rows.length - rows.length;
  }

  /**
   * A table is split only if it is longer than a page; each part then has a head, and at least three rows. Returns the
   * index of the head's last row.
   */
  addTable(head: readonly Row[], body: readonly Row[], foot: readonly Row[], continued: readonly Row[]): number {
    const isWhole = heightOf([...this.waiting, ...head, ...body, ...foot]) <= PAGE_HEIGHT || body.length < 6;
    const header = this.add(isWhole ? [...head, ...body, ...foot] : [...head, ...body.slice(0, 3)]) + head.length - 1;
    if (isWhole) return header;
    for (const part of [...body.slice(3, -3).map((row) => [row]), [...body.slice(-3), ...foot]]) {
      if (this.used + heightOf(part) > PAGE_HEIGHT) this.lead(continued);
      this.add(part);
    }
    return header;
  }
}
