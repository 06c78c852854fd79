import { LifePlanError, unlessRefused } from "../../../core/errors";
import { atOnce, type Steps } from "../../../core/fitting/steps";
import { optional, readRange } from "../../../input/argument";
import { type Range, toRange } from "../../../input/cells";
import { marksArgument, rolesArgument } from "../../../input/life-data/choices";
import { type LifeData, readingSurveyed } from "../../../input/life-data/read";
import { type ReadingOptions, type Survey, surveying } from "../../../input/life-data/survey";
import { DECIMAL_MARKS } from "../../../input/life-data/table";
import { text, word } from "../../../input/readers";
import { current, isRange } from "../../framework/inputs";
import type { Inputs } from "../../framework/study";
import { filtered } from "./selection";

// Reading the data while the form is being filled in, for the fields that depend on it.

export const decimalMark = optional(
  word(
    "decimalMark",
    "Needed only for text such as 1,500 that could mean one and a half or fifteen hundred.",
    DECIMAL_MARKS,
  ),
);

export const keep = optional(
  text("keep", "A column and one of its values, such as Load = 270. Leave it empty to fit every row."),
);

/** For each range of data, the inputs that hold the user's choices for it. */
export const CHOICES = {
  data: { roles: optional(rolesArgument("roles", "data")), marks: optional(marksArgument("statuses", "data")) },
  dataB: { roles: optional(rolesArgument("rolesB", "dataB")), marks: optional(marksArgument("statusesB", "dataB")) },
} as const;

export type DataName = keyof typeof CHOICES;

interface Known {
  readonly key: string;
  readonly survey: Survey;
  data?: LifeData | LifePlanError;
}

/** The form asks after each keystroke, and so does the run. A range keeps its identity until it is replaced. */
const readings = new WeakMap<Range, Known>();

function* known(range: Range, name: DataName, options: ReadingOptions): Steps<Known> {
  const key = JSON.stringify([name, options.decimalMark, options.roles, [...(options.marks ?? [])]]);
  const last = readings.get(range);
  const found = last?.key === key ? last : { key, survey: yield* surveying(range, name, options) };
  readings.set(range, found);
  return found;
}

/** A refusal is remembered too, since its cause may lie in the last of a million rows. */
export function* readingData(range: Range, name: DataName, options: ReadingOptions): Steps<LifeData> {
  const found = yield* known(range, name, options);
  try {
    found.data ??= yield* readingSurveyed(found.survey);
  } catch (error) {
    if (!(error instanceof LifePlanError)) throw error;
    found.data = error;
  }
  if (found.data instanceof LifePlanError) throw found.data;
  return found.data;
}

export const dataIn = (range: Range, name: DataName, options: ReadingOptions): LifeData =>
  atOnce(readingData(range, name, options));

export const surveyIn = (range: Range, name: DataName, options: ReadingOptions): Survey =>
  atOnce(known(range, name, options)).survey;

export function optionsIn(inputs: Inputs, name: DataName): ReadingOptions {
  const { roles, marks } = CHOICES[name];
  return {
    decimalMark: current(decimalMark, inputs),
    roles: readRange(roles, toRange(inputs[roles.name])),
    marks: readRange(marks, toRange(inputs[marks.name])),
  };
}

/** Undefined while the data or the filter is faulty. */
export function fromData<T>(inputs: Inputs, derive: (kept: LifeData, all: LifeData) => T): T | undefined {
  const range = inputs.data;
  if (!isRange(range)) return undefined;
  return unlessRefused(() => {
    const all = dataIn(range, "data", optionsIn(inputs, "data"));
    return derive(unlessRefused(() => filtered(all, current(keep, inputs))) ?? all, all);
  });
}
