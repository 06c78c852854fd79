import { fittingCondensed } from "../../../src/core/bounds/condense";
import { byAge } from "../../../src/core/fitting/by-age";
import { fitLife } from "../../../src/core/fitting/fit";
import { atOnce } from "../../../src/core/fitting/steps";

const ROWS = 50_000;

/** Evenly spaced quantiles of a Weibull life in a scattered order, stopped at 1.2 times its scale. */
const lives = (shape: number) =>
  Array.from({ length: ROWS }, (_, index) => {
    const life = (-Math.log((((index * 30_901) % ROWS) + 0.5) / ROWS)) ** (1 / shape);
    return { start: Math.min(life, 1.2), end: life < 1.2 ? life : Infinity, count: 1 + (index % 2) };
  });

describe("very many rows", () => {
  test.each([
    ["of one population", lives(2)],
    // The first bins are then far too wide.
    ["whose scatter is small beside one early suspension", [...lives(300), { start: 1e-6, end: Infinity, count: 1 }]],
  ])("%s give the fit of all of them, from a few", (_, rows) => {
    const whole = fitLife(rows, { dist: "weibull" });
    const { fit, fewer } = atOnce(fittingCondensed(rows, { dist: "weibull" }));
    expect(fewer.length).toBeLessThan(ROWS / 10);
    expect([fit.failures, fit.units]).toEqual([whole.failures, whole.units]);
    expect((fit.mu - whole.mu) / whole.sigma).toBeCloseTo(0, 8);
    expect(fit.sigma / whole.sigma).toBeCloseTo(1, 8);
    expect(fit.variance([1, -2]) / whole.variance([1, -2])).toBeCloseTo(1, 7);
    expect(fit.logLikelihood).toBeCloseTo(whole.logLikelihood, 3);
  });

  test("are refused if the only failure is the longest time", () => {
    const running = Array.from({ length: ROWS }, (_, index) => ({ start: index + 1, end: Infinity, count: 1 }));
    const rows = [...running, { start: ROWS, end: ROWS, count: 1 }];
    expect(() => atOnce(fittingCondensed(rows, { dist: "weibull" }))).toThrow("one failure time fits every row");
  });

  test("are put in order of age, with the failures first at each", () => {
    const rows = Array.from({ length: 1001 }, (_, index) => {
      const start = 1 + ((index * 37) % 101);
      return { start, end: index % 3 === 0 ? Infinity : start, count: index + 1 };
    });
    const expected = [...rows].sort((a, b) => a.start - b.start || Number(a.end > b.end) - Number(a.end < b.end));
    const { ages, counts } = atOnce(byAge(rows));
    expect([...ages]).toEqual(expected.map(({ start }) => start));
    expect([...counts]).toEqual(expected.map(({ end, count }) => (end < Infinity ? count : -count)));
  });
});
