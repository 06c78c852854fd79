import { shapeOf } from "../distributions/distributions";
import { ignoreRefusal } from "../errors";
import { type Fit, type FitOptions, fitting } from "../fitting/fit";
import { countUnits, hasFailed, isInService, type Observation } from "../fitting/observation";
import type { Steps } from "../fitting/steps";
import { chiSquareTail } from "../numerics/gamma";
import { sum } from "../numerics/sequences";

// Likelihood-ratio tests of an accelerated model. Three models nest: the relationship; a scale for each cell with one
// shape; and a scale and a shape for each cell.

export interface RatioTest {
  readonly chiSquare: number;
  readonly degrees: number;
  readonly pValue: number;
}

/** A test is undefined where there is no spare cell for it, or its larger model has no maximum. */
export interface ModelCheck {
  readonly relationship: RatioTest | undefined;
  readonly commonShape: RatioTest | undefined;
}

type TestCell = readonly Observation[];

const MOST_STEPS = 100;
/** The gain in log-likelihood that one more step promises. */
const CONVERGED = 1e-12;

function cellsOf(rows: readonly (Observation & { readonly levels: readonly number[] })[]): TestCell[] {
  const cells = new Map<string, Observation[]>();
  for (const { levels, start, end, count } of rows.filter(isInService)) {
    const cell = cells.get(levels.join()) ?? [];
    cells.set(levels.join(), cell);
    cell.push({ start, end, count });
  }
  return [...cells.values()];
}

/** Any other cell is fitted perfectly by a scale of 0 or infinity, and adds 0 to the log-likelihood. */
const hasScale = (cell: TestCell): boolean => cell.some(hasFailed) && cell.some(({ start }) => start > 0);

function* fitsOf(cells: readonly TestCell[], options: FitOptions): Steps<(Fit | undefined)[]> {
  const fits: (Fit | undefined)[] = [];
  for (const cell of cells) {
    try {
      fits.push(yield* fitting(cell, options));
    } catch (error) {
      fits.push(ignoreRefusal(error));
    }
  }
  return fits;
}

const fitsOneTime = (cell: TestCell): boolean =>
  cell.reduce((latest, { start }) => Math.max(latest, start), 0) <=
  cell.reduce((earliest, { end }) => Math.min(earliest, end), Infinity);

/** σ can shrink to 0 if one time fits each cell, and grow for ever if each unit was seen once and age made no odds. */
function hasCommonShape(cells: readonly TestCell[], { family }: Fit["distribution"]): boolean {
  if (cells.every(fitsOneTime)) return false;
  if (cells.some((cell) => cell.some((row) => hasFailed(row) && row.start > 0))) return true;
  const meanLogAge = (rows: TestCell): number =>
    sum(rows.map((row) => row.count * Math.log(hasFailed(row) ? row.end : row.start))) / countUnits(rows);
  // Each cell's part in the slope of the log-likelihood in 1/σ, at 1/σ = 0.
  const rises = cells.map((cell) => {
    const [failed, running] = [cell.filter(hasFailed), cell.filter((row) => !hasFailed(row))];
    const density = Math.exp(family.logDensity(family.quantile(countUnits(failed) / countUnits(cell))));
    return countUnits(cell) * density * (meanLogAge(failed) - meanLogAge(running));
  });
  return sum(rises) > 1e-9;
}

/**
 * The greatest log-likelihood with a scale for each cell and one shape. At a given shape the cells are fitted apart, so
 * the work grows only in step with their number. Their sum is concave in 1/σ, and Newton's method climbs it within a
 * bracket.
 */
function* withOwnScales(cells: readonly TestCell[], whole: Fit): Steps<number | undefined> {
  const { distribution, shapeHeld } = whole;
  if (!shapeHeld && !hasCommonShape(cells, distribution)) return undefined;
  let [low, steepness, high] = [0, 1 / whole.sigma, Infinity];
  for (let step = 0; step < MOST_STEPS; step++) {
    const fixedShape = shapeHeld ? whole.shape : shapeOf(distribution, 1 / steepness);
    let [value, slope, curvature] = [0, 0, 0];
    for (const fit of yield* fitsOf(cells, { dist: distribution.name, fixedShape })) {
      if (!fit) return undefined;
      const { gradient, information } = fit.surface.peak;
      const { span } = fit.surface.design.timeScaling;
      value += fit.logLikelihood;
      slope += span * gradient[1];
      curvature += span * span * (information[1][1] - information[1][0] ** 2 / information[0][0]);
    }
    if (shapeHeld || slope * slope <= CONVERGED * curvature || high - low < 1e-12 * steepness) return value;
    if (slope > 0) low = steepness;
    else high = steepness;
    const next = Math.min(4 * steepness, steepness + slope / curvature);
    steepness = next > low && next < high ? next : Math.min(4 * steepness, (low + high) / 2);
  }
  return undefined;
}

function ratioTest(smaller: number | undefined, larger: number | undefined, degrees: number): RatioTest | undefined {
  if (smaller === undefined || larger === undefined) return undefined;
  const chiSquare = Math.max(0, 2 * (larger - smaller));
  return { chiSquare, degrees, pValue: chiSquareTail(chiSquare, degrees) };
}

function* commonShapeTest(cells: readonly TestCell[], whole: Fit): Steps<RatioTest | undefined> {
  const fits = yield* fitsOf(cells, { dist: whole.distribution.name });
  const fitted = cells.filter((_, index) => fits[index]);
  if (fitted.length < 2) return undefined;
  const apart = sum(fits.map((fit) => fit?.logLikelihood ?? 0));
  return ratioTest(yield* withOwnScales(fitted, whole), apart, fitted.length - 1);
}

/** `fit` is that of the relationship to these rows. If it holds the shape, so does the test of the relationship. */
export function* checkModel(
  fit: Fit,
  rows: readonly (Observation & { readonly levels: readonly number[] })[],
): Steps<ModelCheck> {
  const cells = cellsOf(rows);
  const informative = cells.filter(hasScale);
  const spareCells = cells.length - fit.slopes.length - 1;
  return {
    relationship:
      spareCells < 1 ? undefined : ratioTest(fit.logLikelihood, yield* withOwnScales(informative, fit), spareCells),
    commonShape: fit.shapeHeld ? undefined : yield* commonShapeTest(informative, fit),
  };
}
