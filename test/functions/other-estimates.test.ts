import { betaMedian } from "../../src/core/numerics/beta";
import { call, cell, refusal } from "../support/functions";
import { expectNear } from "../support/near";

const TIED = [
  ["Time", "Status", "Count"],
  [200, "S", 2],
  [120, "F", 1],
  [200, "F", 3],
  [0, "S", 4],
  [260, "S", 1],
  [340, "F", 2],
  [410, "F", 1],
  [500, "S", 3],
];
const WEIBULL_R = [[90], [96], ["100+"], [30], [49], ["45+"], ["10+"], [82]];
const INSPECTED = [
  ["Start", "End"],
  [0, 100],
  [100, 200],
  [200, 300],
];

test.each([
  [1, 1, 0.5],
  [2.5, 7.25, 0.23927737178921268],
  [40.2, 1.5, 0.9711765237638446],
  [299, 5000, 0.05636993970066379],
  [301, 5000, 0.05672600403849496],
  [3.5, 9e6, 3.5254495530929216e-7],
  [250, 2e7, 1.2483181666032377e-5],
  [3.5, 1e12, 3.1729055977517594e-12],
])("the median of Beta(%d, %d) is SciPy's", (a, b, median) => expectNear(betaMedian(a, b), median, { rel: 2e-9 }));

test.each([
  ["exact ranks", [WEIBULL_R], [2.032707433, 94.930941907, 0.95309914756]],
  ["Benard's ranks", [WEIBULL_R, null, null, "benard"], [2.0242585544, 94.997942889, 0.95314808366]],
  ["ties and counts", [TIED, "lognormal", " Y on X "], [0.68899269021, 365.76691284, 0.92035439242]],
])("FIT_RANKS with %s agrees with R's qbeta and lm", async (_, args, expected) => {
  const [, ...rows] = await call("FIT_RANKS", ...args);
  expected.forEach((value, row) => expectNear(rows[row][1], value, { rel: 1e-8 }));
});

test("the two directions of regression differ in shape by the factor R squared", async () => {
  const [xOnY, yOnX] = [await call("FIT_RANKS", TIED), await call("FIT_RANKS", TIED, null, "RRY")];
  expectNear(cell(yOnX, "Shape") / cell(xOnY, "Shape"), cell(xOnY, "R squared"), { rel: 1e-12 });
});

test("KAPLAN_MEIER agrees with R's survfit, with a tied suspension at risk", async () => {
  const [, ...rows] = await call("KAPLAN_MEIER", TIED, 0.9, 1);
  expect(rows.map((row) => row.slice(0, 4))).toEqual([
    [1, 120, 13, 1],
    [2, 200, 12, 3],
    [3, 340, 6, 2],
    [4, 410, 4, 1],
  ]);
  [0.46153846154, 0.25544193917, 0.64529851784].forEach((value, at) =>
    expectNear(rows[2][4 + at], value, { rel: 1e-9 }),
  );
});

test("a Kaplan–Meier estimate of 0 has no bounds", async () => {
  expect((await call("KAPLAN_MEIER", [[5], [9]]))[2]).toEqual([2, 9, 1, 1, 0, "", ""]);
});

test.each([
  ["FIT_RANKS", INSPECTED, /interval/],
  [
    "FIT_RANKS",
    [
      [200, "F", 3],
      [500, "S", 4],
    ],
    /two different failure times/,
  ],
  [
    "FIT_RANKS",
    [
      [200, "F", 1e6],
      [500, "F", 1],
    ],
    /1,000,000/,
  ],
  ["KAPLAN_MEIER", INSPECTED, /interval/],
  ["KAPLAN_MEIER", [["500+"]], /no failure/],
  ["KAPLAN_MEIER", Array.from({ length: 36_000 }, (_, at) => [at + 1]), /past the limit/],
])("%s refuses what it cannot estimate (%#)", async (name, data, message) => {
  expect((await refusal(name, data)).message).toMatch(message);
});
