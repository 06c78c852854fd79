import { STUDIES } from "../../../src/studies/catalogue";
import { fitLifeDataStudy as study } from "../../../src/studies/fit-life-data";
import { exampleInputs } from "../../../src/studies/framework/inputs";
import { runStudy } from "../../../src/studies/framework/run";
import { readStudyFile } from "../../../src/studies/framework/study-file";
import { createTask } from "../../../src/workers/task";

export const HEADER = ["Time (h)", "Status", "Count"];
export const failedAt = (times, ...more) => times.map((time) => [time, "F", 1, ...more]);

export const run = (changes) => runStudy(study, { ...exampleInputs(study), ...changes }, createTask());

/** Runs the inputs as a study file of release 1.0.0. */
export function runSaved(inputs, changes = {}) {
  const file = JSON.stringify({ format: "lifeplan-study", version: 1, study: study.id, inputs });
  return runStudy(study, { ...readStudyFile(file, STUDIES).inputs, ...changes }, createTask());
}

export const figure = (report, label) => report.keyFigures.find((each) => each.label.startsWith(label)).value;
export const warned = (report) => report.warnings.join("\n");
