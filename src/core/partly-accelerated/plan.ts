import { informedCells, RegressionInformation } from "../accelerated/information";
import { holdsShape, type LifeModel, standardise } from "../distributions/life-model";
import { LifePlanError } from "../errors";
import { deltaVariance } from "../precision/information";
import type { AcceleratedPlan } from "../simulation/job";
import { log } from "../simulation/portable-math";

/** Some units run at use, and the rest under a stress that divides their life by `acceleration`. */
export interface PartlyAcceleratedTest {
  readonly life: LifeModel;
  readonly acceleration: number;
  readonly censorTime: number;
}

/** A figure for the use group, then for the accelerated one. */
export type ByGroup = readonly [use: number, accelerated: number];

/** The test as a regression on x = 0 or 1, whose slope is the log acceleration. */
export const asAcceleratedPlan = (
  { acceleration, censorTime }: PartlyAcceleratedTest,
  groups: ByGroup,
): AcceleratedPlan => ({
  kind: "accelerated",
  cells: groups.map((units, x) => ({ x: [x], units, censorTime })),
  slopes: [log(acceleration)],
});

/** To the nearest whole, with at least one unit in each group. */
export function wholeGroups(units: number, share: number): ByGroup {
  // 0.35 × 90 is a hair under 31.5, yet means a half, which rounds up.
  const nearest = Math.round(units * share * (1 + 2 * Number.EPSILON));
  const accelerated = Math.min(units - 1, Math.max(1, nearest));
  return [units - accelerated, accelerated];
}

export const continuousGroups = (units: number, share: number): ByGroup => [units * (1 - share), units * share];

export function fractionsFailing({ life, acceleration, censorTime }: PartlyAcceleratedTest): ByGroup {
  const zeta = standardise(life, censorTime);
  return [life.family.cdf(zeta), life.family.cdf(zeta + Math.log(acceleration) / life.sigma)];
}

function requireFailures(test: PartlyAcceleratedTest, groups: ByGroup): ReturnType<typeof informedCells> {
  const cells = informedCells(asAcceleratedPlan(test, groups), test.life);
  const idle = cells.findIndex(({ information }) => !(information.f11 > 0));
  if (idle < 0) return cells;
  const problem = `no ${idle === 0 ? "specimen at use" : "accelerated specimen"} would fail by then`;
  throw new LifePlanError("censorTime", problem, "use a longer time, in the unit of scale");
}

/** The accelerated share with the least generalised variance: the D-optimal one. */
export function bestShare(test: PartlyAcceleratedTest): number {
  if (holdsShape(test.life, false)) return 0.5;
  const cells = informedCells(asAcceleratedPlan(test, [1, 1]), test.life);
  const aboutSigma = cells.map(({ information }) => 1 / deltaVariance(information, [0, 1]));
  const most = Math.max(...aboutSigma);
  if (!(most > 0)) requireFailures(test, [1, 1]);
  const [a, b] = aboutSigma.map((each) => each / most);
  // This is a/(2a − b + √(a² − ab + b²)), without its cancellation when few fail at use.
  return 1 / (2 + (a - b) / (b + Math.sqrt(a * a - a * b + b * b)));
}

/** Large-sample figures of the unlogged estimates. */
export interface LargeSampleErrors {
  /** The determinant of the covariance matrix of acceleration, scale and (unless it is fixed) shape. */
  readonly generalisedVariance: number;
  readonly acceleration: number;
  readonly scale: number;
  /** Undefined for a fixed shape. */
  readonly shape: number | undefined;
  /** The standard error of the log of the q quantile at use. */
  logQuantile(q: number): number;
}

export function largeSampleErrors(test: PartlyAcceleratedTest, groups: ByGroup): LargeSampleErrors {
  const { life, acceleration } = test;
  const shapeHeld = holdsShape(life, false);
  const information = new RegressionInformation(requireFailures(test, groups), shapeHeld);
  const error = (combination: readonly number[]): number => life.sigma * Math.sqrt(information.variance(combination));
  const jacobian = life.sigma * life.scale * life.sigma * acceleration * (shapeHeld ? 1 : life.shape);
  return {
    generalisedVariance: jacobian * (jacobian / information.determinant),
    acceleration: acceleration * error([0, 1, 0]),
    scale: life.scale * error([1, 0, 0]),
    shape: shapeHeld ? undefined : (life.shape / life.sigma) * error([0, 0, 1]),
    logQuantile: (q) => error([1, 0, life.family.quantile(q)]),
  };
}
