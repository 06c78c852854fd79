import { widthOverWald } from "../../../core/bounds/likely-width";
import { confirmPlan, type Confirmation, type SingleStressJob } from "../../../core/bounds/confirm";
import { ignoreRefusal } from "../../../core/errors";
import type { Simulated } from "../../../core/simulation/job";
import type { Task } from "../../../core/task";
import { isEnough, statedFactor, THRESHOLDS, type Verdict } from "../judge";

// In a test that is stopped by time, even the calibrated factor is too hopeful until many units fail. Such a plan is
// tried again, with each trial analysed just as the fit will analyse the real test.

/** The verdict on a plan at one stress. */
export type PlanVerdict = Verdict & { readonly plan: SingleStressJob["plan"] };

/** What the bounds that the fit will report say of a plan's stated factor. */
export interface Check {
  readonly found: Confirmation;
  /** Theirs, in the median test. */
  readonly factor: Simulated;
  /** It is above the precision that was aimed at. */
  readonly misses: boolean;
  /** The stated factor must not stand alone: it meets an aim that theirs misses, or theirs is clearly wider. */
  readonly differs: boolean;
  /** Theirs is no wider than that of a plan which needs no confirming can be, so it is told but raises no alarm. */
  readonly isClose: boolean;
}

/** Undefined for a plan whose stated factor needs no confirming, or that has none. */
export type Confirm = (verdict: PlanVerdict) => Promise<Check | undefined>;

/** Confirms plans against one precision, or against a usable one if none is wanted. Each plan is simulated once. */
export function confirmer(wanted: number | undefined, task: Task): Confirm {
  const known = new Map<string, Promise<Confirmation | undefined>>();
  return async (verdict) => {
    const { job, plan, factor: stated, kind, needsConfirming } = verdict;
    if (!stated || !needsConfirming) return undefined;
    const key = JSON.stringify([plan, job.trials]);
    const asked = { ...job, plan, goals: { ...job.goals, precision: wanted } };
    const running = known.get(key) ?? confirmPlan(asked, task).catch(ignoreRefusal);
    known.set(key, running);
    const found = await running;
    if (!found?.factor) return undefined;
    const { factor } = found;
    const aim = wanted ?? THRESHOLDS.usableFactor;
    // A factor is shown to two decimals, and one that is shown as the aim does not miss it.
    const misses = factor.value > aim + 0.005;
    const isFarWider =
      Math.log(factor.value) > THRESHOLDS.overclaimedWidth * Math.log(stated.value) && lowEnd(factor) > stated.value;
    const isClose = Math.log(factor.value) <= THRESHOLDS.closeWidth * Math.log(Math.min(aim, stated.value));
    return {
      found,
      factor,
      misses,
      isClose,
      differs: isFarWider || (misses && (stated.value <= aim || kind === "wald")),
    };
  };
}

/** What a simulated figure is at least, allowing for chance. */
const lowEnd = ({ value, error = 0 }: Simulated): number =>
  value < Infinity && error < Infinity ? Math.max(1, value - THRESHOLDS.standardErrors * error) : value;

/** A quick estimate of the factor that a confirmation would find, and never less than the stated one. */
export function likelyFactor({ factor, needsConfirming, summary, isShapeHeld }: Verdict): Simulated | undefined {
  const wald = statedFactor(summary, "wald");
  if (!factor || !wald || !needsConfirming) return factor;
  const value = wald.value ** widthOverWald(summary.failures.value, isShapeHeld);
  return value > factor.value ? { value, error: wald.error } : factor;
}

/** A larger plan aims at this share of the width wanted, so that its own confirmation seldom misses by chance. */
export const AIM_WITHIN = 0.985;
const GROWTH = { least: 0.5, leastAfterMiss: 1.03, most: 4, step: 1.01 };
/** A plan that has grown too far is cut back only if that saves about a twentieth of it. */
const WORTH_CUTTING = 0.95;
const MOST_TRIES = 8;

/** How many times as many specimens would bring a plan's factor to `aim`. Wald's width falls as 1/√specimens. */
function growthFor({ summary }: Verdict, factor: number | undefined, aim: number): number {
  const wald = Math.log(statedFactor(summary, "wald")?.value ?? NaN);
  const excess = Math.log(factor ?? NaN) / wald - 1;
  if (!Number.isFinite(excess)) return 1.5;
  const widthAt = (growth: number): number => (wald / Math.sqrt(growth)) * (1 + excess / growth);
  let growth = GROWTH.least;
  while (growth < GROWTH.most && widthAt(growth) > AIM_WITHIN * Math.log(aim)) growth *= GROWTH.step;
  return growth;
}

/**
 * The plan itself if its stated factor and the fit's bounds both reach `aim`, or else the same kind of plan with enough
 * loads. `withLoads` must simulate as the study would with that many, so that following the advice gives this result.
 */
export async function grownUntilConfirmed<Tried extends PlanVerdict>(
  first: Tried,
  aim: number,
  confirm: Confirm,
  withLoads: (loads: number) => Promise<Tried>,
): Promise<Tried | undefined> {
  let tried: Tried | undefined = first;
  let tooFew = 0;
  for (let tries = 0; tried && tries < MOST_TRIES; tries++) {
    const isStatedEnough: boolean = tried === first || isEnough(tried, aim);
    const check: Check | undefined = isStatedEnough ? await confirm(tried) : undefined;
    const growth = growthFor(tried, (check?.factor ?? likelyFactor(tried))?.value, aim);
    const loads: number = tried.plan.loads;
    if (isStatedEnough && !check?.misses) {
      const fewer = Math.ceil(growth * loads);
      if (tried === first || growth > WORTH_CUTTING || fewer <= tooFew || fewer >= loads) return tried;
      for (const count of [fewer, Math.ceil((fewer + loads) / 2)]) {
        const smaller = await withLoads(count).catch(ignoreRefusal);
        if (smaller && isEnough(smaller, aim) && !(await confirm(smaller))?.misses) return smaller;
      }
      return tried;
    }
    tooFew = loads;
    tried = await withLoads(Math.ceil(Math.max(GROWTH.leastAfterMiss, growth) * loads)).catch(ignoreRefusal);
  }
  return undefined;
}
