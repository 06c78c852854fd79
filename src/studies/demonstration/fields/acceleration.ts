import { SOLDER_PRESETS, sourceInWords } from "../../../core/accelerated/presets";
import { unlessRefused } from "../../../core/errors";
import { mandatory, rangeArgument, type ValueArgument } from "../../../input/argument";
import { acceleration } from "../../../input/arguments/demonstration";
import { profile, type ProfileTable } from "../../../input/arguments/profile";
import * as solder from "../../../input/arguments/solder";
import { isBlank, toRange } from "../../../input/cells";
import { counted, toDigits } from "../../../report/format";
import { filledRows } from "../../framework/inputs";
import { type DataChoices, field, type Field, type Inputs, type RangeEditor } from "../../framework/study";
import { highEnd, lowEnd } from "../../shared/guess-range";
import { SLOPES_EXPLAINED, stressesArgument, stressesField } from "../../shared/stress-table";
import { accelerateBy, isAcceleratedBy } from "./choices";

/** The heading of a profile's durations, which follow its levels. */
export const durationHeading = ({ headings }: ProfileTable, stresses: number): string => headings[stresses] ?? "";

/** A profile may give each phase's share of the mission, whose length is then entered by itself. */
export const isShares = (heading: string): boolean => /%|share|percent|fraction/i.test(heading);

export function profileGivesMission(inputs: Inputs): boolean {
  if (!isAcceleratedBy("profile")(inputs)) return false;
  const table = unlessRefused(() => profile.parse(toRange(inputs.profile), profile.name));
  return !table || !isShares(durationHeading(table, filledRows(inputs.factors).length));
}

/** A profile is read by position, so its preview offers no other role. */
function roleOf(index: number, stresses: number): DataChoices["columns"][number] {
  const role = index < stresses ? `Stress ${index + 1}` : index === stresses ? "Duration" : "Not read";
  return {
    index,
    label: `Column ${index + 1}`,
    value: role,
    options: [{ value: role, label: role }],
    choose: () => ({}),
  };
}

const profileEditor: RangeEditor = {
  kind: "data",
  describe: (range) => [`${counted(profile.parse(range, profile.name).rows.length, "phase")}.`],
  choices: (range, inputs) => ({
    firstRow: Math.max(
      0,
      range.findIndex((row) => !row.every(isBlank)),
    ),
    columns: range[0].map((_, index) => roleOf(index, filledRows(inputs.factors).length)),
  }),
  stated: () => undefined,
  changesWith: () => ({}),
};

const part = { group: "Acceleration", advanced: true } as const;

const solderField = <A extends ValueArgument>(argument: A, label: string, example: number): Field<A> =>
  field(argument, { ...part, label, example, appliesWhen: isAcceleratedBy("solder") });

const solderPresets = SOLDER_PRESETS.map((preset) => ({
  label: preset.name,
  note: sourceInWords(preset),
  changes: (): Inputs => ({
    timeUnit: "cycles",
    swingExponent: preset.swingExponent,
    rateExponent: toDigits(preset.rateExponent, 6),
    energy: preset.energy,
  }),
}));

export const accelerationFields = [
  field(accelerateBy, {
    ...part,
    label: "Accelerate by",
    example: "none",
    choiceLabels: {
      none: "Nothing: test as in use",
      factor: "A known factor",
      stresses: "Stresses, such as heat or humidity",
      profile: "Stresses, against a mission profile",
      solder: "Thermal cycling of solder joints",
    },
  }),
  field(mandatory(acceleration), {
    ...part,
    label: "Acceleration factor",
    explain: "The time in use that one unit of time on test stands for.",
    example: 10,
    appliesWhen: isAcceleratedBy("factor"),
  }),
  // The table is read when the study runs, since beside a profile its use levels may be empty.
  stressesField(
    rangeArgument("factors", stressesArgument.help, (range) => range),
    {
      ...part,
      explain: `${SLOPES_EXPLAINED} The test runs at the highest levels. A mission profile takes the place of the use levels.`,
      example: [["arrhenius", 0.7, 55, 125, "°C"]],
      appliesWhen: isAcceleratedBy("stresses", "profile"),
    },
  ),
  field(profile, {
    ...part,
    label: "Mission profile",
    explain:
      "A row for each phase of life: a column for each stress, in the order above, then its duration. The durations add up to the mission time, unless their heading has a % sign.",
    example: [
      ["Temperature (°C)", "Hours"],
      [40, 2000],
      [75, 5000],
      [100, 1000],
    ],
    editor: profileEditor,
    appliesWhen: isAcceleratedBy("profile"),
  }),
  {
    ...solderField(solder.swingExponent, "Exponent of the swing", solder.swingExponent.default as number),
    presets: solderPresets,
  },
  solderField(solder.rateExponent, "Exponent of the rate", solder.rateExponent.default as number),
  solderField(solder.energy, "Activation energy (eV)", solder.energy.default as number),
  solderField(solder.useSwing, "Swing in use (°C)", 60),
  solderField(solder.usePeak, "Peak in use (°C)", 80),
  solderField(solder.useRate, "Cycles a day in use", 2),
  solderField(solder.testSwing, "Swing on test (°C)", 165),
  solderField(solder.testPeak, "Peak on test (°C)", 125),
  solderField(solder.testRate, "Cycles a day on test", 24),
] as const;

const doubt = {
  group: "If the guess is wrong",
  advanced: true,
  appliesWhen: isAcceleratedBy("factor", "stresses", "profile", "solder"),
} as const;

const CONSTANT = "activation energy, exponent or factor";

export const slopeRangeFields = [
  field(lowEnd("slopeLow", CONSTANT, 0.8), { ...doubt, label: "Lowest slope or factor (× guess)", example: 0.8 }),
  field(highEnd("slopeHigh", CONSTANT, 1.2), { ...doubt, label: "Highest slope or factor (× guess)", example: 1.2 }),
] as const;
