import { withDefault } from "../../../input/argument";
import { word } from "../../../input/readers";
import { field, type Field, type Inputs, type Offer } from "../../framework/study";

export const PRECISION_KINDS = ["calibrated", "wald"] as const;
export type PrecisionKind = (typeof PRECISION_KINDS)[number];

const precisionKind = withDefault(
  word(
    "precisionKind",
    "Calibrated is the width of an interval that holds its confidence in simulated tests. Wald is the width of the usual large-sample interval, which is too narrow with few failures. A study saved by LifePlan 1.0 states the Wald kind.",
    PRECISION_KINDS,
  ),
  "calibrated",
);

export const precisionKindField = (group: string): Field<typeof precisionKind> =>
  field(precisionKind, {
    label: "Precision to state",
    example: "calibrated",
    group,
    advanced: true,
    choiceLabels: { calibrated: "Calibrated (holds its confidence)", wald: "Wald (large-sample)" },
  });

/** For `impliedByFormat1`: that format knew only the Wald precision. */
export const waldImplied = (): Inputs => ({ precisionKind: "wald" });

export const SWITCH_LABEL = "State the calibrated precision";

/** The one click from the Wald kind to the calibrated. */
export const switchOffers = (kind: PrecisionKind): Offer[] =>
  kind === "wald" ? [{ label: SWITCH_LABEL, changes: { precisionKind: "calibrated" } }] : [];
