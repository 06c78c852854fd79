import { DESIGNS } from "../../core/accelerated/diagonal";
import { optional } from "../../input/argument";
import { minShare } from "../../input/arguments/accelerated";
import { censorTime, shapeKnown } from "../../input/arguments/common";
import { isBlank, toCell } from "../../input/cells";
import { count, positive, word } from "../../input/readers";
import { filledRows } from "../framework/inputs";
import { field, type FieldValues, type Inputs } from "../framework/study";
import { headingFields, HOW_SURE, plannedConfidenceField, quantileField } from "../shared/common-fields";
import { guessRangeFields, highEnd, lowEnd, minFailuresField } from "../shared/guess-range";
import { simulationFields } from "../shared/jobs";
import { precisionKindField } from "../shared/judge";
import { hasFreeShape, lifeFields } from "../shared/life-fields";
import { precisionWantedField } from "../shared/precision-goal";
import { chambersField, EXAMPLE_STRESSES, MOST_UNITS, ownPlanField } from "./cell-tables";
import { labFields } from "./lab";
import { SLOPES_EXPLAINED, stressesArgument, stressesField } from "../shared/stress-table";

const PLAN_KINDS = ["lab", ...DESIGNS, "own", "chambers"] as const;
export type PlanKind = (typeof PLAN_KINDS)[number];

export const PLAN_NAMES: Readonly<Record<PlanKind, string>> = {
  lab: "Plan for your lab",
  compromise: "Compromise plan",
  optimum: "Optimum plan",
  "4:2:1": "4:2:1 plan",
  own: "Your own plan",
  chambers: "Best for your chambers",
};

const planToRun = optional(
  word(
    "planToRun",
    "The answer, the risks and the run sheet are for this plan; the others stand beside it. Leave it empty for the plan that fits your chambers at round levels, unless another that fits is better in every way. Like the compromise, it gives up a little precision for a middle level, which shows whether the relationship holds.",
    PLAN_KINDS,
  ),
);

const units = optional(
  count(
    "units",
    "All the specimens that you can test, over all the cells. They start together. Beside a plan of your own it may be empty, and is then that plan's total.",
    { most: MOST_UNITS },
  ),
);

const missionTime = optional(
  positive(
    "missionTime",
    "An age in use, such as the end of the warranty, if the test is to estimate the share that survives it. Leave it empty to estimate a B-life.",
  ),
);

const test = "The test";
const goal = "What you want to know";
const slopeRange = { group: minFailuresField.group, advanced: true };

export const fields = [
  ...headingFields({ label: "Power module", timeUnit: "hours" }),
  ...lifeFields(
    {
      dist: "weibull",
      shape: 1.8,
      scale: 60_000,
      guesses: [
        [10_000, 0.039],
        [30_000, 0.25],
      ],
    },
    "The life you expect at use",
  ),
  stressesField(stressesArgument, {
    explain: `${SLOPES_EXPLAINED} The highest level is the most that causes no new kind of failure. A known slope is not estimated, so its stress can be the same in every chamber.`,
    mayBeKnown: true,
    example: EXAMPLE_STRESSES,
    group: "How stress shortens life",
  }),
  field(units, { label: "Specimens", usuallyNeeded: true, example: 120, group: test }),
  field(censorTime, {
    label: "Test time",
    explain:
      'How long the chambers can run. Unfailed specimens come off then. Enter "none" to run every specimen to failure.',
    example: 2000,
    group: test,
    unit: "time",
  }),
  field(planToRun, {
    label: "Plan to run",
    advanced: true,
    example: null,
    group: test,
    choiceLabels: { "": "The recommended one", ...PLAN_NAMES },
  }),
  ...labFields,
  field(missionTime, { label: "Reliability at age", advanced: true, example: null, group: goal, unit: "time" }),
  { ...quantileField("B10", goal), appliesWhen: (inputs: Inputs) => isBlank(toCell(inputs.missionTime)) },
  precisionWantedField(2.5, goal),
  plannedConfidenceField,
  precisionKindField(HOW_SURE),
  field(shapeKnown, {
    label: "Take the shape as known",
    explain: "Yes only if the analysis will hold the shape at your value, and not estimate it from this test.",
    example: false,
    group: HOW_SURE,
    advanced: true,
    appliesWhen: hasFreeShape,
  }),
  ownPlanField,
  chambersField,
  field(minShare, {
    label: "Least share for each chamber",
    advanced: true,
    explain: "0 lets a chamber stay empty. 0.1 puts at least 10% of the specimens in every one.",
    example: 0,
    group: chambersField.group,
    appliesWhen: (inputs) => filledRows(inputs.levels).length > 0,
  }),
  ...guessRangeFields,
  field(lowEnd("slopeLow", "slope", 0.8), { label: "Lowest slope (× guess)", example: 0.8, ...slopeRange }),
  field(highEnd("slopeHigh", "slope", 1.2), { label: "Highest slope (× guess)", example: 1.2, ...slopeRange }),
  minFailuresField,
  ...simulationFields,
] as const;

export type StudyValues = FieldValues<typeof fields>;
