import { cellCalls } from "../../../core/cell-calls";
import { messageOf } from "../../messages";
import { failureWithoutData, type Outcome } from "./bug-report";
import type { Check } from "./check";
import { FUNCTION_CHECKS } from "./function-checks";
import { RUNTIME_CHECKS } from "./runtime-checks";
import { Scratch } from "./scratch";
import { WORKBOOK_CHECKS } from "./workbook-checks";

/** In order: the copy for sharing needs the formulas that the checks of functions enter. */
const EXCEL_CHECKS = [...FUNCTION_CHECKS, ...WORKBOOK_CHECKS];

async function outcomeOf<Needs>({ title, run }: Check<Needs>, needs: Needs): Promise<Outcome> {
  try {
    const remark = (await run(needs)) ?? undefined;
    return { title, verdict: "Passed", remark, remarkWithoutData: remark };
  } catch (error) {
    return { title, verdict: "Failed", remark: messageOf(error), remarkWithoutData: failureWithoutData(error) };
  }
}

const notRun = ({ title }: Check<Scratch>): Outcome => ({ title, verdict: "Not run" });

/** Each outcome as it comes. A failure does not stop the checks after it. */
export async function* runSelfTest(inExcel: boolean): AsyncGenerator<Outcome> {
  for (const check of RUNTIME_CHECKS) yield await outcomeOf(check, undefined);
  if (!inExcel) return yield* EXCEL_CHECKS.map(notRun);
  let scratch: Scratch | undefined;
  yield await outcomeOf(
    { title: "A scratch sheet is added", run: async () => void (scratch = await Scratch.open()) },
    undefined,
  );
  if (!scratch) return yield* EXCEL_CHECKS.map(notRun);
  // The checks make errors on purpose, which would push the user's own out of the list.
  const { failures } = cellCalls;
  for (const check of EXCEL_CHECKS) yield await outcomeOf(check, scratch);
  yield await outcomeOf(
    { title: "The scratch sheets are removed", run: (sheets: Scratch) => sheets.remove() },
    scratch,
  );
  cellCalls.setFailures(failures);
}
