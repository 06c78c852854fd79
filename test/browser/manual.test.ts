import { readdirSync } from "node:fs";
import path from "node:path";
import { describeInBrowser, DIST } from "../support/browser";

describeInBrowser("the manual", (site) => {
  test("no page scrolls sideways at 320 pixels", async () => {
    const files = readdirSync(path.join(DIST, "help"), { recursive: true, encoding: "utf8" });
    const pages = files.filter((file) => file.endsWith(".html"));
    expect(pages).toContain("functions.html");
    const page = await site.newPage({ viewport: { width: 320, height: 700 } });
    const tooWide = [];
    for (const file of pages) {
      await page.goto(site.url(`help/${file}`));
      if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth)) tooWide.push(file);
    }
    expect(tooWide).toEqual([]);
  });
});
