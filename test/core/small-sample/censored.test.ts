import { lifeModel, plainLife } from "../../../src/core/distributions/life-model";
import { leastBy, wholeNumbers } from "../../../src/core/numerics/sequences";
import {
  asAcceleratedPlan,
  censoredLargeSamplePlan,
  chargedError,
  refineAllocation,
  simulateAllocation,
} from "../../../src/core/small-sample/censored";
import { createTask } from "../../../src/workers/task";
import { call } from "../../support/functions";
import { expectNear } from "../../support/near";

const { simulate } = createTask();

async function problem(dist, shape, shapeHeld, censorTime, lowest) {
  const life = lifeModel({ dist, shape, scale: 20_000 });
  const conditions = { acceleration: 40, censorTime };
  const start = await censoredLargeSamplePlan(12, lowest, conditions, { life, q: 0.1, shapeHeld });
  const jobFor = (units) => ({
    plan: asAcceleratedPlan({ levels: start.levels, units }, conditions),
    life: plainLife(life),
    q: 0.1,
    confidence: 0.95,
    shapeKnown: shapeHeld,
    trials: 4000,
    seed: 1,
  });
  const evaluate = (units) => simulateAllocation(units, jobFor(units), simulate);
  const all = await Promise.all(wholeNumbers(1, 11).map((low) => evaluate([low, 12 - low])));
  return { start, evaluate, all };
}

test.each([
  ["weibull", 3, false, 8000, 0.3],
  ["weibull", 2, false, 6000, 0.2],
  ["weibull", 1.2, true, 1500, 0],
  ["lognormal", 0.6, false, 3000, 0.1],
  ["loglogistic", 0.4, false, 5000, 0.4],
  ["frechet", 2, false, 4000, 0],
])("moving single units finds the best of every allocation of 12: %s, shape %d", async (...args) => {
  const { start, evaluate, all } = await problem(...args);
  const { units } = leastBy(all, ({ score }) => score);
  expect((await refineAllocation(start.units, evaluate)).units).toEqual(units);
  expect((await refineAllocation([4, 8], evaluate)).units).toEqual(units);
});

test("tests with no estimate do not make an allocation look good", async () => {
  const { start, evaluate, all } = await problem("weibull", 3, true, 3000, 0);
  const flattered = leastBy(all, ({ summary }) => summary.estimates.rmse.value);
  const refined = await refineAllocation(start.units, evaluate);
  expect(refined.summary.noEstimate.value).toBeLessThan(0.02);
  expect(flattered.summary.noEstimate.value).toBeGreaterThan(5 * refined.summary.noEstimate.value);
});

test.each([0.2, 5])("at an error of %d, the charged error rises with the share of tests that are lost", (rmse) => {
  const charged = (lost) =>
    chargedError({ estimates: { rmse: { value: rmse, error: 0.01 } }, noEstimate: { value: lost, error: 0 } });
  expectNear(charged(0).value, rmse, { rel: 1e-15 });
  expectNear(charged(0).error, 0.01, { rel: 1e-15 });
  expect(charged(0.1).value).toBeGreaterThan(1.3 * rmse);
  expect(chargedError({ estimates: undefined, noEstimate: { value: 1, error: 0 } }).value).toBe(Infinity);
});

test("the start is ALT_PLAN's optimum, unless that lies below the lowest level allowed", async () => {
  const [, low, high] = await call("ALT_PLAN", 0.1, 12, 3000, 3, 20_000, [["linear", Math.log(40), 0, 1]], "optimum");
  const target = { life: lifeModel({ dist: "weibull", shape: 3, scale: 20_000 }), q: 0.1, shapeHeld: false };
  const from = (lowest) => censoredLargeSamplePlan(12, lowest, { acceleration: 40, censorTime: 3000 }, target);
  expectNear((await from(0)).levels[0], low[0], { abs: 1e-3 });
  expect((await from(0)).units).toEqual([low[1], high[1]]);
  expect((await from(0.8)).levels).toEqual([0.8, 1]);
});
