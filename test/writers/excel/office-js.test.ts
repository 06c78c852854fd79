import { readFileSync } from "node:fs";
import path from "node:path";
import { describeInBrowser } from "../../support/browser";
import { parseArea } from "../../support/excel-host/areas";
import { sampleGrid, sampleReport } from "../sample-report";
import { openExcel } from "./harness";

/** The table of docs/office-js.md, as "Range.values 1.1". */
function documented() {
  const page = readFileSync(path.resolve(__dirname, "../../../docs/office-js.md"), "utf8");
  return [...page.matchAll(/^\| `(\w+)` +\|(.*)\|$/gm)].flatMap(([, type, groups]) =>
    groups.split(";").flatMap((group) => {
      const set = /\((1\.\d+)\)/.exec(group)?.[1];
      return [...group.matchAll(/`(\w+)`/g)].map(([, member]) => `${type}.${member} ${set}`);
    }),
  );
}

describeInBrowser("Office.js", (site) => {
  test("the manual lists each member that the writers use, with its requirement set", async () => {
    const { excel, run } = await openExcel(site, 13);
    excel.workbook.names.set("Seven", "=7");
    for (const write of ["writeReport", "writeRunSheet", "writeLiveSheet"]) await run(write, sampleReport);
    await run("writeGrid", sampleGrid);
    await excel.enter("Lab", "A1", [["Hours"], [380], [], [380]]);
    Object.assign(excel.workbook.get("Lab"), {
      tables: [{ area: parseArea("A1:A4"), showTotals: true }],
      merges: [parseArea("A2:A3")],
    });
    excel.select("Lab", "A1");
    expect((await run("readSelection")).totals).toHaveLength(1);
    excel.select("Lab", "F1");
    for (const call of ["selectedReference", "insertFormula"]) await run(call, "=1");
    excel.select(excel.sheetNames().at(-2));
    for (const call of ["copyForSharing", "saveText", "loadText", "deleteSaved"]) await run(call, "a", "b");
    expect(await run("readLocale")).toEqual(excel.workbook.locale);
    await excel.misbehave({ refuses: ["ChartSeries.setValues"] });
    await run("writeReport", sampleReport);
    excel.failBatch(4);
    await run("writeRunSheet", sampleReport);
    const used = [...excel.membersUsed].map((entry) => entry.join(" "));
    expect(used.length).toBeGreaterThan(100);
    expect(used.filter((member) => !documented().includes(member))).toEqual([]);
  });

  // Else the tests that rest on the stand-in could not fail.
  test("the stand-in refuses what Excel would", async () => {
    const { page } = await openExcel(site);
    const codes = await page.evaluate(async () => {
      const attempts = [
        (sheets) => sheets.add("a/b"),
        (sheets) => sheets.add("x".repeat(32)),
        (sheets) => sheets.add("SHEET1"),
        (_, sheet) => (sheet.visibility = "Hidden"),
        (_, sheet) => (sheet.getRange("A1:B1").values = [[1], [2]]),
        (_, sheet) => (sheet.getRange("A1").formulas = [["=SUM(1"]]),
        (_, sheet) => (sheet.getRange("A1").format.horizontalAlignment = "Middle"),
        (_, sheet) => sheet.getRange("A1").getExtendedRange("Down"),
        (_, sheet) => (sheet.getRange("A1:A200").values = new Array(200).fill(["x".repeat(30_000)])),
      ];
      const attempt = (act) =>
        Excel.run(async ({ workbook: { worksheets } }) => void act(worksheets, worksheets.getItem("Sheet1"))).catch(
          ({ code }) => code,
        );
      return Promise.all(attempts.map(attempt));
    });
    expect(codes).toEqual([
      "InvalidArgument",
      "InvalidArgument",
      "ItemAlreadyExists",
      "InvalidOperation",
      "InvalidArgument",
      "InvalidArgument",
      "InvalidArgument",
      "ApiNotFound",
      "RequestPayloadSizeLimitExceeded",
    ]);
  });

  test("the stand-in reads unmarked text as Excel reads typing", async () => {
    const { excel } = await openExcel(site);
    await excel.enter("Sheet1", "A1", [["=1+1", "@SUM(A1)", "007", "5%", "TRUE", "'x", "6:00", "1/2"]]);
    expect(excel.values("Sheet1")).toEqual([[2, 2, 7, 0.05, true, "x", 0.25, 45_659]]);
  });
});
