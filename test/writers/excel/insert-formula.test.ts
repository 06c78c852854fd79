import { describeInBrowser } from "../../support/browser";
import { openExcel } from "./harness";

const MEDIAN = '=LIFEPLAN.QUANTILE(0.5, 1, 100, "lognormal")';

describeInBrowser("inserting a formula", (site) => {
  test("it goes to the active cell alone, and calculates even where that was formatted as text", async () => {
    const { excel, run } = await openExcel(site);
    excel.format("Sheet1", "C3", "@");
    excel.select("Sheet1", "C3:D4");
    expect(await run("insertFormula", MEDIAN)).toEqual({ cell: "C3", formula: MEDIAN });
    await excel.calculated();
    expect(excel.values("Sheet1")).toEqual([[expect.closeTo(100, 9)]]);
    expect(excel.workbook.get("Sheet1").find(2, 2).format.numberFormat).toBe("General");
  });

  test("a value, a zero, a formula and a spill all stay as they are", async () => {
    const { excel, run } = await openExcel(site);
    await excel.enter("Sheet1", "A1", [["Mine", 0, '=""', "=LIFEPLAN.MTBF_BOUNDS(1000, 2)"]]);
    const before = excel.values("Sheet1");
    for (const cell of ["A1", "B1", "C1", "E1"]) {
      excel.select("Sheet1", cell);
      expect((await run("insertFormula", MEDIAN)).refused).toContain(`${cell} is in use`);
    }
    await excel.calculated();
    expect(excel.values("Sheet1")).toEqual(before);
  });

  test("a selection becomes a reference, with whole columns cut to their data", async () => {
    const { excel, run } = await openExcel(site);
    await excel.enter("Tom's rig", "B3", [["Hours"], [120], [340]]);
    excel.select("Tom's rig", "B:B");
    expect(await run("selectedReference")).toBe("'Tom''s rig'!B3:B5");
    excel.select("Tom's rig", "B2:C9");
    expect(await run("selectedReference")).toBe("'Tom''s rig'!B2:C9");
  });
});
