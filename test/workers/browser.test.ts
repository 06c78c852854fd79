import { describeInBrowser } from "../support/browser";
import { call } from "../support/functions";

const DISTRIBUTIONS = ["weibull", "lognormal", "loglogistic", "frechet"];
const FACTORS = [
  ["arrhenius", 0.7, 50],
  ["power", 2, 5],
];
const CELLS = [
  [80, 9, 12],
  [110, 6, 8],
  [120, 13, 5],
];
const CALLS = DISTRIBUTIONS.flatMap((dist) => [
  ["SIM_MSDT", 10, 5, 3, 0.05, 0.8, 19.59, null, 0, 1, dist, 0.9, false, 1, dist === "weibull" ? 25_001 : 500],
  ["SIM_MSDT", 6, 5, 3, 0.05, 0.8, 19.59, null, 0.6, 2, dist, 0.9, false, 1, 500],
  ["SIM_TEST", 0.1, 12, 900, 0.8, 1000, null, 5, dist, 0.9, true, 50, 500],
  ["SIM_DEADLINE", 0.1, 4, 3000, 30, 1500, 0.8, 1000, null, dist, 0.9, false, 50, 500],
  ["SIM_PALT", 30, 0.3, 2, 1500, 0.8, 1000, dist, 0.9, 500],
  ["SIM_ALT", 0.1, CELLS, 900, 0.8, 20000, FACTORS, null, dist, 0.9, false, 50, 500],
]);
const long = (trials) => [
  "SIM_MSDT",
  10,
  5,
  3,
  0.05,
  0.5,
  19.59,
  "Trials",
  0,
  1,
  "lognormal",
  null,
  null,
  null,
  trials,
];

describeInBrowser("simulation in a browser", (site) => {
  /** A page with the built functions, called as Excel would by `lifeplan(name, args, invocation)`. */
  async function openFunctions(prepare = async (page) => page) {
    const page = await site.newPage();
    await prepare(page);
    await page.goto(site.url());
    await page.addScriptTag({
      content: `const handlers = {};
        var CustomFunctions = { associate: (name, handler) => (handlers[name] = handler), ErrorCode: {},
          Error: class extends Error { constructor(code, message) { super(message); } } };
        var lifeplan = (name, args, invocation) =>
          handlers[name](...Object.assign(Array(15).fill(undefined), args), invocation);`,
    });
    await page.addScriptTag({ url: site.url("functions.js") });
    return page;
  }
  const runAll = (page, calls) =>
    page.evaluate((list) => Promise.all(list.map(([name, ...args]) => globalThis.lifeplan(name, args))), calls);

  let inNode;
  beforeAll(async () => {
    inNode = await Promise.all(CALLS.map(([name, ...args]) => call(name as string, ...args)));
  });

  test("workers give the same bits as Node gives", async () => {
    const page = await openFunctions();
    expect(await runAll(page, CALLS)).toEqual(inNode);
    expect(page.workers().length).toBeGreaterThan(0);
  });

  test.each([
    ["worker.js is missing", (page) => page.route("**/worker.js", (route) => route.fulfill({ status: 404 }))],
    [
      "worker.js never answers",
      (page) => page.route("**/worker.js", (route) => route.fulfill({ contentType: "text/javascript", body: "" })),
    ],
    ["there is no Worker", (page) => page.addInitScript("delete self.Worker")],
  ])("the page gives them itself where %s", async (_, prepare) => {
    expect(await runAll(await openFunctions(prepare), CALLS.slice(0, 5))).toEqual(inNode.slice(0, 5));
  });

  test.each([
    ["WebAssembly", "delete self.WebAssembly"],
    // An engine with no SIMD refuses to compile a module that uses it.
    ["SIMD", "WebAssembly.Module = function () { throw new WebAssembly.CompileError('Wasm SIMD unsupported'); }"],
  ])("a page with no %s gives them to single precision, and takes none from workers that have it", async (_, lack) => {
    const runWith = async (script) =>
      runAll(await openFunctions((page) => page.addInitScript(script)), CALLS.slice(0, 6));
    const [alone, withWorkers] = [await runWith(`delete self.Worker; ${lack}`), await runWith(lack)];
    expect(alone).not.toEqual(inNode.slice(0, 6));
    expect(withWorkers).toEqual(alone);
    const near = (cell) =>
      typeof cell === "number" ? expect.closeTo(cell, 3 - Math.log10(Math.abs(cell) + 1e-3)) : cell;
    expect(alone.flat(2)).toEqual(inNode.slice(0, 6).flat(2).map(near));
  });

  test("during a million trials the page runs its timers, and a short job overtakes", async () => {
    const page = await openFunctions();
    const order = await page.evaluate(
      async (calls) => {
        const events = [];
        const [longRun, shortRun] = calls.map(([name, ...args]) => globalThis.lifeplan(name, args));
        setTimeout(() => events.push("timer"), 20);
        await Promise.all([longRun.then(() => events.push("long")), shortRun.then(() => events.push("short"))]);
        return events;
      },
      [long(1_000_000), long(100)],
    );
    expect(order.indexOf("long")).toBe(2);
  });

  test("a cancelled call ends, and the next one is answered", async () => {
    const page = await openFunctions();
    const message = await page.evaluate(([name, ...args]) => {
      const invocation = { onCanceled: undefined };
      setTimeout(() => invocation.onCanceled(), 200);
      return globalThis.lifeplan(name, args, invocation).catch((error) => error.message);
    }, long(100_000_000));
    expect(message).toMatch(/cancelled/);
    expect(await runAll(page, [long(100)])).toEqual([[[100]]]);
  });
});
