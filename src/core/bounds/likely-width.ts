/** Measured by simulation: docs/precision.md has the method. */
const EXCESS = { shapeFitted: 3.3, shapeHeld: 0.6 };

/**
 * About how many times as wide as Wald's the fit's interval is, on the log scale, whatever the share that fails and the
 * B-life. It only tells a search where to look: what is found is then simulated.
 */
export const widthOverWald = (failures: number, isShapeHeld: boolean): number =>
  1 + (isShapeHeld ? EXCESS.shapeHeld : EXCESS.shapeFitted) / failures;
