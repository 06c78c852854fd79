import { chiSquareTail } from "../../src/core/numerics/gamma";
import { call, cell, refusal, value } from "../support/functions";
import { expectNear } from "../support/near";

const HEAT = ["arrhenius", 0.7, 55, 125];
const DAMP_HEAT = [HEAT, ["peck", 3, 60, 85]];
const HUMIDITY_KNOWN = [[false], [true]];
const PLAN = [
  [85, 60],
  [105, 30],
  [125, 30],
];
const column = (table, heading) => table.slice(1).map((row) => row[table[0].indexOf(heading)]);
const messageOf = async (name, ...args) => (await refusal(name, ...args)).message;
const avar = (readouts, time: number | string = 2000) =>
  value("ALT_AVAR", 0.1, PLAN, time, 2, 60000, [HEAT], null, null, readouts);

describe("relationships", () => {
  test.each([
    ["q10", 2, 25, 55, 8],
    ["Peck", 3, 50, 85, 1.7 ** 3],
    ["coffin-manson", 2, 50, 150, 9],
    ["eyring", 0, 26.85, 326.85, 2],
  ])("%s gives its closed form, and ACCEL_SLOPE undoes it", async (law, slope, use, level, factor) => {
    expectNear(await value("ACCEL_FACTOR", law, slope, use, level), factor, { rel: 1e-12 });
    expectNear(await value("ACCEL_SLOPE", law, use, factor, level, 1), slope, { abs: 1e-12 });
  });

  test("mission times match AEC-Q100 Rev-H, Table A7.1", async () => {
    expectNear(await value("MISSION_TIME", [[87, 12000]], [HEAT]), 1393, { rel: 1e-3 });
    expectNear(await value("MISSION_TIME", [[76, 54750]], [["coffin-manson", 4, 76, 205]]), 1034, { abs: 0.5 });
    const damp = [
      ["arrhenius", 0.8, 32, 85],
      ["peck", 3, 74, 85],
    ];
    expectNear(
      await value(
        "MISSION_TIME",
        [
          ["°C", "RH", "Hours"],
          [32, 74, 131400],
        ],
        damp,
      ),
      960,
      { rel: 2e-3 },
    );
  });

  test.each([
    ["stress", "ACCEL_FACTOR", ["humidity", 3, 60, 101]],
    ["slope", "ACCEL_FACTOR", ["q10", 0, 25, 55]],
    ["levels", "ACCEL_TOTAL", [[HEAT], [[85], [125]]]],
    ["profile", "MISSION_TIME", [[[87, 12000]], DAMP_HEAT]],
    ["profile", "MISSION_TIME", [[[32, 74, 131400]], [HEAT]]],
  ])("a bad %s is refused by %s", async (argument, name, args) => {
    expect(await messageOf(name, ...args)).toContain(argument);
  });
});

describe("readouts", () => {
  test("give the variance of R's survreg on the expected counts", async () => {
    expectNear(await avar([[168], [500], [1000]]), 0.17040311135, { rel: 1e-6 });
  });

  test("end a test with no censoring time, and come close to watching when dense", async () => {
    expect(await avar([[168, 500, 2000]], "none")).toBe(await avar([[168, 500, 3000]]));
    const dense = Array.from({ length: 400 }, (_, look) => [5 * (look + 1)]);
    expectNear(await avar(dense), await avar(null), { rel: 2e-3 });
  });

  test("of one look tell the shape only through a spare cell that stops at another time", async () => {
    expect(await messageOf("ALT_AVAR", 0.1, PLAN, 2000, 2, 60000, [HEAT], null, null, 2000)).toContain("readouts");
    const staggered = [
      ["Stress 1", "Units", "Censor time"],
      [85, 60, ""],
      [125, 30, 400],
      [125, 30, 900],
    ];
    expect(await value("ALT_AVAR", 0.1, staggered, 2000, 2, 60000, [HEAT], null, null, 2000)).toBeLessThan(1);
  });

  test("are simulated with the large-sample variance, and end a cell at a look", async () => {
    const [large, looks] = [PLAN.map(([level, units]) => [level, 10 * units]), [[168, 500, 1000]]];
    const table = await call(
      "SIM_ALT",
      0.1,
      large,
      2000,
      2,
      60000,
      [HEAT],
      null,
      null,
      null,
      null,
      null,
      2000,
      1,
      looks,
    );
    expectNear(cell(table, "Variance", "Value"), 0.01704, { rel: 0.1 });
    const hot = [[[125, 5]], 1e6, 2, 1000, [HEAT], "Mean length", null, null, true, null, 200, 1, [[10, 100]], true];
    expect(await value("SIM_ALT", 0.1, ...hot)).toBeLessThanOrEqual(100);
  });
});

describe("known slopes", () => {
  test("make a design the one-stress design of a shorter life, at the highest humidity", async () => {
    const both = await call(
      "ALT_PLAN",
      0.1,
      100,
      1000,
      2,
      60000 * (85 / 60) ** 3,
      DAMP_HEAT,
      null,
      null,
      null,
      null,
      HUMIDITY_KNOWN,
    );
    const alone = await call("ALT_PLAN", 0.1, 100, 1000, 2, 60000, [HEAT]);
    expect(column(both, "Stress 2")).toEqual([85, 85, 85]);
    expect(column(both, "Units")).toEqual(column(alone, "Units"));
    expectNear(column(both, "Stress 1")[0], column(alone, "Stress 1")[0], { rel: 1e-6 });
  });

  test("in every stress make a fit the plain fit of the times at use", async () => {
    const times = [120, 260, 310, 480, 700];
    const data = [["Time", "Temperature"], ...times.map((time) => [time, 55])];
    const held = await call("ALT_FIT", data, [["q10", 2, 25]], null, null, null, null, true);
    const plain = await call(
      "FIT",
      times.map((time) => [time]),
    );
    expectNear(cell(held, "Scale", "Estimate"), 8 * cell(plain, "Scale", "Estimate"), { rel: 1e-8 });
    expectNear(cell(held, "Log-likelihood", "Estimate"), cell(plain, "Log-likelihood", "Estimate"), { rel: 1e-9 });
    expect(held[3]).toEqual(["Slope 1", 2, "", "", ""]);
    expect(await messageOf("ALT_FIT", data, [["q10", "", 25]], null, null, null, null, true)).toContain("factors");
    expect(await messageOf("ALT_FIT", data, [["q10", 2, 25]], null, null, null, null, HUMIDITY_KNOWN)).toContain(
      "knownSlopes",
    );
  });
});

describe("Max units", () => {
  const levels = [
    ["Max units", "Temperature"],
    [40, 85],
    [3, 105],
    ["", 125],
  ];

  test("caps a cell, and overrides minShare", async () => {
    const table = await call("ALT_ALLOCATE", 0.1, 100, levels, 2000, 2, 30000, [HEAT], null, null, 0.1);
    expect(column(table, "Units")).toEqual([40, 3, 57]);
  });

  test("refuses more units than places, with their number", async () => {
    expect(await messageOf("ALT_ALLOCATE", 0.1, 44, levels.slice(0, 3), 2000, 2, 30000, [HEAT])).toMatch(
      /units.*43 places/,
    );
  });
});

describe("ALT_CHECK", () => {
  const LOG_TIMES = { 1: [5, 5.4, 6.1, 5.7], 2: [5.5, 5.2, 5.9, 5.6], 3: [2.1, 4.4, 3.2, 5] };
  const data = [
    ["Time", "Stress 1"],
    ...Object.entries(LOG_TIMES).flatMap(([level, logs]) => logs.map((log) => [Math.exp(log), +level])),
  ];
  const mean = (list) => list.reduce((a, b) => a + b) / list.length;

  test("gives the closed forms of normal theory for complete lognormal data", async () => {
    const cells = Object.values(LOG_TIMES);
    const [means, variances] = [cells.map(mean), cells.map((logs) => mean(logs.map((log) => (log - mean(logs)) ** 2)))];
    const lackOfFit = (means[0] - 2 * means[1] + means[2]) ** 2 / 18;
    const table = await call("ALT_CHECK", data, [["linear", "", 0]], "lognormal");
    expectNear(table[1][1], 12 * Math.log(1 + lackOfFit / mean(variances)), { rel: 1e-7 });
    expectNear(table[2][1], 12 * (Math.log(mean(variances)) - mean(variances.map(Math.log))), { rel: 1e-7 });
    expect([table[1][2], table[2][2]]).toEqual([1, 2]);
  });

  test("has no test of the relationship without a spare cell, nor of an exponential's shape", async () => {
    const table = await call("ALT_CHECK", data.slice(0, 9), [["linear", "", 0]], "exponential");
    expect(table.slice(1).flatMap((row) => row.slice(1))).toEqual(new Array(6).fill(""));
  });

  test.each([
    [3.841458820694124, 1, 0.05],
    [11.070497693516351, 5, 0.05],
    [200, 2, Math.exp(-100)],
    [0, 3, 1],
  ])("the upper tail of chi-square at %d on %d degrees is %d", (at, degrees, tail) =>
    expectNear(chiSquareTail(at, degrees), tail, { rel: 1e-10 }),
  );
});
