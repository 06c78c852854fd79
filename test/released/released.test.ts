import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { STUDIES } from "../../src/studies/catalogue";
import { runStudy } from "../../src/studies/framework/run";
import { readStudyFile } from "../../src/studies/framework/study-file";
import { createTask } from "../../src/workers/task";
import { checkInputs } from "../support/reports";
import { currentPromises } from "./promises";

// The JSON files here record what was released. Add to them; never edit them.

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

// key-figures/1.0.0.json is what `lifeplan run FILE --json` of that release printed for each file of format 1.
const KEY_FIGURES = JSON.parse(read("key-figures", "1.0.0.json"));

test.each(filesIn("studies/format-1"))("the saved study %s gives the key figures of release 1.0.0", async (file) => {
  const { study, inputs } = readStudyFile(read("studies/format-1", file), STUDIES);
  const { keyFigures } = (await runStudy(study, inputs, createTask())).report;
  const released = KEY_FIGURES[file];
  expect(keyFigures.map(({ label }) => label)).toEqual(released.map(({ label }) => label));
  const moved = released.flatMap(({ label, value }, index) => {
    const now = keyFigures[index].value;
    const { abs = 0, rel = 1e-6 } =
      SIMULATION_ERRORS.find((each) => each.label.test(label) && (each.study ?? study.id) === study.id) ?? {};
    // Release 1.0.0 rounded a fit's larger figures to three digits, though `--json` was documented as unrounded.
    const wasRounded = study.id === "fit-life-data" && value >= 1000 && Number(Number(now).toPrecision(3)) === value;
    const isKept = now === value || wasRounded || Math.abs(Number(now) - value) <= abs + rel * Math.abs(value);
    return isKept ? [] : [{ label, released: value, now }];
  });
  expect(moved).toEqual([]);
});
