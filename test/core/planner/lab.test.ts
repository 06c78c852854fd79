import { lifeModel } from "../../../src/core/distributions/life-model";
import { wholeNumbers } from "../../../src/core/numerics/sequences";
import { fullCost, meanCost } from "../../../src/core/planner/budget";
import { noEstimateChance } from "../../../src/core/planner/no-estimate";
import { horizonOf } from "../../../src/core/planner/rigs";
import { yieldToDeadline } from "../../../src/core/planner/screen/yield";
import { bestPlans } from "../../../src/core/planner/search";
import { bestWithin, relaxed } from "../../../src/core/planner/trade-offs";
import { loadsPlan } from "../../../src/core/simulation/plans";
import { groupInformation } from "../../../src/core/sudden-death/variance";
import { readLab } from "../../../src/input/lab/table";
import { createTask } from "../../../src/workers/task";
import { call, refusal } from "../../support/functions";
import { expectNear } from "../../support/near";
import { exhaustiveSearch, limitsKept, simulate } from "./exhaustive";

const weekdays = (changeover) => [
  ["Changeover", changeover],
  ["Staffed", "Mon-Fri 08:00-17:00"],
];
const problem = (stands, deadline, maxUnits, [dist, shape, scale], rows, rigSize, mostFailures = rigSize) => ({
  q: 0.1,
  confidence: 0.95,
  onTime: 0.9,
  stands,
  deadline,
  maxUnits,
  life: { dist, shape, scale },
  lab: readLab(rows, "lab"),
  rigSize,
  mostFailures,
});
const modelled = (each) => ({ ...each, life: lifeModel(each.life) });

const PROBLEMS = {
  "two rigs of three, in cycles, over Easter": problem(
    6,
    500,
    24,
    ["weibull", 2.5, 2e6],
    [["Rate", 18000], ...weekdays(3), ["Start", "2027-03-19 13:00"], ["Holiday", "2027-03-29"]],
    3,
  ),
  "rigs that pause at night": problem(
    8,
    900,
    26,
    ["lognormal", 0.9, 60],
    [...weekdays(4), ["Unattended", false]],
    4,
    2,
  ),
  "single stands, changed twice a week": problem(
    3,
    700,
    12,
    ["weibull", 1.2, 120],
    [
      ["Changeover", 1],
      ["Staffed", "Tue,Fri 09:00-17:00"],
    ],
    1,
  ),
};

/** Every plan of each family, in the form that `exhaustiveSearch` takes. */
function everyPlan({ stands, deadline, maxUnits, lab, rigSize, mostFailures }) {
  const times = [...wholeNumbers(1, 16).map((step) => horizonOf({ lab, deadline }) / 1.18 ** (17 - step)), Infinity];
  const rigs = rigSize > 1 ? { rigs: stands / rigSize, rigSize } : { rigs: 1, rigSize: stands };
  const [loads, stops] = [Math.floor(maxUnits / rigs.rigSize), wholeNumbers(1, rigSize > 1 ? mostFailures : stands)];
  const groups = (stopAt) => wholeNumbers(1, loads).map((count) => loadsPlan({ ...rigs, stopAt, loads: count, lab }));
  const single = (count, censorTime, until?) =>
    loadsPlan({ rigs: stands, rigSize, stopAt: 1, loads: count, censorTime, deadline: until, lab });
  return {
    "Sudden death": [groups(1)],
    "Modified sudden death": stops.slice(1).map(groups),
    "Groups to deadline": stops.flatMap((stopAt) =>
      times.map((censorTime) => [loadsPlan({ ...rigs, stopAt, loads, censorTime, deadline, lab })]),
    ),
    ...(rigSize === 1 && {
      Traditional: wholeNumbers(1, maxUnits).map((count) => times.map((time) => single(count, time))),
      "Run to deadline": times.map((time) => [single(maxUnits, time, deadline)]),
    }),
  };
}

test.each(Object.entries(PROBLEMS))(
  "each row keeps to the limits and is as good as brute force finds: %s",
  async (_, each) => {
    const best = await exhaustiveSearch(each, { plans: everyPlan(each), trials: [100, 600, 2500] });
    const found = await bestPlans(modelled(each), { trials: 5000, seed: 1 }, createTask());
    expect(found.map(({ family }) => family).sort()).toEqual(Object.keys(best).sort());
    for (const { family, plan } of found) {
      const [ours, theirs] = [await simulate(each, plan, 5000, 99), await simulate(each, best[family], 5000, 99)];
      expect(limitsKept(each, ours, 2)).toEqual({ time: true, units: true, estimate: true });
      const [rmse, least] = [ours.estimates.rmse, theirs.estimates.rmse];
      expect(rmse.value).toBeLessThan(least.value + 2 * Math.hypot(rmse.error, least.error));
    }
  },
);

test("the bearings get a censoring time that with its changeover fills two days, and SIM_LAB repeats each row", async () => {
  const [header, ...cells] = await call("BESTPLAN", 0.1, 12, 336, 72, 1.5, 100, null, null, null, weekdays(6), 4, 2);
  const rows = cells.map((row) => Object.fromEntries(header.map((label, column) => [label, row[column]])));
  expect(header.slice(-3)).toEqual(["Rigs", "Rig size", "Specimens"]);
  expect(rows[0]).toMatchObject({
    Plan: "Groups to deadline",
    "Failures per group": 2,
    "Censor time": 42,
    "On time": 1,
  });
  // From an independent simulation of 100,000 trials.
  expectNear(rows[0].RMSE, 0.215, { rel: 0.04 });
  for (const row of rows) {
    const plan = [row.Rigs, row["Rig size"], row["Failures per group"], row.Specimens, row["Censor time"] || "none"];
    const repeat = async (deadline) =>
      Object.fromEntries(await call("SIM_LAB", 0.1, ...plan, deadline, 1.5, 100, weekdays(6)));
    const again = await repeat(row === rows[0] ? 336 : "none");
    for (const label of ["Units", "Mean length", "Precision"]) expectNear(again[label], row[label], { rel: 1e-9 });
    if (row !== rows[0]) expect((await repeat(336)).Finished).toBe(row["On time"]);
  }
});

test.each([
  ["rigSize", 10, 48, 4, 2],
  ["mostFailures", 12, 48, 4, 5],
  ["maxUnits", 12, 3, 4, 2],
  ["maxUnits", 12, 7, 4, 1],
])("a refusal names %s", async (argument, stands, maxUnits, ...rigs) => {
  expect(
    (await refusal("BESTPLAN", 0.1, stands, 672, maxUnits, 1.5, 300, null, null, null, null, ...rigs)).argument,
  ).toBe(argument);
});

test.each([
  [1, 1],
  [1, 2],
  [2, 1],
])(
  "on %i rigs stopped at failure %i, the screen's failures and the chance of no estimate are the simulated ones",
  async (rigs, stopAt) => {
    const each = problem(2 * rigs, 150, 12, ["weibull", 2, 170], weekdays(6), 2);
    const plan = loadsPlan({ rigs, rigSize: 2, stopAt, loads: 6, censorTime: 110, deadline: 150, lab: each.lab });
    const { noEstimate, failures } = await simulate(each, plan, 30_000, 1);
    expectNear(noEstimateChance(modelled(each), plan), noEstimate.value, { abs: 3.5 * noEstimate.error });
    expectNear(yieldToDeadline(lifeModel(each.life), plan, 16_000).failures, failures.value, { rel: 0.02 });
  },
);

test.each(["weibull", "lognormal"])("with time to spare, the screen has a %s group's exact information", (dist) => {
  const life = lifeModel({ dist, shape: 1.5, scale: 1 });
  const screened = yieldToDeadline(life, loadsPlan({ rigs: 1, rigSize: 6, stopAt: 2, loads: 1, deadline: 1e9 }), 10);
  const exact = groupInformation(life.family, { stands: 6, failures: 2 }, "exact");
  for (const term of ["f11", "f12", "f22"]) expectNear(screened[term], 6 * exact[term], { rel: 0.005 });
});

describe("costs and trade-offs in a lab", () => {
  const costed = {
    ...modelled(PROBLEMS["rigs that pause at night"]),
    maxUnits: 200,
    unitCost: 10,
    hourlyCost: 0,
    rigHourlyCost: 2,
    budget: Infinity,
  };
  const sampling = { trials: 1000, seed: 1 };

  test("a rig costs by the clock, running or not, and a budget is kept", async () => {
    expect(fullCost(costed)).toBe(200 * 10 + 2 * 900 * 2);
    const found = await bestWithin({ ...costed, budget: 2500 }, sampling, createTask());
    expect(found.plan.loads * 4 * 10 + 2 * found.plan.deadline * 2).toBeLessThanOrEqual(2500);
    expect(meanCost(costed, found)).toBeGreaterThan(2200);
  });

  test("more stands come as whole rigs", async () => {
    const factorOf = ({ estimates }) => estimates.precision;
    const precision = factorOf(await bestWithin(costed, sampling, createTask())).value ** 0.8;
    const { limits, estimates } = await relaxed(
      costed,
      "stands",
      { ...sampling, precision, minFailures: 3, factorOf },
      createTask(),
    );
    expect([12, 16, 20]).toContain(limits.stands);
    expect(estimates.precision.value).toBeLessThan(precision);
  });
});
