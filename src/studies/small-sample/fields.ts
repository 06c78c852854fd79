import { LAWS, RELATIONSHIPS } from "../../core/accelerated/stress";
import { optional, type ValueArgument, withDefault } from "../../input/argument";
import { censorTime, units } from "../../input/arguments/common";
import { relationship } from "../../input/arguments/factors";
import { cv, lowest, model } from "../../input/arguments/small-sample";
import { count, flag, numberArgument, text } from "../../input/readers";
import { current } from "../framework/inputs";
import { field, type FieldValues, type Inputs } from "../framework/study";
import { headingFields, HOW_SURE, plannedConfidenceField, quantileField } from "../shared/common-fields";
import { guessRangeFields, minFailuresField } from "../shared/guess-range";
import { simulationFields } from "../shared/jobs";
import { precisionKindField, waldImplied } from "../shared/judge";
import { lifeFields } from "../shared/life-fields";
import { accelerationRangeFields } from "../shared/one-acceleration/fields";
import { precisionWantedField } from "../shared/precision-goal";
import { shapeKnownField } from "../shared/shape-known";

const acceleration = numberArgument(
  "acceleration",
  "Life at use over life at the highest level: 40 means that specimens there fail 40 times sooner.",
  "a factor above 1",
  (value) => value > 1,
);

const lowestOfRange = numberArgument(
  lowest.name,
  "0 is use and 1 is the highest level, on the scale on which log life is straight. Lower is more precise, but slower.",
  "a number from 0 to 0.9",
  (value) => value >= 0 && value <= 0.9,
);

const stressLevel = <Name extends string>(name: Name, help: string): ValueArgument<Name, number> =>
  numberArgument(name, help, "a number from -1e12 to 1e12", (value) => Math.abs(value) <= 1e12);

const modestCv = numberArgument(
  cv.name,
  cv.help,
  "a fraction above 0 and up to 2, such as 0.25 or 25%",
  (value) => value > 0 && value <= 2,
);

const stressKind = withDefault(relationship, "linear");
const useLevel = optional(stressLevel("useLevel", "The stress in service. For a linear stress, empty means 0."));
const highestLevel = optional(
  stressLevel(
    "highestLevel",
    "The most that specimens stand without failing in a new way. For a linear stress, empty means 1.",
  ),
);
const lowerIsHarsher = withDefault(
  flag(
    "lowerIsHarsher",
    "Yes if life shortens as the level falls, as with the thickness of an oil film. Otherwise a highest level below the level at use is taken for a slip.",
  ),
  false,
);

const levelsFall = (inputs: Inputs): boolean => (current(highestLevel, inputs) ?? 1) < (current(useLevel, inputs) ?? 0);

/** Format 1 took falling levels as meant. They still are, except under a law such as Arrhenius that fixes the direction. */
export function impliedByFormat1(saved: Inputs): Inputs {
  const isGeneralLaw = LAWS[current(stressKind, saved) ?? "linear"].unit === undefined;
  return { ...waldImplied(), ...(isGeneralLaw && levelsFall(saved) ? { lowerIsHarsher: true } : {}) };
}

export const MOST_UNITS = 1000;
export const LONGEST_UNIT = 20;

const [STRESS, TEST, LEARN] = ["The stress", "The test", "What to learn"];

export const fields = [
  ...headingFields({ label: "Power module", timeUnit: "hours" }),
  ...lifeFields(
    {
      dist: "weibull",
      shape: 3,
      scale: 20_000,
      guesses: [
        [10_000, 0.118],
        [20_000, 0.632],
      ],
    },
    "The life you expect at use",
  ),
  field(stressKind, {
    label: "Kind of stress",
    explain: "It sets how life shortens between use and the highest level, and so where the lower levels lie.",
    example: "arrhenius",
    group: STRESS,
    choiceLabels: Object.fromEntries(RELATIONSHIPS.map((name) => [name, LAWS[name].choice])),
  }),
  field(
    optional(text("stressUnit", "Such as °C or V. It labels the levels, and nothing is converted.", LONGEST_UNIT)),
    {
      label: "Stress unit",
      advanced: true,
      example: "°C",
      group: STRESS,
    },
  ),
  field(useLevel, {
    label: "Level at use",
    usuallyNeeded: true,
    example: 60,
    group: STRESS,
  }),
  field(highestLevel, { label: "Highest level", usuallyNeeded: true, example: 130, group: STRESS }),
  field(lowerIsHarsher, { label: "A lower level is harsher", example: false, group: STRESS, appliesWhen: levelsFall }),
  field(acceleration, { label: "Acceleration at the highest level", example: 40, group: STRESS }),
  field(lowestOfRange, { label: "Lowest level to test (0 to 1)", example: 0.3, group: STRESS }),
  field(count("units", units.help, { least: 2, most: MOST_UNITS }), { label: "Specimens", example: 12, group: TEST }),
  field(censorTime, {
    label: "Test time",
    explain: 'Unfailed specimens come off then. Enter "none" to run every specimen to failure.',
    example: 8000,
    group: TEST,
    unit: "time",
  }),
  field(model, {
    label: "Life against stress",
    advanced: true,
    explain:
      'A straight line takes two levels. A curve takes three, many more specimens for the same precision, and a test time of "none".',
    example: "linear",
    group: TEST,
    choiceLabels: { linear: "Linear", quadratic: "Quadratic" },
  }),
  quantileField("B10", LEARN),
  shapeKnownField(HOW_SURE),
  precisionWantedField(2, LEARN),
  field(optional(modestCv), {
    label: "Standard deviation wanted",
    advanced: true,
    explain:
      "Of the estimated B-life, as a fraction of the true one, such as 25%. With no test time, it asks for King's exact plan, which has the least.",
    example: null,
    group: LEARN,
  }),
  plannedConfidenceField,
  precisionKindField(HOW_SURE),
  ...guessRangeFields,
  ...accelerationRangeFields,
  minFailuresField,
  ...simulationFields,
] as const;

export type SmallSampleValues = FieldValues<typeof fields>;
