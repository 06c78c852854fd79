import { findMyPlanStudy } from "../../src/studies/find-my-plan";
import { carryFit } from "../../src/studies/framework/carry";
import { value } from "../support/functions";
import { expectNear } from "../support/near";
import { expectLiveSheetToAgree, reportOf, resultOf } from "../support/reports";

const run = (changes) => reportOf(findMyPlanStudy, changes);
const inHours = { timeUnit: "hours", q: "B10", shape: 2, scale: 900, unitCost: null, hourlyCost: null, trials: 1000 };

const blocks = (report) => report.sections.flatMap((section) => section.blocks);

function rowsOf(report, title) {
  const { columns, rows } = blocks(report).find((block) => block.title === title);
  // A loop over no rows, or the greatest of none, would pass any check.
  expect(rows.length).toBeGreaterThan(0);
  return rows.map((row) => Object.fromEntries(columns.map(({ label }, column) => [label, row[column]])));
}

const expectLiveSheetAgrees = ({ liveSheet }) => expectLiveSheetToAgree(liveSheet);

describe("the worked example", () => {
  let report;
  beforeAll(async () => (report = await run({})));

  test("recommends BESTPLAN's first row in words, and its live sheet repeats it", async () => {
    expect(report.answer).toMatch(
      /^Test up to 25 specimens in turn on 5 stands, .* 91 million cycles: .*\(about [\d.]+ to [\d.]+ million cycles\), which meets the 1\.75 you want\.$/,
    );
    expect(report.keyFigures[0].value).toBe(
      await value("SIM_DEADLINE", "B5", 5, 91, 25, "none", 2.35, 19.59, "Calibrated precision"),
    );
    expect(report.runSheet.rows).toHaveLength(25);
    await expectLiveSheetAgrees(report);
  });

  test("costs are specimens and stand time", () => {
    for (const row of rowsOf(report, "What each plan takes")) {
      expectNear(row["Mean cost"], 400 * row["Mean specimens"] + 5 * 30 * row["Mean length (million cycles)"], {
        rel: 1e-12,
      });
    }
  });

  test("names a shorter plan that is precise enough, and one a tenth shorter is not", async () => {
    const shortest = rowsOf(report, "Smaller plans that are precise enough").find((row) => /shortest/i.test(row.Plan));
    expect(shortest["Precision factor"]).toBeLessThanOrEqual(1.75);
    const shorter = 0.9 * shortest["Mean length (million cycles)"];
    expect(
      await value("SIM_DEADLINE", "B5", 5, shorter, 25, "none", 2.35, 19.59, "Calibrated precision"),
    ).toBeGreaterThan(1.75);
  });

  test("precision improves along the curves of length and of cost", () => {
    for (const chart of [report.chart, blocks(report).find((block) => block.title === "Precision against cost")]) {
      const factors = chart.series[0].points.map(([, factor]) => factor);
      expect(factors.length).toBeGreaterThan(4);
      expect(factors).toEqual([...factors].sort((a, b) => b - a));
    }
  });
});

test("each remedy raises one limit, and reaches the precision when it is followed", async () => {
  const { offers, follow } = await resultOf(findMyPlanStudy, { deadline: 35, precision: 2, trials: 1000 });
  expect(offers.map(({ changes }) => Object.keys(changes).join()).sort()).toEqual(["deadline", "stands"]);
  for (const offer of offers) expect((await follow(offer)).report.answer).toMatch(/which meets the 2 you want/);
});

test("where the budget alone binds, nothing else is asked for", async () => {
  const limits = { stands: 4, maxUnits: 32, deadline: 3000, unitCost: 100, hourlyCost: 2, budget: 10_000 };
  const { answer } = await run({
    ...inHours,
    ...limits,
    shape: 1.5,
    scale: 897,
    precision: 2.2,
    precisionKind: "wald",
  });
  expect(answer).toMatch(/: raise the budget from 10,000 to [\d,]+\.$/);
});

test.each(["calibrated", "wald"])("two or three specimens do not meet a %s factor of 3", async (precisionKind) => {
  const [two, three] = await Promise.all(
    [2, 3].map((maxUnits) => run({ ...inHours, stands: 1, deadline: 6000, precision: 3, maxUnits, precisionKind })),
  );
  expect(two.answer).toMatch(/too few failures to state a precision/);
  expect(two.answer + three.answer).not.toMatch(/meets/);
});

test("with no precision wanted it gives the best plan, and asks for nothing", async () => {
  const { report, offers } = await resultOf(findMyPlanStudy, { precision: null, trials: 500 });
  expect(report.answer).toMatch(/^Test .* within a factor of [\d.]+ \(about .*\)\.$/);
  expect([offers, report.warnings]).toEqual([[], []]);
});

test("a plan with few time-censored failures is tried with the fit's own bounds, which are wider", async () => {
  // 5 of 100: the calibrated factor is 2.2 and that of the conditional bounds 3.05, by an independent simulation.
  const stop = 900 * Math.sqrt(-Math.log(0.95));
  const report = await run({
    ...inHours,
    stands: 100,
    maxUnits: 100,
    deadline: stop,
    precision: null,
    minFailures: 3,
    trials: null,
  });
  const [factors] = rowsOf(report, "The stated precision beside that of the fit's own bounds");
  expectNear(factors.Stated.value, 2.2, { rel: 0.15 });
  expectNear(factors["The fit's bounds"].value, 3.05, { rel: 0.2 });
  expect(report.answer).toContain(
    `the fit will report have a factor of ${factors["The fit's bounds"].value.toFixed(2)}`,
  );
});

test("where no one limit is enough, it says so and raises them together", async () => {
  // Even 25 failures would not reach 1.3, nor would 5 stands by 91 with any number of specimens.
  const report = await run({ precision: 1.3, trials: 1000 });
  expect(report.answer).toMatch(/raise the deadline from 91 to \d+ million cycles and the specimens from 25 to \d+\.$/);
  expect(blocks(report).some(({ text }) => /^Raising only the deadline, .* is not enough/.test(text))).toBe(true);
  expect(rowsOf(report, "Larger plans that are precise enough")[0]["Precision factor"]).toBeLessThanOrEqual(1.3);
});

test("every plan keeps to a budget", async () => {
  const report = await run({ budget: 12_000, precision: 2.5, trials: 1000 });
  const costs = rowsOf(report, "What each plan takes").map((row) => row["Mean cost"]);
  expect(Math.max(...costs)).toBeLessThanOrEqual(12_000);
  expect(costs[0]).toBeGreaterThan(0.9 * 12_000);
});

test("plans that give the same data are said to be tied, and with no costs specimens stand in", async () => {
  const report = await run({
    deadline: 5000,
    maxUnits: 10,
    precision: 3,
    unitCost: null,
    hourlyCost: null,
    trials: 1000,
  });
  expect(report.risks.join()).toMatch(/“Traditional”.*“Run to deadline”.* cannot be told apart/);
  expect(blocks(report).map(({ title }) => title)).toContain("Precision against the specimens used");
  await expectLiveSheetAgrees(report);
});

test("the lab is not asked to prepare specimens that the test will never reach", async () => {
  const { runSheet, keyFigures } = await run({ maxUnits: 100_000, trials: 1000 });
  expect(runSheet.rows.length).toBeGreaterThan(keyFigures[1].value);
  expect(runSheet.rows.length).toBeLessThan(1.5 * keyFigures[1].value);
});

test.each([
  ["deadline", { deadline: 1 }],
  ["budget", { budget: 100 }],
  ["budget", { budget: 1000, unitCost: 0, hourlyCost: 0 }],
  ["maxUnits", { maxUnits: 1 }],
  ["trials", { trials: 10 }],
])("a refusal names %s for %j", async (argument, changes) => {
  await expect(run(changes)).rejects.toMatchObject({ argument });
});

test("a carried fit leaves the deadline and the costs to the user", () => {
  const fit = { life: { dist: "weibull", shape: 2.35, scale: 19_590 }, timeUnit: "hours" };
  expect(carryFit(findMyPlanStudy, fit).inputs).toMatchObject({ scale: 19_590, deadline: null, hourlyCost: null });
});

test("with few failures, no curve is an unseen line of one point, and the bias is not all laid on the distribution", async () => {
  const bearings = { stands: 4, maxUnits: 40, deadline: 2016, q: "L10", shape: 1.3, scale: 1694, trials: 2000 };
  const { chart, sections, risks } = await run(bearings);
  const series = [chart, ...sections.flatMap(({ blocks }) => blocks)].flatMap((each) => each.series ?? []);
  expect(series.map(({ style }) => style)).toContain("line");
  expect(series.filter(({ style, points }) => style === "line" && points.length < 2)).toEqual([]);
  expect(risks.join()).toMatch(/Even if life is Weibull, a test of this size puts it about \d+% too high/);
});
