import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { STUDIES } from "../../studies/catalogue";
import { type CarriedFit, type Study, takesFit } from "../../studies/framework/study";
import { useAction } from "../controls/use-action";
import { goTo } from "../route";
import { sessionOf } from "../study/session";

export function CarryFit({ fit, label }: { fit: CarriedFit; label: string }): ReactNode {
  const { perform, outcome } = useAction();

  async function carryInto(study: Study): Promise<void> {
    sessionOf(study).takeFit(fit, label);
    goTo(study.id);
  }

  return (
    <fieldset className="group stack tight">
      <legend>Plan the next test from this fit</legend>
      {fit.name && <p className="hint">The plan takes {fit.name}.</p>}
      <div className="buttons">
        {STUDIES.filter(takesFit).map((study) => (
          <Button key={study.id} onClick={() => perform(() => carryInto(study))}>
            {study.title}
          </Button>
        ))}
      </div>
      {outcome}
    </fieldset>
  );
}
