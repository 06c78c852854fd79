import { describeInBrowser } from "../support/browser";
import { attachExcel } from "../support/excel-host";
import { openPane, Pane, SEAL } from "../support/pane";

async function untilKept({ page, excel }, text) {
  while (![...excel.settings.values()].join().includes(text)) await page.waitForTimeout(50);
}

describeInBrowser("the user's entries", (site) => {
  test("outlive a reload that follows the last keystroke at once, and are listed as recent", async () => {
    const pane = await openPane(site, "fit-life-data/mine");
    await pane.chooseFile("Open a file…", "lab.csv", "Hours,Status\n100,F\n200,F\n250,F\n300,S");
    await pane.sees("lab.csv");
    await pane.goTo("demonstration/mine");
    await pane.enter({ ...SEAL, label: "Valve 7" });
    await pane.page.reload();
    expect(await pane.answer()).toMatch(/^Test 22 specimens/);

    await pane.link("Home").click();
    const recent = pane.page.getByRole("region", { name: "Recent studies" }).getByRole("link");
    expect(await recent.allTextContents()).toEqual([
      expect.stringContaining("Valve 7"),
      expect.stringContaining("Fit life data"),
    ]);
    await recent.last().click();
    expect(await pane.answer()).toContain("3 failures among 4 specimens");
    expect(pane.faults).toEqual([]);
  });

  test("are shared by two tabs, so that neither writes over the other", async () => {
    const first = await openPane(site, "demonstration/mine");
    const second = new Pane(await first.page.context().newPage());
    await second.page.goto(first.page.url());
    await second.box("label").waitFor();
    await first.enter({ label: "Valve 7" });
    await second.sees("followed your change in another tab");
    await second.enter({ shape: 3 });
    await first.sees("followed your change in another tab");
    await first.page.reload();
    await first.box("label").waitFor();
    expect(await first.shown("label", "shape")).toEqual(["Valve 7", "3"]);
  });

  test("stay with their workbook, and never show in another", async () => {
    const pane = await openPane(site, "demonstration/mine", { inExcel: true });
    await pane.enter({ changeover: 6, ...SEAL, label: "Secret valve" });
    await untilKept(pane, "Secret valve");
    await pane.page.reload();
    await pane.answer();
    expect(await pane.shown("label", "changeover")).toEqual(["Secret valve", "6"]);
    expect(await pane.page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))).not.toMatch(
      /Secret|lifeplan/,
    );

    // Every workbook's pane has the same browser storage, and may have it in common with the web page.
    const storage = pane.page.context();
    const web = new Pane(await storage.newPage());
    await web.page.goto(site.url("taskpane.html#demonstration/mine"));
    await web.enter({ label: "On the web" });
    await web.page.waitForFunction(() => JSON.stringify(localStorage).includes("On the web"));
    const other = new Pane(await storage.newPage());
    other.excel = await attachExcel(other.page);
    await other.page.goto(site.url("taskpane.html#demonstration/mine"));
    await other.enter({ shape: 3.21 });
    await untilKept(other, "3.21");
    expect(await other.shown("label", "changeover")).toEqual(["", ""]);
  });

  test("say so when they cannot be kept", async () => {
    const prepare = (page) =>
      page.addInitScript(() => {
        Storage.prototype.setItem = () => {
          throw new DOMException("full", "QuotaExceededError");
        };
      });
    const pane = await openPane(site, "demonstration/mine", { prepare });
    await pane.enter(SEAL);
    await pane.sees("Your latest entries could not be kept. This browser's storage is full");
    expect(await pane.answer()).toMatch(/^Test 22 specimens/);
  });
});
