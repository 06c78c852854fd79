import { acceleratedStudy as study } from "../../src/studies/accelerated";
import { carryFit } from "../../src/studies/framework/carry";
import { exampleInputs } from "../../src/studies/framework/inputs";
import { runStudy } from "../../src/studies/framework/run";
import { createTask } from "../../src/workers/task";
import { call, cell, value } from "../support/functions";
import { expectNear } from "../support/near";
import { checkInputs } from "../support/reports";

const run = async (changes = {}, base = exampleInputs(study)) =>
  (await runStudy(study, { ...base, trials: 100, roundLevels: false, ...changes }, createTask())).report;
const blocks = (report) => report.sections.flatMap((section) => section.blocks);
const table = (report, title) =>
  blocks(report).find((block) => block.kind === "table" && block.title.startsWith(title));
const column = ({ columns, rows }, label) =>
  rows.map((row) => row[columns.findIndex((each) => each.label.startsWith(label))]);

const CAPACITOR = {
  scale: 200_000,
  factors: [
    ["arrhenius", 0.6, 45, 105, ""],
    ["power", 3, 25, 50, "V"],
  ],
};

describe("the worked example", () => {
  let report;
  beforeAll(async () => (report = await run({ trials: 1000 })));

  test("recommends ALT_PLAN's compromise, with no warning", async () => {
    const plan = await call("ALT_PLAN", 0.1, 120, 2000, 1.8, 60000, [["arrhenius", 0.7, 55, 125]]);
    const cells = table(report, "Compromise plan: the test cells");
    expect(column(cells, "Specimens")).toEqual([1, 2, 3].map((row) => cell(plan, `#${row}/Units`)));
    column(cells, "Stress 1 (°C)").forEach((level, row) => expectNear(level, plan[row + 1][0], { abs: 0.5 }));
    expect(report.answer).toMatch(/^Test 120 specimens \(.* at 125 °C\) for 2,000 hours to estimate B10 at 55 °C/);
    expect(report.warnings).toEqual([]);
  });

  test("sets five plans side by side, none better than the optimum", () => {
    const [optimum, ...others] = column(table(report, "The plans compared"), "Relative");
    expectNear(optimum, 1, { abs: 0.003 });
    expect(others).toHaveLength(4);
    expect(Math.min(...others)).toBeGreaterThan(optimum);
  });

  test("loses nothing with the right guess of the fractions failing, and something with the others", () => {
    const { rows, highlight } = table(report, "Best for your chambers: variance");
    expectNear(rows[highlight][2], 1, { abs: 1e-8 });
    const ratios = rows.flatMap((row) => row.slice(1)).filter((ratio) => ratio !== "");
    expect(Math.min(...ratios)).toBeGreaterThan(1 - 1e-8);
    expect(Math.max(...ratios)).toBeGreaterThan(1.2);
  });

  test("shows that a smaller slope gives fewer failures and wider bounds", () => {
    const slopes = table(report, "The same plan if a slope is wrong");
    const [failures, factors] = ["Failures", "Precision factor"].map((label) => column(slopes, label));
    expect(failures[1]).toBeLessThan(failures[0]);
    expect(factors[1]).toBeGreaterThan(factors[0]);
  });
});

test("the cost of a wrong guess is Moon's formula at the shares for that guess", async () => {
  const factors = [["linear", 3, 0, 1]];
  const levels = [0.5, 1].map((level) => [null, level]);
  const report = await run({ dist: "exponential", scale: 1, censorTime: 0.1, factors, levels, plan: null });
  const truth = [0.5, 1].map((x) => -Math.expm1(-0.1 * Math.exp(3 * x)));
  const variance = (guess) => {
    const terms = [2, 1].map((d, cell) => d / Math.sqrt(guess[cell]));
    return (terms[0] + terms[1]) * (4 / (terms[0] * truth[0]) + 1 / (terms[1] * truth[1]));
  };
  for (const [guess, , ratio] of table(report, "Best for your chambers: variance").rows) {
    expectNear(ratio, variance([guess, truth[1]]) / variance(truth), { rel: 1e-7 });
  }
});

test.each([
  ["a design", {}],
  ["cells with their own times", { planToRun: "chambers" }],
  ["two stresses run to failure", { ...CAPACITOR, censorTime: "none", dist: "lognormal", shape: 0.6 }],
])("the live sheet of %s gives the report's values", async (_, changes) => {
  const { inputs, results } = (await run(changes)).liveSheet;
  const typed = Object.fromEntries(inputs.map((input) => [input.key, input.value]));
  expect(results.length).toBeGreaterThanOrEqual(5);
  for (const { formula, reported } of results) {
    const args = formula.args.map((term) => (term?.ref ? typed[term.ref] : term));
    expectNear(await value(formula.call, ...args), reported, { rel: 1e-12 });
  }
});

test("ALT_FIT reads the run sheet once it is filled in", async () => {
  const { columns, rows, analysis } = (await run(CAPACITOR)).runSheet;
  expect(rows).toHaveLength(120);
  // Each cell's lives are the same two multiples of its scale, so the fit must return the slopes.
  const filled = rows.flatMap((row) => {
    const logFactor = 0.6 * 11604.518 * (1 / 318.15 - 1 / (row[2] + 273.15)) + 3 * Math.log(row[3] / 25);
    return [0.5, 2].map((multiple) => [...row, multiple * 2e5 * Math.exp(-logFactor), "F"]);
  });
  const fit = await call(
    "ALT_FIT",
    [[...columns.map(({ label }) => label), "Time", "Status"], ...filled],
    analysis.factors,
  );
  expectNear(cell(fit, "Slope 1"), 0.6, { rel: 1e-6 });
  expectNear(cell(fit, "Slope 2"), 3, { rel: 1e-6 });
});

test("other stresses set the example's cells aside, and say so", async () => {
  const report = await run(CAPACITOR);
  expect(column(table(report, "The plans compared"), "Cells used")).toEqual([3, 5, 5]);
  expect(blocks(report).filter(({ text }) => text?.includes("worked example's rows"))).toHaveLength(2);
  expect(report.answer).toContain("at 45 °C and 25 V");
});

test("the inputs list a table of cells only if it was used", async () => {
  const titles = ({ inputs }) => inputs.map(({ title }) => title);
  const leastShare = ({ inputs }) => inputs[0].rows.some(([label]) => label.startsWith("Least share"));
  const [example, other] = [
    await run(),
    await run({ ...CAPACITOR, plan: own([60, 90, 25], [30, 105, 50], [30, 105, 25]) }),
  ];
  expect(titles(example)).toEqual(["Inputs", "Stresses", "Your own plan", "Cells that your chambers allow"]);
  expect(titles(other)).toEqual(["Inputs", "Stresses", "Your own plan"]);
  expect(titles(await run(CAPACITOR))).toEqual(["Inputs", "Stresses"]);
  expect([example, other].map(leastShare)).toEqual([true, false]);
});

const own = (...cells) => cells.map(([units, ...levels]) => [units, null, ...levels]);

test.each([
  ["a cold cell", { plan: own([10, 60], [20, 100], [20, 125]) }, "60 °C will probably have no failures"],
  ["kelvin", { factors: [["arrhenius", 0.7, 328, 398]] }, "looks like kelvin"],
  ["kelvin in the plan alone", { plan: own([10, 358], [10, 398]) }, "looks like kelvin"],
  ["a level past the highest", { plan: own([30, 100], [20, 140]) }, "past the highest level"],
  ["a stress held at use", { ...CAPACITOR, plan: own([60, 90, 25], [30, 105, 25]) }, "cannot separate the slopes"],
  ["few specimens", { units: 12, trials: 400 }, "give no estimate"],
  ["other specimens than an own plan's", { planToRun: "own", units: 60 }, "The 60 under Specimens"],
  ["a compromise with an empty cell", { censorTime: "none" }, "leaves a cell empty, so it cannot check"],
  ["a plan that another beats", { planToRun: "4:2:1", trials: 2000 }, "compromise plan does better"],
  ["a tight goal", { precision: 1.5 }, "not the 1.5 wanted. For a factor of 1.5, test"],
])("%s gets a warning", async (_, changes, words) => {
  expect((await run(changes)).warnings.join("\n")).toContain(words);
});

test.each([
  ["one level", { plan: own([40, 125]) }, "plan", "life at use cannot be estimated"],
  ["one chamber", { levels: [[null, 100]] }, "levels", "life at use cannot be estimated"],
  ["a plan typed for fewer stresses", { ...CAPACITOR, plan: own([40, 80], [20, 105]) }, "plan", "stress 2 in row 1"],
  ["the example's plan for other stresses", { ...CAPACITOR, planToRun: "own" }, "plan", "worked example"],
  ["no chambers to run", { levels: null, planToRun: "chambers" }, "levels", "empty"],
  ["Fahrenheit", { factors: [["arrhenius", 0.7, 130, 250, "°F"]] }, "factors", "Fahrenheit"],
  ["volts under Arrhenius", { factors: [["arrhenius", 3, 25, 50, "V"]] }, "factors", '"V"'],
  ["swapped levels", { factors: [["arrhenius", 0.7, 125, 55]] }, "factors", "swapped"],
  ["no specimens and no plan", { units: null, plan: null }, "units", "empty"],
  ["too few specimens", { units: 2 }, "units", "at least 3"],
])("%s is refused beside its field", async (_, changes, argument, words) => {
  await expect(run(changes)).rejects.toMatchObject({ argument, message: expect.stringContaining(words) });
});

test.each([
  { units: 2, planToRun: "optimum" },
  { dist: "exponential", censorTime: 1 },
  { dist: "frechet", shape: 0.3, censorTime: "none", planToRun: "optimum" },
  { dist: "loglogistic", shape: 3, trials: 1, precision: 1e308 },
  { dist: "lognormal", shape: 0.5, ...CAPACITOR, factors: [...CAPACITOR.factors, ["linear", 0.03, 40, 85, "% RH"]] },
])("%j gives a report of finite numbers", async (changes) => {
  const report = await run({ trials: 20, ...changes });
  const text = JSON.stringify({ ...report, runSheet: { ...report.runSheet, plan: {} } }, (_, entry) =>
    typeof entry === "number" ? String(entry) : entry,
  );
  expect(text).not.toMatch(/NaN|Infinity|∞|undefined/);
  for (const { columns = [] } of blocks(report)) expect(columns.length).toBeLessThanOrEqual(10);
});

describe("a carried fit", () => {
  const life = { dist: "lognormal", shape: 1, scale: 200_000 };

  test("with stresses needs none of them retyped", async () => {
    const stresses = { factors: [["arrhenius", 0.63, 10, 80]], slopeRanges: [[0.47, 0.79]], longestTime: 5000 };
    const { inputs } = carryFit(study, { life, timeUnit: "hours", ...stresses });
    expect(inputs).toMatchObject({ plan: null, levels: null, slopeLow: 0.746, slopeHigh: 1.25 });
    expect((await run({ units: 120, q: "B10" }, inputs)).answer).toMatch(
      /at 80 °C\) for 5,000 hours to estimate B10 at 10 °C/,
    );
  });

  test("takes each unit from its column's heading", () => {
    const stressNames = ["volts", "Load (kN)", "Stress 3"];
    const factors = stressNames.map(() => ["power", 2, 10, 20]);
    const { inputs } = carryFit(study, { life, timeUnit: "hours", factors, stressNames });
    expect(inputs.factors.map((row) => row[4])).toEqual(["V", "kN", ""]);
  });

  test("without them asks for the stresses and the time again", () => {
    const { inputs } = carryFit(study, { life, timeUnit: "cycles", longestTime: 5000 });
    expect([...checkInputs(study, inputs).keys()]).toEqual(["factors", "censorTime", "q"]);
    expect(inputs).toMatchObject({ plan: null, levels: null });
  });
});

test("with several stresses, a test whose failures all lie in a line has no estimate, not a wild one", async () => {
  const report = await run({ ...CAPACITOR, scale: 700_000, trials: 1000, planToRun: "compromise", precision: null });
  const soundness = table(report, "Bias, coverage");
  expect(column(soundness, "No estimate")[soundness.highlight]).toBeGreaterThan(0.02);
  expect(Math.abs(column(soundness, "Bias")[soundness.highlight])).toBeLessThan(1);
});

test("with no plan asked for, a plan that beats the compromise is the answer, unless it takes longer", async () => {
  // The compromise spends 20% of its units on the middle level; this plan checks the relationship with 5%.
  const lean = own([88, 94], [6, 108], [26, 125]);
  const changes = { trials: 10_000, precision: null, levels: null };
  expect((await run({ ...changes, plan: lean })).answer).toContain("88 at 94 °C");
  const longer = lean.map(([units, , level]) => [units, 4000, level]);
  expect((await run({ ...changes, plan: longer, trials: 500 })).answer).toContain("66 at 93 °C");
});

test("an own plan needs no units or precision, and the designs beside it get its total", async () => {
  const report = await run({ planToRun: "own", units: null, precision: null, plan: own([30, 90], [20, 125]) });
  expect(new Set(column(table(report, "The plans compared"), "Specimens"))).toEqual(new Set([50]));
  expect(report.keyFigures.map(({ label }) => label)).not.toContain("Units needed");
});
