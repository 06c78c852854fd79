import { optional, withDefault } from "../../input/argument";
import { maxUnits, precision, stands } from "../../input/arguments/common";
import { onTime } from "../../input/arguments/planner";
import { field, type FieldValues } from "../framework/study";
import { amount, headingFields, HOW_SURE, plannedConfidenceField, quantileField } from "../shared/common-fields";
import { guessRangeFields, minFailuresField } from "../shared/guess-range";
import { simulationFields } from "../shared/jobs";
import { PRECISION_MEANS, precisionKindField } from "../shared/judge";
import {
  deadline,
  DEADLINE_FIELD,
  DEADLINE_WITH_A_LAB,
  hasNoRigs,
  labFieldsWithStops,
  rigHourlyCostField,
} from "../shared/lab";
import { LAMINATE_LIFE } from "../shared/laminate-life";
import { lifeFields } from "../shared/life-fields";

const unitCost = withDefault(amount("unitCost", "To make or buy one specimen, in any currency."), 0);
const hourlyCost = withDefault(amount("hourlyCost", "To run one stand for one unit of time, such as an hour."), 0);
const budget = optional(
  amount("budget", "The most that specimens and stand time may cost together. Leave it empty for no limit."),
);

const HAVE = "What you have";
const WANT = "What you want to know";
const COSTS = "Costs";

export const fields = [
  ...headingFields({ label: "Laminate panels", timeUnit: "million cycles" }),
  field(stands, {
    label: "Test stands",
    explain: "How many specimens can run at once.",
    example: 5,
    group: HAVE,
    appliesWhen: hasNoRigs,
  }),
  field(maxUnits, { label: "Specimens", explain: "The most that the test may use.", example: 25, group: HAVE }),
  field(deadline, {
    ...DEADLINE_FIELD,
    explain: `The running time that each stand has: in hours, 12 weeks round the clock is 2016. ${DEADLINE_WITH_A_LAB}`,
    example: 91,
    group: HAVE,
  }),
  ...labFieldsWithStops,
  quantileField("B5", WANT),
  field(optional(precision), {
    label: "Precision wanted",
    usuallyNeeded: true,
    explain: `${PRECISION_MEANS} Leave it empty for the best that you can get.`,
    example: 1.75,
    group: WANT,
  }),
  ...lifeFields(LAMINATE_LIFE),
  field(unitCost, { label: "Cost of a specimen", advanced: true, example: 400, group: COSTS }),
  field(hourlyCost, { label: "Cost of running a stand", advanced: true, example: 30, group: COSTS, unit: "per time" }),
  rigHourlyCostField(COSTS),
  field(budget, { label: "Budget", advanced: true, example: null, group: COSTS }),
  plannedConfidenceField,
  precisionKindField(HOW_SURE),
  field(onTime, {
    label: "Chance of ending on time",
    explain: "A plan must end by the deadline at least this often, such as 0.9 or 90%.",
    example: 0.9,
    group: HOW_SURE,
    advanced: true,
  }),
  ...guessRangeFields,
  minFailuresField,
  ...simulationFields,
] as const;

export type Values = FieldValues<typeof fields>;
