import { type Chambers, fitsChambers, placesInLab } from "../../core/accelerated/chambers";
import type { Setting } from "../../core/accelerated/designs";
import { allocatedRows, type LevelsRow, occupied, type PlanRow, planVariance } from "../../core/accelerated/plans";
import { ignoreRefusal, LifePlanError } from "../../core/errors";
import { leastBy, sum } from "../../core/numerics/sequences";
import type { Task } from "../../core/task";
import { optional, rangeArgument, withDefault } from "../../input/argument";
import { readouts } from "../../input/arguments/readouts";
import { count, flag } from "../../input/readers";
import { numberedRows, readEntry } from "../../input/small-tables";
import { field, type FieldValues } from "../framework/study";
import { MOST_CELLS } from "./cell-tables";

const MOST_READOUTS = 50;

const chamberCount = optional(
  count("chambers", "How many chambers can run at once, each at one set point. Leave it empty if you have enough.", {
    most: MOST_CELLS,
  }),
);

const slotCount = count("slots", "");

const slots = optional(
  rangeArgument(
    "slots",
    "The specimens that a chamber holds: one row if all are alike, or a row for each. Leave it empty for no limit.",
    (range, name) => {
      const sizes = numberedRows(range).map((row) => readEntry(slotCount, row, 0, name));
      if (sizes.length <= MOST_CELLS) return sizes;
      throw new LifePlanError(name, "it has too many rows", `list at most ${MOST_CELLS} chambers`);
    },
  ),
);

const roundLevels = withDefault(
  flag("roundLevels", "Yes plans in steps such as 5 °C, and the report says what that costs in precision."),
  true,
);

const group = "Your chambers";

export const labFields = [
  field(chamberCount, { label: "Number of chambers", advanced: true, example: null, group }),
  field(slots, {
    label: "Slots in each chamber",
    advanced: true,
    example: null,
    group,
    editor: { kind: "table", columns: () => [{ label: "Slots" }], maxRows: MOST_CELLS },
  }),
  field(readouts, {
    label: "Readout times",
    advanced: true,
    explain:
      "If specimens are checked only at set times, such as 168 and 500 hours, list those. The test time is the last readout. Leave it empty if failures are seen as they happen.",
    example: null,
    group,
    editor: { kind: "table", columns: () => [{ label: "Readout at", isTime: true }], maxRows: MOST_READOUTS },
  }),
  field(roundLevels, { label: "Round set points", advanced: true, example: true, group }),
] as const;

type LabValues = FieldValues<typeof labFields>;

export function chambersOf({ chambers, slots: sizes = [], roundLevels: isRound }: LabValues): Chambers {
  if (sizes.length <= 1) return { count: chambers, slots: sizes, isRound };
  if ((chambers ?? sizes.length) === sizes.length) return { count: sizes.length, slots: sizes, isRound };
  const problem = `it has ${sizes.length} rows, but the number of chambers is ${chambers}`;
  throw new LifePlanError("slots", problem, "give one row for all the chambers, or a row for each");
}

/** Whether the lab asks anything of a plan that the textbook designs do not give. */
export const describesLab = (values: LabValues): boolean =>
  values.roundLevels || values.chambers !== undefined || values.slots !== undefined;

/** The user's cells, each with its chamber's slots. Several rows of slots go with the cells in order. */
function withSlots(rows: readonly LevelsRow[], { slots: sizes }: Chambers): LevelsRow[] {
  if (sizes.length <= 1 || sizes.length === rows.length)
    return rows.map((row, index) => ({ ...row, maxUnits: sizes[sizes.length > 1 ? index : 0] }));
  const problem = `it has ${rows.length} cells, but slots are given for ${sizes.length} chambers`;
  throw new LifePlanError("levels", problem, "list a cell for each chamber, in the same order, or empty this table");
}

/** The best units for the user's cells. While more are used than there are chambers, the one least missed goes. */
export async function allocatedToChambers(
  cells: readonly LevelsRow[],
  values: LabValues & { readonly units: number; readonly minShare: number },
  setting: Setting,
  task: Task,
): Promise<readonly PlanRow[]> {
  const chambers = chambersOf(values);
  let rows = await allocatedRows(withSlots(cells, chambers), values, setting, task);
  while (occupied(rows).length > (chambers.count ?? Infinity)) {
    const fewer = [];
    for (const dropped of occupied(rows)) {
      const kept = rows.filter((row) => row !== dropped);
      const allocated = await allocatedRows(kept, values, setting, task).catch(ignoreRefusal);
      if (allocated) fewer.push(allocated);
    }
    if (fewer.length === 0) {
      const problem = `no ${chambers.count} of the cells that you list can hold the specimens and estimate life at use`;
      throw new LifePlanError(
        "chambers",
        problem,
        "add a chamber, or mark a slope as known under Stresses",
        "cannot be laid out",
      );
    }
    rows = leastBy(fewer, (each) => planVariance(each, setting));
  }
  return rows;
}

/** The most units that the chambers hold under a plan, which for the user's own cells is one chamber each. */
export function placesFor(rows: readonly PlanRow[], isOwnCells: boolean, values: LabValues, setting: Setting): number {
  const chambers = chambersOf(values);
  if (!isOwnCells) return placesInLab(chambers, setting);
  return sum(rows.slice(0, chambers.count).map(({ maxUnits = Infinity }) => maxUnits));
}

export const fitsLab = (rows: readonly PlanRow[], values: LabValues): boolean => fitsChambers(rows, chambersOf(values));
