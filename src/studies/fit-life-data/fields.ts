import { optional, withDefault } from "../../input/argument";
import { q, sides } from "../../input/arguments/common";
import { BOUND_SYNONYMS, fixedShape } from "../../input/arguments/life-data";
import { sameShape } from "../../input/arguments/precision";
import { prior } from "../../input/arguments/prior";
import { direction, ranks } from "../../input/arguments/ranks";
import { flag, numberArgument, positive, word } from "../../input/readers";
import { current, filledRows } from "../framework/inputs";
import { field, type FieldValues, type Inputs } from "../framework/study";
import { confidenceField, quantileField } from "../shared/common-fields";
import { distField, hasFreeShape } from "../shared/life-fields";
import {
  accelerationField,
  COMPARISON,
  dataFields,
  estimatesSlope,
  fitsStress,
  hasVaryingStress,
  isComparing,
  isGiven,
  productFields,
  steadyStressesField,
} from "./data-fields";

const missionTime = optional(
  positive("missionTime", "An age, such as the end of the warranty, at which to estimate the share that survives."),
);

const rateConfidence = optional(
  numberArgument(
    "rateConfidence",
    "Enter 60% or 90% for an upper bound on the failures in 10⁹ hours, even with no failure. Leave it empty for none.",
    "a confidence from 50% to below 100%, such as 0.6 or 60%",
    (value) => value >= 0.5 && value < 1,
  ),
);

const strengthAt = optional(
  positive(
    "strengthAt",
    "For S–N data: a life, such as 10,000,000 cycles. The report gives the stress at which the B-life is that long.",
  ),
);

const bounds = withDefault(
  word(
    "bounds",
    "Calibrated bounds hold their confidence however few the failures. Likelihood and Wald bounds match other programs, but claim too much on small tests.",
    ["calibrated", "likelihood", "wald"],
    { conditional: "calibrated", ...BOUND_SYNONYMS },
  ),
  "calibrated",
);

const stoppedByTime = withDefault(
  flag(
    "stoppedByTime",
    "Specimens that came off at the very age of a failure are taken to have been stopped by it. Say yes if that was chance.",
  ),
  false,
);

const fitBy = withDefault(
  word(
    "fitBy",
    "Maximum likelihood makes the best use of running specimens. Rank regression draws the line through the plotted points, as many customers ask.",
    ["maximum likelihood", "rank regression"],
    { mle: "maximum likelihood" },
  ),
  "maximum likelihood",
);

const isOnePopulation = (inputs: Inputs): boolean => !fitsStress(inputs) && !isComparing(inputs);
const isByRanks = (inputs: Inputs): boolean => isOnePopulation(inputs) && current(fitBy, inputs) === "rank regression";

const [FIT, KNOWN] = ["The fit", "What you already know"];

export const fields = [
  ...dataFields,
  { ...steadyStressesField, label: "Stresses that were the same for every specimen" },
  accelerationField,
  distField("weibull", FIT),
  { ...quantileField("B10", FIT), argument: withDefault(q, "B10") },
  { ...confidenceField(FIT), explain: "How sure the bounds should be, such as 0.95, 95% or C90." },
  field(sides, {
    label: "Sides",
    explain: "A requirement such as R95/C90 asks for a one-sided lower bound.",
    example: 2,
    group: FIT,
    choiceLabels: { 2: "Two-sided interval", 1: "One-sided bound" },
  }),
  field(missionTime, { label: "Reliability at age", example: null, group: FIT, unit: "time" }),
  field(rateConfidence, {
    label: "Failure rate in FITs, at the confidence",
    advanced: true,
    example: null,
    group: FIT,
    suggestions: () => ["60%", "90%"],
    appliesWhen: (inputs) => !isComparing(inputs),
  }),
  field(strengthAt, {
    label: "Strength at the life",
    advanced: true,
    example: null,
    group: FIT,
    unit: "time",
    appliesWhen: (inputs) =>
      estimatesSlope(inputs) || hasVaryingStress(inputs) || (isGiven(inputs, "strengthAt") && !isComparing(inputs)),
  }),
  field(fitBy, {
    label: "Fit by",
    example: "maximum likelihood",
    group: FIT,
    advanced: true,
    choiceLabels: { "maximum likelihood": "Maximum likelihood", "rank regression": "Rank regression" },
    appliesWhen: (inputs) => isOnePopulation(inputs) || current(fitBy, inputs) === "rank regression",
  }),
  field(direction, {
    label: "Regress",
    explain: "Most programs regress time on rank.",
    example: "x on y",
    group: FIT,
    advanced: true,
    choiceLabels: { "x on y": "Time on rank (RRX)", "y on x": "Rank on time (RRY)" },
    appliesWhen: isByRanks,
  }),
  field(ranks, {
    label: "Median ranks",
    explain: "Weibull++ and WeibullR use exact ranks, and Minitab uses Benard's.",
    example: "exact",
    group: FIT,
    advanced: true,
    choiceLabels: { exact: "Exact", benard: "Benard's approximation" },
    appliesWhen: isByRanks,
  }),
  field(bounds, {
    label: "Confidence bounds",
    example: "calibrated",
    group: FIT,
    advanced: true,
    choiceLabels: { calibrated: "Calibrated", likelihood: "Likelihood", wald: "Wald (Fisher matrix)" },
    appliesWhen: (inputs) => !estimatesSlope(inputs),
  }),
  field(stoppedByTime, {
    label: "Stopped by time, even at a failure's age",
    example: false,
    group: FIT,
    advanced: true,
    appliesWhen: (inputs) => !estimatesSlope(inputs) && current(bounds, inputs) === "calibrated",
  }),
  field(fixedShape, {
    label: "Assumed shape",
    explain:
      "With few failures or none, take the shape from experience of similar products. Leave it empty to estimate it.",
    example: null,
    group: KNOWN,
    advanced: true,
    appliesWhen: hasFreeShape,
  }),
  field(optional(prior), {
    label: "Ranges from earlier products",
    explain:
      "A range for the shape, for a B-life or for each, in which you are 90% sure that it lies. The answer with them is shown beside that from the data alone.",
    example: null,
    group: KNOWN,
    advanced: true,
    editor: {
      kind: "table",
      columns: (inputs) => [
        { label: "Of", choices: [...(hasFreeShape(inputs) ? ["Shape"] : []), "B1", "B5", "B10", "B50"] },
        { label: "Low" },
        { label: "High" },
      ],
      maxRows: 2,
    },
    // Ranges that were entered stay in view, so that the report can say that it has not used them.
    appliesWhen: (inputs) => isOnePopulation(inputs) || filledRows(inputs.prior).length > 0,
  }),
  ...productFields,
  field(sameShape, {
    label: "One shape for both",
    advanced: true,
    explain:
      "Yes if both products should fail in the same way, which makes the comparison sharper. If the data reject it, each gets its own.",
    example: true,
    group: COMPARISON,
    appliesWhen: (inputs) => isComparing(inputs) && hasFreeShape(inputs),
  }),
] as const;

export type FitValues = FieldValues<typeof fields>;
