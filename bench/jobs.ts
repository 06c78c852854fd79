import type { Work } from "./hosts";

let seeds = 0;
/** Each call has a seed of its own, so that no result comes from the cache. */
const simulation =
  (name: string, ...before: unknown[]) =>
  (trials: number): Work => ({ name, calls: [[...before, trials, ++seeds]] });

const DEFAULTS = [0.95, false, null];

export const suddenDeath = ({
  groups = 10,
  shape = 2.35 as unknown,
  dist = "weibull",
  standby = 0,
  rigs = 1,
  result = "all",
}): ((trials: number) => Work) =>
  simulation("SIM_MSDT", groups, 5, 3, 0.05, shape, 19.59, result, standby, rigs, dist, ...DEFAULTS);

export const FACTORS = [["arrhenius", 0.7, 50, 120]];
const PLAN = [
  [80, 60],
  [100, 20],
  [120, 20],
];

/** peers/survreg.R has the same jobs under the same names. */
export const JOBS = {
  weibull: suddenDeath({}),
  standbys: suddenDeath({ standby: 1 }),
  deadline: simulation("SIM_DEADLINE", 0.05, 5, 91, 25, "none", 2.35, 19.59, "all", "weibull", ...DEFAULTS),
  traditional: simulation("SIM_TEST", 0.05, 50, 20, 2.35, 19.59, "all", null, "weibull", ...DEFAULTS),
  queue: simulation("SIM_TEST", 0.05, 50, 20, 0.5, 19.59, "all", 5, "lognormal", ...DEFAULTS),
  lognormal: suddenDeath({ shape: 0.5, dist: "lognormal" }),
  loglogistic: suddenDeath({ shape: 0.3, dist: "loglogistic" }),
  alt: simulation("SIM_ALT", 0.1, PLAN, 1500, 2, 20000, FACTORS, "all", "weibull", ...DEFAULTS),
  palt: simulation("SIM_PALT", 100, 0.3, 2, 1000, 1.5, 1000, "weibull", 0.95),
};

export const WEEKDAY_LAB = [
  ["Changeover", 6],
  ["Staffed", "Mon-Fri 08:00-17:00"],
];

/** `plan` is SIM_LAB's arguments from `rigs` to `deadline`. The life is Weibull with shape 1.5. */
export const inLab = (plan: readonly unknown[], scale: number, lab: unknown[][] | null): ((trials: number) => Work) =>
  simulation("SIM_LAB", 0.1, ...plan, 1.5, scale, lab, "all", "weibull", ...DEFAULTS);

export const steps = (first: number, step: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => first + step * index);

/** One formula of 10 × 10 cells, each of 10,000 trials. The shape varies across it and the seed down it. */
export function simulatedGrid(): Work {
  const { name, calls } = suddenDeath({ shape: [steps(2, 0.1, 10)], result: "Precision" })(10_000);
  return { name, calls: [[...calls[0].slice(0, -1), steps(0, 0, 10).map(() => [++seeds])]] };
}

/** FIT on Weibull quantiles in a scattered order, every time different and a fifth of them runouts. */
export function fit(rows: number): Work {
  const data = steps(1, 1, rows).map((row) => {
    const fraction = (row * (Math.sqrt(5) - 1) * 0.5) % 1;
    return [1000 * Math.sqrt(-Math.log(fraction)), row % 5 === 0 ? "S" : "F"];
  });
  return { name: "FIT", calls: [[[["Time", "Status"], ...data]]] };
}
