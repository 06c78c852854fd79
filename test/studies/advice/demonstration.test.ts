import fc from "fast-check";
import jStat from "jstat";
import { stagedOutcome } from "../../../src/core/demonstration/stages";
import { demonstrationStudy } from "../../../src/studies/demonstration";
import { figure, highlighted, holdAdvice, maybe, merged, typical, whole } from "../../support/advice";
import { block, column } from "../../support/reports";

const ofReliability = fc.record({
  reliability: fc.constantFrom(0.9, 0.95, 0.99),
  missionTime: fc.constant(1000),
  shape: typical(1, 3.5),
  goodReliability: maybe(fc.constantFrom(0.97, 0.99, 0.998)),
});
const ofSuccessRun = ofReliability.map((each) => ({ ...each, shape: null, solveFor: "units" }));
const ofMtbf = fc.record({
  goal: fc.constant("mtbf"),
  mtbf: typical(2000, 20_000),
  goodMtbf: maybe(typical(10_000, 80_000)),
});

const ofFailureRate = fc.record({
  goal: fc.constant("failure rate"),
  failureRate: typical(500, 20_000),
  goodFailureRate: maybe(typical(100, 3000)),
});
const ofMeanLife = fc.record({
  goal: fc.constant("mean life"),
  shape: fc.constantFrom(1, 2),
  meanLife: typical(3000, 8000),
  goodMeanLife: maybe(typical(6000, 40_000)),
});

/** Each acceleration doubles the pace. */
const accelerations = fc.constantFrom(
  {},
  {},
  { accelerateBy: "factor", acceleration: 2 },
  { accelerateBy: "stresses", factors: [["q10", 2, 25, 35]] },
);

const extras = fc.oneof(
  { weight: 3, arbitrary: fc.constant({}) },
  fc.record({ creditFrom: fc.constant("earlier test"), earlierUnits: whole(1, 2), earlierTime: fc.constant(500) }),
  fc.constant({ alsoShow: [["R97", "C50"]] }),
  fc.record({ rule: fc.constant("stages"), extensions: whole(1, 3) }),
  fc.constant({
    rule: "sequential",
    goodReliability: 0.999,
    goodMtbf: 80_000,
    goodFailureRate: 100,
    goodMeanLife: 40_000,
  }),
);

/** A success run has no shape, so it runs for one mission and cannot be extended. */
function consistent(typed) {
  if (typed.shape !== null) return typed;
  return { ...typed, testTime: null, earlierTime: null, rule: null };
}

const inputs = merged(
  fc.record({
    timeUnit: fc.constant("hours"),
    solveFor: fc.constantFrom("units", "units", "time", "time", "reliability", "confidence"),
    confidence: fc.constantFrom(0.5, 0.6, 0.9, 0.95),
    units: whole(6, 60),
    testTime: typical(800, 2500),
    failures: fc.constantFrom(0, 0, 1, 2, 5),
    stands: maybe(whole(2, 30)),
    unitCost: maybe(typical(50, 2000)),
    hourlyCost: maybe(typical(0.1, 5)),
    deadline: maybe(typical(700, 6000)),
    trials: fc.constant(100),
  }),
  fc.oneof(ofReliability, ofReliability, ofSuccessRun, ofMtbf, ofFailureRate, ofMeanLife),
  accelerations,
  extras,
).map(consistent);

const ANSWER =
  /^Test (\d+) specimens? for ([\d.]+) hours(?: each)?(?: in the chamber| at 35 °C)? with (?:no|at most (\d+)) failures? to show (?:an? [A-Za-z ]+ )?([\d.]+)%? .*?with ([\d.]+)% confidence/;

const paceOf = ({ accelerateBy }) => (accelerateBy ? 2 : 1);

/** The failures that a product at the requirement expects of one unit in a time on test. */
function hazardOf(time, shown, typed) {
  const { goal, shape } = typed;
  const inUse = time * paceOf(typed);
  if (goal === "mtbf") return inUse / shown;
  if (goal === "failure rate") return (inUse * shown) / 1e9;
  if (goal === "mean life") return ((inUse / shown) * jStat.gammafn(1 + 1 / shape)) ** shape;
  return -Math.log(shown / 100) * (inUse / 1000) ** (shape ?? 1);
}

/** The confidence that a pass gives, from the binomial, Poisson or beta law alone. The earlier test had no failure. */
function confidenceOf({ units, time, failures }, shown, typed, hasCredit) {
  const each = hazardOf(time, shown, typed);
  const earlier = hasCredit ? typed.earlierUnits * hazardOf(typed.earlierTime ?? time, shown, typed) : 0;
  if (typed.goal === "mtbf" || typed.goal === "failure rate")
    return 1 - jStat.poisson.cdf(failures, units * each + earlier);
  return jStat.beta.cdf(-Math.expm1(-each), failures + 1, units - failures + earlier / each);
}

/** The stages on the run sheet hold the claim, and the times that the report gives reach them. */
function checkStages(report, typed, { units, time, shown, claimed }) {
  const { stages, reliability } = report.runSheet.plan;
  const perFailure = -1 / Math.log(reliability);
  expect(stagedOutcome(stages, perFailure).rejectChance).toBeCloseTo(claimed / 100, 6);
  const times = column(block(report, "The rule after"), "Pass when");
  times.forEach((each, failures) => {
    const running = typed.goal === "mtbf" ? units : units - failures;
    const reached = (running * hazardOf(each, shown, typed) * perFailure) / stages[failures].acceptAt;
    expect(reached).toBeGreaterThan(1 - 1e-6);
    expect(reached).toBeLessThan(1.005);
  });
  expect([time, figure(report, "Longest time")]).toEqual([times[0], times.at(-1)]);
  if (typed.solveFor === "time") expect(units).toBe(typed.units);
  else expect(time).toBeLessThanOrEqual(typed.testTime);
}

function check(report, typed) {
  const { solveFor, stands, deadline, goal } = typed;
  const [units, time, failures, shown, claimed] = ANSWER.exec(report.answer.replaceAll(",", ""))
    .slice(1)
    .map((text) => Number(text ?? 0));
  if (block(report, "The rule after")) return checkStages(report, typed, { units, time, shown, claimed });
  const hasCredit = report.answer.includes("counts the earlier test");
  const demands = [[shown, claimed], ...(report.answer.includes("The harder is") ? [[97, 50]] : [])];
  const meets = (plan) =>
    demands.every(([value, wanted]) => confidenceOf(plan, value, typed, hasCredit) >= wanted / 100 - 1e-7);
  expect(meets({ units, time, failures })).toBe(true);
  // Nearer to 0 or 100% than this, the slack above hides one unit's worth of confidence.
  const isResolved = claimed > 0.1 && claimed < 99.99;
  if (isResolved && solveFor === "units" && units > failures + 1)
    expect(meets({ units: units - 1, time, failures })).toBe(false);
  if (isResolved && solveFor === "time") expect(meets({ units, time: 0.998 * time, failures })).toBe(false);

  const length = figure(report, "Length");
  expect(figure(report, "Units")).toBe(units);
  expect(length).toBeCloseTo(Math.ceil(units / (stands ?? units)) * time, 6);
  expect(report.answer.includes("overruns")).toBe(length > (deadline ?? Infinity));
  expect(report.runSheet.rows).toHaveLength(Math.min(5000, units + (goal === "mtbf" ? failures : 0)));

  const tradeOff = block(report, "Specimens needed");
  if (tradeOff && solveFor === "units") expect(highlighted(tradeOff, `${failures} failure`)).toBe(units);
  const costs = block(report, "The cheapest plan for");
  if (!costs) return;
  const plans = costs.rows.map(([, failures, units, time, , length, cost]) => ({
    failures,
    units,
    time,
    length,
    cost,
  }));
  expect(plans.filter((plan) => !meets(plan))).toEqual([]);
  const inTime = plans.filter((plan) => plan.length <= (deadline ?? Infinity));
  expect(inTime).toEqual(expect.arrayContaining(plans.slice(1)));
  expect(highlighted(costs, "Cost")).toBeLessThanOrEqual(1.002 * Math.min(...inTime.map(({ cost }) => cost)));
  expect(column(costs, "Specimens")[0]).toBe(units);
}

function checkRemedy({ label, before, after, inputs: { deadline, stands } }) {
  const claimOf = ({ answer }) => /to show .*? confidence/.exec(answer)[0];
  const costOf = (report) => column(block(report, "The cheapest plan for"), "Cost")[0];
  expect(claimOf(after)).toBe(claimOf(before));
  if (label.startsWith("Allow")) expect(figure(after, "Chance of passing")).toBeGreaterThanOrEqual(0.8);
  else if (label.includes("cheapest")) expect(costOf(after)).toBeLessThan(costOf(before));
  else if (block(after, "The rule after"))
    expect(Math.ceil(figure(after, "Units") / stands) * figure(after, "Longest time")).toBeLessThanOrEqual(deadline);
  else expect(figure(after, "Length")).toBeLessThanOrEqual(deadline);
}

test("the advice holds on realistic inputs", () =>
  holdAdvice(demonstrationStudy, { inputs, runs: 50, leastRemedies: 10, check, checkRemedy }));
