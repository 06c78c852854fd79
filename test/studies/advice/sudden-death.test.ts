import fc from "fast-check";
import { suddenDeathStudy } from "../../../src/studies/sudden-death";
import { expectAnswerToState, figure, holdAdvice, lives, maybe, merged, typical, whole } from "../../support/advice";
import { block, column } from "../../support/reports";

const inputs = merged(
  lives,
  fc.oneof(fc.constant({}), fc.record({ changeover: typical(1, 8), staffed: fc.constant("Mon-Fri 08:00-17:00") })),
  fc.record({
    timeUnit: fc.constant("hours"),
    scale: fc.constant(1000),
    q: fc.constantFrom("B1", "B10"),
    stands: whole(1, 6),
    units: whole(12, 40),
    censorTime: fc.constantFrom(700, 1500, "none"),
    precision: maybe(typical(1.8, 3)),
    maxUnits: maybe(whole(10, 60)),
    deadline: maybe(typical(2000, 10_000)),
    trials: fc.constant(300),
  }),
);

function check(report, { precision, maxUnits, deadline }) {
  const factor = figure(report, "Precision factor");
  expectAnswerToState(report, factor);
  expect(report.answer).not.toMatch(/groups? of 1\b/);
  const table = block(report, "Plans that are precise enough");
  const [factors, lengths] = [column(table, "Precision factor"), column(table, "Median length")];
  const units = column(table, "Specimens").map(({ value }) => value);
  const chosen = table.highlight;
  expect([factors[chosen], lengths[chosen]]).toEqual([factor, figure(report, "Median length")]);
  if (precision) expect(Math.max(...factors)).toBeLessThanOrEqual(precision);

  const warnings = report.warnings.join(" ");
  if (maxUnits && !/more than your/.test(warnings)) expect(units[chosen]).toBeLessThanOrEqual(maxUnits);
  if (deadline && !/by the deadline/.test(warnings))
    expect(figure(report, "Chance of ending")).toBeGreaterThanOrEqual(0.9);
  expect(report.runSheet.rows.length).toBeGreaterThanOrEqual(units[chosen]);
  const runsOut = column(table, "Plan").map((name) => /run out/.test(name));
  const beats = (row) =>
    runsOut[row] === runsOut[chosen] &&
    lengths[row] < lengths[chosen] &&
    units[row] <= units[chosen] &&
    factors[row] <= factor;
  expect(lengths.filter((_, row) => beats(row))).toEqual([]);
}

test("every listed plan is precise enough, none beats the recommended one, and each remedy lifts its warning", () =>
  holdAdvice(suddenDeathStudy, {
    inputs,
    runs: 8,
    leastRemedies: 2,
    check,
    checkRemedy: ({ label, after }) =>
      expect(after.warnings.join(" ")).not.toMatch(
        { Allow: /more than your/, Move: /by the deadline/, Give: /too hopeful/, Run: /too hopeful/ }[
          label.split(" ")[0]
        ],
      ),
  }));
