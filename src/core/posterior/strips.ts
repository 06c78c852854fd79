import type { Steps } from "../fitting/steps";
import { halvesOf, interpolate, pointOf, POINTS } from "../numerics/chebyshev";
import type { DensityPanel } from "./density";
import type { Slice } from "./slice";
import type { Slices } from "./slices";

/** The panel's own polynomial gives the density on its halves, with no pass over the data. */
export const splitPanel = (panel: DensityPanel): DensityPanel[] =>
  halvesOf(panel).map((half) => ({
    ...half,
    values: panel.values.map((_, point) => interpolate(panel, panel.values, pointOf(half, point))),
  }));

/** A panel of the density of u = −log σ, with the slice at each of its points. */
export interface Strip extends DensityPanel {
  readonly slices: readonly Slice[];
  /** For integrating something that changes faster than the density does. */
  halves(): Steps<readonly Strip[]>;
}

export function* stripOf(panel: DensityPanel, source: Slices): Steps<Strip> {
  const slices: Slice[] = [];
  for (let point = 0; point < POINTS; point++) slices.push(yield* source.at(pointOf(panel, point)));
  let kept: Strip[] | undefined;
  function* halves(): Steps<readonly Strip[]> {
    if (kept) return kept;
    const [first, second] = splitPanel(panel);
    return (kept = [yield* stripOf(first, source), yield* stripOf(second, source)]);
  }
  return { from: panel.from, to: panel.to, values: panel.values, slices, halves };
}
