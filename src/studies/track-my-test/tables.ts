import { LAWS, RELATIONSHIPS } from "../../core/accelerated/stress";
import { LifePlanError } from "../../core/errors";
import { LIMITS } from "../../core/limits";
import type { PlannedCell } from "../../core/running/planned-test";
import { optional, rangeArgument } from "../../input/argument";
import { censorTime } from "../../input/arguments/common";
import { factors as plainFactors } from "../../input/arguments/factors";
import { anyNumber, count } from "../../input/readers";
import { type NumberedRow, numberedRows, readEntry } from "../../input/small-tables";
import { filledRows } from "../framework/inputs";
import type { Inputs, RangeEditor } from "../framework/study";
import { type NamedFactor, stressHeading } from "../shared/stress-table";

// The two small tables of an accelerated plan.

export const factors = rangeArgument(
  "factors",
  "A row for each stress column of the results: its law, the slope that the plan guessed, and the use level.",
  (range, name): NamedFactor[] => {
    const rows = filledRows(range);
    const read = plainFactors.parse(
      rows.map((row) => [0, 1, 2].map((column) => row[column] ?? null)),
      name,
    );
    return read.map((factor, index) => {
      const [, , , unit, slopeIs] = rows[rows.length - read.length + index];
      const knownSlope = slopeIs === "known" ? factor.slope : undefined;
      return { ...factor, knownSlope, unit: LAWS[factor.relationship].unit ?? String(unit ?? "").slice(0, 12) };
    });
  },
);

export const factorsEditor: RangeEditor = {
  kind: "table",
  maxRows: 3,
  columns: () => [
    { label: "Relationship", choices: RELATIONSHIPS },
    { label: "Slope" },
    { label: "Use level" },
    { label: "Unit" },
    { label: "The slope is", choices: ["estimated", "known"] },
  ],
};

export const cells = optional(
  rangeArgument(
    "cells",
    "A row for each cell, with its specimens and the age at which they come off. Left empty, the cells are those in the results.",
    (range): NumberedRow[] => numberedRows(range),
  ),
);

export const cellsEditor: RangeEditor = {
  kind: "table",
  maxRows: 40,
  columns: (inputs: Inputs) => [
    ...filledRows(inputs.factors).map((_, index) => ({ label: stressHeading("", index) })),
    { label: "Specimens" },
    { label: "Stop at", isTime: true },
  ],
};

const level = anyNumber("level", "");
const units = count("specimens", "", { most: LIMITS.unitsInOneTest });

/** A cell with no time of its own takes the plan's. */
export function plannedCells(rows: readonly NumberedRow[], stresses: number, usualTime: number): PlannedCell[] {
  if (rows.length > 40) throw new LifePlanError("cells", `it has ${rows.length} rows`, "use at most 40 cells");
  return rows.map((row) => ({
    levels: Array.from({ length: stresses }, (_, column) => readEntry(level, row, column, "cells")),
    units: readEntry(units, row, stresses, "cells"),
    censorTime: readEntry(optional(censorTime), row, stresses + 1, "cells") ?? usualTime,
  }));
}
