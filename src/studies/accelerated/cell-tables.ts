import type { LevelsRow, PlanRow } from "../../core/accelerated/plans";
import type { Stress } from "../../core/accelerated/stress";
import { LifePlanError } from "../../core/errors";
import { sum } from "../../core/numerics/sequences";
import { optional, rangeArgument, type RangeArgument } from "../../input/argument";
import { type CellTable, levelsRows, planRows, withOwnTimes } from "../../input/arguments/plan";
import { isBlank, numberIn, type Range } from "../../input/cells";
import { numberedRows } from "../../input/small-tables";
import { filledRows } from "../framework/inputs";
import { field } from "../framework/study";
import { type NamedFactor, stressesArgument, typedStressHeadings } from "../shared/stress-table";

// The stress columns come last in both tables, so that adding or removing a stress moves no other column.

export const EXAMPLE_STRESSES: Range = [["arrhenius", 0.7, 55, 125, "°C", "estimated"]];

/** The run sheet has a row for each. */
export const MOST_UNITS = 10_000;
export const MOST_CELLS = 24;
const OWN_TIME = { label: "Stop at (optional)", isTime: true };

const EXAMPLE_PLAN: Range = [
  [40, null, 85],
  [40, null, 105],
  [40, null, 125],
];

const EXAMPLE_CHAMBERS: Range = [
  [null, 85],
  [null, 100],
  [1500, 110],
  [1000, 125],
];

/** Read once the stresses are known. */
const typedTable = <Name extends string>(name: Name, help: string): RangeArgument<Name, Range | undefined> =>
  optional(
    rangeArgument(name, help, (range) => {
      if (filledRows(range).length <= MOST_CELLS) return range;
      throw new LifePlanError(name, "it has too many rows", `use at most ${MOST_CELLS} test cells`);
    }),
  );

const stressColumns = (inputs: Parameters<typeof typedStressHeadings>[0]): { label: string }[] =>
  typedStressHeadings(inputs).map((label) => ({ label }));

export const ownPlanField = field(
  typedTable(
    "plan",
    'A plan that you have in mind, to compare: a row for each test cell. Fill in "Stop at" only where a cell does not run for the test time. Leave the table empty if you have none.',
  ),
  {
    label: "Your own plan",
    advanced: true,
    example: EXAMPLE_PLAN,
    group: "Your own plan and levels",
    editor: {
      kind: "table",
      maxRows: MOST_CELLS,
      columns: (inputs) => [{ label: "Specimens" }, OWN_TIME, ...stressColumns(inputs)],
    },
  },
);

export const chambersField = field(
  typedTable(
    "levels",
    'If your chambers run only at set levels, list those, and the best number of specimens is found for each. Fill in "Stop at" where a chamber is free for another time than the test time.',
  ),
  {
    label: "Cells that your chambers allow",
    advanced: true,
    example: EXAMPLE_CHAMBERS,
    group: ownPlanField.group,
    editor: { kind: "table", maxRows: MOST_CELLS, columns: (inputs) => [OWN_TIME, ...stressColumns(inputs)] },
  },
);

const fingerprint = (range: Range): string =>
  JSON.stringify(
    filledRows(range).map((row) =>
      row.flatMap((cell, column) => (isBlank(cell) ? [] : [column, numberIn(cell) ?? cell])),
    ),
  );

const limitsOf = (stresses: readonly NamedFactor[]): string =>
  stresses.map(({ relationship, use, highest }) => [relationship, use, highest]).join();

/**
 * Whether a table still holds the worked example's rows, though the stresses are no longer the example's. The pane's own
 * study never does, but a file does if it was made from the example, as every file of release 1.0.0 was.
 */
export function isLeftover(range: Range | undefined, stresses: readonly NamedFactor[]): boolean {
  const exampleStresses = stressesArgument.parse(EXAMPLE_STRESSES, "factors");
  if (!range || limitsOf(stresses) === limitsOf(exampleStresses)) return false;
  return [EXAMPLE_PLAN, EXAMPLE_CHAMBERS].some((example) => fingerprint(example) === fingerprint(range));
}

/** The typed columns in the order that the worksheet functions take, after the time. */
function cellTable(name: string, range: Range, columns: readonly number[]): CellTable {
  const rows = numberedRows(range)
    .map(({ number, cells }) => ({ number, cells: columns.map((column) => cells[column] ?? null) }))
    .filter(({ cells }) => !cells.every(isBlank));
  if (rows.length === 0) throw new LifePlanError(name, "it has no stress levels", "fill them in, or empty the table");
  return withOwnTimes({ name, headings: [], rows }, 0);
}

export function readOwnPlan(range: Range, stresses: readonly Stress[]): PlanRow[] {
  const rows = planRows(cellTable("plan", range, [1, ...stresses.map((_, index) => index + 2), 0]), stresses);
  if (sum(rows.map(({ units }) => units)) <= MOST_UNITS) return rows;
  throw new LifePlanError("plan", "it has more than 10,000 specimens", "use fewer here, or ALT_PRECISION in a cell");
}

/** Cells as the table of an own plan holds them. */
export const asTypedPlan = (rows: readonly PlanRow[]): Range =>
  rows.map(({ units, censorTime = null, levels }) => [units, censorTime === Infinity ? "none" : censorTime, ...levels]);

export const readChambers = (range: Range, stresses: readonly Stress[]): LevelsRow[] =>
  levelsRows(cellTable("levels", range, [0, ...stresses.map((_, index) => index + 1)]), stresses);

/** The inputs that belong to a table that is left over. */
export const leftoverInputs = (
  tables: { plan?: Range; levels?: Range },
  stresses: readonly NamedFactor[],
): string[] => [
  ...(isLeftover(tables.plan, stresses) ? ["plan"] : []),
  ...(isLeftover(tables.levels, stresses) ? ["levels", "minShare"] : []),
];
