import { dependenciesOf, withFixedSpills } from "../../../src/writers/excel/formula-text";
import { describeInBrowser } from "../../support/browser";
import { sampleGrid } from "../sample-report";
import { formulasOf, openExcel } from "./harness";

test.each([
  ["=lifeplan.cdf(1,2,3)", true],
  ["=2*_xldudf_LIFEPLAN_CDF(1,2,3)", true],
  ['="use LIFEPLAN.CDF("&A1', false],
  ["=MYLIFEPLAN.CDF(1)", false],
])("%s calls the add-in: %s", (formula, calls) => expect(dependenciesOf(formula).callsAddIn).toBe(calls));

test("only references to this sheet's frozen spills are rewritten", () => {
  const fixed = (formula) => withFixedSpills(formula, "Bob's plan", new Map([["B2", "$B$2:$C$3"]]));
  expect(fixed("=SUM($B$2#,b2#,'Bob''s plan'!B2#)")).toBe("=SUM($B$2:$C$3,$B$2:$C$3,$B$2:$C$3)");
  for (const same of ['="B2#"', "=Other!B2#", "=AB2#", "=B20#", "=B2", "='x B2#'!A1"]) expect(fixed(same)).toBe(same);
});

describeInBrowser("copy for sharing", (site) => {
  test("turns formulas and spills into values, keeps all else, and leaves the original", async () => {
    const { excel, run } = await openExcel(site);
    const { sheetName: source } = await run("writeGrid", sampleGrid);
    await excel.enter(source, "A20", [
      ["=SUM(B5#)", "=B11*2", "=2*LIFEPLAN.CDF(1,1,1)", "=LIFEPLAN.CDF(-1,1,1)"],
      ["'=LIFEPLAN.FIT(A1:B9)", '=LIFEPLAN.PICK({"a","b";"c","=1+1"},"c")'],
    ]);
    const before = excel.sheet(source);
    const outcome = await run("copyForSharing");
    await excel.calculated();
    expect(outcome).toEqual({ sheetName: "CDF grid (shared)", source, formulas: 4, stillLive: [source] });
    const copy = excel.sheet(outcome.sheetName);
    expect(formulasOf(copy)).toEqual(["=SUM($B$5:$C$7)", "=B11*2"]);
    expect(excel.values(outcome.sheetName)).toEqual(excel.values(source));
    expect(excel.values(outcome.sheetName, "B21")).toEqual([["=1+1"]]);
    expect([copy.colourScales, copy.columnWidths]).toEqual([before.colourScales, before.columnWidths]);
    expect(excel.sheet(source)).toEqual(before);
  });

  test("follows other sheets and defined names, and says which sheets still need the add-in", async () => {
    const { excel, run } = await openExcel(site);
    const source = "A very long name for a summary";
    excel.workbook.names.set("Failed", "=LIFEPLAN.CDF(2,1,1)");
    await excel.enter("Sheet1", "A1", [[7]]);
    await excel.enter("My sums", "A1", [["=LIFEPLAN.CDF(1,1,1)"]]);
    await excel.enter("Second hand", "A1", [["='My sums'!A1"]]);
    await excel.enter(source, "A1", [["='Second hand'!A1", "=Failed", "=Sheet1!A1"]]);
    excel.select(source);
    const { sheetName, stillLive } = await run("copyForSharing");
    expect(sheetName).toBe("A very long…a summary (shared)");
    expect(stillLive).toEqual(["My sums", "Second hand", source]);
    expect(formulasOf(excel.sheet(sheetName))).toEqual(["=Sheet1!A1"]);
    expect(excel.values(sheetName)).toEqual([[expect.closeTo(1 - Math.exp(-1)), expect.closeTo(1 - Math.exp(-2)), 7]]);
  });

  test("waits for a function that is still at work", async () => {
    const { excel, run, page } = await openExcel(site);
    await page.evaluate(() => {
      const answer = new Promise((resolve) => (window.answer = resolve));
      window.CustomFunctions.associate("CDF", () => answer);
    });
    void excel.enter("Sheet1", "A1", [["=LIFEPLAN.CDF(1,1,1)"]]);
    const polling = excel.holdBatch(6);
    const copying = run("copyForSharing");
    (await polling)();
    expect([excel.values("Sheet1"), excel.sheetNames()]).toEqual([[["#BUSY!"]], ["Sheet1"]]);
    await page.evaluate(() => window.answer([[1], [2]]));
    expect(excel.values((await copying).sheetName)).toEqual([[1], [2]]);
  });

  test("refuses stale values and a protected sheet", async () => {
    const { excel, run } = await openExcel(site);
    Object.assign(excel.workbook, { calculationMode: "Manual", calculationState: "Pending" });
    expect((await run("copyForSharing")).refused).toMatch(/press F9/);
    excel.workbook.active.protected = true;
    expect((await run("copyForSharing")).refused).toMatch(/"Sheet1" is protected/);
    expect(excel.sheetNames()).toEqual(["Sheet1"]);
  });
});
