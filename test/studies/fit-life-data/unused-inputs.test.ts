import { fitLifeDataStudy } from "../../../src/studies/fit-life-data";
import { runStudy } from "../../../src/studies/framework/run";
import { createTask } from "../../../src/workers/task";

const run = async (inputs) => (await runStudy(fitLifeDataStudy, inputs, createTask())).report;
const prior = [["shape", 1.5, 3]];
const under = (heading) => [
  ["Time", "Status", heading],
  ...[900, 1500, 2100, 2600].map((time) => [time, "F", 24]),
  ...[150, 260, 330, 480].map((time) => [time, "F", 36]),
];
const failuresAt = (...times) => [["Time", "Status"], ...times.map((time) => [time, "F"]), [900, "S"], [900, "S"]];

test.each(["Voltage (V)", "Voltage", "Stress (MPa)"])("%s is not read as a temperature", (heading) =>
  expect(run({ data: under(heading), use1: 12, relationship1: "arrhenius" })).rejects.toMatchObject({
    argument: "relationship1",
    message: expect.stringContaining("not a temperature"),
  }),
);

test.each(["Stress", "Temperature (oven)"])("%s may be one", async (heading) => {
  expect((await run({ data: under(heading), use1: 12, relationship1: "arrhenius" })).answer).toContain("12 °C");
});

test.each([
  ["Voltage", { use1: 12 }],
  ["Batch", { compareBy: "Batch" }],
])("ranges from earlier products beside a column %s are said to be unused", async (heading, inputs) => {
  const [plain, informed] = await Promise.all(
    [{}, { prior }].map((more) => run({ data: under(heading), ...inputs, ...more })),
  );
  expect(informed.answer).toBe(plain.answer);
  expect(informed.warnings).toEqual([...plain.warnings, expect.stringContaining("are not used")]);
});

test.each([[[420]], [[420, 700]]])(
  "with failures at %j and a range for the shape, none is asked for",
  async (times) => {
    const data = failuresAt(...times);
    const asksForShape = /assume a shape|experience gives a shape/i;
    expect((await run({ data })).warnings.join()).toMatch(asksForShape);
    expect((await run({ data, prior })).warnings.join()).not.toMatch(asksForShape);
  },
);

test("at one-sided 50% the shape has one bound", async () => {
  const { keyFigures } = await run({ data: failuresAt(212, 340, 455), confidence: "C50", sides: 1 });
  expect(keyFigures.find(({ label }) => label === "Shape").note).toMatch(/^50% bound [\d.]+$/);
});
