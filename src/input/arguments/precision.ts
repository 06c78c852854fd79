import { LifePlanError } from "../../core/errors";
import { type Batch, NAMED_TARGETS, type Target } from "../../core/precision/variance";
import { optional, rangeArgument, withDefault } from "../argument";
import { normaliseText, numberIn, quoteCell } from "../cells";
import { count, flag, fraction, listChoices, positive, valueArgument } from "../readers";
import { isHeading, mayBeEmpty, numberedRows, readEntry, usedRows } from "../small-tables";
import { censorTime, q } from "./common";

const TARGET_EXPECTS = `enter a quantile such as 0.1 or "B10", or ${listChoices(NAMED_TARGETS)}`;

export const target = valueArgument(
  "target",
  'What to estimate: a quantile such as 0.1 or "B10", or "mean", "scale", "shape", "hazard" or "probability". The last two need the time in at.',
  TARGET_EXPECTS,
  (cell, name): Target => {
    if (numberIn(cell) !== undefined) return q.parse(cell, name);
    const text = normaliseText(String(cell));
    if (/^b ?[\d.]/.test(text)) return q.parse(cell, name);
    const named = NAMED_TARGETS.find((each) => each === text);
    if (named === undefined) throw new LifePlanError(name, `${quoteCell(cell)} is not a target`, TARGET_EXPECTS);
    return named;
  },
);

export const at = optional(positive("at", 'The age at which a "hazard" or "probability" target is estimated.'));

export const fractionFailing = fraction(
  "fractionFailing",
  "The fraction of specimens expected to fail before they come off test; 1 if all run to failure.",
  { one: true },
);

export const ratio = positive(
  "ratio",
  "How many times as long the second design lives, such as 1.5; it may be below 1.",
);

export const power = withDefault(fraction("power", "The chance wanted of detecting the difference."), 0.8);

export const sameShape = withDefault(
  flag("sameShape", "TRUE if the analysis fits one shape to both designs; FALSE if each has its own."),
  true,
);

const batchUnits = count("units", "", { least: 0 });

const BATCH_LAYOUT = "give a row for each batch: its specimens, then its censoring time";

export const batches = rangeArgument(
  "batches",
  'Two columns, with a row for each batch: its specimens, then its censoring time (or "none").',
  (range, name): Batch[] => {
    const filled = usedRows(numberedRows(range));
    const words = (filled[0]?.cells ?? []).map((cell) => normaliseText(String(cell)));
    const hasHeading = filled.length > 0 && isHeading(filled[0]) && !words.includes("none");
    const rows = filled.slice(hasHeading ? 1 : 0);
    if (rows.length === 0) throw new LifePlanError(name, "it holds no batch", BATCH_LAYOUT);
    if (hasHeading && words.findIndex((word) => /time|censor/.test(word)) === 0) {
      throw new LifePlanError(name, "its heading puts the time first", BATCH_LAYOUT);
    }
    const read = rows.map((row) => {
      if (row.cells.length < 2 || !row.cells.slice(2).every(mayBeEmpty)) {
        throw new LifePlanError(name, `row ${row.number} does not have two columns`, BATCH_LAYOUT);
      }
      return { units: readEntry(batchUnits, row, 0, name), censorTime: readEntry(censorTime, row, 1, name) };
    });
    if (read.some(({ units }) => units > 0)) return read;
    throw new LifePlanError(name, "no batch has any specimens", BATCH_LAYOUT);
  },
);
