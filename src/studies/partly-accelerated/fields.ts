import { optional } from "../../input/argument";
import { censorTime } from "../../input/arguments/common";
import { acceleration, share, unitsInTwoGroups } from "../../input/arguments/partly-accelerated";
import { field, type FieldValues } from "../framework/study";
import { headingFields, plannedConfidenceField, quantileField } from "../shared/common-fields";
import { guessRangeFields, minFailuresField } from "../shared/guess-range";
import { simulationFields } from "../shared/jobs";
import { lifeFields } from "../shared/life-fields";
import { accelerationRangeFields } from "../shared/one-acceleration/fields";

export const MOST_UNITS = 100_000;

const [TEST, LEARN] = ["The test", "What to learn"];

export const fields = [
  ...headingFields({ label: "Inverse Weibull example", timeUnit: "weeks" }),
  ...lifeFields(
    {
      dist: "frechet",
      shape: 1,
      scale: 3,
      guesses: [
        [2, 0.223],
        [10, 0.741],
      ],
    },
    "The life you expect at use",
  ),
  field(acceleration, {
    label: "Acceleration you expect",
    explain:
      "1.5 means that a specimen at use lives 1.5 times as long as one under the stress. The test estimates it too.",
    example: 1.5,
    group: TEST,
  }),
  field(unitsInTwoGroups(MOST_UNITS), { label: "Specimens", example: 50, group: TEST }),
  field(censorTime, {
    label: "Test time",
    explain: 'Both groups start together and stop at this time. Enter "none" to run every specimen to failure.',
    example: 15,
    group: TEST,
    unit: "time",
  }),
  field(optional(share), {
    label: "Share to accelerate",
    advanced: true,
    explain: "Leave it empty for the best share, or enter your own, such as 30%, to see what it costs.",
    example: 0.3,
    group: TEST,
  }),
  quantileField("B10", LEARN),
  plannedConfidenceField,
  ...guessRangeFields,
  ...accelerationRangeFields,
  minFailuresField,
  ...simulationFields,
] as const;

export type PartlyAcceleratedValues = FieldValues<typeof fields>;
