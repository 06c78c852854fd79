import { STUDIES } from "../../src/studies/catalogue";
import { sweep, valueArguments } from "../support/study-sweep";

test.each(STUDIES)("$id: each extreme number gives a clean report, or a refusal beside a field", async (study) => {
  const changes = valueArguments(study)
    .filter(({ name, choices }) => !choices && !["label", "timeUnit", "seed"].includes(name))
    .flatMap(({ name }) => [0, 1, 1e-300, 1e308].map((number) => ({ [name]: number })));
  // Most are out of range. But a study that refused them all would have shown nothing of its reports.
  expect(await sweep(study, changes)).toBeGreaterThan(0.1);
});
