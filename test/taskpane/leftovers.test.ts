import { STUDIES } from "../../src/studies/catalogue";
import { exampleInputs } from "../../src/studies/framework/inputs";
import { canBeEmptied, emptied, leftoversOf } from "../../src/taskpane/study/leftovers";
import { reportOf } from "../support/reports";

test.each(STUDIES.filter(({ id }) => id !== "fit-life-data"))(
  "$title runs with the optional values of its example emptied, in the same time unit",
  async (study) => {
    const example = exampleInputs(study);
    const inputs = emptied(example, leftoversOf(study, example, []).filter(canBeEmptied));
    const report = await reportOf(study, { ...inputs, trials: 200 });
    expect(report.label).toBe("");
    // A study of results takes its unit from their heading.
    expect(JSON.stringify(example.timeUnit ? report.answer : report.keyFigures)).toContain(example.timeUnit ?? "hours");
  },
);
