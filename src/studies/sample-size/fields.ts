import { LIMITS } from "../../core/limits";
import { optional } from "../../input/argument";
import { censorTime, precision, required, stands } from "../../input/arguments/common";
import { power, ratio, sameShape } from "../../input/arguments/precision";
import { looks, readouts } from "../../input/arguments/readouts";
import { isBlank, toCell } from "../../input/cells";
import { count } from "../../input/readers";
import { field, type FieldValues, type Inputs } from "../framework/study";
import { headingFields, HOW_SURE, plannedConfidenceField, quantileField } from "../shared/common-fields";
import { guessRangeFields, minFailuresField } from "../shared/guess-range";
import { simulationFields } from "../shared/jobs";
import { PRECISION_MEANS, precisionKindField } from "../shared/judge";
import { hasNoRigs, labFields } from "../shared/lab";
import { hasFreeShape, lifeFields, TWO_GUESSES } from "../shared/life-fields";
import { shapeKnownField } from "../shared/shape-known";

const GOAL = "What you need to know";
const TEST = "The test";
const LOOKS = "If failures are found only at inspections";
const MOST_READOUTS = 50;
const MORE = "A requirement, or a second design";

const comparesDesigns = (inputs: Inputs): boolean => !isBlank(toCell(inputs.ratio));

export const fields = [
  ...headingFields({ label: "New insulation", timeUnit: "hours" }),
  ...lifeFields({
    dist: "weibull",
    shape: 0.8037,
    scale: 6464,
    guesses: [
      [500, 0.12],
      [1000, 0.2],
    ],
    from: TWO_GUESSES,
  }),
  quantileField("B10", GOAL),
  field(optional(precision), {
    label: "Precision wanted",
    usuallyNeeded: true,
    explain: `${PRECISION_MEANS} You may leave it empty if you enter the specimens you have.`,
    example: 1.5,
    group: GOAL,
  }),
  plannedConfidenceField,
  shapeKnownField(HOW_SURE),
  precisionKindField(HOW_SURE),
  field(censorTime, {
    label: "Test time for each specimen",
    explain: 'A specimen that has not failed comes off at this age. Enter "none" to run all to failure.',
    example: 1000,
    group: TEST,
    unit: "time",
  }),
  field(optional(stands), {
    label: "Test stands",
    advanced: true,
    explain: "How many specimens can run at once. Leave it empty if all can.",
    example: null,
    group: TEST,
    appliesWhen: hasNoRigs,
  }),
  field(
    optional(
      count("units", "Leave it empty to find the number needed, or enter one to see what it gives.", {
        most: LIMITS.unitsInOneTest,
      }),
    ),
    {
      label: "Specimens you have",
      example: null,
      group: TEST,
    },
  ),
  field(optional(looks), {
    label: "Number of looks",
    explain: "LifePlan finds the best ages for them. The last is at the test time.",
    example: null,
    group: LOOKS,
    advanced: true,
  }),
  field(readouts, {
    label: "Or your own readout times",
    explain: "The ages at which each specimen is looked at. The report sets the best ages beside them.",
    example: null,
    group: LOOKS,
    advanced: true,
    editor: { kind: "table", columns: () => [{ label: "Age", isTime: true }], maxRows: MOST_READOUTS },
  }),
  ...labFields,
  field(required, {
    label: "B-life that you must show",
    advanced: true,
    explain: "The report gives the chance that the lower confidence bound clears it. Leave it empty if there is none.",
    example: 250,
    group: MORE,
    unit: "time",
  }),
  field(optional(ratio), {
    label: "A second design lives (× as long)",
    advanced: true,
    explain: "The report gives the specimens needed to tell the two apart. Leave it empty if there is only one design.",
    example: 2,
    group: MORE,
  }),
  field(power, {
    label: "Chance of telling them apart",
    explain: "The power of the comparison; 0.8 is usual.",
    example: 0.8,
    group: MORE,
    advanced: true,
    appliesWhen: comparesDesigns,
  }),
  field(sameShape, {
    label: "Fit one shape to both designs",
    explain: "Reasonable if both fail in the same way. It needs fewer specimens.",
    example: true,
    group: MORE,
    advanced: true,
    appliesWhen: (inputs) => comparesDesigns(inputs) && hasFreeShape(inputs),
  }),
  ...guessRangeFields,
  minFailuresField,
  ...simulationFields,
] as const;

export type Values = FieldValues<typeof fields>;
