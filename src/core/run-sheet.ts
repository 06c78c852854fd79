/**
 * What stands before and after the plan that a run sheet carries as JSON. The writer and the reader of sheets share it,
 * and filled sheets depend on it for good. The end keeps a space at the edge of a line from being trimmed.
 */
export const PLAN_LINE = { start: "The plan, for LifePlan to read; leave this line as it is: ", end: "|" } as const;
