import { fitLifeDataStudy as study } from "../../src/studies/fit-life-data";
import { carryFit } from "../../src/studies/framework/carry";
import { exampleInputs, fieldsThatApply } from "../../src/studies/framework/inputs";
import { runStudy } from "../../src/studies/framework/run";
import { suddenDeathStudy } from "../../src/studies/sudden-death";
import { createTask } from "../../src/workers/task";
import { expectNear } from "../support/near";

// The expected figures are those of R's survreg for these made-up samples, with likelihood bounds profiled in R.
const CLEAN = [
  [380, "F", 1],
  [610, "F", 1],
  [745, "F", 1],
  [990, "F", 1],
  [1200, "S", 4],
];
const GRIT = [...[95, 170, 210, 260, 340].map((time) => [time, "F", 1]), [400, "S", 1]];
const HEADER = ["kilocycles", "Status", "Count"];
const both = (heading, first, second) => [
  [...HEADER, heading],
  ...CLEAN.map((row) => [...row, first]),
  ...GRIT.map((row) => [...row, second]),
];
const HEATED = [
  ["Time (h)", "Status", "Count", "Temperature"],
  [1450, "F", 1, 85],
  [2300, "F", 1, 85],
  [3000, "S", 4, 85],
  ...[310, 520, 690, 880].map((time) => [time, "F", 1, 125]),
];

const inputsWith = (changes) => ({ ...exampleInputs(study), ...changes });
const run = (changes) => runStudy(study, inputsWith(changes), createTask());
const blocks = (report) => report.sections.flatMap((section) => section.blocks);
const block = (report, title) => blocks(report).find((each) => each.title === title);

test("the example leads with a probability plot: a point for each failure, the line and its bounds", async () => {
  const { report } = await run({});
  expect(report.chart.series.map(({ name }) => name)).toEqual(["Failures", "Fit", "95% bounds"]);
  expect(report.chart.series[0].points).toHaveLength(
    study.fields[0].example.filter((row) => row[3] === "Failed").length,
  );
  expect(report.warnings).toEqual([expect.stringMatching(/groups under "Batch"/)]);
  expect(block(report, "Distributions, best first").rows).toHaveLength(5);
});

test("one entry keeps the rows at one load, and the fit carries their unit into a plan", async () => {
  const data = both("Load", 270, 380);
  const keep = study.fields.find(({ argument }) => argument.name === "keep");
  expect(keep.suggestions(inputsWith({ data }))).toContain("Load = 270");
  const { report, fit } = await run({ data, keep: "load=270.0", missionTime: 500, bounds: "likelihood" });
  expect(report.answer).toMatch(
    "The B10 life where load=270.0 is 446 kilocycles (95% interval 68.5 to 845), by a Weibull fit to 4 failures among 8 specimens, with likelihood bounds.",
  );
  expect(report.label).toBe("");
  expectNear(block(report, "Reliability").rows[0][2], 0.600547, { rel: 1e-6 });
  expect(report.warnings.join()).not.toMatch(/varies/);
  expect(carryFit(suddenDeathStudy, fit).inputs).toMatchObject({
    shape: 1.96003,
    scale: 1405.03,
    timeUnit: "kilocycles",
  });
});

test("the time unit is the user's, else the header's, and never the example's", async () => {
  expect((await run({ data: [HEADER, ...CLEAN], timeUnit: "starts" })).fit.timeUnit).toBe("starts");
  const { fit, report } = await run({ data: CLEAN });
  expect(fit.timeUnit).toBe("");
  expect(JSON.stringify(report)).not.toMatch(/hours/);
});

test("a stress that varies gets a warning, and a field for its use level", async () => {
  expect((await run({ data: HEATED })).report.warnings[0]).toMatch(/"Temperature" varies \(85, 125\)/);
  const labels = (changes) => fieldsThatApply(study, inputsWith(changes)).map(({ label }) => label);
  expect(labels({ data: HEATED })).toContain("Use level of Temperature");
  expect(labels({ data: HEATED, keep: "Temperature = 85" }).join()).not.toMatch(/Use level/);
});

test("with a use level it gives life at use, the plots by cell and by stress, and the factors", async () => {
  const { report, fit } = await run({ data: HEATED, use1: 40 });
  expect(report.answer).toMatch("in use (40 °C) is 24,000 hours (95% interval 6,770 to 84,800)");
  const points = report.chart.series.filter(({ style }) => style === "points");
  expect(points.map(({ name, points }) => [name, points.length])).toEqual([
    ["85 °C", 2],
    ["125 °C", 4],
  ]);
  const [level, life] = block(report, "Life against Temperature").series[0].points[0];
  expect(level).toBe(40);
  expectNear(life, 23967.5413, { rel: 1e-7 });
  expect(fit).toMatchObject({ factors: [["arrhenius", expect.closeTo(0.551415, 6), 40, 125]], longestTime: 3000 });
});

test("temperatures that look like kelvin get a warning", async () => {
  const data = HEATED.map((row, index) => (index === 0 ? row : [...row.slice(0, 3), row[3] + 273]));
  expect((await run({ data, use1: 313 })).report.warnings.join()).toMatch(/looks like kelvin/);
});

test.each([
  ["two values of a column", { data: both("Water", "clean", "grit"), compareBy: "Water" }],
  ["a column, with the second named", { data: both("Water", "clean", "grit"), compareBy: "Water", productB: "GRIT" }],
  ["a second range", { data: [HEADER, ...CLEAN], dataB: GRIT }],
])("two products are compared by %s", async (_, changes) => {
  const { report } = await run({ ...changes, bounds: "wald" });
  const [ratio] = report.sections.find(({ title }) => title === "Two products compared").blocks[1].rows;
  [0.211548833, 0.110264577, 0.405868412, 2.97699166e-6].forEach((value, at) =>
    expectNear(ratio[at], value, { rel: 1e-6 }),
  );
  expect(report.answer).toMatch(/too large for chance/);
});

test("rows of a run sheet that are not yet filled in are reported as skipped", async () => {
  const filled = CLEAN.map(([time, status], index) => [index + 1, "It fails", time, status]);
  const data = [
    ["Run sheet"],
    ["Specimen", "Stop when", "Time (h)", "Status"],
    ...filled,
    [6, "It fails"],
    [7, "It fails"],
  ];
  const { report } = await run({ data });
  expect(block(report, "Columns, specimens and rows").rows).toContainEqual([
    "Rows skipped",
    "1 row above the header; 2 not filled in (rows 8–9)",
  ]);
  expect(report.warnings[0]).toMatch(/2 rows have no time/);
});

test("with no failure, an assumed shape gives the Weibayes bound and no fit to carry", async () => {
  const { report, fit } = await run({ data: [[1000, "S", 12]], fixedShape: 2, confidence: 0.9, sides: 1 });
  expectNear(report.keyFigures[1].value, 1000 * Math.sqrt(12 / Math.LN10), { rel: 1e-10 });
  expect(fit).toBeUndefined();
});

test("with no failure, the inputs do not list a use level or a kind of bounds, which play no part", async () => {
  const data = [
    ["Time", "Status", "Temperature"],
    [1000, "S", 85],
    [1000, "S", 125],
  ];
  const { report } = await run({ data, fixedShape: 2, use1: 40 });
  const labels = report.inputs[0].rows.map(([label]) => label);
  expect(labels).toContain("Assumed shape");
  expect(labels.filter((label) => /^(Use level|Confidence bounds)/.test(label))).toEqual([]);
});

test.each([
  [{ data: [[1000, "S", 12]] }, "fixedShape"],
  [{ data: [[1000]] }, "data"],
  [{ keep: "Load = 270" }, "keep"],
  [{ keep: "Batch = C" }, "keep"],
  [{ keep: "Batch" }, "keep"],
  [{ compareBy: "Specimen" }, "productA"],
  [{ compareBy: "Batch", productA: "A", productB: "a" }, "productA"],
  [{ dataB: [["0+"]] }, "dataB"],
  [{ data: HEATED, use1: -300 }, "use1"],
])("%j is refused beside %s", (changes, argument) => expect(run(changes)).rejects.toMatchObject({ argument }));

test.each([
  [
    "a billion failures",
    {
      data: [
        [5, "F", 1e9],
        [9, "F", 1e9],
      ],
    },
  ],
  [
    "no bound and one point",
    {
      data: [
        ["Start", "End", "Count"],
        [0, 100, 3],
        [100, 0, 7],
        [0, 400, 4],
        [400, 0, 6],
      ],
    },
  ],
  [
    "no point at all",
    {
      data: [
        ["Start", "End"],
        [5, 9],
      ],
      fixedShape: 2,
    },
  ],
  ["times over 500 decades", { data: [[1e-250], [1], [1e250]] }],
  [
    "a stress that differs for each specimen",
    { use1: 1, data: [["Time", "Load"], ...Array.from({ length: 50 }, (_, n) => [900 - 9 * n + 40 * (n % 3), n + 2])] },
  ],
])("%s gives a report of finite numbers", async (_, changes) => {
  const { report } = await run(changes);
  const text = JSON.stringify(report, (_, value) => (typeof value === "number" ? String(value) : value));
  expect(text).not.toMatch(/NaN|Infinity|undefined|∞/);
  expect(report.chart.series.length).toBeGreaterThan(0);
});

test("the answer says so when it pools stress levels", async () => {
  const rows = (levels) => [
    ["Time", "Temperature"],
    ...[900, 700, 300, 200].map((time, at) => [time, levels[at >> 1]]),
  ];
  const answer = async (inputs) => (await run(inputs)).report.answer;
  expect(await answer({ data: rows([85, 125]) })).toContain("of all stress levels together");
  expect(await answer({ data: rows([85, 125]), use1: 40 })).not.toContain("together");
  expect(await answer({ data: rows([85, 85]) })).not.toContain("together");
});
