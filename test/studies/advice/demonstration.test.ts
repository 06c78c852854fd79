import fc from "fast-check";
import jStat from "jstat";
import { demonstrationStudy } from "../../../src/studies/demonstration";
import { figure, highlighted, holdAdvice, maybe, merged, typical, whole } from "../../support/advice";
import { block, column } from "../../support/reports";

const ofReliability = fc.record({
  reliability: fc.constantFrom(0.9, 0.95, 0.99),
  missionTime: fc.constant(1000),
  shape: typical(1, 3.5),
  goodReliability: maybe(fc.constantFrom(0.97, 0.99, 0.998)),
});
const ofSuccessRun = ofReliability.map((each) => ({ ...each, shape: null, testTime: 1000, solveFor: "units" }));
const ofMtbf = fc.record({
  goal: fc.constant("mtbf"),
  mtbf: typical(2000, 20_000),
  goodMtbf: maybe(typical(10_000, 80_000)),
});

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
  fc.oneof(ofReliability, ofReliability, ofSuccessRun, ofMtbf),
);

const ANSWER =
  /^Test (\d+) units? for ([\d.]+) hours(?: each)? with (?:no|at most (\d+)) failures? to show (?:an MTBF of )?([\d.]+)%? .*with ([\d.]+)% confidence/;

/** The confidence that a pass gives, from the binomial or Poisson law alone. */
function confidenceOf({ units, time, failures }, shown, { goal, shape }) {
  if (goal === "mtbf") return 1 - jStat.poisson.cdf(failures, (units * time) / shown);
  return 1 - jStat.binomial.cdf(failures, units, 1 - (shown / 100) ** ((time / 1000) ** (shape ?? 1)));
}

function check(report, typed) {
  const { solveFor, stands, deadline, goal } = typed;
  const [units, time, failures, shown, claimed] = ANSWER.exec(report.answer.replaceAll(",", ""))
    .slice(1)
    .map((text) => Number(text ?? 0));
  const meets = (plan) => confidenceOf(plan, shown, typed) >= claimed / 100 - 1e-7;
  expect(meets({ units, time, failures })).toBe(true);
  if (solveFor === "units" && units > failures + 1) expect(meets({ units: units - 1, time, failures })).toBe(false);
  if (solveFor === "time") expect(meets({ units, time: 0.998 * time, failures })).toBe(false);

  const length = figure(report, "Length");
  expect(figure(report, "Units")).toBe(units);
  expect(length).toBeCloseTo(Math.ceil(units / (stands ?? units)) * time, 6);
  expect(report.answer.includes("overruns")).toBe(length > (deadline ?? Infinity));
  expect(report.runSheet.rows).toHaveLength(Math.min(5000, units + (goal === "mtbf" ? failures : 0)));

  const tradeOff = block(report, "Units needed");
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
  expect(column(costs, "Units")[0]).toBe(units);
}

function checkRemedy({ label, before, after, inputs: { deadline } }) {
  const claimOf = ({ answer }) => /to show .* confidence/.exec(answer)[0];
  const costOf = (report) => column(block(report, "The cheapest plan for"), "Cost")[0];
  expect(claimOf(after)).toBe(claimOf(before));
  if (label.startsWith("Allow")) expect(figure(after, "Chance of passing")).toBeGreaterThanOrEqual(0.8);
  else if (label.includes("cheapest")) expect(costOf(after)).toBeLessThan(costOf(before));
  else expect(figure(after, "Length")).toBeLessThanOrEqual(deadline);
}

test("the advice holds on realistic inputs", () =>
  holdAdvice(demonstrationStudy, { inputs, runs: 30, leastRemedies: 10, check, checkRemedy }));
