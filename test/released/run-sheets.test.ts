import { readFileSync } from "node:fs";
import path from "node:path";
import { readDataFile } from "../../src/input/files";
import { STUDIES } from "../../src/studies/catalogue";
import { runStudy } from "../../src/studies/framework/run";
import { readStudyFile } from "../../src/studies/framework/study-file";
import { createTask } from "../../src/workers/task";
import { call, cell } from "../support/functions";
import { expectNear } from "../support/near";

// The files are run sheets as each release wrote them, filled with simulated results. Add to them; never edit them.

const sheetOf = async (release, name) =>
  (await readDataFile(name, readFileSync(path.join(__dirname, "run-sheets", release, name)), createTask()))[0].range;

function run(id, given) {
  const file = JSON.stringify({ format: "lifeplan-study", version: 2, study: id, inputs: given });
  const { study, inputs } = readStudyFile(file, STUDIES);
  return runStudy(study, inputs, createTask());
}

const tableOf = (sheet) => sheet.slice(sheet.findIndex(([first]) => first === "Specimen"));
const group = (sheet, name) => sheet.filter((row) => row[1] === name).map((row) => row.slice(3));

/** The formula that each sheet of release 1.0.0 prints. */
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
    const data = await sheetOf("1.0.0", name);
    const { fit, report } = await run("fit-life-data", { data, q: "B10" });
    const expected = await FORMULAS[name](data);
    expectNear(fit.life.scale, cell(expected, "Scale"), { rel: 1e-8 });
    expectNear(fit.life.shape, cell(expected, "Shape"), { rel: 1e-8 });
    expect(report.warnings.join()).not.toMatch(/run sheet|one population|not used/);
  },
);

describe("a sheet of release 1.1.0, filled in partway,", () => {
  const track = async (data) => (await run("track-my-test", { data, today: "2027-01-25", trials: 200 })).report;

  test("is tracked against the demonstration that it carries", async () => {
    // After one failure R95 at C90 needs an exposure of 3.890 / -ln 0.95 = 75.8, and 1.4² + 5 × 3.844² is that.
    expect((await track(await sheetOf("1.1.0", "six-fixtures.csv"))).answer).toContain("five survivors to 3.85 lives");
  });

  test.each(["bearings.csv", "cool-cell.csv"])("%s keeps its plan and every result", async (name) => {
    const data = await sheetOf("1.1.0", name);
    const status = tableOf(data)[0].indexOf("Status");
    const failures = tableOf(data).filter((row) => row[status] === "F").length;
    expect(failures).toBeGreaterThan(3);
    const started = tableOf(data).filter((row) => ["F", "S", "Running"].includes(row[status])).length;
    const { answer } = (await run("fit-life-data", { data })).report;
    expect(answer).toContain(`${failures} failures among ${started} specimens`);
    expect((await track(data)).keyFigures.map(({ label }) => label)).toContain("Decision");
  });
});
