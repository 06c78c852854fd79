import { ProgressBar } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { formatNumber } from "../../report/format";
import { useLocalText } from "../locale/use-locale";

export function Progress({ done, asked }: { done: number; asked: number }): ReactNode {
  const localText = useLocalText();
  return (
    <div className="progress">
      <ProgressBar aria-label="Progress" value={asked > 0 ? Math.min(1, done / asked) : undefined} />
      {asked > 0 && (
        <p className="hint">
          {localText(`${formatNumber(done, "integer")} of ${formatNumber(asked, "integer")} simulated tests`)}
        </p>
      )}
    </div>
  );
}
