export { confirmed } from "./confirmation";
export { livePlan, livePrecision } from "./live";
export { planRunSheet, specimensToList } from "./run-sheet";
export { timelineBlocks, timelineChart } from "./timeline";
export { describePlan, looksInWords } from "./words";
