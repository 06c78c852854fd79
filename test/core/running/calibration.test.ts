import { atOnce } from "../../../src/core/fitting/steps";
import { normalQuantile } from "../../../src/core/numerics/normal";
import { posteriorOf } from "../../../src/core/posterior/posterior";
import { furtherFailures } from "../../../src/core/running/further-failures";
import { livesOfPosterior } from "../../../src/core/running/possible-lives";
import { unitsUnderWay } from "../../../src/core/running/remainder";
import { restOfTest } from "../../../src/core/running/rest-plan";
import { Draws } from "../../../src/core/simulation/random";
import { createTask } from "../../../src/workers/task";

// If the true life is drawn from the prior, a forecast's 90% range must hold what then happens 90% of the time. The
// tests here are run by a few lines that share nothing with the forecast.

const prior = { shape: { low: 1.5, high: 3 }, life: { q: 0.1, low: 400, high: 1600 } };
const [STANDS, UNITS, TESTS] = [30, 45, 150];
/** About half of the median length. */
const HALFWAY = 2400;
const MORE_TIME = 800;

function simulatedTest(number) {
  const draws = new Draws(11);
  draws.select(number);
  let index = 0;
  const uniform = () => draws.uniform(index++);
  const within = ({ low, high }) => Math.sqrt(low * high) * (high / low) ** (normalQuantile(uniform()) / 3.289707);
  const [shape, b10] = [within(prior.shape), within(prior.life)];
  const freeAt = new Array(STANDS).fill(0);
  const spells = Array.from({ length: UNITS }, () => {
    const stand = freeAt.indexOf(Math.min(...freeAt));
    const from = freeAt[stand];
    return { from, to: (freeAt[stand] += b10 * (Math.log(uniform()) / Math.log(0.9)) ** (1 / shape)) };
  });
  const started = spells.filter(({ from }) => from < HALFWAY);
  const goingOn = started.filter(({ to }) => to > HALFWAY);
  return {
    ended: started
      .filter(({ to }) => to <= HALFWAY)
      .map(({ from, to }) => ({ start: to - from, end: to - from, count: 1 })),
    running: goingOn.map(({ from }) => ({ start: HALFWAY - from, end: Infinity, count: 1 })),
    waiting: UNITS - started.length,
    timeLeft: Math.max(...freeAt) - HALFWAY,
    further: goingOn.filter(({ to }) => to <= HALFWAY + MORE_TIME).length,
  };
}

test("the 90% ranges of the finish and of further failures hold the truth as often as they claim", async () => {
  const tests = Array.from({ length: TESTS }, (_, number) => simulatedTest(number)).filter((each) => each.timeLeft > 0);
  const held = { finish: 0, failures: 0, failuresStrictly: 0 };
  for (const { ended, running, waiting, timeLeft, further } of tests) {
    const posterior = atOnce(posteriorOf([...ended, ...running], { dist: "weibull", prior }));
    const { lower, upper } = atOnce(furtherFailures(posterior, running, { moreTime: MORE_TIME, tail: 0.05 }));
    held.failures += Number(lower <= further && further <= upper);
    held.failuresStrictly += Number(lower < further && further < upper);
    const cell = unitsUnderWay({ ended, running }, { rigs: STANDS, loads: waiting, censorTime: Infinity });
    const rest = restOfTest({ cells: [cell], deadline: Infinity }, livesOfPosterior(posterior), "weibull");
    const job = { ...rest, q: 0.1, confidence: 0.9, shapeKnown: false, trials: 300, seed: 1 };
    const { lengthSpread } = await createTask().simulate(job);
    held.finish += Number(Math.abs(lengthSpread.cdf(timeLeft) - 0.5) <= 0.45);
  }
  const allowed = 3 * Math.sqrt((0.9 * 0.1) / tests.length);
  expect(Math.abs(held.finish / tests.length - 0.9)).toBeLessThan(allowed);
  // Whole-number bounds hold at least their confidence with their ends, and at most that without them.
  expect(held.failures / tests.length).toBeGreaterThan(0.9 - allowed);
  expect(held.failuresStrictly / tests.length).toBeLessThan(0.9 + allowed);
}, 120_000);
