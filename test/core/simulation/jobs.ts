import type { SimulationJob, TestPlan } from "../../../src/core/simulation/job";
import { groupsPlan, unitsPlan } from "../../../src/core/simulation/plans";
import { createTask } from "../../../src/workers/task";

export const suddenDeath = (groups, stands, failures, standby = 0, rigs = 1) =>
  groupsPlan({ groups, stands, failures }, standby, rigs);

export const traditional = (units, censorTime = Infinity, stands = units) => unitsPlan({ units, stands, censorTime });

export const toDeadline = (stands, deadline, units, censorTime = Infinity) =>
  unitsPlan({ units, stands, censorTime, deadline });

/** Each cell is [x, units, censorTime]. */
export const accelerated = (slopes, ...cells): TestPlan => ({
  kind: "accelerated",
  slopes,
  cells: cells.map(([x, units, censorTime = Infinity]) => ({ x, units, censorTime })),
});

export const jobOf = (plan: TestPlan, settings = {}): SimulationJob => ({
  plan,
  life: { dist: "weibull", shape: 2, scale: 10 },
  q: 0.1,
  confidence: 0.9,
  shapeKnown: false,
  trials: 10_000,
  seed: 1,
  ...settings,
});

export const simulate = (plan: TestPlan, settings = {}) => createTask().simulate(jobOf(plan, settings));

/** A simulated figure must be within four of its own standard errors of the truth. */
export function expectAgrees({ value, error }, truth) {
  expect(error).toBeGreaterThan(0);
  expect(Math.abs(value - truth)).toBeLessThan(4 * error);
}
