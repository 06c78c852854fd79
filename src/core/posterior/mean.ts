import type { Steps } from "../fitting/steps";
import { areaOf, errorOf, pointOf, POINTS } from "../numerics/chebyshev";
import { plusMultiple, type Vector } from "../numerics/vectors";
import { type DensityPanel, MOST_HALVINGS, TOLERANCE } from "./density";
import type { Posterior } from "./posterior";
import type { Slice } from "./slice";
import { splitPanel } from "./strips";

/** Chances, or other figures of about that size, for a life with this μ and σ. Their number must not vary. */
export type Figures = (mu: number, sigma: number) => Vector;

/** How to average over the panels of a density. */
interface Averaging<Panel> {
  figuresAt(panel: Panel, point: number): Steps<Vector> | Vector;
  split(panel: Panel): Steps<readonly Panel[]> | readonly Panel[];
  readonly tolerance: number;
}

const isSteps = <T>(work: Steps<T> | T): work is Steps<T> => !Array.isArray(work);

/** Each figure may have a step of its own. If more panels than this fit poorly at once, the cause is rounding. */
const MOST_ROUGH = 32;

/** Halves each panel until every figure times the density is smooth across it. */
function* average<Panel extends DensityPanel>(first: readonly Panel[], how: Averaging<Panel>): Steps<Vector> {
  const settled: Vector[] = [];
  for (let [panels, halvings] = [first, 0]; panels.length > 0; halvings++) {
    const mayHalve = halvings < MOST_HALVINGS && (halvings === 0 || panels.length <= MOST_ROUGH);
    const finer: Panel[] = [];
    for (const panel of panels) {
      const rows: Vector[] = [];
      for (let point = 0; point < POINTS; point++) {
        const figures = how.figuresAt(panel, point);
        rows.push(isSteps(figures) ? yield* figures : figures);
      }
      const integrands = rows[0].map((_, figure) =>
        panel.values.map((density, point) => density * rows[point][figure]),
      );
      const allowed = how.tolerance + errorOf(panel, panel.values);
      if (mayHalve && integrands.some((values) => errorOf(panel, values) > allowed)) {
        const halves = how.split(panel);
        finer.push(...(isSteps(halves) ? yield* halves : halves));
      } else settled.push(integrands.map((values) => areaOf(panel, values)));
    }
    panels = finer;
  }
  return settled.reduce((total, areas) => plusMultiple(total, 1, areas));
}

/** The posterior mean of each figure, to about 1e-7. A figure may be a sharp step in μ or in σ. */
export function* posteriorMean({ origin, central, steepness }: Posterior, figures: Figures): Steps<Vector> {
  function* withinSlice({ sigma, shift, density }: Slice): Steps<Vector> {
    yield;
    const at = (a: number): Vector => figures(origin + sigma * a, sigma);
    if (!density) return at(shift);
    return yield* average<DensityPanel>(density.panels, {
      figuresAt: (panel, point) => at(shift + pointOf(panel, point)),
      split: splitPanel,
      // Tighter, so that its error does not look like roughness across the slices.
      tolerance: TOLERANCE / 10,
    });
  }
  if (!steepness) return yield* withinSlice(central);
  return yield* average(steepness.strips, {
    figuresAt: (strip, point) => withinSlice(strip.slices[point]),
    split: (strip) => strip.halves(),
    tolerance: TOLERANCE,
  });
}
