import { slopeEstimates } from "../../core/accelerated/fitted-slopes";
import { coefficientOf } from "../../core/accelerated/stress";
import type { Estimate } from "../../core/fitting/estimates";
import { KNOWN_SLOPE } from "../../core/run-sheet";
import type { CarriedFit } from "../framework/study";
import { type Analysis, longestIn } from "./analysis";
import { lifeAt } from "./estimator";
import { fitInWords } from "./method";
import { useInWords } from "./stresses";
import { roughly } from "../shared/estimate-words";

/** A range for "If the guess is wrong" needs two ends, and one narrower than this would hardly try the plan. */
const LEAST_CONFIDENCE = 0.9;
const USUAL_GOALS = [0.01, 0.1, 0.5];
/** A plan's log precision goes as σ, so past this span of shapes its promise may be out by half. */
const WIDE_SHAPE_RANGE = 3;

const endsOf = ({ lower, upper }: Estimate): [number, number] | undefined =>
  lower === undefined || upper === undefined ? undefined : [lower, upper];

export async function carried(
  analysis: Analysis,
  warnings: readonly string[],
  poolsModes: boolean,
): Promise<CarriedFit> {
  const { fit, regression, estimator, stresses, values, givenUnit, longestTime } = analysis;
  const level = { confidence: Math.max(LEAST_CONFIDENCE, values.confidence), sides: 2 } as const;
  const { shape, mu } = regression ?? fit;
  const shapeRange = endsOf(await estimator.estimate({ kind: "shape" }, level));
  const lifeRanges = [];
  for (const q of new Set([values.q, ...USUAL_GOALS])) {
    const range = endsOf(await estimator.estimate(lifeAt(q), level));
    if (range) lifeRanges.push({ q, range });
  }
  const unsureShape =
    shapeRange && shapeRange[1] > WIDE_SHAPE_RANGE * shapeRange[0]
      ? [
          `The shape, ${roughly(shape)}, could be anything from ${roughly(shapeRange[0])} to ${roughly(shapeRange[1])}. What a plan promises rests on it, so judge the plan by its worst case, or enter a shape from experience.`,
        ]
      : [];
  const plain = {
    name: nameOf(analysis, poolsModes),
    warnings: [...unsureShape, ...warnings],
    life: { dist: fit.distribution.name, shape, scale: Math.exp(mu) },
    timeUnit: givenUnit,
    shapeRange,
    lifeRange: lifeRanges.find(({ q }) => q === values.q),
    otherLifeRanges: lifeRanges.filter(({ q }) => q !== values.q),
    // Rows that were moved to use say nothing of how long the test ran.
    longestTime: stresses.length === 0 ? longestTime : longestIn(analysis.product.data.entries),
  };
  if (stresses.every(({ isFactor }) => isFactor)) return plain;
  const slopes = slopeEstimates(fit, stresses, level).map(({ value, lower = value, upper = value }) => ({
    value,
    lower,
    upper,
  }));
  if (stresses[0].groups) {
    const [value, lower, upper] = [slopes[0].value, slopes[0].lower, slopes[0].upper].map(Math.exp);
    return { ...plain, acceleration: { value, range: [lower, upper] } };
  }
  return {
    ...plain,
    // The highest level is the tested one that shortens life most.
    factors: stresses.map(({ relationship, use, tested, knownSlope }, index) => {
      const slope = slopes[index].value;
      return [
        relationship,
        slope,
        use,
        tested[coefficientOf({ relationship, slope }) < 0 ? 0 : 1],
        ...(knownSlope === undefined ? [] : [KNOWN_SLOPE]),
      ];
    }),
    stressNames: stresses.map(({ column }) => column.heading),
    slopeRanges: slopes.map(({ lower, upper }) => [lower, upper]),
  };
}

function nameOf(analysis: Analysis, poolsModes: boolean): string {
  const { product, stresses, values } = analysis;
  const parts = [
    fitInWords(analysis),
    product.name && `of ${product.name} alone`,
    values.keep && `where ${values.keep}`,
    stresses.length > 0 && `in use (${useInWords(stresses)})`,
    poolsModes && "with all failure modes together",
    values.prior && "from the data alone",
  ];
  return parts.filter(Boolean).join(", ");
}
