import { Button, Textarea } from "@fluentui/react-components";
import { type ReactNode, useRef } from "react";
import { VERSION } from "../../../core/version";
import { Notice } from "../../controls/notice";
import { useAction } from "../../controls/use-action";
import { useHost } from "../../host";
import { Store, useStore } from "../../store";
import { bugReport, type Outcome } from "./bug-report";
import { runSelfTest } from "./run-self-test";

const selfTest = new Store<{ running: boolean; outcomes: readonly Outcome[] }>({ running: false, outcomes: [] });

async function start(inExcel: boolean): Promise<void> {
  selfTest.set({ running: true, outcomes: [] });
  for await (const outcome of runSelfTest(inExcel)) {
    selfTest.set({ running: true, outcomes: [...selfTest.get().outcomes, outcome] });
  }
  selfTest.set({ ...selfTest.get(), running: false });
}

const BY_EYE = [
  "Type =LIFEPLAN.CDF(500, -2, 1000) and point at the error: its message should name the shape. If it does not, see the tool Formula errors.",
  "Type =LIFEPLAN.SAMPLESIZE( and look for the names and the help of the arguments.",
  "Write a study's report to a sheet: no text should be cut off, and no chart should cover a table.",
  "Save a study in the workbook, then save, close and reopen the workbook: the study should be listed.",
];

const TONES = { Passed: "success", Failed: "error", "Not run": "info" } as const;

function BugReport({ text }: { text: string }): ReactNode {
  const box = useRef<HTMLTextAreaElement>(null);
  const { perform, outcome } = useAction();

  async function copy(): Promise<string> {
    box.current?.focus();
    box.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      return "Copied.";
    } catch {
      // Excel on the web may keep the clipboard from an add-in.
      return "The report is selected: press Ctrl+C, or ⌘C on a Mac.";
    }
  }

  return (
    <>
      <h2>To report a bug</h2>
      <p>Paste this into it. It holds versions and the outcomes above, and nothing from your workbook or studies.</p>
      <Textarea ref={box} aria-label="Report for a bug" readOnly rows={6} value={text} />
      <div className="buttons">
        <Button onClick={() => perform(copy)}>Copy the report</Button>
      </div>
      {outcome}
    </>
  );
}

export default function SelfTestPage(): ReactNode {
  const { inExcel } = useHost();
  const { running, outcomes } = useStore(selfTest);
  const tally = Object.keys(TONES).map(
    (verdict) => `${outcomes.filter((outcome) => outcome.verdict === verdict).length} ${verdict.toLowerCase()}`,
  );
  return (
    <div className="column stack">
      <h1>Self-test</h1>
      <p>
        Checks that LifePlan {VERSION} works on this computer.{" "}
        {inExcel
          ? "Finish editing any cell first, and stay in this workbook. It adds scratch sheets and removes them, which clears Excel's undo history. It changes no cell of yours."
          : "Most checks need Excel, and are not run in a browser."}
      </p>
      <div className="buttons">
        <Button appearance="primary" disabledFocusable={running} onClick={() => void start(inExcel)}>
          Start the self-test
        </Button>
        <strong role="status">{running ? "Running…" : outcomes.length > 0 && `${tally.join(", ")}.`}</strong>
      </div>
      {outcomes.length > 0 && (
        <ul className="stack tight" aria-label="Outcomes">
          {outcomes.map(({ title, verdict, remark }) => (
            <li key={title}>
              <Notice tone={TONES[verdict]}>
                <strong>{verdict}:</strong> {title}. {remark}
              </Notice>
            </li>
          ))}
        </ul>
      )}
      {!running && outcomes.length > 0 && <BugReport text={bugReport(outcomes)} />}
      <h2>Then check these by eye, in Excel</h2>
      <ul className="points">
        {BY_EYE.map((step) => (
          <li key={step}>{step}</li>
        ))}
      </ul>
    </div>
  );
}
