import { absolute } from "./address";
import { formulaText, NAMESPACE } from "./formula";
import { addInputs, type InputCells, widestInput, widthForValues } from "./input-cells";
import { type Entry, headingRows, rowOf, stacked, titleRows } from "./rows";
import { type CellValue, type SheetLayout, total } from "./sheet";

export interface GridAxis {
  /** The name of the argument that it varies. */
  readonly argument: string;
  readonly values: readonly CellValue[];
}

export interface GridSpec {
  /** A function that gives one value, named without the namespace. */
  readonly functionName: string;
  readonly help: string;
  /** All its arguments, in order; null is an omitted one. The values of the two that vary are not used. */
  readonly args: readonly { readonly name: string; readonly help: string; readonly value: InputCells["value"] }[];
  readonly down: GridAxis;
  readonly across: GridAxis;
}

const LABEL_WIDTH = 130;
const LEAST_WIDTH = { column: 84, sheet: 800 };

/** The grid comes first, then the arguments that it holds fixed. One formula spills the whole grid. */
export function layOutGrid({ functionName, help, args, down, across }: GridSpec): SheetLayout {
  // An omitted argument gets no cell, since some builds of Excel pass an empty cell to a function as 0.
  const fixed = args
    .filter(({ name, value }) => value !== null && name !== down.argument && name !== across.argument)
    .map(({ name, help: note, value }) => ({ key: name, label: name, note, value }));
  const singleValues = fixed.flatMap(({ value }) => (typeof value === "object" ? [] : [value]));
  const width = widthForValues([...across.values, ...singleValues], LEAST_WIDTH.column);
  const widths = [LABEL_WIDTH, ...new Array<number>(Math.max(across.values.length, widestInput(fixed))).fill(width)];
  do widths.push(width);
  while (total(widths) < LEAST_WIDTH.sheet);

  const axisEntry = (value: CellValue): Entry => ({ value, style: "entry", align: "right" });
  const rows = [
    ...titleRows(widths, `${NAMESPACE}.${functionName}`, `${help} Change a yellow cell and the grid follows.`),
    rowOf(widths, [
      { value: "", style: "header" },
      { value: across.argument, style: "header", span: across.values.length, align: "center" },
    ]),
    rowOf(widths, [{ value: down.argument, style: "header", align: "right" }, ...across.values.map(axisEntry)]),
  ];
  const grid = { row: rows.length, column: 1, rows: down.values.length, columns: across.values.length };
  const blanks = across.values.map((): Entry => ({ value: "", style: "cell", align: "right" }));
  for (const value of down.values) rows.push(rowOf(widths, [axisEntry(value), ...blanks]));
  if (fixed.length > 0) rows.push(...headingRows(widths, "The other arguments"));

  const addresses = addInputs(rows, widths, fixed)
    .set(down.argument, absolute({ ...grid, column: 0, columns: 1 }))
    .set(across.argument, absolute({ ...grid, row: grid.row - 1, rows: 1 }));
  const terms = args.map(({ name }) => (addresses.has(name) ? { ref: name } : null));
  const formula = formulaText({ call: functionName, args: terms }, addresses);
  const layout = stacked(`${functionName} grid`, widths, rows);
  const cells = layout.cells.map((cell) =>
    cell.row === grid.row && cell.column === grid.column ? { ...cell, formula } : cell,
  );
  return { ...layout, cells, colourScale: grid };
}
