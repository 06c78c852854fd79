import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Report } from "../../report/report";
import { useAction } from "../controls/use-action";
import { download } from "../download";
import { excelWriters, useHost } from "../host";
import { openedMessage, writtenMessage } from "../written";

export async function workbookOf(report: Report): Promise<Uint8Array> {
  const { reportToXlsx } = await import(/* webpackChunkName: "xlsx" */ "../../writers/xlsx");
  return reportToXlsx(report);
}

export function ReportActions({ report }: { report: Report }): ReactNode {
  const { inExcel, canDownload } = useHost();
  const { busy, perform, outcome } = useAction();

  const write = (writer: "writeReport" | "writeLiveSheet" | "writeRunSheet") => async (): Promise<string> =>
    writtenMessage(await (await excelWriters())[writer](report));

  async function openAsWorkbook(): Promise<string> {
    await (await excelWriters()).openAsWorkbook(await workbookOf(report));
    return openedMessage();
  }

  const save = async (): Promise<string> =>
    `Downloaded ${download(`${report.title} ${report.label}`, "xlsx", await workbookOf(report))}.`;

  const actions = [
    { label: "Write to sheet", offered: inExcel, work: write("writeReport") },
    { label: "Live what-if sheet", offered: inExcel && report.liveSheet, work: write("writeLiveSheet") },
    { label: "Lab run sheet", offered: inExcel && report.runSheet, work: write("writeRunSheet") },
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
      {outcome}
    </div>
  );
}
