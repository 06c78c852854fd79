// What the host and the kernel must agree on. This file is compiled into both, as TypeScript and as AssemblyScript, so
// that each number that passes between them has one name.

export const TRIALS_IN_BATCH = 1024;
/** Of one trial's data. Single precision would not do for much longer sums. */
export const MOST_ROWS = 8192;
/** With more, the host's heap is quicker than the kernel's sorted list. A power of two. */
export const MOST_RIGS = 256;
export const MOST_CELLS = 32;
/** Of the regression: the life at use, and a slope for each stress. */
export const MOST_COEFFICIENTS = 6;

/** Of the table of changeovers: five minutes each. */
export const CELLS_A_WEEK = 2016;
/** The table's weeks reach to about a million hours. */
export const WEEKS = 6000;
/** Enough pages for several years of public holidays, in under 2 MB. */
export const MOST_PAGES = 100;

export enum Family {
  sev,
  normal,
  logistic,
  lev,
}

/** The places in SETTINGS, which holds doubles. Most are named as in the plan, the scheduler or the table of weeks. */
export enum Setting {
  family,
  sigma,
  scale,
  firstSeedKey,
  secondSeedKey,
  fittedFamily,
  /** 0 where the spread is estimated. */
  heldSpread,
  /** Of the quantile that is estimated: in the fitted family, and in the true one. */
  fittedZ,
  trueZ,
  coefficients,
  slopes,
  /** The stress cells, whose units all start together. With 0, the test is loads on rigs and has the rest. */
  cells,
  rigs,
  rigSize,
  stopAt,
  loads,
  /** The loads to draw before the first is scheduled. A deadline may leave the others unused. */
  usualLoads,
  /** At this age, the units of a load come off. */
  censorTime,
  censorZ,
  standbySlots,
  standbyStream,
  cutOffTime,
  cutOffZ,
  horizon,
  lastStart,
  lastEnd,
  changeover,
  /** 0 where every changeover takes the same running time. */
  width,
  perWidth,
  firstIndex,
}
export const SETTING_COUNT = Setting.firstIndex + 1;

/** The places in a stress cell's part of CELLS, which holds doubles. */
export enum CellSetting {
  stream,
  units,
  scale,
  censorTime,
  censorZ,
  fractionFailing,
}
export const CELL_SETTING_COUNT = CellSetting.fractionFailing + 1;

/** The columns of RESULTS, each with a single-precision number for every trial of a batch. The fit is an `Estimate`. */
export enum Result {
  units,
  failures,
  finished,
  verdict,
  location,
  spread,
  locationVariance,
  covariance,
  spreadVariance,
  /** Each slope and then its variance, from here on. */
  slopes,
}
export const RESULT_COUNT = Result.slopes + 2 * MOST_COEFFICIENTS;

/** The columns of FIGURES, each with a double for every trial of a batch. They are as in `Outcomes`. */
export enum Figure {
  /** When the last load ended, in running time. */
  end,
  units,
  failures,
  error,
  standardError,
}
export const FIGURE_COUNT = Figure.standardError + 1;

export enum Verdict {
  /** Single precision cannot be trusted with this trial, and the host must run it. */
  hard,
  fitted,
  noEstimate,
}
