import { coverageOf, SMALL_TESTS } from "../../../scripts/coverage/small-tests";

// The draws are seeded. Each share may miss its confidence by three of its standard errors.
const slack = (confidence, tests) => 3 * Math.sqrt((confidence * (1 - confidence)) / tests);

test.each([
  ["5 specimens, all failed", 500, "exact"],
  ["12 specimens, to the 4th failure", 500, "exact"],
  ["Sudden death, 5 groups of 5", 500, "exact"],
  ["8 specimens, all failed, lognormal", 250, "exact"],
  ["Known shape: 4 specimens, all failed", 500, "exact"],
  ["5 of 20, by time", 400, "safe"],
  ["5 of 100, by time", 400, "safe"],
  ["Known shape: 4 of 20, by time", 500, "safe"],
  ["Known shape: 4 of 20, by time, lognormal", 500, "safe"],
])("the calibrated bounds hold their confidence: %s", (name, trials, kind) => {
  const small = SMALL_TESTS.find((each) => each.name === name);
  const { tests, calibrated, likelihood } = coverageOf(small, trials);
  expect(tests).toBeGreaterThan(0.9 * trials);
  for (const [share, confidence] of [
    [calibrated.lower, 0.9],
    [calibrated.interval, 0.95],
  ]) {
    expect(share).toBeGreaterThan(confidence - slack(confidence, tests));
    if (kind === "exact") expect(share).toBeLessThan(confidence + slack(confidence, tests));
  }
  // There are trials enough to tell: likelihood bounds fail the same check.
  if (kind === "exact" && !small.shapeKnown) expect(likelihood.lower).toBeLessThan(0.9 - slack(0.9, tests));
});
