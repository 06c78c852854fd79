import { call, cell, refusal, value } from "../support/functions";
import { expectNear } from "../support/near";

// The tables of Pascual and Meeker. docs/methods/single-stress.md lists the misprints that are mended here.

const PANEL = [2.35, 19.59];
const WIRE = [6.22, 9.2];

/** Half a unit in the last printed place, and 0.2% for their unrounded planning values. */
const expectPrinted = (actual, printed, unit) => expectNear(actual, printed, { abs: unit / 2 + 0.002 * printed });

async function expectLengths(g, r, life, [l05, l50, l95, mean, sd], sdUnit) {
  for (const [p, printed] of [
    [0.05, l05],
    [0.5, l50],
    [0.95, l95],
  ]) {
    expectPrinted(await value("CF_QUANTILE", p, g, 5, r, ...life), printed, 1);
    expectPrinted(await value("MSDT_LENGTH", p, g, 5, r, ...life), printed, 1);
  }
  expectPrinted(await value("MSDT_MEAN", g, 5, r, ...life), mean, 1);
  expectPrinted(await value("MSDT_SD", g, 5, r, ...life), sd, sdUnit);
}

test.each([
  [1, [67, 87, 109, 88, 13]],
  [2, [110, 131, 153, 131, 13]],
  [3, [147, 169, 192, 169, 14]],
  [4, [186, 210, 236, 211, 15]],
  [5, [239, 269, 301, 269, 19]],
])("Table 1: 10 groups, r = %d", (r, printed) => expectLengths(10, r, PANEL, printed, 1));

test.each([
  [
    "Table 3",
    [25, 20, ...PANEL],
    [
      [25, 74, 84, 93, 84, 5.8, 0.0788],
      [35, 45, 61, 79, 61, 10.5, 0.0749],
      [30, 62, 78, 96, 79, 10.1, 0.0782],
      [30, 84, 101, 119, 102, 10.6, 0.0681],
      [25, 88, 105, 123, 105, 10.7, 0.0705],
      [20, 89, 107, 128, 108, 12.0, 0.0725],
    ],
  ],
  [
    "Table 6",
    [20, "none", ...WIRE],
    [
      [20, 34, 38, 41, 38, 1.9, 0.0103],
      [40, 47, 53, 58, 53, 3.5, 0.0094],
      [35, 50, 55, 59, 55, 2.6, 0.0096],
      [30, 48, 52, 55, 52, 2.1, 0.0097],
      [25, 44, 47, 50, 47, 1.8, 0.0101],
      [20, 38, 41, 44, 41, 1.7, 0.0103],
    ],
  ],
])("%s", async (_, args, printed) => {
  const [header, ...rows] = await call("MSDT_COMPARE", 5, "B5", ...args);
  expect(header).toEqual(["Plan", "Groups", "Units", "L05", "L50", "L95", "Mean", "SD", "CV", "AVar"]);
  expect(rows.map(([label]) => label)).toEqual(["Traditional", "r=1", "r=2", "r=3", "r=4", "r=5"]);
  rows.forEach(([, , units, l05, l50, l95, mean, sd, cv, variance], row) => {
    // Their traditional row is from 1,000 trials, which blurs its last place.
    const blur = row === 0 ? 2 : 1;
    expect(units).toBe(printed[row][0]);
    [l05, l50, l95, mean].forEach((length, column) => expectPrinted(length, printed[row][column + 1], blur));
    expectPrinted(sd, printed[row][5], 0.1 * blur ** 2);
    expect(cv).toBe(sd / mean);
    expectPrinted(variance, printed[row][6], 1e-4);
  });
});

/** Their variances are from 1,000 trials, with a standard error near 5%, and run high. */
async function expectVariances(g, r, life, printed) {
  for (const [standby, variance] of printed.entries()) {
    const ours = await value(
      "SIM_MSDT",
      g,
      5,
      r,
      "B5",
      ...life,
      "Variance",
      standby,
      null,
      null,
      null,
      null,
      null,
      4000,
    );
    expectNear(ours, variance, { rel: 0.2 });
  }
}

test.each([
  [4, 1, [22, 35, 49, 35, 7.9], [0.1276]],
  [4, 2, [39, 52, 66, 52, 8.2], [0.1089, 0.1003]],
  [4, 3, [54, 68, 82, 68, 8.7], [0.0987, 0.0847]],
  [4, 4, [69, 84, 100, 84, 9.6], [0.089, 0.0698]],
  [4, 5, [89, 107, 128, 108, 12.0], [0.0761, 0.0517]],
  [5, 1, [30, 43, 59, 44, 8.9], [0.1024]],
  [5, 2, [51, 65, 81, 66, 9.2], [0.0874, 0.0812]],
  [5, 3, [69, 84, 101, 85, 9.7], [0.0802, 0.0658]], // L05 is printed as 70.
  [5, 4, [88, 105, 123, 105, 10.7], [0.0716, 0.0579]],
  [5, 5, [113, 134, 157, 135, 13.4], [0.0612, 0.0421]],
])("Table 4: g = %d, r = %d", async (g, r, lengths, variances) => {
  await expectLengths(g, r, PANEL, lengths, 0.1);
  await expectVariances(g, r, PANEL, variances);
});

test.each([
  [4, 1, [22, 27, 30, 26, 2.5], [0.0171]], // L05 is printed as 23.
  [4, 2, [28, 31, 34, 31, 1.9], [0.0141, 0.0139]],
  [4, 3, [32, 35, 37, 35, 1.7], [0.0125, 0.0119]],
  [4, 4, [35, 38, 40, 38, 1.6], [0.0118, 0.0115]],
  [4, 5, [38, 41, 44, 41, 1.7], [0.0103, 0.009]],
  [5, 1, [35, 40, 45, 40, 3.0], [0.0148]],
  [5, 2, [43, 47, 51, 47, 2.4], [0.0119, 0.0114]],
  [5, 3, [48, 52, 55, 52, 2.1], [0.0108, 0.0105]],
  [5, 4, [53, 56, 60, 56, 2.0], [0.0099, 0.009]],
  [5, 5, [58, 62, 65, 62, 2.1], [0.0087, 0.007]],
])("Table 7: g = %d, r = %d", async (g, r, lengths, variances) => {
  // The lengths printed for 5 groups are those of 6.
  await expectLengths(g === 5 ? 6 : g, r, WIRE, lengths, 0.1);
  await expectVariances(g, r, WIRE, variances);
});

test("a group run to its last failure matches an uncensored test of the same size, despite rounding", async () => {
  for (const dist of ["weibull", "lognormal", "loglogistic", "frechet", "exponential"]) {
    expect(await value("MSDT_MATCH", 5, 5, "B5", 20, 1, dist, "exact")).toBe(4);
  }
});

test("with a known Weibull shape only the number of failures counts, by either method", async () => {
  for (const method of ["limit", "exact"]) {
    expectNear(await value("MSDT_AVAR", 6, 50, 2, "B5", 2, null, true, method), 1 / (4 * 12), { rel: 1e-10 });
  }
  expect(await value("MSDT_MATCH", 8, 2, "B5", 30, 0.5, "exponential")).toBe(8);
});

test("Cornish–Fisher is refused where it turns back before p, though it is positive and rising there", async () => {
  expect((await refusal("CF_QUANTILE", 0.05, 2, 4, 1, 0.3, 1000)).remedy).toContain("MSDT_LENGTH");
  // SciPy, by convolution: core/sudden-death/length.py.
  expectNear(await value("MSDT_LENGTH", 0.05, 2, 4, 1, 0.3, 1000), 0.119, { abs: 5e-4 });
});

test("the comparison leaves an infinite mean or spread empty, and keeps the quantiles", async () => {
  const table = await call("MSDT_COMPARE", 2, "B10", 10, "none", 0.7, 100, "loglogistic");
  expect(["Traditional/SD", "r=2/SD", "r=2/CV"].map((key) => cell(table, key))).toEqual(["", "", ""]);
  expect(cell(table, "r=2/L95")).toBeGreaterThan(cell(table, "r=2/Mean"));
  expect(cell(table, "r=1/SD")).toBeGreaterThan(0);
});

test("a group cannot stop at a failure beyond its size", async () => {
  expect((await refusal("MSDT_AVAR", 6, 5, 6, 0.1, 2)).argument).toBe("r");
  expect((await refusal("MSDT_ONTIME", 100, 6, 5, 6, 2, 10)).argument).toBe("r");
});

test.each(["weibull", "lognormal", "loglogistic", "frechet"])("no %s test ends by time 0", async (dist) => {
  expect(await call("MSDT_ONTIME", 0, [[1, 6]], 5, 2, 2, 10, dist)).toEqual([[0, 0]]);
  expect((await refusal("MSDT_ONTIME", -1, 6, 5, 2, 2, 10, dist)).argument).toBe("deadline");
});
