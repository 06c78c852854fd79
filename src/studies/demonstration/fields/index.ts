import { optional, withDefault } from "../../../input/argument";
import { scale, shape, stands, units } from "../../../input/arguments/common";
import { failures, goodReliability, testTime } from "../../../input/arguments/demonstration";
import { isBlank, toCell } from "../../../input/cells";
import { count, fraction, positive, word } from "../../../input/readers";
import { current } from "../../framework/inputs";
import { field, type FieldValues } from "../../framework/study";
import { amount, headingFields } from "../../shared/common-fields";
import { guessRangeFields } from "../../shared/guess-range";
import { simulationFields } from "../../shared/jobs";
import {
  deadline,
  DEADLINE_FIELD,
  DEADLINE_WITH_A_LAB,
  hasNoRigs,
  labFields,
  rigHourlyCostField,
  showsRigHourlyCost,
} from "../../shared/lab";
import { distField, hasFreeShape } from "../../shared/life-fields";
import { accelerationFields, slopeRangeFields } from "./acceleration";
import { allOf, applying, type Condition, gives, hasGoal, hasRule, rule, sizesTest } from "./choices";
import { creditFields } from "./credit";
import { goalFields } from "./goal";

const expectFrom = withDefault(
  word("expectFrom", "How good you believe the product is. It sets the chance of passing, not the plan.", [
    "reliability",
    "scale",
  ]),
  "reliability",
);

const lots = count(
  "lots",
  "The lots are equal in size, and pooled. If you give the specimens, give those of one lot.",
  {
    most: 1000,
  },
);
const extensions = count("extensions", "After each of these, the other specimens run on for longer.", { most: 50 });
const passChance = fraction("passChance", "How often a product with the life that you expect must pass.");

const BELIEF = "What you believe the product really achieves. It sets the chance of passing, not the plan.";

const [isReliability, isFixed] = [hasGoal("reliability"), hasRule("fixed")];
const expects = (what: string): Condition => allOf(isReliability, (inputs) => current(expectFrom, inputs) === what);

const [TEST, LIFE, LAB] = ["The test", "The life you expect", "Stands, costs and deadline"];

export const fields = [
  ...headingFields({ label: "Pump seal", timeUnit: "hours" }),
  ...goalFields,
  field(units, {
    label: "Specimens",
    labelFor: (inputs) => (isBlank(toCell(inputs.lots)) ? "Specimens" : "Specimens in each lot"),
    example: 20,
    group: TEST,
    appliesWhen: gives("units"),
  }),
  field(optional(testTime), {
    label: "Test time per specimen",
    labelFor: (inputs) => (isFixed(inputs) ? "Test time per specimen" : "Test time per specimen, if none fails"),
    usuallyNeeded: true,
    explain:
      "Running longer than the mission saves specimens, but leans on the shape. Leave it empty for a success run, in which each specimen runs for one mission.",
    example: 1500,
    group: TEST,
    unit: "time",
    appliesWhen: gives("time"),
  }),
  field(failures, {
    label: "Failures allowed",
    explain: "0 needs the fewest specimens, but is the hardest to pass.",
    example: 0,
    group: TEST,
    appliesWhen: isFixed,
  }),
  field(rule, {
    label: "Kind of plan",
    example: "fixed",
    group: TEST,
    advanced: true,
    choiceLabels: { fixed: "Fixed length", stages: "Stages: run on after a failure", sequential: "Sequential test" },
    appliesWhen: sizesTest,
  }),
  field(withDefault(extensions, 1), {
    label: "Failures to allow for",
    example: 1,
    group: TEST,
    advanced: true,
    appliesWhen: hasRule("stages"),
  }),
  field(withDefault(passChance, 0.9), {
    label: "Chance of passing wanted",
    example: 0.9,
    group: TEST,
    advanced: true,
    appliesWhen: hasRule("sequential"),
  }),
  field(optional(lots), { label: "Lots", example: null, group: TEST, advanced: true }),
  ...accelerationFields,
  applying({ ...distField("weibull", LIFE), advanced: true }, isReliability),
  field(optional(shape), {
    label: "Shape",
    usuallyNeeded: true,
    explain:
      "Taken as known, from past tests of this failure mode. It may be empty if the test time equals the mission time.",
    example: 1.8,
    group: LIFE,
    appliesWhen: (inputs) => hasGoal("mean life")(inputs) || (isReliability(inputs) && hasFreeShape(inputs)),
  }),
  field(expectFrom, {
    label: "Expected life given as",
    advanced: true,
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
  field(optional(positive("goodMtbf", BELIEF)), {
    label: "Expected MTBF",
    example: 15000,
    group: LIFE,
    unit: "time",
    appliesWhen: hasGoal("mtbf"),
  }),
  field(optional(positive("goodFailureRate", BELIEF)), {
    label: "Expected failure rate (FIT)",
    example: null,
    group: LIFE,
    appliesWhen: hasGoal("failure rate"),
  }),
  field(optional(positive("goodMeanLife", BELIEF)), {
    label: "Expected mean life",
    example: null,
    group: LIFE,
    unit: "time",
    appliesWhen: hasGoal("mean life"),
  }),
  ...creditFields,
  field(optional(stands), {
    label: "Test stands",
    advanced: true,
    explain: "Specimens run in batches of this many. Leave it empty to run all at once.",
    example: 8,
    group: LAB,
    appliesWhen: hasNoRigs,
  }),
  field(
    optional(amount("unitCost", "What one specimen costs. With the cost of a stand, it gives the cheapest plan.")),
    {
      label: "Cost of a specimen",
      advanced: true,
      example: 400,
      group: LAB,
      appliesWhen: isFixed,
    },
  ),
  field(optional(amount("hourlyCost", "What one stand costs for one unit of time, such as an hour.")), {
    label: "Cost of a stand",
    advanced: true,
    example: 0.5,
    group: LAB,
    unit: "per time",
    appliesWhen: isFixed,
  }),
  applying(rigHourlyCostField(LAB), allOf(isFixed, showsRigHourlyCost)),
  field(optional(deadline), {
    ...DEADLINE_FIELD,
    advanced: true,
    explain: `If given, the test should end by then, and the cheapest plan must. ${DEADLINE_WITH_A_LAB}`,
    example: null,
    group: LAB,
  }),
  ...labFields,
  // Even a constant failure rate is a guess about the shape, so the range of shapes always applies.
  ...guessRangeFields.map((each) => applying(each, undefined)),
  ...slopeRangeFields,
  ...simulationFields.map((each) => applying(each, (inputs) => hasGoal("mtbf")(inputs) === isFixed(inputs))),
] as const;

export type DemonstrationValues = FieldValues<typeof fields>;
