import { LIMITS } from "../../core/limits";
import { optional, withDefault } from "../../input/argument";
import { censorTime, maxUnits, precision, r, stands } from "../../input/arguments/common";
import { rigSize } from "../../input/arguments/planner";
import { count, flag, fraction, word } from "../../input/readers";
import { current } from "../framework/inputs";
import { field, type FieldValues, type Inputs } from "../framework/study";
import { headingFields, HOW_SURE, plannedConfidenceField, quantileField } from "../shared/common-fields";
import { guessRangeFields, minFailuresField } from "../shared/guess-range";
import { simulationFields } from "../shared/jobs";
import { PRECISION_MEANS, precisionKindField } from "../shared/judge";
import { deadline, DEADLINE_FIELD, DEADLINE_WITH_A_LAB, hasClock, hasNoRigs, labFieldsWithStops } from "../shared/lab";
import { LAMINATE_LIFE } from "../shared/laminate-life";
import { lifeFields } from "../shared/life-fields";
import { shapeKnownField } from "../shared/shape-known";

const GOAL = "What you need to know";
const HAVE = "What you have";
const TRADITIONAL = "The traditional test to compare with";
const PLAN = "The sudden death plan";

const plan = withDefault(
  word("plan", "LifePlan recommends the shortest plan that is precise enough, or examines one that you choose.", [
    "recommended",
    "own",
  ]),
  "recommended",
);

const isOwn = (inputs: Inputs): boolean => current(plan, inputs) === "own";
const canHaveStandbys = (inputs: Inputs): boolean => !hasClock(inputs) && (current(rigSize, inputs) ?? 1) === 1;
const mostUnits = { most: LIMITS.unitsInOneTest };

export const fields = [
  ...headingFields({ label: "Laminate panels at 270 MPa", timeUnit: "million cycles" }),
  ...lifeFields(LAMINATE_LIFE),
  quantileField("B5", GOAL),
  field(optional(precision), {
    label: "Precision wanted",
    explain: `${PRECISION_MEANS} Leave it empty to match the traditional test.`,
    example: null,
    group: GOAL,
  }),
  plannedConfidenceField,
  shapeKnownField(HOW_SURE),
  precisionKindField(HOW_SURE),
  field(stands, {
    label: "Test stands",
    explain: "How many specimens can run at once. This is the size of a group.",
    example: 5,
    group: HAVE,
    appliesWhen: hasNoRigs,
  }),
  field(optional(maxUnits), {
    label: "Most specimens available",
    advanced: true,
    explain: "Standbys included. Leave it empty if specimens are not the limit.",
    example: null,
    group: HAVE,
  }),
  field(optional(deadline), {
    ...DEADLINE_FIELD,
    advanced: true,
    explain: `The running time that you have for the whole test. ${DEADLINE_WITH_A_LAB}`,
    example: null,
    group: HAVE,
  }),
  ...labFieldsWithStops,
  field(count("units", "In the traditional test, a free stand takes the next specimen.", mostUnits), {
    label: "Traditional test: specimens",
    example: 50,
    group: TRADITIONAL,
  }),
  field(censorTime, {
    label: "Traditional test: time for each",
    explain: 'A specimen that has not failed comes off at this age. Enter "none" to run all to failure.',
    example: 20,
    group: TRADITIONAL,
    unit: "time",
  }),
  field(plan, {
    label: "Plan",
    advanced: true,
    example: "recommended",
    group: PLAN,
    choiceLabels: { recommended: "Recommend one", own: "My own" },
  }),
  field(
    withDefault(
      flag(
        "allowStandbys",
        "A standby is an extra specimen that runs on a stand freed by a failure. It must be able to pause between groups.",
      ),
      true,
    ),
    {
      label: "Standbys may be used",
      advanced: true,
      example: true,
      group: PLAN,
      appliesWhen: (inputs) => !isOwn(inputs) && canHaveStandbys(inputs),
    },
  ),
  field(count("g", "They run one after another, each with a specimen on every stand.", mostUnits), {
    label: "Groups",
    advanced: true,
    example: 5,
    group: PLAN,
    appliesWhen: isOwn,
  }),
  field(r, {
    label: "Stop each group at failure number",
    advanced: true,
    explain: "1 is classic sudden death. The most is the number of stands.",
    example: 2,
    group: PLAN,
    appliesWhen: isOwn,
  }),
  field(
    withDefault(
      fraction(
        "standby",
        "0 for no standbys, 1 to run each until it fails, or 0.6 to take each off at the age by which 60% fail.",
        { zero: true, one: true },
      ),
      0,
    ),
    {
      label: "Standby cut-off",
      advanced: true,
      example: 1,
      group: PLAN,
      appliesWhen: isOwn,
    },
  ),
  ...guessRangeFields,
  minFailuresField,
  ...simulationFields,
] as const;

export type Values = FieldValues<typeof fields>;
