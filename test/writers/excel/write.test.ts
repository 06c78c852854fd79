import { reportToXlsx } from "../../../src/writers/xlsx";
import { describeInBrowser } from "../../support/browser";
import { comparable, readXlsx } from "../../support/excel-host/xlsx";
import { HOSTILE, paperChart, reportSaying, sampleGrid, sampleReport } from "../sample-report";
import { formulasOf, openExcel, rowLabelled } from "./harness";

const textsOf = (sheet) => Object.values(sheet.cells).map(({ value }) => value);

describeInBrowser("writing sheets through Office.js", (site) => {
  test("the report and the run sheet equal those of the file", async () => {
    const { excel, run } = await openExcel(site);
    const file = readXlsx(await reportToXlsx(sampleReport));
    expect(await run("writeReport", sampleReport)).toEqual({ sheetName: "Sample study" });
    expect(await run("writeRunSheet", sampleReport)).toEqual({ sheetName: "Run sheet" });
    expect(comparable(excel.sheet("Sample study"))).toEqual(comparable(file[0]));
    expect(comparable(excel.sheet("Run sheet"))).toEqual(comparable(file[1]));
    const titles = excel.sheet("Sample study").charts.map(({ title }) => title);
    expect(titles).toEqual([sampleReport.signOff.chart.title, paperChart.title, "One run"]);
    expect(excel.workbook.active.name).toBe("Run sheet");
  });

  test("each write takes a new sheet, and leaves the user's cells alone", async () => {
    const { excel, run } = await openExcel(site);
    await excel.enter("RUN SHEET", "A1", [["mine", 1]]);
    const before = excel.sheet("RUN SHEET");
    await Promise.all([run("writeRunSheet", sampleReport), run("writeRunSheet", sampleReport)]);
    expect(excel.sheetNames()).toEqual(["Sheet1", "RUN SHEET", "Run sheet (2)", "Run sheet (3)"]);
    expect(excel.sheet("RUN SHEET")).toEqual(before);
  });

  test("text stays text on every kind of sheet", async () => {
    const { excel, run } = await openExcel(site);
    const report = reportSaying(HOSTILE);
    for (const write of ["writeReport", "writeRunSheet", "writeLiveSheet"]) {
      const sheet = excel.sheet((await run(write, report)).sheetName);
      expect(textsOf(sheet)).toEqual(expect.arrayContaining(HOSTILE));
      expect(formulasOf(sheet)).toEqual([]);
    }
    expect(comparable(excel.sheet("Sample study"))).toEqual(comparable(readXlsx(await reportToXlsx(report))[0]));
  });

  test("a chart of 60,000 points arrives whole, in requests far below the limit", async () => {
    const { excel, run } = await openExcel(site);
    const points = Array.from({ length: 60_000 }, (_, index) => [10 + index / 7, -Math.log(index + 2) / 3]);
    await run("writeReport", {
      ...sampleReport,
      chart: { ...paperChart, series: [{ name: "All", style: "points", points }] },
    });
    const { x, y } = excel.sheet("Sample study").charts[1].series.at(-1);
    expect(JSON.stringify(x.map((time, index) => [time, y[index]]))).toBe(JSON.stringify(points));
    expect(excel.traffic.largest).toBeLessThan(1_000_000);
  });

  test("a live sheet's formulas read its input cells and each other", async () => {
    const { excel, run } = await openExcel(site);
    const { sheetName } = await run("writeLiveSheet", sampleReport);
    const failed = () => excel.values(sheetName, `B${rowLabelled(excel, sheetName, "Failed by 1,000 hours")}`)[0][0];
    await excel.calculated();
    expect(failed()).toBeCloseTo(1 - Math.exp(-1), 12);
    await excel.enter(sheetName, `B${rowLabelled(excel, sheetName, "Scale")}`, [[500]]);
    expect(failed()).toBeCloseTo(1 - Math.exp(-4), 12);
    await excel.enter(sheetName, `C${rowLabelled(excel, sheetName, "Shapes") + 2}`, [[3]]);
    expect(failed()).toBeCloseTo(1 - Math.exp(-8), 12);
  });

  test("a grid is one spilling formula between labelled axes, under a colour scale", async () => {
    const { excel, run } = await openExcel(site);
    const { sheetName } = await run("writeGrid", sampleGrid);
    const weibull = (scale) =>
      [100, 200, 400].map((time) =>
        [1, 2].map((shape) => expect.closeTo(1 - Math.exp(-((time / scale) ** shape)), 12)),
      );
    await excel.calculated();
    expect(formulasOf(excel.sheet(sheetName))).toEqual(["=LIFEPLAN.CDF($A$5:$A$7, $B$4:$C$4, $B$11)"]);
    expect(excel.values(sheetName, "A3:C4")).toEqual([
      ["", "shape", ""],
      ["time", 1, 2],
    ]);
    expect(excel.values(sheetName, "A11:B12")).toEqual([
      ["scale", 1000],
      ["", ""],
    ]);
    expect(excel.values(sheetName, "B5:C7")).toEqual(weibull(1000));
    expect(excel.sheet(sheetName).colourScales).toEqual(["B5:C7"]);
    await excel.enter(sheetName, "B11", [[300]]);
    expect(excel.values(sheetName, "B5:C7")).toEqual(weibull(300));
  });

  test("what cannot be written is refused before Excel is asked", async () => {
    const { excel, run } = await openExcel(site);
    const refusalOf = async (...call) => (await run(...call)).refused;
    expect(await refusalOf("writeGrid", { ...sampleGrid, across: sampleGrid.down })).toMatch(/two different/);
    expect(await refusalOf("writeGrid", { ...sampleGrid, down: { argument: "time", values: [] } })).toMatch(
      /values of time/,
    );
    expect(await refusalOf("writeGrid", { ...sampleGrid, down: { argument: "age", values: [1] } })).toMatch(
      /no argument age/,
    );
    expect(await refusalOf("writeLiveSheet", { ...sampleReport, liveSheet: undefined })).toMatch(/no live sheet/);
    expect(excel.traffic.batches).toBe(0);
  });

  test("a file opens as a new workbook, byte for byte", async () => {
    const { excel, run } = await openExcel(site);
    const bytes = [...(await reportToXlsx(sampleReport))];
    await run("openAsWorkbook", bytes);
    expect(excel.opened.map((file) => [...file])).toEqual([bytes]);
  });
});
