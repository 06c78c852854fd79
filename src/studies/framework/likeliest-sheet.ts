import { unlessRefused } from "../../core/errors";
import type { Sheet } from "../../input/files/sheet";
import { findHeader } from "../../input/life-data/header";
import { RUN_SHEET_NAME } from "../../report/report";
import type { Field } from "./study";

/** A header is looked for this far down. */
const TOP_ROWS = 300;

/**
 * The sheet of a file to start with: a run sheet, which follows its report, or else the first that reads as life data
 * under headings that the reader knows. Other numbers come after such a table that has a fault, and a hidden sheet
 * after every other, because any list of settings reads as lives.
 */
export function likeliestSheet(sheets: readonly Sheet[], { editor }: Field): Sheet {
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  const candidates = visible.length > 0 ? visible : sheets;
  if (candidates.length === 1 || editor?.kind !== "data") return candidates[0];
  const headed = candidates.filter(({ range }) => findHeader(range.slice(0, TOP_ROWS))?.named);
  const likely = headed.length > 0 ? headed : candidates;
  return (
    candidates.find(({ name }) => name.startsWith(RUN_SHEET_NAME)) ??
    likely.find(({ range }) => unlessRefused(() => editor.describe(range, {}))) ??
    likely[0]
  );
}
