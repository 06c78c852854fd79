import jStat from "jstat";
import { DISTRIBUTION_NAMES } from "../../../src/core/distributions/distributions";
import { lifeModel, lifeQuantile } from "../../../src/core/distributions/life-model";
import { Cancelled } from "../../../src/core/errors";
import { atOnce, paced } from "../../../src/core/fitting/steps";
import { wholeNumbers } from "../../../src/core/numerics/sequences";
import { posteriorEstimate } from "../../../src/core/posterior/estimates";
import { posteriorMean } from "../../../src/core/posterior/mean";
import { posteriorOf } from "../../../src/core/posterior/posterior";
import { expectNear } from "../../support/near";
import { failedAt, running } from "./rows";
import cases from "./scipy-cases.json";

const B10 = { kind: "quantile", q: 0.1 } as const;
const LEVEL = { confidence: 0.9, sides: 2 } as const;

function summary(rows, options, quantity: object = B10, level: object = LEVEL) {
  const posterior = atOnce(posteriorOf(rows, options));
  const { value, lower, upper } = atOnce(posteriorEstimate(posterior, quantity as never, level as never));
  return [value, lower, upper];
}

const expectAllNear = (actual, expected, rel) =>
  expected.forEach((each, index) => expectNear(actual[index], each, { rel }));

test.each(cases)("$name, $dist, agrees with SciPy", ({ rows, dist, prior, quantity, expected }) => {
  const observations = rows.map(([start, end, count]) => ({ start, end: end ?? Infinity, count }));
  expectAllNear(summary(observations, { dist, prior }, quantity), expected, 1e-4);
});

test.each([0.9, 0.999999])("a complete lognormal sample gives Student's and chi-square bounds at %f", (confidence) => {
  const times = [118, 203, 251, 342, 470];
  const logs = times.map(Math.log);
  const [mean, deviation, tail] = [jStat.mean(logs), jStat.stdev(logs, true), (1 - confidence) / 2];
  const at = (kind) => summary(failedAt(...times), { dist: "lognormal" }, { kind }, { confidence, sides: 2 });
  const [, lower, upper] = at("scale").map((bound) => ((Math.log(bound) - mean) * Math.sqrt(5)) / deviation);
  const [, least, most] = at("shape").map((sigma) => jStat.chisquare.cdf(4 * (deviation / sigma) ** 2, 4));
  const tails = [jStat.studentt.cdf(lower, 4), jStat.studentt.cdf(-upper, 4), 1 - least, most];
  expectAllNear(tails, [tail, tail, tail, tail], 1e-3);
});

describe.each(DISTRIBUTION_NAMES)("%s", (dist) => {
  const rows = [...failedAt(410, 655, 890), running(1000, 5)];

  test.each([1e-250, 1e250])("a time unit of %p scales the bounds", (unit) => {
    const scaled = rows.map(({ start, end, count }) => ({ start: start * unit, end: end * unit, count }));
    const unscaled = summary(scaled, { dist }).map((each) => each / unit);
    expectAllNear(unscaled, summary(rows, { dist }), 1e-6);
  });

  test("the bounds on a B-life and on reliability lie on one curve", () => {
    const [, lower, upper] = summary(rows, { dist });
    expectNear(summary(rows, { dist }, { kind: "reliability", time: lower })[1], 0.9, { abs: 1e-6 });
    expectNear(summary(rows, { dist }, { kind: "reliability", time: upper })[2], 0.9, { abs: 1e-6 });
  });

  test("a very narrow prior is nearly a fixed one", () => {
    const withLife = (high) => summary(rows, { dist, prior: { life: { q: 0.01, low: 150, high } } });
    expectAllNear(withLife(150.001), withLife(150), 1e-4);
  });

  // Intervals are never binned, and one this narrow is an exact failure to nine digits.
  test("binned rows give the bounds of the rows themselves", () => {
    const life = lifeModel({ dist, shape: 1, scale: 1000 });
    const times = wholeNumbers(1, 320).map((rank) => lifeQuantile(life, rank / 400));
    const survivors = running(times.at(-1), 80);
    const intervals = times.map((start) => ({ start, end: start * (1 + 1e-9), count: 1 }));
    const binned = summary([...failedAt(...times), survivors], { dist });
    expectAllNear(binned, summary([...intervals, survivors], { dist }), 2e-6);
  });

  test("the mean of a step is the chance of its bound", () => {
    const [median, lower] = summary(rows, { dist }).map(Math.log);
    const z = lifeModel({ dist, shape: 1 }).family.quantile(0.1);
    const below = (mu, sigma) => [median, lower].map((bound) => Number(mu + sigma * z < bound));
    expectAllNear(atOnce(posteriorMean(atOnce(posteriorOf(rows, { dist })), below)), [0.5, 0.05], 1e-4);
  });
});

test("an answer does not depend on those asked before it", () => {
  const rows = [...failedAt(212, 437), running(500, 6)];
  const posterior = atOnce(posteriorOf(rows, { dist: "lognormal" }));
  atOnce(posteriorEstimate(posterior, { kind: "quantile", q: 1e-6 }, LEVEL));
  const { value, lower, upper } = atOnce(posteriorEstimate(posterior, B10, LEVEL));
  expect([value, lower, upper]).toEqual(summary(rows, { dist: "lognormal" }));
});

test("counts so large that the likelihood is mostly rounding still give the life that fits them", () => {
  const life = lifeModel({ dist: "frechet", shape: 2, scale: 1000 });
  const [first, second] = [0.1, 0.5].map((q) => lifeQuantile(life, q));
  const rows = [
    { start: 0, end: first, count: 1e14 },
    { start: first, end: second, count: 4e14 },
    running(second, 5e14),
  ];
  expectAllNear(summary(rows, { dist: "frechet" }), [first, first, first], 1e-5);
});

test("the work pauses between slices, and stops when a pause is refused", async () => {
  let pauses = 0;
  const pause = async () => {
    if (++pauses > 30) throw new Cancelled();
  };
  const work = paced(posteriorOf(failedAt(118, 203, 251), { dist: "loglogistic" }), { pause });
  await expect(work).rejects.toBeInstanceOf(Cancelled);
});
