import { lifeModel } from "../../../src/core/distributions/life-model";
import { bestPlans } from "../../../src/core/planner/search";
import { createTask } from "../../../src/workers/task";
import { call } from "../../support/functions";
import { expectNear } from "../../support/near";
import { suddenDeath, toDeadline, traditional } from "../simulation/jobs";
import { exhaustiveSearch, limitsKept, simulate } from "./exhaustive";

const problem = (q, stands, deadline, maxUnits, shape, scale, dist, onTime = 0.9) => ({
  q,
  stands,
  deadline,
  maxUnits,
  life: { dist, shape, scale },
  onTime,
});

const PROBLEMS = {
  "laminate panels": problem(0.05, 5, 91, 25, 2.35, 19.59, "weibull"),
  "a wide lognormal, short of time": problem(0.05, 3, 260, 20, 1.5, 100, "lognormal"),
  "a loglogistic, with time to spare": problem(0.5, 6, 900, 14, 0.4, 100, "loglogistic", 0.95),
  "a Fréchet on one stand": problem(0.1, 1, 1100, 12, 2.5, 100, "frechet"),
  "an exponential, with more stands than specimens": problem(0.1, 12, 120, 9, 1, 100, "exponential", 0.8),
};

async function bestRows({ q, stands, deadline, maxUnits, life, onTime }) {
  const args = [q, stands, deadline, maxUnits, life.shape, life.scale, life.dist, null, onTime];
  const [header, ...rows] = await call("BESTPLAN", ...args);
  return rows.map((row) => Object.fromEntries(header.map((label, column) => [label, row[column]])));
}

/** As the function's details say to, from the row's cells and the call's arguments alone. */
async function repeat(row, { q, stands, deadline, maxUnits, life: { shape, scale, dist } }) {
  const [censorTime, k] = [row["Censor time"], Math.min(stands, maxUnits)];
  const [name, ...args] = {
    Traditional: ["SIM_TEST", q, row.Units, censorTime, shape, scale, null, stands],
    "Run to deadline": ["SIM_DEADLINE", q, stands, deadline, maxUnits, censorTime, shape, scale, null],
  }[row.Plan] ?? ["SIM_MSDT", row.Groups, k, row["Failures per group"], q, shape, scale, null, row.Standby, null];
  return Object.fromEntries(await call(name, ...args, dist));
}

function planOf(row, { stands, deadline, maxUnits }) {
  const censorTime = row["Censor time"] === "none" ? Infinity : row["Censor time"];
  if (row.Plan === "Traditional") return traditional(row.Units, censorTime, stands);
  if (row.Plan === "Run to deadline") return toDeadline(stands, deadline, maxUnits, censorTime);
  const [groups, failures, standby] = [row.Groups, row["Failures per group"], row.Standby];
  return suddenDeath(groups, Math.min(stands, maxUnits), failures, standby);
}

const found = {};
beforeAll(async () => {
  for (const [name, each] of Object.entries(PROBLEMS)) found[name] = await bestRows(each);
});

describe.each(Object.entries(PROBLEMS))("%s", (name, each) => {
  test("each row keeps to the limits, and is as good as the best that exhaustive search finds", async () => {
    const best = await exhaustiveSearch(each);
    expect(found[name].map((row) => row.Plan).sort()).toEqual(Object.keys(best).sort());
    for (const row of found[name]) {
      const ours = await simulate(each, planOf(row, each), 10_000, 99);
      const theirs = await simulate(each, best[row.Plan], 10_000, 99);
      expect(limitsKept(each, ours, 2)).toEqual({ time: true, units: true, estimate: true });
      const [rmse, least] = [ours.estimates.rmse, theirs.estimates.rmse];
      expect(rmse.value).toBeLessThan(least.value + 2 * Math.hypot(rmse.error, least.error));
      expectNear(row["On time"], ours.chances.deadline.value, { abs: 0.016 });
      expectNear(row["No estimate"], ours.noEstimate.value, { abs: 0.003 });
    }
  });

  test("the rows are best first, and each repeats through its SIM function", async () => {
    const errors = found[name].map((row) => Number(row.RMSE.toPrecision(9)));
    expect(errors).toEqual([...errors].sort((a, b) => a - b));
    for (const row of found[name]) {
      const again = await repeat(row, each);
      expectNear(Math.sqrt(again.Variance + again.Bias ** 2), row.RMSE, { rel: 1e-3 });
      for (const label of ["Units", "Mean length", "Precision"]) expectNear(again[label], row[label], { rel: 1e-9 });
    }
  });
});

test("the laminate's best plan beats the best plain sudden death plan of Pascual and Meeker's Table 4", () => {
  const rows = found["laminate panels"];
  expect(rows[0].RMSE).toBeLessThanOrEqual(0.255);
  const modified = rows.find((row) => row.Plan === "Modified sudden death");
  expect([modified.Groups, modified["Failures per group"]]).toEqual([5, 2]);
  // The table's variance for this plan is 0.0874, whose square root is between 0.295 and 0.296.
  expectNear(modified.RMSE, 0.295, { abs: 3 * modified["RMSE error"] });
});

test("a censoring time wins where the hazard falls, and it is a round number", () => {
  const [best] = found["a wide lognormal, short of time"];
  expect(best["Censor time"]).toBeLessThan(260 / 2);
  expect(best["Censor time"]).toBe(Number(best["Censor time"].toPrecision(3)));
});

test("with a hundred stands, the best plan is as good as a type I test that uses them all", async () => {
  // Five rounds of 40 use all the specimens and all the time, so the planner must do as well as they do.
  const large = problem(0.1, 100, 200, 500, 1.5, 100, "weibull");
  const modelled = { ...large, life: lifeModel(large.life), confidence: 0.95 };
  const [best] = await bestPlans(modelled, { trials: 1000, seed: 1 }, createTask());
  const plain = await simulate(large, traditional(500, 40, 100), 1000, 1);
  expect(best.estimates.rmse.value).toBeLessThan(plain.estimates.rmse.value + best.estimates.rmse.error);
});
