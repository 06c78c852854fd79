// The functions as Excel calls them.
import { cellCalls } from "../../../src/core/cell-calls";
import { FUNCTIONS } from "../../../src/functions/catalogue";
import { excelHandler } from "../../../src/functions/wrapper/handler";

class CellError extends Error {
  constructor(
    readonly code: string,
    message = "",
  ) {
    super(message);
  }
}

function invoke(name: string, args: unknown[], invocation = {}) {
  const definition = FUNCTIONS.find((each) => each.name === name);
  const passed = definition.args.map((_, index) => args[index] ?? null);
  return (async () => excelHandler(definition)(...passed, invocation))().catch((error) => error);
}

const SIMULATION = [10, 5, 3, 0.05, 2.35, 19.59, "Variance"];

beforeAll(() => {
  globalThis.CustomFunctions = { Error: CellError, ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" } };
});
afterAll(() => delete globalThis.CustomFunctions);
beforeEach(() => cellCalls.setFailures([]));

test("a preview gives a quick value, starts no simulation, and lists no error", async () => {
  const preview = { isInValuePreview: true };
  expect(await invoke("CDF", [1, 1, 1], preview)).toEqual([[expect.closeTo(1 - Math.exp(-1), 12)]]);
  expect(await invoke("SIM_MSDT", SIMULATION, preview)).toMatchObject({
    code: "#N/A",
    message: expect.stringMatching(/press Enter/),
  });
  expect((await invoke("CDF", [1, -1, 1], preview)).code).toBe("#VALUE!");
  expect(cellCalls.failures).toEqual([]);
});

test("a call counts as running until it answers, is refused or is cancelled", async () => {
  const invocation = {};
  const calls = [invoke("CDF", [1, 1, 1]), invoke("CDF", [1, -1, 1]), invoke("SIM_MSDT", SIMULATION, invocation)];
  expect(cellCalls.running).toBe(1);
  invocation.onCanceled();
  expect((await Promise.all(calls))[2].code).toBe("#N/A");
  expect(cellCalls.running).toBe(0);
  expect(cellCalls.failures.map(({ functionName }) => functionName)).toEqual(["CDF"]);
});

test("failures are listed once each, newest first, and only the latest are kept", async () => {
  await invoke("CDF", [[[500]], [[-2]], [[1000]]]);
  await invoke("CDF", [[[1], ["soon"], ["later"]], 2, 1000, "weibull"]);
  await invoke("CDF", [[[500]], [[-2]], [[1000]]]);
  expect(cellCalls.failures).toEqual([
    { functionName: "CDF", args: ["500", "-2", "1000"], message: expect.stringMatching(/^shape: /) },
    {
      functionName: "CDF",
      args: ["3×1 range", "2", "1000", '"weibull"'],
      message: expect.stringMatching(/^time: "soon"/),
      cells: 2,
    },
  ]);
  for (let time = 1; time <= 200; time++) await invoke("CDF", [time, -2, 1000]);
  expect([cellCalls.failures.length, cellCalls.failures[0].args[0]]).toEqual([50, "200"]);
});

test("desktop Excel gets a result of any allowed size", async () => {
  const steps = Array.from({ length: 500 }, (_, index) => 1000 + index);
  expect(await invoke("CDF", [steps.map((time) => [time]), 2, [steps]])).toHaveLength(500);
});
