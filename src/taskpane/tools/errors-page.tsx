import { Button, Link } from "@fluentui/react-components";
import { type ReactNode, useSyncExternalStore } from "react";
import { cellCalls, type CellFailure } from "../../core/cell-calls";
import { counted } from "../../report/format";
import { NAMESPACE } from "../../report/layout/formula";
import { Notice } from "../controls/notice";
import { useHost } from "../host";

/** The errors that Excel gives without calling the function, so that they never reach the list. */
const EXCELS_OWN = {
  "#CALC!": "In Excel on the web, an argument may be too large. Give the rows of the data, not whole columns.",
  "#SPILL!": "The result needs more cells. Clear those below and to the right, and keep it out of an Excel table.",
  "#NAME?": "The name is misspelt, or a word such as weibull lacks its double quotes.",
};

function Failure({ failure: { functionName, args, message, cells } }: { failure: CellFailure }): ReactNode {
  return (
    <Notice tone="warning">
      <p style={{ overflowWrap: "anywhere" }}>
        <Link inline href={`help/functions.html#${functionName.toLowerCase()}`} target="_blank">
          {NAMESPACE}.{functionName}
        </Link>
        ({args.join(", ")})
      </p>
      <p>
        {cells !== undefined && `No answer in ${counted(cells, "cell")} of the grid. The first: `}
        {message}
      </p>
    </Notice>
  );
}

export default function ErrorsPage(): ReactNode {
  const { inExcel } = useHost();
  const failures = useSyncExternalStore(cellCalls.subscribe, () => cellCalls.failures);
  return (
    <div className="column stack">
      <h1>Formula errors</h1>
      <p>
        Excel does not always show why a LIFEPLAN formula gave #VALUE!. Here are the latest reasons, newest first. The
        list is not saved, and an entry stays after you mend its formula.
      </p>
      {failures.length === 0 ? (
        <Notice tone="info">
          {inExcel
            ? "No errors are listed. If a cell shows one, select it and press F2, then Enter."
            : "This tool works on a workbook, so open LifePlan in Excel to use it."}
        </Notice>
      ) : (
        <>
          <div className="buttons">
            <Button onClick={() => cellCalls.setFailures([])}>Clear the list</Button>
          </div>
          <ul className="stack tight" aria-label="Recent errors">
            {failures.map((failure, index) => (
              <li key={index}>
                <Failure failure={failure} />
              </li>
            ))}
          </ul>
        </>
      )}
      <h2>Errors that come from Excel</h2>
      <ul className="points">
        {Object.entries(EXCELS_OWN).map(([error, advice]) => (
          <li key={error}>
            <strong>{error}</strong> {advice}
          </li>
        ))}
      </ul>
    </div>
  );
}
