import { BOUND_KINDS } from "../../core/fitting/estimates";
import { optional, rangeArgument, type RangeArgument, withDefault } from "../argument";
import { type LifeData, readLifeData } from "../life-data/read";
import { positive, word } from "../readers";

export const lifeData = <Name extends string>(name: Name, help: string): RangeArgument<Name, LifeData> =>
  rangeArgument(name, help, readLifeData);

export const data = lifeData(
  "data",
  "Life data, with its header: Time, Status (F or S) and Count, or Start and End for inspections. With no header: time, status, count.",
);

export const BOUND_SYNONYMS = { "likelihood ratio": "likelihood", fisher: "wald", "fisher matrix": "wald" } as const;

export const bounds = withDefault(
  word(
    "bounds",
    'Kind of confidence bounds: "likelihood", "wald", or "conditional", which is exact for complete, failure-censored and sudden death data.',
    [...BOUND_KINDS, "conditional"],
    BOUND_SYNONYMS,
  ),
  "likelihood",
);

export const fixedShape = optional(positive("fixedShape", "A shape to hold, in place of estimating it from the data."));
