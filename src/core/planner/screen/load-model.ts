import { type LifeModel, standardise, timeAt } from "../../distributions/life-model";
import { binomialTails } from "../../numerics/binomial";
import { evenlySpaced } from "../../numerics/sequences";
import { findRoot } from "../../numerics/solve";
import type { Loading } from "../../simulation/plans";
import type { Yield } from "../problem";

/** The chance that a load stops before the first point of the fine grid, and that it outlasts the last. */
const TAIL = 1e-7;
/** The grid starts this far, in log odds of failing, before any load stops. Earlier failures add nothing to speak of. */
const LEAD = 6;
const POINTS = { coarse: 128, fine: 384 };
const FARTHEST_LOG_ODDS = 50;

const COLUMNS = ["failures", "f11", "f12", "f22"] as const;

/**
 * How long a load lasts, and what it yields if it is taken off at a given age, both read from one table.
 *
 * A specimen is watched until it fails or `stopAt` of the others on its rig have. So the information up to an age is the
 * usual integral for one unit, weighted by the chance that fewer than `stopAt` of the others have failed. The table holds
 * its running total, beside the chance that the load has stopped.
 */
export class LoadModel {
  private static readonly made = new WeakMap<LifeModel, Map<string, LoadModel>>();
  private readonly z: number[];
  private readonly stopped: number[];
  private readonly totals = { failures: [0], f11: [0], f12: [0], f22: [0] };

  private constructor(
    readonly life: LifeModel,
    private readonly rigSize: number,
    stopAt: number,
  ) {
    const { family } = life;
    const zOf = (logOdds: number): number =>
      (logOdds < 0 ? family.quantile : family.upperQuantile)(1 / (1 + Math.exp(Math.abs(logOdds))));
    const fewerThanStopAt = (units: number, logOdds: number): { atMost: number; above: number } =>
      binomialTails(stopAt - 1, units, -Math.log1p(Math.exp(-logOdds)), -Math.log1p(Math.exp(logOdds)));
    const whereTailIs = (tail: "atMost" | "above"): number =>
      findRoot((each) => fewerThanStopAt(rigSize, each)[tail] - TAIL, -FARTHEST_LOG_ODDS, FARTHEST_LOG_ODDS, 1e-4);
    const [first, last] = [whereTailIs("above"), whereTailIs("atMost")];
    const start = Math.min(first, Math.log(TAIL / rigSize)) - LEAD;
    const grid = [...evenlySpaced(start, first, POINTS.coarse).slice(0, -1), ...evenlySpaced(first, last, POINTS.fine)];
    this.z = grid.map(zOf);
    this.stopped = grid.map((logOdds) => fewerThanStopAt(rigSize, logOdds).above);
    for (let point = 1; point < grid.length; point++) {
      const middle = (grid[point - 1] + grid[point]) / 2;
      const failing = (grid[point] - grid[point - 1]) / (2 + 2 * Math.cosh(middle));
      const failures = rigSize * failing * fewerThanStopAt(rigSize - 1, middle).atMost;
      const z = zOf(middle);
      const forMu = family.hazardSlope(z);
      const forSigma = 1 + z * forMu;
      const each = { failures: 1, f11: forMu * forMu, f12: forMu * forSigma, f22: forSigma * forSigma };
      for (const column of COLUMNS) this.totals[column].push(this.totals[column][point - 1] + failures * each[column]);
    }
  }

  static of(life: LifeModel, { rigSize, stopAt }: Loading): LoadModel {
    const models = LoadModel.made.get(life) ?? new Map<string, LoadModel>();
    const key = `${rigSize} ${stopAt}`;
    const model = models.get(key) ?? new LoadModel(life, rigSize, stopAt);
    LoadModel.made.set(life, models.set(key, model));
    return model;
  }

  /** The age by which this share of loads has had its stopping failure. */
  quantile(share: number): number {
    return timeAt(this.life, valueAt(this.z, placeOf(this.stopped, share)));
  }

  /** The inverse. */
  shareStopped(age: number): number {
    return valueAt(this.stopped, this.placeOfAge(age));
  }

  /** Of one load that is taken off at this age, unless it has stopped by then. */
  yieldBy(age: number): Yield {
    const place = this.placeOfAge(age);
    const { failures, f11, f12, f22 } = this.totals;
    return {
      units: this.rigSize,
      failures: valueAt(failures, place),
      f11: valueAt(f11, place),
      f12: valueAt(f12, place),
      f22: valueAt(f22, place),
    };
  }

  private placeOfAge(age: number): number {
    return placeOf(this.z, standardise(this.life, age));
  }
}

/** The fractional index at which rising values reach `value`, held within their ends. */
function placeOf(rising: readonly number[], value: number): number {
  let low = 0;
  let high = rising.length - 1;
  if (!(value > rising[low])) return low;
  if (value >= rising[high]) return high;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (rising[middle] < value) low = middle;
    else high = middle;
  }
  return low + (value - rising[low]) / (rising[high] - rising[low]);
}

function valueAt(values: readonly number[], place: number): number {
  const index = Math.min(Math.floor(place), values.length - 2);
  return values[index] + (place - index) * (values[index + 1] - values[index]);
}
