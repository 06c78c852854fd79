import { LifePlanError } from "../core/errors";
import { formatNumber } from "../report/format";
import type { Report } from "../report/report";
import { STUDIES } from "../studies/catalogue";
import { runStudy } from "../studies/framework/run";
import { completed, parseStudyFile, type SavedStudy } from "../studies/framework/study-file";
import { createTask } from "../workers/task";
import { reportToXlsx } from "../writers/xlsx";
import { withDataFile } from "./data";
import { readText, requireWritable, writeWhole } from "./files";

interface RunOptions {
  readonly data?: string;
  readonly sheet?: string;
  readonly out?: string;
  readonly page?: boolean;
  readonly json?: boolean;
  readonly force?: boolean;
}

const REDRAW_MS = 100;

export async function runStudyFile(file: string, { data, sheet, out, page, json, force }: RunOptions): Promise<void> {
  if (sheet !== undefined && data === undefined)
    throw new LifePlanError("--sheet", "there is no workbook to take it from", "name one with --data");
  if (data === "-" && file === "-")
    throw new LifePlanError("--data", "standard input already holds the study", "give one of the two as a file");
  if (page && out === undefined)
    throw new LifePlanError("--page", "there is no workbook to write it to", "name one with --out");
  const saved = parseStudyFile(readText(file), STUDIES);
  if (out !== undefined) {
    if (!/\.xlsx$/i.test(out))
      throw new LifePlanError("--out", `"${out}" is not a workbook's name`, "end it with .xlsx");
    requireWritable(out, force);
  }
  const report = await runShowingProgress(
    completed(data === undefined ? saved : await withDataFile(saved, data, sheet)),
  );
  if (out !== undefined) writeWhole(out, await reportToXlsx(report, { pageOnly: page }), force);
  console.log(json ? JSON.stringify(report, null, 2) : summary(report));
  if (out !== undefined) console.error(`Wrote ${out}`);
}

/** Progress goes to standard error, and only on a terminal, so that scripts see clean output. */
async function runShowingProgress({ study, inputs }: SavedStudy): Promise<Report> {
  const show = (line: string): boolean => process.stderr.isTTY && process.stderr.write(`\r\x1b[K${line}`);
  let shownAt = 0;
  const onProgress = (done: number, asked: number): void => {
    if (Date.now() - shownAt < REDRAW_MS) return;
    shownAt = Date.now();
    show(`${study.title}: ${formatNumber(done, "integer")} of ${formatNumber(asked, "integer")} simulated tests`);
  };
  show(`${study.title}: running`);
  try {
    return (await runStudy(study, inputs, createTask({ onProgress }))).report;
  } finally {
    show("");
  }
}

function summary({ answer, keyFigures, warnings }: Report): string {
  const width = Math.max(...keyFigures.map(({ label }) => label.length));
  const figures = keyFigures.map(({ label, value, format, note }) => {
    const shown = typeof value === "number" ? formatNumber(value, format) : value;
    return `  ${label.padEnd(width)}  ${shown}${note ? `  (${note})` : ""}`;
  });
  return [answer, figures.join("\n"), ...warnings.map((warning) => `Warning: ${warning}`)].join("\n\n");
}
