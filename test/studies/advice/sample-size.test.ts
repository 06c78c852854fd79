import fc from "fast-check";
import { sampleSizeStudy } from "../../../src/studies/sample-size";
import {
  expectAnswerToState,
  figure,
  highlighted,
  holdAdvice,
  lives,
  maybe,
  merged,
  typical,
  whole,
} from "../../support/advice";
import { block } from "../../support/reports";

const inputs = merged(
  lives,
  fc.record({
    timeUnit: fc.constant("hours"),
    scale: fc.constant(1000),
    q: fc.constantFrom("B5", "B10", "B50"),
    censorTime: fc.oneof(typical(600, 2000), fc.constant("none")),
    precision: typical(1.6, 3),
    units: maybe(whole(2, 40)),
    stands: maybe(whole(2, 12)),
    trials: fc.constant(300),
  }),
);

function check(report, { precision, units }) {
  const [factor, specimens] = [figure(report, "Precision factor"), figure(report, "Specimens")];
  expectAnswerToState(report, factor);
  expect(report.answer).toContain(`${specimens} specimens`);
  expect(highlighted(block(report, "Precision by number"), "Precision factor")).toBe(factor);
  expect(report.runSheet.rows).toHaveLength(specimens);
  if (units) return expect(specimens).toBe(units);
  expect(factor).toBeLessThanOrEqual(precision);
  expect(highlighted(block(report, "Tests that reach"), "Specimens")).toBe(specimens);
}

test("the answer agrees with the tables, and the specimens that it asks for reach the precision", () =>
  holdAdvice(sampleSizeStudy, {
    inputs,
    runs: 14,
    leastRemedies: 2,
    check,
    checkRemedy({ after, inputs: { precision } }) {
      expect(figure(after, "Precision factor")).toBeLessThanOrEqual(precision);
      expect(after.warnings.join(" ")).not.toMatch(/give no estimate|for a useful result|too hopeful/);
    },
  }));
