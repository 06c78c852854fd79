import { readFileSync } from "node:fs";
import path from "node:path";
import { STUDIES } from "../../src/studies/catalogue";
import { describeInBrowser, DIST } from "../support/browser";
import { openPane } from "../support/pane";

const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";

const serveOfficeJs = (page) =>
  page.route(`${CDN}**`, (route) => {
    const file = route.request().url().slice(CDN.length);
    return file.includes("telemetry")
      ? route.abort()
      : route.fulfill({ path: require.resolve(`@microsoft/office-js/dist/${file}`) });
  });

describeInBrowser("the pane's page", (site) => {
  test("works while Office.js never arrives, and opens on the questions in the order of a test's life", async () => {
    const pane = await openPane(site, "", { prepare: (page) => page.route(`${CDN}**`, () => undefined) });
    expect(await pane.page.title()).toBe("LifePlan");
    const headings = await pane.page.getByRole("heading", { level: 2 }).allTextContents();
    expect(headings).toEqual(["1Plan", "2Run", "3Decide", "Tools"]);
    const question = ({ question }) => pane.page.getByRole("link", { name: question });
    const suddenDeath = question(STUDIES.find(({ id }) => id === "sudden-death"));
    expect(await suddenDeath.isVisible()).toBe(false);
    await pane.unfold("Specialist plans");
    for (const study of STUDIES) expect(await question(study).isVisible()).toBe(true);
    await pane.goTo("demonstration");
    expect(await pane.run()).toMatch(/^Test \d+ specimens/);
  });

  test("keeps its address and the Back button in a plain browser, where Office.js removes pushState", async () => {
    const pane = await openPane(site, "demonstration", { prepare: serveOfficeJs });
    await pane.page.waitForFunction(() => window.Office?.onReady());
    expect(await pane.page.evaluate(() => history.pushState)).toBeNull();
    await pane.link("Home").click();
    await pane.link("Example of Fit life data").click();
    expect(pane.page.url()).toMatch(/#fit-life-data\/example$/);
    await pane.page.goBack();
    await pane.page.goBack();
    await pane.page.getByRole("heading", { name: "Demonstration test" }).waitFor();
    await pane.run();
    expect(await pane.button("Write to sheet").count()).toBe(0);
    // The policy stops Office.js's telemetry, on purpose.
    expect(pane.faults.filter((fault) => !fault.startsWith("Framing 'https://telemetryservice."))).toEqual([]);
  });

  test("loads the plots, the file readers and the workbook writer only when they are used", async () => {
    expect(readFileSync(path.join(DIST, "taskpane.js")).length).toBeLessThan(6000);
    const chunks = new Set();
    const prepare = async (page) =>
      page.on("request", (request) => chunks.add(/pane\/([a-z]+)\./.exec(request.url())?.[1]));
    const pane = await openPane(site, "demonstration/mine", { prepare });
    const loaded = () => ["plot", "files", "xlsx"].filter((name) => chunks.has(name));
    expect(loaded()).toEqual([]);
    await pane.link("Example").click();
    await pane.run();
    await pane.charts();
    expect(loaded()).toEqual(["plot"]);
    await pane.download("Download .xlsx");
    expect(loaded()).toEqual(["plot", "xlsx"]);
  });

  test("says when a part cannot load, and loads it at the next try", async () => {
    const pane = await openPane(site, "demonstration");
    await pane.run();
    await pane.page.route("**/pane/xlsx.*.js", (route) => route.abort(), { times: 1 });
    await pane.button("Download .xlsx").click();
    await pane.sees("Part of LifePlan could not load");
    expect((await pane.download("Download .xlsx")).name).toMatch(/^Demonstration-test/);
  });

  test("its policy stops scripts and requests from any other origin, and inline scripts", async () => {
    const pane = await openPane(site, "demonstration");
    // This test's own server under another name, which makes it another origin.
    const elsewhere = site.url("functions.js").replace("127.0.0.1", "localhost");
    await pane.page.evaluate((url) => {
      window.breaches = [];
      document.addEventListener("securitypolicyviolation", (event) => window.breaches.push(event.effectiveDirective));
      document.head.append(Object.assign(document.createElement("script"), { src: url }));
      document.head.append(Object.assign(document.createElement("script"), { text: "0" }));
      fetch(url).catch(() => undefined);
    }, elsewhere);
    await pane.page.waitForFunction(() => window.breaches.length === 3);
    expect(await pane.page.evaluate(() => window.breaches.sort())).toEqual([
      "connect-src",
      "script-src-elem",
      "script-src-elem",
    ]);
  });

  test("links only to pages of the manual that the build holds", async () => {
    const pane = await openPane(site, "grid");
    for (const id of ["grid", ...STUDIES.map((study) => `${study.id}/mine`)]) {
      await pane.goTo(id);
      const links = await pane.page.locator("a[href^=help]").evaluateAll((all) => all.map((link) => link.href));
      expect(links).toHaveLength(2);
      for (const link of links) expect([link, (await fetch(link)).status]).toEqual([link, 200]);
    }
  });
});
