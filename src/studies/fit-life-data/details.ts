import type { Task } from "../../core/task";
import type { Block } from "../../report/report";
import type { Analysis } from "./analysis";
import { type BoundsCheck, checkBounds } from "./bounds-check";
import { type ModesReport, reportOnModes } from "./modes";
import { otherEstimates } from "./other-estimates";
import { bLivesTable, distributionsBlock, parametersTable, reliabilityTables } from "./tables";
import { fitWarnings, risksOf } from "./warnings";

/** All that is said of one product's own fit, whether it stands alone or is one of two. */
export interface Details {
  readonly estimates: readonly Block[];
  readonly distributions: Block;
  readonly otherEstimates: readonly Block[];
  readonly modes: ModesReport | undefined;
  readonly check: BoundsCheck;
  /** About the fit itself. Those about its kind of bounds are in `check`. */
  readonly warnings: readonly string[];
  readonly risks: readonly string[];
  readonly method: readonly string[];
}

export async function detailsOf(analysis: Analysis, task: Task): Promise<Details> {
  const modes = await reportOnModes(analysis, task);
  const check = await checkBounds(analysis, task);
  return {
    estimates: [parametersTable(analysis), await bLivesTable(analysis), ...reliabilityTables(analysis)],
    distributions: distributionsBlock(analysis),
    otherEstimates: await otherEstimates(analysis, task),
    modes,
    check,
    warnings: [...fitWarnings(analysis), ...(modes?.warnings ?? [])],
    risks: risksOf(analysis),
    method: [...check.method, ...(modes?.method ?? [])],
  };
}
