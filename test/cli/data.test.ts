import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { shown, workbookOf } from "../support/data-files";
import { expectNear } from "../support/near";

const CLI = path.resolve("dist/cli/lifeplan.js");
let folder;
const save = (name, contents) => writeFileSync(path.join(folder, name), contents);
const lifeplan = (args, input?) =>
  spawnSync(process.execPath, [CLI, "run", ...args], { cwd: folder, encoding: "utf8", input });
const studyFile = (study, inputs) => JSON.stringify({ format: "lifeplan-study", version: 2, study, inputs });

const HEADER = ["Hours", "Status"];
const ROWS = [
  [1200, "F"],
  [2400, "F"],
  [4800, "S"],
];
const CSV = [HEADER, ...ROWS].join("\n");

/** An exponential life's B10 is −ln 0.9 times the time on test for each failure. */
function expectMeanLife({ status, stdout }, mean) {
  expect(status).toBe(0);
  const { value } = JSON.parse(stdout).keyFigures.find(({ label }) => label.startsWith("B10"));
  expectNear(value, -Math.log(0.9) * mean, { rel: 2e-3 });
}

beforeAll(() => {
  folder = mkdtempSync(path.join(os.tmpdir(), "lifeplan-"));
  save("fit.json", studyFile("fit-life-data", { q: 0.1, dist: "exponential" }));
  save("filled.json", studyFile("fit-life-data", { q: 0.1, dist: "exponential", data: [HEADER, [5, "F"], [9, "F"]] }));
  save("plan.json", studyFile("demonstration", {}));
  save("lab.csv", CSV);
  const book = workbookOf(
    { name: "Lists", state: "hidden", rows: [HEADER, [85, "F"], [105, "F"]] },
    { name: "Settings", rows: [[85], [105], [125]] },
    { name: "Rig 1", rows: [HEADER, ...ROWS.map(([hours, status]) => [shown(hours, "0.0"), status])], hiddenRows: [3] },
    { name: "Rig 2", rows: [HEADER, ...ROWS.slice(0, 2)] },
  );
  save("lab.xlsx", book);
});
afterAll(() => rmSync(folder, { recursive: true }));

test("--data gives a study its data, or replaces what it holds", () => {
  expectMeanLife(lifeplan(["fit.json", "--data", "lab.csv", "--json"]), 4200);
  const piped = lifeplan(["filled.json", "--data", "-", "--json"], CSV);
  expectMeanLife(piped, 4200);
  expect(piped.stderr).toBe("");
});

test("a workbook is read at its likeliest sheet, and the notes go to standard error", () => {
  const run = lifeplan(["fit.json", "--data", "lab.xlsx", "--json"]);
  expectMeanLife(run, 4200);
  expect(run.stderr.trim().split("\n")).toEqual([
    'Note: The sheet "Rig 1" was read, and not "Lists" (hidden), "Settings" and "Rig 2". --sheet chooses another.',
    "Note: Hidden or filtered rows were read with the rest: row 3.",
  ]);
});

test("--sheet chooses another", () =>
  expectMeanLife(lifeplan(["fit.json", "--data", "lab.xlsx", "--sheet", "rig 2", "--json"]), 1800));

test.each([
  [["plan.json", "--data", "lab.csv"], /--data: the study "demonstration" takes no life data.*"fit-life-data"/],
  [["filled.json", "--data", "lost.csv"], /lost\.csv: there is no such file/],
  [["fit.json", "--data", "lab.xlsx", "--sheet", "Rig 3"], /no sheet "Rig 3".*"Rig 1" and "Rig 2"/],
  [["filled.json", "--sheet", "Rig 1"], /--sheet: .*--data/],
  [["-", "--data", "-"], /standard input already holds the study/],
])("%j is refused", (args, message) =>
  expect(lifeplan(args)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(message) }),
);
