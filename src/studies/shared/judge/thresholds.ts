/** Where a simulated plan stops being sound. Every study judges by these, and has no such limit of its own. */
export const THRESHOLDS = {
  /** A plan earns a warning, and a search passes it over, if more than this share of its tests give no estimate. */
  someWithoutEstimate: 0.01,
  /** From this share on, a factor would describe only the lucky minority of tests, so none is stated. */
  mostWithoutEstimate: 0.5,
  /**
   * A fit spends about one failure on each parameter, and only the rest measure its error. A factor is stated if the
   * mean number of failures, rounded, leaves this many over: three in all for a shape and a scale.
   */
  spareFailures: 1,
  /** From here on, a precision factor only says that the test tells nothing. */
  uselessFactor: 1000,
  /** With no precision asked for, an estimate is usable up to this factor: an upper bound 25 times the lower. */
  usableFactor: 5,
  /** Wald bounds cover poorly if they fall this far short of their confidence, or miss twice as often as they should. */
  coverageShortfall: 0.05,
  /** A Wald factor overclaims if the calibrated interval is this many times as wide, on the log scale. */
  overclaimedWidth: 1.1,
  /** With fewer failures than this in a test that is stopped by time, even the calibrated factor cannot rank plans. */
  timeCensoredFailures: 8,
  /**
   * From this many failures on, the bounds that the fit reports of a test stopped by time are within about 4% of the
   * calibrated width. It takes longer where under half of the units fail. docs/precision.md has the measurements.
   */
  confirmedFailures: { mostFail: 64, fewFail: 128 },
  /** Bounds of up to this many times the stated width, on the log scale, are as good as stated. */
  closeWidth: 1.05,
  /** From this many failures on, the calibrated factor differs from Wald's by less than a simulation can measure. */
  manyFailures: 300,
  /** A time limit that stops less than this share of the units leaves the test as good as complete. */
  negligibleCensoring: 0.05,
  /** A simulated figure must be past a threshold by this many standard errors, so that chance raises no alarm. */
  standardErrors: 2,
} as const;
