// Each planning study in each of its modes, as changes to its example.
import { layOutWhatIf } from "../../src/report/layout/what-if-sheet";
import { STUDIES } from "../../src/studies/catalogue";
import { exampleInputs } from "../../src/studies/framework/inputs";
import { runStudy } from "../../src/studies/framework/run";
import { createTask } from "../../src/workers/task";

const LAB = { changeover: 2, staffed: "Mon-Fri 08:00-17:00", startDate: "2027-01-04" };
const HEAT_AND_DAMP = [
  ["arrhenius", 0.7, 55, 125, "°C"],
  ["humidity", 2.7, 50, 85, "%"],
];
const EARLIER_TEST = { creditFrom: "earlier test", earlierUnits: 10, earlierTime: 800, earlierFailures: 1 };
const FIVE_MORE = [0.96, 0.97, 0.98, 0.9, 0.8].map((reliability, row) => [reliability, 0.5, 600 + 300 * row]);

export const DEMONSTRATIONS = {
  example: {},
  "two failures allowed, lognormal": { dist: "lognormal", shape: 0.6, failures: 2, deadline: 20_000 },
  loglogistic: { dist: "loglogistic", shape: 0.4, failures: 1, solveFor: "time" },
  Fréchet: { dist: "frechet", solveFor: "confidence", testTime: 1100 },
  "what a pass shows": { solveFor: "reliability" },
  "a success run": { missionTime: null, testTime: null, shape: null },
  "no shape, in a chamber": { testTime: null, shape: null, accelerateBy: "factor", acceleration: 7 },
  lots: { lots: 3 },
  "a lab": LAB,
  MTBF: { goal: "mtbf", failures: 2 },
  "MTBF, after an earlier test": { goal: "mtbf", failures: 1, ...EARLIER_TEST },
  "failure rate": { goal: "failure rate", accelerateBy: "stresses", factors: HEAT_AND_DAMP, testTime: 100 },
  "mean life": { goal: "mean life" },
  "a mission profile": { accelerateBy: "profile", testTime: 500 },
  solder: { accelerateBy: "solder", timeUnit: "cycles", testTime: 200 },
  "a prior": { creditFrom: "prior", testTime: 1000 },
  "an earlier test": { ...EARLIER_TEST, failures: 1 },
  "six requirements, after an earlier test": {
    ...EARLIER_TEST,
    alsoShow: FIVE_MORE,
  },
  "the most inputs": {
    ...{ accelerateBy: "stresses", testTime: 20, deadline: 100, timeUnit: "thousand cycles at full torque" },
    factors: [
      ["eyring", 0.5, 20, 90],
      ["q10", 2, 20, 30],
      ["linear", 0.1, 0, 1],
    ],
    alsoShow: FIVE_MORE,
  },
  stages: { rule: "stages", extensions: 2, stands: null },
  sequential: { rule: "sequential", goal: "mtbf" },
};

export const ESTIMATIONS = {
  "find-my-plan": { example: {}, "rigs in a lab": { ...LAB, timeUnit: "hours", rigs: 2, rigSize: 4 } },
  "sample-size": {
    example: {},
    "every specimen fails": { censorTime: "none", units: 12, precisionKind: "wald" },
    readouts: { readouts: [[100], [250]], units: 80, dist: "lognormal", precision: null, ratio: null },
    "a known shape": { shapeKnown: true, precision: null, units: 10, required: 20 },
  },
  "sudden-death": { example: {}, "two rigs": { rigs: 2, deadline: 200, allowStandbys: "false" } },
  accelerated: { example: {}, readouts: { readouts: [[168], [500]], precision: 3 } },
  "partly-accelerated": { example: {} },
  "small-sample": {
    example: {},
    "every specimen fails": { censorTime: "none", cv: 0.3, precision: null },
    "a curve": { censorTime: "none", model: "quadratic", units: 30 },
  },
};

export const MODES = Object.entries({ demonstration: DEMONSTRATIONS, ...ESTIMATIONS }).flatMap(([id, modes]) =>
  Object.keys(modes).map((mode) => [id, mode]),
);

export const TRIALS = 200;

export async function resultFor(id: string, changes = {}) {
  const study = STUDIES.find((each) => each.id === id);
  const inputs = { ...exampleInputs(study), trials: TRIALS, ...changes };
  return { inputs, ...(await runStudy(study, inputs, createTask())) };
}

/** A study's report of a sheet that is loaded as in the pane. */
export async function loadedIn(id: string, data) {
  const study = STUDIES.find((each) => each.id === id);
  const { editor } = study.fields.find(({ argument }) => argument.name === "data");
  return (await resultFor(id, { data, ...editor.changesWith(data, exampleInputs(study)) })).report;
}

const known = new Map();

/** A mode's report and What if sheet, made once. */
export async function planned(id: string, mode = "example") {
  const key = `${id} ${mode}`;
  if (!known.has(key)) {
    const { inputs, report, whatIf } = await resultFor(id, (ESTIMATIONS[id] ?? DEMONSTRATIONS)[mode]);
    const sheet = await whatIf(createTask());
    known.set(key, { inputs, report, sheet, layout: layOutWhatIf(report, sheet) });
  }
  return known.get(key);
}

export const keyFigure = (report, label: RegExp) => report.keyFigures.find((each) => label.test(each.label))?.value;
