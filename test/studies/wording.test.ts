import { STUDIES } from "../../src/studies/catalogue";
import { exampleInputs } from "../../src/studies/framework/inputs";
import { resultOf } from "../support/reports";
import { wrongWords } from "../support/wording";

test("the check finds a specimen called a unit, and passes a unit of time", () => {
  const keyFigures = [{ label: "Units", note: "of 12 units" }];
  const warnings = ["Check the time unit.", "The L95 is late."];
  expect(wrongWords({ keyFigures, warnings })).toEqual(["of 12 units", "The L95 is late."]);
});

describe.each(STUDIES.map((study) => [study.id, study]))("%s says specimen", (_, study) => {
  test("in its form", () => {
    const inputs = exampleInputs(study);
    const fields = study.fields.map(({ argument, editor, label, labelFor, explain, choiceLabels }) => [
      [label, labelFor?.(inputs), explain ?? argument.help, choiceLabels],
      editor?.columns?.(inputs).map((column) => column.label),
    ]);
    expect(wrongWords({ fields, question: study.question, about: study.about })).toEqual([]);
  });

  test("in its report and its offers", async () => {
    const { report, offers } = await resultOf(study, { trials: 100 });
    expect(wrongWords({ ...report, offers })).toEqual([]);
  });
});
