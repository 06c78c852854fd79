import { Button, Field as Labelled, Textarea } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { writeStudyFile } from "../../studies/framework/study-file";
import { FileButton } from "../controls/file-button";
import { Fold } from "../controls/fold";
import { useAction } from "../controls/use-action";
import { download } from "../download";
import { useHost } from "../host";
import { nameOf } from "./entries";
import { openStudy } from "./open-study";
import { SavedInWorkbook, type ToSave } from "./saved-in-workbook";
import type { Session } from "./session";

/** Only the user's own study can be saved, or the example's values would come back as theirs. Any page can open one. */
export function SaveAndOpen({ own }: { own?: Session }): ReactNode {
  const { inExcel, canDownload } = useHost();
  const action = useAction();
  const [toCopy, setToCopy] = useState<string>();
  const toSave: ToSave | undefined = own && {
    name: [own.study.title, nameOf(own.get())].filter(Boolean).join(" - "),
    text: () => writeStudyFile({ study: own.study, inputs: own.get().inputs }),
  };

  async function exportFile({ name, text }: ToSave): Promise<string | void> {
    return canDownload ? `Downloaded ${download(name, "json", text())}.` : setToCopy(text());
  }

  return (
    <Fold title={own ? "Save or open a study" : "Open a saved study"}>
      {inExcel && <SavedInWorkbook toSave={toSave} action={action} />}
      <div className="buttons">
        {toSave && <Button onClick={() => action.perform(() => exportFile(toSave))}>Export a study file</Button>}
        <FileButton
          accept=".json"
          onFile={(file) => action.perform(async () => openStudy(file.name, await file.text()))}
        >
          Import…
        </FileButton>
      </div>
      {toCopy && (
        <Labelled
          label="Study file"
          hint="Excel for Mac cannot download. Copy this text into a file that ends in .json."
        >
          <Textarea readOnly autoFocus value={toCopy} onFocus={({ target }) => target.select()} />
        </Labelled>
      )}
      {action.outcome}
    </Fold>
  );
}
