import { demonstrationStudy } from "../../../src/studies/demonstration";
import { findMyPlanStudy } from "../../../src/studies/find-my-plan";
import { sampleSizeStudy } from "../../../src/studies/sample-size";
import { suddenDeathStudy } from "../../../src/studies/sudden-death";
import { BEARING_JOB } from "../../support/bearing-job";
import { call, cell } from "../../support/functions";
import { expectNear } from "../../support/near";
import { block, column, expectLiveSheetToAgree, reportOf, resultOf } from "../../support/reports";

const MONDAY = 46391;
const WEEKDAYS = { staffed: "Mon-Fri 08:00-17:00", startDate: "2027-01-04" };

describe("Find my plan, on the bearing job", () => {
  let report;
  beforeAll(async () => {
    const costs = { unitCost: 20, hourlyCost: null, rigHourlyCost: 5 };
    report = await reportOf(findMyPlanStudy, { ...BEARING_JOB, ...costs, precision: 2, trials: 2000 });
  });

  test("finds a plan near the best RMSE of 0.215 that an exhaustive search gives, and dates it", () => {
    const table = block(report, "The best plan of each");
    expectNear(column(table, "RMSE")[table.highlight], 0.215, { rel: 0.07 });
    expect(report.answer).toMatch(
      /on 3 rigs, .* stop everything on Mon 18 Jan 2027, 08:00: .* likely finish is \w+ \d+ Jan 2027/,
    );
    expect(report.warnings).toEqual([]);
  });

  test("shows that its censoring time beats a longer one, which ends outside staffed hours", () => {
    const table = block(report, "The same plan with other censoring");
    const errors = column(table, "RMSE");
    expect(errors[table.highlight]).toBeLessThan(0.95 * errors[errors.length - 2]);
  });

  test("pays for each rig by the clock", () => {
    const table = block(report, "What each plan takes");
    const [units, lengths, costs] = ["Mean specimens", "Mean length (clock", "Mean cost"].map((each) =>
      column(table, each),
    );
    costs.forEach((cost, row) => expectNear(cost, 20 * units[row] + 3 * 5 * lengths[row], { rel: 1e-12 }));
  });

  test("prices a Saturday shift, a faster changeover and one more rig", () => {
    expect(column(block(report, "What a change in the lab"), "Change")).toEqual([
      "Your lab as it is",
      "Add a Saturday shift (08:00-17:00)",
      "Change over in 3 hours, not 6",
      "Add one rig",
    ]);
    expect(JSON.stringify(report.sections)).toMatch(
      /Add one rig: test up to \d+ specimens in \d+ groups of 4 on 4 rigs/,
    );
  });

  test("draws every changeover within weekday hours, and the weekend without staff", () => {
    const { series } = block(report, "One simulated run on the calendar");
    const days = (name) =>
      series.find((each) => each.name === name).points.flatMap((point) => (point ? point[0] - MONDAY : []));
    const unstaffed = (day) => day % 7 > 5 || 24 * (day % 1) < 8 - 1e-6 || 24 * (day % 1) > 17 + 1e-6;
    expect(days("Changeover").length).toBeGreaterThan(20);
    expect(days("Changeover").filter(unstaffed)).toEqual([]);
    // The fifth gap runs from Friday 17:00 to Monday 08:00.
    expect(
      days("No staff")
        .slice(8, 10)
        .map((day) => Math.round(24 * day)),
    ).toEqual([4 * 24 + 17, 7 * 24 + 8]);
  });

  test("names the rig of each load on a run sheet that FIT reads", async () => {
    const { columns, rows } = report.runSheet;
    expect(
      column(report.runSheet, "Rig")
        .filter((_, row) => row % 4 === 0)
        .slice(0, 5),
    ).toEqual([1, 2, 3, 1, 2]);
    const filled = rows.map((row, index) => [...row, 10 + index, index % 4 ? "S" : "F"]);
    const fit = await call("FIT", [[...columns.map(({ label }) => label), "Time", "Status"], ...filled]);
    expect(cell(fit, "Units")).toBe(rows.length);
  });

  test("has a live sheet that repeats it with SIM_LAB", async () => {
    expect(report.liveSheet.results[0].formula.call).toBe("SIM_LAB");
    await expectLiveSheetToAgree(report.liveSheet);
  });
});

test("Sudden death keeps to the failures that a rig tolerates, and moves a date to a date", async () => {
  const job = { ...BEARING_JOB, units: 48, censorTime: 60, deadline: "2027-01-11", trials: 1000 };
  const { report, offers, follow } = await resultOf(suddenDeathStudy, job);
  expect(column(block(report, "Plans that are precise"), "Plan")).toEqual([
    "Traditional (your rigs cannot run it)",
    "Sudden death",
    "Modified, r = 2",
  ]);
  await expectLiveSheetToAgree(report.liveSheet);
  expect(offers.map(({ changes }) => changes.deadline)).toEqual([expect.stringMatching(/^2027-01-\d\d/)]);
  expect(report.answer).not.toContain("traditional");
  const { warnings } = (await follow(offers[0])).report;
  expect(warnings).toEqual([expect.stringContaining("cannot run the traditional test")]);
});

describe("a test in which nothing fails", () => {
  // 3 turns of 30 hours from Monday 08:00 with 2 to change: Tue 14:00, on at 16:00, Wed 22:00, on at Thu 10:00, Fri 16:00.
  const lab = { ...WEEKDAYS, changeover: 2, rigs: 2, rigSize: 4, units: 24 };
  const sampleSize = {
    ...lab,
    lifeFrom: "shape and scale",
    shape: 5,
    scale: 1e3,
    precision: null,
    ratio: null,
    trials: 100,
  };
  const demonstration = { ...lab, solveFor: "confidence", missionTime: 30, testTime: 30, hourlyCost: null };

  test("ends when the calendar says, in Sample size and in a demonstration", async () => {
    const reports = [
      await reportOf(sampleSizeStudy, { ...sampleSize, censorTime: 30 }),
      await reportOf(demonstrationStudy, demonstration),
    ];
    for (const report of reports) {
      expect(report.answer).toContain("Fri 8 Jan 2027, 16:00");
      expect(column(block(report, /Demo/.test(report.title) ? "Load by" : "The same run"), "Stops").pop()).toContain(
        "Fri 8 Jan",
      );
      expect(column(report.runSheet, "Rig").slice(3, 9)).toEqual([1, 2, 2, 2, 2, 1]);
    }
  });

  test("takes as long in cycles at their rate, and a day longer with a holiday", async () => {
    const cycles = { ...demonstration, timeUnit: "cycles", missionTime: 540_000, testTime: 540_000, rate: 18_000 };
    expect((await reportOf(demonstrationStudy, cycles)).answer).toContain("Fri 8 Jan 2027, 16:00");
    expect((await reportOf(demonstrationStudy, { ...cycles, holidays: [["2027-01-07"]] })).answer).toContain(
      "Sat 9 Jan 2027, 16:00",
    );
  });

  test("meets a date with each remedy of a demonstration", async () => {
    const { report, offers, follow } = await resultOf(demonstrationStudy, { ...demonstration, deadline: "2027-01-07" });
    expect([report.answer, offers[0].label]).toEqual([expect.stringContaining("overruns"), "Use 3 rigs"]);
    for (const offer of offers) expect((await follow(offer)).report.answer).not.toContain("overruns");
  });
});

test.each([
  ["rate", { timeUnit: "cycles" }],
  ["startDate", { startDate: null }],
  ["startDate", { startDate: null, deadline: 336, holidays: [["2027-01-06"]] }],
  ["deadline", { deadline: "2027-01-03" }],
  ["deadline", { deadline: "18/01/2027" }],
  ["holidays", { holidays: [["Easter"]] }],
  ["mostFailures", { mostFailures: 5 }],
  ["rigSize", { rigs: null, stands: 10 }],
  ["maxUnits", { maxUnits: 3 }],
])("a refusal names %s for %j", async (argument, changes) => {
  await expect(reportOf(findMyPlanStudy, { ...BEARING_JOB, ...changes })).rejects.toMatchObject({ argument });
});
