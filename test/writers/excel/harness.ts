// A page with the real Office.js, the built worksheet functions and the Excel writers, over the stand-in.
import path from "node:path";
import { buildSync } from "esbuild";
import type { Site } from "../../support/browser";
import { attachExcel, OFFICE_JS } from "../../support/excel-host";

let bundle: string;

function writersScript(): string {
  const entry = path.resolve("src/writers/excel/index.ts");
  return (bundle ??= buildSync({ entryPoints: [entry], bundle: true, globalName: "writers", write: false })
    .outputFiles[0].text);
}

export async function openExcel(site: Site, newestMinor?: number) {
  const page = await site.newPage();
  const excel = await attachExcel(page, newestMinor);
  const scripts = [OFFICE_JS, "functions.js", "writers.js"].map((source) => `<script src="${source}"></script>`);
  const serve = (file, contentType, body) =>
    page.route(site.url(file), (route) => route.fulfill({ contentType, body }));
  await serve("writers.html", "text/html", `<!doctype html><meta charset="utf-8">${scripts.join("")}`);
  await serve("writers.js", "text/javascript", writersScript());

  /** Opens the pane afresh; whatever it was doing is cut off. */
  async function reopen() {
    await page.goto(site.url("writers.html"));
    await page.evaluate(() => Office.onReady().then(() => undefined));
  }
  await reopen();

  /** Calls an export of writers/excel. A rejection resolves to { refused: its message }. */
  const run = async (name: string, ...args: unknown[]) =>
    JSON.parse(
      await page.evaluate(
        ([called, json]) =>
          window.writers[called](...JSON.parse(json))
            .catch((error) => ({ refused: error.name === "WriteError" ? error.message : `UNEXPECTED ${error.stack}` }))
            .then((result) => JSON.stringify(result ?? null)),
        [name, JSON.stringify(args)],
      ),
    );
  return { page, excel, run, reopen };
}

export const formulasOf = (sheet): string[] => Object.values(sheet.cells).flatMap(({ formula }) => formula ?? []);

/** The number of the first row whose first cell holds this label. */
export const rowLabelled = (excel, sheetName: string, label: string): number =>
  excel.values(sheetName).findIndex(([first]) => first === label) + 1;
