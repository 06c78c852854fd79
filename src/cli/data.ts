import path from "node:path";
import { LifePlanError } from "../core/errors";
import { quoteCell } from "../input/cells";
import { readDataFile } from "../input/files";
import { listed } from "../input/files/notes";
import type { Sheet } from "../input/files/sheet";
import { STUDIES } from "../studies/catalogue";
import { likeliestSheet } from "../studies/framework/likeliest-sheet";
import type { Field, Study } from "../studies/framework/study";
import type { SavedStudy } from "../studies/framework/study-file";
import { createTask } from "../workers/task";
import { readBytes } from "./files";

const dataFieldOf = ({ fields }: Study): Field | undefined => fields.find(({ argument }) => argument.name === "data");

const namesOf = (sheets: readonly Sheet[]): string =>
  listed(sheets.map(({ name, isHidden }) => `"${name}"${isHidden ? " (hidden)" : ""}`));

/** The study with a file's cells as its life data. The notes go to standard error, since they may explain a refusal. */
export async function withDataFile(
  { study, inputs }: SavedStudy,
  file: string,
  sheetName?: string,
): Promise<SavedStudy> {
  const field = dataFieldOf(study);
  if (!field) {
    const takers = listed(STUDIES.filter(dataFieldOf).map(({ id }) => `"${id}"`));
    throw new LifePlanError("--data", `the study "${study.id}" takes no life data`, `leave it out, or run ${takers}`);
  }
  const sheets = await readDataFile(
    file === "-" ? "standard input" : path.basename(file),
    readBytes(file),
    createTask(),
  );
  const sheet = sheetName === undefined ? likeliestSheet(sheets, field) : sheetNamed(sheets, sheetName);
  if (sheetName === undefined && sheets.length > 1) {
    const others = namesOf(sheets.filter((other) => other !== sheet));
    console.error(`Note: The sheet ${namesOf([sheet])} was read, and not ${others}. --sheet chooses another.`);
  }
  for (const note of sheet.notes) console.error(`Note: ${note}`);
  // The file was written without this data, so what it left empty is open to what a run sheet states.
  const filled = Object.entries(inputs).filter(([, value]) => value !== null);
  return { study, inputs: { ...Object.fromEntries(filled), [field.argument.name]: sheet.range } };
}

/** As in Excel, case does not matter. */
function sheetNamed(sheets: readonly Sheet[], wanted: string): Sheet {
  const sheet = sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase());
  if (sheet) return sheet;
  const problem = `the file has no sheet ${quoteCell(wanted)} that holds cells`;
  throw new LifePlanError(
    "--sheet",
    problem,
    sheets.length > 1 ? `choose among ${namesOf(sheets)}` : "leave it out, as the file has only one",
  );
}
