import { dateOfDay, isoDateText } from "../../core/lab/dates";
import { optional, rangeArgument, renamed, withDefault } from "../../input/argument";
import { scale, seed, shape } from "../../input/arguments/common";
import { start } from "../../input/lab/settings";
import { count, fraction, text, word } from "../../input/readers";
import { field, type Field, type FieldValues, type Inputs, type RangeEditor } from "../framework/study";
import { amount, headingFields } from "../shared/common-fields";
import { dataEditor } from "../shared/data/data-editor";
import { choiceFields, decimalMarkField } from "../shared/data/fields";
import { fromData } from "../shared/data/typed-data";
import { guessRangeFields, highEnd, lowEnd } from "../shared/guess-range";
import { labFieldsWithStops } from "../shared/lab";
import { distField, hasFreeShape } from "../shared/life-fields";
import { shapeKnownField } from "../shared/shape-known";
import { EXAMPLE_RESULTS } from "./example";
import { inputsFromSheet } from "./from-sheet";
import { goalFields, isAccelerated, isDemonstration, isEstimating, isMtbf, planFields } from "./plan-fields";
import { hasPlainSurvivors } from "./results";

const RESULTS = "The results so far";
const GUESS = "The life that the plan expected";
const OPTIONS = "The options";

const data = rangeArgument(
  "data",
  "The whole run sheet as the lab has filled it, or any life data. Give each specimen still on test its time so far and the status Running.",
  (range) => range,
);

function todayAsText(): string {
  const now = new Date();
  return isoDateText(dateOfDay(now.getFullYear(), now.getMonth() + 1, now.getDate()) as number);
}

const plainEditor = dataEditor("data", { stated: inputsFromSheet, ofTheTable: ["unfailed"] });

/** Results are taken to be today's when they are loaded. The date is then an input, so that a saved study repeats. */
const editor: RangeEditor = {
  ...plainEditor,
  changesWith: (range, inputs) => ({ ...plainEditor.changesWith(range, inputs), today: todayAsText(), sheetFor: null }),
};

const unfailed = word(
  "unfailed",
  "No row says Running, so this decides. Those past their stopping rule have come off anyway.",
  ["running", "off"],
);

/** The kinds of option, as the two kinds of test name them. */
export const OPTION_NAMES = {
  planned: "As planned",
  time: "More time",
  specimens: "More specimens",
  refill: "Refill the empty stands",
  censoring: "Another censoring time",
  stopping: "Another stopping failure",
  shorten: "Stop at the deadline",
  combined: "Best plan for what remains",
} as const;
export type OptionName = keyof typeof OPTION_NAMES;

const sheetFor = word(
  "sheetFor",
  "Leave it empty for the one that is advised.",
  Object.keys(OPTION_NAMES) as OptionName[],
);

const EXAMPLE_LAB: Inputs = { rigs: 3, rigSize: 4, startDate: "2027-01-04" };

/** The lab is the plan's own, so none is carried in from another study. */
const labFields = labFieldsWithStops.map((each): Field => {
  const { name } = each.argument;
  const isOfRigs = ["rigs", "rigSize", "mostFailures"].includes(name);
  const appliesWhen = (inputs: Inputs): boolean =>
    !(isOfRigs && isAccelerated(inputs)) && (each.appliesWhen?.(inputs) ?? true);
  return { ...each, shared: undefined, example: EXAMPLE_LAB[name] ?? each.example, appliesWhen };
}) as unknown as typeof labFieldsWithStops;

const alsoWhen = <F extends Field>(given: F, applies: (inputs: Inputs) => boolean): F => ({
  ...given,
  appliesWhen: (inputs: Inputs) => applies(inputs) && (given.appliesWhen?.(inputs) ?? true),
});

const [nameField] = headingFields({ label: "Roller bearings", timeUnit: "" });
const ofSlopes = { group: guessRangeFields[0].group, advanced: true, appliesWhen: isAccelerated };
const option = { example: null, group: OPTIONS, advanced: true };

export const fields = [
  field(data, { label: "Run sheet or life data", example: EXAMPLE_RESULTS, group: RESULTS, editor }),
  field(optional(unfailed), {
    label: "Specimens marked S are",
    example: null,
    group: RESULTS,
    choiceLabels: { running: "Still running", off: "Off test" },
    appliesWhen: (inputs) => fromData(inputs, hasPlainSurvivors) ?? false,
  }),
  field(optional(renamed(start, "today", "When the times were read.")), {
    label: "Today",
    explain: "When the times were read, such as 2027-02-08 or 2027-02-08 14:00. Without it, there are no dates.",
    example: "2027-02-08",
    group: RESULTS,
    usuallyNeeded: true,
  }),
  { ...nameField, group: RESULTS },
  field(optional(text("timeUnit", "Leave it empty to take the unit from the header, such as Time (h).", 30)), {
    label: "Time unit",
    advanced: true,
    example: null,
    group: RESULTS,
  }),
  decimalMarkField(RESULTS),
  ...choiceFields("data", RESULTS),
  ...planFields,
  ...goalFields,
  alsoWhen({ ...distField("weibull", GUESS), advanced: true }, (inputs) => !isMtbf(inputs)),
  field(optional(shape), {
    label: "Shape",
    advanced: true,
    explain: "A demonstration takes it as known. Elsewhere it is a guess, which only the forecasts use.",
    example: 2,
    group: GUESS,
    usuallyNeeded: true,
    appliesWhen: (inputs) => hasFreeShape(inputs) && !isMtbf(inputs),
  }),
  field(optional(scale), {
    label: "Scale",
    advanced: true,
    explain: "In use. Only the forecasts use it. Leave it empty to forecast from the results alone.",
    example: 750,
    group: GUESS,
    unit: "time",
    usuallyNeeded: true,
  }),
  alsoWhen(shapeKnownField(GUESS), isEstimating),
  ...guessRangeFields.map((each) =>
    alsoWhen(each, (inputs) => !(each.argument.name.startsWith("shape") && isDemonstration(inputs))),
  ),
  field(lowEnd("slopeLow", "slope", 0.8), { label: "Lowest slope (× guess)", example: 0.8, ...ofSlopes }),
  field(highEnd("slopeHigh", "slope", 1.2), { label: "Highest slope (× guess)", example: 1.2, ...ofSlopes }),
  ...labFields,
  field(optional(sheetFor), { ...option, label: "Write the new run sheet for", choiceLabels: OPTION_NAMES }),
  field(
    optional(
      fraction(
        "goodChance",
        "The chance that a change should reach. Left empty, it is 80%, or 50% where the goal is only a precision.",
      ),
    ),
    {
      ...option,
      label: "Chance to aim for",
      appliesWhen: isEstimating,
    },
  ),
  field(optional(amount("unitCost", "To make or buy one more specimen, in any currency.")), {
    ...option,
    label: "Cost of a specimen",
  }),
  field(
    optional(amount("timeCost", "To keep the whole test going for one unit of time or, with a lab, one clock hour.")),
    {
      ...option,
      label: "Cost of time",
    },
  ),
  field(withDefault(count("trials", "Simulated endings for each forecast.", { most: 100_000 }), 2000), {
    label: "Simulated tests (trials)",
    example: 2000,
    group: "Simulation",
    advanced: true,
  }),
  field(seed, { label: "Seed", example: 1, group: "Simulation", advanced: true }),
] as const;

export type TrackValues = Omit<FieldValues<typeof fields>, "timeUnit"> & { readonly timeUnit: string };
