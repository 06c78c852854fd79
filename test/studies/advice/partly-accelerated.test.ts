import fc from "fast-check";
import { partlyAcceleratedStudy } from "../../../src/studies/partly-accelerated";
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
import { expectNear } from "../../support/near";
import { column } from "../../support/reports";

const inputs = merged(
  lives,
  fc.record({
    scale: fc.constant(1000),
    acceleration: typical(1.3, 10),
    units: whole(5, 80),
    censorTime: fc.oneof(fc.constant("none"), typical(400, 3000), typical(400, 3000)),
    share: maybe(typical(0.15, 0.85)),
    q: fc.constantFrom("B10", "B50"),
    trials: fc.constant(300),
  }),
);

const shares = (report) => report.sections[0].blocks[0];

function check(report, { units }) {
  const table = shares(report);
  const [atUse, accelerated] = ["Specimens at use", "Specimens accelerated"].map((label) => highlighted(table, label));
  expectAnswerToState(report, figure(report, "Precision"));
  expect(report.answer.replaceAll(",", "")).toMatch(
    new RegExp(`${atUse} specimens? at use and ${accelerated} accelerated`),
  );
  expect(atUse + accelerated).toBe(units);
  expect(column(report.runSheet, "Group").filter((group) => group === "Use")).toHaveLength(atUse);
  expect(report.runSheet.rows).toHaveLength(units);

  const failures = ["Failures at use", "Failures accelerated"].map((label) => highlighted(table, label));
  expect(failures[0] <= atUse && failures[1] <= accelerated).toBe(true);
  expectNear(figure(report, "Expected failures"), failures[0] + failures[1], { rel: 1e-12 });
  const variances = column(table, "Generalised variance");
  if (report.answer.includes("factor of"))
    expect(report.answer.includes("would be best")).toBe(variances[0] > Math.min(...variances));
}

function checkRemedy({ label, before, after }) {
  if (/^(Test|Run for)/.test(label)) expectEnough(after);
  else expect(highlighted(shares(after), "Generalised")).toBeLessThan(highlighted(shares(before), "Generalised"));
}

test("the advice holds on realistic inputs", () =>
  holdAdvice(partlyAcceleratedStudy, { inputs, runs: 16, leastRemedies: 8, check, checkRemedy }));
