// The grid builder's form for a function, and the grid that the filled form describes.
import { LifePlanError, unlessRefused } from "../../../core/errors";
import type { WorksheetFunction } from "../../../functions/wrapper/definition";
import { type Argument, readValue, type ValueArgument } from "../../../input/argument";
import { type Cell, isBlank, numberIn, toCell, toRange } from "../../../input/cells";
import { valueArgument, word } from "../../../input/readers";
import { readField } from "../../../studies/framework/inputs";
import { field, type Field, type Inputs } from "../../../studies/framework/study";
import type { GridAxis, GridSpec } from "../../../writers/excel";
import { typedCell } from "../../form/typed-cell";

const MOST_VALUES = 100;

/** The form's own inputs have names that no argument can have. */
const SIDES = {
  down: { argument: "down argument", values: "down values", group: "Down the side" },
  across: { argument: "across argument", values: "across values", group: "Along the top" },
} as const;

type Side = (typeof SIDES)[keyof typeof SIDES];

const variable = ({ args }: WorksheetFunction): ValueArgument[] => args.filter((argument) => argument.kind === "value");

export const makesGrid = (definition: WorksheetFunction): boolean =>
  (definition.returns === "value" || definition.returns === "table or value") && variable(definition).length >= 2;

const variedOn = (side: Side, definition: WorksheetFunction, inputs: Inputs): ValueArgument =>
  variable(definition).find(({ name }) => name === inputs[side.argument])!;

/** Round numbers on either side of one. A level such as 95% is varied by its distance from 1, and a count stays whole. */
function around(middle: number, accepts: (value: Cell) => boolean): number[] {
  const isLevel = middle > 0.5 && middle < 1 && !accepts(2);
  return [0.5, 0.75, 1, 1.5, 2].map((factor) => {
    const value = Number((isLevel ? 1 - (1 - middle) / factor ** 2 : middle * factor).toPrecision(4));
    return accepts(value) ? value : Math.round(value);
  });
}

/** Values near the one in hand, as the form lists them. */
function suggestedValues(argument: ValueArgument, cell: Cell): string {
  const accepts = (value: Cell): boolean => unlessRefused(() => readValue(argument, value)) !== undefined;
  const start = cell ?? argument.default ?? null;
  const number = numberIn(start);
  const words = /^b\d/i.test(String(start)) ? ["B1", "B5", "B10", "B50"] : [start];
  const values = argument.choices ?? (number === undefined ? words : around(number, accepts));
  return [...new Set<Cell>(values)].filter(accepts).join(", ");
}

/** The function's example, with its first two numbers varied. */
export function exampleGrid(definition: WorksheetFunction): Inputs {
  let inputs: Inputs = Object.fromEntries(
    definition.args.map(({ name }, index) => [name, definition.example.args[index] ?? null]),
  );
  if (definition.returns === "table or value")
    inputs = { ...inputs, result: definition.example.gridRow ?? "Precision" };
  // The shape comes late, since an exponential life cannot vary it.
  const rank = ({ name, choices }: ValueArgument): number => {
    if (choices || inputs[name] === null) return 3;
    return name === "shape" ? 2 : typeof inputs[name] === "number" ? 0 : 1;
  };
  const [down, across] = variable(definition).sort((one, other) => rank(one) - rank(other));
  return editGrid(
    definition,
    editGrid(definition, inputs, SIDES.down.argument, down.name),
    SIDES.across.argument,
    across.name,
  );
}

/** Choosing another argument to vary brings values that suit it. */
export function editGrid(definition: WorksheetFunction, inputs: Inputs, name: string, value: Inputs[string]): Inputs {
  const edited = { ...inputs, [name]: value };
  const side = Object.values(SIDES).find(({ argument }) => argument === name);
  if (!side) return edited;
  const varied = variedOn(side, definition, edited);
  return { ...edited, [side.values]: suggestedValues(varied, toCell(inputs[varied.name])) };
}

function valuesField(
  side: Side,
  definition: WorksheetFunction,
  inputs: Inputs,
): Field<ValueArgument<string, GridAxis["values"]>> {
  const varied = variedOn(side, definition, inputs);
  const expects = `list from 1 to ${MOST_VALUES} values, with a comma and a space between them`;
  const argument = valueArgument(
    side.values,
    `${varied.help} Put semicolons or commas between the values.`,
    expects,
    (text, name) => {
      // A comma alone may be a decimal comma, which the argument's own reader refuses.
      const cells = String(text)
        .split(/,\s|[;\t]|,$/)
        .flatMap((part) => typedCell(part.trim()) ?? []);
      if (cells.length === 0 || cells.length > MOST_VALUES)
        throw new LifePlanError(name, `there are ${cells.length}`, expects);
      for (const cell of cells) readValue({ ...varied, name }, cell);
      return cells.map((cell) => numberIn(cell) ?? cell);
    },
  );
  return field(argument, { label: `Values of ${varied.name}`, example: null, group: side.group, isList: true });
}

export function gridFields(definition: WorksheetFunction, inputs: Inputs): Field[] {
  const names = variable(definition).map(({ name }) => name);
  const choiceLabels = Object.fromEntries(names.map((name) => [name, name]));
  const sides = Object.values(SIDES);
  const axes = sides.flatMap((side) => [
    field(word(side.argument, "", names), {
      label: "Argument to vary",
      example: null,
      group: side.group,
      choiceLabels,
    }),
    valuesField(side, definition, inputs),
  ]);
  const fixed = definition.args.flatMap((argument, index) => {
    if (sides.some((side) => inputs[side.argument] === argument.name)) return [];
    const example = definition.example.args[index] ?? null;
    const advanced = argument.optional && example === null && argument.name !== "result";
    return [field(argument, { label: argument.name, example, group: "The other arguments", advanced })];
  });
  return [...axes, ...fixed];
}

/** An empty field gives its default, which the user can then change on the sheet, or else null. */
function valueOnSheet(argument: Argument, input: Inputs[string]): GridSpec["args"][number]["value"] {
  if (argument.kind === "range") return toRange(input).flat().every(isBlank) ? null : toRange(input);
  const cell = isBlank(toCell(input)) ? (argument.default ?? null) : toCell(input);
  return numberIn(cell) ?? cell;
}

/** Refuses a form that could give no grid, naming the field. */
export function gridSpec(definition: WorksheetFunction, inputs: Inputs): GridSpec {
  if (inputs[SIDES.down.argument] === inputs[SIDES.across.argument]) {
    throw new LifePlanError(SIDES.across.argument, "it already varies down the side", "choose another");
  }
  for (const each of gridFields(definition, inputs)) readField(each, inputs);
  const axis = (side: Side): GridAxis => ({
    argument: variedOn(side, definition, inputs).name,
    values: readValue(valuesField(side, definition, inputs).argument, toCell(inputs[side.values])),
  });
  const args = definition.args.map((argument) => ({
    name: argument.name,
    help: argument.help,
    value: valueOnSheet(argument, inputs[argument.name]),
  }));
  return {
    functionName: definition.name,
    help: definition.help,
    args,
    down: axis(SIDES.down),
    across: axis(SIDES.across),
  };
}
