import { isEstimated } from "../../core/accelerated/stress";
import { akaike, type Fit } from "../../core/fitting/fit";
import { bLife, capitalised, counted } from "../../report/format";
import { stressWarnings } from "../shared/stress-check";
import type { Analysis } from "./analysis";
import { type FittedStress, stressName, type TestCell, useInWords } from "./stresses";
import { lifeUnder } from "./tables";
import { roughly } from "../shared/estimate-words";

const FEW_FAILURES = 5;
/** Differences in AIC: within the first the data cannot choose, and past the second they clearly do. */
const [AIC_TIE, AIC_CLEAR] = [2, 6];

export const doubtfulStresses = (stresses: readonly FittedStress[], cells: readonly TestCell[]): string[] =>
  stresses.flatMap(({ relationship, use, knownSlope }, index) =>
    stressWarnings({ relationship, use, slope: knownSlope }, [[...new Set(cells.map(({ levels }) => levels[index]))]]),
  );

export function fitWarnings({ fit, ranked, estimator, stresses, cells, values, rival }: Analysis): string[] {
  const warnings: string[] = [];
  const failures = counted(fit.failures, "failure");
  if (!estimator.hasBounds) {
    const fromRanges = `The data alone, with ${failures}, give no bounds that hold their confidence. Those with earlier products rest largely on your ranges.`;
    warnings.push(values.prior ? fromRanges : estimator.explanation);
  } else if (fit.failures < FEW_FAILURES && !fit.shapeHeld && !values.prior?.shape) {
    warnings.push(
      `With ${failures} the shape is barely known. If experience gives a shape${rival || stresses.length > 0 ? "" : ", or a range for it"}, enter that in the fit.`,
    );
  }
  const own = ranked.find(({ distribution }) => distribution === fit.distribution);
  if (own && values.fixedShape === undefined && akaike(own) - akaike(ranked[0]) > AIC_CLEAR) {
    const best = ranked[0].distribution.label;
    warnings.push(
      `The ${best} fits clearly better than the ${fit.distribution.label} (its AIC is lower by ${roughly(akaike(own) - akaike(ranked[0]))}). Try it as the life distribution, and look at both plots.`,
    );
  }
  if (own && values.fixedShape !== undefined && own.logLikelihood - fit.logLikelihood > AIC_CLEAR / 2) {
    warnings.push(
      `The data disagree with the assumed shape: they give ${roughly(own.shape)}. Clear it to estimate the shape.`,
    );
  }
  warnings.push(...doubtfulStresses(stresses, cells));
  stresses.filter(isEstimated).forEach((stress, index) => {
    if (fit.slopes[index] < 0) {
      warnings.push(
        stress.groups
          ? `The rows taken as accelerated lived longer than those at use. Check which ran at use, or test more specimens.`
          : `The fitted life rises with ${stressName(stress)}. Unless that is expected, check the column, or test more specimens.`,
      );
    }
  });
  return warnings;
}

/** The fits that the data cannot choose between, and their B-lives. */
export function livesOfTiedFits({ ranked, values }: Analysis): { tied: Fit[]; lives: number[] } {
  const tied = ranked.filter((each) => values.fixedShape === undefined && akaike(each) - akaike(ranked[0]) < AIC_TIE);
  return { tied, lives: tied.map((each) => lifeUnder(each, values.q)).filter((each) => each > 0 && each < Infinity) };
}

export function risksOf(analysis: Analysis): string[] {
  const { fit, stresses, life, longestTime, values, timeUnit } = analysis;
  const name = bLife(values.q);
  const risks: string[] = [];
  const { tied, lives } = livesOfTiedFits(analysis);
  if (Math.max(...lives) > 1.1 * Math.min(...lives)) {
    const labels = tied.map(({ distribution }) => distribution.label).join(", ");
    risks.push(
      `The data cannot choose between these distributions: ${labels}. Their ${name} lives run from ${roughly(Math.min(...lives))} to ${roughly(Math.max(...lives))} ${timeUnit}, which the bounds do not allow for.`,
    );
  }
  const outside = stresses.filter(({ use, tested }) => use < tested[0] || use > tested[1]);
  if (outside.length > 0) {
    risks.push(
      `No specimen was tested at ${useInWords(outside)}. The bounds hold only if the relationship, and the way of failing, stay the same all the way to use.`,
    );
  } else if (life.value > longestTime) {
    risks.push(
      `The ${name} life lies beyond the longest time in the data, ${roughly(longestTime)} ${timeUnit}, so it rests on the choice of distribution.`,
    );
  } else if (values.q * fit.units < 1) {
    risks.push(
      `${capitalised(name)} lies below what ${counted(fit.units, "specimen")} can show directly, so it rests on the choice of distribution.`,
    );
  }
  return risks;
}
