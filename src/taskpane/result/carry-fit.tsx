import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { STUDIES } from "../../studies/catalogue";
import { type CarriedFit, type Study, takesFit } from "../../studies/framework/study";
import { useAction } from "../controls/use-action";
import { goTo, studyAddress } from "../route";
import type { Side } from "../study/entries";
import { sessionOf } from "../study/sessions";

/** A fit to the example's data goes to the other studies' examples, never to the user's own. */
export function CarryFit({ fit, label, side }: { fit: CarriedFit; label: string; side: Side }): ReactNode {
  const { perform, outcome } = useAction();

  async function carryInto(study: Study): Promise<void> {
    sessionOf(study, side).takeFit(fit, label);
    goTo(studyAddress(study, side));
  }

  return (
    <div className="stack tight" role="group" aria-label="Plan the next test from this fit">
      <h3>Plan the next test from this fit</h3>
      {fit.name && <p className="hint">The plan takes {fit.name}.</p>}
      <div className="buttons">
        {STUDIES.filter(takesFit).map((study) => (
          <Button size="small" key={study.id} onClick={() => perform(() => carryInto(study))}>
            {study.title}
          </Button>
        ))}
      </div>
      {outcome}
    </div>
  );
}
