import { Button, Checkbox } from "@fluentui/react-components";
import { type ReactNode, useMemo, useState } from "react";
import { testStatus } from "../../report/formulas/test-status";
import type { Report } from "../../report/report";
import type { WhatIf } from "../../studies/framework/study";
import { createTask } from "../../workers/task";
import type { WorkbookOptions } from "../../writers/xlsx";
import { useAction } from "../controls/use-action";
import { download } from "../download";
import { excelWriters, useHost } from "../host";
import { useLocalText } from "../locale/use-locale";
import { withLocalSentences } from "../locale/written-report";
import { openedMessage, writtenMessage } from "../written";

export async function workbookOf(report: Report, options?: WorkbookOptions): Promise<Uint8Array> {
  const { reportToXlsx } = await import(/* webpackChunkName: "xlsx" */ "../../writers/xlsx");
  return reportToXlsx(report, options);
}

/** Undefined for a report to which formulas would add nothing. */
function formulasLabel({ runSheet }: Report, whatIf: WhatIf | undefined): string | undefined {
  const parts = [whatIf && "a What if sheet", runSheet && testStatus(runSheet) && "the run sheet's status"].filter(
    Boolean,
  );
  return parts.length > 0 ? `Add ${parts.join(" and ")} (formulas, no add-in needed)` : undefined;
}

export function ReportActions({ report, whatIf }: { report: Report; whatIf?: WhatIf }): ReactNode {
  const { inExcel, canDownload } = useHost();
  const { busy, perform, outcome } = useAction();
  const [pageOnly, setPageOnly] = useState(false);
  const [withFormulas, setWithFormulas] = useState(false);
  const formulas = useMemo(() => formulasLabel(report, whatIf), [report, whatIf]);

  const localText = useLocalText();
  const toWrite = (): Report => withLocalSentences(report, localText);

  const options = async (): Promise<WorkbookOptions> => ({
    pageOnly,
    withStatus: withFormulas,
    whatIf: withFormulas ? await whatIf?.(createTask()) : undefined,
  });

  async function writeReport(): Promise<string> {
    const [writers, { whatIf: sheet }] = await Promise.all([excelWriters(), options()]);
    const first = await writers.writeReport(toWrite(), { pageOnly });
    return (sheet ? [first, await writers.writeWhatIf(report, sheet)] : [first]).map(writtenMessage).join(" ");
  }

  const writeLiveSheet = async (): Promise<string> =>
    writtenMessage(await (await excelWriters()).writeLiveSheet(report));

  const writeRunSheet = async (): Promise<string> =>
    writtenMessage(await (await excelWriters()).writeRunSheet(toWrite(), { withStatus: withFormulas }));

  async function openAsWorkbook(): Promise<string> {
    await (await excelWriters()).openAsWorkbook(await workbookOf(toWrite(), await options()));
    return openedMessage();
  }

  const save = async (): Promise<string> =>
    `Downloaded ${download(`${report.title} ${report.label}`, "xlsx", await workbookOf(toWrite(), await options()))}.`;

  const actions = [
    { label: "Write to sheet", offered: inExcel, work: writeReport },
    { label: "Live what-if sheet", offered: inExcel && report.liveSheet, work: writeLiveSheet },
    { label: "Lab run sheet", offered: inExcel && report.runSheet, work: writeRunSheet },
    { label: "New workbook", offered: inExcel, work: openAsWorkbook },
    { label: "Download .xlsx", offered: canDownload, work: save },
  ].filter(({ offered }) => offered);

  return (
    <div className="stack tight">
      <div className="buttons">
        {actions.map(({ label, work }, index) => (
          <Button
            key={label}
            appearance={index === 0 ? "primary" : "secondary"}
            disabledFocusable={busy}
            onClick={() => perform(work)}
          >
            {label}
          </Button>
        ))}
      </div>
      {formulas && (
        <Checkbox label={formulas} checked={withFormulas} onChange={({ target }) => setWithFormulas(target.checked)} />
      )}
      <Checkbox
        label="Only the report's first page"
        checked={pageOnly}
        onChange={({ target }) => setPageOnly(target.checked)}
      />
      {outcome}
    </div>
  );
}
