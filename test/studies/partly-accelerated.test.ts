import { carryFit } from "../../src/studies/framework/carry";
import { partlyAcceleratedStudy as study } from "../../src/studies/partly-accelerated";
import { call, cell } from "../support/functions";
import { expectNear } from "../support/near";
import { block, column, expectLiveSheetToAgree, reportOf } from "../support/reports";

const run = (changes = {}) => reportOf(study, { trials: 100, ...changes });

describe("the worked example", () => {
  let report;
  beforeAll(async () => (report = await run({ trials: 2000 })));

  test("runs the paper's 30%, and names the best share", () => {
    expect(report.answer).toMatch(/^Run 35 specimens at use and 15 accelerated, for up to 15 weeks, .* 25 accelerated/);
    expectNear(report.keyFigures[0].value, 0.5069, { abs: 5e-5 });
    expect(report.warnings).toEqual([]);
  });

  test("charts a generalised variance that is least at the best share", () => {
    const [curve, , best] = report.chart.series;
    expect(best.points).toEqual([[report.keyFigures[0].value, 1]]);
    expectNear(Math.min(...curve.points.map(([, ratio]) => ratio)), 1.0005, { abs: 0.0005 });
  });

  test.each([
    ["Estimates of the shape", 1.044, 0.0165],
    ["Estimates of the acceleration", 1.5465, 0.2355],
    ["Estimates of θ", 3.2213, 0.4865],
  ])("%s are those of Ismail and Al Tamimi's Table 1", (title, mean, variance) => {
    const table = block(report, title);
    expect(column(table, "Specimens").map((label) => parseInt(label))).toEqual([20, 25, 30, 45, 50, 75, 100]);
    const [, simulatedMean, meanError, simulatedVariance, varianceError] = table.rows[table.highlight];
    expectNear(simulatedMean, mean, { abs: 4 * meanError });
    expectNear(simulatedVariance, variance, { abs: 4 * varianceError });
  });

  test("shows each distribution", () => {
    const table = block(report, "The same test under each");
    expect(column(table, "Distribution")).toEqual(["Fréchet", "Weibull", "Lognormal", "Loglogistic"]);
  });
});

test("with many units the simulated variances are the large-sample ones", async () => {
  const report = await run({ dist: "weibull", shape: 2, censorTime: 3, units: 300, share: null, trials: 800 });
  const ratios = column(block(report, "Large-sample beside"), "Simulated over");
  expect(ratios).toHaveLength(4);
  for (const ratio of ratios) expectNear(ratio, 1, { abs: 0.2 });
});

test("a test that would often have no failure at use says how long to run", async () => {
  const changes = { dist: "exponential", scale: 1000, acceleration: 20, censorTime: 20, share: null, trials: 4000 };
  const [, time] = /give no estimate.* run for (\d+) weeks/.exec((await run(changes)).warnings[0]);
  // None of 25 units fails in 1% of tests that run for 1000 ln(100)/25.
  expectNear(Number(time), 184, { rel: 0.15 });
});

test("the failures expected are those of whole units", async () => {
  const { keyFigures } = await run({ units: 5, share: 0.5, censorTime: "none" });
  expect(keyFigures[3].note).toBe("2 at use, 3 accelerated");
});

test.each([[{}], [{ share: null, dist: "lognormal", censorTime: "none" }], [{ dist: "exponential" }]])(
  "the live sheet gives the report's values, with %j",
  async (changes) => expectLiveSheetToAgree((await run(changes)).liveSheet),
);

test("PALT_FIT reads the run sheet once it is filled in", async () => {
  const { columns, rows, analysis } = (await run({ units: 12, share: 0.5 })).runSheet;
  const header = [...columns.map(({ label }) => label), "Time", "Status"];
  // The same lives in both groups, but for a factor of 4.
  const filled = rows.map((row, index) => [...row, (1 + (index % 6)) / (row[1] === "Use" ? 1 : 4), "F"]);
  const groups = [filled.slice(0, analysis.acceleratedFrom), filled.slice(analysis.acceleratedFrom)];
  const fit = await call("PALT_FIT", ...groups.map((group) => [header, ...group]), analysis.dist);
  expectNear(cell(fit, "Acceleration"), 4, { rel: 1e-6 });
});

test("a fit with stresses gives the acceleration at its highest levels, with its range and the last test's length", () => {
  const { inputs, reminders } = carryFit(study, {
    life: { dist: "weibull", shape: 2, scale: 9000 },
    timeUnit: "hours",
    factors: [
      ["power", 3, 10, 20],
      ["linear", -Math.LN2, 5, 4],
    ],
    slopeRanges: [
      [2, 4],
      [-2 * Math.LN2, -Math.LN2],
    ],
    longestTime: 2500,
  });
  expect(inputs).toMatchObject({
    acceleration: 16,
    accelerationLow: 0.5,
    accelerationHigh: 4,
    censorTime: 2500,
    share: null,
  });
  expect(reminders.censorTime).toMatch(/As long as the fitted test ran/);
});

test("a fit with no stresses does not keep the example's acceleration", () => {
  const { inputs } = carryFit(study, { life: { dist: "weibull", shape: 2, scale: 9000 }, timeUnit: "hours" });
  expect(inputs.acceleration).toBeNull();
});
