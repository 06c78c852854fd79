import { FUNCTIONS } from "../../../src/functions/catalogue";
import { call, refusal } from "../../support/functions";

const column = (...cells) => cells.map((cell) => [cell]);
const TIMES = column(120, 340, 410, 560, 800, 800);
const STATUSES = {
  letters: column("F", "F", "F", "F", "S", "S"),
  codes: column(1, 1, 1, 1, 0, 0),
  booleans: column(true, true, true, true, false, false),
};
const DATA = TIMES.map(([time], row) => [time, STATUSES.letters[row][0]]);

describe("times and statuses given apart", () => {
  // The functions of failure modes need a third column, and their own refusal asks for it.
  const takingData = FUNCTIONS.filter(
    ({ name, args }) => /^(data|dataA|useData)$/.test(args[0].name) && args.length > 1 && !name.includes("MODES"),
  );

  test.each(Object.entries(STATUSES))("every function of life data says to join them: %s", async (_, statuses) => {
    expect(takingData.length).toBeGreaterThan(15);
    for (const { name, args, example } of takingData) {
      // The arguments that follow are one place late, as they would be.
      const rest = name === "FIT_RELIABILITY" ? [500] : example.args.slice(1);
      const error = await refusal(name, TIMES, statuses, ...rest.slice(0, args.length - 2));
      expect([name, error.argument, error.remedy]).toEqual([name, args[0].name, expect.stringContaining("A1:B26")]);
    }
  });

  test("headings make no difference", async () => {
    const error = await refusal("FIT", [["Hours"], ...TIMES], [["Status"], ...STATUSES.letters]);
    expect(error.message).toBe(
      "data: times and statuses are one argument, so the statuses were read as dist; give one range with both columns, such as A1:B26, or join two columns with HSTACK.",
    );
  });

  test("two rows get the same lesson as two columns", async () => {
    expect((await refusal("FIT", [TIMES.flat()], [STATUSES.letters.flat()])).problem).toContain("are one argument");
  });

  test("codes are not fitted as the lives of a second sample", async () => {
    expect((await refusal("COMPARE_FIT", TIMES, STATUSES.codes, "B10")).problem).toContain("are one argument");
  });

  test("a grid with no valid cell gives the lesson once", async () => {
    expect((await refusal("FIT_QUANTILE", TIMES, STATUSES.letters)).argument).toBe("data");
  });

  test("failures and runouts given apart are told to be listed together", async () => {
    const error = await refusal("FIT", column(120, 340, 410), column(800, 800));
    expect([error.argument, error.remedy]).toEqual(["data", expect.stringContaining("F (failed) or S (suspended)")]);
  });

  test("a column of real values beside a column of times is still a grid, or its own refusal", async () => {
    expect(await call("FIT_QUANTILE", TIMES, column("B1", "B5", "B10", "B20", "B50", "B90"))).toHaveLength(6);
    expect((await refusal("FIT", column(120, 340), column("weibull", "lognormal"))).argument).toBe("dist");
  });

  test("a fault elsewhere is not blamed on a column of B-lives", async () => {
    const lives = column("B1", "B5", "B10", "B20", "B50", "B90");
    expect((await refusal("FIT_QUANTILE", TIMES, lives, "weibul")).argument).toBe("dist");
  });
});

test.each([
  ["MTBF_TESTTIME", [5000, 2, 0.9], "changed places with failures"],
  ["ACCEL_FACTOR", [0.7, 55, 125, "arrhenius"], "changed places with stress"],
  ["ACCEL_FACTOR", ["arrhenius", 55, 125, 0.7], "relationship, slope, use, stress"],
])("%s in another tool's order says so: %#", async (name, args, lesson) => {
  expect((await refusal(name, ...args)).remedy).toContain(lesson);
});

test("data after the quantile is told the order", async () => {
  const error = await refusal("FIT_QUANTILE", "B10", DATA);
  expect([error.argument, error.remedy]).toEqual(["data", expect.stringContaining("FIT_QUANTILE(data, q, …)")]);
});

test.each([
  ["SAMPLESIZE", ["B10", 1.5, 1000, 2, 5000, 0.9], "dist", "confidence, make it argument 7 instead of 6"],
  ["FIT", [DATA, "90%"], "dist", "confidence, make it argument 3 instead of 2"],
  ["FIT", [DATA, 0.9, "lognormal"], "dist", "confidence, make it argument 3 instead of 2"],
  ["FIT", [DATA, "weibull", 0.9, "wald"], "sides", "bounds, make it argument 5 instead of 4"],
  ["SIM_TEST", ["B10", 20, 1000, 2, 900, "lognormal"], "result", "dist, make it argument 8 instead of 6"],
  ["CDF", ["weibull", 100, 2, 900], "time", "dist, make it argument 4 instead of 1"],
  ["AVAR", ["B10", 20, 1000, 2, 900, true], "dist", "shapeKnown, make it argument 7 instead of 6"],
])("%s with a value out of place names the place: %#", async (name, args, argument, lesson) => {
  const error = await refusal(name, ...args);
  expect([error.argument, error.remedy]).toEqual([argument, expect.stringContaining(lesson)]);
  expect(error.message.length).toBeLessThanOrEqual(255);
});

test.each([
  ["FIT", [DATA, "weibul"]],
  ["FIT", [DATA, 0.9, 0.95]],
  ["DEMO_SAMPLESIZE", [0.9, 0.9, 100, 100, 2, 0.5]],
])("%s with a plain mistake keeps its plain refusal: %#", async (name, args) => {
  expect((await refusal(name, ...args)).remedy).not.toContain("make it argument");
});
