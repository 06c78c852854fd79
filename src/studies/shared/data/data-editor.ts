import { unlessRefused } from "../../../core/errors";
import type { Steps } from "../../../core/fitting/steps";
import type { Cell, Range } from "../../../input/cells";
import { columnChosen, MARK_NAMES, referenceTo, valueKey } from "../../../input/life-data/choices";
import { entriesGoingOn } from "../../../input/life-data/going-on";
import type { Survey } from "../../../input/life-data/survey";
import { type Column, type Role, ROLES, titleOf } from "../../../input/life-data/table";
import { capitalised } from "../../../report/format";
import { filledRows, isRange } from "../../framework/inputs";
import type { DataChoice, DataChoices, Inputs, RangeEditor } from "../../framework/study";
import { readingOf, skippedRows } from "./reading";
import { otherColumns, valuesIn } from "./selection";
import { CHOICES, dataIn, type DataName, optionsIn, readingData, surveyIn } from "./typed-data";

// What the form shows of life data, and lets the user change: the role of each column, and the meaning of each status.

const ROLE_OPTIONS = ROLES.map((role) => ({
  value: role,
  label: role === "running times" ? "Time, if not failed" : capitalised(role),
}));

const MARK_OPTIONS = Object.values(MARK_NAMES).map((name) => ({ value: name, label: capitalised(name) }));

/** Only one column can have such a role, so giving it to another takes it from the first. */
const isSingle = (role: Role): boolean => !["stress", "group", "ignored"].includes(role);

function roleChoice({ columns, statuses }: Survey, column: Column, name: DataName, inputs: Inputs): DataChoice {
  const { roles, marks } = CHOICES[name];
  return {
    label: column.heading || `Column ${column.index + 1}`,
    note: `${capitalised(column.reason)}.`,
    value: column.role,
    options: ROLE_OPTIONS,
    choose(role) {
      const others = filledRows(inputs[roles.name]).filter(
        ([reference, chosen]) =>
          columnChosen(columns, reference) !== column && !(chosen === role && isSingle(role as Role)),
      );
      // The marks belong to the column that gives the status.
      const movesStatus = (role === "status") !== (column.index === statuses?.column.index);
      return {
        [roles.name]: [...others, [referenceTo(columns, column), role]],
        ...(movesStatus && { [marks.name]: null }),
      };
    },
  };
}

function markChoices({ statuses }: Survey, name: DataName, inputs: Inputs): DataChoice[] {
  const { marks } = CHOICES[name];
  return (statuses?.values ?? []).map((value) => {
    const mark = statuses?.markOf(value);
    const others = filledRows(inputs[marks.name]).filter(([other]) => valueKey(other) !== valueKey(value));
    return {
      label: value === null ? "(empty or 0)" : String(value),
      value: mark && MARK_NAMES[mark],
      options: MARK_OPTIONS,
      choose: (chosen) => ({ [marks.name]: [...others, [value ?? "", chosen]] }),
    };
  });
}

function choicesOf(survey: Survey, name: DataName, inputs: Inputs): DataChoices {
  const { statuses } = survey;
  const shown = survey.columns.filter((column) => column.heading !== "" || column.reason !== "it is empty");
  return {
    firstRow: survey.header?.row ?? survey.table.rows[0] ?? 0,
    columns: shown.map((column) => ({ ...roleChoice(survey, column, name, inputs), index: column.index })),
    values: statuses && {
      title: `What each value of ${titleOf(statuses.column)} means`,
      list: markChoices(survey, name, inputs),
    },
  };
}

/** The choices that make a doubtful reading the user's own. */
export function confirmed({ columns, statuses, table }: Survey, name: DataName): Inputs {
  const { roles, marks } = CHOICES[name];
  const isInDoubt = (column: Column): boolean => table.doubts.some(({ problem }) => problem.includes(titleOf(column)));
  const stated = columns.filter((column) => column.isChosen || isInDoubt(column));
  const marked = (statuses?.values ?? []).flatMap((value): Cell[][] => {
    const mark = statuses?.markOf(value);
    return mark ? [[value ?? "", MARK_NAMES[mark]]] : [];
  });
  return {
    [roles.name]: stated.map((column) => [referenceTo(columns, column), column.role]),
    ...(statuses && stated.some(({ index }) => index === statuses.column.index) && { [marks.name]: marked }),
  };
}

/** How a study's other inputs depend on its data. */
export interface DataLinks {
  /** The inputs that a table states, as a run sheet does its plan. */
  readonly stated?: (range: Range) => Inputs | undefined;
  /** The inputs that speak of particular columns and rows, and so mean nothing for another table. */
  readonly ofTheTable?: readonly string[];
}

/** The same table with more rows keeps what was said of it. A run sheet says it all anew. */
function changesWith(range: Range, name: DataName, inputs: Inputs, { stated, ofTheTable = [] }: DataLinks): Inputs {
  const headingsOf = (cells: Range): string | undefined =>
    unlessRefused(() =>
      surveyIn(cells.slice(0, 400), name, {})
        .columns.map(({ heading }) => heading)
        .join("\t"),
    );
  const kindOf = (cells: Range): string => JSON.stringify([headingsOf(cells), stated?.(cells)]);
  const before = inputs[name];
  if (isRange(before) && kindOf(before) === kindOf(range)) return {};
  // What an earlier run sheet stated goes with it.
  const old = [
    CHOICES[name].roles.name,
    CHOICES[name].marks.name,
    ...ofTheTable,
    ...Object.keys((isRange(before) && stated?.(before)) || {}),
  ];
  return { ...Object.fromEntries(old.map((each) => [each, null])), ...stated?.(range) };
}

/** Each of these passes over the rows is remembered, so the form and the report then find them done. */
function* readingAhead(range: Range, name: DataName, inputs: Inputs): Steps<void> {
  const data = yield* readingData(range, name, optionsIn(inputs, name));
  for (const column of otherColumns(data)) {
    yield;
    valuesIn(data, column);
  }
  for (const pass of [skippedRows, entriesGoingOn, readingOf]) {
    yield;
    pass(data);
  }
}

export const dataEditor = (name: DataName, links: DataLinks = {}): Extract<RangeEditor, { kind: "data" }> => ({
  kind: "data",
  readAhead: (range, inputs) => readingAhead(range, name, inputs),
  describe: (range, inputs) =>
    readingOf(dataIn(range, name, optionsIn(inputs, name))).map(([item, how]) => `${item}: ${how}.`),
  choices: (range, inputs) => choicesOf(surveyIn(range, name, optionsIn(inputs, name)), name, inputs),
  stated: (range) => links.stated?.(range),
  changesWith: (range, inputs) => changesWith(range, name, inputs, links),
});
