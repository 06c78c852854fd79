import * as v from "valibot";
import { LifePlanError } from "../../core/errors";
import { LIMITS } from "../../core/limits";
import { VERSION } from "../../core/version";
import { quoteCell } from "../../input/cells";
import { listChoices } from "../../input/readers";
import { isRange, resolveInputs } from "./inputs";
import type { Inputs, Study } from "./study";

/** Raise this with any change that an older file needs a migration for, and add that migration and a fixture. */
export const FORMAT_VERSION = 2;
export const FORMAT = "lifeplan-study";

export interface SavedStudy {
  readonly study: Study;
  readonly inputs: Inputs;
}

const cell = v.union([v.pipe(v.number(), v.finite()), v.string(), v.boolean(), v.null()]);
const range = v.pipe(v.array(v.array(cell)), v.maxLength(LIMITS.dataRows + 100));
const envelope = v.object({ format: v.literal(FORMAT), version: v.pipe(v.number(), v.integer(), v.minValue(1)) });
const contents = v.object({ study: v.string(), inputs: v.record(v.string(), v.unknown()) });
const input = v.union([cell, range]);

/** The versioned JSON that a workbook keeps and a file holds: an input, or a row of a table, to a line. */
export function writeStudyFile({ study, inputs }: SavedStudy): string {
  const lines = Object.entries(resolveInputs(study, inputs)).map(([name, value]) => {
    const json = isRange(value)
      ? `[\n${value.map((row) => `      ${JSON.stringify(row)}`).join(",\n")}\n    ]`
      : JSON.stringify(value);
    return `    ${JSON.stringify(name)}: ${json}`;
  });
  const head = JSON.stringify({ format: FORMAT, version: FORMAT_VERSION, savedBy: VERSION, study: study.id }, null, 2);
  return `${head.slice(0, -2)},\n  "inputs": {\n${lines.join(",\n")}\n  }\n}\n`;
}

const refusal = (problem: string, remedy = "open a copy that LifePlan saved"): LifePlanError =>
  new LifePlanError("study file", problem, remedy);

/** Inputs that a file leaves out take what its data states, as a run sheet does its use levels, or else their defaults. */
export function completed({ study, inputs }: SavedStudy): SavedStudy {
  const stated = study.fields.map(({ argument, editor }) => {
    const range = inputs[argument.name];
    return editor?.kind === "data" && isRange(range) ? editor.stated(range) : undefined;
  });
  return { study, inputs: resolveInputs(study, Object.assign({}, ...stated, inputs, study.impliedChoices?.(inputs))) };
}

export const readStudyFile = (text: string, studies: readonly Study[]): SavedStudy =>
  completed(parseStudyFile(text, studies));

/** Only the inputs that the file has. It checks the file's form, not its values: a study saved half filled in opens as it was. */
export function parseStudyFile(text: string, studies: readonly Study[]): SavedStudy {
  const json = parseJson(text);
  if (!v.is(envelope, json))
    throw refusal(`it is not a LifePlan study (it needs "format": "${FORMAT}" and a "version")`);
  if (json.version > FORMAT_VERSION) {
    throw refusal(
      `it was saved by a newer LifePlan (format ${json.version}; this one reads up to ${FORMAT_VERSION})`,
      "update LifePlan to open it",
    );
  }
  if (!v.is(contents, json) || Array.isArray(json.inputs))
    throw refusal('it is damaged: "study" or "inputs" is missing');
  const study = studies.find(({ id }) => id === json.study);
  if (!study) {
    throw refusal(
      `this LifePlan has no study ${quoteCell(json.study)}`,
      `update LifePlan, or use ${listChoices(studies.map(({ id }) => id))}`,
    );
  }
  for (const [name, value] of Object.entries(json.inputs)) checkInput(study, name, value);
  const saved = json.inputs as Inputs;
  const implied = json.version === 1 ? study.impliedByFormat1?.(saved) : undefined;
  // An input that was left empty meant the same as one that was left out.
  const unstated = Object.entries(implied ?? {}).filter(([name]) => (saved[name] ?? "") === "");
  return { study, inputs: { ...saved, ...Object.fromEntries(unstated) } };
}

/** How a zip file begins, which a workbook is. */
const ZIP_MARK = "PK\u0003\u0004";

function parseJson(text: string): unknown {
  if (text.startsWith(ZIP_MARK))
    throw refusal("it is a workbook", "give a study's .json file, and open a workbook as that study's data");
  try {
    return JSON.parse(text.replace(/^\ufeff/, ""));
  } catch (error) {
    throw refusal(`it is damaged or is not JSON (${(error as Error).message})`);
  }
}

function checkInput(study: Study, name: string, value: unknown): void {
  const field = study.fields.find(({ argument }) => argument.name === name);
  // Ignoring it would silently run another study than the one that was saved.
  if (!field)
    throw refusal(
      `${study.title} has no input ${quoteCell(name)}`,
      "check its spelling, or update LifePlan if a newer one saved it",
    );
  const wantsTable = field.argument.kind === "range";
  if (v.is(input, value) && (value === null || isRange(value) === wantsTable)) return;
  throw refusal(
    `its input ${quoteCell(name)} is damaged`,
    `it must be ${wantsTable ? "a list of rows" : "one number or word"}`,
  );
}
