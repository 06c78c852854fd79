import { describeInBrowser } from "../../support/browser";
import { sampleGrid, sampleReport } from "../sample-report";
import { openExcel } from "./harness";

const WRITES = [
  ["writeReport", sampleReport],
  ["writeLiveSheet", sampleReport],
  ["writeRunSheet", sampleReport],
  ["writeGrid", sampleGrid],
  ["copyForSharing", null],
] as const;

describeInBrowser("a write that fails", (site) => {
  test.each(WRITES)("%s leaves all its values or no sheet, whichever batch fails", async (write, argument) => {
    const { excel, run } = await openExcel(site);
    await excel.enter("Sheet1", "A1", [["=LIFEPLAN.CDF({1,2},2,3)", "", "=SUM(A1#)"]]);
    const before = excel.sheet("Sheet1");
    async function takeAway({ sheetName }) {
      await excel.calculated();
      const sheet = excel.sheet(sheetName);
      excel.workbook.sheets.pop();
      excel.select("Sheet1");
      return sheet;
    }
    const whole = await takeAway(await run(write, argument));
    const filled = ({ cells }) =>
      Object.entries(cells).flatMap(([at, { value }]) => (value === "" ? [] : `${at} ${value}`));
    let refusals = 0;
    for (const share of [0.5, 1]) {
      let batch = 0;
      do {
        excel.failBatch(++batch, share);
        const outcome = await run(write, argument);
        if (outcome.refused) {
          expect(outcome.refused).toMatch(/^No (sheet was written|copy was made): .*try again\.$/);
          refusals++;
        } else if (outcome.leftOut)
          expect(filled(await takeAway(outcome))).toEqual(expect.arrayContaining(filled(whole)));
        else expect(await takeAway(outcome)).toEqual(whole);
        expect(excel.sheetNames()).toEqual(["Sheet1"]);
      } while (excel.hasFailed);
    }
    expect(refusals).toBeGreaterThanOrEqual(10);
    expect(excel.sheet("Sheet1")).toEqual(before);
  });

  test("a report that is cut off says so in its first cell, and is never deleted behind the user's back", async () => {
    const { excel, run, reopen } = await openExcel(site);
    const held = excel.holdBatch(6);
    const cutOff = run("writeReport", sampleReport).catch(() => "cut off");
    await held;
    await reopen();
    expect(await cutOff).toBe("cut off");
    await run("sweepUnfinished");
    expect(excel.values("Sample study")[0][0]).toMatch(/^Unfinished/);
  });

  test("a copy that is cut off leaves only a hidden draft, which the next start removes", async () => {
    const { excel, run, reopen } = await openExcel(site);
    const held = excel.holdBatchWith("Copy");
    const cutOff = run("copyForSharing").catch(() => "cut off");
    const release = await held;
    const next = excel.holdBatch(1);
    release();
    await next;
    await reopen();
    expect(await cutOff).toBe("cut off");
    expect(excel.workbook.sheets.map(({ visibility }) => visibility)).toEqual(["Visible", "Hidden"]);
    await excel.enter("~LifePlan notes", "A1", [["mine"]]);
    await run("sweepUnfinished");
    expect(excel.sheetNames()).toEqual(["Sheet1", "~LifePlan notes"]);
  });

  test("a sheet that the user adds under the same name at the same moment is kept", async () => {
    const { excel, run } = await openExcel(site);
    const held = excel.holdBatch(3);
    const writing = run("writeRunSheet", sampleReport);
    const release = await held;
    await excel.enter("Run sheet", "A1", [["mine"]]);
    release();
    expect((await writing).refused).toMatch(/^No sheet was written/);
    expect(excel.values("Run sheet")).toEqual([["mine"]]);
  });

  test("a protected workbook is named as the cause, also if it is protected midway", async () => {
    const { excel, run } = await openExcel(site);
    excel.protectStructure();
    expect((await run("writeReport", sampleReport)).refused).toMatch(/protected; unprotect it/);
    expect(excel.sheetNames()).toEqual(["Sheet1"]);

    excel.protectStructure(false);
    const held = excel.holdBatch(3);
    const writing = run("writeRunSheet", sampleReport);
    const release = await held;
    excel.protectStructure();
    release();
    expect((await writing).refused).toMatch(/protected or read-only; unprotect it/);
    excel.protectStructure(false);
    await run("writeRunSheet", sampleReport);
    expect(excel.sheetNames()).toEqual(["Sheet1", "Run sheet"]);
  });

  test("a write waits while a cell is being edited", async () => {
    const { excel, run, page } = await openExcel(site);
    const finishEditing = excel.editCell();
    const writing = run("writeRunSheet", sampleReport);
    const impatient = () => Excel.run(async (context) => context.workbook.worksheets.add()).catch(({ code }) => code);
    expect(await page.evaluate(impatient)).toBe("InvalidOperationInCellEditMode");
    expect(excel.sheetNames()).toEqual(["Sheet1"]);
    finishEditing();
    expect(await writing).toEqual({ sheetName: "Run sheet" });
  });
});
