import { atLeast, type Benchmark, type Figure } from "./benchmark";
import { nodeHost, nodeHostOf, type Work } from "./hosts";
import { JOBS, suddenDeath } from "./jobs";

const ROUNDS = 6;

let searches = 0;
const bestPlan = (): Work => ({ name: "BESTPLAN", calls: [[0.05, 5, 91, 25, 2.35, 19.59 + ++searches / 1e4]] });

/** Each with the least speed, as a multiple of the release's, that it should have. */
const WORK: Record<string, [work: () => Work, target: number]> = {
  "lognormal sudden death": [() => JOBS.lognormal(40_000), 3],
  SIM_ALT: [() => JOBS.alt(25_000), 3],
  SIM_PALT: [() => JOBS.palt(25_000), 3],
  "Weibull sudden death": [() => JOBS.weibull(100_000), 1],
  "lognormal on 3 rigs": [() => suddenDeath({ shape: 0.5, dist: "lognormal", rigs: 3 })(40_000), 1],
  "standbys on 2 rigs": [() => suddenDeath({ standby: 1, rigs: 2 })(20_000), 1],
  "lognormal on 5 stands": [() => JOBS.queue(20_000), 1],
  BESTPLAN: [bestPlan, 1],
};

/** In Node alone. `RELEASE_DIST` names the dist/ of the release. */
export const AGAINST_RELEASE: Benchmark = {
  name: "against a release",
  async measure() {
    const dist = process.env.RELEASE_DIST;
    if (!dist) return [{ label: "(RELEASE_DIST is not set)", values: [] }];
    const figures: Figure[] = [];
    for (const [name, [work, target]] of Object.entries(WORK)) {
      const sessions = [await nodeHostOf(dist).open(), await nodeHost.open()];
      const best = [Infinity, Infinity];
      for (let round = 0; round < ROUNDS; round++) {
        for (const [index, session] of sessions.entries())
          best[index] = Math.min(best[index], (await session.time(work())).ms);
      }
      for (const session of sessions) session.close();
      figures.push({ label: `× speed, ${name}`, values: [best[0] / best[1]], target: atLeast(target) });
    }
    return figures;
  },
};
