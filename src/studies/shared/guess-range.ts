import { DISTRIBUTIONS } from "../../core/distributions/distributions";
import {
  lifeModel,
  type LifeModel,
  lifeQuantile,
  scaleThrough,
  shapeThrough,
} from "../../core/distributions/life-model";
import { type ValueArgument, withDefault } from "../../input/argument";
import { count, numberArgument } from "../../input/readers";
import { inWords } from "../../report/format";
import { field, type Field, type FieldValues } from "../framework/study";
import { hasFreeShape } from "./life-fields";

// The ends are multiples of the guess, so that they stay valid when the guess or its time unit changes.

/** A Q10 is a factor, and the slope that a range multiplies is its logarithm. */
const ofQ10 = (name: string, multiple: number): string =>
  name.startsWith("slope") ? ` A Q10 is raised to that power, so 2 becomes ${inWords(2 ** multiple)}.` : "";

export const lowEnd = <Name extends string>(name: Name, what: string, fallback: number): ValueArgument<Name, number> =>
  withDefault(
    numberArgument(
      name,
      `${fallback} means that the true ${what} could be as low as ${fallback} times your guess.${ofQ10(name, fallback)}`,
      "a multiple of your guess, from 0.000001 to 1",
      (value) => value >= 1e-6 && value <= 1,
    ),
    fallback,
  );

export const highEnd = <Name extends string>(name: Name, what: string, fallback: number): ValueArgument<Name, number> =>
  withDefault(
    numberArgument(
      name,
      `${fallback} means that the true ${what} could be as high as ${fallback} times your guess.${ofQ10(name, fallback)}`,
      "a multiple of your guess, from 1 to 1,000,000",
      (value) => value >= 1 && value <= 1e6,
    ),
    fallback,
  );

const shapeLow = lowEnd("shapeLow", "shape", 0.75);
const shapeHigh = highEnd("shapeHigh", "shape", 1.33);
const lifeLow = lowEnd("lifeLow", "B-life", 0.67);
const lifeHigh = highEnd("lifeHigh", "B-life", 1.5);
const minFailures = withDefault(
  count("minFailures", "A test that ends with fewer failures than this says too little to act on."),
  5,
);

const group = "If the guess is wrong";

export const guessRangeFields: readonly Field<typeof shapeLow | typeof shapeHigh | typeof lifeLow | typeof lifeHigh>[] =
  [
    field(shapeLow, {
      label: "Lowest shape (× guess)",
      example: 0.75,
      group,
      advanced: true,
      appliesWhen: hasFreeShape,
    }),
    field(shapeHigh, {
      label: "Highest shape (× guess)",
      example: 1.33,
      group,
      advanced: true,
      appliesWhen: hasFreeShape,
    }),
    field(lifeLow, { label: "Lowest B-life (× guess)", example: 0.67, group, advanced: true }),
    field(lifeHigh, { label: "Highest B-life (× guess)", example: 1.5, group, advanced: true }),
  ];

export const minFailuresField: Field<typeof minFailures> = field(minFailures, {
  label: "Fewest useful failures",
  example: 5,
  group,
  advanced: true,
});

export type GuessRange = FieldValues<typeof guessRangeFields>;

/** The guess, then the corners and sides of its range. The q quantile stays fixed as the shape varies. */
export function livesInRange(guess: LifeModel, q: number, range: GuessRange): LifeModel[] {
  const shapeFactors = new Set(
    guess.distribution.fixedShape === undefined ? [1, range.shapeLow, range.shapeHigh] : [1],
  );
  const lifeFactors = new Set([1, range.lifeLow, range.lifeHigh]);
  return [...shapeFactors].flatMap((shapeFactor) =>
    [...lifeFactors].map((lifeFactor) => {
      if (shapeFactor === 1 && lifeFactor === 1) return guess;
      const life = { dist: guess.dist, shape: guess.shape * shapeFactor };
      return lifeModel({ ...life, scale: scaleThrough(life, lifeQuantile(guess, q) * lifeFactor, q) });
    }),
  );
}

export const secondQuantile = (q: number): number => (Math.abs(q - 0.5) < 0.2 ? 0.1 : 0.5);

/** The other distributions, each through the same two quantiles as the guess. */
export function rivalLives(guess: LifeModel, q: number): LifeModel[] {
  const second = secondQuantile(q);
  const points = { time1: lifeQuantile(guess, q), fraction1: q, time2: lifeQuantile(guess, second), fraction2: second };
  return Object.values(DISTRIBUTIONS)
    .filter(({ family, fixedShape }) => fixedShape === undefined && family !== guess.family)
    .map(({ name }) => {
      const life = { dist: name, shape: shapeThrough({ ...points, dist: name }) };
      return lifeModel({ ...life, scale: scaleThrough(life, points.time1, q) });
    });
}
