import { atMost, type Benchmark, onEach, timeRatios } from "./benchmark";
import { inSession, nodeHost, type Work } from "./hosts";
import { fit, JOBS, suddenDeath } from "./jobs";

/** The time at ten times a size, over the time at that size. */
export function growth(name: string, size: number, work: (size: number) => Work): Benchmark {
  return {
    name: `growth in ${name}`,
    async measure(hosts) {
      const values = await timeRatios(
        hosts,
        () => work(10 * size),
        () => work(size),
      );
      const sizes = [size, 10 * size].map((each) => each.toLocaleString("en-US")).join(" to ");
      return [{ label: `× time, from ${sizes}`, values, target: atMost(12) }];
    },
  };
}

const memory: Benchmark = {
  name: "memory",
  async measure() {
    const peakAt = (trials: number): Promise<number> =>
      inSession(nodeHost, async (session) => (await session.time(JOBS.weibull(trials))).peakMegabytes);
    const [smaller, larger] = await onEach([2e6, 2e7], peakAt);
    return [
      { label: "peak MB, 2 million trials", values: [smaller] },
      { label: "peak MB, 20 million trials", values: [larger] },
      { label: "× memory", values: [larger / smaller], target: atMost(1.25) },
    ];
  },
};

export const SCALING: Benchmark[] = [
  growth("trials", 100_000, JOBS.weibull),
  growth("units", 50, (units) => suddenDeath({ groups: units / 5 })(20_000)),
  // Both sizes are too large for the kernel, so that like is compared with like.
  growth("units, large tests", 20_000, (units) => suddenDeath({ groups: units / 5 })(100)),
  growth("rows of FIT", 10_000, fit),
  memory,
];
