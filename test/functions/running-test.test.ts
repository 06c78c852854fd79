import { call, cell, refusal, value } from "../support/functions";

const HEADER = ["Time", "Status", "Count"];
const failed = (...times) => times.map((time) => [time, "F", 1]);
const cohort = [HEADER, ...failed(310, 545, 720, 930), [1000, "S", 16]];
const queue = [
  HEADER,
  ...failed(95, 160, 228, 305, 371, 455, 610),
  [180, "S", 1],
  [40, "running", 1],
  [210, "running", 2],
  [520, "on test", 1],
];
const fixed = (shape, b10) => [
  ["Shape", shape, shape],
  ["B10", b10, b10],
];
const range = [
  ["Shape", 1.5, 3],
  ["B10", 400, 1600],
];

describe("FORECAST_FAILURES", () => {
  // From an independent quadrature.
  test.each([
    ["only the running rows go on", [queue, 150, null, "lognormal", 0.9, 1], [1.322608, 0, 3]],
    [
      "no failure, and specimens not yet in service",
      [[HEADER, [1000, "S", 12], [0, "S", 8]], 800, range],
      [2.747644, 0, 8],
    ],
    [
      "a large fleet",
      [[HEADER, ...failed(310, 545, 720, 840, 930, 985), [1000, "S", 20000]], 6000, [range[0]], null, 0.8],
      [544.5738, 113, 1137],
    ],
  ])("%s", async (_, args, [expected, lower, upper]) => {
    const [row] = await call("FORECAST_FAILURES", ...args);
    expect(row[0] / expected).toBeCloseTo(1, 4);
    expect(row.slice(1)).toEqual([lower, upper]);
  });

  test("a fixed life gives the binomial's mean and quantiles", async () => {
    // Half fail within a median life. Binomial(100, 0.5) has 0.0176 up to 39, and 0.0284 up to 40.
    const [row] = await call("FORECAST_FAILURES", [HEADER, [70, "S", 100]], 50, [["B50", 50, 50]], "exponential");
    expect(row[0]).toBeCloseTo(50, 8);
    expect(row.slice(1)).toEqual([40, 60]);
  });

  test("merging thousands of ages keeps the expected number", async () => {
    const ages = Array.from({ length: 3000 }, (_, index) => 0.5 * index + 1);
    const hazard = (age) => -Math.log(0.9) * (age / 800) ** 3;
    const exact = ages.reduce((sum, age) => sum - Math.expm1(hazard(age) - hazard(age + 100)), 0);
    const [row] = await call("FORECAST_FAILURES", [HEADER, ...ages.map((age) => [age, "S", 1])], 100, fixed(3, 800));
    expect(row[0] / exact).toBeCloseTo(1, 3);
  });

  test("no further time, or nothing running, gives no failures", async () => {
    expect(await call("FORECAST_FAILURES", cohort, 0)).toEqual([[0, 0, 0]]);
    expect(await call("FORECAST_FAILURES", [[118], [203], [251]], 100)).toEqual([[0, 0, 0]]);
  });

  test("too few failures point to a prior", async () => {
    expect((await refusal("FORECAST_FAILURES", [HEADER, [1000, "S", 12]], 100)).argument).toBe("prior");
  });
});

describe("SIM_REST", () => {
  test("agrees with an independent simulation of 200,000 trials", async () => {
    const table = await call("SIM_REST", "B10", queue, 5, 10, "none", 900, null, null, null, null, 0.9, 80, 20000);
    const expected = {
      Units: 21.4099,
      Failures: 17.3012,
      Finished: 0.097515,
      Variance: 0.116996,
      Coverage: 0.862395,
      "Pass chance": 0.74163,
      "Calibrated precision": 1.66949,
      "Calibrated pass chance": 0.61846,
    };
    for (const [row, figure] of Object.entries(expected)) {
      expect(Math.abs(cell(table, row) - figure)).toBeLessThan(4 * cell(table, `${row}/Standard error`));
    }
  });

  const shifts = [
    ["Changeover", 6],
    ["Staffed", "Mon-Fri 08:00-17:00"],
  ];
  test.each([
    ["weibull", 2, 150, "none", null],
    ["lognormal", 0.6, "none", 500, shifts],
    ["frechet", 2, 120, 600, [...shifts, ["Unattended", false], ["Rate", 3]]],
  ])("a %s test not yet started, with a fixed prior, agrees with SIM_LAB", async (dist, shape, censor, end, lab) => {
    const b10 = await value("QUANTILE", 0.1, shape, 100, dist);
    const start = [HEADER, [0, "running", 4]];
    const rest = await call("SIM_REST", "B10", start, 4, 12, censor, end, fixed(shape, b10), lab, null, dist, 0.9, 25);
    const whole = await call("SIM_LAB", "B10", 4, 1, 1, 16, censor, end, shape, 100, lab, null, dist, 0.9, false, 25);
    expect(rest.map(([label]) => label)).toEqual(whole.map(([label]) => label));
    for (const [index, [label, figure, error]] of rest.entries()) {
      if (index === 0) continue;
      if (label.startsWith("Calibrated")) expect(figure).toBe("");
      else {
        const allowed = 4 * Math.hypot(error || 0, whole[index][2] || 0) + 1e-3 * Math.abs(figure);
        expect([label, Math.abs(figure - whole[index][1]) <= allowed]).toEqual([label, true]);
      }
    }
  });

  test("failures found at inspections are fitted as intervals", async () => {
    const data = [
      ["Start", "End", "Count"],
      [0, 100, 2],
      [100, 200, 4],
      [200, 300, 5],
      [300, "", 9],
    ];
    const table = await call("SIM_REST", "B10", data, 9, 0, "none", 1e-6, null, null, null, null, null, null, 50);
    const [[estimate, lower]] = await call("FIT_QUANTILE", data, "B10", "weibull", 0.95, 2, "wald");
    expect(cell(table, "Failures")).toBe(11);
    expect(cell(table, "Precision")).toBeCloseTo(estimate / lower, 4);
  });

  test("two failures and no time limit give finite lengths", async () => {
    const data = [HEADER, ...failed(310, 545), [600, "S", 6]];
    const table = await call("SIM_REST", "B10", data, 6, 2, "none", "none", null, shifts);
    expect(cell(table, "Failures")).toBe(10);
    expect(cell(table, "L95")).toBeLessThanOrEqual(1e100);
    expect(cell(table, "L50")).toBeGreaterThan(cell(table, "L05"));
  });

  test.each([
    ["stands", [queue, 3, 5, "none", 900]],
    ["newUnits", [cohort, 16, 0, 1000, 900]],
    ["result", [cohort, 16, 0, "none", 900, range, null, "Calibrated precision"]],
    ["timeLeft", [cohort, 16, 0, "none", 2, null, [...shifts, ["Unattended", false], ["Start", "2027-01-04"]]]],
  ])("names %s", async (argument, args) => {
    expect((await refusal("SIM_REST", "B10", ...args)).argument).toBe(argument);
  });
});
