import { optional, type ValueArgument, withDefault } from "../../input/argument";
import { confidence, q } from "../../input/arguments/common";
import { numberArgument, text } from "../../input/readers";
import { field, type Field } from "../framework/study";

const label = optional(text("label", "Your name for this product or test. It heads the report.", 100));
const timeUnit = withDefault(
  text("timeUnit", "The unit of every time here, such as hours or million cycles.", 30),
  "time units",
);

/** Every study starts with these. */
export function headingFields(example: {
  label: string;
  timeUnit: string;
}): readonly Field<typeof label | typeof timeUnit>[] {
  const group = "This study";
  return [
    field(label, { label: "Name", example: example.label, group }),
    field(timeUnit, { label: "Time unit", usuallyNeeded: true, example: example.timeUnit, group }),
  ];
}

export const quantileField = (example: string, group: string): Field<typeof q> =>
  field(q, {
    label: "B-life to estimate",
    explain: "B10 is the age by which 10% have failed. You can also enter a fraction, such as 0.1.",
    example,
    group,
  });

export const confidenceField = (group: string, example = 0.95): Field<typeof confidence> =>
  field(confidence, {
    label: "Confidence",
    explain: "How sure the interval should be, such as 0.95 or 95%.",
    example,
    group,
  });

export const HOW_SURE = "How sure";

/** For a planning study, in which the usual 95% seldom needs a thought. */
export const plannedConfidenceField: Field<typeof confidence> = { ...confidenceField(HOW_SURE), advanced: true };

/** Of money. The limit keeps the cost of any plan within the range of a number. */
export const amount = <Name extends string>(name: Name, help: string): ValueArgument<Name, number> =>
  numberArgument(name, help, "an amount from 0 to 1e15", (value) => value >= 0 && value <= 1e15);
