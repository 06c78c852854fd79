import { lifeModel, lifeQuantile, reliabilityAt } from "../../../core/distributions/life-model";
import { percent } from "../../../report/format";
import { expectedBounds, rangeInWords, statedFactor, type Verdict } from "../judge";
import type { Check } from "../single-stress-plan";

// A report may state a precision and then qualify it: a Wald factor may overclaim, and the fit's own bounds may be
// wider. The page to sign has room for one figure, so it takes the most cautious.

/** The verdict that holds its confidence, where the Wald kind does not. */
export function cautious(verdict: Verdict): Verdict {
  const factor = statedFactor(verdict.summary, "calibrated");
  const overclaims = verdict.kind === "wald" && verdict.waldOverclaims;
  return overclaims && factor && verdict.factor && factor.value > verdict.factor.value
    ? { ...verdict, kind: "calibrated", factor }
    : verdict;
}

export interface Promised {
  readonly factor: number;
  /** For an estimate that comes out at the guess. */
  readonly range: readonly [number, number];
}

/** Undefined where the plan has no precision to state. */
export function promised(stated: Verdict, check: Check | undefined): Promised | undefined {
  const verdict = cautious(stated);
  const bounds = expectedBounds(verdict);
  if (!bounds || !verdict.factor) return undefined;
  const factor = Math.max(verdict.factor.value, check?.differs ? check.factor.value : 1);
  // The fit's bounds are known only by their width, so both ends move out alike.
  const widening = factor / Math.sqrt(bounds[1] / bounds[0]);
  const range = check?.differs && widening > 1 ? ([bounds[0] / widening, bounds[1] * widening] as const) : bounds;
  return range[0] > 0 && range[1] < Infinity ? { factor, range } : undefined;
}

export const guessOf = ({ job }: Verdict): number => lifeQuantile(lifeModel(job.life), job.q);

/** What is estimated: a life, or with a mission time the share that survives it. */
export interface Aim {
  readonly timeUnit: string;
  readonly missionTime?: number;
}

/** The range that a test like `verdict` puts around an estimate of `estimate`: "about 69 to 145 hours". */
export function promiseInWords(verdict: Verdict, { range }: Promised, aim: Aim, estimate = guessOf(verdict)): string {
  const guess = guessOf(verdict);
  const [low, high] = range.map((end) => end / guess);
  if (!aim.missionTime) return rangeInWords([low * estimate, high * estimate], aim.timeUnit);
  const life = lifeModel(verdict.job.life);
  return `about ${[low, high].map((ratio) => percent(reliabilityAt(life, guess / ratio))).join(" to ")}`;
}
