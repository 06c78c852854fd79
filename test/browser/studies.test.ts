import { STUDIES } from "../../src/studies/catalogue";
import { describeInBrowser } from "../support/browser";
import { readXlsx } from "../support/excel-host/xlsx";
import { openPane } from "../support/pane";

// A forecast is short, and runs in slices on the page.
const WITHOUT_WORKERS = ["fit-life-data", "demonstration", "track-my-test"];
const TOP_BAR_HEIGHT = 40;

describeInBrowser("the studies, in a web page with Office.js unreachable", (site) => {
  test.each(STUDIES)("$title runs its example, fits 320 pixels and downloads", async ({ id, title }) => {
    const pane = await openPane(site, id);
    const { page } = pane;
    expect(await page.getByRole("heading", { level: 1 }).textContent()).toBe(title);
    const answer = await pane.run();
    expect(page.workers().length > 0).toBe(!WITHOUT_WORKERS.includes(id));

    const charts = await pane.charts();
    expect(await page.locator(".result").textContent()).not.toMatch(/NaN|Infinity|undefined/);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    await page.locator(".answer h2:focus").waitFor();
    const { y } = await page.locator(".answer").boundingBox();
    expect(y).toBeGreaterThanOrEqual(TOP_BAR_HEIGHT - 1);
    expect(y).toBeLessThan(2 * TOP_BAR_HEIGHT);

    const { name, bytes } = await pane.download("Download .xlsx");
    expect(name).toMatch(/^[\p{L}\d-]+\.xlsx$/u);
    const [sheet] = readXlsx(bytes);
    // The page to sign has one of its own.
    expect(sheet.charts).toHaveLength(charts + 1);
    const tables = await page.locator(".result figure:has(table) figcaption").allTextContents();
    expect(Object.values(sheet.cells).map(({ value }) => value)).toEqual(expect.arrayContaining([answer, ...tables]));
    expect(pane.faults).toEqual([]);
  });
});
