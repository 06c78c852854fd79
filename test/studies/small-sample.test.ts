import { carryFit } from "../../src/studies/framework/carry";
import { smallSampleStudy as study } from "../../src/studies/small-sample";
import { call, cell, value } from "../support/functions";
import { expectNear } from "../support/near";
import { block, column, expectLiveSheetToAgree, reportOf } from "../support/reports";

const run = (changes = {}) => reportOf(study, { trials: 100, ...changes });

describe("the worked example", () => {
  let report;
  beforeAll(async () => (report = await run({ trials: 4000, cv: 0.3, precision: null })));

  test("recommends the allocation with the least calibrated factor, which is not the large-sample one", async () => {
    const table = block(report, "Allocations near");
    const errors = column(table, "Calibrated precision");
    expect(errors[table.highlight]).toBe(Math.min(...errors));
    expect(column(table, "Specimens")).toContainEqual(expect.stringContaining("(large-sample)"));
    const [, low, high] = /^(\d+) \+ (\d+) \(refined\)$/.exec(table.rows[table.highlight][0]);
    // 0.3 of the way from 1/333.15 to 1/403.15 is 1/351.46.
    expect(report.answer).toContain(`Test ${low} specimens at 78.3 °C and ${high} at 130 °C, for up to 8,000 hours`);
  });

  test("sets the exact plan beside the large-sample one for both models, with the shape known and not", () => {
    const table = block(report, "The exact plan beside");
    expect(new Set(column(table, "Analysis")).size).toBe(4);
    const deviations = column(table, "Exact SD");
    for (let row = 0; row < 8; row += 2) expect(deviations[row]).toBeLessThanOrEqual(deviations[row + 1]);
    expect(table.rows[table.highlight].slice(0, 2)).toEqual(["Linear, shape unknown", "Exact"]);
  });

  test("confirms each exact variance by simulating whole tests", () => {
    const { rows } = block(report, "Exact beside simulated");
    expect(rows).toHaveLength(4);
    for (const [, , , exact, simulated, error] of rows) expectNear(simulated, exact, { abs: 4 * error });
  });

  test("shows the variance ratio falling towards 1", () => {
    for (const { points } of block(report, "Variance ratio").series.slice(0, 4)) {
      const [first, last] = [points[0][1], points.at(-1)[1]];
      expect(last).toBeGreaterThan(1);
      expect(last - 1).toBeLessThan((first - 1) / 3);
    }
  });

  test("gives EXACT_SAMPLESIZE's fewest units", async () => {
    const table = block(report, "Fewest specimens");
    expect(column(table, "Specimens needed")[table.highlight]).toBe(await value("EXACT_SAMPLESIZE", 0.1, 0.3, 0.3, 3));
  });
});

test("with no censoring it recommends the exact plan, and says how many units the precision takes", async () => {
  // From functions/exact-plans.py, which tries every allocation.
  const changes = {
    cv: 0.3,
    precision: null,
    dist: "lognormal",
    shape: 0.5,
    units: 14,
    lowest: 0.25,
    model: "quadratic",
    censorTime: "none",
  };
  const report = await run({ ...changes, relationship: "linear", stressUnit: null, useLevel: 0, highestLevel: 1 });
  expect(report.answer).toMatch(
    /^Test 7 specimens at stress 0.25, 5 at stress 0.63 and 2 at stress 1, until all have failed/,
  );
  expect(report.warnings[0]).toContain(
    `not the 30% wanted. For a standard deviation of 30%, test ${report.keyFigures[3].value} specimens`,
  );
});

test("a distribution with no exact variance is planned by simulation alone", async () => {
  const { sections } = await run({ dist: "loglogistic", shape: 0.3, censorTime: "none" });
  expect(sections.map(({ title }) => title)).toEqual([
    "Refining the large-sample plan",
    "Simulated check",
    "If the guess is wrong",
  ]);
});

test.each([
  [{}],
  [{ censorTime: "none", model: "quadratic" }],
  [{ censorTime: "none", model: "quadratic", cv: 0.5 }],
  [{ dist: "frechet", shapeKnown: true }],
])("the live sheet gives the report's values, with %j", async (changes) =>
  expectLiveSheetToAgree((await run(changes)).liveSheet),
);

test.each(["linear", "quadratic"])("ALT_FIT reads the %s run sheet once it is filled in", async (model) => {
  const { columns, rows, analysis } = (await run({ censorTime: "none", model })).runSheet;
  expect(rows).toHaveLength(12);
  // Lives of the geometric mean 20,000 at use, and 40 times less at 130 °C.
  const way = (celsius) => (1 / 333.15 - 1 / (celsius + 273.15)) / (1 / 333.15 - 1 / 403.15);
  const filled = rows.flatMap((row) => [0.5, 2].map((times) => [...row, (times * 20_000) / 40 ** way(row[1]), "F"]));
  const data = [[...columns.map(({ label }) => label), "Time", "Status"], ...filled];
  expectNear(cell(await call("ALT_FIT", data, analysis.factors, "lognormal"), "Scale"), 20_000, { rel: 1e-6 });
});

test("a linear stress with no levels runs from 0 to 1", async () => {
  const { answer } = await run({ relationship: "linear", stressUnit: null, useLevel: null, highestLevel: null });
  expect(answer).toMatch(/at stress 0.3 and \d+ at stress 1,/);
});

test.each([
  [{ model: "quadratic" }, "The quadratic model is not used"],
  [{ model: "quadratic", censorTime: "none", dist: "frechet" }, "The quadratic model is not used"],
  [{ cv: 0.1 }, "not the 10% wanted"],
  [{ cv: 0.1, dist: "loglogistic", shape: 0.3 }, "not the 10% wanted"],
])("%j is not ignored", async (changes, words) => {
  expect((await run(changes)).warnings.join("\n")).toContain(words);
});

test.each([
  [{ censorTime: 1 }, "gives no estimate"],
  [{ censorTime: 200 }, "give no estimate"],
  [{ units: 3, censorTime: "none" }, "too few failures"],
])("with %j the answer says why it gives no factor", async (changes, words) => {
  const { answer, keyFigures } = await run(changes);
  expect(answer).toContain(words);
  expect(answer).not.toContain("factor");
  expect(keyFigures[1].value).toBe("None");
});

test("temperatures in kelvin get a warning", async () => {
  expect((await run({ useLevel: 333, highestLevel: 403 })).warnings[0]).toContain("looks like kelvin");
});

test.each([
  ["units", { units: 2 }],
  ["units", { units: 4, shape: 0.8, cv: 0.3, censorTime: "none", model: "quadratic" }],
  ["stressUnit", { stressUnit: "°F" }],
  ["stressUnit", { stressUnit: "V" }],
  ["highestLevel", { useLevel: 130, highestLevel: 60 }],
  ["useLevel", { useLevel: null, highestLevel: null }],
  ["highestLevel", { highestLevel: 60 }],
  ["useLevel", { relationship: "power", useLevel: 0 }],
  ["trials", { units: 1000, trials: 1e6 }],
])("a refusal stands beside %s, with %j", async (argument, changes) => {
  await expect(run(changes)).rejects.toMatchObject({ argument });
});

test("a fit with a stress gives its levels, its acceleration and the last test's length", async () => {
  const life = { dist: "lognormal", shape: 0.5, scale: 90_000 } as const;
  const fit = {
    life,
    timeUnit: "hours",
    factors: [["power", 3, 10, 50]],
    stressNames: ["Voltage (V)"],
    longestTime: 7000,
  };
  const { inputs, reminders } = carryFit(study, fit);
  expect(inputs).toMatchObject({
    relationship: "power",
    useLevel: 10,
    highestLevel: 50,
    acceleration: 125,
    censorTime: 7000,
  });
  expect(reminders.censorTime).toMatch(/As long as the fitted test ran/);
  expect((await run({ ...inputs, lowest: 0.3, units: 12, q: "B10", trials: 100 })).answer).toMatch(
    /at 50 V, for up to 7,000 hours/,
  );
});
