import { readFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { loadKernel } from "../../../src/core/simulation/kernel/load";
import { kernelRunner } from "../../../src/core/simulation/kernel/runner";
import { generalRunner, Outcomes } from "../../../src/core/simulation/outcomes";
import { randomLabs } from "../lab/by-the-minute";
import { jobOf, suddenDeath, toDeadline, traditional } from "./jobs";

// `npm run build` leaves it there.
const kernel = loadKernel(readFileSync(path.resolve(__dirname, "../../../build/kernel.wasm")));

function batch(run, first, trials) {
  const outcomes = Object.assign(new Outcomes(), { trials });
  run(first, outcomes);
  const { lengths, units, failures, errors, standardErrors, estimates, finished } = outcomes;
  return [
    finished,
    ...[lengths, units, failures].map((column) => column.slice(0, trials).join()),
    ...[errors, standardErrors].map((column) => column.slice(0, estimates).join()),
  ];
}

const whole = (min, max) => fc.integer({ min, max });
const censorTimes = fc.constantFrom(Infinity, 0.1, 4, 10, 25);
const plans = fc.oneof(
  fc
    .tuple(whole(1, 20), whole(1, 4), whole(2, 6))
    .map(([groups, failures, rigs]) => suddenDeath(groups, 4, failures, 0, rigs)),
  fc
    .tuple(whole(1, 12), whole(1, 6), whole(0, 3), fc.constantFrom(0, 0, 0.3, 0.8, 1))
    .filter(([, failures, survivors]) => failures + survivors > 1)
    .map(([groups, failures, survivors, standby]) => suddenDeath(groups, failures + survivors, failures, standby)),
  fc.tuple(whole(1, 9), fc.constantFrom(1, 20, 91), whole(1, 60), censorTimes).map((args) => toDeadline(...args)),
  fc
    .tuple(whole(1, 9), whole(1, 30), censorTimes)
    .map(([stands, more, time]) => traditional(stands + more, time, stands)),
);

test("the kernel gives the bits of the TypeScript, trial by trial", () => {
  const settings = fc.record({
    life: fc.record({
      dist: fc.constant("weibull"),
      shape: fc.constantFrom(0.7, 1, 2.35, 40, 1e5),
      scale: fc.constantFrom(3, 10),
    }),
    fitAs: fc.constantFrom(undefined, undefined, { dist: "exponential" }, { dist: "weibull", shape: 30 }),
    shapeKnown: fc.boolean(),
    q: fc.constantFrom(0.001, 0.1, 0.9),
    seed: whole(0, 2 ** 32 - 1),
  });
  fc.assert(
    fc.property(
      plans,
      settings,
      fc.constantFrom(0, 999, 2 ** 32 - 7),
      fc.option(randomLabs, { freq: 2 }),
      (plan, each, first, lab) => {
        const job = jobOf(
          { ...plan, lab: lab ? { ...lab, rate: 0.1 } : undefined, deadline: plan.deadline * (lab ? 300 : 1) },
          each,
        );
        expect(batch(kernelRunner(job, kernel), first, 41)).toEqual(batch(generalRunner(job), first, 41));
      },
    ),
    { seed: 1, numRuns: 400 },
  );
});

test.each([
  ["fill it", suddenDeath(1024, 3, 2)],
  ["have more groups than it holds", suddenDeath(1025, 3, 2)],
  ["have more standbys than it holds", suddenDeath(900, 3, 2, 0.2)],
  ["have more units than it holds", toDeadline(2, 1e4, 1e6)],
])("and for trials that %s", (_, plan) => {
  const job = jobOf(plan);
  expect(batch(kernelRunner(job, kernel), 0, 3)).toEqual(batch(generalRunner(job), 0, 3));
});

test("it leaves other lives, standbys on several rigs and extreme times to the TypeScript", () => {
  const others = [
    jobOf(suddenDeath(4, 5, 2), { life: { dist: "lognormal", shape: 1, scale: 1 } }),
    jobOf(suddenDeath(4, 5, 2), { fitAs: { dist: "frechet" } }),
    jobOf(suddenDeath(4, 5, 2, 1, 2)),
    jobOf(suddenDeath(4, 5, 2), { life: { dist: "weibull", shape: 1, scale: 1e-300 } }),
  ];
  expect(others.map((job) => kernelRunner(job, kernel))).toEqual(others.map(() => undefined));
});

test("bytes that an engine cannot compile give no kernel, and no error", () => {
  expect(loadKernel([0, 1, 2])).toBeUndefined();
});
