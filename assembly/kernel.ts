// AssemblyScript. The entry of the SIMD kernel; src/core/simulation/kernel/ loads and feeds it.

export { FAILURES, FINISHED, KEYS, LENGTHS, QUANTILES, STANDARD_ERRORS, STANDBY_KEYS, UNITS } from "./batch";
export { setAnalysis } from "./fit";
export { setChangeover, setWeekTable, WEEK_CELLS, WEEK_PAGES } from "./lab";
export { EXP_TABLE, LOG_TABLE } from "./math";
export { MOST_STANDS, runQueue } from "./queue";
export { setLife } from "./sample";
export { runSuddenDeath } from "./sudden-death";
