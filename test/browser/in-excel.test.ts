import { describeInBrowser } from "../support/browser";
import { callFunction } from "../support/excel-host";
import { comparable, readXlsx } from "../support/excel-host/xlsx";
import { cell } from "../support/functions";
import { expectNear } from "../support/near";
import { openPane, SEAL } from "../support/pane";

const formulasOf = (sheet) => Object.values(sheet.cells).flatMap(({ formula }) => formula ?? []);

describeInBrowser("the pane under Office.js, over the stand-in for Excel", (site) => {
  test("the laminate example goes to a sheet that equals the downloaded file", async () => {
    const pane = await openPane(site, "sudden-death", { inExcel: true });
    const { excel, page } = pane;
    await excel.enter("Sheet1", "A1", [["Mine", 42]]);

    // Pascual and Meeker, Table 3.
    expectNear((await callFunction(page, "MSDT_AVAR", [6, 5, 2, 0.05, 2.35]))[0][0], 0.0782, { abs: 5e-5 });
    expect(cell(await callFunction(page, "SIM_MSDT", [10, 5, 3, 0.05, 2.35, 19.59]), "Failures")).toBe(30);
    expect(await callFunction(page, "CDF", [5, -2, 10])).toMatchObject({
      error: "#VALUE!",
      message: expect.stringMatching(/^shape: /),
    });

    await pane.enter({ units: 25 });
    const answer = await pane.run();
    expect(page.workers().length).toBeGreaterThan(0);
    const name = await pane.write();
    const sheet = excel.sheet(name);
    expect(excel.values(name).flat()).toContain(answer);
    expect(
      excel
        .values(name)
        .flat()
        .some((value) => Math.abs(value - 0.0782) < 5e-5),
    ).toBe(true);
    // The page to sign has one of its own.
    expect(sheet.charts).toHaveLength((await pane.charts()) + 1);
    expect(formulasOf(sheet)).toEqual([]);
    expect(excel.values("Sheet1")).toEqual([["Mine", 42]]);

    const { bytes } = await pane.download("Download .xlsx");
    expect(comparable(sheet)).toEqual(comparable(readXlsx(bytes)[0]));
    await pane.button("New workbook").click();
    await pane.sees("Opened as a new workbook");
    expect(comparable(readXlsx(excel.opened[0])[0])).toEqual(comparable(sheet));
    expect(pane.faults).toEqual([]);
  });

  test("the live sheet, the run sheet, and a copy for sharing", async () => {
    const pane = await openPane(site, "demonstration", { inExcel: true });
    await pane.run();
    expect(pane.excel.values(await pane.write("Lab run sheet")).flat()).toContain("Status");
    const live = await pane.write("Live what-if sheet");
    await pane.excel.calculated();
    expect(formulasOf(pane.excel.sheet(live)).join()).toContain("LIFEPLAN.DEMO_");

    await pane.goTo("share");
    await pane.button("Copy the active sheet").click();
    await pane.sees("turned to values");
    expect(await pane.page.locator(".notice.warning li").allTextContents()).toEqual([live]);
    const copy = pane.excel.sheetNames().at(-1);
    expect(formulasOf(pane.excel.sheet(copy))).toEqual([]);
    expect(pane.excel.values(copy)).toEqual(pane.excel.values(live));
  });

  test("a write that Excel refuses gives the reason, and one that waits says what for", async () => {
    const pane = await openPane(site, "demonstration", { inExcel: true });
    await pane.run();
    pane.excel.protectStructure();
    await pane.button("Write to sheet").click();
    expect(await pane.page.getByRole("alert").textContent()).toContain("protected");
    expect(pane.excel.sheetNames()).toEqual(["Sheet1"]);

    pane.excel.protectStructure(false);
    const finishEditing = pane.excel.editCell();
    await pane.button("Write to sheet").click();
    await pane.sees("Excel waits while a cell is being edited");
    finishEditing();
    await pane.sees("Written to the new sheet");
  });

  test.each(["=1+1", "@SUM(A1)", "<b>x</b>"])(
    "the label %s stays text in the pane, the sheet and the file",
    async (text) => {
      const pane = await openPane(site, "demonstration/mine", { inExcel: true });
      await pane.enter({ ...SEAL, label: text, timeUnit: text });
      expect(await pane.run()).toContain(text);
      await pane.charts();
      expect(await pane.page.locator(".answer h2").textContent()).toBe(`Answer: ${text}`);
      expect(await pane.page.locator("main b").count()).toBe(0);
      const written = pane.excel.sheet(await pane.write());
      for (const sheet of [written, readXlsx((await pane.download("Download .xlsx")).bytes)[0]]) {
        expect(Object.values(sheet.cells).map(({ value }) => value)).toContain(text);
        expect(formulasOf(sheet)).toEqual([]);
      }
    },
  );

  test("the grid builder previews a grid, and writes one formula that spills the same", async () => {
    const pane = await openPane(site, "grid", { inExcel: true });
    await pane.page.getByLabel("Function").selectOption("CDF");
    await pane.enter({ "down values": "100, 500", "across values": "1000, -1", shape: 2 });
    await pane.sees("Values of scale: -1 is not allowed");
    await pane.enter({ "across values": "1000, 2000" });
    await pane.button("Preview").click();
    // 1 − exp(−(500/2000)²)
    await pane.page.getByRole("cell", { name: "0.060587" }).waitFor();
    const name = await pane.write();
    await pane.excel.calculated();
    expect(formulasOf(pane.excel.sheet(name))).toHaveLength(1);
    const [, ...row] = pane.excel.values(name).find(([first]) => first === 500);
    expectNear(row[1], -Math.expm1(-1 / 16), { rel: 1e-12 });
  });

  test("the self-test passes, and leaves the workbook as it was", async () => {
    const pane = await openPane(site, "self-test", { inExcel: true });
    await pane.button("Start the self-test").click();
    await pane.sees(/\d+ passed/);
    const outcomes = await pane.page.getByRole("list", { name: "Outcomes" }).getByRole("listitem").allTextContents();
    expect(outcomes.filter((outcome) => !outcome.startsWith("Passed"))).toEqual([]);
    expect(outcomes.length).toBeGreaterThan(14);
    expect(pane.excel.sheetNames()).toEqual(["Sheet1"]);
    expect(pane.excel.settings.size).toBe(0);
  });

  test("the self-test names what is broken, and still removes its sheets", async () => {
    async function prepare(page) {
      await page.context().route("**/worker.js*", (route) => route.fulfill({ status: 404 }));
      await page.route("**/functions.js", async (route) => {
        const script = await (await route.fetch()).text();
        await route.fulfill({ contentType: "text/javascript", body: script.replace(/name:\s*"CDF"/, 'name:"LOST"') });
      });
    }
    const pane = await openPane(site, "self-test", { inExcel: true, prepare });
    await pane.button("Start the self-test").click();
    await pane.sees(/\d+ passed/);
    const failures = (await pane.page.getByRole("alert").allTextContents()).join("\n");
    expect(failures).toContain("Failed: Web workers");
    expect(failures).toContain("Failed: A function gives the right value");
    expect(pane.excel.sheetNames()).toEqual(["Sheet1"]);
  });
});
