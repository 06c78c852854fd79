import ln from "@stdlib/math-base-special-ln";

// The relationships between stress and life. A new one is a record here, and nothing else names it.
// At a level, life is shorter than in use by the factor exp(offset + b·x), where x is the transformed level and the
// coefficient b is the slope, or its log. Math.log differs in its last bit between browsers and simulated figures must
// not, so logs are stdlib's.

export interface Law {
  /** Its name in a sentence, and in a list of choices. */
  readonly title: string;
  readonly choice: string;
  /** Other words for it in a cell. */
  readonly synonyms?: readonly string[];
  /** Its acceleration factor, for the manual. */
  readonly formula: string;
  /** What log life is a straight line in. */
  readonly straightIn: string;
  /** What its slope is called, as a label. */
  readonly slopeName: string;
  /** The law with its slope, for a sentence. */
  describe(slope: string): string;
  /** The unit of its levels, where the law fixes it. */
  readonly unit?: string;
  /** Its levels are temperatures in °C, and are never converted. */
  readonly isTemperature?: boolean;
  /** A general law that takes ratios of levels, so their scale must start at no stress. */
  readonly needsTrueZero?: boolean;
  /** Life under it is counted in cycles. */
  readonly countsCycles?: boolean;
  /** The sizes of slope that real mechanisms have, where the slope has a physical meaning. */
  readonly usualSlopes?: readonly [least: number, most: number];
  /** The level past which a rule of thumb is known to go astray. */
  readonly trustedUpTo?: number;
  /** What empty levels mean, for a law that can work on a standardised stress. */
  readonly emptyLevels?: { readonly use: number; readonly highest: number };
  /** Levels must be above the floor, and at most the ceiling. */
  readonly floor: number;
  readonly ceiling?: number;
  readonly remedy: string;
  /** Its slope is the factor for one step of x, so it is positive and b is its log. */
  readonly slopeIsFactor?: boolean;
  transform(level: number, use: number): number;
  invert(x: number, use: number): number;
  /** The part of the log acceleration that no slope multiplies. */
  offset?(level: number, use: number): number;
}

/** The reciprocal of Boltzmann's constant. */
export const KELVIN_PER_EV = 11604.518;
export const KELVIN_AT_0_CELSIUS = 273.15;

const kelvin = (celsius: number): number => celsius + KELVIN_AT_0_CELSIUS;

const IN_CELSIUS = {
  unit: "°C",
  isTemperature: true,
  floor: -KELVIN_AT_0_CELSIUS,
  remedy: "give a temperature in °C, above -273.15",
};

const THERMALLY_ACTIVATED = {
  ...IN_CELSIUS,
  straightIn: "inverse absolute temperature",
  slopeName: "Activation energy (eV)",
  usualSlopes: [0.05, 2.5] as const,
  transform: (level: number, use: number) => (KELVIN_PER_EV / kelvin(use)) * ((level - use) / kelvin(level)),
  invert: (x: number, use: number) => use + (kelvin(use) * x) / (KELVIN_PER_EV / kelvin(use) - x),
};

const BY_RATIO = {
  floor: 0,
  transform: (level: number, use: number) => ln(level) - ln(use),
  invert: (x: number, use: number) => use * Math.exp(x),
};

const RECORDS = {
  arrhenius: {
    ...THERMALLY_ACTIVATED,
    title: "the Arrhenius law",
    choice: "Temperature in °C (Arrhenius)",
    formula: "exp(slope × 11604.518 × (1/T_use − 1/T)), with T = °C + 273.15 and the slope in eV",
    describe: (slope) => `the Arrhenius law with ${slope} eV`,
  },
  power: {
    ...BY_RATIO,
    title: "a power law",
    choice: "Voltage or load (power law)",
    synonyms: ["inverse power", "power law", "inverse power law"],
    formula: "(level/use)^slope",
    straightIn: "log stress",
    slopeName: "Power-law exponent",
    describe: (slope) => `a power law with exponent ${slope}`,
    needsTrueZero: true,
    remedy: "the power law needs a stress above 0",
  },
  linear: {
    title: "a straight line in log life",
    choice: "Other (linear)",
    formula: "exp(slope × (level − use))",
    straightIn: "stress",
    slopeName: "Slope of log life",
    describe: (slope) => `a straight line in log life with slope ${slope}`,
    emptyLevels: { use: 0, highest: 1 },
    floor: -Infinity,
    remedy: "give a number",
    transform: (level, use) => level - use,
    invert: (x, use) => use + x,
  },
  humidity: {
    ...BY_RATIO,
    title: "Peck's humidity law",
    choice: "Humidity in % RH (Peck)",
    synonyms: ["peck"],
    formula: "(level/use)^slope, in % RH; Peck's full model needs an Arrhenius row too",
    straightIn: "log humidity",
    slopeName: "Humidity exponent",
    describe: (slope) => `Peck's humidity law with exponent ${slope}`,
    unit: "% RH",
    usualSlopes: [0.5, 12],
    ceiling: 100,
    remedy: "give a relative humidity in %, above 0 and at most 100",
  },
  "thermal cycling": {
    ...BY_RATIO,
    title: "the Coffin-Manson law",
    choice: "Swing of a thermal cycle (Coffin-Manson)",
    synonyms: ["coffin-manson", "coffin–manson", "coffin manson"],
    formula: "(level/use)^slope, of the swings in temperature; life is in cycles",
    straightIn: "log swing",
    slopeName: "Coffin-Manson exponent",
    describe: (slope) => `the Coffin-Manson law with exponent ${slope}`,
    countsCycles: true,
    usualSlopes: [0.5, 12],
    remedy: "give the swing of a cycle, its hottest minus its coldest temperature, above 0",
  },
  eyring: {
    ...THERMALLY_ACTIVATED,
    title: "the Eyring law",
    choice: "Temperature in °C (Eyring)",
    formula: "T/T_use times the Arrhenius factor",
    describe: (slope) => `the Eyring law with ${slope} eV`,
    offset: (level, use) => ln(kelvin(level) / kelvin(use)),
  },
  q10: {
    ...IN_CELSIUS,
    title: "the Q10 rule",
    choice: "Temperature in °C (Q10)",
    formula: "slope^((level − use)/10), in °C; the slope is the Q10 itself",
    straightIn: "temperature",
    slopeName: "Q10",
    describe: (slope) => `the Q10 rule with a factor of ${slope} for each 10 °C`,
    usualSlopes: [1.1, 10],
    trustedUpTo: 60,
    slopeIsFactor: true,
    transform: (level, use) => (level - use) / 10,
    invert: (x, use) => use + 10 * x,
  },
} satisfies Record<string, Law>;

export type Relationship = keyof typeof RECORDS;

export const LAWS: Readonly<Record<Relationship, Law>> = RECORDS;
export const RELATIONSHIPS = Object.keys(LAWS) as readonly Relationship[];
