import type { Life } from "../../core/distributions/life-model";
import type { Steps } from "../../core/fitting/steps";
import type { Task } from "../../core/task";
import type { Argument, Values } from "../../input/argument";
import type { Cell, Range } from "../../input/cells";
import type { Findings } from "../../report/report";
import type { WhatIfSheet } from "../../report/what-if";

/** A study's inputs as typed, by argument name. This is what a form edits and a file saves. */
export type Inputs = Readonly<Record<string, Cell | Range>>;

/** Something about life data that the reader has decided, and the user may decide otherwise. */
export interface DataChoice {
  readonly label: string;
  /** Why it is as it is. */
  readonly note?: string;
  /** Undefined where the reader could not tell. */
  readonly value: string | undefined;
  readonly options: readonly { readonly value: string; readonly label: string }[];
  /** The inputs that record another option. */
  choose(value: string): Inputs;
}

export interface DataChoices {
  /** Where the table starts, below any titles; counted from 0. */
  readonly firstRow: number;
  /** The role of each column that holds anything. */
  readonly columns: readonly (DataChoice & { readonly index: number })[];
  /** The meaning of each value in the column that gives the status. */
  readonly values?: { readonly title: string; readonly list: readonly DataChoice[] };
}

/** How the form edits a range. */
export type RangeEditor =
  /** A small table typed in place, with no header row in its value. The columns may depend on other inputs. */
  | {
      readonly kind: "table";
      readonly columns: (inputs: Inputs) => readonly {
        readonly label: string;
        readonly choices?: readonly string[];
        /** Its cells are times, in the study's time unit. */
        readonly isTime?: boolean;
        /** Its cells are the user's own words, even where they look like numbers. */
        readonly isText?: boolean;
        /** For the hint of a table with one column, which is typed as a list: "20, 50". */
        readonly example?: string;
      }[];
      readonly maxRows: number;
    }
  /** Life data as the lab left it: taken from the selection, pasted, or opened from a file. */
  | {
      readonly kind: "data";
      /** Reads it in steps, after which the others here are quick however long it is. May throw a LifePlanError. */
      readonly readAhead?: (range: Range, inputs: Inputs) => Steps<void>;
      /** How it was read, a line each: columns, units, failures, rows skipped. May throw a LifePlanError. */
      readonly describe: (range: Range, inputs: Inputs) => readonly string[];
      /** These are there even where the data is refused, since they are the way to mend that. */
      readonly choices: (range: Range, inputs: Inputs) => DataChoices;
      /** Other inputs that the data itself states, as a run sheet does its use levels. */
      readonly stated: (range: Range) => Inputs | undefined;
      /** Other inputs to change when this data replaces the one in `inputs`, so that nothing of the old lingers. */
      readonly changesWith: (range: Range, inputs: Inputs) => Inputs;
    };

/** Published values to start from. Once chosen they are the user's own, and the study does not remember the preset. */
export interface FieldPreset {
  readonly label: string;
  /** Where the values come from, and how far to trust them. */
  readonly note: string;
  changes(inputs: Inputs): Inputs;
}

export interface Field<A extends Argument = Argument> {
  readonly argument: A;
  readonly label: string;
  /** A label that depends on other inputs, such as the name of a column. It replaces `label` while the field applies. */
  readonly labelFor?: (inputs: Inputs) => string;
  /** In an engineer's words. Default: the argument's help. */
  readonly explain?: string;
  /** Its value in the worked example. In the user's own study it is only a hint. */
  readonly example: Cell | Range;
  /** The heading that it stands under. */
  readonly group: string;
  /** Its argument is optional, but most studies of this kind need it, so the pane does not call it optional. */
  readonly usuallyNeeded?: boolean;
  /** Folded away until asked for. The others are what a plan needs, and should fit on one screen. */
  readonly advanced?: boolean;
  /** Its text is a list of values, which the pane saves with a comma and a space between them. */
  readonly isList?: boolean;
  /** Set if the value is in the study's time unit, or per that unit. The form shows the unit. */
  readonly unit?: "time" | "per time";
  /** What the form shows in place of that unit, where other inputs change it: "" for nothing. */
  readonly unitFor?: (inputs: Inputs) => string | undefined;
  /**
   * Set if it describes the user's circumstances rather than this test, so that the pane carries it to every study with
   * a shared field of that name. `whileSame` names an input that the value depends on, and that must agree.
   */
  readonly shared?: { readonly whileSame?: string };
  /** Words to show for the argument's choices, keyed by their text. */
  readonly choiceLabels?: Readonly<Record<string, string>>;
  /** Values to offer that depend on other inputs, such as the columns of the data. */
  readonly suggestions?: (inputs: Inputs) => readonly string[];
  /** Offered in a list above the field. They may change other inputs too. */
  readonly presets?: readonly FieldPreset[];
  /** For an argument of kind "range". */
  readonly editor?: RangeEditor;
  /** A field that does not apply is hidden and not read: its value is then undefined, whatever its type says. */
  readonly appliesWhen?: (inputs: Inputs) => boolean;
}

export type FieldValues<Fields extends readonly Field[]> = Values<Fields[number]["argument"][]>;

/** What a fit hands to a planning study. */
export interface CarriedFit {
  /** Which fit this is, within a sentence: "the Weibull fit to 8 failures among 12 units of Supplier A". */
  readonly name?: string;
  /** What the report of a plan that rests on it must repeat. */
  readonly warnings?: readonly string[];
  /** With stresses, the life at use. */
  readonly life: Life;
  /** "" if the data did not say. */
  readonly timeUnit: string;
  /** The fit's confidence intervals, where they exist: of the shape, and of the life at the quantile `q`. */
  readonly shapeRange?: readonly [number, number];
  readonly lifeRange?: { readonly q: number; readonly range: readonly [number, number] };
  /** The same at other quantiles, for a study that is after another B-life. */
  readonly otherLifeRanges?: readonly NonNullable<CarriedFit["lifeRange"]>[];
  /** With stresses, a row each: relationship, fitted slope, use level, highest level in the data, and "known" if it was held. */
  readonly factors?: Range;
  /** With stresses, the heading of each stress column. */
  readonly stressNames?: readonly string[];
  /** With stresses, the confidence interval of each slope. */
  readonly slopeRanges?: readonly (readonly [number, number])[];
  /** From a partly accelerated test, in place of stresses: the acceleration, and its confidence interval. */
  readonly acceleration?: { readonly value: number; readonly range: readonly [number, number] };
  /** The longest time in the data: how long the last test ran. */
  readonly longestTime?: number;
}

/** A change to the inputs that the report advises. The pane makes it a button. */
export interface Offer {
  /** What the button does, such as "Use bounds that hold their confidence". */
  readonly label: string;
  readonly changes: Inputs;
}

/** Makes the sheet "What if". It may simulate dozens of plans, so it is called only when that sheet is wanted. */
export type WhatIf = (task: Task) => Promise<WhatIfSheet>;

export interface Outcome extends Findings {
  readonly whatIf?: WhatIf;
  readonly offers?: readonly Offer[];
  readonly fit?: CarriedFit;
  /** The names of fields that were filled in but played no part. The report does not list them as inputs. */
  readonly setAside?: readonly string[];
}

/** What a study has found before it works out the details. */
export type Headline = Pick<Findings, "answer" | "keyFigures">;

/** Tells the caller the report's answer and key figures ahead of the details, and hands them back for the report. */
export type Announce = (found: Headline) => Promise<Headline>;

export interface Study<Fields extends readonly Field[] = readonly Field[]> {
  /** Names it in a study file and in the page's address, for good. */
  readonly id: string;
  readonly title: string;
  /** The engineer's question that it answers. */
  readonly question: string;
  /** Where the worked example comes from, in a sentence or two. */
  readonly about: string;
  readonly fields: Fields;
  /**
   * For a planning study: inputs to take from a fit, beyond the life and its range that every such study takes. `own`
   * holds what the user has entered, of which only the life may be replaced. A null leaves an entry as it is.
   */
  takeFit?(fit: CarriedFit, own: Inputs): Inputs;
  /** The values that a file of format 1 meant for inputs that it leaves out, where today's defaults differ. */
  impliedByFormat1?(saved: Inputs): Inputs;
  /** The choices that a file leaves out, where its other inputs call for more than the default. */
  impliedChoices?(saved: Inputs): Inputs;
  /** Refuses with a LifePlanError whose argument names a field, so that the message can stand beside it. */
  run(values: FieldValues<Fields>, task: Task, announce: Announce): Promise<Outcome>;
}

export const field = <A extends Argument>(argument: A, details: Omit<Field<A>, "argument">): Field<A> => ({
  argument,
  ...details,
});

export const hasField = (study: Study, name: string): boolean =>
  study.fields.some((each) => each.argument.name === name);

export const takesFit = (study: Study): boolean => hasField(study, "lifeFrom") || study.takeFit !== undefined;
