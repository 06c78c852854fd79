import type { Inputs } from "../src/studies/framework/study";

/** Changes to a study's example. Each is made to the example itself, and not on top of the last. */
export interface StudyCase {
  readonly id: string;
  /** Another aim or limit, which leaves some of the work as it was. */
  readonly aim: Inputs;
  /** Another life, which leaves none. */
  readonly life: Inputs;
  readonly tenTimes: Inputs;
}

/** Evenly spaced quantiles of the example's Weibull life, on a test that is stopped at 1,500 hours. */
const seals = (specimens: number): Inputs["data"] => [
  ["Time (h)", "Status"],
  ...Array.from({ length: specimens }, (_, index) => {
    const life = 1400 * (-Math.log((index + 0.5) / specimens)) ** (1 / 2.2);
    return life < 1500 ? [life, "Failed"] : [1500, "Runout"];
  }),
];

/** The example's six groups, ten times over, with times that differ a little. */
const bearings = (): Inputs["data"] => [
  ["Time (hours)", "Status", "Count"],
  ...Array.from({ length: 10 }, (_, copy) =>
    (
      [
        [212, "F", 1],
        [388, "F", 1],
        [388, "S", 2],
        [141, "F", 1],
        [530, "F", 1],
        [530, "S", 2],
        [305, "F", 1],
        [611, "F", 1],
        [611, "S", 2],
        [310, "Running", 4],
        [229, "Running", 4],
      ] as const
    ).map(([time, status, count]) => [time - 3 * copy, status, count]),
  ).flat(),
];

/** The width of an interval falls as the root of the size, so this aim needs ten times the specimens. */
const sharper = (precision: number): number => Number((precision ** (1 / Math.sqrt(10))).toFixed(3));

export const STUDY_CASES: readonly StudyCase[] = [
  {
    id: "find-my-plan",
    aim: { precision: 1.8 },
    life: { scale: 19 },
    tenTimes: { stands: 50, maxUnits: 250, precision: sharper(1.75) },
  },
  { id: "sample-size", aim: { precision: 1.6 }, life: { fraction2: 0.22 }, tenTimes: { precision: sharper(1.5) } },
  { id: "sudden-death", aim: { units: 60 }, life: { shape: 2.2 }, tenTimes: { units: 500 } },
  {
    id: "track-my-test",
    aim: { required: 165 },
    life: { scale: 800 },
    tenTimes: { data: bearings(), specimens: 480, rigs: 30, required: 230 },
  },
  { id: "fit-life-data", aim: { q: "B5" }, life: { dist: "lognormal" }, tenTimes: { data: seals(240) } },
  {
    id: "demonstration",
    aim: { confidence: 0.95 },
    life: { shape: 2 },
    tenTimes: { reliability: 0.995, goodReliability: 0.998, stands: 80 },
  },
  {
    id: "accelerated",
    aim: { precision: 2.4 },
    life: { scale: 55_000 },
    tenTimes: { units: 1200, precision: sharper(2.5), plan: [85, 105, 125].map((level) => [400, null, level]) },
  },
  { id: "partly-accelerated", aim: { share: 0.4 }, life: { scale: 3.5 }, tenTimes: { units: 5000 } },
  {
    id: "small-sample",
    aim: { precision: 2.1 },
    life: { scale: 19_000 },
    tenTimes: { units: 120, precision: sharper(2) },
  },
];
