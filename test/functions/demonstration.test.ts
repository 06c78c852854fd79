import fc from "fast-check";
import { call, cell, refusal, value } from "../support/functions";
import { expectNear } from "../support/near";

describe("published demonstration plans", () => {
  test.each([
    [[0.99, 0.95, 8760, 8760, 2], 299],
    [[0.99, 0.9, 8760, 17520, 2], 58],
    [[0.9, 0.99, 8760, 26280, 0.8], 19],
  ])("Meeker and Escobar's zero-failure formula, at %j", async (args, units) => {
    expect(await value("DEMO_SAMPLESIZE", ...args)).toBe(units);
  });

  test("Minitab's ball bearing example", async () => {
    expectNear(await value("DEMO_TESTTIME", Math.exp(-1), 0.95, 1000, 3, 1.3), 998.906, { abs: 0.0005 });
    expectNear(await value("DEMO_PASS", 3, 998.906, 1.3, 4000), 0.61, { abs: 0.005 });
  });

  test("ReliaWiki's exponential example", async () => {
    expectNear(await value("MTBF_TESTTIME", 3076.565, 0.9, 2), 16374, { abs: 0.5 });
  });

  test("the bounds printed in the Python reliability package's manual", async () => {
    expectNear((await call("MTBF_BOUNDS", 19520, 7, 0.8))[0][1], 1658.3248534993454, { rel: 1e-9 });
    expectNear(await value("DEMO_RELIABILITY", 0.975, 1, 30, 1, 1, 1), 0.8278305443665873, { rel: 1e-9 });
  });
});

test("an exact tie does not cost a unit", async () => {
  expect(await value("DEMO_SAMPLESIZE", 0.9, 0.19, 100, 100, 2)).toBe(2);
  expect(await value("DEMO_SAMPLESIZE", 0.5, 0.875, 100, 100, 2)).toBe(3);
});

test("small chances keep their digits", async () => {
  expectNear(await value("DEMO_PASS", 100, 1, 1, 1), Math.exp(-100), { rel: 1e-12 });
  expectNear(await value("DEMO_CONFIDENCE", 0.5, 1, 2, 1e-12, 1, 1), (Math.LN2 * 1e-12) ** 2, { rel: 1e-10 });
});

test("the four DEMO functions invert one another", async () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const dists = fc.constantFrom("weibull", "lognormal", "loglogistic", "frechet", "exponential");
  const failuresAllowed = fc.oneof(fc.nat(4), fc.nat(200));
  await fc.assert(
    fc.asyncProperty(
      between(0.5, 0.9999),
      between(0.05, 0.999),
      between(0.3, 4),
      fc.integer({ min: 1, max: 5000 }),
      failuresAllowed,
      dists,
      async (reliability, confidence, anyShape, survivors, failures, dist) => {
        const units = survivors + failures;
        const rest = [dist === "exponential" ? 1 : anyShape, failures, dist];
        const time = (await value("DEMO_TESTTIME", reliability, confidence, 100, units, ...rest)) as number;
        expectNear(await value("DEMO_CONFIDENCE", reliability, 100, units, time, ...rest), confidence, { rel: 1e-8 });
        expectNear(await value("DEMO_RELIABILITY", confidence, 100, units, time, ...rest), reliability, { rel: 1e-8 });
        expect(await value("DEMO_SAMPLESIZE", reliability, confidence, 100, time * (1 + 1e-7), ...rest)).toBe(units);
        expect(await value("DEMO_SAMPLESIZE", reliability, confidence, 100, time * (1 - 1e-7), ...rest)).toBe(
          units + 1,
        );
      },
    ),
    { seed: 3, numRuns: 300 },
  );
});

test("DEMO_PLAN is the smallest of all plans that meet both risks", async () => {
  const plan = await call("DEMO_PLAN", 0.8, 0.9, 0.93, 0.85, 100, 120, 2);
  const goodScale = await value("SCALE_FROM", 100, 0.07, 2);
  const feasible = [];
  for (let units = 1; units <= cell(plan, "Units"); units++) {
    for (let failures = 0; failures < units; failures++) {
      const confidence = (await value("DEMO_CONFIDENCE", 0.8, 100, units, 120, 2, failures)) as number;
      const passes = (await value("DEMO_PASS", units, 120, 2, goodScale, failures)) as number;
      if (confidence >= 0.9 && passes >= 0.85) feasible.push([units, failures]);
    }
  }
  expect(feasible).toEqual([[cell(plan, "Units"), cell(plan, "Failures")]]);
});

test("with no failure an MTBF has only a lower bound", async () => {
  const [[estimate, lower, upper]] = await call("MTBF_BOUNDS", 20000, 0, 0.9, 1);
  expect([estimate, upper]).toEqual(["", ""]);
  expectNear(lower, 20000 / Math.LN10, { rel: 1e-12 });
});

test.each([
  ["DEMO_TESTTIME", [0.9, 0.9, 100, 3, 2, 3], "failures"],
  ["DEMO_SAMPLESIZE", [0.9, 0.9, 100, 1e-12, 3], "testTime"],
  ["DEMO_PLAN", [0.95, 0.9, 0.9, 0.8, 100, 100, 2], "goodReliability"],
  ["DEMO_PLAN", [0.95, 0.9, 0.9500001, 0.8, 100, 100, 2], "goodReliability"],
  ["MTBF_BOUNDS", [1000, 0, null, null, "failure"], "failures"],
  ["MTBF_PLAN", [1000, 1000.001, 0.1, 0.1], "goodMtbf"],
])("%s(%j) is refused, naming %s", async (name, args, argument) => {
  expect((await refusal(name, ...args)).argument).toBe(argument);
});
