import { LifePlanError, unlessRefused } from "../../core/errors";
import type { Prior, PriorRange } from "../../core/posterior/prior";
import { rangeArgument } from "../argument";
import { type Cell, normaliseText, numberIn, quoteCell, type Range } from "../cells";
import { positive } from "../readers";
import { isHeading, mayBeEmpty, type NumberedRow, numberedRows, readEntry, usedRows } from "../small-tables";
import { q } from "./common";

const LAYOUT = 'give rows of label, low and high, labelled "Shape" or with a B-life such as "B10"';

const lowValue = positive("low value", "");
const highValue = positive("high value", "");

/** "shape", the fraction failed of a B-life, or undefined for any other label. */
function kindOf(label: Cell): "shape" | number | undefined {
  if (typeof label !== "string" || numberIn(label) !== undefined) return undefined;
  return normaliseText(label) === "shape" ? "shape" : unlessRefused(() => q.parse(label, q.name));
}

/** Low and high may be headed 5% and 95%, which Excel holds as numbers. */
function isHeader(row: NumberedRow): boolean {
  const [label, low = null, high = null] = row.cells;
  return kindOf(label) === undefined && (isHeading(row) || (numberIn(low) === 0.05 && numberIn(high) === 0.95));
}

function readRange(row: NumberedRow, name: string): PriorRange {
  const [low, high] = [readEntry(lowValue, row, 1, name), readEntry(highValue, row, 2, name)];
  if (low > high)
    throw new LifePlanError(name, `in row ${row.number}, ${low} is above ${high}`, "put the low value first");
  if (!row.cells.slice(3).every((cell) => mayBeEmpty(cell) || numberIn(cell) === undefined)) {
    throw new LifePlanError(name, `row ${row.number} has more than two numbers`, LAYOUT);
  }
  return { low, high };
}

function readPrior(range: Range, name: string): Prior {
  const rows = usedRows(numberedRows(range));
  // A lone word is a slip, and would pass for a header above a flat prior.
  const isLoneCell = range.length === 1 && range[0].length === 1;
  if (rows.length > 0 && !isLoneCell && isHeader(rows[0])) rows.shift();
  let prior: Prior = {};
  for (const row of rows) {
    const kind = kindOf(row.cells[0]);
    if (kind === undefined) {
      throw new LifePlanError(name, `in row ${row.number}, ${quoteCell(row.cells[0])} is not a label`, LAYOUT);
    }
    if (kind === "shape" ? prior.shape : prior.life) {
      const problem = `row ${row.number} gives a second ${kind === "shape" ? "shape" : "B-life"}`;
      throw new LifePlanError(name, problem, "keep one row for the shape and one for a B-life");
    }
    const values = readRange(row, name);
    prior = kind === "shape" ? { ...prior, shape: values } : { ...prior, life: { ...values, q: kind } };
  }
  return prior;
}

export const prior = rangeArgument(
  "prior",
  'What you knew before the test: rows of label, low and high (5% and 95% points), for "Shape" and a B-life such as "B10". Equal values fix one.',
  readPrior,
);
