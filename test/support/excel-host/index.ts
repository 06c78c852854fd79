// A stand-in for Excel under the real Office.js. The workbook is kept in Node, so it outlives the page.
import { readFileSync } from "node:fs";
import path from "node:path";
import type { Page } from "playwright-core";
import { DIST } from "../browser";
import { NEWEST_MINOR } from "./api-reference";
import { mapArea, parseArea } from "./areas";
import { Batches, onlyTracks } from "./batches";
import { Calculation } from "./calculation";
import type { Faults } from "./faults";
import { installBridge } from "./page-bridge";
import { snapshot } from "./snapshot";
import { asTyped, Workbook } from "./workbook";

export const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";

const CDN =
  /^https:\/\/(appsforoffice\.microsoft\.com\/lib\/1(\.1)?\/hosted|officeapis\.public\.onecdn\.static\.microsoft\/1)\//;
const PACKAGE = path.join(path.dirname(require.resolve("@microsoft/office-js/package.json")), "dist");

/** Excel on the web's limit on a request, and on a response. */
const MOST_BYTES = 5_000_000;
const DELAY_FOR_CELL_EDIT = 64;
const ERRORS = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 8: "#NULL!" };

const refusal = (Code: string) => JSON.stringify({ Error: { Code, Message: Code } });

/** An error in a result's cell comes as an object. */
const cellValue = (value) => (typeof value === "object" && value !== null ? value.basicValue : value);

/** Calls a worksheet function through Office.js. Resolves to its rows, or to { error, message }. */
export async function callFunction(page: Page, name: string, args: unknown[]) {
  const { functions } = JSON.parse(readFileSync(path.join(DIST, "functions.json"), "utf8"));
  const { id, parameters } = functions.find((each) => each.name === name) ?? {};
  if (!id) return { error: "#NAME?", message: `There is no function ${name}.` };
  if (args.length > parameters.length || parameters.slice(args.length).some(({ optional }) => !optional))
    return { error: "#N/A", message: `${name} cannot take ${args.length} arguments.` };
  const passed = parameters.map((_, index) => {
    const value = args[index] ?? null;
    return value === null || Array.isArray(value) ? value : [[value]];
  });
  await page.waitForFunction(() => window.excelBridge.ready());
  const [succeeded, result, code] = await page.evaluate(
    ([which, values]) => window.excelBridge.call(which, values),
    [id, passed],
  );
  return succeeded ? result.map((row) => row.map(cellValue)) : { error: ERRORS[code] ?? "#VALUE!", message: result };
}

export class ExcelHost {
  readonly workbook = new Workbook();
  readonly settings = this.workbook.settings;
  readonly opened = this.workbook.opened;
  /** How many batches have come, and the size of the largest. */
  readonly traffic = { batches: 0, largest: 0 };
  private readonly faults: Faults = {};
  private readonly batches: Batches;
  readonly membersUsed: Map<string, string>;
  private readonly calculation: Calculation;
  private fault?: { batch: number; share: number };
  private held?: { isIt: (number: number, body: string) => boolean; arrived: (release: () => void) => void };
  private editing?: Promise<void>;

  constructor(
    private readonly page: Page,
    newestMinor: number,
  ) {
    this.batches = new Batches(this.workbook, newestMinor, this.faults);
    this.membersUsed = this.batches.used;
    this.calculation = new Calculation(
      this.workbook,
      async (name, args) => {
        const result = await callFunction(page, name, args);
        return result.error ? [[result.error]] : result;
      },
      this.faults,
    );
    page.on("load", () => this.calculation.abandonCalls());
  }

  /** All of them, hidden ones too. */
  sheetNames = () => this.workbook.sheets.map(({ name }) => name);

  sheet = (name: string) => snapshot(this.workbook.get(name));

  values(name: string, address?: string) {
    const sheet = this.workbook.get(name);
    const area = address ? parseArea(address) : sheet.used();
    return area ? sheet.values(area) : [];
  }

  /** Types the rows from that cell on, adding the sheet if need be, and waits for the formulas. */
  enter(name: string, address: string, rows: unknown[][]): Promise<void> {
    const sheet = this.workbook.find(name) ?? this.workbook.add(name);
    const { row, column } = parseArea(address);
    rows.forEach((values, down) =>
      mapArea({ row: row + down, column, rows: 1, columns: values.length }, (atRow, atColumn, _, across) =>
        sheet.put(atRow, atColumn, asTyped(values[across] ?? "")),
      ),
    );
    return this.calculated();
  }

  /** Gives the cells a number format. */
  format(name: string, address: string, code: string): void {
    mapArea(
      parseArea(address),
      (row, column) => (this.workbook.get(name).cell(row, column).format.numberFormat = code),
    );
  }

  select(name: string, address = "A1"): void {
    Object.assign(this.workbook, { active: this.workbook.get(name), selection: address });
  }

  calculated(): Promise<void> {
    this.calculation.recalculate();
    return this.calculation.settled();
  }

  /** Switches faults on or off. Those that are not named stay as they are. */
  async misbehave(faults: Faults): Promise<void> {
    Object.assign(this.faults, faults);
    if ("pendingForEver" in faults) this.workbook.calculationState = faults.pendingForEver ? "Pending" : "Done";
    if (!("onTheWeb" in faults)) return;
    await this.page.evaluate(
      (mostBytes) => {
        window.excelBridge.mostResultBytes = mostBytes;
      },
      faults.onTheWeb ? MOST_BYTES : undefined,
    );
    await this.claimPlatform(faults.onTheWeb ? "OfficeOnline" : "PC");
  }

  /** Only the name changes: Office.js still talks to the stand-in as to Excel on Windows. */
  async claimPlatform(platform: "PC" | "Mac" | "OfficeOnline"): Promise<void> {
    await this.page.evaluate((value) => {
      const context = Object.create(Office.context, { platform: { value } });
      window.Office = Object.create(Office, { context: { value: context } });
    }, platform);
  }

  protectStructure(isProtected = true): void {
    this.workbook.protected = isProtected;
  }

  /** The nth batch from now fails, after a `share` of its actions have been carried out. */
  failBatch(nth: number, share = 0.5): void {
    this.fault = { batch: this.traffic.batches + nth, share };
  }

  /** Whether the batch named to `failBatch` has come. */
  get hasFailed(): boolean {
    return this.traffic.batches >= this.fault.batch;
  }

  /** The nth batch from now is held back. Resolves, when it comes, to a function that lets it through. */
  holdBatch(nth: number): Promise<() => void> {
    const batch = this.traffic.batches + nth;
    return new Promise((arrived) => (this.held = { isIt: (number) => number === batch, arrived }));
  }

  /** The same for the next batch that uses a member, spelt as in a batch: "Copy". */
  holdBatchWith(member: string): Promise<() => void> {
    return new Promise((arrived) => (this.held = { isIt: (_, body) => body.includes(`"Name":"${member}"`), arrived }));
  }

  /** The user starts to edit a cell, until the returned function is called. */
  editCell(): () => void {
    let finish;
    this.editing = new Promise<void>((resolve) => (finish = resolve)).then(() => (this.editing = undefined));
    return finish;
  }

  async execute(body: string, flags: number): Promise<string> {
    const batch = JSON.parse(body);
    if (this.editing && !(flags & DELAY_FOR_CELL_EDIT)) return refusal("InvalidOperationInCellEditMode");
    await this.editing;
    if (Buffer.byteLength(body) > MOST_BYTES) return refusal("RequestPayloadSizeLimitExceeded");
    const number = onlyTracks(batch) ? NaN : ++this.traffic.batches;
    this.traffic.largest = Math.max(this.traffic.largest, Buffer.byteLength(body));
    if (this.held?.isIt(number, body)) {
      const { arrived } = this.held;
      this.held = undefined;
      await new Promise<void>(arrived);
    }
    const failAt = number === this.fault?.batch ? Math.floor((batch.Actions.length - 1) * this.fault.share) : undefined;
    const response = JSON.stringify(this.batches.run(batch, failAt));
    if (/"Name":"(Values|Formulas|Copy|Delete)"/.test(body)) this.calculation.recalculate();
    return Buffer.byteLength(response) > MOST_BYTES ? refusal("ResponsePayloadSizeLimitExceeded") : response;
  }
}

/** Call before `page.goto`. Office.js then comes from @microsoft/office-js, and nothing else leaves this computer. */
export async function attachExcel(page: Page, newestMinor = NEWEST_MINOR): Promise<ExcelHost> {
  const host = new ExcelHost(page, newestMinor);
  const isOutside = (url: URL) => url.protocol.startsWith("http") && !["127.0.0.1", "localhost"].includes(url.hostname);
  await page.route(isOutside, (route) => {
    const url = route.request().url();
    if (!CDN.test(url) || url.includes("telemetry")) return route.abort();
    return route.fulfill({
      path: path.join(PACKAGE, url.replace(CDN, "")),
      headers: { "Access-Control-Allow-Origin": "*" },
    });
  });
  await page.exposeFunction("sendToExcel", (body, flags) => host.execute(body, flags));
  await page.addInitScript(installBridge, newestMinor);
  return host;
}
