// Formulas and drop-down lists in a sheet's XML. wasm-xlsxwriter has no call for a list, and guesses the type of a
// stored result from its text, so that "" becomes 0.
import { absolute, cellArea, relative } from "../../report/layout/address";
import type { CellValue, SheetLayout } from "../../report/layout/sheet";
import { escaped } from "./chart-xml";

/** In a file "_x0041_" stands for "A", unless its underscore is itself written that way. */
const literal = (text: string): string => escaped(text).replace(/_(?=x[0-9A-F]{4}_)/gi, "_x005F_");

function cellXml(attributes: string, formula: string, value: CellValue): string {
  const type = typeof value === "string" ? ' t="str"' : typeof value === "boolean" ? ' t="b"' : "";
  const result = typeof value === "string" ? literal(value) : Number(value);
  return `<c ${attributes}${type}><f>${literal(formula.slice(1))}</f><v>${result}</v></c>`;
}

/** Puts each formula, with its stored result, in the blank cell that was written for it. */
export function withFormulas(xml: string, { cells }: SheetLayout): string {
  const waiting = new Map(
    cells.filter(({ formula }) => formula).map((cell) => [relative(cellArea(cell.row, cell.column)), cell]),
  );
  if (waiting.size === 0) return xml;
  const filled = xml.replace(/<c (r="(\w+)" s="\d+")\/>/g, (blank, attributes: string, address: string) => {
    const cell = waiting.get(address);
    waiting.delete(address);
    return cell?.formula ? cellXml(attributes, cell.formula, cell.value) : blank;
  });
  if (waiting.size > 0) throw new Error(`wasm-xlsxwriter wrote no blank cell at ${[...waiting.keys()][0]}.`);
  return filled;
}

export function listsXml({ lists = [] }: SheetLayout): string {
  const rules = lists.map(
    ({ cell, choices }) =>
      `<dataValidation type="list" allowBlank="1" sqref="${relative(cell)}"><formula1>${absolute(choices)}</formula1></dataValidation>`,
  );
  return rules.length > 0 ? `<dataValidations count="${rules.length}">${rules.join("")}</dataValidations>` : "";
}
