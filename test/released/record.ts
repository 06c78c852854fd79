// Records what this release promises: `npx tsx test/released/record.ts`. It replaces no file of an earlier release.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { VERSION } from "../../src/core/version";
import { STUDIES } from "../../src/studies/catalogue";
import { exampleInputs } from "../../src/studies/framework/inputs";
import { runStudy } from "../../src/studies/framework/run";
import { FORMAT_VERSION, readStudyFile, writeStudyFile } from "../../src/studies/framework/study-file";
import { writeRecord } from "../../src/taskpane/keeping/record";
import { createTask } from "../../src/workers/task";
import { reportOf } from "../support/reports";
import { BEARINGS, COOL_CELL, filled, sheetOf, SIX_FIXTURES } from "../support/running-tests";
import { currentPromises } from "./promises";

const STORIES = { "six-fixtures": SIX_FIXTURES, bearings: BEARINGS, "cool-cell": COOL_CELL };
const SAVED = `studies/format-${FORMAT_VERSION}`;

const studyOf = (id) => STUDIES.find((each) => each.id === id);
const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
const csvCell = (cell) => (/[",\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
const csv = (rows) => rows.map((row) => `${row.map(csvCell).join(",")}\n`).join("");

function add(file, text) {
  const target = path.join("test/released", file);
  if (existsSync(target)) return;
  mkdirSync(path.dirname(target), { recursive: true });
  writeFileSync(target, text);
  console.log(file);
}

async function record() {
  add(`functions/${VERSION}.json`, json(await currentPromises()));

  for (const study of STUDIES)
    add(`${SAVED}/${study.id}.json`, writeStudyFile({ study, inputs: exampleInputs(study) }));
  for (const [name, story] of Object.entries(STORIES)) {
    const study = studyOf(story.study);
    add(`${SAVED}/${name}.json`, writeStudyFile({ study, inputs: { ...exampleInputs(study), ...story.inputs } }));
    add(`run-sheets/${VERSION}/${name}.csv`, csv(filled(sheetOf(await reportOf(study, story.inputs)), story.partway)));
  }

  // What the pane keeps in a workbook as the user types.
  const fit = studyOf("fit-life-data");
  const inputs = { ...exampleInputs(fit), part: "Seal 4711", author: "Test lab" };
  const variants = [{ name: "A" as const, inputs: { ...inputs, q: "B1" } }];
  add(`kept/${VERSION}.json`, writeRecord(fit, { inputs, variants, reminders: {}, editedAt: 0 }));

  const keyFigures = {};
  for (const file of STUDIES.map(({ id }) => `${id}.json`)) {
    const saved = readStudyFile(readFileSync(path.join("test/released", SAVED, file), "utf8"), STUDIES);
    const { report } = await runStudy(saved.study, saved.inputs, createTask());
    keyFigures[file] = report.keyFigures.map(({ label, value }) => ({ label, value }));
  }
  add(`key-figures/${VERSION}.json`, json(keyFigures));
}

void record();
