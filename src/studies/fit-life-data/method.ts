import { LAWS, logFactorAt } from "../../core/accelerated/stress";
import { DISTRIBUTIONS } from "../../core/distributions/distributions";
import { isInspected } from "../../core/fitting/observation";
import { counted, inWords } from "../../report/format";
import type { Analysis } from "./analysis";
import type { Samples } from "./samples";
import { type FittedStress, levelsInWords, stressName, useInWords } from "./stresses";

export const CHANCE_ONLY =
  "The bounds cover chance only: not a difference between the tested specimens and production, or between the test and service.";

/** "a Weibull fit to 8 failures among 12 units". */
export function fitInWords({ fit, regression, values }: Analysis): string {
  const article = fit.distribution.name === "exponential" ? "an" : "a";
  const kind = regression ? "rank regression on" : "fit to";
  const assumed = values.fixedShape === undefined ? "" : ` at the assumed shape ${inWords(fit.shape)}`;
  return `${article} ${fit.distribution.label} ${kind} ${counted(fit.failures, "failure")} among ${counted(fit.units, "specimen")}${assumed}`;
}

export function lawInWords(stress: FittedStress): string {
  const { title, unit, describe } = LAWS[stress.relationship];
  const {
    knownSlope: slope,
    tested: [least, most],
  } = stress;
  if (stress.groups) return "The stress only speeds up time, and brings no new way of failing.";
  if (stress.isFactor)
    return `The test ran ${inWords(most)} times as fast as use. That factor is taken as known, and the bounds allow for no error in it.`;
  if (slope === undefined) return `Life follows ${stressName(stress)} by ${title}${unit ? `, in ${unit}` : ""}.`;
  const factor = inWords(Math.exp(logFactorAt({ ...stress, slope }, most)));
  const worth =
    least === most
      ? `, so ${levelsInWords([stress], [most])} ages specimens ${factor} times as fast as ${useInWords([stress])}`
      : "";
  return `Life follows ${describe(inWords(slope))}${worth}. That slope is taken as known, and the bounds allow for no error in it.`;
}

export const assumptions = (
  { values, stresses = [] }: Samples & { stresses?: readonly FittedStress[] },
  hasModes: boolean,
): string[] => [
  `Life is ${DISTRIBUTIONS[values.dist].label}${values.fixedShape === undefined ? "" : ` with the assumed shape ${inWords(values.fixedShape)}`}, and the specimens fail independently${hasModes ? "" : ", in one way"}.`,
  ...(hasModes ? ["The failure modes are independent, so removing one leaves the others as they were."] : []),
  "No specimen was taken off because it seemed about to fail.",
  ...stresses.map(lawInWords),
  ...(stresses.length > 0
    ? [`The shape is the same at every stress${stresses.length > 1 ? ", and the stresses do not interact" : ""}.`]
    : []),
];

export function method({ estimator, regression, rows, values }: Analysis): string[] {
  const positions = regression && values.ranks === "exact" ? "exact median" : "Benard's";
  const points = rows.some(isInspected)
    ? "Turnbull's estimate of the fraction failed, at the inspections where it rises"
    : `Johnson's adjusted ranks at ${positions} positions, thinned where there are hundreds`;
  const sides = values.sides === 1 ? "Each bound is one-sided." : "Intervals are two-sided.";
  return [
    regression
      ? `The estimates are from the least-squares line of ${values.direction === "x on y" ? "log time on rank" : "rank on log time"}, with R² = ${inWords(regression.rSquared)}. The bounds and the choice of distribution come from the likelihood, whichever line is drawn.`
      : "The fit is by maximum likelihood, with running specimens and inspection intervals counted for what they say. Standard errors are from the observed information.",
    ...(estimator.hasBounds ? [`${estimator.explanation} ${sides}`] : []),
    `The points are ${points}.${regression ? "" : " They do not enter the fit."}`,
  ];
}
