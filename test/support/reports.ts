import { LifePlanError } from "../../src/core/errors";
import { exampleInputs, fieldsThatApply, readField } from "../../src/studies/framework/inputs";
import { runStudy } from "../../src/studies/framework/run";
import { createTask } from "../../src/workers/task";
import { call } from "./functions";
import { expectNear } from "./near";

/** The report of a study's example, with some inputs changed. */
export const reportOf = async (study, changes = {}) =>
  (await runStudy(study, { ...exampleInputs(study), ...changes }, createTask())).report;

/** The same with its offers, and a way to run it again with one of them taken. */
export async function resultOf(study, changes = {}) {
  const { report, offers } = await runStudy(study, { ...exampleInputs(study), ...changes }, createTask());
  return { report, offers, follow: (offer) => resultOf(study, { ...changes, ...offer.changes }) };
}

/** The table or chart whose title starts so. */
export const block = (report, title) =>
  [report.chart, ...report.sections.flatMap(({ blocks }) => blocks)].find((each) => each.title?.startsWith(title));

/** The cells under the label that starts so. It fails with none, since a loop over no cells would pass any check. */
export function column({ columns, rows }, label) {
  const place = columns.findIndex((each) => each.label.startsWith(label));
  if (place < 0 || rows.length === 0) throw new Error(`The table has no cells under "${label}".`);
  return rows.map((row) => row[place]);
}

/** Evaluates each formula of a live sheet, nested calls and earlier results included. */
export async function expectLiveSheetToAgree({ inputs, results }) {
  const cells = Object.fromEntries(inputs.map(({ key, value }) => [key, value]));
  const valueOf = async (term) =>
    term?.call ? call(term.call, ...(await Promise.all(term.args.map(valueOf)))) : term?.ref ? cells[term.ref] : term;
  expect(results.length).toBeGreaterThan(2);
  for (const { key, formula, reported } of results) {
    [[cells[key]]] = await valueOf(formula);
    expectNear(cells[key], reported, { rel: 1e-9 });
  }
}

/** The refusal of each field that cannot be read, by name. Faults between fields come from running the study. */
export function checkInputs(study, inputs) {
  const faults = new Map();
  for (const field of fieldsThatApply(study, inputs)) {
    try {
      readField(field, inputs);
    } catch (error) {
      if (!(error instanceof LifePlanError)) throw error;
      faults.set(field.argument.name, error);
    }
  }
  return faults;
}

/** The paths of whatever a customer must never see in a report. */
export function blemishes(value, where = "") {
  // The plan that a run sheet carries is data for LifePlan to read back, in which Infinity means "none".
  if (where.endsWith(".runSheet.plan")) return [];
  if (typeof value === "number") return Number.isFinite(value) ? [] : [`${where} is ${value}`];
  if (typeof value === "string") return /NaN|undefined|Infinity|∞|\[object/.test(value) ? [`${where}: ${value}`] : [];
  return Object.entries(value ?? {}).flatMap(([key, each]) => blemishes(each, `${where}.${key}`));
}
