import { lifeModel, lifeQuantile } from "../../../src/core/distributions/life-model";
import { atOnce } from "../../../src/core/fitting/steps";
import { posteriorMean } from "../../../src/core/posterior/mean";
import { posteriorOf } from "../../../src/core/posterior/posterior";
import { fullEffort, outlookOf } from "../../../src/core/running/estimation/outlook";
import { confidenceOfTwoLooks } from "../../../src/core/running/estimation/second-look";
import { standingOf } from "../../../src/core/running/estimation/standing";
import { possibleLives } from "../../../src/core/running/estimation/test";
import { CERTAIN, priorOf } from "../../../src/core/running/guess";
import { sampledLives } from "../../../src/core/running/importance";
import { unitsUnderWay } from "../../../src/core/running/remainder";
import { restOfTest } from "../../../src/core/running/rest-plan";
import { RestSampler } from "../../../src/core/running/rest-sampler";
import { observationsOf } from "../../../src/core/simulation/fitting/general";
import { trueLife } from "../../../src/core/simulation/model";
import { loadsPlan } from "../../../src/core/simulation/plans";
import { createTask } from "../../../src/workers/task";

const life = lifeModel({ dist: "weibull", shape: 2, scale: 1000 });
const guess = {
  life,
  slopes: [],
  q: 0.1,
  lifeRange: { low: 0.5, high: 2 },
  shapeRange: { low: 0.7, high: 1.4 },
  slopeRange: CERTAIN,
};
const failure = (time, more = {}) => ({ start: time, end: time, count: 1, ...more });
const running = (age, count, more = {}) => ({ start: age, end: Infinity, count, ...more });
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

describe("importance sampling", () => {
  const times = Array.from({ length: 60 }, (_, index) => 400 * (-Math.log(1 - (index + 0.5) / 100)) ** (1 / 3));

  test("agrees with quadrature, on data far from the guess", () => {
    const rows = [...times.map((time) => failure(time)), running(390, 40)];
    const posterior = atOnce(posteriorOf(rows, { dist: "weibull", prior: priorOf(guess) }));
    const [mu, sigma] = atOnce(posteriorMean(posterior, (...parameters) => parameters));
    const lives = atOnce(sampledLives(rows, guess, 1));
    expect(mean(lives.map((each) => each.mu))).toBeCloseTo(mu, 2);
    expect(mean(lives.map((each) => each.sigma))).toBeCloseTo(sigma, 2);
  });

  test("finds the slope that the data have", () => {
    const cell = (x) => [
      ...times.map((time) => failure(time * Math.exp(-1.3 * x), { x: [x] })),
      running(390 * Math.exp(-1.3 * x), 40, { x: [x] }),
    ];
    const lives = atOnce(
      sampledLives([1, 3].flatMap(cell), { ...guess, slopes: [1], slopeRange: { low: 0.5, high: 2 } }, 1),
    );
    expect(mean(lives.map(({ slopes }) => slopes[0]))).toBeCloseTo(1.3, 1);
  });
});

describe("a test not yet started, with a certain life, agrees with the engine", () => {
  const lives = { list: [{ mu: life.mu, sigma: life.sigma, slopes: [] }] };
  const groups = { rigs: 2, rigSize: 5, stopAt: 3, loads: 6, censorTime: Infinity };
  test.each([
    ["groups to a deadline", { ...groups, censorTime: 900, deadline: 2000 }, {}],
    ["standbys", { ...groups, standby: 0.05 }, { standbys: { ages: [], censorTime: lifeQuantile(life, 0.05) } }],
    ["readouts", { rigs: 8, rigSize: 1, stopAt: 1, loads: 24, censorTime: 1200, readouts: [400, 800, 1200] }, {}],
  ])("%s", async (_, settings, more) => {
    const plan = loadsPlan(settings);
    const job = { q: 0.1, confidence: 0.9, shapeKnown: false, trials: 1500, seed: 1 };
    const cell = { ...settings, ...more, x: [], offset: 0, ended: [], underWay: [] };
    const rest = await createTask().simulate({
      ...job,
      ...restOfTest({ cells: [cell], deadline: plan.deadline }, lives, "weibull"),
    });
    const whole = await createTask().simulate({ ...job, plan, life });
    const figures = ({ units, failures, meanLength, finished, estimates }) => [
      units,
      failures,
      meanLength,
      finished,
      estimates.precision,
    ];
    figures(rest).forEach(({ value, error }, index) => {
      const other = figures(whole)[index];
      expect(Math.abs(value - other.value)).toBeLessThanOrEqual(4 * Math.hypot(error, other.error) + 1e-9);
    });
  });
});

test.each([
  ["a few failures, stopped by time", { required: 220 }, 600],
  ["a known shape", { required: 260, fixedShape: 2 }, 500],
  ["a precision", { precision: 1.55 }, Infinity],
])("the chance of passing is that of judging every ending in full: %s", (_, goal, censorTime) => {
  const cell = unitsUnderWay(
    { ended: [failure(280)], running: [running(300, 9)] },
    { rigs: 10, loads: 10, censorTime },
  );
  const remainder = { cells: [cell], deadline: Infinity };
  const analysis = { dist: "weibull", q: 0.1, confidence: 0.9, ...goal };
  const tracked = { remainder, analysis, guess, isAccelerated: false, dueIn: Infinity, trials: 300, seed: 1 };
  const lives = atOnce(possibleLives(tracked));
  const { chance } = atOnce(outlookOf(tracked, remainder, lives, { ...fullEffort({ trials: 2000 }), trials: 300 }));
  const { plan, life: central } = restOfTest(remainder, lives, "weibull");
  const sampler = new RestSampler(plan, trueLife(central), 1);
  const inFull = Array.from({ length: 300 }, (_, trial) => {
    sampler.draw(trial);
    return Number(atOnce(standingOf(observationsOf(sampler.sample, plan, trueLife(central)), analysis, false)).isMet);
  });
  expect(mean(inFull)).toBeGreaterThan(0.15);
  expect(Math.abs(chance - mean(inFull))).toBeLessThan(0.04);
});

test("two looks have the confidence of Pocock's design", () => {
  // Pocock (1977): two equally spaced looks at a two-sided level of 0.0294 each give 0.05 in all.
  expect(confidenceOfTwoLooks(1 - 0.0147, 0.5)).toBeCloseTo(0.975, 3);
});
