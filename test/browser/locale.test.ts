import { describeInBrowser } from "../support/browser";
import { readXlsx } from "../support/excel-host/xlsx";
import { openPane, SEAL } from "../support/pane";

describeInBrowser("numbers and dates", (site) => {
  test("are typed and shown with a decimal comma in German, and saved without", async () => {
    const pane = await openPane(site, "demonstration/mine", { locale: "de-DE" });
    expect(await pane.box("shape").getAttribute("placeholder")).toBe("e.g. 1,8");
    await pane.enter({ ...SEAL, label: "Ventil 2.1", reliability: "0,95", shape: "1,8", testTime: "1.500" });
    await pane.sees("Which do you mean?");
    expect(await pane.currentAnswer().count()).toBe(0);
    await pane.button("1500").click();
    expect(await pane.answer()).toMatch(/^Test 22 specimens for 1\.500 hours/);
    expect(await pane.shown("label", "confidence")).toEqual(["Ventil 2.1", "0,9"]);

    await pane.enter({ startDate: "4.1.2027" });
    await pane.field("startDate").getByText("Mon 4 Jan 2027").waitFor();
    await pane.unfold("Save or open a study");
    const { inputs } = JSON.parse(String((await pane.download("Export a study file")).bytes));
    expect(inputs).toMatchObject({ reliability: 0.95, shape: 1.8, testTime: 1500, startDate: "2027-01-04" });
    expect(pane.faults).toEqual([]);
  });

  test("have the pane's marks in a workbook's sentences, and the user's words stay", async () => {
    const pane = await openPane(site, "demonstration/mine", { locale: "de-DE" });
    await pane.enter({ ...SEAL, label: "Ventil 2.1", testTime: "180.000" });
    await pane.button("180").waitFor();
    await pane.enter({ testTime: 1500 });
    await pane.run();
    const [report, runSheet] = readXlsx((await pane.download("Download .xlsx")).bytes).map(({ cells }) =>
      Object.values(cells).map(({ value }) => value),
    );
    expect(report).toEqual(
      expect.arrayContaining(["Test plan: Ventil 2.1", "22 specimens, each run for 1.500 hours."]),
    );
    expect(runSheet.join("\n")).toMatch(/1\.500 hours[^]*"reliability":0\.95/);
    expect([...report, ...runSheet].join()).not.toContain("1,500");
  });

  test("follow Excel's own marks, whatever the browser's language", async () => {
    const pane = await openPane(site, "demonstration/mine", { inExcel: true, locale: "en-US" });
    pane.excel.workbook.locale = { decimal: ",", thousands: ".", shortDatePattern: "dd/MM/yyyy" };
    await pane.page.reload();
    await pane.page.getByPlaceholder("e.g. 1,8").waitFor();
    await pane.enter({ startDate: "4/1/2027" });
    await pane.field("startDate").getByText("Mon 4 Jan 2027").waitFor();
  });

  test("in a list need no spaces where that is clear, and are asked about where it is not", async () => {
    const pane = await openPane(site, "sample-size/mine");
    await pane.enter({ readouts: "500,1000", shape: 2 });
    expect(await pane.shown("readouts")).toEqual(["500, 1000"]);
    await pane.enter({ readouts: "168,500" });
    await pane.button("168500").waitFor();
    await pane.button("168 and 500").click();
    expect(await pane.shown("readouts")).toEqual(["168, 500"]);
  });
});
