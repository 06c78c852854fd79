import { DISTRIBUTION_NAMES } from "../src/core/distributions/distributions";
import { atMost, type Benchmark, onEach } from "./benchmark";
import { bestOf, inSession, type Work } from "./hosts";
import { fit } from "./jobs";
import { growth } from "./scaling";

/** The conditional bounds on B10, from FIT's rows: every time differs, and a fifth of them are runouts. */
const conditional =
  (dist: string) =>
  (rows: number): Work => ({
    name: "FIT_QUANTILE",
    calls: fit(rows).calls.map(([data]) => [data, "B10", dist, 0.95, 2, "conditional"]),
  });

const ROUNDS = 3;
const LATER_CALLS = 5;

/** A first call also compiles the reader and the fitter, as it does with any bounds. No call keeps a result for the next. */
const hundredRows = (dist: string): Benchmark => ({
  name: `posterior, ${dist}`,
  async measure(hosts) {
    const work = conditional(dist)(100);
    const first = await onEach(hosts, (host) =>
      bestOf(ROUNDS, () => inSession(host, async (session) => (await session.time(work)).ms)),
    );
    const later = await onEach(hosts, (host) =>
      inSession(host, (session) => bestOf(1 + LATER_CALLS, async () => (await session.time(work)).ms)),
    );
    return [
      { label: "100 rows, first call, ms", values: first, target: atMost(50) },
      { label: "100 rows, a later call, ms", values: later, target: atMost(50) },
    ];
  },
});

export const POSTERIOR: Benchmark[] = [
  ...DISTRIBUTION_NAMES.map(hundredRows),
  growth("posterior, weibull", 10_000, conditional("weibull")),
  ...[100, 10_000].map((rows) => growth("posterior, lognormal", rows, conditional("lognormal"))),
];
