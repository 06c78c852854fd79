import { hasFailed } from "../../core/fitting/observation";
import { shortened } from "../../core/names";
import { quoteCell } from "../../input/cells";
import { isRunSheet } from "../../input/life-data/run-sheet";
import { cellAt, type Column, isEmpty, isFilled, titleOf } from "../../input/life-data/table";
import { timeUnitsOf } from "../../input/life-data/time-unit";
import { knownUnit } from "../../input/life-data/words/units";
import { counted, inWords } from "../../report/format";
import type { Offer } from "../framework/study";
import { doubtInWords, offerToConfirm } from "../shared/data/doubts";
import { demonstrationWarnings, departuresFromPlan } from "./from-run-sheet";
import { firstNames, rowList, skippedRows } from "../shared/data/reading";
import type { Product, Samples } from "./samples";
import { rowsAtUse, valuesIn } from "../shared/data/selection";
import { columnOfUse, couldBeStress, varies } from "./stress-columns";
import type { FittedStress } from "./stresses";

// Whatever was left out of the data, or read in a way that may be wrong, and could change the answer.

/** The columns that sort the rows into populations, and that the fit does not know of. */
function pooledColumns({ source, data }: Product, fitted: readonly FittedStress[], role: Column["role"]): Column[] {
  // A run sheet's groups and stands are the plan's own, and were filled at random.
  const isPlanned = (column: Column): boolean =>
    isRunSheet(source) && role === "group" && !rowsAtUse(data)?.startsWith(column.heading);
  return source.columns.filter(
    (column) =>
      column.role === role &&
      varies(data, column) &&
      !fitted.some((each) => each.column === column) &&
      !isPlanned(column),
  );
}

function poolingWarnings(product: Product, fitted: readonly FittedStress[], isCompared: boolean): string[] {
  const { data } = product;
  const valuesOf = (column: Column): string => firstNames(valuesIn(data, column));
  const withValues = (column: Column): string => `${titleOf(column)} (${valuesOf(column)})`;
  const orFit = isCompared ? "" : ", or give its use level to fit life against it";
  // Lots with no failure cannot be seen to differ, and a qualification pools them by design.
  const isUnfailedTally = data.layout.kind === "rows" && data.layout.tally && !data.entries.some(hasFailed);
  const groups = isUnfailedTally ? [] : pooledColumns(product, fitted, "group");
  const levels = groups.filter((column) => couldBeStress(data, column));
  const remedy = isCompared
    ? "keep only the rows of one"
    : rowsAtUse(data)
      ? "say which rows ran at use, to fit the acceleration"
      : "compare two of them, or keep only the rows of one";
  return [
    ...pooledColumns(product, fitted, "stress").map(
      (column) =>
        `The stress ${titleOf(column)} varies (${valuesOf(column)}), but its rows are fitted as one population. Keep only the rows at one level${orFit}.`,
    ),
    ...(groups.length > 0
      ? [
          `The groups under ${groups.slice(0, 4).map(withValues).join(" and ")} are fitted as one population. If they may differ in life, ${remedy}.${levels.length > 0 && !isCompared ? ` If ${titleOf(levels[0])} is a stress, give its use level.` : ""}`,
        ]
      : []),
    ...fitted
      .filter(({ column, groups }) => column.role !== "stress" && !groups)
      .map(
        ({ column }) =>
          `No heading names a stress, so the use level was taken to be that of ${titleOf(column)}. Give it the role Stress to confirm that.`,
      ),
  ];
}

function productWarnings(product: Product, fitted: readonly FittedStress[], isCompared: boolean): string[] {
  const { source } = product;
  const warnings = [...source.table.doubts.map(doubtInWords), ...poolingWarnings(product, fitted, isCompared)];
  const unheaded = source.columns.find(
    (each) =>
      source.header && !each.heading && each.role === "ignored" && !each.isChosen && isFilled(source.table, each),
  );
  if (unheaded)
    warnings.push(`Column ${unheaded.index + 1} has no heading, and was ignored. If it matters, choose its role.`);
  const { unfilled, noUnits } = skippedRows(source);
  const uncounted = noUnits.filter(
    (row) => source.layout.kind === "rows" && isEmpty(cellAt(source.table, row, source.layout.count)),
  );
  if (uncounted.length > 0) {
    warnings.push(
      `An empty count was taken as no specimens (${rowList(uncounted)}). Enter the number of specimens, or 0 to confirm that.`,
    );
  }
  if (unfilled.length > 0) {
    warnings.push(
      `${counted(unfilled.length, "row has", "rows have")} no time and ${unfilled.length === 1 ? "was" : "were"} skipped (${rowList(unfilled)}). Enter any specimen that is still running, with its time so far and the status Running: leaving it out makes life look too short.`,
    );
  }
  return warnings;
}

function unusedLevelWarnings({ product, rival, values }: Samples): string[] {
  return ([1, 2, 3] as const).flatMap((n) => {
    const use = values[`use${n}`];
    if (
      use === undefined ||
      (!rival && !values.atUse && columnOfUse(product.source, product.data, n, values[`slope${n}`] !== undefined))
    )
      return [];
    const cause = rival
      ? "a comparison fits no stress"
      : values.atUse
        ? "the rows at use are given"
        : `the rows that are fitted have no ${n > 1 ? "further " : ""}stress column that varies`;
    const remedy =
      rival || values.atUse
        ? "Clear it."
        : "Give a column the role Stress, enter a known slope, or clear the use level.";
    return [
      `The use level ${inWords(use, "precise")} (use${n}) was not used, since ${cause}. So the answer is not the life at that level. ${remedy}`,
    ];
  });
}

function choiceByModeWarnings({ product, values }: Samples): string[] {
  const headings = [values.keep?.split("=")[0], values.compareBy].map((heading) => heading?.trim().toLowerCase());
  const mode = product.source.columns.find(
    ({ role, heading, name }) =>
      role === "mode" && (headings.includes(heading.toLowerCase()) || headings.includes(name)),
  );
  if (!mode) return [];
  return [
    `Rows chosen by failure mode (${quoteCell(mode.heading)}) leave out the specimens that outlasted that mode, so life looks too short. Keep every row: each mode is then fitted with the others as suspensions.`,
  ];
}

/** What is amiss with the rows, whatever is fitted to them. */
export function dataWarnings(samples: Samples, fitted: readonly FittedStress[]): string[] {
  const { product, rival, values } = samples;
  const products = rival ? [product, rival] : [product];
  const typed = values.timeUnit === undefined ? [] : [knownUnit(values.timeUnit)].filter((unit) => unit !== undefined);
  const units = new Set([...products.flatMap(({ source }) => timeUnitsOf(source)), ...typed]);
  return [
    ...demonstrationWarnings(product.source, fitted.length > 0),
    ...unusedLevelWarnings(samples),
    ...new Set(products.flatMap((each) => productWarnings(each, fitted, rival !== undefined))),
    ...departuresFromPlan(product.source, values).warnings,
    ...choiceByModeWarnings(samples),
    ...(units.size > 1
      ? [
          `The times are said to be in ${[...units].join(" and in ")}, and nothing is converted. Check that one unit is right for all.`,
        ]
      : []),
  ];
}

/** What one click can do about those warnings. */
export function dataOffers({ product, rival, values }: Samples, fitted: readonly FittedStress[]): Offer[] {
  const sources = [...new Set([product.source, rival?.source ?? product.source])];
  const planned = departuresFromPlan(product.source, values).offers;
  const isPlain = !rival && fitted.length === 0 && planned.length === 0;
  const atUse = isPlain ? rowsAtUse(product.data) : undefined;
  const pair =
    isPlain && !atUse
      ? pooledColumns(product, fitted, "group").find(
          (column) => column.heading && valuesIn(product.data, column).length === 2,
        )
      : undefined;
  return [
    ...planned,
    ...offerToConfirm(sources),
    ...(atUse ? [{ label: `Fit as partly accelerated, with ${atUse} at use`, changes: { atUse } }] : []),
    ...(pair ? [{ label: `Compare by ${shortened(pair.heading, 30)}`, changes: { compareBy: pair.heading } }] : []),
  ];
}
