import type { Task } from "../../core/task";
import { VERSION } from "../../core/version";
import type { Report } from "../../report/report";
import { withCarriedNotes } from "./carried-notes";
import { inputTables } from "./input-tables";
import { fieldsThatApply, readAhead, readField, resolveInputs } from "./inputs";
import { isParticular, particularsIn } from "./particulars";
import type { Announce, CarriedFit, Headline, Inputs, Offer, Study, WhatIf } from "./study";
import { FORMAT_VERSION } from "./study-file";
import { tidiedInputs } from "./tidied-inputs";

export interface StudyResult {
  readonly report: Report;
  readonly offers: readonly Offer[];
  /** From a study that fits data. */
  readonly fit?: CarriedFit;
  /** From a study that plans a test. */
  readonly whatIf?: WhatIf;
}

/**
 * `onHeadline` is called as soon as the answer is known. A run that succeeds calls it exactly once, with the report's
 * own answer and key figures. The details may still be refused or cancelled afterwards.
 */
export async function runStudy(
  study: Study,
  typed: Inputs,
  task: Task,
  onHeadline?: (headline: Headline) => void,
): Promise<StudyResult> {
  let isAnnounced = false;
  const announce: Announce = async ({ answer, keyFigures }) => {
    // This rejects once the task is cancelled, so that the answer to old inputs is not announced.
    await task.pause();
    if (!isAnnounced) onHeadline?.({ answer, keyFigures });
    isAnnounced = true;
    return { answer, keyFigures };
  };
  const inputs = resolveInputs(study, typed);
  await readAhead(study, inputs, task);
  const fields = fieldsThatApply(study, inputs);
  const values = Object.fromEntries(fields.map((field) => [field.argument.name, readField(field, inputs)]));
  const { fit, whatIf, offers = [], setAside = [], ...found } = await study.run(values, task, announce);
  await announce(found);
  const used = fields.filter((field) => !setAside.includes(field.argument.name) && !isParticular(field));
  const times = used.filter(({ unit }) => unit === "time").map(({ argument }) => values[argument.name]);
  const findings = withCarriedNotes(found, inputs.carriedFit, { shape: values.shape, times });
  const label = typeof values.label === "string" ? values.label : "";
  // A sheet that keeps results has them in its own rows, and the particulars may change without another run.
  const leftOut = fields
    .filter((field) => field.editor?.kind === "data" || isParticular(field))
    .map(({ argument }) => argument.name);
  const filled = Object.fromEntries(
    Object.entries(inputs).filter(([name, value]) => value !== null && !leftOut.includes(name)),
  );
  const origin = { version: FORMAT_VERSION, study: study.id, inputs: filled };
  const sheets = findings.runSheet && { runSheet: { ...findings.runSheet, origin } };
  return {
    fit,
    whatIf,
    offers: offers.map((offer) => ({ ...offer, changes: tidiedInputs(offer.changes) })),
    report: {
      ...findings,
      ...sheets,
      title: study.title,
      label,
      particulars: particularsIn(values),
      inputs: inputTables(used, inputs),
      version: VERSION,
    },
  };
}
