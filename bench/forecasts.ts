import { exampleInputs } from "../src/studies/framework/inputs";
import { runStudy } from "../src/studies/framework/run";
import type { Inputs } from "../src/studies/framework/study";
import { trackMyTestStudy } from "../src/studies/track-my-test";
import { createTask } from "../src/workers/task";
import { atMost, type Benchmark, onEach } from "./benchmark";
import { bestOf, inSession } from "./hosts";

const ROUNDS = 3;
const LIMIT_MS = 2000;

const HEADER = ["Time", "Status", "Count"];
const failed = (...times: number[]): (string | number)[][] => times.map((time) => [time, "F", 1]);
const QUEUE = [HEADER, ...failed(95, 160, 228, 305, 371, 455, 610), [40, "Running", 1], [210, "Running", 3]];
const FLEET = [
  HEADER,
  ...failed(310, 545, 720, 840, 930, 985),
  ...[400, 700, 1000].map((age) => [age, "Running", 7000]),
];

/** The first call after loading, so it pays for compiling and for starting workers. */
const firstCall = (name: string, label: string, args: unknown[]): Benchmark => ({
  name: `forecast, ${name}`,
  async measure(hosts) {
    const values = await onEach(hosts, (host) =>
      bestOf(ROUNDS, () => inSession(host, async (session) => (await session.time({ name, calls: [args] })).ms, 2)),
    );
    return [{ label: `${label}, ms`, values, target: atMost(LIMIT_MS) }];
  },
});

/** A study is not in functions.js, so it runs from source in this process. The time includes the search for options. */
const wholeStudy = (label: string, changes: Inputs): Benchmark => ({
  name: "forecast, Track my test",
  async measure() {
    const ms = await bestOf(ROUNDS, async () => {
      const start = performance.now();
      await runStudy(trackMyTestStudy, { ...exampleInputs(trackMyTestStudy), ...changes }, createTask());
      return performance.now() - start;
    });
    return [{ label: `${label}, ms`, values: [ms], target: atMost(LIMIT_MS) }];
  },
});

const ACCELERATED = {
  ...{
    test: "accelerated",
    startDate: null,
    deadline: null,
    shape: 1.8,
    scale: 60_000,
    required: 12_000,
    censorTime: 2000,
  },
  factors: [["arrhenius", 0.7, 55]],
  data: [
    ["Temperature (°C)", ...HEADER],
    ...failed(310, 480, 620, 700, 810, 950).map((row) => [125, ...row]),
    ...[
      [93, 66],
      [108, 24],
      [125, 24],
    ].map(([level, units]) => [level, 1000, "Running", units]),
  ],
};

export const FORECASTS: Benchmark[] = [
  firstCall("FORECAST_FAILURES", "21,000 running, at three ages", [FLEET, 1000]),
  firstCall("SIM_REST", "21 units, 10,000 trials", ["B10", QUEUE, 5, 10, "none", 900]),
  wholeStudy("48 bearings on three rigs", {}),
  wholeStudy("the same, lognormal", { dist: "lognormal", shape: 0.7, scale: 600, required: 190 }),
  wholeStudy("120 units in three cells", ACCELERATED),
];
