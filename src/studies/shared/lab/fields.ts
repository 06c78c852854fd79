import type { Shift } from "../../../core/lab/lab";
import { LIMITS } from "../../../core/limits";
import { optional, rangeArgument, renamed, type ValueArgument, withDefault } from "../../../input/argument";
import { mostFailures, rigSize } from "../../../input/arguments/planner";
import { isBlank, toCell } from "../../../input/cells";
import { changeover, holiday, rate, staffed, start, unattended } from "../../../input/lab/settings";
import { doubtsAboutShifts } from "../../../input/lab/shifts";
import { count } from "../../../input/readers";
import { numberedRows, readEntry } from "../../../input/small-tables";
import { current, filledRows } from "../../framework/inputs";
import { field, type Field, type FieldValues, type Inputs } from "../../framework/study";
import { amount } from "../common-fields";

const MOST_HOLIDAYS = 60;

const rigs = count("rigs", "Number of rigs. With it, the stands are the rigs times the specimens on each.", {
  most: LIMITS.unitsInOneTest,
});

const holidays = rangeArgument(
  "holidays",
  "Dates with no staff, from midnight to midnight: a row for each.",
  (range, name) =>
    numberedRows(range).flatMap((row) =>
      row.cells.flatMap((cell, column) => (isBlank(cell) ? [] : [readEntry(holiday, row, column, name)])),
    ),
);

const staffedWithDoubts: ValueArgument<"staffed", { shifts: Shift[]; doubts: string[] }> = {
  ...staffed,
  parse: (cell, name) => ({ shifts: staffed.parse(cell, name), doubts: doubtsAboutShifts(cell) }),
};

const isFilled = (inputs: Inputs, name: string): boolean => filledRows(inputs[name]).length > 0;

/** Any of these puts the test on a clock. Rigs alone do not. */
export const CLOCK_INPUTS = ["changeover", "staffed", "startDate", "holidays", "rate"] as const;

export const hasClock = (inputs: Inputs): boolean => CLOCK_INPUTS.some((name) => isFilled(inputs, name));

/** For a study's own field of stands, which the rigs replace. */
export const hasNoRigs = (inputs: Inputs): boolean => !isFilled(inputs, "rigs");

const part = { group: "Your lab", advanced: true, example: null, shared: {} } as const;

const rigFields = [
  field(optional(rigs), {
    ...part,
    label: "Rigs",
    explain: "They take the place of the test stands. Leave it empty if each stand is loaded and stopped on its own.",
  }),
  field(optional(rigSize), {
    ...part,
    label: "Specimens on one rig",
    explain: "They are loaded together and stop together.",
    appliesWhen: (inputs) => isFilled(inputs, "rigs") || isFilled(inputs, "rigSize"),
  }),
] as const;

const mostFailuresField: Field<typeof mostFailures> = field(mostFailures, {
  ...part,
  label: "A rig must stop at failure number",
  explain: "2 if a rig can run on after one failure, but not after two. Leave it empty if it can run to the last.",
  appliesWhen: (inputs) => !isBlank(toCell(inputs.rigSize)),
});

const clockFields = [
  field(optional(changeover), {
    ...part,
    label: "Changeover (staffed hours)",
    explain: "The work of reloading a rig or a stand. The first loads are ready at the start.",
  }),
  field(optional(staffedWithDoubts), {
    ...part,
    label: "Staffed hours",
    explain: "When specimens can be changed, such as Mon-Fri 08:00-17:00; Sat 08:00-12:00. Leave it empty for always.",
  }),
  field(withDefault(unattended, true), {
    ...part,
    label: "Rigs run unattended",
    explain: "If not, they stand still outside staffed hours.",
    example: true,
    appliesWhen: (inputs) => isFilled(inputs, "staffed") || isFilled(inputs, "holidays"),
  }),
  field(optional(renamed(start, "startDate", "When the test starts. A date alone means its first staffed moment.")), {
    ...part,
    label: "Start date",
    explain:
      "As you write dates, or year first: 2027-01-04 or 2027-01-04 08:00. A date alone means its first staffed moment.",
  }),
  field(optional(holidays), {
    ...part,
    label: "Holidays",
    explain: "Days with no staff, such as 2027-01-06. They need a start date.",
    editor: {
      kind: "table",
      columns: () => [{ label: "Date", example: "2027-05-31, 2027-12-24" }],
      maxRows: MOST_HOLIDAYS,
    },
  }),
  field(optional(rate), {
    ...part,
    label: "Life run in one hour",
    explain: "Needed if life is not in hours, days or the like. At 5 Hz it is 18000 cycles, or 0.018 million cycles.",
    unit: "time",
    shared: { whileSame: "timeUnit" },
  }),
] as const;

/** "Your lab", for a study whose loads run until all have failed or reached their time. */
export const labFields = [...rigFields, ...clockFields] as const;

/** The same, for a study that may stop a load at a failure. */
export const labFieldsWithStops = [...rigFields, mostFailuresField, ...clockFields] as const;

const rigHourlyCost = withDefault(
  amount(
    "rigHourlyCost",
    "With a lab: to keep one rig (or one stand, if there are no rigs) for one clock hour, busy or idle.",
  ),
  0,
);

/** Off a clock it stays in view while it is filled, so that a warning can say that it is not used. */
export const showsRigHourlyCost = (inputs: Inputs): boolean =>
  hasClock(inputs) || Boolean(current(rigHourlyCost, inputs));

/** On a clock, it takes the place of a study's cost of running a stand. */
export const rigHourlyCostField = (group: string): Field<typeof rigHourlyCost> =>
  field(rigHourlyCost, {
    label: "Cost of a rig for a clock hour",
    example: null,
    group,
    advanced: true,
    appliesWhen: showsRigHourlyCost,
  });

export type LabValues = FieldValues<typeof labFields> & {
  readonly timeUnit: string;
  readonly stands?: number;
  readonly mostFailures?: number;
  readonly hourlyCost?: number;
  readonly rigHourlyCost?: number;
};
