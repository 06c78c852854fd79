import { fork } from "node:child_process";
import path from "node:path";
import { DIST, findBrowser, launchBrowser, serveDist } from "../test/support/browser";

/** Calls to one worksheet function, each a list of arguments. */
export interface Work {
  readonly name: string;
  readonly calls: readonly (readonly unknown[])[];
}

export interface Timing {
  readonly ms: number;
  /** The rows that the first call returned. */
  readonly first: unknown[][];
  /** In Node only. */
  readonly peakMegabytes?: number;
}

/** The built functions, freshly loaded: nothing is compiled or cached in them yet. */
export interface Session {
  readonly loadMs: number;
  time(work: Work): Promise<Timing>;
  close(): unknown;
}

export interface Host {
  readonly name: "Node" | "Chromium";
  readonly version: string;
  /** Node has no web workers, and simulates on its one thread. `dist` is another build to load in place of this one. */
  open(workers?: number, dist?: string): Promise<Session>;
  close(): unknown;
}

export const nodeHost: Host = {
  name: "Node",
  version: process.versions.node,
  async open(_workers, dist = DIST) {
    const child = fork(path.join(__dirname, "node-host.js"), [path.resolve(dist, "functions.js")], { execArgv: [] });
    const reply = (): Promise<Timing> =>
      new Promise((resolve, reject) => {
        child.removeAllListeners("exit").once("message", resolve);
        child.once("exit", () => reject(new Error("The functions failed in Node.")));
      });
    return {
      loadMs: (await reply()).ms,
      time({ name, calls }) {
        child.send({ name, json: JSON.stringify(calls) });
        return reply();
      },
      close: () => child.kill(),
    };
  },
  close: () => undefined,
};

export async function chromiumHost(): Promise<Host | undefined> {
  if (!findBrowser()) return undefined;
  const browser = await launchBrowser();
  return {
    name: "Chromium",
    version: browser.version(),
    async open(workers = 1, dist = DIST) {
      const server = await serveDist(dist);
      const context = await browser.newContext();
      const page = await context.newPage();
      await page.goto(server.origin);
      await page.evaluate(`Object.defineProperty(navigator, "hardwareConcurrency", { value: ${workers} }); 0`);
      await page.addScriptTag({ path: path.join(__dirname, "driver.js") });
      const loadMs = await page.evaluate<number>(`new Promise((resolve) => {
        const start = performance.now();
        const onload = () => resolve(performance.now() - start);
        document.head.append(Object.assign(document.createElement("script"), { src: "functions.js", onload }));
      })`);
      return {
        loadMs,
        time: ({ name, calls }) =>
          page.evaluate((sent) => globalThis.timeCalls(sent.name, sent.json), { name, json: JSON.stringify(calls) }),
        close: () => context.close().finally(server.close),
      };
    },
    close: () => browser.close(),
  };
}

export async function inSession<T>(
  host: Host,
  use: (session: Session) => Promise<T>,
  workers?: number,
  dist?: string,
): Promise<T> {
  const session = await host.open(workers, dist);
  try {
    return await use(session);
  } finally {
    await session.close();
  }
}

/** The least of several measurements: other work on the computer only ever adds time. */
export async function bestOf(rounds: number, measure: (round: number) => Promise<number>): Promise<number> {
  let best = Infinity;
  for (let round = 0; round < rounds; round++) best = Math.min(best, await measure(round));
  return best;
}
