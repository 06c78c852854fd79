import { LifePlanError } from "../../../core/errors";
import {
  atSample,
  commonShapePValue,
  compareCalibrated,
  compareQuantiles,
  type Comparison,
  fitTogether,
  type PairOfFits,
} from "../../../core/fitting/compare";
import { quantileEstimate, reliabilityEstimate } from "../../../core/fitting/estimates";
import type { Fit } from "../../../core/fitting/fit";
import { paced } from "../../../core/fitting/steps";
import type { Task } from "../../../core/task";
import { bLife, capitalised, percent } from "../../../report/format";
import type { Samples } from "../samples";
import { intervalInWords, pValueInWords, roughly } from "../../shared/estimate-words";
import { type Compared, requireAlone, type Side, type Standing } from "./sides";

/** One shape is rejected below this p-value. */
const SHAPE_TEST = 0.05;
/** However low the confidence asked for, a difference is not called real above this p-value. */
const WEAKEST_EVIDENCE = 0.2;
/** A calibrated interval this much wider, in log time, shows that Wald's overclaims. */
const WIDER = 1.1;

export async function compareFailed(samples: Samples, sides: readonly Side[], task: Task): Promise<Compared> {
  const { values, timeUnit } = samples;
  const { q, confidence, sameShape = false } = values;
  const [first, second] = sides;
  const own = first.alone && second.alone && ([first.alone.fit, second.alone.fit] as const);
  const isShapeHeld = values.fixedShape !== undefined || values.dist === "exponential";
  const together = sameShape && !isShapeHeld ? await fitBoth(sides, samples, task) : undefined;
  const shapeP = together && own && commonShapePValue(together, own);
  const joint = shapeP !== undefined && shapeP < SHAPE_TEST ? undefined : together;
  const fits: PairOfFits = joint ? [joint] : [requireAlone(first).fit, requireAlone(second).fit];

  // Either product may be the better, so the ratio is two-sided whatever the study's sides.
  const level = { confidence, sides: 2 } as const;
  const [wald, calibrated] = [compareQuantiles(fits, q, level), compareCalibrated(fits, q, confidence)];
  const { ratio, pValue } = values.bounds === "calibrated" ? calibrated : wald;
  const betterBy = (found: Comparison): Side | undefined =>
    found.pValue < Math.min(1 - confidence, WEAKEST_EVIDENCE) ? sides[Number(found.ratio.value > 1)] : undefined;
  const better = betterBy({ ratio, pValue });
  const standings = sides.map((side, index) => standingOf(side, joint ? atSample(joint, index) : fits[index], samples));
  const lives = standings.map(({ life }) => roughly(Math.min(life.value ?? NaN, 1e308)));
  const size = ratio.value < Infinity ? `a ratio of ${roughly(ratio.value)}` : "a vast ratio";
  const figures = `the ${bLife(q)} life is ${lives[0]} ${timeUnit} for ${first.name} and ${lives[1]} for ${second.name}, ${size} (${intervalInWords(ratio, level)})`;
  const shapes = own && `${roughly(own[0].shape)} for ${first.name} and ${roughly(own[1].shape)} for ${second.name}`;
  const tested = shapeP === undefined ? "" : ` (alone, ${shapes}; ${pValueInWords(shapeP)})`;
  const overclaims = values.bounds !== "calibrated" && !(widthOf(calibrated) < WIDER * widthOf(wald));
  const apart = joint && own && compareQuantiles(own, q, level);
  return {
    answer: better
      ? `${capitalised(better.name)} is better, with the longer life: ${figures}, a difference too large for chance.`
      : `Neither product is shown to be better: ${figures}, so the data cannot tell them apart.`,
    better,
    standings,
    ratio,
    test: { pValue, sides: 2 },
    note: joint
      ? `One shape is fitted to both. ${values.bounds === "calibrated" ? "Each product's bounds are from its own data alone, so they hold even if the shapes differ." : "The bounds are Wald's."}`
      : `Each product is fitted alone${isShapeHeld ? "" : ", with its own shape"}.${values.bounds === "calibrated" ? "" : " The bounds are Wald's."}`,
    overclaims,
    warnings: [
      together &&
        !joint &&
        `The data reject one shape for both${tested}, so each product has its own. They may fail in different ways.`,
      joint &&
        !own &&
        "One shape for both is assumed, but cannot be checked, since one product has too few failures to give its own.",
      better &&
        apart &&
        sides[Number(apart.ratio.value > 1)] !== better &&
        `${capitalised(better.name)} is better only if both have one shape: fitted alone, it has the shorter ${bLife(q)} life. Look at the plot before you choose.`,
      overclaims &&
        `The ratio's Wald interval claims more than so few failures can show. With calibrated bounds it is ${size} (${intervalInWords(calibrated.ratio, level)}).`,
      (better || together) && !joint && own && crossing(own, sides, samples),
    ].filter((each) => typeof each === "string"),
    assumptions: joint && own ? [`Both products have one shape, which the data do not reject${tested}.`] : [],
    risks:
      better && apart && !betterBy(apart)
        ? [`With a shape for each product, the data could not tell them apart (${pValueInWords(apart.pValue)}).`]
        : [],
    method: [
      ...(shapeP === undefined
        ? []
        : [`One shape for both is checked by a likelihood-ratio test, and dropped if p is below ${SHAPE_TEST}.`]),
      values.bounds === "calibrated" && !isShapeHeld
        ? "The ratio's two-sided bounds and p-value are from Student's t on its log, which allows for a shape that few failures have given."
        : "The ratio's two-sided bounds and p-value are Wald's, on its log.",
    ],
  };
}

async function fitBoth(sides: readonly Side[], { values }: Samples, task: Task): Promise<Fit> {
  const [first, second] = sides.map(({ input, rows }) => ({ name: input, rows }));
  return paced(fitTogether(first, second, values), task).catch((error) => {
    // A fault of the two together has no field of its own to stand beside.
    const isOfBoth = error instanceof LifePlanError && sides.every(({ input }) => input !== error.argument);
    throw isOfBoth ? new LifePlanError("data", error.problem, error.remedy, error.code) : error;
  });
}

const widthOf = ({ ratio: { lower = 0, upper = Infinity } }: Comparison): number => Math.log(upper / lower);

function standingOf({ alone }: Side, fit: Fit, { values }: Samples): Standing {
  const level = { confidence: values.confidence, sides: values.sides };
  const life = quantileEstimate(fit, values.q, level);
  const reliability =
    values.missionTime === undefined ? undefined : reliabilityEstimate(fit, values.missionTime, level);
  if (values.bounds !== "calibrated") return { line: fit, life, reliability };
  return {
    line: fit,
    life: { ...alone?.life, value: life.value },
    reliability: reliability && { ...alone?.reliability, value: reliability.value },
  };
}

/** Lines of different shapes cross, and past that point the other product is the better. */
function crossing([a, b]: readonly [Fit, Fit], sides: readonly Side[], { timeUnit }: Samples): string | undefined {
  const z = (b.mu - a.mu) / (a.sigma - b.sigma);
  const fraction = a.distribution.family.cdf(z);
  if (!(fraction > 0.01 && fraction < 0.9)) return undefined;
  const [early, late] = a.sigma < b.sigma ? sides : [...sides].reverse();
  return `The two lines cross at about ${roughly(Math.exp(a.mu + a.sigma * z))} ${timeUnit}, when ${percent(Number(fraction.toPrecision(2)))} have failed: ${early.name} has fewer failures before then, and ${late.name} after. Compare at the B-life that matters to you.`;
}
