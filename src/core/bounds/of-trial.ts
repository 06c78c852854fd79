import { DISTRIBUTIONS } from "../distributions/distributions";
import { type FitOptions, shapeToHold } from "../fitting/fit";
import type { Observation } from "../fitting/observation";
import type { Steps } from "../fitting/steps";
import { tailChance } from "../numerics/confidence";
import { calibratedBounds } from "./calibrated";
import { LatticeShortcut } from "./lattice-shortcut";
import { WeibullShortcut } from "./weibull-shortcut";

export interface BoundsSought {
  readonly q: number;
  readonly confidence: number;
  readonly hasOneSided: boolean;
}

/** One simulated test's bounds on a quantile, with 0 or Infinity for an end that is missing or was not sought. */
export interface TrialBounds {
  readonly estimate: number | undefined;
  readonly lower: number;
  readonly upper: number;
  readonly oneSidedLower: number;
}

interface Shortcut {
  readonly value: number;
  bound(tail: number, side: -1 | 1): number;
}

/** Undefined where no shortcut applies, or none settles. */
export function byShortcut(
  rows: readonly Observation[],
  { dist, fixedShape }: FitOptions,
  sought: BoundsSought,
): TrialBounds | undefined {
  const distribution = DISTRIBUTIONS[dist];
  if (shapeToHold(distribution, fixedShape) !== undefined) return undefined;
  const z = distribution.family.quantile(sought.q);
  return (
    boundsBy(dist === "weibull" ? WeibullShortcut.of(rows, z) : undefined, sought) ??
    boundsBy(LatticeShortcut.of(rows, dist, z), sought)
  );
}

function boundsBy(shortcut: Shortcut | undefined, { confidence, hasOneSided }: BoundsSought): TrialBounds | undefined {
  if (!shortcut) return undefined;
  const tail = tailChance({ confidence, sides: 2 });
  const [lower, upper] = [shortcut.bound(tail, -1), shortcut.bound(tail, 1)];
  const oneSidedLower = hasOneSided ? shortcut.bound(tailChance({ confidence, sides: 1 }), -1) : 0;
  return lower > 0 && upper < Infinity && oneSidedLower >= 0
    ? { estimate: shortcut.value, lower, upper, oneSidedLower }
    : undefined;
}

/** What `calibratedBounds` gives for a simulated test; undefined if that is no bounds. */
export function* boundsOfTrial(
  rows: readonly Observation[],
  options: FitOptions,
  sought: BoundsSought,
): Steps<TrialBounds | undefined> {
  const quick = byShortcut(rows, options, sought);
  if (quick) return quick;
  const { q, confidence, hasOneSided } = sought;
  const { method, bounds } = yield* calibratedBounds(rows, options);
  if (method === "none") return undefined;
  const quantity = { kind: "quantile", q } as const;
  const { value, lower = 0, upper = Infinity } = yield* bounds(quantity, { confidence, sides: 2 });
  const oneSided = hasOneSided ? yield* bounds(quantity, { confidence, sides: 1 }, "lower") : undefined;
  return { estimate: value, lower, upper, oneSidedLower: oneSided?.lower ?? 0 };
}
