// Every study's worked example, from its report to the sheets and the file.
import { STUDIES } from "../../src/studies/catalogue";
import { exampleInputs } from "../../src/studies/framework/inputs";
import { runStudy } from "../../src/studies/framework/run";
import { createTask } from "../../src/workers/task";
import { reportToXlsx } from "../../src/writers/xlsx";
import { describeInBrowser } from "../support/browser";
import { parseArea } from "../support/excel-host/areas";
import { comparable, readXlsx } from "../support/excel-host/xlsx";
import { call, value } from "../support/functions";
import { expectNear } from "../support/near";
import { openExcel, rowLabelled } from "./excel/harness";

/** The results of a live sheet from the functions' source, with no sheet or formula text in between. */
async function evaluated({ inputs, results }, changes) {
  const known = { ...Object.fromEntries(inputs.map((input) => [input.key, input.value])), ...changes };
  const evaluate = async (term) => {
    if (term?.ref) return known[term.ref];
    return term?.call ? call(term.call, ...(await Promise.all(term.args.map(evaluate)))) : term;
  };
  for (const { key, formula } of results)
    known[key] = await value(formula.call, ...(await Promise.all(formula.args.map(evaluate))));
  return results.map(({ key }) => known[key]);
}

function expectSame(actual, expected) {
  expect(actual).toHaveLength(expected.length);
  expected.forEach((each, index) =>
    typeof each === "number"
      ? expectNear(actual[index], each, { rel: 1e-9, abs: 1e-12 })
      : expect(actual[index]).toBe(each),
  );
}

async function checkLiveSheet({ excel, run }, report) {
  const { inputs, results } = report.liveSheet;
  const { sheetName } = await run("writeLiveSheet", report);
  const shown = () =>
    excel
      .values(sheetName)
      .slice(-results.length)
      .map((row) => row[1]);
  await excel.calculated();
  const before = shown();
  expectSame(
    before,
    results.map(({ reported }) => reported),
  );

  const changed = inputs.find(({ key }) => key === "shape") ?? inputs.find((input) => typeof input.value === "number");
  await excel.enter(sheetName, `B${rowLabelled(excel, sheetName, changed.label)}`, [[changed.value * 1.1]]);
  expect(shown()).not.toEqual(before);
  expectSame(shown(), await evaluated(report.liveSheet, { [changed.key]: changed.value * 1.1 }));
}

describeInBrowser("each study's sheets", (site) => {
  test.each(STUDIES.map((study) => [study.id, study]))(
    "%s: the sheet equals the file, and the live sheet the report",
    async (_id, study) => {
      const { report } = await runStudy(study, { ...exampleInputs(study), trials: 400 }, createTask());
      const session = await openExcel(site);
      await session.excel.misbehave({ blanksAsZero: true });
      const [file] = readXlsx(await reportToXlsx(report));
      const { sheetName } = await session.run("writeReport", report);
      expect(comparable(session.excel.sheet(sheetName))).toEqual(comparable(file));
      const page = readXlsx(await reportToXlsx(report, { pageOnly: true }));
      const alone = await session.run("writeReport", report, { pageOnly: true });
      expect([comparable(session.excel.sheet(alone.sheetName))]).toEqual(page.map(comparable));
      if (report.liveSheet) await checkLiveSheet(session, report);

      // A formula to type would need the separators of the user's locale.
      expect(report.runSheet?.instructions.join() ?? "").not.toMatch(/LIFEPLAN\./);

      const firstPage = Object.entries(file.cells).filter(([name]) => parseArea(name).row < file.print.breaks[0]);
      const words = firstPage.map(([, each]) => each.value).join("\n");
      for (const sentence of [report.signOff.headline, ...report.signOff.known, ...report.signOff.risks])
        expect(words).toContain(sentence);
    },
  );
});
