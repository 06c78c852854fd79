import { atMost, type Benchmark, onEach } from "./benchmark";
import { bestOf, inSession, type Work } from "./hosts";
import { FACTORS, fit, WEEKDAY_LAB, simulatedGrid, steps } from "./jobs";

const ROUNDS = 5;
const WORKERS = 2;

/** Each is the first call after loading, so it pays for compiling, for starting workers and for filling any table. */
function firstCall(name: string, label: string, limitMs: number, work: () => Work): Benchmark {
  return {
    name,
    async measure(hosts) {
      const values = await onEach(hosts, (host) =>
        bestOf(ROUNDS, () => inSession(host, async (session) => (await session.time(work())).ms, WORKERS)),
      );
      return [{ label: `${label}, ms`, values, target: atMost(limitMs) }];
    },
  };
}

/** No two cells have the same arguments, nor, where the function needs them, the same fraction failing. */
function grid(name: string, rows: number[], columns: number[], args: (row, column) => unknown[]): Benchmark[] {
  return [
    firstCall(`grid ${name} formula`, "100 × 100 cells", 150, () => ({
      name,
      calls: [
        args(
          rows.map((row) => [row]),
          [columns],
        ),
      ],
    })),
    firstCall(`grid ${name} calls`, "10,000 calls", 150, () => ({
      name,
      calls: rows.flatMap((row) => columns.map((column) => args(row, column))),
    })),
  ];
}

/** What a live sheet waits for when an input changes: a later call, with arguments not seen before. */
const altRecalculation: Benchmark = {
  name: "ALT_PLAN recalculated",
  async measure(hosts) {
    const calls = steps(1500, 50, 20).map((censorTime) => [0.1, 100, censorTime, 2, 20000, FACTORS]);
    const values = await onEach(hosts, (host) =>
      inSession(host, async (session) => (await session.time({ name: "ALT_PLAN", calls })).ms / calls.length),
    );
    return [{ label: "mean of the first 20 calls, ms", values, target: atMost(20) }];
  },
};

const loading: Benchmark = {
  name: "loading",
  async measure(hosts) {
    const values = await onEach(hosts, (host) => bestOf(ROUNDS, () => inSession(host, async ({ loadMs }) => loadMs)));
    return [{ label: "functions.js read and run, ms", values, target: atMost(150) }];
  },
};

const SHAPES = steps(1, 0.03, 100);

export const LATENCY: Benchmark[] = [
  ...grid("SAMPLESIZE", steps(200, 20, 100), SHAPES, (censorTime, shape) => [0.1, 1.5, censorTime, shape, 1000]),
  ...grid("MSDT_AVAR", steps(101, 1, 100), steps(1, 1, 100), (k, r) => [10, k, r, 0.05, 2.35]),
  ...grid("CF_QUANTILE", steps(5, 1, 100), SHAPES, (k, shape) => [0.95, 10, k, 3, shape, 19.59]),
  firstCall("grid SIM_MSDT", "10 × 10 cells of 10,000 trials", 1000, simulatedGrid),
  firstCall("FIT", "100,000 rows", 1000, () => fit(100_000)),
  firstCall("ALT_PLAN", "one stress", 20, () => ({ name: "ALT_PLAN", calls: [[0.1, 100, 1500, 2, 20000, FACTORS]] })),
  firstCall("ALT_PLAN", "two stresses, one slope known", 20, () => {
    const factors = [...FACTORS, ["humidity", 3, 60, 85]];
    const known = [[false], [true]];
    return { name: "ALT_PLAN", calls: [[0.1, 100, 1500, 2, 57000, factors, null, null, null, null, known]] };
  }),
  altRecalculation,
  firstCall("BESTPLAN", "the laminate example", 2000, () => ({
    name: "BESTPLAN",
    calls: [["B5", 5, 91, 25, 2.35, 19.59]],
  })),
  firstCall("BESTPLAN in a lab", "the bearing example", 2000, () => ({
    name: "BESTPLAN",
    calls: [[0.1, 12, 336, 72, 1.5, 100, null, null, null, WEEKDAY_LAB, 4, 2]],
  })),
  loading,
];
