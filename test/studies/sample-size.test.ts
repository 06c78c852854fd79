import { sampleSizeStudy } from "../../src/studies/sample-size";
import { value } from "../support/functions";
import { expectNear } from "../support/near";
import { block, column, expectLiveSheetToAgree, reportOf, resultOf } from "../support/reports";

const run = (changes = {}) => reportOf(sampleSizeStudy, { trials: 300, ...changes });
const figure = (report, label) => report.keyFigures.find((each) => each.label.startsWith(label)).value;

describe("the insulation example, by the Wald precision of the book", () => {
  let report;
  beforeAll(async () => {
    report = await run({ trials: 1000, precisionKind: "wald" });
  });

  test("needs Meeker and Escobar's 263.4 units, rounded up, and meets its goal about half the time", () => {
    expect(report.answer).toContain(
      "Test 264 specimens together, each to failure or 1,000 hours, to estimate B10 within a factor of 1.50 (about 260 to 590 hours) with 95% confidence.",
    );
    expectNear(figure(report, "Chance of reaching"), 0.5, { abs: 0.07 });
    expect(report.warnings).toEqual([]);
    expect(report.runSheet.rows).toHaveLength(264);
  });

  test("trades units against time at one precision", async () => {
    const table = block(report, "Tests that reach");
    const wanted = column(table, "Test time").map((time) =>
      value("SAMPLESIZE", 0.1, 1.5, time === "To failure" ? "none" : time, 0.8037076, 6464.177),
    );
    expect(column(table, "Specimens")).toEqual(await Promise.all(wanted));
    for (const factor of column(table, "Precision factor")) expectNear(factor, 1.5, { abs: 0.03 });
  });

  test("draws 50 fits, and the guess as a straight line through both guessed points", () => {
    const [fits, guess] = block(report, "50 simulated fits").series;
    expect(fits.points.filter((point) => point === null)).toHaveLength(49);
    const [[x0, y0], [x1, y1]] = guess.points;
    const failedBy = (time) => 1 - Math.exp(-Math.exp(y0 + ((y1 - y0) * Math.log(time / x0)) / Math.log(x1 / x0)));
    expectNear(failedBy(500), 0.12, { rel: 1e-9 });
    expectNear(failedBy(1000), 0.2, { rel: 1e-9 });
  });

  test("shows the required life about as often as the normal approximation says", () => {
    // Φ(log(393/250)/0.2067 − 1.645).
    const table = block(report, "The chance of showing");
    expectNear(column(table, "Chance")[table.highlight], 0.707, { abs: 0.06 });
  });

  test("has a live sheet that gives the same values", () => expectLiveSheetToAgree(report.liveSheet));
});

test("20 units for 400 hours get no factor, and a size that works", async () => {
  const few = { units: 20, censorTime: 400, stands: 4, trials: 2000 };
  const { report, offers, follow } = await resultOf(sampleSizeStudy, few);
  expect(report.answer).toMatch(
    /^If you test 20 specimens in turn on 4 stands.*too few failures.* takes about 2,000 hours\. A factor of 1\.5 needs \d+ specimens, by the fit's own bounds\.$/,
  );
  expect(figure(report, "Precision factor")).toBe("None");
  expect(figure((await follow(offers[0])).report, "Precision factor")).toBeLessThanOrEqual(1.5);
  const none = block(report, "Large-sample beside").rows.find(([label]) => label === "No estimate")[2].value;
  expectNear(none, (await value("RELIABILITY", 400, 0.8037, 6464)) ** 20, { abs: 0.025 });
  await expectLiveSheetToAgree(report.liveSheet);
});

test("Meeker and Escobar's exponential example needs 60 units, and has one way to compare designs", async () => {
  const report = await run({
    dist: "exponential",
    lifeFrom: "shape and scale",
    scale: 1000,
    censorTime: 500,
    precisionKind: "wald",
  });
  expect(figure(report, "Specimens")).toBe(60);
  expect(block(report, "Specimens needed to tell").columns).toHaveLength(2);
  expect(report.warnings).toEqual([expect.stringContaining("More specimens will not help")]);
});

test("the two further questions may be left out", async () => {
  const { sections } = await run({ required: null, ratio: null, censorTime: "none", precision: 3 });
  expect(sections.map(({ title }) => title).filter((title) => /required|two designs/.test(title))).toEqual([]);
});

test("where the formula asks for one specimen, it recommends enough to expect five failures", async () => {
  const report = await run({ lifeFrom: "shape and scale", shape: 40, scale: 1000 });
  expect(figure(report, "Specimens")).toBe(Math.ceil(5 / (1 - Math.exp(-1))));
  expect(report.answer).toContain("to expect 5 failures");
  await expectLiveSheetToAgree(report.liveSheet);
});

test("a small test is sized by the calibrated precision, which needs more than the formula says", async () => {
  const life = { lifeFrom: "shape and scale", shape: 2, scale: 900, censorTime: "none", precision: 2.5, trials: 4000 };
  const units = figure(await run(life), "Specimens");
  const factor = (n) => value("SIM_TEST", 0.1, n, "none", 2, 900, "Calibrated precision", ...Array(5).fill(null), 4000);
  expect([(await factor(units)) <= 2.5, (await factor(units - 1)) <= 2.5]).toEqual([true, false]);
  expect(units).toBeGreaterThan(await value("SAMPLESIZE", 0.1, 2.5, "none", 2, 900));
});

test("the precision wanted may be left out beside the specimens, but not with them", async () => {
  const report = await run({ precision: null, units: 100 });
  expect(report.answer).toMatch(/^If you test 100 specimens .* with 95% confidence\.$/);
  await expectLiveSheetToAgree(report.liveSheet);
  await expect(run({ precision: null })).rejects.toMatchObject({ argument: "precision" });
});

test("with 0.1% failing it answers at the default trials", async () => {
  const report = await run({ lifeFrom: "shape and scale", shape: 1, scale: 1e6, q: "B0.1", ratio: null, trials: null });
  expect(figure(report, "Specimens")).toBeGreaterThanOrEqual(await value("SAMPLESIZE", 0.001, 1.5, 1000, 1, 1e6));
});

describe("readouts", () => {
  const life = { lifeFrom: "shape and scale", shape: 1.5, scale: 900, censorTime: 2500, precision: 2, ratio: null };

  test("a number of looks gets the best ages, and what they cost", async () => {
    const report = await run({ ...life, looks: 3 });
    // Three looks at their best give n·AVar = 2.87, by the search in functions/readouts.py.
    const table = block(report, "Looks against continuous");
    const continuous = await value("AVAR", 0.1, 1, 2500, 1.5, 900);
    expectNear(column(table, "Extra")[table.highlight], 2.87 / continuous - 1, { abs: 0.01 });
    expect(report.answer).toMatch(/with 3 looks \(at [\d,]+, [\d,]+ and 2,500 hours\)/);
    await expectLiveSheetToAgree(report.liveSheet);
  });

  test("poor ages bring an offer of better ones, and a look past the test time is said to be unused", async () => {
    const { report, offers, follow } = await resultOf(sampleSizeStudy, {
      ...life,
      trials: 300,
      readouts: [[1000], [1800], [3000]],
    });
    expect(report.warnings.join()).toContain("no look at 3,000 hours");
    const better = await follow(offers.find(({ changes }) => changes.readouts));
    expect(figure(better.report, "Specimens")).toBeLessThan(figure(report, "Specimens") / 2);
    expect(better.offers.filter(({ changes }) => changes.readouts)).toEqual([]);
  });

  test.each([
    ["looks", { looks: 1 }],
    ["censorTime", { looks: 3, censorTime: "none" }],
  ])("a refusal names %s for %j", async (argument, changes) => {
    await expect(run({ ...life, ...changes })).rejects.toMatchObject({ argument });
  });
});

test("a test too large to simulate is refused beside the precision", async () => {
  await expect(run({ precision: 1.001 })).rejects.toMatchObject({ argument: "precision" });
});
