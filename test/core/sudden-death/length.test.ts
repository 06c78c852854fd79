import gammaln from "@stdlib/math-base-special-gammaln";
import fc from "fast-check";
import { lifeModel } from "../../../src/core/distributions/life-model";
import { gammaQuantile } from "../../../src/core/numerics/gamma";
import { lengthDistribution } from "../../../src/core/sudden-death/length";
import { refinedMoments, weibullMoments } from "../../../src/core/sudden-death/moment-integrals";
import { cornishFisherLength, meanLength, sdLength } from "../../../src/core/sudden-death/moments";
import { OrderStatistic } from "../../../src/core/sudden-death/order-statistic";
import { expectNear } from "../../support/near";

const plan = (groups, stands, failures) => ({ groups, stands, failures });
const life = (dist, sigma) => lifeModel({ dist, shape: dist.startsWith("log") ? sigma : 1 / sigma });
const exponential = life("exponential", 1);

describe("moments", () => {
  // NumPy, on 96,000 nodes.
  test.each([
    ["weibull", 60, 1, 3.3, 1.2003455288e-5, 6.352986095e-5],
    ["weibull", 60, 30, 0.025, 0.99016209374, 0.0046404567133],
    ["weibull", 60, 60, 3.3, 215.61912537, 261.75296346],
    ["frechet", 5, 2, 0.43, 0.98381236798, 0.25379538111],
    ["frechet", 60, 1, 3.3, 0.0096426962765, 0.0087022710544],
    ["lognormal", 60, 60, 3.3, 11342.730493, 415300.87203],
    ["lognormal", 5, 2, 0.43, 0.83168802505, 0.20001049183],
    ["loglogistic", 60, 30, 0.025, 0.99918783365, 0.006450307014],
  ])("%s, group of %d stopped at failure %d, σ = %p", (dist, stands, failures, sigma, mean, sd) => {
    expectNear(meanLength(plan(4, stands, failures), life(dist, sigma)), 4 * mean, { rel: 1e-8 });
    expectNear(sdLength(plan(4, stands, failures), life(dist, sigma)), 2 * sd, { rel: 1e-8 });
  });

  test.each([1.5, 1.99, 1.99999])(
    "a loglogistic mean follows its beta form as σ = %p nears the limit of 2",
    (sigma) => {
      const closed = Math.exp(gammaln(4 + sigma) + gammaln(2 - sigma) - gammaln(4) - gammaln(2));
      expectNear(meanLength(plan(1, 5, 4), life("loglogistic", sigma)), closed, { rel: 1e-8 });
    },
  );

  test("an infinite moment is refused", () => {
    expect(() => meanLength(plan(1, 5, 4), life("loglogistic", 2))).toThrow(/^shape: .*no finite mean/);
    expect(() => sdLength(plan(1, 5, 4), life("frechet", 1))).toThrow(/^shape: .*standard deviation/);
    expect(() => cornishFisherLength(plan(9, 5, 4), life("frechet", 0.5), 0.5)).toThrow(/^shape: .*MSDT_LENGTH/);
  });

  test("the Weibull's fast path agrees with the general one", () => {
    const cases = fc.tuple(fc.integer({ min: 1, max: 400 }), fc.nat(), fc.integer({ min: -40, max: 25 }));
    const agrees = ([size, pick, tenthsOfLogSigma]) => {
      const weibull = life("weibull", Math.exp(tenthsOfLogSigma / 10));
      const last = new OrderStatistic(weibull.family, 1 + (pick % size), size);
      const [fast, general] = [weibullMoments(last, weibull.sigma, 4), refinedMoments(last, weibull, 4)];
      general.forEach((moment, index) =>
        expectNear(fast[index], moment, { rel: 1e-6, abs: 1e-6 * last.width ** (index + 1) }),
      );
    };
    fc.assert(fc.property(cases, agrees), { seed: 1, numRuns: 200 });
  });
});

describe("the exact distribution", () => {
  // SciPy: one group's incomplete beta on a lattice, convolved by FFT.
  test.each([
    ["frechet", 7, 60, 1, 0.025, 6.7690676898, 0.959149],
    ["frechet", 2, 1000, 1000, 3.3, 329634691430, 0.513134],
    ["frechet", 100, 12, 12, 0.43, 540.41985256, 0.950069],
    ["weibull", 2, 12, 7, 3.3, 5.2387012692, 0.953592],
    ["weibull", 2, 12, 11, 0.2, 2.5929462764, 0.994205],
    ["lognormal", 100, 1000, 869, 2, 957.09507823, 0.941173],
    ["loglogistic", 100, 5, 5, 3.3, 6439499.6791, 0.002428],
    ["loglogistic", 2, 60, 26, 1, 1.1020764133, 0.047803],
  ])("%s, %d groups of %d stopped at failure %d, σ = %p", (dist, groups, stands, failures, sigma, time, chance) => {
    const { cdf, quantile } = lengthDistribution(plan(groups, stands, failures), life(dist, sigma));
    expectNear(cdf(time), chance, { abs: 5e-6 });
    expectNear(quantile(cdf(time)), time, { rel: 1e-5 });
  });

  test.each([1, 2, 30, 1000])("%d exponential groups stopped at their first failure take a gamma time", (groups) => {
    const { quantile } = lengthDistribution(plan(groups, 8, 1), exponential);
    for (const p of [1e-6, 0.05, 0.5, 0.9999]) expectNear(quantile(p), gammaQuantile(p, groups) / 8, { rel: 1e-5 });
  });

  test("a billion groups take a normal time", () => {
    const { cdf } = lengthDistribution(plan(1e9, 1, 1), exponential);
    expectNear(cdf(1e9 + 1.959964 * Math.sqrt(1e9)), 0.975, { abs: 1e-5 });
    expect([cdf(0.9e9), cdf(1e300)]).toEqual([0, 1]);
  });

  test("what cannot be assured is refused", () => {
    expect(() => lengthDistribution(plan(3, 5, 2), exponential).quantile(1 - 1e-14)).toThrow(/^p: /);
    expect(() => lengthDistribution(plan(3, 5, 2), life("weibull", 1000))).toThrow(/^shape: /);
    const nearlyCertain = [plan(1e15, 1, 1), life("weibull", 0.1)] as const;
    expect(() => lengthDistribution(...nearlyCertain).cdf(meanLength(...nearlyCertain))).toThrow(/^g: /);
  });
});
