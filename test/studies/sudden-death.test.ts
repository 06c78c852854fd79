import { suddenDeathStudy } from "../../src/studies/sudden-death";
import { value } from "../support/functions";
import { expectNear } from "../support/near";
import { block, column, expectLiveSheetToAgree, reportOf, resultOf } from "../support/reports";

const run = (changes = {}) => reportOf(suddenDeathStudy, { units: 25, trials: 500, ...changes });
/** The live sheet's simulation of the chosen plan, for another row. */
function liveCall({ liveSheet: { inputs, results } }, row) {
  const { call, args } = results[0].formula;
  return [
    call,
    ...args.map((arg) => (arg === "Units" ? row : (inputs.find(({ key }) => key === arg?.ref)?.value ?? arg))),
  ];
}
const chosenRow = (report, label) => {
  const table = block(report, "Plans that are precise enough");
  return column(table, label)[table.highlight];
};

test("the worked example is one in which groups save time", async () => {
  const report = await reportOf(suddenDeathStudy, { trials: 2000 });
  const [, ours, traditional] =
    /^Test \d+ specimens in \d+ groups of 5.* about (\d+) million cycles, against (\d+)/.exec(report.answer);
  expect(Number(ours)).toBeLessThan(0.95 * Number(traditional));
});

test("a plan with no groups is set against the user's test by its size", async () => {
  const { answer, keyFigures } = await run({ trials: 3000 });
  expect(answer).toMatch(/so run single specimens to failure: .* for your test of 25 specimens, and estimates/);
  expect(keyFigures[3].note).toMatch(/^your test of 25 specimens: /);
});

describe("the paper's laminate test, by its Wald precision", () => {
  let report;
  beforeAll(async () => {
    report = await run({ trials: 10_000, precisionKind: "wald" });
  });

  test("recommends the shortest plan of Pascual and Meeker's Table 3", () => {
    expect(report.answer).toMatch(
      /^Test 35 specimens in 7 groups of 5, stopping each group at its first failure: it takes about 61 million cycles, against 8[34]/,
    );
    expect(column(block(report, "The same by Pascual"), "Groups")).toEqual([7, 6, 6, 5, 4]);
  });

  test("matches the traditional test by the exact information of a group", async () => {
    const table = block(report, "Plans that match");
    const [goal] = column(table, "Variance");
    for (const [index, groups] of column(table, "Groups").slice(1).entries()) {
      const variance = (g) => value("MSDT_AVAR", g, 5, index + 1, "B5", 2.35, "weibull", false, "exact");
      expect([(await variance(groups)) <= goal, (await variance(groups - 1)) <= goal]).toEqual([true, false]);
    }
  });

  test("follows its stated rule: each plan meets the traditional test's error, and would not with a group fewer", async () => {
    const table = block(report, "Plans that are precise enough");
    const [goal, ...errors] = column(table, "RMSE");
    expect(Math.max(...errors)).toBeLessThanOrEqual(goal);
    expect(chosenRow(report, "Median length")).toBe(Math.min(...column(table, "Median length")));
    for (const [name, groups] of table.rows.slice(1).filter(([, groups]) => groups !== "")) {
      const r = Number(/r = (\d)/.exec(name)?.[1] ?? 1);
      const simulated = (row) =>
        value("SIM_MSDT", groups - 1, 5, r, "B5", 2.35, 19.59, row, name.startsWith("Standbys") ? 1 : 0);
      expect(Math.sqrt((await simulated("Variance")) + (await simulated("Bias")) ** 2)).toBeGreaterThan(goal);
    }
  });

  test("has the specimens of their Table 5, with its misprint of 29.42 mended", () => {
    const printed = [21.61, 23.94, 27.36, 33.4, 26.86, 29.61, 33.75, 41.18];
    const ours = column(block(report, "The same plans"), "Specimens with standbys");
    printed.forEach((units, row) => expectNear(ours[row], units, { rel: 0.01 }));
  });

  test("finds, as they do, that standbys gain more the later a group stops", () => {
    const { series } = block(report, "Variance saved by standbys");
    expect(series.map(({ points }) => points.map(([cutOff]) => cutOff))).toEqual(Array(3).fill([0.4, 0.6, 0.8, 1]));
    const [second, third, fifth] = series.map(({ points }) => points[3][1]);
    expect(0 < second && second < third && third < fifth).toBe(true);
  });

  test("marks their traditional variance at the guessed fraction failing", () => {
    const [[fraction, variance]] = block(report, "Variance against the true").series[2].points;
    expectNear(fraction, 0.65, { abs: 0.001 });
    expectNear(variance, 0.0788, { abs: 1e-4 });
  });

  test("has a live sheet that gives the same values", () => expectLiveSheetToAgree(report.liveSheet));
});

test("a limit on specimens moves the choice to a plan within it, or warns that there is none", async () => {
  expect(chosenRow(await run({ maxUnits: 25 }), "Specimens").value).toBeLessThanOrEqual(25);
  expect((await run({ maxUnits: 10 })).warnings[0]).toContain("more than your 10 specimens");
});

test("a precision that is asked for replaces the traditional test's", async () => {
  const report = await run({ precision: 1.4, allowStandbys: false });
  expect(Math.max(...column(block(report, "Plans that are precise enough"), "Precision"))).toBeLessThanOrEqual(1.4);
  expect(column(block(report, "For comparison"), "Plan")).toEqual(["Traditional"]);
  expect(column(block(report, "Plans that are precise enough"), "Plan").join()).not.toContain("Standbys");
});

test("for their aluminium wire it recommends the traditional test, which is shorter", async () => {
  const report = await run({
    shape: 6.22,
    scale: 9.2,
    units: 20,
    censorTime: "none",
    allowStandbys: false,
    trials: 2000,
    precisionKind: "wald",
  });
  expect(report.answer).toMatch(/^Sudden death does no better here, so keep to the traditional test/);
  await expectLiveSheetToAgree(report.liveSheet);
});

test("groups are not run to their last failure where single specimens give the same data sooner", async () => {
  const life = { shape: 2, scale: 900, q: "B10", timeUnit: "hours", precisionKind: "wald" };
  const report = await run({ ...life, stands: 6, maxUnits: 48, units: 48, censorTime: "none", trials: 2000 });
  expect(report.answer).toContain("test 48 specimens in turn on 6 stands, each to failure");
});

test("a plan that needs more specimens than there are says so, and lists every one", async () => {
  const { report, offers, follow } = await resultOf(suddenDeathStudy, { plan: "own", maxUnits: 25, trials: 1000 });
  expect(report.runSheet.rows.filter(([, group]) => group === "Standby").length).toBeGreaterThan(4);
  const followed = await follow(offers.find(({ changes }) => changes.maxUnits));
  expect([report, followed.report].map(({ warnings }) => /more than your/.test(warnings.join()))).toEqual([
    true,
    false,
  ]);
});

test("the user's own plan is examined as given, against a deadline", async () => {
  const report = await run({ plan: "own", g: 3, r: 3, standby: 0.6, deadline: 50 });
  expect(report.answer).toContain("15 specimens in 3 groups of 5, stopping each group at its third failure");
  expect(column(block(report, "For comparison"), "Plan")).toEqual(["Your plan"]);
  expect(report.warnings.join(" ")).toMatch(/ending by the deadline is only.*This plan is not precise enough/);
  await expectLiveSheetToAgree(report.liveSheet);
  await expect(run({ plan: "own", r: 6 })).rejects.toMatchObject({ argument: "r" });
});

test("a loose goal still gets the fewest useful failures", async () => {
  const report = await run({ precision: 50, minFailures: 8 });
  expect(await value(...liveCall(report, "Failures"))).toBeGreaterThanOrEqual(7.5);
});

test("standbys past the limit of a simulation are left out, and the other plans stand", async () => {
  const report = await run({ dist: "frechet", shape: 0.4, censorTime: "none", trials: 200 });
  expect(column(block(report, "Plans that are precise enough"), "Plan")).toContain("Modified, r = 4");
});

test("a life with no finite mean on one stand still gets a plan", async () => {
  const report = await run({ dist: "loglogistic", shape: 1.2, stands: 1, units: 8 });
  expect(JSON.stringify(report)).not.toMatch(/groups? of 1\b/);
  expect(report.answer).toContain("in turn on 1 stand");
});

describe("the words of a comparison", () => {
  const life = { timeUnit: "hours", shape: 1.7, scale: 2400, q: "B10" };

  test("name a faster plan that needs more specimens than there are", async () => {
    const report = await run({
      ...life,
      stands: 4,
      precision: 1.7,
      units: 16,
      censorTime: 2000,
      maxUnits: 24,
      deadline: 8000,
    });
    expect(report.answer).toMatch(
      /^Sudden death does no better within your 24 specimens.* is faster, at [\d,]+, but needs \d+ specimens/,
    );
  });

  test("ask for a precision where the traditional test has next to no failures", async () => {
    const report = await run({ ...life, stands: 6, units: 8, censorTime: 300 });
    expect(report.warnings.join()).toMatch(/expects only 0\.2\d failures.*Enter “Precision wanted”/);
  });

  test("give an own plan's RMSE where that is held to the goal too", async () => {
    const own = { ...life, units: 20, censorTime: "none", plan: "own", g: 5, r: 1, precisionKind: "wald" };
    expect((await run(own)).warnings.join()).toMatch(/not precise enough at a factor of [\d.]+ and an RMSE of/);
  });
});
