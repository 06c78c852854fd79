import { LAWS, RELATIONSHIPS } from "../../core/accelerated/stress";
import { shortened } from "../../core/names";
import { optional, rangeArgument, renamed, type ValueArgument } from "../../input/argument";
import { relationship } from "../../input/arguments/factors";
import { isBlank, toCell } from "../../input/cells";
import type { Column } from "../../input/life-data/table";
import { anyNumber, positive, text } from "../../input/readers";
import { current, filledRows, isRange } from "../framework/inputs";
import { field, type Field, type Inputs } from "../framework/study";
import { headingFields } from "../shared/common-fields";
import { dataEditor } from "../shared/data/data-editor";
import { choiceFields, decimalMarkField } from "../shared/data/fields";
import { SLOPES_EXPLAINED, stressesArgument, stressesField } from "../shared/stress-table";
import { EXAMPLE_DATA } from "./example";
import { inputsFromRunSheet } from "./from-run-sheet";
import { columnNamed, filtersFor, groupingColumns, rowsAtUse, valuesIn } from "../shared/data/selection";
import { columnOfUse } from "./stress-columns";
import { fromData, keep } from "../shared/data/typed-data";

const data = rangeArgument(
  "data",
  "Select it with its header: a Time column and a Status of F or S, or Start and End for inspections. Titles and other columns are fine, and so is a filled run sheet.",
  (range) => range,
);
const dataB = optional({
  ...data,
  name: "dataB",
  help: "A second product's life data, in the same time unit.",
} as const);
const timeUnit = optional(text("timeUnit", "Leave it empty to take the unit from the header, such as Time (h).", 30));
const compareBy = optional(text("compareBy", "The column that tells the two products apart, such as Supplier."));
const productA = optional(
  text("productA", "Its value in that column. This is the product that is carried into a plan."),
);
const productB = optional(
  text("productB", "Its value in that column. With only two values there, both can stay empty."),
);

const byColumn = (inputs: Inputs): boolean => current(compareBy, inputs) !== undefined;
export const isComparing = (inputs: Inputs): boolean =>
  byColumn(inputs) || (isRange(inputs.dataB) && inputs.dataB.some((row) => !row.every(isBlank)));

const productValues = (inputs: Inputs): string[] =>
  fromData(inputs, (kept) => valuesIn(kept, columnNamed(kept, current(compareBy, inputs) ?? "", "compareBy"))) ?? [];

type StressField<N extends number> = Field<
  | ValueArgument<`use${N}`, number | undefined>
  | ValueArgument<`slope${N}`, number | undefined>
  | ValueArgument<`relationship${N}`, (typeof RELATIONSHIPS)[number] | undefined>
>;

const LIFE_IN_USE = "Life in use";

const atUse = optional(
  text(
    "atUse",
    "For a partly accelerated test: the column and the value of the rows that ran at use, such as Group = Use. The other rows give the acceleration.",
  ),
);

export const isGiven = (inputs: Inputs, name: string): boolean => !isBlank(toCell(inputs[name]));

const fittedColumn = (inputs: Inputs, n: number, isKnown: boolean): Column | undefined =>
  isComparing(inputs) ? undefined : fromData(inputs, (kept, all) => columnOfUse(all, kept, n, isKnown));

/** A column with one level is offered too, since a known slope can take it to use. */
const columnIn = (inputs: Inputs, n: number): Column | undefined => fittedColumn(inputs, n, true);

/** Not where a filter has left one level: the user then wants the life at that level. */
const isWorthAsking = (inputs: Inputs, n: number): boolean =>
  fittedColumn(inputs, n, false) !== undefined ||
  (columnIn(inputs, n) !== undefined && fromData(inputs, (_, all) => columnOfUse(all, all, n)) === undefined);

/** A use level with no column stays in view, and the report says that it was not used. */
function stressFields<N extends 1 | 2 | 3>(n: N): StressField<N>[] {
  const named = (what: string): Pick<Field, "label" | "labelFor" | "example" | "group"> => ({
    label: `${what} stress ${n}`,
    labelFor: (inputs) => `${what} ${shortened(columnIn(inputs, n)?.heading ?? "", 40) || `stress ${n}`}`,
    example: null,
    group: LIFE_IN_USE,
  });
  const use = optional(
    anyNumber(
      `use${n}` as const,
      "Its level in normal use (a temperature in °C). Give it to fit life against this stress, or to find a strength.",
    ),
  );
  const isFilled = (inputs: Inputs): boolean => isGiven(inputs, use.name);
  const known =
    "The activation energy in eV, exponent or Q10, if the fit is to hold it. Leave it empty to estimate it, which takes two levels.";
  const law = "Left empty, it is Arrhenius for a temperature and a power law for any other stress above 0.";
  return [
    field(use, {
      ...named("Use level of"),
      appliesWhen: (inputs) => isFilled(inputs) || isWorthAsking(inputs, n),
    }),
    field(optional(renamed(relationship, `relationship${n}` as const, law)), {
      ...named("Life against"),
      choiceLabels: Object.fromEntries(RELATIONSHIPS.map((each) => [each, LAWS[each].choice])),
      appliesWhen: (inputs) =>
        (isFilled(inputs) || (n === 1 && isGiven(inputs, "strengthAt"))) && columnIn(inputs, n) !== undefined,
    }),
    field(optional(anyNumber(`slope${n}` as const, known)), {
      ...named("Known slope of"),
      appliesWhen: (inputs) => isFilled(inputs) && columnIn(inputs, n) !== undefined,
    }),
  ];
}

export const steadyStressesField = stressesField(optional(stressesArgument), {
  explain: `For a stress that no column holds, since every specimen had the same level, as in HTOL. Its slope is taken as known. ${SLOPES_EXPLAINED}`,
  example: null,
  group: LIFE_IN_USE,
  advanced: true,
  highestIs: "Level on test",
  appliesWhen: (inputs) => !isComparing(inputs) && current(atUse, inputs) === undefined,
});

export const accelerationField = field(
  optional(
    positive(
      "acceleration",
      "If every specimen ran under one known acceleration: the time in use that one unit of time on test stands for.",
    ),
  ),
  {
    label: "Or a known acceleration factor",
    example: null,
    group: LIFE_IN_USE,
    advanced: true,
    appliesWhen: steadyStressesField.appliesWhen,
  },
);

/** A strength needs no use level, so a stress that varies is enough. */
export const hasVaryingStress = (inputs: Inputs): boolean => fittedColumn(inputs, 1, false) !== undefined;

export const estimatesSlope = (inputs: Inputs): boolean =>
  !isComparing(inputs) &&
  (current(atUse, inputs) !== undefined ||
    (isGiven(inputs, "strengthAt") && !isGiven(inputs, "slope1") && hasVaryingStress(inputs)) ||
    [1, 2, 3].some(
      (n) => isGiven(inputs, `use${n}`) && !isGiven(inputs, `slope${n}`) && fittedColumn(inputs, n, false),
    ));

export const fitsStress = (inputs: Inputs): boolean =>
  estimatesSlope(inputs) ||
  (!isComparing(inputs) && (filledRows(inputs.factors).length > 0 || isGiven(inputs, "acceleration"))) ||
  [1, 2, 3].some((n) => isGiven(inputs, `use${n}`) && isGiven(inputs, `slope${n}`) && columnIn(inputs, n));

const editor = dataEditor("data", {
  stated: inputsFromRunSheet,
  ofTheTable: [
    "factors",
    "acceleration",
    ...["keep", "atUse", "compareBy", "productA", "productB"],
    ...[1, 2, 3].flatMap((n) => [`use${n}`, `relationship${n}`, `slope${n}`]),
  ],
});

const DATA = "The data";
export const COMPARISON = "Compare two products";
const [nameField] = headingFields({ label: "", timeUnit: "" });

/** The data, how to read them, and the stresses in them. */
export const dataFields = [
  field(data, { label: "Life data", example: EXAMPLE_DATA, group: DATA, editor }),
  field(keep, {
    label: "Keep only rows where",
    advanced: true,
    example: null,
    group: DATA,
    suggestions: (inputs) => fromData(inputs, (_, all) => filtersFor(all)) ?? [],
  }),
  field(timeUnit, { label: "Time unit", example: null, group: DATA }),
  { ...nameField, example: null, group: DATA },
  decimalMarkField(DATA),
  ...choiceFields("data", DATA),
  ...stressFields(1),
  ...stressFields(2),
  ...stressFields(3),
  field(atUse, {
    label: "Rows at use",
    example: null,
    group: LIFE_IN_USE,
    suggestions: (inputs) => fromData(inputs, filtersFor) ?? [],
    appliesWhen: (inputs) =>
      !isComparing(inputs) && (current(atUse, inputs) !== undefined || fromData(inputs, rowsAtUse) !== undefined),
  }),
] as const;

/** Which rows are the two products of a comparison. */
export const productFields = [
  field(compareBy, {
    label: "Compare by column",
    advanced: true,
    example: null,
    group: COMPARISON,
    suggestions: (inputs) => fromData(inputs, (kept) => groupingColumns(kept).map(({ heading }) => heading)) ?? [],
  }),
  field(productA, {
    label: "First product",
    advanced: true,
    example: null,
    group: COMPARISON,
    appliesWhen: byColumn,
    suggestions: productValues,
  }),
  field(productB, {
    label: "Second product",
    advanced: true,
    example: null,
    group: COMPARISON,
    appliesWhen: byColumn,
    suggestions: productValues,
  }),
  field(dataB, {
    label: "Or a second range",
    advanced: true,
    example: null,
    group: COMPARISON,
    editor: dataEditor("dataB"),
    appliesWhen: (inputs) => !byColumn(inputs),
  }),
  ...choiceFields("dataB", COMPARISON),
] as const;
