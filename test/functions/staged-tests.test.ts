import fc from "fast-check";
import { reliabilityAtMean } from "../../src/core/demonstration/exposure";
import { confidenceIfExtended, confidenceOfEachStage } from "../../src/core/demonstration/stages";
import { call, refusal, value } from "../support/functions";
import { expectNear } from "../support/near";

const HEADER = ["Time", "Status", "Count"];
const status = async (rows, ...args) => {
  const table = await call("DEMO_STATUS", [HEADER, ...rows], ...args);
  return Object.fromEntries(table.slice(1));
};

describe("DEMO_STATUS", () => {
  test("a zero-failure plan, run to its end, is shown", async () => {
    const time = await value("DEMO_TESTTIME", 0.95, 0.9, 1, 6, 2);
    const found = await status([[time, "S", 6]], 0.95, 0.9, 1, 2);
    expect(found).toMatchObject({ Shown: true, "Run to": "", "Further time": 0 });
    expectNear(found["Reliability shown"], 0.95, { rel: 1e-9 });
    expectNear(found["Confidence shown"], 0.9, { rel: 1e-9 });
  });

  test("running to either answer shows the goal exactly", () => {
    const ages = fc.array(fc.integer({ min: 0, max: 2000 }), { minLength: 1, maxLength: 5 });
    const shapes = fc.constantFrom(0.6, 1, 2.5);
    const property = fc.asyncProperty(ages, shapes, fc.nat(3), async (running, shape, newUnits) => {
      const after = (times, added = 0) =>
        status(
          [[300, "F", 1], [500, "S", 2], ...times.map((time) => [time, "running", 1])],
          0.95,
          0.9,
          1000,
          shape,
          added,
        );
      const now = await after(running, newUnits);
      const [runTo, further] = [now["Run to"], now["Further time"]];
      expectNear((await after(running.map((age) => Math.max(age, runTo))))["Share done"], 1, { rel: 1e-9 });
      const later = [...running, ...Array(newUnits).fill(0)].map((age) => age + further);
      expectNear((await after(later))["Share done"], 1, { rel: 1e-9 });
    });
    return fc.assert(property, { seed: 1, numRuns: 25 });
  });

  test("with nothing running, only new units give a time", async () => {
    expect(await status([[900, "F", 1]], 0.9, 0.9, 1000, 2)).toMatchObject({ "Run to": "", "Further time": "" });
    const needed = 3.88972017 / -Math.log(0.9) - 0.81;
    const found = await status([[900, "F", 1]], 0.9, 0.9, 1000, 2, 4);
    expectNear(found["Further time"], 1000 * Math.sqrt(needed / 4), { rel: 1e-7 });
  });
});

describe("SEQUENTIAL_PASS", () => {
  test("MIL-HDBK-781's plan IV-D has its published true risks", async () => {
    const accept = [2.8, 4.18, 5.58, 6.96, 8.34, 9.74, 9.74, 9.74, ""];
    const reject = ["", "", 0.7, 2.08, 3.46, 4.86, 6.24, 7.62, 9.74];
    const stages = accept.map((time, failures) => [failures, time, reject[failures]]);
    const [[bad], [good]] = await call("SEQUENTIAL_PASS", stages, [[1], [2]]);
    expectNear(bad, 0.225, { abs: 0.0007 });
    expectNear(good, 0.777, { abs: 0.0007 });
  });

  test.each([
    [
      "counted rows",
      [
        [0, "", ""],
        [1, "", ""],
        [2, 3, ""],
        [0, 0, 0],
      ],
    ],
    ["one column", [[""], [0], [3]]],
    [
      "columns by name",
      [
        ["Reject before", "Accept at (h)"],
        ["", ""],
        [0, 0],
        ["", 3],
        [3, ""],
      ],
    ],
  ])("a fixed-time test is Poisson, as %s", async (_, stages) => {
    expectNear((await call("SEQUENTIAL_PASS", stages, 1))[0][0], Math.exp(-3) * (1 + 3 + 4.5), { rel: 1e-12 });
  });

  test("a tiny chance and a tiny mean keep their digits", async () => {
    const [[chance], [, , failures]] = await call("SEQUENTIAL_PASS", [[100]], [[1], [1e15]]);
    expectNear(chance, Math.exp(-100), { rel: 1e-12 });
    expectNear(failures, 1e-13, { rel: 1e-9 });
  });

  test.each([
    [
      [
        [0, 500],
        [1, 400],
      ],
      /falls after row 1/,
    ],
    [[[0, 5, 1]], /no failure/],
    [
      [
        [0, 5, ""],
        [1, 6, 7],
      ],
      /in row 2/,
    ],
    [
      [
        ["Failures", "Accept at"],
        [0, 2],
        [2, 5],
      ],
      /row 3 should be for 1/,
    ],
    [[[0, -5]], /-5/],
    [
      [
        [0, ""],
        [1, ""],
      ],
      /never passes/,
    ],
    [
      [
        ["Failures", "Time"],
        [0, 2],
      ],
      /no column/,
    ],
  ])("%j is refused", async (stages, message) => {
    expect((await refusal("SEQUENTIAL_PASS", stages, 1)).message).toMatch(message);
  });
});

describe("SEQUENTIAL_PLAN", () => {
  test.each([
    [2, 0.1, 0.1],
    [10, 0.1, 0.1],
    [1.5, 0.3, 0.02],
    [6, 1e-6, 0.4],
  ])("at a ratio of %d its exact risks are %d and %d", async (ratio, consumer, producer) => {
    const stages = await call("SEQUENTIAL_PLAN", 100, 100 * ratio, consumer, producer);
    const [[bad], [good]] = await call("SEQUENTIAL_PASS", stages, [[100], [100 * ratio]]);
    expect(bad).toBeLessThanOrEqual(consumer);
    expect(1 - good).toBeLessThanOrEqual(producer);
    expectNear(bad, consumer, { rel: 1e-7 });
    expectNear(1 - good, producer, { rel: 1e-7 });
  });

  test("where no failure need be allowed, it is the fixed plan", async () => {
    const stages = await call("SEQUENTIAL_PLAN", 100, 3000, 0.1, 0.1);
    expect(stages).toHaveLength(2);
    expectNear(stages[1][1], 100 * Math.LN10, { rel: 1e-12 });
  });

  test("a plan of over 500 failures is refused", async () => {
    expect((await refusal("SEQUENTIAL_PLAN", 1000, 1010, 0.1, 0.1)).message).toMatch(/^goodMtbf/);
  });
});

// Independent computation, by a matrix exponential.
test.each([
  [1, 0.853, 0.9334],
  [2, 0.822, 0.9466],
  [5, 0.766, 0.9622],
])("extending after %d failures turns 90%% into %d, unless each stage is at %d", (tolerated, real, each) => {
  expectNear(confidenceIfExtended(0.9, tolerated), real, { abs: 5e-4 });
  expectNear(confidenceOfEachStage(0.9, tolerated), each, { abs: 5e-5 });
});

test("the share that outlives the mean is 1/e at shape 1, and exp(−π/4) at shape 2", () => {
  expectNear(reliabilityAtMean(1), Math.exp(-1), { rel: 1e-12 });
  expectNear(reliabilityAtMean(2), Math.exp(-Math.PI / 4), { rel: 1e-12 });
});

test("FAILURE_RATE matches the Python reliability package's MTBF, and counts each unit once", async () => {
  expectNear(await value("FAILURE_RATE", 20, 976, null, 7, 0.9), 1e9 / 1658.3248534993454, { rel: 1e-7 });
  expect((await refusal("FAILURE_RATE", 77, 1000, 78, 80)).message).toMatch(/^failures/);
});

test.each([
  [0.95, 0.9, 1],
  [0.9, 0.19, 0],
  [0.99999, 0.6, 3],
])(
  "DEMO_BAYES with no credit is DEMO_SAMPLESIZE, for %d at %d with %d failures",
  async (goal, confidence, failures) => {
    const classical = await value("DEMO_SAMPLESIZE", goal, confidence, 1, 1, 1, failures);
    expect(await value("DEMO_BAYES", goal, confidence, 0, 1, failures)).toBe(classical);
    expect(await value("DEMO_BAYES", goal, confidence, classical, 1, failures)).toBe(failures);
  },
);
