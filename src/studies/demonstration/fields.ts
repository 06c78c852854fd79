import { optional, withDefault } from "../../input/argument";
import { scale, shape, stands, units } from "../../input/arguments/common";
import {
  demonstratedConfidence,
  failures,
  goodReliability,
  missionTime,
  mtbf,
  reliability,
  testTime,
} from "../../input/arguments/demonstration";
import { positive, word } from "../../input/readers";
import { current } from "../framework/inputs";
import { field, type Field, type FieldValues, type Inputs } from "../framework/study";
import { amount, headingFields } from "../shared/common-fields";
import { guessRangeFields } from "../shared/guess-range";
import { simulationFields } from "../shared/jobs";
import { deadline, DEADLINE_FIELD, DEADLINE_WITH_A_LAB, hasNoRigs, labFields, rigHourlyCostField } from "../shared/lab";
import { distField, hasFreeShape } from "../shared/life-fields";

const goal = withDefault(
  word("goal", "A reliability at an age, such as R95 at 1000 hours; or an MTBF, for a constant failure rate.", [
    "reliability",
    "mtbf",
  ]),
  "reliability",
);
const solveFor = withDefault(
  word("solveFor", "Give three of these, and the study finds the fourth.", [
    "units",
    "time",
    "reliability",
    "confidence",
  ]),
  "units",
);
const expectFrom = withDefault(
  word("expectFrom", "How good you believe the product is. It sets the chance of passing, not the plan.", [
    "reliability",
    "scale",
  ]),
  "reliability",
);

const isMtbf = (inputs: Inputs): boolean => current(goal, inputs) === "mtbf";
const isReliability = (inputs: Inputs): boolean => !isMtbf(inputs);
const gives = (what: string, inputs: Inputs): boolean => current(solveFor, inputs) !== what;
const expects =
  (what: string) =>
  (inputs: Inputs): boolean =>
    isReliability(inputs) && current(expectFrom, inputs) === what;

const applying = <F extends Field>(each: F, appliesWhen: Field["appliesWhen"]): F => ({ ...each, appliesWhen });

const [SHOW, TEST, LIFE, LAB] = ["What to show", "The test", "The life you expect", "Stands and costs"];

export const fields = [
  ...headingFields({ label: "Pump seal", timeUnit: "hours" }),
  field(goal, {
    label: "Requirement",
    example: "reliability",
    group: SHOW,
    choiceLabels: { reliability: "Reliability at an age", mtbf: "MTBF" },
  }),
  field(solveFor, {
    label: "Solve for",
    example: "units",
    group: SHOW,
    choiceLabels: {
      units: "Units",
      time: "Test time",
      reliability: "Reliability or MTBF shown",
      confidence: "Confidence",
    },
  }),
  field(reliability, {
    label: "Reliability",
    explain: "The share that must survive the mission, such as 0.95, 95% or R95.",
    example: 0.95,
    group: SHOW,
    appliesWhen: (inputs) => isReliability(inputs) && gives("reliability", inputs),
  }),
  field(optional(missionTime), {
    label: "Mission time",
    usuallyNeeded: true,
    explain: "The age at which the reliability is required, such as the warranty period. A success run needs none.",
    example: 1000,
    group: SHOW,
    unit: "time",
    appliesWhen: isReliability,
  }),
  field(mtbf, {
    label: "MTBF",
    example: 5000,
    group: SHOW,
    unit: "time",
    appliesWhen: (inputs) => isMtbf(inputs) && gives("reliability", inputs),
  }),
  field(demonstratedConfidence, {
    label: "Confidence",
    explain: "The one-sided confidence that a pass must give, such as 0.9, 90% or C90.",
    example: 0.9,
    group: SHOW,
    appliesWhen: (inputs) => gives("confidence", inputs),
  }),
  field(units, { label: "Units", example: 20, group: TEST, appliesWhen: (inputs) => gives("units", inputs) }),
  field(optional(testTime), {
    label: "Test time per unit",
    usuallyNeeded: true,
    explain:
      "Running longer than the mission saves units, but leans on the shape. Leave it empty for a success run, in which each unit runs for one mission.",
    example: 1500,
    group: TEST,
    unit: "time",
    appliesWhen: (inputs) => gives("time", inputs),
  }),
  field(failures, {
    label: "Failures allowed",
    explain: "0 needs the fewest units, but is the hardest to pass.",
    example: 0,
    group: TEST,
  }),
  applying(distField("weibull", LIFE), isReliability),
  field(optional(shape), {
    label: "Shape",
    usuallyNeeded: true,
    explain:
      "Taken as known, from past tests of this failure mode. It may be empty if the test time equals the mission time.",
    example: 1.8,
    group: LIFE,
    appliesWhen: (inputs) => isReliability(inputs) && hasFreeShape(inputs),
  }),
  field(expectFrom, {
    label: "Expected life given as",
    example: "reliability",
    group: LIFE,
    choiceLabels: { reliability: "Reliability at the mission time", scale: "Scale" },
    appliesWhen: isReliability,
  }),
  field(optional(goodReliability), {
    label: "Expected reliability",
    explain:
      "What you believe the product really achieves at the mission time. It sets the chance of passing, not the plan.",
    example: 0.98,
    group: LIFE,
    appliesWhen: expects("reliability"),
  }),
  field(optional(scale), {
    label: "Expected scale",
    explain: "The scale that you believe the product really has, such as from a fit.",
    example: 8700,
    group: LIFE,
    unit: "time",
    appliesWhen: expects("scale"),
  }),
  field(
    optional(
      positive(
        "goodMtbf",
        "What you believe the product really achieves. It sets the chance of passing, not the plan.",
      ),
    ),
    { label: "Expected MTBF", example: 15000, group: LIFE, unit: "time", appliesWhen: isMtbf },
  ),
  field(optional(stands), {
    label: "Test stands",
    explain: "Units run in batches of this many. Leave it empty to run all at once.",
    example: 8,
    group: LAB,
    appliesWhen: hasNoRigs,
  }),
  field(optional(amount("unitCost", "What one unit costs. With the cost of a stand, it gives the cheapest plan.")), {
    label: "Cost of a unit",
    example: 400,
    group: LAB,
  }),
  field(optional(amount("hourlyCost", "What one stand costs for one unit of time, such as an hour.")), {
    label: "Cost of a stand",
    example: 0.5,
    group: LAB,
    unit: "per time",
  }),
  rigHourlyCostField(LAB),
  field(optional(deadline), {
    ...DEADLINE_FIELD,
    explain: `If given, the cheapest plan must end by then. ${DEADLINE_WITH_A_LAB}`,
    example: null,
    group: LAB,
  }),
  ...labFields,
  // Even a constant failure rate is a guess about the shape, so the range of shapes always applies.
  ...guessRangeFields.map((each) => applying(each, undefined)),
  ...simulationFields.map((each) => applying(each, isMtbf)),
] as const;

export type DemonstrationValues = FieldValues<typeof fields>;
