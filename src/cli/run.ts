import { LifePlanError } from "../core/errors";
import type { Task } from "../core/task";
import { formatNumber } from "../report/format";
import type { Report } from "../report/report";
import { WHAT_IF_NAME } from "../report/what-if";
import { STUDIES } from "../studies/catalogue";
import { runStudy, type StudyResult } from "../studies/framework/run";
import { completed, parseStudyFile } from "../studies/framework/study-file";
import { createTask } from "../workers/task";
import { reportToXlsx, type WorkbookOptions } from "../writers/xlsx";
import { withDataFile } from "./data";
import { readText, requireWritable, writeWhole } from "./files";

interface RunOptions {
  readonly data?: string;
  readonly sheet?: string;
  readonly out?: string;
  readonly page?: boolean;
  readonly whatIf?: boolean;
  readonly json?: boolean;
  readonly force?: boolean;
}

const REDRAW_MS = 100;

export async function runStudyFile(file: string, options: RunOptions): Promise<void> {
  const { data, sheet, out, page, whatIf, json, force } = options;
  if (sheet !== undefined && data === undefined)
    throw new LifePlanError("--sheet", "there is no workbook to take it from", "name one with --data");
  if (data === "-" && file === "-")
    throw new LifePlanError("--data", "standard input already holds the study", "give one of the two as a file");
  if ((page || whatIf) && out === undefined)
    throw new LifePlanError(
      page ? "--page" : "--what-if",
      "there is no workbook to write it to",
      "name one with --out",
    );
  const saved = parseStudyFile(readText(file), STUDIES);
  if (out !== undefined) {
    if (!/\.xlsx$/i.test(out))
      throw new LifePlanError("--out", `"${out}" is not a workbook's name`, "end it with .xlsx");
    requireWritable(out, force);
  }
  const { study, inputs } = completed(data === undefined ? saved : await withDataFile(saved, data, sheet));
  const result = await showingProgress(study.title, (task) => runStudy(study, inputs, task));
  const { report } = result;
  const formulas = whatIf ? await formulasOf(result) : {};
  if (out !== undefined) writeWhole(out, await reportToXlsx(report, { pageOnly: page, ...formulas }), force);
  console.log(json ? JSON.stringify(report, null, 2) : summary(report));
  if (out !== undefined) console.error(`Wrote ${out}`);
}

async function formulasOf({ report, whatIf }: StudyResult): Promise<WorkbookOptions> {
  if (!whatIf) console.error(`Note: ${report.title} plans no test, so it has no What if sheet.`);
  return { withStatus: true, whatIf: whatIf && (await showingProgress(WHAT_IF_NAME, whatIf)) };
}

/** Progress goes to standard error, and only on a terminal, so that scripts see clean output. */
async function showingProgress<T>(title: string, work: (task: Task) => Promise<T>): Promise<T> {
  const show = (line: string): boolean => process.stderr.isTTY && process.stderr.write(`\r\x1b[K${line}`);
  let shownAt = 0;
  const onProgress = (done: number, asked: number): void => {
    if (Date.now() - shownAt < REDRAW_MS) return;
    shownAt = Date.now();
    show(`${title}: ${formatNumber(done, "integer")} of ${formatNumber(asked, "integer")} simulated tests`);
  };
  show(`${title}: running`);
  try {
    return await work(createTask({ onProgress }));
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
