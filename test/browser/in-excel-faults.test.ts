// What the pane does and says when Excel misbehaves. docs/office-js.md names these tests.
import { describeInBrowser } from "../support/browser";
import { attachExcel, callFunction, OFFICE_JS } from "../support/excel-host";
import { openPane } from "../support/pane";

describeInBrowser("the pane under Excel's reported faults", (site) => {
  test("lists why formulas failed, and keeps the list in memory only", async () => {
    const pane = await openPane(site, "errors", { inExcel: true });
    const { excel, page } = pane;
    await pane.sees("No errors are listed");
    await excel.enter("Sheet1", "A1", [["<b>x</b>", "=LIFEPLAN.CDF(A1,2,1000)", "=LIFEPLAN.CDF(1,2,3)"]]);
    await excel.enter("Sheet1", "A2", [["=LIFEPLAN.CDF({1,2,3},{2,-7654,-1},1000)"]]);
    const errors = page.getByRole("list", { name: "Recent errors" }).getByRole("listitem");
    expect(await errors.allTextContents()).toEqual([
      expect.stringMatching(/^LIFEPLAN.CDF\(1×3 range, 1×3 range, 1000\)No answer in 2 cells.*shape: -7654/),
      expect.stringMatching(/^LIFEPLAN.CDF\("<b>x<\/b>", 2, 1000\)time: /),
    ]);
    const stored = await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]));
    expect(stored + JSON.stringify([...excel.settings])).not.toContain("7654");
    await pane.button("Clear the list").click();
    await pane.sees("No errors are listed");
    expect(pane.faults).toEqual([]);
  });

  test("a grid has answers where empty cells arrive as 0, and a refused style is named", async () => {
    const pane = await openPane(site, "grid", { inExcel: true });
    await pane.excel.misbehave({ blanksAsZero: true, refuses: ["ConditionalFormatCollection.add"] });
    const name = await pane.write();
    await pane.sees("Every figure is there, but Excel refused the colour scale.");
    await pane.excel.calculated();
    const rows = pane.excel.values(name);
    expect(rows[4][1]).toEqual(expect.any(Number));
    // A default has a cell, so that it can be changed.
    expect(rows.find(([label]) => label === "dist")[1]).toBe("weibull");
  });

  test("on a Mac, says where a new workbook has gone", async () => {
    const pane = await openPane(site, "demonstration", { inExcel: true });
    await pane.excel.claimPlatform("Mac");
    await pane.run();
    await pane.button("New workbook").click();
    await pane.sees("It may be behind this window");
  });

  test("takes Office.js from Microsoft's other host if the first is gone", async () => {
    const page = await site.newPage();
    await attachExcel(page);
    await page.route(`${new URL(OFFICE_JS).origin}/**`, (route) => route.abort());
    await page.goto(site.url("taskpane.html?_host_Info=Excel$Win32$16.01$en-US$$$disableLogging$3#share"));
    await page.getByRole("button", { name: "Copy the active sheet" }).waitFor();
    expect(await callFunction(page, "CDF", [1, 1, 1])).toEqual([[expect.closeTo(1 - Math.exp(-1), 12)]]);
  });

  test("the self-test finds the faults, and its report holds nothing of the user's", async () => {
    const pane = await openPane(site, "self-test", { inExcel: true });
    const { excel, page } = pane;
    await excel.enter("Secret sheet", "A1", [["Secret part", 987654, '=LIFEPLAN.CDF("Secret time",1,1)']]);
    excel.settings.set("lifeplan.study:Secret study", "Secret inputs");
    excel.select("Secret sheet");
    await excel.misbehave({ blanksAsZero: true, staleWhileBusy: true, refuses: ["ChartBorder.lineStyle"] });
    const reading = excel.holdBatchWith("GetSelectedRange");
    await pane.button("Start the self-test").click();
    // The user selects their own cells just as a check reads the selection, and renames their sheet.
    const release = await reading;
    excel.select("Secret sheet", "A1:C1");
    excel.workbook.active.name = "Renamed";
    release();
    await pane.sees(/\d+ passed/);
    const onScreen = (await page.getByRole("alert").allTextContents()).join("\n");
    expect(onScreen).toMatch(/Secret part[^]*Secret sheet/);

    const report = await page.getByLabel("Report for a bug").inputValue();
    expect(report).not.toMatch(/Secret|Renamed|987654|127\.0\.0\.1/);
    expect(report).toMatch(/^LifePlan \d.*Excel 16\.0\.17000\.1 on PC/s);
    expect(report).toContain("keeps its old value while it recalculates");
    expect(report.split("\n").filter((line) => line.startsWith("Failed"))).toEqual([
      expect.stringContaining("passes an empty cell as 0"),
      expect.stringContaining("refused the borders of charts"),
      expect.stringContaining("expected a number, and found text"),
      expect.stringContaining("ItemNotFound"),
    ]);

    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await pane.button("Copy the report").click();
    await pane.sees("Copied.");
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(report);
    await pane.goTo("errors");
    await pane.sees("Secret time");
    expect(await page.getByRole("list", { name: "Recent errors" }).getByRole("listitem").count()).toBe(1);
  });
});
