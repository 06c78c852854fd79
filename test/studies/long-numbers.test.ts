import { tidied } from "../../src/report/format";
import { STUDIES } from "../../src/studies/catalogue";
import { carryFit } from "../../src/studies/framework/carry";
import { exampleInputs } from "../../src/studies/framework/inputs";
import { reportOf, resultOf } from "../support/reports";
import { sheetOf } from "../support/running-tests";
import { textsIn } from "../support/wording";

const studyOf = (id) => STUDIES.find((study) => study.id === id);
const longNumbersIn = (text) => text.match(/\d+\.\d{9,}/g) ?? [];

/** The number as a cell's formula might give it, a few bits out. */
const noisy = (value) => (typeof value === "number" ? value * (1 - 2 * Number.EPSILON) : value);

test("noise goes, and whatever could have been typed stays", () => {
  expect([1782.4562499999995, 0.1 * 3].map((value) => tidied(value))).toEqual([1782.45625, 0.3]);
  for (const typed of [0.999999999999999, 1234567.89012345, 2 ** 53 - 1, 1e-300]) expect(tidied(typed)).toBe(typed);
});

test.each(STUDIES.map((study) => [study.id, study]))("%s shows no noise of its times", async (_, study) => {
  const example = exampleInputs(study);
  const times = study.fields.filter(({ unit }) => unit === "time").map(({ argument }) => argument.name);
  const inputs = Object.fromEntries(times.map((name) => [name, noisy(example[name])]));
  const { report, offers } = await resultOf(study, { ...inputs, trials: 100 });
  expect(longNumbersIn(textsIn(report).join() + JSON.stringify(offers))).toEqual([]);
});

test("an offer fills in a time as it would be typed", async () => {
  // With no mission time, the test time is the mission, which the offer of more specimens must then state.
  const inputs = { missionTime: null, testTime: 1782.4562499999995, stands: 2, deadline: 9000 };
  const { offers } = await resultOf(studyOf("demonstration"), inputs);
  expect(offers.map(({ changes }) => changes.missionTime)).toContain(1782.45625);
});

test("so does a carried fit", () => {
  const life = { dist: "weibull", shape: Math.PI, scale: 1e4 / 3 };
  const fit = { life, timeUnit: "hours", factors: [["arrhenius", 2 / 3, 55, 125]], longestTime: 1782.4562499999995 };
  const { inputs } = carryFit(studyOf("accelerated"), fit);
  expect(inputs.censorTime).toBe(1782.45625);
  expect(longNumbersIn(JSON.stringify(inputs))).toEqual([]);
});

test.each([
  ["demonstration", { missionTime: noisy(1000) }],
  ["sample-size", { units: 20, censorTime: noisy(1000) }],
  ["small-sample", {}],
])("so does the run sheet of %s, in each study that reads it", async (id, inputs) => {
  const sheet = sheetOf(await reportOf(studyOf(id), { ...inputs, trials: 100 }));
  for (const reader of ["track-my-test", "fit-life-data"]) {
    const { editor } = studyOf(reader).fields.find(({ argument }) => argument.name === "data");
    expect(longNumbersIn(JSON.stringify(editor.stated(sheet)))).toEqual([]);
  }
});
