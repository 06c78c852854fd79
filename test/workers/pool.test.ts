import { Cancelled, LifePlanError } from "../../src/core/errors";
import { trialsPerBlock } from "../../src/core/simulation/blocks";
import type { SimulationJob } from "../../src/core/simulation/job";
import { groupsPlan, unitsPlan } from "../../src/core/simulation/plans";
import { fakePool } from "./fake-workers";

// So few units fail that a block is quick.
const base: SimulationJob = {
  plan: unitsPlan({ units: 2000, stands: 2000, censorTime: 50 }),
  life: { dist: "weibull", shape: 2, scale: 1000 },
  q: 0.01,
  confidence: 0.9,
  shapeKnown: false,
  goals: { required: 40, minFailures: 3 },
  parameters: true,
  trials: 1,
  seed: 1,
};
const ofBlocks = (blocks, seed = 1) => ({ ...base, seed, trials: Math.round(blocks * trialsPerBlock(base)) });
const job = ofBlocks(4.5);

const figures = (summary) => JSON.stringify([summary, summary.estimates.precisionSpread.quantile(0.3)]);

let alone;
beforeAll(async () => {
  alone = figures(await fakePool(0).simulate(job));
});
beforeEach(() => jest.useFakeTimers({ doNotFake: ["nextTick", "setImmediate"] }));
afterEach(() => jest.useRealTimers());

describe("the result is that of the calling thread", () => {
  test.each([1, 2, 5])("on %i workers", async (size) => {
    const pool = fakePool(size);
    const summary = pool.simulate(job);
    pool.announceAll();
    expect(pool.drain()).toBe(5);
    expect(pool.workers).toHaveLength(size);
    expect(figures(await summary)).toBe(alone);
  });

  test("when no worker can be made", async () => {
    const start = () => {
      throw new Error("blocked by policy");
    };
    expect(figures(await fakePool(2, { start }).simulate(job))).toBe(alone);
  });

  test("when a worker crashes, and its replacement takes over", async () => {
    const pool = fakePool(1);
    const summary = pool.simulate(job);
    pool.announceAll();
    pool.workers[0].reply();
    pool.workers[0].crash();
    pool.workers[1].announce();
    expect(pool.drain()).toBe(4);
    expect(figures(await summary)).toBe(alone);
  });

  test.each([
    ["crashes", (worker) => (worker.announce(), worker.crash())],
    ["is of another version", (worker) => worker.announce("0.0.1")],
    ["lacks the kernel that the page has", (worker) => worker.announce(undefined, false)],
    ["goes silent", (worker) => (worker.announce(), jest.advanceTimersByTime(15_000))],
  ])("when every worker %s", async (_, misbehave) => {
    const pool = fakePool(1);
    const summary = pool.simulate(job);
    for (const worker of pool.workers) misbehave(worker);
    expect(figures(await summary)).toBe(alone);
    expect(pool.workers.map((worker) => worker.terminated)).toEqual([true, true, true]);
  });

  test("after a second, when the workers do not start", async () => {
    const summary = fakePool(2).simulate(job);
    jest.advanceTimersByTime(1000);
    expect(figures(await summary)).toBe(alone);
  });
});

test("progress rises to the trials asked for", async () => {
  const seen = [];
  await fakePool(0).simulate(job, { onProgress: (done, asked) => seen.push(done / asked) });
  expect(seen.map((share) => Math.round(share * 9))).toEqual([2, 4, 6, 8, 9]);
});

test("callers share a job, which stops when the last of them cancels", async () => {
  const pool = fakePool(1);
  const controllers = [new AbortController(), new AbortController()];
  const [first, second] = controllers.map(({ signal }) => pool.simulate(ofBlocks(1000), { signal }));
  pool.announceAll();
  controllers[0].abort();
  await expect(first).rejects.toBeInstanceOf(Cancelled);
  pool.workers[0].reply();
  expect(pool.workers[0].requests).toHaveLength(2);
  controllers[1].abort();
  await expect(second).rejects.toBeInstanceOf(Cancelled);
  expect(pool.drain()).toBe(2);
});

test("a cancelled job can be asked for again", async () => {
  const pool = fakePool(1);
  const controller = new AbortController();
  const cancelled = pool.simulate(job, { signal: controller.signal });
  pool.announceAll();
  controller.abort();
  const again = pool.simulate(job);
  pool.drain();
  await expect(cancelled).rejects.toBeInstanceOf(Cancelled);
  expect(figures(await again)).toBe(alone);
});

test("a short job does not wait for a long one", async () => {
  const pool = fakePool(1);
  void pool.simulate(ofBlocks(1000));
  pool.announceAll();
  const short = pool.simulate(ofBlocks(0.1));
  for (let replies = 0; replies < 4; replies++) pool.workers[0].reply();
  expect((await short).trials).toBe(ofBlocks(0.1).trials);
});

test("the cache keeps the results used most recently, within its bound", async () => {
  const pool = fakePool(0, { mostBinsKept: 700 });
  const run = (seed) => pool.simulate({ ...base, seed });
  const [first, second] = [await run(1), await run(2)];
  expect(await run(1)).toBe(first);
  await run(3);
  expect(await run(1)).toBe(first);
  expect(await run(2)).not.toBe(second);
});

test("idle workers are released, and new ones start when needed", async () => {
  const pool = fakePool(1);
  void pool.simulate(base);
  pool.announceAll();
  pool.drain();
  jest.advanceTimersByTime(29_000);
  expect(pool.workers[0].terminated).toBe(false);
  jest.advanceTimersByTime(1000);
  expect(pool.workers[0].terminated).toBe(true);
  expect(jest.getTimerCount()).toBe(0);
  void pool.simulate(job);
  expect(pool.workers).toHaveLength(2);
});

test("a refusal made in a worker reaches the caller", async () => {
  const pool = fakePool(1);
  // A group that runs to its last failure has no mean length here, so some trial needs endless standbys.
  const summary = pool.simulate({
    ...base,
    plan: groupsPlan({ groups: 5, stands: 2, failures: 2 }, 0.5),
    life: { dist: "loglogistic", shape: 4, scale: 1 },
    trials: 1000,
  });
  pool.announceAll();
  pool.drain();
  const error = await summary.catch((refusal) => refusal);
  expect(error).toBeInstanceOf(LifePlanError);
  expect(error.argument).toBe("standby");
});
