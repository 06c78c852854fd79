import fc from "fast-check";
import { Result, TRIALS_IN_BATCH, Verdict } from "../../../src/core/simulation/kernel/layout";
import { builtKernel, loadKernel } from "../../../src/core/simulation/kernel/load";
import { kernelRunner } from "../../../src/core/simulation/kernel/runner";
import { generalRunner, Outcomes } from "../../../src/core/simulation/outcomes";
import { biasesOf, biasJobs, EXTREME_LIVES, USUAL_LIVES } from "../../support/kernel-bias";
import { randomLabs } from "../lab/by-the-minute";
import { accelerated, jobOf, suddenDeath, toDeadline, traditional } from "./jobs";

const kernel = builtKernel();

/** The figures of each trial, by the kernel or without it. */
function figures(job, first, trials, inKernel) {
  const all = { finished: [], lengths: [], units: [], failures: [], errors: [], standardErrors: [], slopes: [] };
  const listen = ({ slopes, slopeVariances }) => all.slopes.push(...slopes, ...slopeVariances.map(Math.sqrt));
  const run = inKernel ? kernelRunner(job, kernel, listen) : generalRunner(job, listen);
  const outcomes = new Outcomes();
  for (let done = 0; done < trials; done += TRIALS_IN_BATCH) {
    outcomes.trials = Math.min(TRIALS_IN_BATCH, trials - done);
    run(first + done, outcomes);
    all.finished.push(outcomes.finished);
    for (const name of ["lengths", "units", "failures"]) all[name].push(...outcomes[name].slice(0, outcomes.trials));
    for (const name of ["errors", "standardErrors"]) all[name].push(...outcomes[name].slice(0, outcomes.estimates));
  }
  return all;
}

const largestGap = (ours, exact, unit) =>
  ours.length === exact.length ? Math.max(0, ...ours.map((value, at) => Math.abs(value - exact[at]) / unit(at))) : NaN;

function expectSameTrials(job, first, trials) {
  const [ours, exact] = [true, false].map((inKernel) => figures(job, first, trials, inKernel));
  expect([ours.finished, ours.units, ours.failures]).toEqual([exact.finished, exact.units, exact.failures]);
  expect(largestGap(ours.lengths, exact.lengths, (at) => exact.lengths[at])).toBeLessThan(1e-5);
  for (const name of ["errors", "standardErrors"]) {
    expect(largestGap(ours[name], exact[name], (at) => exact.standardErrors[at])).toBeLessThan(1e-3);
  }
  expect(largestGap(ours.slopes, exact.slopes, (at) => 1 + Math.abs(exact.slopes[at]))).toBeLessThan(1e-3);
}

const whole = (min, max) => fc.integer({ min, max });
const censorTimes = fc.constantFrom(Infinity, 4, 10, 25);
const plans = fc.oneof(
  fc
    .tuple(whole(1, 20), whole(1, 4), whole(1, 6), censorTimes, fc.constantFrom(Infinity, 20))
    .map(([groups, stop, rigs, censorTime, deadline]) => ({
      ...suddenDeath(groups, 4, stop, 0, rigs),
      censorTime,
      deadline,
    })),
  fc
    .tuple(whole(1, 12), whole(2, 6), whole(0, 3), fc.constantFrom(0, 0.3, 0.8, 1), whole(1, 4))
    .map(([groups, failures, survivors, standby, rigs]) =>
      suddenDeath(groups, failures + survivors, failures, standby, rigs),
    ),
  fc.tuple(whole(1, 9), fc.constantFrom(1, 20, 91), whole(1, 60), censorTimes).map((args) => toDeadline(...args)),
  fc
    .tuple(whole(1, 9), whole(0, 30), censorTimes)
    .map(([stands, more, time]) => traditional(stands + more, time, stands)),
  fc
    .tuple(whole(1, 30), censorTimes)
    .map(([units, time]) => accelerated([0.5], [[1], units, time], [[2], 0], [[3], 4, time])),
  fc
    .tuple(whole(1, 30), censorTimes)
    .map(([units, time]) =>
      accelerated([0.5, 0.2], [[0, 1], units, time], [[1, 0], 5, time], [[1, 1], 3], [[2, 1], 6, 4]),
    ),
);
const LIVES = [
  ...[0.7, 2.35, 6].map((shape) => ({ dist: "weibull", shape })),
  { dist: "exponential", shape: 1 },
  { dist: "lognormal", shape: 0.6 },
  { dist: "loglogistic", shape: 0.4 },
  { dist: "frechet", shape: 2 },
].map((life) => ({ ...life, scale: 5 }));

test("the kernel runs the trials of the TypeScript, to single precision", () => {
  const settings = fc.record({
    life: fc.constantFrom(...LIVES),
    fitAs: fc.option(fc.constantFrom(...["exponential", "weibull", "lognormal"].map((dist) => ({ dist }))), {
      nil: undefined,
      freq: 2,
    }),
    shapeKnown: fc.boolean(),
    q: fc.constantFrom(0.001, 0.1, 0.9),
    seed: whole(0, 2 ** 32 - 1),
  });
  const firsts = fc.constantFrom(0, 999, 2 ** 32 - 7);
  fc.assert(
    fc.property(plans, settings, firsts, fc.option(randomLabs, { freq: 2 }), (plan, each, first, lab) => {
      const inLab = lab && plan.kind === "single-stress";
      const job = jobOf(inLab ? { ...plan, lab: { ...lab, rate: 0.1 }, deadline: plan.deadline * 300 } : plan, each);
      fc.pre(kernelRunner(job, kernel) !== undefined);
      expectSameTrials(job, first, 41);
    }),
    { seed: 1, numRuns: 500, maxSkipsPerRun: 1 },
  );
});

test.each([...USUAL_LIVES, ...EXTREME_LIVES])(
  "its bias is under a hundredth of the standard error of a million trials, and few are hard: $dist $shape",
  (life) => {
    for (const job of biasJobs(life, 50, 60 * TRIALS_IN_BATCH)) {
      const biases = biasesOf(job, kernel);
      expect(biases.length).toBeGreaterThan(2);
      expect(biases.filter(({ size }) => !(size < 0.01))).toEqual([]);
      figures(job, 0, TRIALS_IN_BATCH, true);
      const hard = kernel.results[Result.verdict].filter((verdict) => verdict === Verdict.hard);
      expect(hard.length).toBeLessThan(0.05 * TRIALS_IN_BATCH);
    }
  },
);

test("a long sum of squares does not come out low", () => {
  const job = jobOf(traditional(8000), { life: { dist: "lognormal", shape: 0.5, scale: 10 }, trials: 400 });
  expect(biasesOf(job, kernel).find(({ figure }) => figure === "standardErrors").size).toBeLessThan(0.01);
});

test("a hard trial is the TypeScript's to the last bit", () => {
  const job = jobOf(traditional(2));
  const [exact, ours] = [false, true].map((inKernel) => figures(job, 0, 256, inKernel));
  const hard = (_, trial) => kernel.results[Result.verdict][trial] === Verdict.hard;
  expect(ours.errors.filter(hard).length).toBeGreaterThan(0);
  expect(ours.errors.filter(hard)).toEqual(exact.errors.filter(hard));
});

test("a trial does not depend on those in the other lanes", () => {
  for (const life of LIVES) {
    const job = jobOf(toDeadline(3, 20, 40), { life });
    expect(figures(job, 0, 41, true).errors.slice(1)).toEqual(figures(job, 1, 40, true).errors);
  }
});

test.each([
  ["fill it", suddenDeath(4096, 3, 2)],
  ["have more standbys than it holds", suddenDeath(3900, 3, 2, 0.2)],
])("it runs or hands back trials that %s", (_, plan) => expectSameTrials(jobOf(plan), 0, 3));

test("it leaves large tests and extreme lives to the TypeScript", () => {
  const others = [
    jobOf(suddenDeath(4097, 3, 2)),
    jobOf(toDeadline(2, 1e5, 1e6)),
    ...[
      [1, 1e-300],
      [1e4, 1],
      [0.1, 1],
    ].map(([shape, scale]) => jobOf(suddenDeath(4, 5, 2), { life: { dist: "weibull", shape, scale } })),
  ];
  expect(others.map((job) => kernelRunner(job, kernel))).toEqual(others.map(() => undefined));
});

test("bytes that an engine cannot compile give no kernel, and no error", () => {
  expect(loadKernel([0, 1, 2])).toBeUndefined();
});
