import { LifePlanError } from "../../src/core/errors";
import { isPlain } from "../../src/report/plain-words";
import { exampleInputs, fieldsThatApply } from "../../src/studies/framework/inputs";
import { isParticular } from "../../src/studies/framework/particulars";
import { blemishes, reportOf } from "./reports";

/** The inputs of a study's example that take one value. */
export const valueArguments = (study) =>
  fieldsThatApply(study, exampleInputs(study))
    .filter((field) => field.argument.kind === "value" && !isParticular(field))
    .map(({ argument }) => argument);

const jargonIn = ({ headline, test, known, risks }) =>
  [headline, ...test.flat(), ...known, ...risks].filter((text) => !isPlain(text));

/** What is tried here is the reading and the guards, so the search for a plan is kept small. */
const SMALL = { "find-my-plan": { stands: 2, maxUnits: 8, precision: 4 } };

/**
 * Runs the example with each change in turn. Each must give a clean report, or a refusal beside a field. Resolves to
 * the share that gave a report.
 */
export async function sweep(study, changes) {
  const faults = [];
  let answered = 0;
  for (const change of changes) {
    const found = await reportOf(study, { trials: 100, ...SMALL[study.id], ...change }).then(
      (report) => {
        answered++;
        return [...blemishes(report), ...jargonIn(report.signOff)];
      },
      (error) =>
        error instanceof LifePlanError && study.fields.some(({ argument }) => argument.name === error.argument)
          ? blemishes(error.message)
          : [error.stack],
    );
    if (found.length > 0) faults.push(`${JSON.stringify(change)} ${found[0]}`);
  }
  expect(faults).toEqual([]);
  return answered / changes.length;
}
