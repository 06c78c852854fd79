import ln from "@stdlib/math-base-special-ln";
import { LifePlanError } from "../errors";
import { sum } from "../numerics/sequences";

export type Relationship = keyof typeof RECORDS;

/** What a fit needs to know of a stress. */
export interface Stress {
  readonly relationship: Relationship;
  readonly use: number;
}

/** A stress with its planning values. Life is shortened by the factor exp(slope·x), with x the transformed level. */
export interface Factor extends Stress {
  readonly slope: number;
  /** The highest level allowed, which only a design needs. */
  readonly highest?: number;
}

/** The reciprocal of Boltzmann's constant. */
const KELVIN_PER_EV = 11604.518;
const KELVIN_AT_0_CELSIUS = 273.15;

/** All that differs between relationships. A new one is a record here, and the studies check and describe it. */
interface Law {
  /** Its name in a sentence, and in a list of choices. */
  readonly title: string;
  readonly choice: string;
  /** What log life is a straight line in. */
  readonly straightIn: string;
  /** The law with its slope, for a sentence. */
  describe(slope: string): string;
  /** Its levels are temperatures in °C, and are never converted. */
  readonly isTemperature?: boolean;
  /** It takes ratios of levels, so their scale must start at no stress. */
  readonly needsTrueZero?: boolean;
  /** The sizes of slope that real mechanisms have, where the slope has a physical meaning. */
  readonly usualSlopes?: readonly [least: number, most: number];
  /** What empty levels mean, for a law that can work on a standardised stress. */
  readonly emptyLevels?: { readonly use: number; readonly highest: number };
  /** Levels must be above this. */
  readonly floor: number;
  readonly remedy: string;
  transform(level: number, use: number): number;
  invert(x: number, use: number): number;
}

const kelvin = (celsius: number): number => celsius + KELVIN_AT_0_CELSIUS;

const RECORDS = {
  arrhenius: {
    title: "the Arrhenius law",
    choice: "Temperature in °C (Arrhenius)",
    straightIn: "inverse absolute temperature",
    describe: (slope) => `the Arrhenius law with ${slope} eV`,
    isTemperature: true,
    usualSlopes: [0.05, 2.5],
    floor: -KELVIN_AT_0_CELSIUS,
    remedy: "give a temperature in °C, above -273.15",
    transform: (level, use) => (KELVIN_PER_EV / kelvin(use)) * ((level - use) / kelvin(level)),
    invert: (x, use) => use + (kelvin(use) * x) / (KELVIN_PER_EV / kelvin(use) - x),
  },
  power: {
    title: "a power law",
    choice: "Voltage or load (power law)",
    straightIn: "log stress",
    describe: (slope) => `a power law with exponent ${slope}`,
    needsTrueZero: true,
    floor: 0,
    remedy: "the power law needs a stress above 0",
    // Math.log differs in its last bit between browsers, and simulated figures must not.
    transform: (level, use) => ln(level) - ln(use),
    invert: (x, use) => use * Math.exp(x),
  },
  linear: {
    title: "a straight line",
    choice: "Other (linear)",
    straightIn: "stress",
    describe: (slope) => `a straight line in log life with slope ${slope}`,
    emptyLevels: { use: 0, highest: 1 },
    floor: -Infinity,
    remedy: "give a number",
    transform: (level, use) => level - use,
    invert: (x, use) => use + x,
  },
} satisfies Record<string, Law>;

export const LAWS: Readonly<Record<Relationship, Law>> = RECORDS;
export const RELATIONSHIPS = Object.keys(LAWS) as readonly Relationship[];

/** The x of a level: 0 at use, and rising with the level. */
export const transformed = ({ relationship, use }: Stress, level: number): number =>
  LAWS[relationship].transform(level, use);

export const levelAt = ({ relationship, use }: Stress, x: number): number => LAWS[relationship].invert(x, use);

/** Refuses a level that the relationship cannot take. `where` starts the message, as "in row 3, " does. */
export function requireLevel(relationship: Relationship, level: number, argument: string, where = ""): void {
  const { floor, remedy } = LAWS[relationship];
  if (!(level > floor)) throw new LifePlanError(argument, `${where}the stress level ${level} is not allowed`, remedy);
}

export const logAcceleration = (slopes: readonly number[], x: readonly number[]): number =>
  sum(slopes.map((slope, index) => slope * x[index]));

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
