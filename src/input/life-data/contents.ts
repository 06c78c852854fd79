import { eachInSteps, type Steps } from "../../core/fitting/steps";
import type { Cell } from "../cells";
import { isDateText, looksLikeSerials } from "./dates";
import { bitIn } from "./numbers";
import { isClockText, sizeOf } from "./quantities";
import { isNothing, type Table } from "./table";

/** More different values than this are not listed: the column holds measurements or free text. */
const MOST_VALUES = 60;
const SAMPLED_CELLS = 500;

/** What one column holds. Empty cells and 0 count as nothing. */
export class Contents {
  filled = 0;
  /** How often each value occurs, for the first different values. */
  readonly values = new Map<Cell, number>();
  hasManyValues = false;
  /** The first filled cells, in their order. */
  readonly sample: Cell[] = [];
  private sizes?: number[];

  constructor(readonly rows: number) {}

  add(cell: Cell): void {
    if (this.filled++ < SAMPLED_CELLS) this.sample.push(cell);
    if (this.hasManyValues) return;
    this.values.set(cell, (this.values.get(cell) ?? 0) + 1);
    this.hasManyValues = this.values.size > MOST_VALUES;
  }

  /** The numbers in the sample. */
  get numbers(): readonly number[] {
    return (this.sizes ??= this.sample.map(sizeOf).filter((size) => size !== undefined));
  }

  /** The share of the filled cells that pass a test, among the values that are listed. */
  shareOf(test: (value: Cell) => unknown): number {
    let [passed, total] = [0, 0];
    for (const [value, count] of this.values) [passed, total] = [passed + (test(value) ? count : 0), total + count];
    return total === 0 ? 0 : passed / total;
  }

  /** 1, 2, 3… from the top. */
  get isRowNumbers(): boolean {
    return this.numbers.length === this.sample.length && this.numbers.every((number, at) => number === at + 1);
  }

  get hasGaps(): boolean {
    return this.filled < this.rows;
  }

  /** With nothing as one more value. */
  get kinds(): number {
    return this.values.size + Number(this.hasGaps);
  }

  /** A spoilt cell or a label among numbers leaves it a column of numbers. */
  get isNumbers(): boolean {
    return this.numbers.length > 0 && 2 * this.numbers.length >= this.sample.length;
  }

  get isWholeNumbers(): boolean {
    return this.isNumbers && this.numbers.every((number) => Number.isInteger(number) && number > 0);
  }

  /** Only 1s and 0s, with at least one 1. */
  get isBits(): boolean {
    return this.filled > 0 && [...this.values.keys()].every((value) => bitIn(value) !== undefined);
  }

  get isDateText(): boolean {
    return 2 * this.sample.filter(isDateText).length > this.sample.length;
  }

  get couldBeDates(): boolean {
    return this.isDateText || (this.isNumbers && looksLikeSerials(this.numbers));
  }

  get isTimesOfDay(): boolean {
    return this.filled > 0 && this.sample.every(isClockText) && this.numbers.every((hours) => hours < 24);
  }

  /** Whole numbers with no repeat and hardly a gap, in any order: 1, 2, 3… or 7001, 7002… */
  get isNumbering(): boolean {
    const { numbers } = this;
    if (numbers.length < 3 || !this.isWholeNumbers || new Set(numbers).size < numbers.length) return false;
    return Math.max(...numbers) - Math.min(...numbers) < 1.25 * this.filled;
  }

  /** A few values, each in several rows: levels of a stress, or groups. */
  get isLevels(): boolean {
    return !this.hasManyValues && this.values.size > 1 && 2 * this.values.size <= this.filled;
  }
}

/** The contents of each column, by its index. One pass serves them all, so that the time follows the filled cells. */
export function* contentsOf({ range, rows }: Table): Steps<(column: { readonly index: number }) => Contents> {
  const all: Contents[] = [];
  yield* eachInSteps(rows, (row) => {
    const cells = range[row];
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index] ?? null;
      if (!isNothing(cell)) (all[index] ??= new Contents(rows.length)).add(cell);
    }
  });
  const none = new Contents(rows.length);
  return ({ index }) => all[index] ?? none;
}
