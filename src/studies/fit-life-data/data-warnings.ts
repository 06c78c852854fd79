import { quoteCell } from "../../input/cells";
import { columnsOf } from "../../input/life-data/layout";
import { isFilled } from "../../input/life-data/table";
import { knownUnit, timeUnitsOf } from "../../input/life-data/time-unit";
import { counted } from "../../report/format";
import { firstFew, rowList, skippedRows } from "./reading";
import type { Product, Samples } from "./samples";
import { valuesIn } from "./selection";
import { type FittedStress, stressColumnsOf, varies } from "./stresses";

function productWarnings({ source, data }: Product, fitted: readonly FittedStress[], isCompared: boolean): string[] {
  const warnings = [...source.table.cautions];
  const remedy = isCompared
    ? "Keep only the rows at one level."
    : "Keep only the rows at one level, or give its use level to fit life against it.";
  for (const column of stressColumnsOf(source)) {
    if (!varies(data, column) || fitted.some((stress) => stress.column === column)) continue;
    const levels = firstFew(valuesIn(data, column).map((level) => level.slice(0, 20)));
    warnings.push(
      `The stress ${quoteCell(column.heading)} varies (${levels}), but its rows are fitted as one population. ${remedy}`,
    );
  }
  const read = columnsOf(source.layout);
  const unheaded = source.header?.columns.find(
    (each) => !each.heading && !read.includes(each) && isFilled(source.table, each),
  );
  if (unheaded)
    warnings.push(
      `Column ${unheaded.index + 1} has no heading, and was ignored. If it holds numbers of units, head it Count.`,
    );
  const { unfilled } = skippedRows(source);
  if (unfilled.length > 0) {
    warnings.push(
      `${counted(unfilled.length, "row has", "rows have")} no time and ${unfilled.length === 1 ? "was" : "were"} skipped (${rowList(unfilled)}). Enter any unit that is still running, with its time so far and status S: leaving it out makes life look too short.`,
    );
  }
  return warnings;
}

const MODE_HEADING = /\b(mode|cause|mechanism)\b/i;
const BY_MODE =
  "Rows chosen by failure mode leave out the units that outlasted that mode, so life looks too short. Keep every row, and give the other modes the status S.";

/** What is amiss with the rows, whatever is fitted to them. */
export function dataWarnings({ product, rival, values }: Samples, fitted: readonly FittedStress[]): string[] {
  const products = rival ? [product, rival] : [product];
  const typed = values.timeUnit === undefined ? [] : [knownUnit(values.timeUnit)].filter((unit) => unit !== undefined);
  const units = new Set([...products.flatMap(({ source }) => timeUnitsOf(source)), ...typed]);
  return [
    ...new Set(products.flatMap((each) => productWarnings(each, fitted, rival !== undefined))),
    ...([values.keep?.split("=")[0], values.compareBy].some((heading) => MODE_HEADING.test(heading ?? ""))
      ? [BY_MODE]
      : []),
    ...(units.size > 1
      ? [
          `The times are said to be in ${[...units].join(" and in ")}, and nothing is converted. Check that one unit is right for all.`,
        ]
      : []),
  ];
}
