import { expectNear } from "../support/near";
import { call, cell, refusal, value } from "../support/functions";

const WEEKDAYS = [
  ["Changeover", 6],
  ["Staffed", "Mon-Fri 08:00-17:00"],
];

describe.each([
  ["weibull", 2.35],
  ["lognormal", 0.7],
  ["frechet", 3],
])("with no lab, SIM_LAB repeats draw for draw: %s", (dist, shape) => {
  const settings = [dist, 0.9, false, 3, 300, 5];
  // A lab that changes nothing takes the calendar's path to the same figures, in single-precision sums of another order.
  async function expectRepeats(plan, released) {
    const table = await call("SIM_LAB", 0.1, ...plan, shape, 20, null, null, ...settings);
    expect(table.slice(0, -1)).toEqual(await released);
    expect(table.slice(-3).map(([label]) => label)).toEqual([
      "Calibrated precision",
      "Calibrated pass chance",
      "Finished",
    ]);
    const ideal = await call("SIM_LAB", 0.1, ...plan, shape, 20, [["Rate", 1]], null, ...settings);
    for (const row of ["Variance", "Mean length", "Finished"])
      expectNear(cell(ideal, row), cell(table, row), { rel: 1e-6 });
  }

  test.each([
    [20, 5, 18],
    [9, 9, 25],
    [7, 2, "none"],
  ])("SIM_TEST of %i units on %i stands", (units, stands, censorTime) =>
    expectRepeats(
      [stands, 1, 1, units, censorTime, "none"],
      call("SIM_TEST", 0.1, units, censorTime, shape, 20, null, stands, ...settings),
    ),
  );

  test.each([
    [25, 18.2],
    [200, "none"],
  ])("SIM_DEADLINE of up to %i units", (units, censorTime) =>
    expectRepeats(
      [5, 1, 1, units, censorTime, 91],
      call("SIM_DEADLINE", 0.1, 5, 91, units, censorTime, shape, 20, null, ...settings),
    ),
  );

  test.each([
    [6, 5, 3, 1],
    [7, 4, 2, 3],
    [8, 1, 1, 2],
  ])("SIM_MSDT of %i groups of %i", (g, k, r, rigs) =>
    expectRepeats(
      [rigs, k, r, g * k, "none", "none"],
      call("SIM_MSDT", g, k, r, 0.1, shape, 20, null, 0, rigs, ...settings),
    ),
  );
});

test("sudden death rigs of exponential lives fail as a Poisson stream until the deadline, whatever their censoring time", async () => {
  for (const censorTime of ["none", 7]) {
    const table = await call("SIM_LAB", 0.1, 3, 4, 1, 4000, censorTime, 100, 1, 50, null, null, "exponential");
    expectNear(cell(table, "Failures"), (12 * 100) / 50, { abs: 4 * cell(table, "Failures/Standard error") });
    expect(cell(table, "Finished")).toBe(0);
  }
});

test.each([
  [40, "none"],
  ["none", 40],
])("one load cut at age %s or deadline %s has a capped binomial count", async (censorTime, deadline) => {
  const p = 1 - Math.exp(-(0.4 ** 1.5));
  const [none, one] = [(1 - p) ** 4, 4 * p * (1 - p) ** 3];
  const table = await call("SIM_LAB", 0.1, 1, 4, 2, 4, censorTime, deadline, 1.5, 100);
  expectNear(cell(table, "Failures"), one + 2 * (1 - none - one), { abs: 0.03 });
  expectNear(cell(table, "Finished"), deadline === "none" ? 1 : 1 - none - one, { abs: 0.017 });
});

test.each([
  // Monday 08:00 + 42 h is Wednesday 02:00; the change is over at 14:00, and the second load ends on Friday at 08:00.
  ["none", 8, 96, 1],
  [96, 8, 96, 1],
  [95, 8, 95, 0],
  [54, 4, 54, 0],
])("two runouts of 42 h in a weekday lab, with the deadline %s", async (deadline, ...expected) => {
  const table = await call(
    "SIM_LAB",
    0.1,
    1,
    4,
    2,
    9,
    42,
    deadline,
    5,
    1e6,
    WEEKDAYS,
    null,
    null,
    null,
    null,
    null,
    20,
  );
  ["Units", "L50", "Finished"].forEach((row, index) => expectNear(cell(table, row), expected[index], { abs: 1e-9 }));
});

test.each([
  ["stopAt", [3, 4, 5, 24, "none", 100], null],
  ["maxUnits", [3, 4, 1, 3, "none", 100], null],
  ["deadline", [3, 4, 1, 24, "none", 40], [...WEEKDAYS, ["Unattended", false], ["Start", "2027-01-09"]]],
])("a refusal names %s", async (argument, plan, lab) => {
  expect((await refusal("SIM_LAB", 0.1, ...plan, 1.5, 300, lab)).argument).toBe(argument);
});

describe("SIM_TEST with readouts", () => {
  const withLooks = (units, censorTime, result, stands, looks) =>
    ["SIM_TEST", 0.1, units, censorTime, 1.5, 900, result, stands, null, null, null, null, 4000, 1, looks] as const;

  test("a large test has the large-sample variance", async () => {
    const looks = [[168], [500]];
    const expected = await value("AVAR", 0.1, 600, 1000, 1.5, 900, null, null, null, looks);
    expectNear(await value(...withLooks(600, 1000, "Variance", null, looks)), expected, { rel: 0.08 });
  });

  test("a failure frees its stand at the next look, and the last readout ends a test with no censoring time", async () => {
    const meanStay = 300 + 500 * Math.exp(-((300 / 900) ** 1.5));
    expectNear(await value(...withLooks(10, "none", "Mean length", 1, [[800], [300]])), 10 * meanStay, { rel: 0.006 });
  });

  test("the same units fail as when they are watched", async () => {
    expect(await value(...withLooks(30, 800, "Failures", 4, [[300]]))).toBe(
      await value(...withLooks(30, 800, "Failures", 4, null)),
    );
  });

  test("one look cannot tell the shape", async () => {
    expect((await refusal(...withLooks(30, 800, null, 4, [[900]]))).argument).toBe("readouts");
  });
});
