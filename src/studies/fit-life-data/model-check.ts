import { checkModel, type RatioTest } from "../../core/accelerated/model-check";
import { isEstimated } from "../../core/accelerated/stress";
import { paced } from "../../core/fitting/steps";
import type { Task } from "../../core/task";
import { inWords, toDigits } from "../../report/format";
import type { Block, ReportValue } from "../../report/report";
import type { Analysis } from "./analysis";

/** A test speaks against the model below this p-value. */
const LEVEL = 0.05;
/** With fewer failures than this for each cell, the test of one shape rejects about twice as often as it should. */
const FEW_IN_A_CELL = 10;
/** Levels that differ for nearly every unit are measurements, and make no cells to compare. */
const FEWEST_UNITS_IN_A_CELL = 2;
const MOST_CELLS = 200;

const pInWords = ({ pValue }: RatioTest): string =>
  pValue < 0.001 ? "p < 0.001" : `p = ${inWords(toDigits(pValue, 2))}`;

const rowOf = (label: string, test: RatioTest | undefined): ReportValue[][] =>
  test ? [[label, test.chiSquare, test.degrees, test.pValue, test.pValue < LEVEL ? "Yes" : "No"]] : [];

/** Whether the cells follow the relationship, and share one shape. */
export async function modelCheck(
  { fit, stressed, stresses, cells }: Analysis,
  task: Task,
): Promise<{ warnings: string[]; blocks: Block[] }> {
  if (cells.length < 2 || cells.length > Math.min(MOST_CELLS, fit.units / FEWEST_UNITS_IN_A_CELL))
    return { warnings: [], blocks: [] };
  const { relationship, commonShape } = await paced(checkModel(fit, stressed), task);
  const warnings: string[] = [];
  if (relationship && relationship.pValue < LEVEL) {
    const suspects = stresses.every(isEstimated) ? "Try another law" : "Check the known slope, try another law";
    warnings.push(
      `The cells do not follow the relationship (${pInWords(relationship)}), so life at use may be well outside its bounds. ${suspects}, or leave out the harshest cell, where another way of failing may have set in.`,
    );
  }
  if (commonShape && commonShape.pValue < LEVEL) {
    const caution =
      fit.failures < FEW_IN_A_CELL * (commonShape.degrees + 1)
        ? " With so few failures in a cell, this may be chance."
        : "";
    warnings.push(
      `The cells do not share one shape (${pInWords(commonShape)}), which can mean that they fail in different ways. Compare their lines on the probability plot, and their failure modes.${caution}`,
    );
  }
  const rows = [...rowOf("The relationship", relationship), ...rowOf("One shape for all cells", commonShape)];
  const table: Block = {
    kind: "table",
    title: "Checks of the model",
    columns: [
      { label: "Test of" },
      { label: "Chi-square" },
      { label: "Degrees of freedom", format: "integer" },
      { label: "p-value" },
      { label: "Rejected at 5%" },
    ],
    rows,
    note: `Likelihood-ratio tests, as ALT_CHECK gives.${relationship ? "" : " The cells are too few, or have too few failures, to test the relationship."}`,
  };
  return { warnings, blocks: rows.length > 0 ? [table] : [] };
}
