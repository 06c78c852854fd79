import type { NumberFormat } from "../../report/report";

/** For times that a lab must keep to: with digits enough that one which was rounded up is not shown rounded down. */
export const formatOfSetTimes = (times: readonly number[]): NumberFormat =>
  times.filter(Number.isFinite).every(Number.isInteger) ? "integer" : "precise";
