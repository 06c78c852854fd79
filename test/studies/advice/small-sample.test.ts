import fc from "fast-check";
import { sum } from "../../../src/core/numerics/sequences";
import { smallSampleStudy } from "../../../src/studies/small-sample";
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
import { block, column } from "../../support/reports";

const inputs = merged(
  lives,
  fc.constantFrom(
    { relationship: "arrhenius", useLevel: 60, highestLevel: 130 },
    { relationship: "power", stressUnit: "V", useLevel: 12, highestLevel: 30 },
  ),
  fc.record({
    scale: typical(10_000, 50_000),
    acceleration: typical(10, 80),
    lowest: fc.constantFrom(0.1, 0.3, 0.5),
    q: fc.constantFrom("B10", "B50"),
    units: whole(5, 20),
    censorTime: fc.oneof(fc.constant("none"), typical(1000, 20_000), typical(1000, 20_000)),
    model: fc.constantFrom("linear", "linear", "linear", "quadratic"),
    shapeKnown: fc.boolean(),
    precision: maybe(typical(2, 5)),
    cv: maybe(typical(0.4, 1)),
    precisionKind: fc.constantFrom("calibrated", "calibrated", "wald"),
    trials: fc.constant(300),
  }),
);

function check(report, { units, useLevel, highestLevel, precision, precisionKind }) {
  const split = figure(report, "Units, lowest");
  const factor = figure(report, "Precision");
  expectAnswerToState(report, factor);
  expect([...report.answer.matchAll(/(\d+) (?:specimens? )?at \d/g)].map(([, count]) => count).join(" + ")).toBe(split);
  expect([sum(split.split(" + ").map(Number)), report.runSheet.rows.length]).toEqual([units, units]);
  for (const [, level] of report.runSheet.rows) expect(level > useLevel && level <= highestLevel).toBe(true);
  if (precision !== null && figure(report, "Units needed") > units)
    expect(report.warnings.join()).toContain(
      `test ${figure(report, "Units needed").toLocaleString("en-US")} specimens`,
    );

  const near = block(report, "Allocations near");
  if (!near) {
    const exact = block(report, "The exact plan beside");
    const [best, classical] = column(exact, "Exact SD").slice(exact.highlight);
    expect(best).toBe(figure(report, "Exact SD"));
    if (classical !== "Infinite") expect(best).toBeLessThanOrEqual(classical * 1.01);
    return;
  }
  expect(highlighted(near, "Specimens")).toBe(`${split} (refined)`);
  const measure = precisionKind === "wald" ? "Simulated error" : "Calibrated";
  if (precisionKind === "calibrated") expect(highlighted(near, measure)).toBe(factor);
  const lost = column(near, "No estimate");
  const dominating = column(near, measure).filter(
    (each, row) => each < highlighted(near, measure) && lost[row] <= lost[near.highlight],
  );
  expect(dominating).toEqual([]);
}

function checkRemedy({ label, after }) {
  if (/^(Test|Run for)/.test(label)) expectEnough(after);
  else if (label.includes("quadratic")) expect(figure(after, "Units, lowest").split(" + ")).toHaveLength(3);
  else expect(after.warnings.join()).not.toContain("overclaims");
}

test("the advice holds on realistic inputs", () =>
  holdAdvice(smallSampleStudy, { inputs, runs: 8, leastRemedies: 6, check, checkRemedy }));
