import fc from "fast-check";
import { findMyPlanStudy } from "../../../src/studies/find-my-plan";
import { exampleInputs } from "../../../src/studies/framework/inputs";
import { runStudy } from "../../../src/studies/framework/run";
import { createTask } from "../../../src/workers/task";
import { expectAnswerToState, figure, holdAdvice, lives, maybe, merged, typical, whole } from "../../support/advice";
import { block, column } from "../../support/reports";

const costs = fc.oneof(
  fc.constant({}),
  fc.record({ unitCost: typical(50, 500), budget: maybe(typical(5000, 50_000)) }),
);

const inputs = merged(
  lives,
  costs,
  fc.record({
    timeUnit: fc.constant("hours"),
    scale: fc.constant(1000),
    q: fc.constantFrom("B5", "B10", "B50"),
    stands: whole(2, 8),
    maxUnits: whole(5, 40),
    deadline: typical(1500, 8000),
    precision: fc.option(typical(1.5, 2.4), { freq: 5 }),
    trials: fc.constant(300),
  }),
);

function check(report, { maxUnits, deadline, budget, precision, minFailures = 5 }) {
  const factor = figure(report, "Precision");
  expectAnswerToState(report, factor);
  const [errors, needs] = [block(report, "The best plan of each"), block(report, "What each plan takes")];
  const factors = column(errors, "Precision factor").map((each) => (each === "None" ? Infinity : each));
  const [units, lengths, failures] = ["Mean specimens", "Mean length", "Mean failures"].map((each) =>
    column(needs, each),
  );
  const chosen = errors.highlight;
  if (factor !== "None") expect(factors[chosen]).toBe(factor);
  if (/which meets/.test(report.answer)) expect(factor).toBeLessThanOrEqual(precision);

  expect(units[chosen]).toBeLessThanOrEqual(maxUnits);
  expect(lengths[chosen]).toBeLessThanOrEqual(deadline * (1 + 1e-9));
  expect(column(needs, "On time")[chosen]).toBeGreaterThanOrEqual(0.9);
  if (budget) expect(figure(report, "Mean cost")).toBeLessThanOrEqual(budget);
  expect(report.runSheet.rows.length).toBeGreaterThanOrEqual(units[chosen]);

  const beats = (row) =>
    failures[row] >= minFailures - 0.5 &&
    factors[row] < factors[chosen] &&
    units[row] <= units[chosen] &&
    lengths[row] <= lengths[chosen];
  expect(factors.filter((_, row) => beats(row))).toEqual([]);
}

test("the recommended plan keeps the limits and is not beaten, and each remedy is enough", () =>
  holdAdvice(findMyPlanStudy, {
    inputs,
    runs: 6,
    leastRemedies: 2,
    check,
    checkRemedy: ({ after }) => {
      expect(after.answer).toMatch(/^Test /);
      expect(after.warnings.join()).not.toMatch(/too hopeful/);
    },
  }));

test("limits are not called too tight where running to the deadline with no censoring time meets the goal", async () => {
  // Censoring at about 870 has the same RMSE here, but 7 failures in place of 17.
  const lab = { stands: 6, maxUnits: 30, deadline: 4000, shape: 2.5, scale: 1400, q: "B10", precision: 1.7 };
  const inputs = { ...exampleInputs(findMyPlanStudy), ...lab, trials: 2000 };
  const { report } = await runStudy(findMyPlanStudy, inputs, createTask());
  expect(report.answer).not.toMatch(/misses|raise the/);
  expect(report.keyFigures[0].value).toBeLessThanOrEqual(1.7);
});

test("where the limits are too tight, the plan and its remedy go by the width of the bounds too", async () => {
  const lab = { stands: 6, maxUnits: 30, deadline: 3000, shape: 2.5, scale: 1400, q: "B10", precision: 1.7 };
  const inputs = { ...exampleInputs(findMyPlanStudy), ...lab, trials: 2000 };
  const { report, offers } = await runStudy(findMyPlanStudy, inputs, createTask());
  expect(report.warnings[0]).toContain("each to failure, and stop everything at 3,000");
  // The test above meets the goal with a deadline of 4,000.
  expect(offers.find(({ changes }) => "deadline" in changes).changes.deadline).toBeLessThan(4000);
});
