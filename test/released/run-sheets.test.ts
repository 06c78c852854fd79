import { readFileSync } from "node:fs";
import path from "node:path";
import { readDataFile } from "../../src/input/files";
import { STUDIES } from "../../src/studies/catalogue";
import { runStudy } from "../../src/studies/framework/run";
import { readStudyFile } from "../../src/studies/framework/study-file";
import { createTask } from "../../src/workers/task";
import { call, cell } from "../support/functions";
import { expectNear } from "../support/near";

// The files are run sheets as release 1.0.0 wrote them, filled with simulated results. Add to them; never edit them.

const sheetOf = async (name) =>
  (await readDataFile(name, readFileSync(path.join(__dirname, "run-sheets/1.0.0", name)), createTask()))[0].range;

const tableOf = (sheet) => sheet.slice(sheet.findIndex(([first]) => first === "Specimen"));
const group = (sheet, name) => sheet.filter((row) => row[1] === name).map((row) => row.slice(3));

/** The formula that each sheet prints. */
const FORMULAS = {
  "accelerated.csv": (sheet) =>
    call(
      "ALT_FIT",
      tableOf(sheet),
      [
        ["arrhenius", 0.7, 40],
        ["linear", 0.03, 40],
      ],
      "lognormal",
    ),
  "small-sample.csv": (sheet) =>
    call(
      "ALT_FIT",
      tableOf(sheet),
      [
        ["arrhenius", 0.609924, 60],
        ["linear", 0, 0],
      ],
      "lognormal",
    ),
  "partly-accelerated.csv": (sheet) => call("PALT_FIT", group(sheet, "Use"), group(sheet, "Accelerated"), "weibull"),
  "sudden-death.csv": (sheet) => call("FIT", tableOf(sheet), "loglogistic"),
};

test.each(Object.keys(FORMULAS))(
  "the study fits %s as its printed formula does, with nothing retyped",
  async (name) => {
    const data = await sheetOf(name);
    const file = JSON.stringify({
      format: "lifeplan-study",
      version: 2,
      study: "fit-life-data",
      inputs: { data, q: "B10" },
    });
    const { study, inputs } = readStudyFile(file, STUDIES);
    const { fit, report } = await runStudy(study, inputs, createTask());
    const expected = await FORMULAS[name](data);
    expectNear(fit.life.scale, cell(expected, "Scale"), { rel: 1e-8 });
    expectNear(fit.life.shape, cell(expected, "Shape"), { rel: 1e-8 });
    expect(report.warnings.join()).not.toMatch(/run sheet|one population|not used/);
  },
);
