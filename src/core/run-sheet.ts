/**
 * What stands before and after the plan that a run sheet carries as JSON, in cells above its table. The writer and the
 * reader share it, and filled sheets depend on it for good. The end keeps a last space from being trimmed.
 */
export const PLAN_CELL = { start: "lifeplan-plan:", end: "|" } as const;

/** Ends the row of a stress in a run sheet's analysis, if the fit is to hold its slope. */
export const KNOWN_SLOPE = "known";
