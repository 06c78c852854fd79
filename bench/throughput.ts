import { atLeast, type Benchmark, type Figure, onEach, type Target } from "./benchmark";
import { bestOf, inSession, type Timing } from "./hosts";
import { JOBS } from "./jobs";
import { numpy, type Peer, type PeerResult, scipy, survreg, tunedC, tunedDeadline } from "./peers";

interface Baseline {
  readonly label: string;
  readonly peer: Peer;
  /** Run in every round, or only in the first where it is slow to start. */
  readonly isQuick?: boolean;
  readonly target?: Target;
}

const ROUNDS = 8;

const cellOf = ({ first }: Timing, row: string, column = 1): number =>
  first.find(([label]) => label === row)?.[column] as number;

/** Trials a second on one thread, in rounds that alternate with the baselines'. */
function throughput(job: keyof typeof JOBS, trials: number, baselines: readonly Baseline[]): Benchmark {
  return {
    name: `simulate ${job}`,
    async measure(hosts) {
      const sessions = await onEach(hosts, (host) => host.open(1));
      const ours: Timing[] = [];
      const theirs: (PeerResult | undefined)[] = [];
      for (let round = 0; round < ROUNDS; round++) {
        for (const [index, session] of sessions.entries()) {
          const timing = await session.time(JOBS[job](trials));
          if (!(ours[index]?.ms < timing.ms)) ours[index] = timing;
        }
        baselines.forEach(({ peer, isQuick }, index) => {
          const result = round === 0 || isQuick ? peer() : undefined;
          if (result && !(theirs[index]?.trialsPerSecond > result.trialsPerSecond)) theirs[index] = result;
        });
      }
      await onEach(sessions, async (session) => session.close());
      const rates = ours.map(({ ms }) => (1000 * trials) / ms);
      const variance = job === "palt" ? cellOf(ours[0], "Shape", 2) : cellOf(ours[0], "Variance");
      const ratios = baselines.map(({ label, target }, index): Figure => {
        const peer = theirs[index];
        if (!peer) return { label: `× ${label} (not installed)`, values: [], target };
        const about = `variance ${peer.variance.toPrecision(3)}`;
        const rate = Math.round(peer.trialsPerSecond).toLocaleString("en-US");
        return {
          label: `× ${label} (${rate}/s, ${about})`,
          values: rates.map((each) => each / peer.trialsPerSecond),
          target,
        };
      });
      return [{ label: `trials a second (variance ${variance.toPrecision(3)})`, values: rates }, ...ratios];
    },
  };
}

const againstR = (job: string, times: number): Baseline[] => [
  { label: "R survreg", peer: survreg(job), target: atLeast(times) },
];

const twoWorkers: Benchmark = {
  name: "two workers",
  async measure(hosts) {
    const values = await onEach(hosts, async (host) => {
      if (host.name === "Node") return undefined;
      const msOn = (workers: number): Promise<number> =>
        inSession(host, (session) => bestOf(2, async () => (await session.time(JOBS.weibull(5e6))).ms), workers);
      let [one, two] = [Infinity, Infinity];
      // In turn, so that a slow spell of the computer falls on both.
      for (let round = 0; round < 3; round++) {
        one = Math.min(one, await msOn(1));
        two = Math.min(two, await msOn(2));
      }
      return one / two;
    });
    return [{ label: "× one worker, 5 million trials", values, target: atLeast(1.7) }];
  },
};

export const THROUGHPUT: Benchmark[] = [
  throughput("weibull", 500_000, [
    { label: "tuned C", peer: tunedC, isQuick: true, target: atLeast(3) },
    { label: "NumPy", peer: numpy, isQuick: true },
    { label: "R survreg", peer: survreg("weibull") },
    { label: "SciPy", peer: scipy },
  ]),
  twoWorkers,
  throughput("standbys", 100_000, []),
  throughput("deadline", 500_000, [{ label: "tuned C", peer: tunedDeadline, isQuick: true, target: atLeast(4) }]),
  throughput("traditional", 100_000, []),
  throughput("lognormal", 40_000, againstR("lognormal", 400)),
  throughput("loglogistic", 40_000, againstR("loglogistic", 150)),
  throughput("alt", 25_000, againstR("alt", 150)),
  throughput("palt", 25_000, againstR("palt", 150)),
];
