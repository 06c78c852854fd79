// The built task pane, driven as a user would.
import { readFileSync } from "node:fs";
import type { BrowserContextOptions, Page } from "playwright-core";
import type { Site } from "./browser";
import { attachExcel, type ExcelHost } from "./excel-host";

/** A whole demonstration test, to enter as the user's own. ln 0.1 / ln 0.95 / 1.5^1.8 = 21.6, so it takes 22 specimens. */
export const SEAL = {
  timeUnit: "hours",
  reliability: 0.95,
  missionTime: 1000,
  confidence: 0.9,
  testTime: 1500,
  shape: 1.8,
};

export class Pane {
  /** Uncaught errors, console errors and breaches of the content security policy. */
  readonly faults: string[] = [];
  excel: ExcelHost;

  constructor(readonly page: Page) {
    page.on("pageerror", (error) => this.faults.push(error.stack || error.message));
    page.on("console", (message) => {
      const isUnreachableOfficeJs = message.location().url.startsWith("https://appsforoffice.microsoft.com/");
      const isExpected = isUnreachableOfficeJs && message.text().startsWith("Failed to load resource");
      if (message.type() === "error" && !isExpected) this.faults.push(`${message.text()} ${message.location().url}`);
    });
  }

  button = (name: string) => this.page.getByRole("button", { name, exact: true });

  /** A field by its argument's name: its label, editor and messages. */
  field = (name: string) => this.page.locator(`[data-field="${name}"]`);

  box = (name: string) => this.field(name).locator("input:not([hidden]), select").first();

  async unfold(title: string | RegExp): Promise<void> {
    const summary = this.page.locator("summary", { hasText: title }).first();
    if (!(await summary.evaluate((element) => element.closest("details").open))) await summary.click();
  }

  link = (name: string) => this.page.getByRole("link", { name, exact: true });

  /** Opens a tool, or a study as its address does: "sudden-death", "sudden-death/mine" or "sudden-death/example". */
  async goTo(address: string): Promise<void> {
    await this.page.locator("main").waitFor();
    await this.page.evaluate((hash) => {
      location.hash = hash;
      // In Excel the pane leaves the hash alone, so it may be this one already.
      dispatchEvent(new Event("hashchange"));
    }, address);
    await this.page.locator(address ? `main[data-page^="${address}"]` : ".home").waitFor();
  }

  /** Unfolds whatever hides a field. */
  async reveal(name: string): Promise<void> {
    await this.field(name).waitFor({ state: "attached" });
    const fold = this.page.locator(`details:not([open]):has([data-field="${name}"]) > summary`);
    if ((await fold.count()) > 0) await fold.click();
  }

  sees = (text: string | RegExp) => this.page.getByText(text).first().waitFor();

  async enter(entries: Record<string, string | number>): Promise<void> {
    for (const [name, value] of Object.entries(entries)) {
      const box = this.box(name);
      await this.reveal(name);
      const isList = await box.evaluate((element) => element.tagName === "SELECT");
      await (isList ? box.selectOption(String(value)) : box.fill(String(value)));
    }
  }

  /** Runs the study, and gives its answer. A refusal fails the test at once. */
  async run(): Promise<string> {
    await this.button("Run").click();
    return this.answer();
  }

  /** Only an answer to the inputs as they stand. */
  currentAnswer = () => this.page.locator('.answer[data-state="current"] .sentence');

  async answer(): Promise<string> {
    const answer = this.currentAnswer();
    await answer.or(this.page.locator('.answer[data-state="blocked"]')).waitFor();
    // A field's message trails the typing by a moment, so the bar may still be blocked by the entry before.
    if ((await answer.count()) === 0) await this.page.waitForTimeout(600);
    if (await this.page.locator('.answer[data-state="blocked"]').count()) {
      const said = await this.page.locator('.answer-body, [role="alert"]').allTextContents();
      throw new Error(`There is no answer. ${said.join(" ")}`);
    }
    return answer.textContent();
  }

  /** What the boxes of these fields show. */
  shown = (...names: string[]) => Promise.all(names.map((name) => this.box(name).inputValue()));

  /** Opens inputs as the user's own study, as from a file. It is quicker than typing them, and runs only once. */
  async openStudy(study: string, inputs: object): Promise<void> {
    await this.unfold(/(Save or open a|Open a saved) study/);
    const file = { format: "lifeplan-study", version: 2, study, inputs };
    await this.chooseFile("Import…", `${study}.json`, JSON.stringify(file));
    await this.sees(`Opened “${study}.json”`);
  }

  /** Waits for every chart to be drawn, and counts them. */
  async charts(): Promise<number> {
    await this.page.waitForFunction(() => !document.querySelector(".chart:not(:has(svg[aria-hidden] g, .error))"));
    return this.page.locator(".plot svg").count();
  }

  /** Presses a button that writes a sheet, and gives the sheet's name. */
  async write(button = "Write to sheet"): Promise<string> {
    const before = this.excel.sheetNames();
    await this.button(button).click();
    const written = this.page.getByText(/^Written to the new sheet/);
    await written.or(this.page.getByRole("alert")).first().waitFor();
    expect(await this.page.getByRole("alert").allTextContents()).toEqual([]);
    const added = this.excel.sheetNames().filter((name) => !before.includes(name));
    expect(added).toHaveLength(1);
    return added[0];
  }

  async download(button: string): Promise<{ name: string; bytes: Buffer }> {
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.button(button).click()]);
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }

  async chooseFile(button: string, name: string, content: string | Uint8Array): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.button(button).first().click()]);
    await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
  }
}

interface Options extends BrowserContextOptions {
  readonly inExcel?: boolean;
  /** Sets up the page before it loads. */
  readonly prepare?: (page: Page) => Promise<unknown>;
}

export async function openPane(
  site: Site,
  address: string,
  { inExcel, prepare, ...options }: Options = {},
): Promise<Pane> {
  const pane = new Pane(await site.newPage({ viewport: { width: 320, height: 700 }, ...options }));
  if (inExcel) pane.excel = await attachExcel(pane.page);
  await prepare?.(pane.page);
  await pane.page.goto(site.url(`taskpane.html#${address}`), { waitUntil: "commit" });
  await pane.page.getByRole("heading", { level: 1 }).waitFor();
  if (inExcel) await pane.page.waitForFunction(() => window.Office?.context?.host);
  return pane;
}
