import { call, cell, refusal, value } from "../support/functions";
import { expectNear } from "../support/near";

const column = (...cells) => cells.map((each) => [each]);
const avar = (readouts, censorTime: number | string = 1000, shapeKnown = false) =>
  value("AVAR", "B10", 1, censorTime, 1.5, 900, null, shapeKnown, null, readouts);

describe("the variance with readouts", () => {
  const TARGETS = ["B10", "mean", "scale", "shape", "hazard", "probability"];

  // From the multinomial information, by numerical derivatives of SciPy's life distributions. The last is B10 with a known shape.
  test.each([
    ["weibull", 1.7, [2.54345957, 0.445826098, 0.447231286, 1.12287021, 1.51596613, 4.67640339], 0.445129341],
    ["lognormal", 0.6, [0.814357895, 0.650334212, 0.429511335, 0.986679038, 3.20002263, 9.54865043], 0.4126205],
    ["loglogistic", 0.35, [0.989611567, 0.687777635, 0.40494053, 1.16105277, 3.78460135, 8.66057095], 0.401153971],
    ["frechet", 2.5, [0.215458709, 0.852773409, 0.213148099, 1.1000155, 152.961854, 232.533676], 0.183685226],
  ])("%s, for every target", async (dist, shape, variances, withKnownShape) => {
    const of = (target, known) => value("AVAR", target, 1, 1200, shape, 900, dist, known, 400, [[300, 550, 700]]);
    for (const [index, target] of TARGETS.entries())
      expectNear(await of(target, false), variances[index], { rel: 1e-7 });
    expectNear(await of("B10", true), withKnownShape, { rel: 1e-7 });
  });

  test("one look at an exponential life is a binomial trial", async () => {
    const variance = Math.expm1(0.625) / 0.625 ** 2;
    const life = [500, 1, 800, "exponential"];
    const z = 1.959963984540054;
    expectNear(await value("AVAR", "mean", 20, ...life, null, null, 500), variance / 20, { rel: 1e-12 });
    const factor = await value("PRECISION_FACTOR", "mean", 20, ...life, null, null, null, null, 500);
    expectNear(factor, Math.exp(z * Math.sqrt(variance / 20)), { rel: 1e-12 });
    const units = await value("SAMPLESIZE", "mean", 1.5, ...life, null, null, null, null, 500);
    expect(units).toBe(Math.ceil(variance * (z / Math.log(1.5)) ** 2));
  });

  test.each(["weibull", "lognormal", "loglogistic", "frechet"])("%s: many looks approach watching", async (dist) => {
    const ages = Array.from({ length: 4000 }, (_, index) => 1000 * Math.exp(-index / 250));
    const args = ["B10", 1, 1000, 0.9, 900, dist, null, null];
    const ratio = (await value("AVAR", ...args, [ages])) / (await value("AVAR", ...args));
    expectNear(ratio, 1.00005, { abs: 0.00005 });
  });

  test("a look at which almost nothing has failed keeps its digits", async () => {
    // Two looks fit the Weibull exactly, so the shape's variance follows from the two fractions: here 1e-24 and 1 − 1/e.
    const variance = await value("AVAR", "shape", 1, 100, 12, 100, null, null, null, 1);
    expectNear(variance, 1e24 / Math.log(1e24) ** 2, { rel: 1e-9 });
  });
});

describe("reading readouts", () => {
  test.each([
    ["any order, with gaps, repeats and ages past the end", [[500, 0, "168", "", 2000, 168, null, 1000]]],
    [
      "a block",
      [
        [168, 500],
        [500, 0],
      ],
    ],
    [
      "the only column under a header",
      [
        [0, "Hours"],
        [0, 168],
        [0, 500],
      ],
    ],
    [
      "the Time column",
      [
        ["Look", "Time (h)", "Note"],
        [1, 168, "a"],
        [2, 500, "b"],
      ],
    ],
    ["an age that is the censoring time but for rounding", column(168, 500, 1000 - 1e-10)],
  ])("%s", async (_, readouts) => expect(await avar(readouts)).toBe(await avar(column(168, 500))));

  test('with "none", the last readout ends the test', async () => {
    expect(await avar(column(168, 500, 1000), "none")).toBe(await avar(column(168, 500)));
  });

  test("a range with no ages is omitted", async () => {
    for (const empty of [0, column(0, ""), column("Time", ""), "Time"])
      expect(await avar(empty)).toBe(await avar(null));
  });

  test.each([
    [column(100, -5), /row 2, -5 is not allowed/],
    [column("168 h", 500), /row 1, "168 h" is not a number/],
    [column("Time", 168, "soon"), /row 3, "soon"/],
    [column(168, true), /row 2, TRUE/],
    [
      [
        ["Look", "Age"],
        [1, 168],
      ],
      /which column/,
    ],
    [column(1000, 2000), /one look cannot tell the shape/],
  ])("refuses %j", async (readouts, message) => {
    await expect(avar(readouts)).rejects.toMatchObject({
      argument: "readouts",
      message: expect.stringMatching(message),
    });
  });

  test("looks that miss every failure are refused", async () => {
    await expect(avar(column(1e6), 1e7, true)).rejects.toThrow(/^readouts: no look falls among/);
    await expect(avar(column(500), 1e7)).rejects.toThrow(/^readouts: fewer than two looks/);
    await expect(avar(column(1e-301), 1e-300)).rejects.toThrow(/^censorTime: no specimen would fail/);
  });
});

describe("READOUT_PLAN", () => {
  test("passes over the local minimum of 3.45, and its table serves as readouts", async () => {
    expectNear(await avar(await call("READOUT_PLAN", "B10", 3, 2500, 1.5, 900), 2500), 2.87, { abs: 0.005 });
  });

  test("a lognormal with a known shape has the Lloyd–Max thresholds of 8 levels", async () => {
    const table = await call("READOUT_PLAN", 0.5, 7, Math.exp(1.748), 1, 1, "lognormal", true);
    const thresholds = [-1.748, -1.05, -0.5006, 0, 0.5006, 1.05, 1.748];
    thresholds.forEach((z, index) => expectNear(Math.log(cell(table, `${index + 1}/Time`)), z, { abs: 5e-4 }));
  });

  test("when the last look is too late to help, the other is at the quantile itself", async () => {
    const table = await call("READOUT_PLAN", 0.3, 2, 6000, 2, 1000);
    expectNear(cell(table, "1/Fraction failed"), 0.3, { rel: 1e-6 });
  });

  test("one look needs a known shape", async () => {
    expect(await call("READOUT_PLAN", 0.1, 1, 800, 1, 800, "exponential")).toEqual([
      ["Readout", "Time", "Fraction failed"],
      [1, 800, expect.closeTo(1 - 1 / Math.E, 12)],
    ]);
  });

  test.each([
    ["looks", [0.1, 1, 500, 1.5, 900]],
    ["looks", [0.1, 51, 500, 1.5, 900]],
    ["looks", [0.1, 2, 1e6, 1.5, 900]],
    ["censorTime", [0.1, 3, "none", 1.5, 900]],
    ["censorTime", [0.1, 3, 1e-300, 1.5, 900]],
    ["shape", [0.1, 5, 900, 1e18, 900]],
  ])("blames %s for %j", async (argument, args) => {
    expect((await refusal("READOUT_PLAN", ...args)).argument).toBe(argument);
  });
});
