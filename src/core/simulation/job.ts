import type { DistributionName } from "../distributions/distributions";
import type { Life } from "../distributions/life-model";
import type { Lab } from "../lab/lab";
import type { PossibleLives } from "../running/possible-lives";
import type { Remainder } from "../running/remainder";

// Everything here is plain data, so that it can go to a worker. A censoring time of Infinity means "none".

/**
 * Every test at one stress. A rig is loaded with `rigSize` specimens at once. The load ends at failure number `stopAt`,
 * at the age `censorTime` or at the `deadline`, whichever is first, and the rig that is ready first takes the next.
 * A traditional test has rigs of one stand; a sudden death test has no censoring time and no deadline.
 */
export interface SingleStressPlan {
  readonly kind: "single-stress";
  readonly rigs: number;
  readonly rigSize: number;
  readonly stopAt: number;
  /** The most that may start, on all rigs together. */
  readonly loads: number;
  readonly censorTime: number;
  /** Infinity for none. */
  readonly deadline: number;
  /**
   * The life quantile at which standbys are censored: 0 for no standbys, 1 for never. Only a plan with no censoring time
   * and no deadline has them.
   */
  readonly standby: number;
  /** With a lab, the deadline and all lengths are clock hours. Lives and ages stay in life units. */
  readonly lab?: Lab;
  /**
   * The rising ages at which units are looked at, if failures are not seen as they happen. The last is `censorTime`.
   * Only a plan with no deadline, whose loads run to their last failure, has them.
   */
  readonly readouts?: readonly number[];
}

export interface StressCell {
  /** The transformed stresses, 0 at use. */
  readonly x: readonly number[];
  /** A log acceleration that the fit knows, and does not estimate. */
  readonly offset?: number;
  readonly units: number;
  readonly censorTime: number;
  /** The rising ages at which it is looked at, ending at `censorTime`. Every cell of a plan has them, or none. */
  readonly readouts?: readonly number[];
}

/** All units start together. In a cell, μ is the log scale at use − offset − Σ slope·x. */
export interface AcceleratedPlan {
  readonly kind: "accelerated";
  readonly cells: readonly StressCell[];
  readonly slopes: readonly number[];
}

/** A test that is under way. Each trial draws its own truth from `lives`; the job's life and `slopes` are central ones. */
export interface RestPlan extends Remainder {
  readonly kind: "rest";
  readonly slopes: readonly number[];
  readonly lives: PossibleLives;
}

export type TestPlan = SingleStressPlan | AcceleratedPlan | RestPlan;

/** Goals do not change the draws. Each adds a chance to the summary. */
export interface Goals {
  /** The life that the one-sided lower bound on the quantile must exceed. */
  readonly required?: number;
  /** The precision factor to reach. */
  readonly precision?: number;
  readonly deadline?: number;
  readonly maxUnits?: number;
  readonly minFailures?: number;
}

export interface SimulationJob {
  readonly plan: TestPlan;
  /** The true life (at use). */
  readonly life: Life;
  /** What each trial fits, where that is not the truth: a distribution, with `shape` held if given. Overrides `shapeKnown`. */
  readonly fitAs?: { readonly dist: DistributionName; readonly shape?: number };
  readonly q: number;
  readonly confidence: number;
  readonly shapeKnown: boolean;
  readonly goals?: Goals;
  /** Also summarise the fitted parameters. */
  readonly parameters?: boolean;
  readonly trials: number;
  readonly seed: number;
}

/** A simulated figure with its Monte Carlo standard error, which is undefined where too few trials back it. */
export interface Simulated {
  readonly value: number;
  readonly error: number | undefined;
}

/** A distribution over the trials, read from a fine histogram. */
export interface Spread {
  quantile(p: number): Simulated;
  /** The share of trials at or below a value. */
  cdf(value: number): number;
}

/** One unlogged estimate, over the trials that have one. */
export interface ParameterSummary {
  readonly mean: Simulated;
  readonly variance: Simulated | undefined;
  readonly mse: Simulated;
  /** Of the Wald interval on the log scale; undefined for a shape that is held. */
  readonly coverage: Simulated | undefined;
}

/**
 * Bounds that hold their confidence at the planning values, where Wald bounds on few failures do not. They are still
 * optimistic for a test that is stopped by time until dozens of failures are expected.
 */
export interface CalibratedBounds {
  /** The geometric mean of the two-sided factor R: the square root of `upper`/`lower`. */
  readonly precision: Simulated;
  /** How R varies from test to test. */
  readonly precisionSpread: Spread;
  /** The ends of the typical two-sided interval, as multiples of the estimate. They are not symmetric about it. */
  readonly lower: Simulated;
  readonly upper: Simulated;
  /** The typical one-sided lower bound, as a multiple of the estimate. */
  readonly oneSidedLower: Simulated;
}

/** Over the trials that have an estimate. Variance, bias and RMSE are of the log quantile. */
export interface EstimateSummary {
  /** Undefined with a single estimate. */
  readonly variance: Simulated | undefined;
  readonly bias: Simulated;
  readonly rmse: Simulated;
  /** The geometric mean of the two-sided Wald factor R. */
  readonly precision: Simulated;
  readonly precisionSpread: Spread;
  readonly coverage: Simulated;
  readonly calibrated: CalibratedBounds;
  /** The same from the same trials, at another confidence than the job's. */
  calibratedAt(confidence: number): CalibratedBounds;
  /**
   * With `parameters`. Theta is scale^shape; each acceleration is exp(slope), and there are none where the plan cannot
   * separate the slopes. A figure here, or a precision factor, that is too large for a number is Infinity.
   */
  readonly parameters?: {
    readonly shape: ParameterSummary;
    readonly scale: ParameterSummary;
    readonly theta: ParameterSummary;
    readonly accelerations: readonly ParameterSummary[];
  };
}

export interface SimulationSummary {
  readonly trials: number;
  /** Undefined if no trial has an estimate. */
  readonly estimates: EstimateSummary | undefined;
  readonly noEstimate: Simulated;
  readonly units: Simulated;
  readonly failures: Simulated;
  readonly meanLength: Simulated;
  /** Undefined with a single trial. */
  readonly sdLength: Simulated | undefined;
  readonly lengthSpread: Spread;
  /** The share of trials in which the plan's deadline cut nothing short. */
  readonly finished: Simulated;
  /** For each goal of the job, the share of all trials that meet it. No estimate meets no goal that needs one. */
  readonly chances: { readonly [Goal in keyof Goals]?: Simulated };
  /** The chances of the two goals that rest on bounds, with calibrated bounds in place of Wald's. */
  readonly calibratedChances: { readonly required?: Simulated; readonly precision?: Simulated };
}

/** Rejects with `Cancelled` once its caller has been cancelled. */
export type Simulate = (job: SimulationJob) => Promise<SimulationSummary>;
