import { optional, rangeArgument, withDefault } from "../../../input/argument";
import { demonstratedConfidence, missionTime, mtbf, reliability } from "../../../input/arguments/demonstration";
import { positive, word } from "../../../input/readers";
import { numberedRows, readEntry } from "../../../input/small-tables";
import { LifePlanError } from "../../../core/errors";
import { current, isEmpty } from "../../framework/inputs";
import { field, type Inputs } from "../../framework/study";
import { hoursIn } from "../../shared/time-units";
import { profileGivesMission } from "./acceleration";
import { allOf, type Condition, gives, goal, hasGoal, hasRule, sizesTest, solveFor } from "./choices";

export const SAME_UNIT = "time unit";
const MOST_REQUIREMENTS = 5;

const missionUnit = withDefault(
  word("missionUnit", "For a mission in years and a test in hours, days or cycles. A year has 365 days.", [
    SAME_UNIT,
    "hours",
    "days",
    "weeks",
    "months",
    "years",
  ]),
  SAME_UNIT,
);

const alsoShow = rangeArgument(
  "alsoShow",
  "A row each: reliability, confidence, and a mission time if it differs, such as R97 and C50. The plan meets them all.",
  (range, name) => {
    const rows = numberedRows(range);
    if (rows.length > MOST_REQUIREMENTS)
      throw new LifePlanError(name, `it has ${rows.length} rows`, `use at most ${MOST_REQUIREMENTS}`);
    return rows.map((row) => ({
      reliability: readEntry(reliability, row, 0, name),
      confidence: readEntry(demonstratedConfidence, row, 1, name),
      missionTime: readEntry(optional(missionTime), row, 2, name),
    }));
  },
);

const isGiven = (name: string): Condition => allOf(hasGoal(name), gives("reliability"));
const hasMission: Condition = (inputs) => hasGoal("reliability")(inputs) && !profileGivesMission(inputs);

/** One that the user typed stays in view beside a profile, so that the report can say that it was not used. */
const hasOwnMission: Condition = (inputs) => hasGoal("reliability")(inputs) && !isEmpty(inputs.missionTime);

function ownUnit(inputs: Inputs): string | undefined {
  const unit = current(missionUnit, inputs);
  return hasMission(inputs) && unit !== SAME_UNIT ? unit : undefined;
}

const group = "What to show";

export const goalFields = [
  field(goal, {
    label: "Requirement",
    example: "reliability",
    group,
    choiceLabels: {
      reliability: "Reliability at an age",
      mtbf: "MTBF",
      "failure rate": "Failure rate in FITs",
      "mean life": "Mean life, with a Weibull shape",
    },
  }),
  field(solveFor, {
    label: "Solve for",
    example: "units",
    group,
    choiceLabels: { units: "Specimens", time: "Test time", reliability: "What a pass shows", confidence: "Confidence" },
  }),
  field(reliability, {
    label: "Reliability",
    explain: "The share that must survive the mission, such as 0.95, 95% or R95.",
    example: 0.95,
    group,
    appliesWhen: isGiven("reliability"),
  }),
  field(optional(missionTime), {
    label: "Mission time",
    usuallyNeeded: true,
    explain: "The age at which the reliability is required, such as the warranty period. A success run needs none.",
    example: 1000,
    group,
    unit: "time",
    unitFor: ownUnit,
    appliesWhen: (inputs) => hasMission(inputs) || hasOwnMission(inputs),
  }),
  field(mtbf, { label: "MTBF", example: 5000, group, unit: "time", appliesWhen: isGiven("mtbf") }),
  field(positive("failureRate", "The highest rate allowed. One FIT is one failure in a billion hours."), {
    label: "Failure rate (FIT)",
    example: 10_000,
    group,
    appliesWhen: isGiven("failure rate"),
  }),
  field(positive("meanLife", "The mean life, or MTTF, to be shown."), {
    label: "Mean life",
    example: 4000,
    group,
    unit: "time",
    appliesWhen: isGiven("mean life"),
  }),
  field(demonstratedConfidence, {
    label: "Confidence",
    explain: "The one-sided confidence that a pass must give, such as 0.9, 90% or C90.",
    example: 0.9,
    group,
    appliesWhen: gives("confidence"),
  }),
  field(missionUnit, {
    label: "Mission time is in",
    example: SAME_UNIT,
    group,
    advanced: true,
    choiceLabels: { [SAME_UNIT]: "The time unit" },
    appliesWhen: hasMission,
  }),
  field(optional(positive("usePerDay", "How much life the product uses in a day, such as 2 cycles or 40 km.")), {
    label: "Use in one day",
    example: null,
    group,
    advanced: true,
    unit: "time",
    appliesWhen: (inputs) => ownUnit(inputs) !== undefined && hoursIn(String(inputs.timeUnit)) === undefined,
  }),
  field(optional(alsoShow), {
    label: "Other requirements",
    example: null,
    group,
    advanced: true,
    editor: {
      kind: "table",
      maxRows: MOST_REQUIREMENTS,
      columns: () => [{ label: "Reliability" }, { label: "Confidence" }, { label: "Mission time", isTime: true }],
    },
    appliesWhen: allOf(hasGoal("reliability"), sizesTest, hasRule("fixed")),
  }),
] as const;
