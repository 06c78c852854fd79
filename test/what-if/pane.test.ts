// The stand-in calculates few of Excel's functions, so these tests hold its formulas against the file's.
import { describeInBrowser } from "../support/browser";
import { readXlsx } from "../support/excel-host/xlsx";
import { openPane } from "../support/pane";

const formulasIn = ({ cells }) =>
  Object.fromEntries(
    Object.entries(cells).flatMap(([name, { formula }]) => (formula ? [[name, formula.replace(/^=/, "")]] : [])),
  );
const typedIn = ({ cells }) =>
  Object.fromEntries(
    Object.entries(cells).flatMap(([name, { formula, value }]) =>
      formula || (value ?? "") === "" ? [] : [[name, value]],
    ),
  );
const listsIn = (sheet) => [...sheet.cells.values()].flatMap(({ validation }) => validation?.rule.list.source ?? []);

const addFormulas = (pane) => pane.page.getByRole("checkbox", { name: /What if sheet/ }).check();
const downloaded = async (pane) => readXlsx((await pane.download("Download .xlsx")).bytes);

describeInBrowser("the pane's What if sheet", (site) => {
  test("a download holds values alone, until the box is ticked", async () => {
    const pane = await openPane(site, "partly-accelerated/example");
    await pane.run();
    expect((await downloaded(pane)).map(formulasIn)).toEqual([{}, {}]);
    await addFormulas(pane);
    const sheet = (await downloaded(pane)).at(-1);
    expect([sheet.name, sheet.charts.length]).toEqual(["What if", 1]);
    expect(sheet.cells.A3).toMatchObject({
      formula: expect.any(String),
      value: expect.stringMatching(/^With 50 specimens/),
    });
    expect(pane.faults).toEqual([]);
  });

  test("Excel gets the file's formulas, and keeps them when it refuses a list or a chart", async () => {
    const pane = await openPane(site, "demonstration/example", { inExcel: true });
    const { excel } = pane;
    await pane.run();
    await addFormulas(pane);
    const [, runSheet, whatIf] = await downloaded(pane);
    const expectWhole = (name, file) => {
      expect(formulasIn(excel.sheet(name))).toEqual(formulasIn(file));
      expect(typedIn(excel.sheet(name))).toEqual(typedIn(file));
    };

    await pane.button("Write to sheet").click();
    await pane.sees(/Written to the new sheet .What if./);
    expectWhole("What if", whatIf);
    expect(excel.sheet("What if").charts).toHaveLength(1);
    expect(listsIn(excel.workbook.get("What if"))).toEqual([expect.stringMatching(/^=\$A\$\d+$/)]);
    expect(runSheet.cells.A3.value).toMatch(/^Not yet: run to 1,500 hours/);
    expectWhole(await pane.write("Lab run sheet"), runSheet);

    await excel.misbehave({ refuses: ["DataValidation.rule", "ChartSeries.markerStyle"], pendingForEver: true });
    await pane.button("Write to sheet").click();
    await pane.sees(/What if \(2\).*the drop-down lists/);
    expectWhole("What if (2)", whatIf);

    await excel.misbehave({ refuses: ["ChartCollection.add"] });
    await pane.button("Write to sheet").click();
    await pane.sees(/What if \(3\).*the chart/);
    expect(formulasIn(excel.sheet("What if (3)"))).toEqual(formulasIn(whatIf));
    expect(pane.faults).toEqual([]);
  });
});
