import { layOutRunSheet } from "../../src/report/layout/run-sheet";
import { demonstrationStudy } from "../../src/studies/demonstration";
import { exampleInputs } from "../../src/studies/framework/inputs";
import { runStudy } from "../../src/studies/framework/run";
import { createTask } from "../../src/workers/task";
import { expectNear } from "../support/near";

const run = async (changes = {}) =>
  (await runStudy(demonstrationStudy, { ...exampleInputs(demonstrationStudy), ...changes }, createTask())).report;
const table = (report, title) =>
  report.sections
    .flatMap(({ blocks }) => blocks)
    .find((block) => block.kind === "table" && block.title.startsWith(title));
const figure = (report, label) => report.keyFigures.find((each) => each.label === label).value;

// Expected values are the zero-failure closed form, 1 − C = R^(n·(t/mission)^shape), unless a test says otherwise.

test("the example needs 22 units, and warns that a good product would probably fail", async () => {
  const report = await run();
  expect(report.answer).toBe(
    "Test 22 specimens for 1,500 hours each with no failure to show 95% reliability at 1,000 hours with 90% confidence.",
  );
  expectNear(figure(report, "Chance of passing"), 0.98 ** (22 * 1.5 ** 1.8), { rel: 1e-10 });
  expect(report.warnings).toEqual([expect.stringContaining("would probably fail")]);
  expect((await run({ goodReliability: 0.999 })).warnings).toEqual([]);
});

test("it solves for time, reliability and confidence", async () => {
  const exposure = 20 * 1.5 ** 1.8;
  const time = 1000 * (Math.log(0.1) / Math.log(0.95) / 20) ** (1 / 1.8);
  const byTime = await run({ solveFor: "time" });
  expectNear(byTime.liveSheet.inputs.find(({ key }) => key === "testTime").value, Math.ceil(time), { rel: 1e-10 });
  expect(figure(byTime, "Time per unit")).toBe(Math.ceil(time));
  expect(byTime.answer).toContain(`${Math.ceil(time).toLocaleString("en-US")} hours`);
  const roundedDown = (fraction) => Math.floor(fraction * 1000) / 1000;
  expect(figure(await run({ solveFor: "reliability" }), "Reliability shown")).toBe(roundedDown(0.1 ** (1 / exposure)));
  expect(figure(await run({ solveFor: "confidence" }), "Confidence")).toBe(roundedDown(1 - 0.95 ** exposure));
});

test("a test that falls just short of a round figure does not claim it", async () => {
  // 0.1^(1/44.7) = 0.94979.
  const report = await run({ solveFor: "reliability", units: 1, testTime: 44_700, shape: 1 });
  expect(report.answer).toContain("94.9% reliability");
});

test("a shape below the guess costs confidence when the test runs past the mission", async () => {
  const [, shape, confidence] = table(await run(), "The confidence that").rows[0];
  expectNear(shape, 1.35, { rel: 1e-12 });
  expectNear(confidence, 1 - 0.95 ** (22 * 1.5 ** 1.35), { rel: 1e-10 });
});

test.each([[null], [3000]])(
  "the cheapest plan is the least over every number of units (deadline %s)",
  async (deadline) => {
    const costs = Array.from({ length: 500 }, (_, index) => {
      const units = index + 1;
      const length = Math.ceil(units / 8) * 1000 * (Math.log(0.1) / Math.log(0.95) / units) ** (1 / 1.8);
      return length > (deadline ?? Infinity) ? Infinity : units * 400 + Math.min(8, units) * length * 0.5;
    });
    const [, , units, , , , cost] = table(await run({ deadline }), "The cheapest plan").rows[1];
    // The time is rounded up to four digits.
    expectNear(cost, Math.min(...costs), { rel: 1e-3 });
    expect(units).toBe(costs.indexOf(Math.min(...costs)) + 1);
  },
);

test("the cheapest plan shows what a wrong shape would do to it", async () => {
  const [, , units, time, , , , , confidence] = table(await run(), "The cheapest plan").rows[1];
  expectNear(confidence, 1 - 0.95 ** (units * (time / 1000) ** 1.35), { rel: 1e-10 });
});

test("for an MTBF, the simulated confidence at shape 1 is the Poisson chance", async () => {
  const report = await run({ goal: "mtbf", failures: 1 });
  // χ²(0.9; 4)/2 = 3.8897, so 19,449 hours in all.
  expect(figure(report, "Units")).toBe(13);
  const mean = (13 * 1500) / 5000;
  const [, , confidence, error] = table(report, "The confidence that").rows.find(
    (row) => row[0] === "Weibull" && row[1] === 1,
  );
  expectNear(confidence, 1 - Math.exp(-mean) * (1 + mean), { abs: 4 * error });
});

test("the key figures round a test time up, as the answer does", async () => {
  // 20,000 × (ln 0.1 / (12 ln 0.95))^(1/1.8) = 41,624.3
  const { answer, keyFigures } = await run({ solveFor: "time", units: 12, missionTime: 20_000, stands: 6 });
  expect(answer).toContain("41,630");
  expect(keyFigures.slice(1, 3).map(({ value }) => value)).toEqual([41_630, 83_260]);
});

const runOnly = async (inputs) => (await runStudy(demonstrationStudy, inputs, createTask())).report;

test("a success run needs no time, shape or expected life", async () => {
  const report = await runOnly({ reliability: "R95", confidence: "C95" });
  expect(report.answer).toBe(
    "Test 59 specimens for one mission each with no failure to show 95% reliability with 95% confidence.",
  );
  expectNear(figure(report, "True reliability needed"), 0.8 ** (1 / 59), { rel: 1e-9 });
  expect(report.warnings).toEqual([]);
});

test("an MTBF needs no expected life", async () => {
  // χ²(0.6; 6)/2 = 3.10538.
  const report = await runOnly({ goal: "mtbf", mtbf: 1e8, confidence: 0.6, testTime: 1e4, failures: 2 });
  expect(figure(report, "Units")).toBe(31_054);
});

test.each([
  [{ shape: null }, "shape"],
  [{ shape: null, solveFor: "time" }, "shape"],
  [{ goal: "mtbf", testTime: null }, "testTime"],
])("%j is refused, since the plan depends on %s", async (changes, argument) => {
  await expect(run(changes)).rejects.toMatchObject({ argument });
});

test("with no time at all, the report says that a deadline and a stand's cost are not used", async () => {
  const { warnings } = await run({ missionTime: null, testTime: null, deadline: 5, goodReliability: null });
  expect(warnings).toEqual(
    ["deadline", "cost of a stand"].map((name) => expect.stringContaining(`${name} is not used`)),
  );
});

test("a requirement is claimed with all its digits", async () => {
  expect((await run({ reliability: 0.9545, confidence: 0.6827 })).answer).toMatch(/95.45% reliability .* 68.27% conf/);
});

test("the run sheet lists the spares that replace failed units, and no formula that a pass would break", async () => {
  const report = await run({ goal: "mtbf", failures: 2, trials: 100 });
  expect(report.runSheet.rows.slice(figure(report, "Units")).map((row) => row[1])).toEqual(["Spare", "Spare"]);
  expect(report.runSheet.analysis).toEqual({ dist: "exponential", fixedShape: 1 });
  expect(JSON.stringify(layOutRunSheet(report, report.runSheet))).not.toMatch(/LIFEPLAN\.\w*FIT/);
});

describe("on three rigs of three", () => {
  const lab = { rigs: 3, rigSize: 3, changeover: 2, reliability: 0.9, missionTime: 20, testTime: 30, shape: 2 };
  const resultOn = (changes) =>
    runStudy(demonstrationStudy, { timeUnit: "hours", confidence: 0.9, ...lab, ...changes }, createTask());

  test("a missed deadline is met by filling them once, and a plan of few units gets a caution", async () => {
    const { report, offers } = await resultOn({ deadline: 56 });
    // 20 × √(ln 0.1 / (n ln 0.9)) for 9 and 3 units.
    expect(offers.map(({ label }) => label)).toEqual([
      "Use 4 rigs",
      "Test 9 specimens for 31.17 hours each with no failure",
      "Test 3 specimens for 53.99 hours each with no failure",
    ]);
    expect(report.warnings[0]).toMatch(/deadline, 56 clock hours.*3 specimens leans on the shape/);
  });

  test("a deadline that they cannot meet says so, and keeps the rigs", async () => {
    const { report, offers } = await resultOn({ deadline: 5 });
    expect([report.warnings[0], offers]).toEqual([expect.stringContaining("No plan on your 9 stands"), []]);
  });

  test("the run sheet and the calendar put each load on the same rig", async () => {
    const { report } = await resultOn({ testTime: 20 });
    const loads = table(report, "Load by load");
    const rigs = loads.rows.map((row) => row[loads.columns.findIndex(({ label }) => label === "Rig")]);
    expect(rigs).toEqual([1, 2, 3, 1, 2, 3, 1, 2]);
    expect(report.runSheet.rows.filter(([, group, rig]) => rigs[group - 1] !== rig)).toEqual([]);
  });
});
