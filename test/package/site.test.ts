import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import https from "node:https";
import os from "node:os";
import path from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { generateCertificates } from "office-addin-dev-certs";
import { siteZip } from "../../scripts/release/site";
import { CONTENT_TYPES, describeInBrowser, newIsolatedPage } from "../support/browser";
import { attachExcel, callFunction } from "../support/excel-host";
import { readXlsx } from "../support/excel-host/xlsx";
import { expectNear } from "../support/near";
import { Pane } from "../support/pane";

const SUB_PATH = "/r&d/life%20plan/";

describeInBrowser("the site from the zip, on an organisation's server under a sub-path", (site) => {
  let files, server, origin, headers, missed;
  const text = (file) => strFromU8(files[file]);

  async function certificate() {
    const folder = mkdtempSync(path.join(os.tmpdir(), "lifeplan-"));
    const [authority, cert, key] = ["ca.crt", "cert.pem", "key.pem"].map((name) => path.join(folder, name));
    await generateCertificates(authority, cert, key);
    const pair = { cert: readFileSync(cert), key: readFileSync(key) };
    rmSync(folder, { recursive: true });
    return pair;
  }

  beforeAll(async () => {
    files = unzipSync(siteZip());
    server = https.createServer(await certificate(), (request, response) => {
      const url = request.url.split("?")[0].replace("%26", "&").replace(/\/$/, "/index.html");
      const body = url.startsWith(SUB_PATH) ? files[url.slice(SUB_PATH.length)] : undefined;
      if (!body) missed.push(url);
      const type = CONTENT_TYPES[path.extname(url)] ?? "text/plain";
      response.writeHead(body ? 200 : 404, { "Content-Type": type, ...headers(url) }).end(body);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    origin = `https://127.0.0.1:${server.address().port}`;
  });
  beforeEach(() => {
    headers = () => ({ "Access-Control-Allow-Origin": "*" });
    missed = [];
  });
  afterAll(() => server?.close());

  const newPane = async () => new Pane(await newIsolatedPage(site.browser(), origin, { ignoreHTTPSErrors: true }));

  test("its root runs a study on workers and saves the report, and answers a worksheet function", async () => {
    const pane = await newPane();
    const { page } = pane;
    await page.goto(`${origin}${SUB_PATH}#sudden-death`);
    const answer = await pane.run();
    expect(page.workers().length).toBeGreaterThan(0);
    expect(await pane.charts()).toBeGreaterThan(0);
    const sheets = readXlsx((await pane.download("Download .xlsx")).bytes);
    expect(sheets.flatMap(({ cells }) => Object.values(cells).map(({ value }) => value))).toContain(answer);

    await attachExcel(page);
    await page.goto(`${origin}${SUB_PATH}taskpane.html`);
    // Pascual and Meeker, Table 3.
    expectNear((await callFunction(page, "MSDT_AVAR", [6, 5, 2, 0.05, 2.35]))[0][0], 0.0782, { abs: 5e-5 });
    expect([missed, pane.faults]).toEqual([[], []]);
  });

  test("the setup page gives a manifest and help links whose every address is a file of this server", async () => {
    const { page, faults } = await newPane();
    await page.goto(`${origin}${SUB_PATH}setup/`);
    await page.getByText("The server is ready.").waitFor();
    const address = `${origin}/r%26d/life%20plan/`;
    for (const name of ["manifest.xml", "functions.json"]) {
      const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("link", { name }).click()]);
      expect(file.suggestedFilename()).toBe(name);
      const given = readFileSync(await file.path(), "utf8");
      expect(given).toBe(readFileSync(`dist/${name}`, "utf8").replaceAll("https://localhost:3000/", address));
      const linked = given
        .split(address)
        .slice(1)
        .map((rest) => rest.split(/["#]/)[0]);
      expect(linked.length).toBeGreaterThan(8);
      expect(linked.filter((each) => !files[each])).toEqual([]);
    }
    expect([missed, faults]).toEqual([[], []]);
  });

  test("the setup page names each setting that would stop Excel, and a file that the server holds back", async () => {
    headers = (url) => ({
      "X-Frame-Options": "DENY",
      "Cache-Control": "no-store",
      ...(url.endsWith(".wasm") && { "Content-Type": "text/plain" }),
    });
    const { page } = await newPane();
    await page.goto(`${origin}${SUB_PATH}setup/`);
    await page.getByText("Change these settings").waitFor();
    expect(await page.locator("#problems li").allTextContents()).toEqual(
      ["X-Frame-Options", "Allow-Origin", "no-store", "application/wasm"].map((words) =>
        expect.stringContaining(words),
      ),
    );

    await page.route("**/empty.wasm", (route) => route.fulfill({ status: 404 }));
    await page.reload();
    await page.getByText("The server answers 404 for setup/empty.wasm").waitFor();
    await page.route("**/worker.js", (route) => route.fulfill({ status: 404 }));
    await page.reload();
    await page.getByText("The server answers 404 for worker.js").waitFor();
    expect(await page.locator("#steps").isVisible()).toBe(false);
  });

  test("as unpacked it has every function and the notices, but no command and no address that is not its own", () => {
    const ids = (json) => JSON.parse(json).functions.map(({ id }) => id);
    expect(ids(text("functions.json"))).toEqual(ids(readFileSync("dist/functions.json", "utf8")));
    expect(text("functions.json")).not.toMatch(/localhost|your-server/);
    expect(text("third-party-notices.txt")).toContain("react-dom");
    expect(Object.keys(files).filter((file) => /^cli\/|\.xml$/.test(file))).toEqual([]);
  });
});
