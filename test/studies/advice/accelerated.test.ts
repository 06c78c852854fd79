import fc from "fast-check";
import { sum } from "../../../src/core/numerics/sequences";
import { acceleratedStudy } from "../../../src/studies/accelerated";
import {
  expectAnswerToState,
  expectEnough,
  figure,
  highlighted,
  holdAdvice,
  lives,
  maybe,
  merged,
  typical,
  whole,
} from "../../support/advice";
import { block, column, reportOf } from "../../support/reports";

const cell = (level) => fc.tuple(whole(4, 40), fc.constant(null), fc.constant(level));

const oneOven = fc.record({
  factors: typical(0.5, 0.9).map((energy) => [["arrhenius", energy, 50, 125, "°C"]]),
  plan: maybe(fc.tuple(cell(85), cell(105), cell(125))),
  levels: maybe(
    fc.constant([
      [null, 80],
      [null, 100],
      [null, 125],
    ]),
  ),
});
const twoStresses = fc.constant({
  factors: [
    ["arrhenius", 0.6, 45, 105, "°C"],
    ["power", 3, 25, 40, "V"],
  ],
});
const dampHeat = fc.record({
  factors: fc.constantFrom("arrhenius", "eyring").map((law) => [
    [law, 0.7, 45, 110],
    ["peck", 3, 60, 85, "", "known"],
  ]),
});

const inputs = merged(
  lives,
  fc.oneof({ weight: 4, arbitrary: oneOven }, twoStresses, dampHeat),
  fc.record({
    scale: typical(20_000, 200_000),
    q: fc.constantFrom("B1", "B10", "B50"),
    units: whole(8, 100),
    censorTime: typical(500, 8000),
    precision: maybe(typical(1.8, 4)),
    planToRun: fc.constantFrom(null, null, "optimum", "4:2:1", "own"),
    precisionKind: fc.constantFrom("calibrated", "calibrated", "wald"),
    chambers: maybe(whole(3, 5)),
    slots: maybe(whole(40, 80).map((slots) => [[slots]])),
    readouts: maybe(fc.constant([[168], [400]])),
    roundLevels: fc.constantFrom(true, true, false),
    trials: fc.constant(300),
  }),
).filter(({ planToRun, plan }) => planToRun !== "own" || plan);

/** The rows that are clearly more precise than the highlighted one, with no more units and the same merits. */
function rivalsThatDominate(report, roundLevels) {
  const plans = block(report, "The plans compared");
  const lost = column(block(report, "Bias, coverage"), "No estimate");
  const [units, factors, errors, checks] = ["Specimens", "Precision", "Standard error", "Checks"].map((label) =>
    column(plans, label),
  );
  const ours = plans.highlight;
  return plans.rows.filter(
    ([name], row) =>
      !(roundLevels && /^(Optimum|Compromise|4:2:1)/.test(name)) &&
      factors[row] !== "None" &&
      (factors[ours] === "None" || factors[row] < factors[ours] - 2 * Math.hypot(errors[row], errors[ours])) &&
      units[row] <= units[ours] &&
      lost[row] <= lost[ours] &&
      (checks[row] === "Yes" || checks[ours] === "No"),
  );
}

function check(
  report,
  { units, censorTime, precision, planToRun, precisionKind, factors, chambers, slots, roundLevels },
) {
  const cells = report.sections[0].blocks[0];
  const plans = block(report, "The plans compared");
  const [planned, factor] = [figure(report, "Units"), figure(report, "Precision factor")];
  expectAnswerToState(report, factor);
  expect(report.answer).toContain(`${planned.toLocaleString("en-US")} specimens`);
  expect([sum(column(cells, "Specimens")), highlighted(plans, "Specimens"), report.runSheet.rows.length]).toEqual([
    planned,
    planned,
    planned,
  ]);
  if (report.answer.includes("factor of")) expect(highlighted(plans, "Precision")).toBe(factor);

  if (planToRun !== "own") expect(planned).toBeLessThanOrEqual(units);
  expect(Math.max(...column(cells, "Stop at"))).toBeLessThanOrEqual(censorTime);
  factors.forEach(([, , , highest], index) =>
    expect(Math.max(...column(cells, `Stress ${index + 1}`))).toBeLessThanOrEqual(highest),
  );

  const loads = column(cells, "Specimens").filter((each) => each > 0);
  const needs = slots ? sum(loads.map((each) => Math.ceil(each / slots[0][0]))) : loads.length;
  const isOverfull = report.warnings.join().includes("more chambers or slots");
  if (chambers) expect(isOverfull).toBe(needs > chambers);
  if (planToRun === null) expect(isOverfull).toBe(false);

  // A plan in which every unit fails early is also the shorter, and a rival may not fit the chambers. This table shows neither.
  if (!report.answer.includes("up to") && !chambers && !slots && rivalsThatDominate(report, roundLevels).length > 0) {
    expect(planToRun).not.toBeNull();
    expect(report.warnings.join()).toContain("does better");
  }
  if (precision === null) return;
  const needed = highlighted(block(report, "Specimens for"), "Specimens needed");
  if (precisionKind === "calibrated") expect(figure(report, "Units needed")).toBe(needed);
  expect(needed <= planned).toBe(!/wanted|no estimate|too few failures|too wide/.test(report.warnings.join()));
}

function checkRemedy({ label, before, after }) {
  if (/^(Test|Run for)/.test(label)) expectEnough(after);
  else if (label.startsWith("Run")) expect(figure(after, "Units")).toBeLessThanOrEqual(figure(before, "Units"));
  else if (label.startsWith("Fit")) expect(after.warnings.join()).not.toContain("more chambers or slots");
  else if (label.startsWith("Compare")) expect(after.warnings.join()).not.toContain("under Specimens");
  else expect(after.warnings.join()).not.toContain("overclaims");
  if (label.startsWith("Run for")) expect(figure(after, "Units")).toBe(figure(before, "Units"));
}

test("readouts that end long before the failures are named as a cause of no estimate, and on the page to sign", async () => {
  const { warnings, signOff } = await reportOf(acceleratedStudy, {
    ...{ shape: 2.5, scale: 180_000, factors: [["arrhenius", 0.85, 60, 115, "°C"]], units: 60, censorTime: 20_000 },
    ...{ q: "B5", readouts: [[500], [1000], [2000]], trials: 400 },
  });
  expect(warnings.join()).toContain("or of readouts while they happen");
  expect(new Map(signOff.test).get("Readouts")).toContain("at 500, 1,000 and 2,000 hours");
});

test("the advice holds on realistic inputs", () =>
  holdAdvice(acceleratedStudy, { inputs, runs: 8, leastRemedies: 6, check, checkRemedy }));
