import { Button } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { counted } from "../../report/format";
import { Notice } from "../controls/notice";
import { useAction } from "../controls/use-action";
import { excelWriters, useHost } from "../host";

export default function SharePage(): ReactNode {
  const { inExcel } = useHost();
  const { busy, perform, outcome } = useAction();
  const [stillLive, setStillLive] = useState<readonly string[]>([]);

  async function copy(): Promise<string> {
    setStillLive([]);
    const copied = await (await excelWriters()).copyForSharing();
    setStillLive(copied.stillLive);
    return `“${copied.sheetName}” is a copy of “${copied.source}” with ${counted(copied.formulas, "formula")} turned to values.`;
  }

  return (
    <div className="column stack">
      <h1>Copy for sharing</h1>
      <p>
        Without the add-in, a LIFEPLAN formula shows #NAME? once it recalculates. This waits for calculation to end,
        then copies the active sheet with values in place of those formulas. The original stays as it is, but Excel
        clears its Undo list.
      </p>
      <p className="hint">A report from “Write to sheet” holds only values, so it needs no copy.</p>
      {inExcel ? (
        <div className="buttons">
          <Button appearance="primary" disabledFocusable={busy} onClick={() => perform(copy)}>
            Copy the active sheet
          </Button>
        </div>
      ) : (
        <Notice tone="info">This tool works on a workbook, so open LifePlan in Excel to use it.</Notice>
      )}
      {outcome}
      <div aria-live="polite">
        {stillLive.length > 0 && (
          <Notice tone="warning">
            <p>These sheets would still show #NAME? without the add-in. Leave them out of what you send:</p>
            <ul className="points">
              {stillLive.map((sheet) => (
                <li key={sheet}>{sheet}</li>
              ))}
            </ul>
          </Notice>
        )}
      </div>
    </div>
  );
}
