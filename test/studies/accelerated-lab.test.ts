import { assignChambers } from "../../src/core/accelerated/chambers";
import { settableLevels } from "../../src/core/accelerated/round-levels";
import { acceleratedStudy as study } from "../../src/studies/accelerated";
import { exampleInputs } from "../../src/studies/framework/inputs";
import { runStudy } from "../../src/studies/framework/run";
import { createTask } from "../../src/workers/task";
import { call, value } from "../support/functions";
import { expectNear } from "../support/near";
import { block, column } from "../support/reports";

const BASE = { ...exampleInputs(study), trials: 100, plan: null, levels: null, precision: null };
const run = async (changes) => (await runStudy(study, { ...BASE, ...changes }, createTask())).report;
const cellsOf = (report) => report.sections[0].blocks[0];
const dampHeat = (humidity) => ({
  factors: [
    ["arrhenius", 0.8, 40, 130],
    ["peck", 3, 60, 85, "", humidity],
  ],
  scale: 300_000,
  censorTime: 1000,
});

test("levels go in round steps between the user's own ends", () => {
  expect(settableLevels({ relationship: "arrhenius", use: 63 }, 87, true)).toEqual([63, 65, 70, 75, 80, 85, 87]);
  expect(settableLevels({ relationship: "power", use: 1.2 }, 0.3, true).slice(0, 4)).toEqual([1.2, 1.1, 1, 0.9]);
});

test("each set point gets a chamber, and the rest go where units lack a slot", () => {
  expect(assignChambers([90, 10, 30], [40, 40, 30, 20])).toEqual([[40, 40], [20], [30]]);
});

test("two stresses get four round set points, all in the answer, with their cost", async () => {
  const report = await run(dampHeat("estimated"));
  const [heat, humidity, units] = ["Stress 1", "Stress 2", "Specimens"].map((label) => column(cellsOf(report), label));
  expect([...heat, ...humidity].map((level) => level % 5)).toEqual(new Array(8).fill(0));
  units.forEach((each, cell) =>
    expect(report.answer).toContain(`${each} at ${heat[cell]} °C and ${humidity[cell]}% RH`),
  );
  expect(report.assumptions[0]).toMatch(/^Keeping to round levels .* the compromise plan/);
});

test("two chambers get the best round level that ALT_AVAR can find, and a live sheet that agrees", async () => {
  const { factors, scale } = dampHeat("known");
  const report = await run({ ...dampHeat("known"), chambers: 2, slots: [[60]], readouts: [[168], [500]] });
  const varianceAt = (level) =>
    value(
      "ALT_AVAR",
      0.1,
      [
        [level, 85, 60],
        [130, 85, 60],
      ],
      1000,
      1.8,
      scale,
      factors,
      null,
      null,
      [[168, 500]],
      [[false, true]],
    );
  const variances = await Promise.all([80, 85, 90, 95, 100, 105, 110].map(varianceAt));
  expect(column(cellsOf(report), "Specimens")).toEqual([60, 60]);
  expectNear(report.liveSheet.results[0].reported, Math.min(...variances), { rel: 1e-9 });
  expect(report.runSheet.inspected).toBe(true);
  expect(report.risks.join()).toContain("exponent 2.4, the fit overstates life at use about 1.2 times");
});

test("a reliability at an age is planned as the B-life at that age", async () => {
  const age = await value("QUANTILE", 0.05, 1.8, 60_000);
  const [byAge, byLife] = [await run({ missionTime: age }), await run({ q: "B5" })];
  expect(byAge.keyFigures).toEqual(byLife.keyFigures);
  expect(byAge.answer).toMatch(
    /the reliability after .* If it is the 95% that you expect, the interval will run from about \d.*% to \d.*%/,
  );
});

test("your own cells keep to their slots and to the number of chambers", async () => {
  const levels = [85, 100, 110, 125].map((level) => [null, level]);
  const report = await run({ levels, chambers: 3, slots: [[45]], planToRun: "chambers", minShare: 0.1 });
  const units = column(cellsOf(report), "Specimens");
  expect([units.length, Math.max(...units)]).toEqual([3, 45]);
  const given = [["Stress 1", "Max units"], ...column(cellsOf(report), "Stress 1").map((level) => [level, 45])];
  const table = await call(
    "ALT_ALLOCATE",
    0.1,
    120,
    given,
    2000,
    1.8,
    60_000,
    [["arrhenius", 0.7, 55]],
    null,
    null,
    0.1,
  );
  expect(units).toEqual(table.slice(1).map((row) => row[1]));
});

test("a design that does not fit the chambers gets a warning", async () => {
  const report = await run({ chambers: 2, planToRun: "compromise" });
  expect(report.warnings.join()).toContain("needs more chambers or slots than you have");
  expect(column(block(report, "The plans compared"), "Cells used")).toEqual([2, 3, 3, 2]);
});

test.each([
  ["chambers", { ...dampHeat("estimated"), chambers: 2 }],
  ["units", { chambers: 2, slots: [[40]] }],
  ["slots", { chambers: 3, slots: [[40], [90]] }],
  ["readouts", { readouts: [[5000]] }],
  ["missionTime", { missionTime: 1e7 }],
])("a fault in %s is refused", (argument, changes) => expect(run(changes)).rejects.toMatchObject({ argument }));

test("the plan says which chamber takes which cell, and that a readout comes too late", async () => {
  const report = await run({ units: 120, censorTime: 1000, slots: [[40], [60], [25]], readouts: [[500], [2000]] });
  const words = report.runSheet.instructions.find((line) => line.startsWith("Run cell"));
  const slots = [...words.matchAll(/of (\d+) slots/g)].map(([, size]) => Number(size));
  expect([...slots].sort()).toEqual([25, 40, 60]);
  column(cellsOf(report), "Specimens").forEach((units, cell) => expect(units).toBeLessThanOrEqual(slots[cell]));
  expect(report.warnings.join()).toContain("No readout is made at 2,000 hours");
});
