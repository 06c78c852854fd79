import axe from "axe-core";
import { STUDIES } from "../../src/studies/catalogue";
import { describeInBrowser } from "../support/browser";
import { openPane, SEAL } from "../support/pane";

async function violations({ page }) {
  await page.evaluate(axe.source);
  // Fluent fades colours as the state changes; axe must see where they end.
  await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
  const { violations: found } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  return found.flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`));
}

const unfoldAll = ({ page }) =>
  page.evaluate(() => document.querySelectorAll("details").forEach((fold) => (fold.open = true)));

const background = ({ page }) => page.locator(".app").evaluate((app) => getComputedStyle(app).backgroundColor);

const THEMES = {
  light: { colorScheme: "light" },
  dark: { colorScheme: "dark" },
  "high contrast": { colorScheme: "dark", forcedColors: "active" },
};

describeInBrowser("accessibility", (site) => {
  test.each(Object.keys(THEMES))("axe passes a result, its messages and the tools in the %s theme", async (theme) => {
    const pane = await openPane(site, "fit-life-data", { inExcel: true, ...THEMES[theme] });
    await pane.run();
    await pane.charts();
    expect(await violations(pane)).toEqual([]);

    await pane.goTo("demonstration/mine");
    await pane.enter(SEAL);
    await pane.run();
    await pane.button("Keep this as A").click();
    await pane.enter({ testTime: 2000 });
    await pane.run();
    await pane.write();
    await pane.enter({ confidence: 90, shape: "1,8" });
    await pane.sees("Do you mean this?");
    await pane.button("Explain").click();
    await unfoldAll(pane);
    expect(await violations(pane)).toEqual([]);

    for (const [tool, button] of [
      ["", "Import…"],
      ["grid", "Preview"],
      ["share", "Copy the active sheet"],
      ["self-test", "Start the self-test"],
    ]) {
      await pane.goTo(tool);
      await unfoldAll(pane);
      await pane.button(button).waitFor();
      expect(await violations(pane)).toEqual([]);
    }
  });

  test("axe passes every study's form, unfolded", async () => {
    const pane = await openPane(site, "", { viewport: { width: 1200, height: 800 } });
    for (const { id } of STUDIES) {
      await pane.goTo(`${id}/mine`);
      await unfoldAll(pane);
      expect(await violations(pane)).toEqual([]);
    }
  });

  test("follows the browser's theme, and in Excel, Office's", async () => {
    const [WHITE, DARK] = ["rgb(255, 255, 255)", "rgb(41, 41, 41)"];
    const web = await openPane(site, "", { colorScheme: "light" });
    expect(await background(web)).toBe(WHITE);
    await web.page.emulateMedia({ colorScheme: "dark" });
    await web.page.locator("html[data-theme=dark]").waitFor();
    expect(await background(web)).toBe(DARK);

    // Excel on Windows gives Office.js its theme as whole numbers.
    const prepare = (page) =>
      page.addInitScript(() => {
        const { GetContext } = window.external;
        window.officeBackground = 0x262626;
        const GetOfficeThemeInfo = () => JSON.stringify({ bodyBackgroundColor: window.officeBackground });
        window.external.GetContext = () => ({ ...GetContext(), GetOfficeThemeInfo });
      });
    const excel = await openPane(site, "", { inExcel: true, colorScheme: "light", prepare });
    await excel.page.locator("html[data-theme=dark]").waitFor();
    expect(await background(excel)).toBe(DARK);
    await excel.page.evaluate(() => (window.officeBackground = 0xe6e6e6));
    await excel.page.locator("html[data-theme=light]").waitFor();
  });

  test("a study is chosen, filled in, run and downloaded by keyboard alone", async () => {
    const pane = await openPane(site, "");
    const { page } = pane;
    async function tabTo(target) {
      for (let presses = 0; presses < 60; presses++) {
        await page.keyboard.press("Tab");
        const isCovered = await page.evaluate(async () => {
          function isCoveredNow() {
            const { x, y, width, height } = document.activeElement.getClientRects()[0];
            const cover = document.elementFromPoint(x + width / 2, y + height / 2)?.closest(".answer, .top-bar");
            return Boolean(cover) && !cover.contains(document.activeElement);
          }
          if (!isCoveredNow()) return false;
          // An answer that has just grown covers the focus until the next frame has been laid out.
          await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
          return isCoveredNow();
        });
        expect(isCovered).toBe(false);
        if (await target.evaluate((element) => element === document.activeElement)) return;
      }
      throw new Error(`Tab never reached ${target}`);
    }
    await tabTo(page.getByRole("link", { name: /\? Demonstration test$/ }));
    await page.keyboard.press("Enter");
    for (const [name, value] of Object.entries(SEAL)) {
      await tabTo(pane.box(name));
      await page.keyboard.type(String(value));
    }
    await tabTo(page.locator("form summary", { hasText: "If the guess is wrong" }));
    await page.keyboard.press("Enter");
    await tabTo(pane.box("lifeHigh"));
    await page.keyboard.type("2\n");
    expect(await pane.answer()).toMatch(/^Test 22 specimens/);
    expect(await page.getByRole("status").allTextContents()).toContain(await pane.answer());
    expect(await pane.box("lifeHigh").evaluate((box) => box === document.activeElement)).toBe(true);

    await tabTo(pane.button("Run"));
    await page.keyboard.press("Enter");
    await page.locator(".answer h2:focus").waitFor();
    await tabTo(pane.button("Download .xlsx"));
    const [file] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Space")]);
    expect(file.suggestedFilename()).toMatch(/\.xlsx$/);
  });
});
