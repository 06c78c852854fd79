import { DISTRIBUTION_NAMES } from "../../../src/core/distributions/distributions";
import { quantileEstimate, scaleEstimate, shapeEstimate } from "../../../src/core/fitting/estimates";
import { fitLife } from "../../../src/core/fitting/fit";
import { expectNear } from "../../support/near";

const failed = (time, count = 1, x?) => ({ start: time, end: time, count, x });
const running = (time, count = 1, x?) => ({ start: time, end: Infinity, count, x });
const between = (start, end, count = 1, x?) => ({ start, end, count, x });
const likelihood = { confidence: 0.95, sides: 2, bounds: "likelihood" } as const;
const CRITICAL = 1.959963984540054;

describe("closed forms", () => {
  test("the exponential's mean is the total time over the failures, and its bounds solve the deviance equation", () => {
    const fit = fitLife([failed(10), failed(35, 2), running(60, 7)], { dist: "exponential" });
    const { value, error, lower, upper } = scaleEstimate(fit, likelihood);
    expectNear(value, 500 / 3, { rel: 1e-12 });
    expectNear(error, value / Math.sqrt(3), { rel: 1e-10 });
    expectNear(fit.logLikelihood, -3 * Math.log(500 / 3) - 3, { rel: 1e-12 });
    for (const ratio of [value / lower, value / upper]) {
      expectNear(3 * (ratio - 1 - Math.log(ratio)), CRITICAL ** 2 / 2, { rel: 1e-9 });
    }
  });

  test("a complete lognormal sample gives the mean and spread of the logs, and the bounds of the t profile", () => {
    const fit = fitLife(
      [1, 2, 4, 5].map((log) => failed(Math.exp(log))),
      { dist: "lognormal" },
    );
    expectNear(fit.mu, 3, { rel: 1e-12 });
    expectNear(fit.sigma ** 2, 2.5, { rel: 1e-12 });
    const margin = Math.sqrt(2.5 * Math.expm1(CRITICAL ** 2 / 4));
    expectNear(Math.log(quantileEstimate(fit, 0.5, likelihood).upper), 3 + margin, { rel: 1e-9 });
  });

  test("a lognormal regression with no censoring is least squares", () => {
    const logs = [9, 8.5, 6, 5.5];
    const fit = fitLife(
      logs.map((log, index) => failed(Math.exp(log), 1, [1001 + index])),
      { dist: "lognormal" },
    );
    expectNear(fit.slopes[0], 1.3, { rel: 1e-11 });
    expectNear(fit.mu, 7.25 + 1.3 * 1002.5, { rel: 1e-11 });
    expectNear(fit.sigma ** 2, 0.2, { rel: 1e-10 });
    expectNear(fit.variance([0, 1, 0]), 0.2 / 5, { rel: 1e-9 });
  });

  test.each(DISTRIBUTION_NAMES.slice(0, 4))("two looks at separate units fit the %s through both shares", (dist) => {
    const fit = fitLife([between(0, 100, 2), running(100, 8), between(0, 400, 7), running(400, 3)], { dist });
    expectNear(quantileEstimate(fit, 0.2, likelihood).value, 100, { rel: 1e-9 });
    expectNear(quantileEstimate(fit, 0.7, likelihood).value, 400, { rel: 1e-9 });
  });

  test.each([1e-4, 1e-6, 1e-13])("intervals of relative width %p fit as exact times do", (width) => {
    const times = [140, 330, 480, 900];
    const exact = fitLife([...times.map((time) => failed(time)), running(600, 5)], { dist: "weibull" });
    const narrow = times.map((time) => between(time * (1 - width), time * (1 + width)));
    const fit = fitLife([...narrow, running(600, 5)], { dist: "weibull" });
    expectNear(shapeEstimate(fit, likelihood).error, shapeEstimate(exact, likelihood).error, { rel: 1e-6 });
    expectNear(fit.mu, exact.mu, { rel: 1e-7 });
  });

  test("two close failures give a huge Weibull shape: 2.39936 over their log ratio", () => {
    const fit = fitLife([failed(1e6), failed(1e6 + 1), running(1)], { dist: "weibull" });
    expectNear(fit.shape, 2.3993572805 / Math.log1p(1e-6), { rel: 1e-7 });
  });
});

test("a likelihood bound that the profile never reaches is left out (R's survreg, profiled)", () => {
  const fit = fitLife([between(0, 100, 3), running(100, 7), between(0, 400, 4), running(400, 6)], { dist: "weibull" });
  const [shape, scale] = [shapeEstimate(fit, likelihood), scaleEstimate(fit, likelihood)];
  expect([shape.lower, scale.upper]).toEqual([undefined, undefined]);
  expectNear(shape.upper, 1.43773302, { rel: 1e-6 });
  expectNear(scale.lower, 313.301953, { rel: 1e-6 });
});

describe("data with no maximum", () => {
  const cell = (...x) => [failed(100 / (1 + x[0]), 1, x), failed(170 / (1 + x[0]), 1, x)];

  test.each([
    ["no failure", [running(5)], /WEIBAYES/, false],
    ["all failed at the first look", [between(0, 5), between(0, 9)], /first inspection.*maximum/, false],
    ["the only failure is the longest time", [running(5), failed(9)], /one failure time.*maximum/, true],
    ["intervals that only touch", [between(1, 2), between(2, 3)], /maximum/, true],
    ["the same share at each age", [between(0, 1), running(1), between(0, 7), running(7)], /does not rise/, true],
    ["one stress level", cell(1), /stress 1 has one level/, false],
    ["stresses in step", [...cell(1, 3), ...cell(2, 5), ...cell(3, 7)], /stresses move together/, false],
    ["failures at the top level only", [...cell(3), running(900, 5, [1]), running(900, 5, [2])], /with stress/, false],
    ["a corner with no failure", [...cell(0, 1), ...cell(1, 1), running(900, 5, [0, 0])], /with stress/, false],
    ["an exact line", [failed(1000, 1, [1]), failed(100, 1, [2]), failed(10, 1, [3])], /no scatter/, true],
    ["a survivor under the line", [failed(1000, 1, [1]), running(99, 1, [2]), failed(10, 1, [3])], /no scatter/, true],
  ])("%s is refused", (_, rows, message, fitsWithShape) => {
    expect(() => fitLife(rows, { dist: "weibull" })).toThrow(message);
    const withShape = () => fitLife(rows, { dist: "weibull", fixedShape: 2 });
    if (fitsWithShape) expect(withShape().shape).toBe(2);
    else expect(withShape).toThrow(message);
  });

  test.each([
    ["one failure and a longer suspension", [failed(5), running(9)]],
    ["failures at a middle level only", [...cell(2), running(900, 5, [1]), running(900, 5, [3])]],
    ["a survivor just over the line", [failed(1000, 1, [1]), running(100.001, 1, [2]), failed(10, 1, [3])]],
    ["failures on a diagonal", [...cell(0, 0), ...cell(1, 1), running(90, 1, [0, 1]), running(90, 1, [1, 0])]],
  ])("%s has one", (_, rows) => {
    const { gradient } = fitLife(rows, { dist: "weibull" }).surface.peak;
    expect(Math.hypot(...gradient)).toBeLessThan(1e-7);
  });
});
