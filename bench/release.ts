import { atLeast, type Benchmark, onEach } from "./benchmark";
import { type Host, inSession, type Work } from "./hosts";
import { JOBS, simulatedGrid, suddenDeath } from "./jobs";

// The same calls to this build and to a release, whose dist/ is named by RELEASE_DIST.

/** The release's time over this build's. */
type Comparison = (host: Host, release: string) => Promise<number>;

/** In turn, so that a slow spell of the computer falls on both. */
async function ratioOfBest(rounds: number, ...timers: (() => Promise<number>)[]): Promise<number> {
  const best = [Infinity, Infinity];
  for (let round = 0; round < rounds; round++) {
    for (const [index, time] of timers.entries()) best[index] = Math.min(best[index], await time());
  }
  return best[0] / best[1];
}

/** On one thread, once the code has been compiled. */
const steadily =
  (work: () => Work): Comparison =>
  async (host, release) => {
    const sessions = await onEach([release, undefined], (dist) => host.open(1, dist));
    try {
      return await ratioOfBest(6, ...sessions.map((session) => async () => (await session.time(work())).ms));
    } finally {
      await onEach(sessions, async (session) => session.close());
    }
  };

/** As the first call after loading, which pays for compiling and for starting two workers. */
const atFirst =
  (work: () => Work): Comparison =>
  (host, release) => {
    const timer = (dist?: string) => () => inSession(host, async ({ time }) => (await time(work())).ms, 2, dist);
    return ratioOfBest(5, timer(release), timer());
  };

let searches = 0;
const bestPlan = (): Work => ({ name: "BESTPLAN", calls: [[0.05, 5, 91, 25, 2.35, 19.59 + ++searches / 1e4]] });

/** Each with the least speed, as a multiple of the release's, that it should have. */
const COMPARISONS: Record<string, [compare: Comparison, target?: number]> = {
  lognormal: [steadily(() => JOBS.lognormal(100_000)), 3],
  SIM_ALT: [steadily(() => JOBS.alt(50_000)), 3],
  SIM_PALT: [steadily(() => JOBS.palt(50_000)), 3],
  grid: [steadily(simulatedGrid), 2],
  "grid, first call": [atFirst(simulatedGrid)],
  weibull: [steadily(() => JOBS.weibull(200_000)), 1],
  "lognormal on rigs": [steadily(() => suddenDeath({ shape: 0.5, dist: "lognormal", rigs: 3 })(40_000)), 1],
  "standbys on rigs": [steadily(() => suddenDeath({ standby: 1, rigs: 2 })(40_000)), 1],
  "lognormal on stands": [steadily(() => JOBS.queue(40_000)), 1],
  "past the kernel": [steadily(() => suddenDeath({ groups: 4000 })(100))],
  BESTPLAN: [steadily(bestPlan), 1],
};

export const AGAINST_RELEASE = Object.entries(COMPARISONS).map(([name, [compare, least]]): Benchmark => ({
  name: `release: ${name}`,
  async measure(hosts) {
    const release = process.env.RELEASE_DIST;
    const target = least === undefined ? undefined : atLeast(least);
    if (!release) return [{ label: "(RELEASE_DIST is not set)", values: [], target }];
    return [{ label: "× the release's speed", values: await onEach(hosts, (host) => compare(host, release)), target }];
  },
}));
