import fc from "fast-check";
import { LifePlanError } from "../../src/core/errors";
import { formatNumber } from "../../src/report/format";
import { runStudy } from "../../src/studies/framework/run";
import { createTask } from "../../src/workers/task";
import { blemishes } from "./reports";

// The harness of the property tests of advice. A study brings its realistic inputs and its own checks.

/** Spread evenly on the log scale, and rounded to two digits as a person would type it. */
export const typical = (least, most) =>
  fc.integer({ min: 0, max: 1000 }).map((step) => Number((least * (most / least) ** (step / 1000)).toPrecision(2)));

export const whole = (least, most) => typical(least, most).map(Math.round);

/** Left empty about half the time. */
export const maybe = (arbitrary) => fc.oneof(fc.constant(null), arbitrary);

export const lives = fc.oneof(
  { weight: 3, arbitrary: fc.record({ dist: fc.constant("weibull"), shape: typical(0.9, 4) }) },
  fc.record({ dist: fc.constantFrom("lognormal", "loglogistic"), shape: typical(0.25, 1) }),
  fc.constantFrom({ dist: "exponential" }, { dist: "frechet", shape: 2.5 }),
);

/** One object of inputs from several. */
export const merged = (...parts) => fc.tuple(...parts).map((each) => Object.assign({}, ...each));

export const figure = ({ keyFigures }, label) => keyFigures.find((each) => each.label.startsWith(label))?.value;

/** The highlighted row's cell in the first column whose label starts so. */
export const highlighted = ({ columns, rows, highlight }, label) =>
  rows[highlight][columns.findIndex((each) => each.label.startsWith(label))];

/** The answer states the factor of the key figure, with a range in the user's units; or neither has one. */
export function expectAnswerToState(report, factor) {
  if (/within a factor of/.test(report.answer))
    expect(report.answer).toContain(`within a factor of ${formatNumber(factor, "factor")} (about `);
  else expect(report.answer).toMatch(/no estimate|too few failures|too wide/);
}

/** What no report may have, whatever its study. */
function expectSoundReport(report) {
  expect(blemishes(report)).toEqual([]);
  expect(report.answer).not.toMatch(/\d\.\d+ (units|specimens|stands|groups)/);
  for (const { columns, rows } of report.sections.flatMap(({ blocks }) => blocks)) {
    if (!columns) continue;
    expect(columns.length).toBeLessThanOrEqual(10);
    expect(rows.filter((row) => row.length !== columns.length)).toEqual([]);
  }
}

/**
 * Runs a study on `runs` seeded draws of `inputs`. `check(report, inputs)` holds each report to the study's own rules.
 * Every offer is then followed: its inputs must be accepted, their report must pass `check` too, and
 * `checkRemedy({ label, before, after, inputs })` says whether it did what it promised; `inputs` are the changed ones.
 * The test fails if under 90% of the draws are accepted, or fewer than `leastRemedies` offers were followed.
 * ADVICE_RUNS and ADVICE_SEED in the environment make it a longer hunt.
 */
export async function holdAdvice(study, { inputs, runs, leastRemedies, check, checkRemedy }) {
  const numRuns = Number(process.env.ADVICE_RUNS ?? runs);
  const refusals = [];
  let remedies = 0;
  const checked = async (typed) => {
    const result = await runStudy(study, typed, createTask());
    expectSoundReport(result.report);
    check(result.report, typed);
    return result;
  };
  const property = fc.asyncProperty(fc.noBias(inputs), async (typed) => {
    const first = await checked(typed).catch((error) => {
      if (!(error instanceof LifePlanError)) throw error;
      expect(study.fields.map(({ argument }) => argument.name)).toContain(error.argument);
      refusals.push(error.message);
    });
    for (const { label, changes } of first?.offers ?? []) {
      const changed = { ...typed, ...changes };
      checkRemedy({ label, before: first.report, after: (await checked(changed)).report, inputs: changed });
      remedies++;
    }
  });
  await fc.assert(property, { seed: Number(process.env.ADVICE_SEED ?? 1), numRuns, endOnFailure: true });
  expect(refusals.length > 0.1 * numRuns ? refusals : []).toEqual([]);
  expect(remedies).toBeGreaterThanOrEqual(leastRemedies);
}

/** For the remedies that ask for more units or more time: afterwards no goal is missed, and estimates are the rule. */
export function expectEnough({ answer, warnings }) {
  expect(answer).toContain("within a factor of");
  expect([answer, ...warnings].join("\n")).not.toMatch(/falls short|not the [\d.]+%? wanted|give no estimate/);
}
