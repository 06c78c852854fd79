import { STUDIES } from "../../../src/studies/catalogue";
import { carryFit } from "../../../src/studies/framework/carry";
import { exampleInputs } from "../../../src/studies/framework/inputs";
import { runStudy } from "../../../src/studies/framework/run";
import { takesFit } from "../../../src/studies/framework/study";
import { readStudyFile, writeStudyFile } from "../../../src/studies/framework/study-file";
import { Session } from "../../../src/taskpane/study/session";
import { createTask } from "../../../src/workers/task";

const fit = {
  life: { dist: "lognormal", shape: 0.6, scale: 77_700 },
  timeUnit: "km",
  shapeRange: [0.45, 0.9],
  lifeRange: { q: 0.5, range: [38_850, 155_400] },
} as const;
const planning = STUDIES.filter(takesFit);

test("every study that plans a test takes a fit", () => {
  expect(
    STUDIES.filter((study) => !takesFit(study))
      .map(({ id }) => id)
      .sort(),
  ).toEqual(["fit-life-data", "track-my-test"]);
});

test.each(planning.map((study) => [study.id, study]))(
  "%s takes the life, its unit and its range, and nothing of its example",
  (_, study) => {
    const { inputs } = carryFit(study, fit);
    expect(inputs).toMatchObject({
      ...fit.life,
      timeUnit: "km",
      shapeLow: 0.75,
      shapeHigh: 1.5,
      lifeLow: 0.5,
      lifeHigh: 2,
    });
    const filled = Object.keys(inputs).filter((name) => inputs[name] !== null);
    expect(filled.filter((name) => ![...LIFE, ...RANGES, "q", "knownQ"].includes(name))).toEqual([]);
  },
);

const studyNamed = (name) => STUDIES.find(({ id }) => id === name);
const LIFE = ["lifeFrom", "dist", "shape", "scale", "knownLife", "timeUnit", "carriedFit", "expectFrom"];
const RANGES = ["shapeLow", "shapeHigh", "lifeLow", "lifeHigh"];

test.each(planning.map((study) => [study.id, study]))("in a saved %s, a fit changes only the life", (_, study) => {
  const session = new Session(study, "mine");
  const saved = exampleInputs(study);
  session.open("mine", saved);
  session.takeFit({ ...fit, longestTime: 5000 }, "Tyres");
  const { inputs } = session.get();
  expect(inputs).toMatchObject(fit.life);
  const changed = Object.keys(inputs).filter((name) => inputs[name] !== saved[name]);
  expect(changed.filter((name) => ![...LIFE, ...RANGES].includes(name))).toEqual([]);
});

test("goals, stands and costs stay, and a time in the old unit is marked", () => {
  const session = new Session(studyNamed("demonstration"), "mine");
  const own = { timeUnit: "hours", reliability: 0.99, confidence: 0.95, stands: 3, hourlyCost: 7, missionTime: 250 };
  session.edit(own);
  session.takeFit(fit, "");
  expect(session.get().inputs).toMatchObject({ ...own, timeUnit: "km", unitCost: null });
  expect(session.get().reminders.missionTime).toMatch(/not converted/);
});

test("the user's B-life stays, with the fit's interval at that B-life", () => {
  const b1 = 77_700 * Math.exp(0.6 * -2.326348);
  const ranged = { ...fit, otherLifeRanges: [{ q: 0.01, range: [b1 / 4, b1 * 3] }] };
  const { inputs } = carryFit(studyNamed("sample-size"), ranged, { q: "B1" });
  expect(inputs).toMatchObject({ q: "B1", lifeLow: 0.25, lifeHigh: 3 });
});

test("the user's highest stress and test time stay, and the acceleration is the fit's at that stress", () => {
  const stressed = { ...fit, factors: [["power", 2, 10, 40]], longestTime: 5000 };
  const own = { relationship: "power", highestLevel: 30, censorTime: 700 };
  expect(carryFit(studyNamed("small-sample"), stressed, own).inputs).toMatchObject({ ...own, acceleration: 9 });
  const { inputs } = carryFit(studyNamed("accelerated"), stressed, {
    factors: [["power", 5, 12, 30]],
    censorTime: 700,
  });
  expect([inputs.factors[0].slice(0, 4), inputs.censorTime]).toEqual([["power", 2, 10, 30], 700]);
});

test("a saved plan names its fit and repeats its warnings, until the life is replaced", async () => {
  const study = studyNamed("sample-size");
  const carried = carryFit(
    study,
    { ...fit, name: "the fit of Acme", warnings: ["Few failed."] },
    { precision: 2, censorTime: 90_000 },
  ).inputs;
  const { inputs } = readStudyFile(writeStudyFile({ study, inputs: { ...carried, trials: 100 } }), STUDIES);
  const said = async (changes) => {
    const { report } = await runStudy(study, { ...inputs, ...changes }, createTask());
    return [...report.assumptions, ...report.warnings].filter((line) => /Acme|Few failed/.test(line));
  };
  expect(await said({})).toEqual([
    "The shape and scale of the life come from the fit of Acme.",
    "From the fit behind this plan: Few failed.",
  ]);
  expect((await said({ shape: 0.5 }))[0]).toBe("The scale of the life comes from the fit of Acme.");
  expect(await said({ shape: 0.5, scale: 80_000 })).toEqual([]);
});
