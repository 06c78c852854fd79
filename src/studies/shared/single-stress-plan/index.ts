export { planRunSheet } from "./run-sheet";
export { timelineChart } from "./timeline";
export { describePlan } from "./words";
