import { strengthAt } from "../../core/accelerated/strength";
import { isEstimated, LAWS } from "../../core/accelerated/stress";
import { LifePlanError } from "../../core/errors";
import { bLife, inWords, percent, toDigits } from "../../report/format";
import type { Outcome } from "../framework/study";
import type { Analysis } from "./analysis";
import { ledBy } from "./headline";
import type { Samples } from "./samples";
import { stressesToFit, stressName, useInWords } from "./stresses";

/** Strengths lie close together, so they need a digit more than lives do. */
const shown = (level: number): string => inWords(toDigits(level, 4), "precise");

/** A strength does not depend on the use level, but the rest of the report does. With none, the lowest tested stands in. */
export function standInForUse({ values, product, rival }: Samples): { use1: number; warning: string } | undefined {
  const { strengthAt: life, use1, use2, use3, atUse } = values;
  if (life === undefined || rival || (use1 ?? use2 ?? use3 ?? atUse) !== undefined) return undefined;
  const [stress] = stressesToFit(product.source, product.data, { ...values, use1: 1 }).filter(isEstimated);
  if (!stress) return undefined;
  const [use] = stress.tested;
  return {
    use1: use,
    warning: `No use level is given, so “in use” here means the lowest level tested, ${useInWords([{ ...stress, use }])}. The strength does not depend on it.`,
  };
}

/** Leads the report with the level of stress at which the B-life is the life asked for, if one was. */
export function withStrength(outcome: Outcome, { fit, stresses, values, timeUnit }: Analysis): Outcome {
  const { strengthAt: life, q, confidence, sides } = values;
  if (life === undefined) return outcome;
  const [stress, ...more] = stresses.filter(isEstimated);
  if (!stress || more.length > 0 || stress.groups || LAWS[stress.relationship].offset) {
    const problem = "a strength needs exactly one stress whose slope is estimated, under a law that is a straight line";
    throw new LifePlanError("strengthAt", problem, "fit one stress by a power law, or clear this");
  }
  const strength = strengthAt(fit, stress, q, life, values);
  if (!strength)
    throw new LifePlanError(
      "strengthAt",
      "no level of the stress gives that life",
      "ask for a life nearer to the data",
    );
  const { value, lower, upper } = strength;
  // A one-sided bound is the milder level, which is the lower one unless life rises with the level.
  const [safe, words] = fit.slopes[0] > 0 ? [lower, "at least"] : [upper, "at most"];
  const isBounded = sides === 1 ? safe !== undefined : lower !== undefined && upper !== undefined;
  const range = sides === 1 ? `${words} ${shown(safe ?? NaN)}` : `${shown(lower ?? NaN)} to ${shown(upper ?? NaN)}`;
  const bounds = isBounded ? `${range} with ${percent(confidence)} confidence` : "with no bounds";
  const known = stresses.filter((each) => each !== stress);
  const label = `${bLife(q)} strength at ${inWords(life, "precise")} ${timeUnit}`;
  const [least, most] = stress.tested;
  const warnings = [
    !isBounded &&
      `The strength has no bounds, since the data cannot rule out that ${stressName(stress)} has no effect. Test more specimens, at levels further apart.`,
    (value < least || value > most) &&
      `That strength lies outside the levels tested, ${shown(least)} to ${shown(most)}. It holds only if the line goes on, with no knee or fatigue limit.`,
  ];
  return ledBy(
    {
      sentence: `The ${label}${known.length > 0 ? ` and ${useInWords(known)}` : ""} is ${shown(value)}${stress.unit && ` ${stress.unit}`} (${bounds}).`,
      figure: { label, value, format: "precise", note: [stress.unit, bounds].filter(Boolean).join("; ") },
      warnings: warnings.filter((warning) => warning !== false),
      assumptions: [],
      method: `The strength is the level at which the fitted ${bLife(q)} life is the life asked for. Its bounds are the levels at which the Wald bounds on that life are.`,
    },
    outcome,
  );
}
