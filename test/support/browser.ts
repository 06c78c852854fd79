import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import type { Browser, BrowserContextOptions, LaunchOptions, Page } from "playwright-core";

/** From jest/environment.js. */
declare function sharedBrowser(options: LaunchOptions): Promise<Browser>;

export const DIST = path.resolve("dist");

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const ON_MAC = ["Google Chrome", "Microsoft Edge", "Chromium"];
const ON_WINDOWS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

const NO_BROWSER = "no Chrome, Edge or Chromium was found (install one, or set LIFEPLAN_BROWSER to its path)";

/** The browser that LIFEPLAN_BROWSER names, or else an installed Chrome, Edge or Chromium. */
export function findBrowser(): string | undefined {
  const { LIFEPLAN_BROWSER, PATH = "", PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (LIFEPLAN_BROWSER) return LIFEPLAN_BROWSER;
  const programFolders = [PROGRAMFILES, process.env["PROGRAMFILES(X86)"], LOCALAPPDATA].filter(Boolean);
  return [
    ...PATH.split(path.delimiter).flatMap((folder) => COMMANDS.map((command) => path.join(folder, command))),
    ...ON_MAC.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...programFolders.flatMap((folder) => ON_WINDOWS.map((program) => path.join(folder, program))),
  ].find((candidate) => existsSync(candidate));
}

/** Chromium reads only the last such list, so this one repeats what matters of Playwright's own. */
const FEATURES_OFF = [
  // Every window would render an address bar's pop-ups and start a spare process, which doubles what a page costs.
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,PreloadTopChromeWebUI",
  "SpareRendererForSitePerProcess",
  // These call on the browser's maker.
  "AimEnabled,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch",
  "msForceBrowserSignIn,msEdgeUpdateLaunchServicesPreferredVersion",
  // These upset Playwright's control of pages and requests.
  "AvoidUnnecessaryBeforeUnloadCheckSync,AvoidCorsURLLoaderRestartOnRedirect,DestroyProfileOnBrowserClose,PaintHolding",
  "HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,TcpPortRandomizationWin,ThirdPartyStoragePartitioning",
];

function launchOptions(): LaunchOptions {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error(`A browser is needed, but ${NO_BROWSER}.`);
  return { executablePath, args: ["--disable-gpu", "--disable-quic", `--disable-features=${FEATURES_OFF}`] };
}

/** A browser of the caller's own, for a benchmark. Tests share one. */
export const launchBrowser = async (): Promise<Browser> =>
  (await import("playwright-core")).chromium.launch(launchOptions());

export const CONTENT_TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css",
  ".json": "application/json",
  ".wasm": "application/wasm",
  ".png": "image/png",
};

/** Serves dist/ on a free port of this computer. "/" is an empty page, for a test that brings its own scripts. */
export async function serveDist(dist = DIST): Promise<{ origin: string; close: () => void }> {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    if (pathname === "/favicon.ico") return void response.writeHead(204).end();
    if (pathname === "/") return void response.writeHead(200, { "Content-Type": "text/html" }).end("<!doctype html>");
    const body = await readFile(path.join(dist, pathname)).catch(() => undefined);
    const type = CONTENT_TYPES[path.extname(pathname)] ?? "application/octet-stream";
    response.writeHead(body ? 200 : 404, { "Content-Type": type }).end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close: () => server.close() };
}

/** A page of its own, cut off from all but `origin`. A route added later, such as Office.js's, comes first. */
export async function newIsolatedPage(
  browser: Browser,
  origin: string,
  options?: BrowserContextOptions,
): Promise<Page> {
  const context = await browser.newContext(options);
  context.setDefaultTimeout(60_000);
  await context.route(
    (url) => url.protocol.startsWith("http") && url.origin !== origin,
    (route) => route.abort(),
  );
  return context.newPage();
}

export interface Site {
  /** The address of a file of dist/, such as "taskpane.html#sudden-death". */
  url(file?: string): string;
  /** A blank page, closed after the test. */
  newPage(options?: BrowserContextOptions): Promise<Page>;
  /** For a test that brings its own server. Its pages too are closed after the test. */
  browser(): Browser;
}

/** Tests of the build in a real browser. With none they are skipped, or fail if LIFEPLAN_NO_SKIP is set. */
export function describeInBrowser(title: string, defineTests: (site: Site) => void): void {
  let browser: Browser;
  let server: Awaited<ReturnType<typeof serveDist>>;
  const site: Site = {
    url: (file = "") => `${server.origin}/${file}`,
    newPage: (options) => newIsolatedPage(browser, server.origin, options),
    browser: () => browser,
  };
  if (!findBrowser() && !process.env.LIFEPLAN_NO_SKIP) {
    process.stderr.write(`SKIPPED "${title}": ${NO_BROWSER}.\n`);
    return describe.skip(title, () => defineTests(site));
  }
  describe(title, () => {
    beforeAll(async () => {
      if (!existsSync(DIST)) throw new Error("These tests need the build: run `npm run build` first.");
      server = await serveDist();
      browser = await sharedBrowser(launchOptions());
    });
    afterEach(() => Promise.all(browser?.contexts().map((context) => context.close()) ?? []));
    afterAll(() => void server?.close());
    defineTests(site);
  });
}
