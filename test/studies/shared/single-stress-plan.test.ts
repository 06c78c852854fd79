import { lifeModel } from "../../../src/core/distributions/life-model";
import { groupsPlan, unitsPlan } from "../../../src/core/simulation/plans";
import { describePlan, planRunSheet, timelineChart } from "../../../src/studies/shared/single-stress-plan";
import { call, cell } from "../../support/functions";

const life = lifeModel({ dist: "weibull", shape: 2, scale: 1000 });
const grouped = groupsPlan({ groups: 3, stands: 4, failures: 2 });
const toDeadline = unitsPlan({ units: 9, stands: 4, censorTime: 800, deadline: 2500 });

test.each([
  [
    { ...grouped, loads: 1, rigSize: 30, stopAt: 22 },
    "test 30 specimens in 1 group of 30, stopping it at its 22nd failure",
  ],
  // The median is 1000 × √(ln 2).
  [
    { ...grouped, standby: 0.5 },
    "test 12 specimens in 3 groups of 4, stopping each group at its second failure and running standbys on the freed stands for up to 832.6 hours each",
  ],
  [unitsPlan({ units: 1, stands: 5, censorTime: Infinity }), "test 1 specimen, to failure"],
  [
    toDeadline,
    "test up to 9 specimens in turn on 4 stands, each to failure or 800 hours, and stop everything at 2,500 hours",
  ],
])("a plan in words: %#", (plan, words) => {
  expect(describePlan(plan, life, "hours")).toBe(words);
});

test.each([[{ ...grouped, standby: 1 }], [toDeadline]])(
  "FIT reads a run sheet that is partly filled in: %#",
  async (plan) => {
    const { columns, rows } = planRunSheet(plan, life, "hours", { mostUnits: 16 });
    const filled = rows.map((row, index) => [
      ...row,
      ...(index < 8 ? [100 + 70 * index, index % 2 ? "S" : "F"] : ["", ""]),
    ]);
    const fit = await call("FIT", [[...columns.map(({ label }) => label), "Time", "Status"], ...filled]);
    expect([rows.length, cell(fit, "Units"), cell(fit, "Failures")]).toEqual([plan === toDeadline ? 9 : 16, 8, 4]);
  },
);

test("a huge run sheet says where it stops", () => {
  const { rows, instructions } = planRunSheet({ ...grouped, loads: 100_000 }, life, "hours");
  expect(rows).toHaveLength(5000);
  expect(instructions.join(" ")).toContain("first 5,000 of 400,000");
});

test("the timeline draws a stand that is never idle as one bar", () => {
  const [{ points }] = timelineChart({ ...toDeadline, loads: 60 }, life, 1, "hours").series;
  expect(points.filter(Boolean)).toEqual(
    [4, 3, 2, 1].flatMap((height) => [
      [0, height],
      [2500, height],
    ]),
  );
});

test("the timeline marks every failure and removal, and says when it shows only part", () => {
  const { series, note } = timelineChart(grouped, life, 1, "hours");
  // Six bars: four stands, of which one stands idle after the first failure of each of the first two groups.
  expect(series.map(({ name, points }) => [name, points.filter(Boolean).length])).toEqual([
    ["On test", 12],
    ["Failed", 6],
    ["Taken off", 6],
  ]);
  expect(note).not.toContain("Only part");
  expect(timelineChart({ ...grouped, loads: 500 }, life, 1, "hours").note).toContain("Only part");
});
