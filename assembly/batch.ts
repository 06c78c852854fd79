// AssemblyScript. What the host and the kernel pass each other: 8 bytes for each trial of a batch, in each column.

const COLUMN = 256 * 8;

export const KEYS = memory.data(COLUMN, 16);
export const STANDBY_KEYS = memory.data(COLUMN, 16);
export const LENGTHS = memory.data(COLUMN, 16);
/** 1 where the deadline cut nothing short, and otherwise 0. */
export const FINISHED = memory.data(COLUMN, 16);
export const UNITS = memory.data(COLUMN, 16);
export const FAILURES = memory.data(COLUMN, 16);
/** NaN where a trial has no estimate. */
export const QUANTILES = memory.data(COLUMN, 16);
export const STANDARD_ERRORS = memory.data(COLUMN, 16);
