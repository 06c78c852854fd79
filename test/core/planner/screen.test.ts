import { lifeModel } from "../../../src/core/distributions/life-model";
import { noEstimateChance } from "../../../src/core/planner/no-estimate";
import { unitLoading } from "../../../src/core/planner/rigs";
import { roundTime } from "../../../src/core/planner/screen/censor-times";
import { loadsOnTime } from "../../../src/core/planner/screen/on-time";
import { standCohorts, yieldOf } from "../../../src/core/planner/screen/yield";
import { expectNear } from "../../support/near";
import { toDeadline, traditional } from "../simulation/jobs";
import { simulate } from "./exhaustive";

const unitsOnTime = (problem, censorTime) => loadsOnTime(problem, unitLoading(problem), censorTime);

const exponential = lifeModel({ dist: "exponential", shape: 1, scale: 10 });

describe("the units that end on time", () => {
  const problem = { life: exponential, stands: 1, deadline: 300, maxUnits: 100 };

  test("on one stand they are a quantile of a Poisson count, less a margin", () => {
    // A Poisson count with mean 30 is at least 23 with chance 0.919, and at least 24 with chance 0.885 (SciPy).
    expect([22, 23]).toContain(unitsOnTime({ ...problem, onTime: 0.9 }, Infinity));
  });

  test("where lateness is too rare to simulate, a bound gives more than the certain count and no more than the truth", () => {
    // With mean 3,000, the count is at least 2,743 with chance 1 − 1e-6 (SciPy). Censoring at 100 all but never acts.
    const units = unitsOnTime({ ...problem, deadline: 30_000, maxUnits: 5000, onTime: 1 - 1e-6 }, 100);
    expect(units).toBeGreaterThan(2500);
    expect(units).toBeLessThanOrEqual(2743);
  });

  test("to be certain, they must fit even if none fails", () => {
    expect(unitsOnTime({ ...problem, stands: 5, deadline: 91, onTime: 1 }, 18.2)).toBe(25);
  });
});

test.each([
  [Infinity, 35],
  [4, 35],
  [Infinity, 1e5],
])("an exponential stand censored at %d fails at its constant rate until %d", (censorTime, horizon) => {
  const { failures, f11 } = yieldOf(standCohorts(exponential, censorTime, horizon, 16_000), 3, Infinity);
  expectNear(failures, (3 * horizon) / 10, { rel: 0.02 });
  expectNear(f11, failures, { rel: 1e-9 });
});

test.each([traditional(4, 50, 2), toDeadline(3, 100, 7, 40), toDeadline(1, 170, 5), toDeadline(1, 170, 5, 110)])(
  "the exact chance of no estimate agrees with simulation for %j",
  async (plan) => {
    const life = { dist: "weibull", shape: 2, scale: 100 };
    const { noEstimate } = await simulate({ q: 0.1, life, deadline: 1, maxUnits: 1 }, plan, 40_000, 1);
    expect(noEstimate.value).toBeGreaterThan(0.05);
    expectNear(noEstimateChance({ life: lifeModel(life) }, plan), noEstimate.value, { abs: 3.5 * noEstimate.error });
  },
);

test("a time is rounded to as few digits as will do, and a round time stays as it is", () => {
  const near = (time) => (rounded) => Math.abs(rounded / time - 1) < 0.01;
  expect(roundTime(1234.5, "down", near(1234.5))).toBe(1230);
  expect(roundTime(0.029_91, "up", near(0.029_91))).toBe(0.03);
  expect(roundTime(91 / 5, "down", near(18.2))).toBe(18.2);
  expect(roundTime(0.1 + 0.2, "up", near(0.3))).toBe(0.3);
});
