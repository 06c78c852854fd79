import { LifePlanError } from "../../src/core/errors";
import { isPlain } from "../../src/report/plain-words";
import { STUDIES } from "../../src/studies/catalogue";
import { exampleInputs, fieldsThatApply } from "../../src/studies/framework/inputs";
import { isParticular } from "../../src/studies/framework/particulars";
import { runStudy } from "../../src/studies/framework/run";
import { createTask } from "../../src/workers/task";
import { blemishes } from "../support/reports";

const jargonIn = ({ headline, test, known, risks }) =>
  [headline, ...test.flat(), ...known, ...risks].filter((text) => !isPlain(text));

async function faults(study, changes) {
  const inputs = { ...exampleInputs(study), trials: 100, ...changes };
  const found = await runStudy(study, inputs, createTask()).then(
    ({ report }) => [...blemishes(report), ...jargonIn(report.signOff)],
    (error) =>
      error instanceof LifePlanError && study.fields.some(({ argument }) => argument.name === error.argument)
        ? blemishes(error.message)
        : [error.stack],
  );
  return found.slice(0, 1).map((fault) => `${JSON.stringify(changes)} ${fault}`);
}

describe.each(STUDIES.map((study) => [study.id, study]))("%s", (_, study) => {
  const fields = fieldsThatApply(study, exampleInputs(study)).filter(
    (field) => field.argument.kind === "value" && !isParticular(field),
  );

  test("each choice of each input gives a clean report, or a refusal beside a field", async () => {
    const found = [];
    for (const { argument } of fields) {
      for (const choice of argument.choices ?? []) found.push(...(await faults(study, { [argument.name]: choice })));
    }
    expect(found).toEqual([]);
  });

  test("so does each extreme number", async () => {
    const found = [];
    for (const { argument } of fields.filter(
      ({ argument }) => !argument.choices && !["label", "timeUnit", "seed"].includes(argument.name),
    )) {
      for (const number of [0, 1, 1e-300, 1e308]) found.push(...(await faults(study, { [argument.name]: number })));
    }
    expect(found).toEqual([]);
  });
});
