import ln from "@stdlib/math-base-special-ln";
import { LifePlanError } from "../errors";
import { sum } from "../numerics/sequences";
import { KELVIN_AT_0_CELSIUS, LAWS, type Relationship } from "./laws";

export { LAWS, type Relationship, RELATIONSHIPS } from "./laws";

/** What a fit needs to know of a stress. */
export interface Stress {
  readonly relationship: Relationship;
  readonly use: number;
  /** The value at which the analysis holds the slope. Without it, the slope is estimated. */
  readonly knownSlope?: number;
}

/** A stress with its planning values. */
export interface Factor extends Stress {
  /** As the user gives it. What multiplies x is `coefficientOf` it. */
  readonly slope: number;
  /** The highest level allowed, which only a design needs. */
  readonly highest?: number;
}

/** The x of a level: 0 at use, and rising with the level. */
export const transformed = ({ relationship, use }: Stress, level: number): number =>
  LAWS[relationship].transform(level, use);

export const levelAt = ({ relationship, use }: Stress, x: number): number => LAWS[relationship].invert(x, use);

const offsetAt = ({ relationship, use }: Stress, level: number): number => LAWS[relationship].offset?.(level, use) ?? 0;

export const coefficientOf = ({ relationship, slope }: Pick<Factor, "relationship" | "slope">): number =>
  LAWS[relationship].slopeIsFactor ? ln(slope) : slope;

export const slopeOf = ({ relationship }: Stress, coefficient: number): number =>
  LAWS[relationship].slopeIsFactor ? Math.exp(coefficient) : coefficient;

/** The log of how many times shorter life is at a level than in use. */
export const logFactorAt = (factor: Factor, level: number): number =>
  offsetAt(factor, level) + coefficientOf(factor) * transformed(factor, level);

export const totalLogFactor = (factors: readonly Factor[], levels: readonly number[]): number =>
  sum(factors.map((factor, index) => logFactorAt(factor, levels[index])));

/** The slope that gives this log factor at a level. */
export const slopeThrough = (stress: Stress, level: number, logFactor: number): number =>
  slopeOf(stress, (logFactor - offsetAt(stress, level)) / transformed(stress, level));

/** The factor if its coefficient is a multiple of the guess. For Q10 that is a power of the Q10. */
export function withScaledSlope<Given extends Factor>(factor: Given, multiple: number): Given {
  const slope = slopeOf(factor, coefficientOf(factor) * multiple);
  return { ...factor, slope, knownSlope: isEstimated(factor) ? undefined : slope };
}

export const isEstimated = ({ knownSlope }: Stress): boolean => knownSlope === undefined;

/** The stresses whose slopes are estimated, counted from 1 among all, for messages. */
export const estimatedNumbers = (stresses: readonly Stress[]): number[] =>
  stresses.flatMap((stress, index) => (isEstimated(stress) ? [index + 1] : []));

/** Levels as a regression sees them: μ is the log scale at use − offset − Σ coefficient·x. */
export interface Condition {
  /** Of the stresses whose slopes are estimated. */
  readonly x: readonly number[];
  /** The log acceleration that is known beforehand: the laws' own offsets, and all that known slopes give. */
  readonly offset: number;
}

export function conditionAt(stresses: readonly Stress[], levels: readonly number[]): Condition {
  const x: number[] = [];
  let offset = 0;
  stresses.forEach((stress, index) => {
    const [slope, level] = [stress.knownSlope, levels[index]];
    if (slope === undefined) x.push(transformed(stress, level));
    offset += slope === undefined ? offsetAt(stress, level) : logFactorAt({ ...stress, slope }, level);
  });
  return { x, offset };
}

export const logAcceleration = (coefficients: readonly number[], { x, offset = 0 }: Partial<Condition>): number =>
  sum(coefficients.map((coefficient, index) => coefficient * (x?.[index] ?? 0))) + offset;

/** Refuses a level that the relationship cannot take. `where` starts the message, as "in row 3, " does. */
export function requireLevel(relationship: Relationship, level: number, argument: string, where = ""): void {
  const { floor, ceiling = Infinity, remedy } = LAWS[relationship];
  if (level > floor && level <= ceiling) return;
  throw new LifePlanError(argument, `${where}the stress level ${level} is not allowed`, remedy);
}

export function requireSlope(relationship: Relationship, slope: number, argument: string, where = ""): void {
  const { slopeIsFactor, slopeName } = LAWS[relationship];
  if (!slopeIsFactor || slope > 0) return;
  const remedy = `give the ${slopeName} itself, which is above 0: 2 if life halves at each step`;
  throw new LifePlanError(argument, `${where}the slope ${slope} is not allowed`, remedy);
}

/** Little is used above 200 °C, and nothing that is given in kelvin lies below 200. */
const LOWEST_LIKELY_KELVIN = 200;

/** A warning if the temperatures of a stress look like kelvin. `levels` are those tested, or the highest. */
export function kelvinWarning({ relationship, use }: Stress, levels: readonly number[]): string | undefined {
  if (!LAWS[relationship].isTemperature) return undefined;
  const coolest = levels.reduce((least, level) => (level === use ? least : Math.min(least, level)), Infinity);
  // Chips are baked at 300 °C, so tested levels alone are suspect only if even the coolest is past a room in kelvin.
  const suspect = use >= LOWEST_LIKELY_KELVIN ? use : coolest >= 293 && coolest < Infinity ? coolest : undefined;
  if (suspect === undefined) return undefined;
  const celsius = Number((suspect - KELVIN_AT_0_CELSIUS).toFixed(2));
  return `The temperature ${suspect} looks like kelvin, but is read as ${suspect} °C. If it is in kelvin, subtract 273.15 from each such temperature: ${suspect} K is ${celsius} °C.`;
}
