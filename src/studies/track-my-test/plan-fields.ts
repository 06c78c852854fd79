import { DEMONSTRATION_GOALS } from "../../core/running/planned-test";
import { LIMITS } from "../../core/limits";
import { optional, withDefault } from "../../input/argument";
import { censorTime, confidence, precision, q, required, stands } from "../../input/arguments/common";
import { failures, missionTime, reliability } from "../../input/arguments/demonstration";
import { readouts } from "../../input/arguments/readouts";
import { stages } from "../../input/arguments/stages";
import { numberIn, toCell } from "../../input/cells";
import { count, flag, orNone, positive, word } from "../../input/readers";
import { current, filledRows } from "../framework/inputs";
import { field, type Inputs } from "../framework/study";
import { deadline, DEADLINE_FIELD, hasNoRigs } from "../shared/lab";
import { cells, cellsEditor, factors, factorsEditor } from "./tables";

const test = withDefault(
  word("test", "A run sheet says this itself, and fills in the rest of the plan.", [
    "single-stress",
    "accelerated",
    "demonstration",
  ]),
  "single-stress",
);
const goal = withDefault(
  word("goal", "In an MTBF test, failed specimens are replaced.", DEMONSTRATION_GOALS),
  "reliability",
);

export const isDemonstration = (inputs: Inputs): boolean => current(test, inputs) === "demonstration";
export const isAccelerated = (inputs: Inputs): boolean => current(test, inputs) === "accelerated";
export const isEstimating = (inputs: Inputs): boolean => !isDemonstration(inputs);
/** An MTBF or a failure rate, whose life is exponential. */
export const isMtbf = (inputs: Inputs): boolean =>
  isDemonstration(inputs) && ["mtbf", "failure rate"].includes(current(goal, inputs) ?? "");
const isSingleStress = (inputs: Inputs): boolean => current(test, inputs) === "single-stress";
const isGrouped = (inputs: Inputs): boolean => isSingleStress(inputs) && (numberIn(toCell(inputs.rigSize)) ?? 1) > 1;
const isFilled = (inputs: Inputs, name: string): boolean => filledRows(inputs[name]).length > 0;

const PLAN = "The plan";
const GOAL = "The goal";

const specimens = count("specimens", "All that the plan may use, started or not. Standbys and spares are extra.", {
  most: LIMITS.unitsInOneTest,
});

export const planFields = [
  field(test, {
    label: "Kind of test",
    example: "single-stress",
    group: PLAN,
    choiceLabels: {
      "single-stress": "Estimate a B-life at one stress",
      accelerated: "Accelerated: several stresses",
      demonstration: "Demonstration: pass or fail",
    },
  }),
  field(specimens, {
    label: "Specimens in all",
    example: 48,
    group: PLAN,
    appliesWhen: (inputs) => !isAccelerated(inputs),
  }),
  field(optional(stands), {
    label: "Test stands",
    advanced: true,
    explain: "Leave it empty if every specimen has one. For groups, give the rigs under “Your lab”.",
    example: null,
    group: PLAN,
    appliesWhen: (inputs) => !isAccelerated(inputs) && hasNoRigs(inputs),
  }),
  field(count("stopAt", "A group comes off its rig at this failure: 1 for the first."), {
    label: "Stop a group at failure number",
    example: 2,
    group: PLAN,
    appliesWhen: isGrouped,
  }),
  field(optional(censorTime), {
    label: "Stop a specimen at",
    labelFor: (inputs) => (isDemonstration(inputs) ? "Test time for each specimen" : "Stop a specimen at"),
    explain: "The age at which an unfailed specimen comes off. Leave it empty if there is none.",
    example: null,
    group: PLAN,
    unit: "time",
  }),
  field(factors, { label: "Stresses", example: null, group: PLAN, editor: factorsEditor, appliesWhen: isAccelerated }),
  field(cells, { label: "Cells", example: null, group: PLAN, editor: cellsEditor, appliesWhen: isAccelerated }),
  field(failures, { label: "Failures allowed", example: null, group: PLAN, appliesWhen: isDemonstration }),
  field(optional(deadline), {
    ...DEADLINE_FIELD,
    explain: "When the result is due: a date such as 2027-04-05, or a time from the start of the test.",
    example: "2027-04-05",
    group: PLAN,
  }),
  field(withDefault(flag("stopsAtDeadline", "If so, whatever is running then comes off."), false), {
    label: "Everything stops at the deadline",
    advanced: true,
    example: false,
    group: PLAN,
    appliesWhen: (inputs) => isSingleStress(inputs) && isFilled(inputs, "deadline") && !isFilled(inputs, "readouts"),
  }),
  field(
    optional(
      orNone(
        positive(
          "standbyTime",
          'The age at which a standby comes off, or "none". Leave it empty if there are no standbys.',
        ),
      ),
    ),
    {
      label: "Stop a standby at",
      example: null,
      group: PLAN,
      unit: "time",
      advanced: true,
      appliesWhen: isGrouped,
    },
  ),
  field(readouts, {
    label: "Readouts",
    example: null,
    group: PLAN,
    advanced: true,
    editor: { kind: "table", columns: () => [{ label: "Age", isTime: true }], maxRows: 50 },
    appliesWhen: (inputs) => isEstimating(inputs),
  }),
  field(
    optional(positive("acceleration", "Time in use for each unit of time on test. The results are times on test.")),
    {
      label: "Acceleration",
      example: null,
      group: PLAN,
      advanced: true,
      appliesWhen: isDemonstration,
    },
  ),
  field(optional(stages), {
    label: "Stages",
    explain:
      "For a staged or sequential test. Exposure is the sum of (time in use/mission time)^shape over all specimens.",
    example: null,
    group: PLAN,
    advanced: true,
    editor: {
      kind: "table",
      columns: () => [{ label: "Failures" }, { label: "Accept at exposure" }, { label: "Reject before exposure" }],
      maxRows: 2000,
    },
    appliesWhen: isDemonstration,
  }),
] as const;

export const goalFields = [
  field(goal, {
    label: "To show",
    example: "reliability",
    group: GOAL,
    choiceLabels: {
      reliability: "A reliability",
      mtbf: "An MTBF",
      "mean life": "A mean life",
      "failure rate": "A failure rate",
    },
    appliesWhen: isDemonstration,
  }),
  field(reliability, {
    label: "Reliability",
    example: null,
    group: GOAL,
    appliesWhen: (inputs) => isDemonstration(inputs) && current(goal, inputs) === "reliability",
  }),
  field(missionTime, {
    label: "Mission time",
    labelFor: (inputs) =>
      isMtbf(inputs) ? "MTBF" : current(goal, inputs) === "mean life" ? "Mean life" : "Mission time",
    explain: "In use. For a failure rate, the MTBF is 1,000,000,000 hours over the FITs.",
    example: null,
    group: GOAL,
    unit: "time",
    appliesWhen: isDemonstration,
  }),
  field(withDefault(q, "B10"), { label: "B-life to estimate", example: "B10", group: GOAL, appliesWhen: isEstimating }),
  field(required, {
    label: "Required life",
    explain: "The test passes if the one-sided lower bound on the B-life is above this.",
    example: 170,
    group: GOAL,
    unit: "time",
    appliesWhen: isEstimating,
  }),
  field(optional(precision), { label: "Precision wanted", example: null, group: GOAL, appliesWhen: isEstimating }),
  field(confidence, { label: "Confidence", example: 0.9, group: GOAL }),
] as const;
