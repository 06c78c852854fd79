import { Button, Field as Labelled, Input } from "@fluentui/react-components";
import { type ReactNode, useEffect, useState } from "react";
import { Notice } from "../controls/notice";
import type { Action } from "../controls/use-action";
import { excelWriters } from "../host";
import { messageOf } from "../messages";
import { openStudy } from "./open-study";

export interface ToSave {
  /** The one to suggest. */
  readonly name: string;
  /** The study as a file holds it. */
  readonly text: () => string;
}

interface Props {
  /** Without it, studies can only be opened and deleted. */
  readonly toSave?: ToSave;
  readonly action: Action;
}

export function SavedInWorkbook({ toSave, action: { perform } }: Props): ReactNode {
  const [saved, setSaved] = useState<readonly string[]>([]);
  const [listFault, setListFault] = useState<string>();
  const [typedName, setTypedName] = useState("");
  const [toDelete, setToDelete] = useState<string>();
  const name = typedName.trim() || (toSave?.name ?? "");

  async function refresh(): Promise<void> {
    setSaved(await (await excelWriters()).listSaved());
    setListFault(undefined);
  }

  useEffect(() => void refresh().catch((error: unknown) => setListFault(messageOf(error))), []);

  async function save({ text }: ToSave): Promise<string> {
    const { listSaved, saveText } = await excelWriters();
    // A co-author may have taken the name since the list was read.
    const taken = !saved.includes(name) && (await listSaved()).includes(name);
    if (!taken) await saveText(name, text());
    await refresh();
    if (taken) throw new Error(`This workbook already has a study named “${name}”. Replace it, or use another name.`);
    return `Saved “${name}” in this workbook. Save the workbook to keep it.`;
  }

  async function remove(doomed: string): Promise<string> {
    await (await excelWriters()).deleteSaved(doomed);
    await refresh();
    return `Deleted “${doomed}”.`;
  }

  const open = async (wanted: string): Promise<void> =>
    openStudy(wanted, await (await excelWriters()).loadText(wanted));

  return (
    <>
      {toSave && (
        <>
          <Labelled label="Save as">
            <Input
              value={typedName}
              placeholder={toSave.name}
              maxLength={100}
              onChange={(_, { value }) => setTypedName(value)}
            />
          </Labelled>
          <div className="buttons">
            <Button onClick={() => perform(() => save(toSave))}>
              {saved.includes(name) ? "Replace in workbook" : "Save in workbook"}
            </Button>
          </div>
        </>
      )}
      {listFault && <Notice tone="error">The saved studies could not be listed. {listFault}</Notice>}
      {saved.length > 0 && (
        <ul className="saved" aria-label="Saved in this workbook">
          {saved.map((each) => {
            const asked = each === toDelete;
            const verb = asked ? "Really delete" : "Delete";
            return (
              <li key={each}>
                <span>{each}</span>
                <Button size="small" aria-label={`Open ${each}`} onClick={() => perform(() => open(each))}>
                  Open
                </Button>
                <Button
                  size="small"
                  aria-label={`${verb} ${each}`}
                  onClick={() => (asked ? perform(() => remove(each)) : setToDelete(each))}
                  onBlur={() => setToDelete(undefined)}
                >
                  {verb}
                </Button>
              </li>
            );
          })}
        </ul>
      )}
    </>
  );
}
