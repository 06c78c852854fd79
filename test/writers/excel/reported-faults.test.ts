// The write path under each fault that real Excel has been reported to have. docs/office-js.md names these tests.
import { describeInBrowser } from "../../support/browser";
import { callFunction } from "../../support/excel-host";
import { parseArea } from "../../support/excel-host/areas";
import type { Faults } from "../../support/excel-host/faults";
import { call } from "../../support/functions";
import { paperChart, sampleGrid, sampleReport } from "../sample-report";
import { openExcel } from "./harness";

const WRITES = [
  ["writeReport", sampleReport],
  ["writeRunSheet", sampleReport],
  ["writeLiveSheet", sampleReport],
  ["writeGrid", sampleGrid],
  ["copyForSharing", null],
] as const;

/** Setters that have each thrown in some Excel. */
const REPORTED_SETTERS = [
  "ChartBorder.lineStyle",
  "ChartSeries.markerStyle",
  "ChartAxis.minimum",
  "ChartAxis.scaleType",
  "ChartAxis.logBase",
  "ChartAxis.position",
];
const OTHER_LOOKS = [
  "RangeBorder.style",
  "PageLayout.zoom",
  "PageBreakCollection.add",
  "ConditionalFormatCollection.add",
];

const FAULTS: Record<string, Faults> = {
  "a stale value while busy": { staleWhileBusy: true },
  "Pending for ever": { pendingForEver: true },
  "the limit on results": { onTheWeb: true },
  "setters that throw": { refuses: [...REPORTED_SETTERS, ...OTHER_LOOKS] },
  "blanks as 0": { blanksAsZero: true },
  "another workbook in front": { anotherWorkbookInFront: true },
};

/** Each write's outcome and its sheet. Excel misbehaves from the moment that the sheet exists. */
async function writeEverything({ excel, run }, faults: Faults) {
  const written = [];
  for (const [write, argument] of WRITES) {
    await excel.misbehave({ ...faults, anotherWorkbookInFront: false });
    const held = excel.holdBatchWith("Values");
    const writing = run(write, argument);
    const release = await Promise.race([held, writing.then(() => () => undefined)]);
    await excel.misbehave(faults);
    release();
    const { sheetName, refused } = await writing;
    expect(refused).toBeUndefined();
    await excel.calculated();
    excel.select(sheetName);
    const { charts, visibility } = excel.sheet(sheetName);
    const points = charts.map(({ series }) => series.map(({ x, y }) => [x, y]));
    written.push({ sheetName, visibility, values: excel.values(sheetName), points });
  }
  expect(excel.sheetNames()).toHaveLength(1 + WRITES.length);
  return written;
}

/** Keeps simulations waiting, at no cost, until the returned function is called. */
async function holdWorkers(page): Promise<() => Promise<void>> {
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    const released = new Promise((resolve) => (window.releaseWorkers = resolve));
    Worker.prototype.postMessage = function (...message) {
      void released.then(() => post.apply(this, message));
    };
  });
  return () => page.evaluate(() => window.releaseWorkers());
}

describeInBrowser("under Excel's reported faults", (site) => {
  let healthy;

  test.each(Object.keys(FAULTS))("every kind of sheet has the values of a healthy Excel, with %s", async (fault) => {
    healthy ??= await writeEverything(await openExcel(site), {});
    expect(await writeEverything(await openExcel(site), FAULTS[fault])).toEqual(healthy);
  });

  test("a copy never pairs a new input with an old result", async () => {
    const { excel, run, page } = await openExcel(site);
    await excel.misbehave({ staleWhileBusy: true });
    // Each of the groups is stopped at its third failure.
    await excel.enter("Sheet1", "A1", [
      [10, '=LIFEPLAN.SIM_MSDT(A1,5,3,0.05,2.35,19.59,"Failures")', "=LIFEPLAN.CDF(B1,1,30)"],
    ]);
    const release = await holdWorkers(page);
    void excel.enter("Sheet1", "A1", [[20]]);
    const polled = excel.holdBatch(10);
    const copying = run("copyForSharing");
    (await polled)();
    expect(excel.values("Sheet1")).toEqual([[20, 30, expect.closeTo(1 - Math.exp(-1))]]);
    await release();
    expect(excel.values((await copying).sheetName)).toEqual([[20, 60, expect.closeTo(1 - Math.exp(-2))]]);
  });

  test("a copy is refused if an input changes after the sheet was read", async () => {
    const { excel, run } = await openExcel(site);
    await excel.misbehave({ staleWhileBusy: true });
    await excel.enter("Sheet1", "A1", [[1, "=LIFEPLAN.CDF(A1,1,1)"]]);
    const held = excel.holdBatchWith("Copy");
    const copying = run("copyForSharing");
    const release = await held;
    await excel.enter("Sheet1", "A1", [[2]]);
    release();
    expect((await copying).refused).toMatch(/"Sheet1" changed while it was being copied/);
    expect(excel.sheetNames()).toEqual(["Sheet1"]);
  });

  test("a result too large for the web is refused, and later calls are answered", async () => {
    const { excel, page } = await openExcel(site);
    await excel.misbehave({ onTheWeb: true });
    const steps = Array.from({ length: 500 }, (_, index) => 1000 + index);
    const wasRefused = page.waitForFunction(() => window.excelBridge.refusedResults > 0).then(() => "#BUSY!", String);
    const answerTo = (args) => Promise.race([callFunction(page, "CDF", args), wasRefused]);
    expect(await answerTo([steps.map((time) => [time / 100]), 2, [steps]])).toEqual({
      error: "#VALUE!",
      message: expect.stringMatching(/^time and scale: the result would take [\d.]+ MB.*use desktop Excel/),
    });
    // With a message in each, these 30,000 errors would not fit.
    const errors = await answerTo([
      steps.map((time) => [time]),
      [steps.slice(0, 61).map((_, index) => 1 - index)],
      1000,
    ]);
    expect([errors.length, errors[0][0], errors[499][60]]).toEqual([500, expect.closeTo(1 - Math.exp(-1)), "#VALUE!"]);
    expect(await answerTo([500, 2, 1000])).toEqual(await call("CDF", 500, 2, 1000));
  });

  test("results that fit the web one at a time all arrive when they end together", async () => {
    const { excel, page } = await openExcel(site);
    await excel.misbehave({ onTheWeb: true });
    const steps = Array.from({ length: 380 }, (_, index) => 1 + index / 380);
    const wasRefused = page.waitForFunction(() => window.excelBridge.refusedResults > 0).then(() => "#BUSY!", String);
    // Each takes 2.8 MB, and its call is made in the same turn as the other's.
    const firstCells = page.evaluate(
      (args) =>
        Promise.all(["CDF", "RELIABILITY"].map(async (name) => (await window.excelBridge.call(name, args))[1][0][0])),
      [steps.map((time) => [time]), [steps], [[2]], null],
    );
    expect(await Promise.race([firstCells, wasRefused])).toEqual([
      expect.closeTo(1 - Math.exp(-0.5)),
      expect.closeTo(Math.exp(-0.5)),
    ]);
  });

  test("refused number formats cost no value", async () => {
    const { excel, run } = await openExcel(site);
    const whole = excel.values((await run("writeReport", sampleReport)).sheetName);
    await excel.misbehave({ refuses: ["Range.numberFormat"] });
    const { sheetName, leftOut } = await run("writeReport", sampleReport);
    expect([excel.values(sheetName), leftOut]).toEqual([whole, ["the formats of numbers and dates"]]);
  });

  test("a half-drawn chart that cannot be removed is named, and the report stays", async () => {
    const { excel, run } = await openExcel(site);
    await excel.misbehave({ refuses: ["ChartSeries.setValues", "Chart.delete"] });
    const { sheetName, leftOut } = await run("writeReport", sampleReport);
    expect(leftOut).toContain("removing the unfinished chart “One run”");
    expect(excel.values(sheetName).flat()).toContain(sampleReport.answer);
  });

  test("a refused look costs only that look, and is named", async () => {
    const { excel, run } = await openExcel(site);
    const whole = excel.sheet((await run("writeReport", sampleReport)).sheetName);
    await excel.misbehave({ refuses: ["ChartSeries.markerStyle", "PageLayout.zoom"] });
    const { sheetName, leftOut } = await run("writeReport", sampleReport);
    expect(leftOut).toEqual(["the styles of chart markers", "printing one page wide"]);
    const rest = ({ cells, merges, charts, print }) => ({
      cells,
      merges,
      print: { ...print, pages: undefined },
      charts: charts.map((chart) => ({
        ...chart,
        series: chart.series.map((each) => ({ ...each, marker: undefined })),
      })),
    });
    expect(rest(excel.sheet(sheetName))).toEqual(rest(whole));
  });

  test.each(["ChartCollection.add", "ChartSeries.setXAxisValues"])(
    "a chart that cannot be drawn, for want of %s, leaves the tables and a note",
    async (member) => {
      const { excel, run } = await openExcel(site);
      await excel.misbehave({ refuses: [member] });
      const { sheetName, leftOut } = await run("writeReport", sampleReport);
      expect(leftOut).toEqual([`the chart “${paperChart.title}”`, "the chart “One run”"]);
      expect(excel.sheet(sheetName).charts).toEqual([]);
      expect(excel.values(sheetName).flat()).toEqual(
        expect.arrayContaining([sampleReport.answer, expect.stringContaining('could not draw the chart "One run"')]),
      );
    },
  );

  test("writing a sheet keeps the user's Undo list", async () => {
    const { excel, run } = await openExcel(site);
    for (const [write, argument] of WRITES.slice(0, -1)) await run(write, argument);
    await run("sweepUnfinished");
    expect([excel.sheetNames().length, excel.workbook.undoClearedBy]).toEqual([5, []]);
    await run("copyForSharing");
    expect(excel.workbook.undoClearedBy).toContain("Worksheet.copy");
  });

  test("with another workbook in front, a refusal says so, and names a sheet that it cannot remove", async () => {
    const { excel, run } = await openExcel(site);
    await excel.misbehave({ anotherWorkbookInFront: true });
    expect((await run("writeRunSheet", sampleReport)).refused).toMatch(/another workbook is in front/);
    expect((await run("readSelection")).refused).toMatch(/another workbook is in front/);

    await excel.misbehave({ anotherWorkbookInFront: false });
    const held = excel.holdBatchWith("Formulas");
    const writing = run("writeRunSheet", sampleReport);
    const release = await held;
    await excel.misbehave({ anotherWorkbookInFront: true, refuses: ["Range.formulas"] });
    release();
    expect((await writing).refused).toMatch(/^The sheet "Run sheet" is unfinished, so delete it/);
    expect(excel.values("Run sheet")[0][0]).toMatch(/^Unfinished/);
  });

  test("axis labels outlast the names of their series", async () => {
    const { excel, run } = await openExcel(site);
    const { sheetName } = await run("writeReport", { ...sampleReport, label: "Bob's pump" });
    const sheet = excel.workbook.get(sheetName);
    const labels = () =>
      sheet.charts[0].series.flatMap(({ name, points: { 0: first } }) => {
        if (!first?.hasDataLabel) return [];
        const [, on, cell] = /^='(.*)'!(.*)$/.exec(first.dataLabel.formula) ?? [];
        return on?.replaceAll("''", "'") === sheetName ? sheet.values(parseArea(cell))[0][0] : name;
      });
    excel.workbook.reopenLosingSeriesNames();
    expect(labels()).toEqual(["1%", "10%", "50%", "90%"]);
  });
});
