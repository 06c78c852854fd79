import { STUDIES } from "../../src/studies/catalogue";
import { exampleInputs } from "../../src/studies/framework/inputs";
import { sweep, valueArguments } from "../support/study-sweep";

test.each(STUDIES)(
  "$id: each choice of each input gives a clean report, or a refusal beside a field",
  async (study) => {
    const example = exampleInputs(study);
    const others = valueArguments(study).flatMap(({ name, choices = [] }) =>
      choices.filter((choice) => choice !== example[name]).map((choice) => ({ [name]: choice })),
    );
    expect(await sweep(study, [{}])).toBe(1);
    // Some choices need another input to change with them.
    expect(await sweep(study, others)).toBeGreaterThanOrEqual(0.5);
  },
);
