import type { Relationship } from "./laws";
import type { SolderConstants } from "./totals";

// Published constants, as starting values. A constant belongs to a failure mechanism and not to a test, and using one
// shows compliance with no standard.

/** How well the figures were checked against their source. */
const CHECKS = {
  primary: "checked in that source",
  secondary: "checked only in works that cite it",
  unconfirmed: "commonly quoted, but not confirmed",
};

export interface Preset {
  readonly name: string;
  readonly source: string;
  readonly checked: keyof typeof CHECKS;
  readonly caution?: string;
}

export interface StressPreset extends Preset {
  /** `highest` is the customary test level, where there is one. The level in use is always the user's to give. */
  readonly stresses: readonly {
    readonly relationship: Relationship;
    readonly slope: number;
    readonly highest?: number;
  }[];
}

export interface SolderPreset extends Preset, SolderConstants {}

const AEC_TABLE = "AEC-Q100 Rev-H, Table A7.1";

const dampHeat = (exponent: number, energy: number): StressPreset["stresses"] => [
  { relationship: "arrhenius", slope: energy, highest: 85 },
  { relationship: "humidity", slope: exponent, highest: 85 },
];

const cycling = (material: string, slope: number): StressPreset => ({
  name: `Thermal cycling, ${material} (Coffin-Manson, ${slope})`,
  stresses: [{ relationship: "thermal cycling", slope }],
  source: "AEC-Q100, and Texas Instruments",
  checked: "primary",
  caution: "The levels are swings, and life is in cycles.",
});

const bearing = (name: string, slope: number): StressPreset => ({
  name,
  stresses: [{ relationship: "power", slope }],
  source: "ISO 281",
  checked: "secondary",
  caution: "Life is in revolutions, or in hours at one speed.",
});

export const STRESS_PRESETS: readonly StressPreset[] = [
  {
    name: "HTOL (0.7 eV)",
    stresses: [{ relationship: "arrhenius", slope: 0.7, highest: 125 }],
    source: AEC_TABLE,
    checked: "primary",
  },
  { name: "Humidity, THB or 85/85 (3 and 0.8 eV)", stresses: dampHeat(3, 0.8), source: AEC_TABLE, checked: "primary" },
  {
    name: "Humidity, Hallberg–Peck (3 and 0.9 eV)",
    stresses: dampHeat(3, 0.9),
    source: "Hallberg and Peck",
    checked: "secondary",
  },
  { name: "Humidity, Peck (2.7 and 0.79 eV)", stresses: dampHeat(2.7, 0.79), source: "Peck", checked: "unconfirmed" },
  cycling("ductile metals", 1),
  cycling("tin-lead solder", 1.9),
  cycling("hard alloys", 4),
  cycling("brittle materials", 9),
  {
    name: "Package ageing (Q10 = 2)",
    stresses: [{ relationship: "q10", slope: 2 }],
    source: "ASTM F1980",
    checked: "secondary",
  },
  bearing("Ball bearing load (3)", 3),
  bearing("Roller bearing load (10/3)", 10 / 3),
];

export const TIN_LEAD: SolderPreset = {
  name: "Tin-lead solder",
  ...{ swingExponent: 1.9, rateExponent: 1 / 3, energy: 0.122 },
  source: "Norris and Landzberg",
  checked: "secondary",
};

export const SOLDER_PRESETS: readonly SolderPreset[] = [
  TIN_LEAD,
  {
    name: "Lead-free solder (SAC)",
    ...{ swingExponent: 2.65, rateExponent: 0.136, energy: 0.188 },
    source: "Pan and others",
    checked: "secondary",
    caution: "Their ratio is of dwell times, so give each rate as 1 over the dwell time.",
  },
];

export const sourceInWords = ({ source, checked, caution }: Preset): string =>
  [
    `From ${source}; ${CHECKS[checked]}.`,
    caution,
    "These are starting values to check against your failure mechanism, and show compliance with no standard.",
  ]
    .filter(Boolean)
    .join(" ");
