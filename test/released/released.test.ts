import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { VERSION } from "../../src/core/version";
import { STUDIES } from "../../src/studies/catalogue";
import { runStudy } from "../../src/studies/framework/run";
import { FORMAT_VERSION, readStudyFile } from "../../src/studies/framework/study-file";
import { readRecord } from "../../src/taskpane/keeping/record";
import { createTask } from "../../src/workers/task";
import { checkInputs } from "../support/reports";
import { currentPromises } from "./promises";

// The JSON files here record what was released. record.ts adds to them; never edit them.

const filesIn = (folder) =>
  readdirSync(path.join(__dirname, folder), { recursive: true })
    .map(String)
    .filter((file) => file.endsWith(".json"));
const read = (folder, file) => readFileSync(path.join(__dirname, folder, file), "utf8");

test.each(filesIn("functions"))(
  "the functions of release %s keep their arguments, defaults and labels",
  async (file) => {
    const current = await currentPromises();
    for (const [name, { signature, columns, rows, someRows }] of Object.entries<Record<string, string[]>>(
      JSON.parse(read("functions", file)),
    )) {
      const now = current[name];
      const start = (list, promised) => promised && list?.slice(0, promised.length);
      expect({
        name,
        signature: start(now?.signature, signature),
        columns: start(now?.columns, columns),
        rows: start(now?.rows, rows),
      }).toEqual({ name, signature, columns, rows });
      expect(now.signature.slice(signature.length).filter((argument) => !argument.startsWith("["))).toEqual([]);
      expect(now.someRows ?? []).toEqual(expect.arrayContaining(someRows ?? []));
    }
  },
);

test.each(filesIn("studies"))("the saved study %s opens whole, and is ready to run", (file) => {
  const saved = JSON.parse(read("studies", file));
  const { study, inputs } = readStudyFile(read("studies", file), STUDIES);
  expect(study.id).toBe(saved.study);
  expect(inputs).toMatchObject(saved.inputs);
  expect([...checkInputs(study, inputs).values()]).toEqual([]);
});

/**
 * How far a simulated figure may move when the draws change: about four standard errors of the difference between two
 * runs of 10,000 trials. Any other figure must stay as it was, to rounding error.
 */
const SIMULATION_ERRORS = [
  { label: /^Chance of (reaching|no estimate)/, abs: 0.03 },
  { label: /^Precision|length$|^95% of tests|^Mean cost/, rel: 0.015 },
  { label: /^Specimens/, study: "find-my-plan", rel: 0.005 },
  { label: /^Expected failures/, study: "small-sample", rel: 0.01 },
];

/** Simulated figures that are given as text, of which only the label is promised. */
const SIMULATED_TEXT = /^(Likely finish|Chance of passing)$/;

// Each file of key-figures is what that release gave for the saved studies of its format.
const FORMAT_OF = { "1.0.0": 1, "1.1.0": 2 };
const RUNS = Object.entries(FORMAT_OF).flatMap(([release, format]) =>
  Object.entries<{ label: string; value: number | string }[]>(JSON.parse(read("key-figures", `${release}.json`))).map(
    ([file, released]) => ({ release, folder: `studies/format-${format}`, file, released }),
  ),
);

test("every release has its functions and key figures on record, this one included", () => {
  const files = Object.keys(FORMAT_OF).map((release) => `${release}.json`);
  expect([filesIn("functions"), filesIn("key-figures")]).toEqual([files, files]);
  expect(FORMAT_OF[VERSION]).toBe(FORMAT_VERSION);
});

test.each(RUNS)("the saved $file gives the key figures of release $release", async (run) => {
  const { release, folder, file, released } = run;
  const { study, inputs } = readStudyFile(read(folder, file), STUDIES);
  const { keyFigures } = (await runStudy(study, inputs, createTask())).report;
  expect(keyFigures.map(({ label }) => label)).toEqual(released.map(({ label }) => label));
  const moved = released.flatMap(({ label, value }, index) => {
    const now = keyFigures[index].value;
    if (typeof value === "string") return now === value || SIMULATED_TEXT.test(label) ? [] : [{ label, value, now }];
    const { abs = 0, rel = 1e-6 } =
      SIMULATION_ERRORS.find((each) => each.label.test(label) && (each.study ?? study.id) === study.id) ?? {};
    // Release 1.0.0 rounded a fit's larger figures to three digits, though `--json` was documented as unrounded.
    const wasRounded = release === "1.0.0" && study.id === "fit-life-data" && value >= 1000;
    const isKept = wasRounded
      ? Number(Number(now).toPrecision(3)) === value
      : Math.abs(Number(now) - value) <= abs + rel * Math.abs(value);
    return isKept ? [] : [{ label, value, now }];
  });
  expect(moved).toEqual([]);
});

test.each(filesIn("kept"))("the entries that the pane of release %s kept in a workbook come back whole", (file) => {
  const kept = JSON.parse(read("kept", file));
  const study = STUDIES.find(({ id }) => id === kept.study);
  const { inputs, variants } = readRecord(study, read("kept", file));
  expect(inputs).toMatchObject(kept.inputs);
  expect(variants).toMatchObject([{ name: "A", inputs: { ...kept.variants[0].inputs, data: kept.inputs.data } }]);
});
