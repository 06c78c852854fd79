import { optional } from "../../input/argument";
import { bounds, fixedShape } from "../../input/arguments/life-data";
import { sameShape } from "../../input/arguments/precision";
import { positive } from "../../input/readers";
import { field, type FieldValues } from "../framework/study";
import { confidenceField, quantileField } from "../shared/common-fields";
import { distField, hasFreeShape } from "../shared/life-fields";
import { COMPARISON, dataFields, fitsStress, isComparing, productFields } from "./data-fields";

const missionTime = optional(
  positive("missionTime", "An age, such as the end of the warranty, at which to estimate the share that survives."),
);
const FIT = "The fit";

export const fields = [
  ...dataFields,
  distField("weibull", FIT),
  quantileField("B10", FIT),
  confidenceField(FIT),
  field(missionTime, { label: "Reliability at age", example: null, group: FIT, unit: "time" }),
  field(fixedShape, {
    label: "Assumed shape",
    explain:
      "With few failures or none, take the shape from experience of similar products. Leave it empty to estimate it.",
    example: null,
    group: FIT,
    advanced: true,
    appliesWhen: hasFreeShape,
  }),
  field(bounds, {
    label: "Confidence bounds",
    explain: "Likelihood bounds are the more accurate with few failures.",
    example: "likelihood",
    group: FIT,
    advanced: true,
    choiceLabels: { likelihood: "Likelihood", wald: "Wald (Fisher matrix)" },
    appliesWhen: (inputs) => !fitsStress(inputs),
  }),
  ...productFields,
  field(sameShape, {
    label: "One shape for both",
    explain: "Yes if both products fail in the same way, which makes the comparison sharper.",
    example: true,
    group: COMPARISON,
    appliesWhen: (inputs) => isComparing(inputs) && hasFreeShape(inputs),
  }),
] as const;

export type FitValues = FieldValues<typeof fields>;
