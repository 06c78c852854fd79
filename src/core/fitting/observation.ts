/**
 * `count` units whose lives lie in (start, end]. An exact failure has start = end, a failure before the first look
 * has start 0, and a unit still running has end Infinity; with start 0 too, it is not yet in service.
 */
export interface Observation {
  readonly start: number;
  readonly end: number;
  /** Above 0. */
  readonly count: number;
  /** The transformed stresses, 0 at use. μ is the log scale at use − offset − Σ slope·x. */
  readonly x?: readonly number[];
  /** A log acceleration that is known, and not estimated. */
  readonly offset?: number;
}

export const hasFailed = ({ end }: Observation): boolean => end < Infinity;

export const isExact = ({ start, end }: Observation): boolean => start === end;

export const isInService = (row: Observation): boolean => row.start > 0 || hasFailed(row);

/** Failed at a time that is known only roughly. */
export const isInspected = (row: Observation): boolean => hasFailed(row) && !isExact(row);

export const countUnits = (rows: readonly Observation[], counts: (row: Observation) => boolean = () => true): number =>
  rows.reduce((total, row) => (counts(row) ? total + row.count : total), 0);
