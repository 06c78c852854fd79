import { condensing } from "../../../core/bounds/condense";
import { LifePlanError } from "../../../core/errors";
import { compareWithUnfailed } from "../../../core/fitting/compare-unfailed";
import { held } from "../../../core/fitting/estimates";
import { countUnits, hasFailed, isInService } from "../../../core/fitting/observation";
import { paced } from "../../../core/fitting/steps";
import { tailChance } from "../../../core/numerics/confidence";
import type { Task } from "../../../core/task";
import { bLife, capitalised, counted, inWords, percent } from "../../../report/format";
import { lifeAt, survivingTo } from "../estimator";
import { unfailedEstimator, WRONG_SHAPE } from "../no-failures";
import { type Band, bandOf } from "../probability-plots";
import type { Samples } from "../samples";
import { roughly, roundedDown, sureInWords } from "../../shared/estimate-words";
import { type Compared, requireAlone, type Side, type Standing } from "./sides";

/** However low the confidence asked for, a product is not called better above this one-sided p-value. */
const WEAKEST_EVIDENCE = 0.1;

export async function compareWithOneUnfailed(samples: Samples, sides: readonly Side[], task: Task): Promise<Compared> {
  const { values, timeUnit } = samples;
  const isSecond = sides[0].rows.some(hasFailed);
  const [failed, unfailed] = isSecond ? sides : [...sides].reverse();
  const { fit, life, reliability } = requireAlone(failed);
  const survivors = unfailed.rows.filter(isInService);
  if (survivors.length === 0) {
    throw new LifePlanError(
      unfailed.input,
      `no specimen of ${unfailed.name} has run for any time`,
      "add the specimens that have run",
    );
  }
  const tail = tailChance(values);
  const { shortest, leastRatio, pValue } = await paced(
    compareWithUnfailed(
      {
        fit,
        failed: await paced(condensing(failed.rows, fit.sigma), task),
        survivors: await paced(condensing(survivors, fit.sigma), task),
      },
      tail,
    ),
    task,
  );
  const { family } = fit.distribution;
  const least = (of: (line: (typeof shortest)[number]) => number): number | undefined =>
    held(Math.min(...shortest.map(of)));
  const leastLifeAt = (q: number): number | undefined =>
    least(({ mu, sigma }) => Math.exp(mu + sigma * family.quantile(q)));
  const leastLife = leastLifeAt(values.q);
  const surviving = least(({ mu, sigma }) => family.survival((Math.log(values.missionTime ?? NaN) - mu) / sigma));
  const name = bLife(values.q);
  const isBetter = pValue < Math.min(tail, WEAKEST_EVIDENCE);
  const verdict = isBetter
    ? `${capitalised(unfailed.name)} is better, and lives longer: it has no failure in ${counted(countUnits(survivors), "specimen")}`
    : `${capitalised(unfailed.name)} has no failure in ${counted(countUnits(survivors), "specimen")}, but that is too little testing to show that it is better`;
  const bounds = [
    leastLife && `its ${name} life is at least ${roundedDown(leastLife)} ${timeUnit}`,
    leastRatio && `its life is at least ${roundedDown(leastRatio)} times that of ${failed.name}`,
  ].filter(Boolean);
  const shown = bounds.length > 0 ? ` At ${sureInWords(values)}, ${bounds.join(", and ")}.` : "";
  const standings: Standing[] = [
    { line: fit, life, reliability },
    { life: { lower: leastLife }, reliability: { lower: surviving } },
  ];
  const borrowed = fit.shapeHeld
    ? []
    : [
        `${capitalised(unfailed.name)} has no failure to give a shape, so it is taken to have the same shape as ${failed.name} (about ${roughly(fit.shape)}). If it fails in another way, its bound at ages that it has not reached may be wrong.`,
      ];
  return {
    answer: `${verdict}.${shown} The ${name} life of ${failed.name} is ${roughly(life.value)} ${timeUnit}.`,
    standings: isSecond ? standings : standings.reverse(),
    ratio: isSecond ? { lower: leastRatio } : { upper: leastRatio && 1 / leastRatio },
    test: { pValue, sides: 1 },
    note: `${capitalised(failed.name)} is fitted alone. With no failure, ${unfailed.name} has a lower bound and no estimate.`,
    bands: [
      {
        name: `${capitalised(unfailed.name)}, at least`,
        colour: Number(isSecond),
        livesAt: async (q) => ({ value: NaN, lower: leastLifeAt(q) }),
      },
    ],
    warnings: borrowed,
    assumptions: ["Both products have one shape."],
    risks: fit.shapeHeld ? [WRONG_SHAPE] : [],
    method: [
      `The bounds for ${unfailed.name} are the life and the ratio at which its having no failure has a chance of ${percent(tail)}, at the values of the other parameters that favour it most, counting the likelihood that they cost. The one-sided p-value is that chance for equal lives.`,
    ],
    setAside: ["sameShape"],
  };
}

export async function compareBothUnfailed(samples: Samples, sides: readonly Side[], task: Task): Promise<Compared> {
  const { values, timeUnit } = samples;
  const standings: Standing[] = [];
  const bands: Band[] = [];
  for (const [colour, { product, name }] of sides.entries()) {
    const estimator = await unfailedEstimator(samples, product, task);
    const reliability =
      values.missionTime === undefined ? undefined : await estimator.estimate(survivingTo(values.missionTime));
    standings.push({ life: { lower: (await estimator.estimate(lifeAt(values.q))).lower }, reliability });
    bands.push(bandOf(estimator, `${capitalised(name)}, at least`, colour));
  }
  const [first, second] = standings.map(({ life }) => roundedDown(life.lower ?? NaN));
  const assumed =
    values.fixedShape === undefined ? "a constant failure rate" : `the assumed shape ${inWords(values.fixedShape)}`;
  return {
    answer: `Neither product has a failure, so neither is shown to be better. With ${assumed}, the ${bLife(values.q)} life is at least ${first} ${timeUnit} for ${sides[0].name} and at least ${second} for ${sides[1].name}, at ${sureInWords(values)}.`,
    standings,
    bands,
    ratio: {},
    note: "A higher bound shows more testing, not a better product.",
    warnings: [],
    assumptions: [],
    risks: [WRONG_SHAPE],
    method: [
      `Each bound is the life at which no failure in that product's running times has a chance of ${percent(tailChance(values))}.`,
    ],
    setAside: ["sameShape", "bounds", "stoppedByTime"],
  };
}
