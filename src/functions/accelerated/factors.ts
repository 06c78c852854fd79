import {
  LAWS,
  logFactorAt,
  RELATIONSHIPS,
  requireLevel,
  requireSlope,
  slopeThrough,
  transformed,
} from "../../core/accelerated/stress";
import { LifePlanError } from "../../core/errors";
import type { Values } from "../../input/argument";
import { relationship } from "../../input/arguments/factors";
import { anyNumber, positive } from "../../input/readers";
import { worksheetFunction } from "../wrapper/definition";

const slope = anyNumber(
  "slope",
  "The constant of the relationship: an activation energy in eV, an exponent, a Q10, or the fall in log life per unit of stress.",
);
const use = anyNumber("use", "The stress level in use. A temperature is in °C, and a humidity in % RH.");
const stress = anyNumber("stress", "The stress level on test, in the same unit as use.");

function transformedStress(args: Values<[typeof relationship, typeof use, typeof stress]>): number {
  requireLevel(args.relationship, args.use, "use");
  requireLevel(args.relationship, args.stress, "stress");
  const x = transformed(args, args.stress);
  if (Number.isFinite(x)) return x;
  throw new LifePlanError("stress", "its distance from use is beyond the range of a number", "check both levels");
}

const FORMULAS = RELATIONSHIPS.map((name) => {
  const { synonyms = [], formula } = LAWS[name];
  const names = [name, ...synonyms.slice(0, 1)].map((each) => `\`"${each}"\``);
  return `- ${names.join(" or ")}: ${formula}.`;
});

/** No real stress comes near this. A temperature that is typed in place of the slope passes it. */
const MOST_LOG_FACTOR = 100 * Math.LN10;

export const accelFactor = worksheetFunction({
  name: "ACCEL_FACTOR",
  help: "Acceleration factor: how many times longer life is at the use level than at a stress level.",
  details: `${FORMULAS.join("\n")}\n\nACCEL_TOTAL multiplies the factors of several stresses.`,
  args: [relationship, slope, use, stress],
  returns: "value",
  example: {
    says: "How much faster a part fails at 24 V than at 12 V, if life falls as the cube of the voltage.",
    args: ["power", 3, 12, 24],
    expect: 8,
    source: "closed form: (24/12)³",
  },
  run(args) {
    transformedStress(args);
    requireSlope(args.relationship, args.slope, "slope");
    const logFactor = logFactorAt(args, args.stress);
    if (Math.abs(logFactor) <= MOST_LOG_FACTOR) return Math.exp(logFactor);
    throw new LifePlanError(
      "slope",
      `${args.slope} changes life by over 100 powers of ten between these levels`,
      "check its unit, and the order: relationship, slope, use, stress",
    );
  },
});

export const accelSlope = worksheetFunction({
  name: "ACCEL_SLOPE",
  help: "Slope (activation energy, exponent or Q10) of the life–stress relationship through the lives at two stress levels.",
  details: "The two lives may be scales, medians or any one B-life, as long as both are of the same kind.",
  args: [
    relationship,
    use,
    positive("useScale", "The life (scale, or any B-life) at the use level."),
    stress,
    positive("stressScale", "The same measure of life at the stress level."),
  ],
  returns: "value",
  example: {
    says: "The exponent if life is 8000 h at 12 V and 1000 h at 24 V.",
    args: ["power", 12, 8000, 24, 1000],
    expect: 3,
    source: "closed form: ln 8 / ln 2",
  },
  run(args) {
    const x = transformedStress(args);
    if (x === 0) throw new LifePlanError("stress", "it equals use", "give the lives at two different levels");
    return slopeThrough(args, args.stress, Math.log(args.useScale) - Math.log(args.stressScale)) + 0;
  },
});
