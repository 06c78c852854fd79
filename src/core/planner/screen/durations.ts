import { fractionFailed, type LifeModel, lifeQuantile } from "../../distributions/life-model";
import { isGrouped, type Loading } from "../../simulation/plans";
import { LoadModel } from "./load-model";

const INDEX_BITS = 13;
const SIZE = 2 ** INDEX_BITS;
/** The longest lives decide whether a test is late, so these cells are not read from the table. */
const TAIL_CELLS = 16;

/** The finaliser of MurmurHash3. */
function scramble(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return (second ^ (second >>> 16)) >>> 0;
}

/** The distribution of the time to a load's stopping failure. */
interface Law {
  quantile(share: number): number;
  shareStopped(age: number): number;
}

const lawOfOneUnit = (life: LifeModel): Law => ({
  quantile: (share) => lifeQuantile(life, share),
  shareStopped: (age) => fractionFailed(life, age),
});

/** Rough times to a load's stopping failure, read from a table of quantiles: a draw costs a look-up, not a log and an exp. */
export class Durations {
  private static readonly made = new WeakMap<LifeModel | LoadModel, Durations>();
  private readonly scale: number;
  private readonly table: Float64Array;
  /** Running totals of the table and of its squares, in units of the scale. */
  private readonly totals = new Float64Array(SIZE + 1);
  private readonly squares = new Float64Array(SIZE + 1);

  private constructor(
    life: LifeModel,
    private readonly law: Law,
  ) {
    this.scale = life.scale;
    this.table = Float64Array.from({ length: SIZE }, (_, index) => law.quantile((index + 0.5) / SIZE));
    this.table.forEach((time, index) => {
      this.totals[index + 1] = this.totals[index] + time / life.scale;
      this.squares[index + 1] = this.squares[index] + (time / life.scale) ** 2;
    });
  }

  static of(life: LifeModel, loading: Loading): Durations {
    const model = isGrouped(loading) ? LoadModel.of(life, loading) : undefined;
    const durations = Durations.made.get(model ?? life) ?? new Durations(life, model ?? lawOfOneUnit(life));
    Durations.made.set(model ?? life, durations);
    return durations;
  }

  /** The same run and load always have the same draw, so that all plans meet the same luck. */
  draw(run: number, load: number): number {
    const bits = scramble((scramble(run + 1) + Math.imul(load, 0x9e3779b9)) | 0);
    const index = bits >>> (32 - INDEX_BITS);
    if (index < SIZE - TAIL_CELLS) return this.table[index];
    return +this.law.quantile((bits + 0.5) / 2 ** 32);
  }

  /** The moments of a load's time on test, as a share of its censoring time. */
  shareRun(censorTime: number): { mean: number; variance: number } {
    const failing = Math.round(SIZE * this.law.shareStopped(censorTime));
    if (failing === 0) return { mean: 1, variance: 0 };
    const scales = censorTime / this.scale;
    const mean = (this.totals[failing] / scales + (SIZE - failing)) / SIZE;
    const meanSquare = (this.squares[failing] / scales / scales + (SIZE - failing)) / SIZE;
    return { mean, variance: Math.max(0, meanSquare - mean * mean) };
  }
}
