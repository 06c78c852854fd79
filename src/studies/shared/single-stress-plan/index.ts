export { AIM_WITHIN, type Check, type Confirm, confirmer, grownUntilConfirmed, likelyFactor } from "./confirmation";
export { checkInWords, confirmed, withCheck } from "./confirmation-words";
export { GROUPS, livePlan, livePrecision } from "./live";
export { planRunSheet, specimensToList } from "./run-sheet";
export { timelineBlocks, timelineChart } from "./timeline";
export { describePlan, hasStandbys, looksInWords } from "./words";
