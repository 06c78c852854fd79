import jStat from "jstat";
import { calibratedBounds } from "../../../src/core/bounds/calibrated";
import { reliabilityShown } from "../../../src/core/demonstration/reliability";
import { DISTRIBUTION_NAMES } from "../../../src/core/distributions/distributions";
import { estimateOf } from "../../../src/core/fitting/estimates";
import { atOnce } from "../../../src/core/fitting/steps";
import { weibayes } from "../../../src/core/fitting/weibayes";
import { posteriorBounds } from "../../../src/core/posterior/estimates";
import { posteriorOf } from "../../../src/core/posterior/posterior";
import { expectNear } from "../../support/near";
import { between, failedAt, running } from "../posterior/rows";

const C90 = { confidence: 0.9, sides: 1 } as const;
const B10 = { kind: "quantile", q: 0.1 };
const reliabilityAt = (time) => ({ kind: "reliability", time });

const analyse = (rows, options = {}) => atOnce(calibratedBounds(rows, { dist: "weibull", ...options }));
const boundsOf = (rows, options, quantity, level: object = C90) =>
  atOnce(analyse(rows, options).bounds(quantity, level as never));

test.each([
  ["complete", failedAt(1, 2, 3), "conditional", "conditional"],
  ["failure-censored", [...failedAt(1, 2), running(2, 4), running(0, 3)], "conditional", "conditional"],
  ["sudden death", [...failedAt(1, 2), running(1, 4), running(2, 4)], "conditional", "conditional"],
  ["time-censored", [...failedAt(1, 2), running(3, 4)], "safer", "weibayes"],
  ["inspected", [between(1, 2, 2), between(2, 3), running(3, 4)], "safer", "next failure"],
  ["each seen once", [between(0, 1), running(1, 9), between(0, 3, 4), running(3, 6)], "likelihood", "next failure"],
  ["no rise with age", [between(0, 1, 4), running(1, 6), between(0, 3), running(3, 9)], "none", "next failure"],
  ["one failure", [...failedAt(1), running(3, 4)], "none", "weibayes"],
  ["two failures at the longest time", [between(3, 3, 2), running(1, 4)], "none", "weibayes"],
  ["no failure", [running(3, 4)], "none", "weibayes"],
  ["all failed before a look", [between(0, 1, 3)], "none", "none"],
  ["nothing in service", [running(0, 3)], "none", "none"],
])("%s data get their method", (_, rows, estimated, assumed) => {
  for (const [options, method] of [
    [{}, estimated],
    [{ fixedShape: 2 }, assumed],
  ]) {
    expect(analyse(rows, options).method).toBe(method);
    if (method === "none") expect(boundsOf(rows, options, B10).lower).toBeUndefined();
    else expect(boundsOf(rows, options, reliabilityAt(2)).lower).toBeGreaterThan(0);
  }
});

test("a test known to be stopped by time is not taken for failure-censored", () => {
  expect(analyse([...failedAt(1, 2), running(2, 4)], { stoppedByTime: true }).method).toBe("safer");
  expect(analyse(failedAt(1, 2), { stoppedByTime: true }).method).toBe("conditional");
});

test("after one failure at 1.4 lives among six, R95/C90 needs 3.844 lives, and an assumed shape", () => {
  const shown = (age, options) => boundsOf([...failedAt(1.4), running(age, 5)], options, reliabilityAt(1)).lower;
  expect(shown(3.843, { fixedShape: 2 })).toBeLessThan(0.95);
  expect(shown(3.844, { fixedShape: 2 })).toBeGreaterThan(0.95);
  expect(shown(1000, {})).toBeUndefined();
});

test.each([0, 1, 3])("with a known Weibull shape and %i failures by time, the bounds are Weibayes's", (failures) => {
  const rows = [...failedAt(300, 500, 800).slice(0, failures), running(1000, 6), running(40)];
  const { value, lower, upper } = boundsOf(rows, { fixedShape: 1.5 }, { kind: "scale" });
  const classical = weibayes(rows, 1.5, 0.9);
  expectNear(lower, classical.lower, { rel: 1e-7 });
  if (failures === 0) return expect([value, upper]).toEqual([undefined, undefined]);
  expectNear(upper, classical.scale * (failures / jStat.gamma.inv(0.1, failures, 1)) ** (1 / 1.5), { rel: 1e-7 });
});

describe.each(DISTRIBUTION_NAMES)("with a known %s shape", (dist) => {
  const options = { dist, fixedShape: dist === "exponential" ? 1 : 0.7 };

  test.each([0.5, 0.9])("no failure gives the success run's bound at %f", (confidence) => {
    const test = { ...{ dist, shape: options.fixedShape, confidence }, units: 12, testTime: 1500, failures: 0 };
    const { lower } = boundsOf([running(1500, 12)], options, reliabilityAt(1000), { confidence, sides: 1 });
    expectNear(lower, reliabilityShown({ ...test, missionTime: 1000 }), { rel: 1e-7 });
  });

  test("one inspection gives Clopper and Pearson's bound", () => {
    const { lower } = boundsOf([between(0, 500, 3), running(500, 17)], options, reliabilityAt(500));
    expectNear(lower, jStat.beta.inv(0.1, 17, 4), { rel: 1e-6 });
  });

  test("a survivor that has only just started costs little", () => {
    const failures = failedAt(400, 600, 700, 900, 1100, 1500);
    const ratio = boundsOf([...failures, running(1e-3)], options, B10).lower / boundsOf(failures, options, B10).lower;
    expect(ratio).toBeGreaterThan(0.75);
    expect(ratio).toBeLessThan(1);
  });
});

test.each([
  { kind: "quantile", q: 0.02 },
  { kind: "quantile", q: 0.5 },
  reliabilityAt(900),
  { kind: "scale" },
  { kind: "shape" },
])("time-censored bounds on %j are the wider at each end, at C50 too", (quantity: never) => {
  const rows = [...failedAt(310, 545, 720, 930), running(1000, 16)];
  for (const level of [C90, { confidence: 0.5, sides: 1 }, { confidence: 0.95, sides: 2 }] as const) {
    const likelihood = estimateOf(analyse(rows).fit, quantity, { ...level, bounds: "likelihood" });
    const conditional = atOnce(posteriorBounds(atOnce(posteriorOf(rows, { dist: "weibull" })), quantity, level));
    expect(boundsOf(rows, {}, quantity, level)).toEqual({
      ...likelihood,
      lower: Math.min(likelihood.lower, conditional.lower),
      upper: Math.max(likelihood.upper, conditional.upper),
    });
  }
});

test("an assumed shape has no bounds, and a bad confidence is refused whatever the data", () => {
  expect(boundsOf([running(3, 4)], { fixedShape: 2 }, { kind: "shape" })).toEqual({ value: 2 });
  expect(() => boundsOf([running(3, 4)], {}, B10, { confidence: 0.4, sides: 1 })).toThrow(/confidence/);
});

test("past 1,000 different intervals the bounds are the likelihood's, and within a tenth of an error of the wider", () => {
  const inspected = (count) =>
    Array.from({ length: count }, (_, unit) => {
      const life = Math.sqrt(-Math.log((unit + 0.5) / count));
      return between(0.9 * life, 1.1 * life);
    });
  expect([1000, 1001].map((count) => analyse(inspected(count)).method)).toEqual(["safer", "likelihood"]);
  const [safer, likelihood] = [1000, 1001].map((count) => boundsOf(inspected(count), {}, B10));
  expectNear(likelihood.lower, safer.lower, { abs: 0.1 * safer.error });
});
