import { STUDIES } from "../../../src/studies/catalogue";
import { carryFit } from "../../../src/studies/framework/carry";
import { runStudy } from "../../../src/studies/framework/run";
import { createTask } from "../../../src/workers/task";
import { call, cell } from "../../support/functions";
import { expectNear } from "../../support/near";
import { block } from "../../support/reports";
import { failedAt, figure, HEADER, run, runSaved, warned } from "./support";

const PUMPS = [HEADER, ...failedAt([380, 610, 745, 990]), [1200, "S", 4]];
const COMPLETE = [HEADER, ...failedAt([380, 610, 745, 990, 1300])];
const NONE_FAILED = [HEADER, [1000, "S", 12]];
const b10 = (report) =>
  block(report, "B-lives")
    .rows.find(([label]) => label === "B10")
    .slice(1);

test("a new study leads with conditional bounds on complete data, and names them", async () => {
  const { report, offers } = await run({ data: COMPLETE });
  const [conditional] = await call("FIT_QUANTILE", COMPLETE, "B10", null, null, null, "conditional");
  b10(report).forEach((value, at) => expectNear(value, conditional[at], { rel: 1e-9 }));
  expect(report.answer).toMatch(/with conditional bounds/);
  expect([report.warnings, offers]).toEqual([[], []]);
});

test("a saved study keeps its likelihood bounds and labels, unrounded, with a warning and a way to switch", async () => {
  const { report, offers } = await runSaved({ data: PUMPS, q: "B10" });
  // R's survreg, with the likelihood profiled: ../fit-life-data.R.
  [445.719, 68.4673, 844.968].forEach((value, at) => expectNear(b10(report)[at], value, { rel: 2e-6 }));
  expect(report.keyFigures.map(({ label }) => label)).toEqual(["B10 life", "Shape", "Scale", "Failures"]);
  expectNear(figure(report, "Scale"), 1405.03, { abs: 0.005 });
  expect(warned(report)).toMatch(/Likelihood bounds claim more than 4 failures can show/);
  const switched = await runSaved({ data: PUMPS, q: "B10" }, offers[0].changes);
  expect(b10(switched.report)[1]).toBeLessThan(68);
  expect(switched.offers).toEqual([]);
});

test("likelihood bounds on plenty of failures get no warning", async () => {
  const times = Array.from({ length: 150 }, (_, at) => 1000 * Math.sqrt(-Math.log(1 - (at + 0.5) / 150)));
  expect((await runSaved({ data: [HEADER, ...failedAt(times)], q: "B10" })).report.warnings).toEqual([]);
});

test("R95/C90 after one failure among six is shown only when the chi-square bound on 4 degrees says so", async () => {
  // 1.4² + 5t² = 3.88972/−ln 0.95 at t = 3.8438.
  const shown = async (age) => {
    const data = [HEADER, [1.4, "F", 1], [age, "S", 5]];
    const { report } = await run({ data, fixedShape: 2, confidence: "C90", sides: 1, missionTime: 1 });
    return [block(report, "Reliability").rows[0][2] >= 0.95, /lower bound 95%/.test(report.answer)];
  };
  expect([await shown(3.3), await shown(3.843), await shown(3.845)]).toEqual([
    [false, false],
    [false, false],
    [true, true],
  ]);
});

test.each([
  [1, 0.1],
  [2, 0.05],
])("with %i sides, the bound with no failure leaves a chance of %d, as it does with failures", async (sides, tail) => {
  const { report } = await run({ data: NONE_FAILED, fixedShape: 2, confidence: 0.9, sides });
  expectNear(figure(report, "Scale"), 1000 * Math.sqrt(12 / -Math.log(tail)), { rel: 1e-6 });
  const data = [...NONE_FAILED, [1e-3, "F", 1]];
  const withOne = (await run({ data, fixedShape: 2, confidence: 0.9, sides })).report;
  const expected = 12 * (1000 / block(withOne, "Weibull parameters").rows[1][2]) ** 2;
  expectNear(Math.exp(-expected) * (1 + expected), tail, { rel: 1e-5 });
});

test("a saved study with no failure keeps its one-sided bound", async () => {
  const { report } = await runSaved({ data: NONE_FAILED, q: "B10", fixedShape: 2, confidence: 0.9 });
  expectNear(figure(report, "Scale, at least"), 1000 * Math.sqrt(12 / Math.LN10), { rel: 1e-6 });
});

test("C50 gives the median bound", async () => {
  const { report } = await run({ data: NONE_FAILED, fixedShape: 2, confidence: "C50", sides: 1 });
  expectNear(figure(report, "Scale"), 1000 * Math.sqrt(12 / Math.LN2), { rel: 1e-6 });
  expect((await run({ confidence: "C50", sides: 1 })).report.answer).toMatch(/50% lower bound/);
});

test("one failure gives no bounds, and says what to do", async () => {
  const { report } = await run({ data: [HEADER, [1400, "F", 1], [3300, "S", 5]] });
  expect(b10(report).slice(1)).toEqual(["", ""]);
  expect(warned(report)).toMatch(/Assume a shape/);
});

test("with an assumed shape, no table, line or risk has another", async () => {
  const { report, fit } = await run({ fixedShape: 1.8 });
  const tables = report.sections.flatMap(({ blocks }) => blocks).filter(({ kind }) => kind === "table");
  const shapes = tables.flatMap(({ columns, rows }) => {
    const at = columns.findIndex(({ label }) => label.startsWith("Shape"));
    return at < 0 ? [] : rows.map((row) => row[at]);
  });
  expect(new Set([...shapes, figure(report, "Shape"), fit.life.shape])).toEqual(new Set([1.8]));
  expect(shapes.length).toBeGreaterThan(1);
  expect(report.risks.join()).not.toMatch(/cannot choose between/);
});

describe("ranges from earlier products", () => {
  const prior = [
    ["Shape", 1.5, 3],
    ["B10", 300, 900],
  ];

  test("are shown beside the answer from the data alone, which they leave as it was", async () => {
    const [{ report }, plain] = [await run({ data: PUMPS, prior }), await run({ data: PUMPS })];
    expect(report.answer.startsWith(plain.report.answer)).toBe(true);
    const [expected] = await call("BAYES_QUANTILE", PUMPS, "B10", prior);
    const [alone, informed] = block(report, "The data alone").rows.map((row) => row.slice(2).map(({ value }) => value));
    expect([alone, informed]).toEqual([b10(plain.report), expected]);
    expect(figure(report, "With earlier products")).toBe(expected[0]);
  });

  test("get a warning when the data contradict them", async () => {
    expect(warned((await run({ prior: [["Shape", 6, 9]] })).report)).toMatch(/contradict the shape of 6 to 9/);
    expect(warned((await run({ prior })).report)).not.toMatch(/contradict/);
  });

  test("give an answer where the data alone have no fit", async () => {
    const { report } = await run({ data: [HEADER, [1400, "F", 1], [1000, "S", 5]], prior });
    expect(report.answer).toMatch(/give no fit\. With a shape of 1.5 to 3 and a B10 life of 300 to 900 hours/);
  });

  test("with no failure, give the bound at the least favourable shape", async () => {
    const { report } = await run({ data: NONE_FAILED, prior: [["Shape", 1.5, 3]], sides: 1, confidence: 0.9 });
    expectNear(figure(report, "B10"), 1000 * ((12 * -Math.log(0.9)) / Math.LN10) ** (1 / 1.5), { rel: 1e-6 });
  });

  test("are refused beside an assumed shape", () =>
    expect(run({ prior, fixedShape: 2 })).rejects.toMatchObject({ argument: "prior" }));
});

test("rank regression gives the estimates, the line and the carried life, and leaves the bounds", async () => {
  const { report, fit } = await run({ data: PUMPS, fitBy: "rank regression", direction: "y on x", ranks: "benard" });
  const line = await call("FIT_RANKS", PUMPS, null, "y on x", "benard");
  const [shape, scale] = [cell(line, "Shape"), cell(line, "Scale")];
  expect([figure(report, "Shape"), fit.life.shape, fit.life.scale]).toEqual([shape, shape, scale]);
  expectNear(figure(report, "B10"), scale * (-Math.log(0.9)) ** (1 / shape), { rel: 1e-12 });
  const [time, z] = report.chart.series.find(({ name }) => name === "Fit").points[0];
  expectNear(shape * Math.log(time / scale), z, { rel: 1e-9 });
  expect(b10(report).slice(1)).toEqual(b10((await run({ data: PUMPS })).report).slice(1));
  expect(block(report, "Kaplan").rows.map((row) => row[3])).toEqual(
    [7, 6, 5, 4].map((left) => expect.closeTo(left / 8, 12)),
  );
});

test("rank regression on inspections is refused beside its own field", () =>
  expect(
    run({
      data: [
        ["Start", "End"],
        [0, 9],
        [9, 20],
        [20, 40],
      ],
      fitBy: "rank regression",
    }),
  ).rejects.toMatchObject({ argument: "fitBy" }));

test("an accelerated fit says how often its Wald bounds cover, as Student's t predicts for lognormal lives", async () => {
  const data = [[...HEADER, "Load"], ...failedAt([900, 1400, 2100], 10), ...failedAt([150, 210, 380], 20)];
  const { report } = await run({ data, use1: 5, dist: "lognormal", q: "B50" });
  // The pivot is t on 4 degrees times √(6/4), so the interval covers P(|t| < 1.96/1.2247) = 81.5%.
  expectNear(Number(/(\d+)% of the time/.exec(report.answer)[1]), 81.5, { abs: 2 });
  const [, from, to] = /gives about \d+%.*about ([\d,]+) to ([\d,]+)/
    .exec(warned(report))
    .map((text) => Number(text.replace(",", "")));
  const [, , lower, upper] = block(report, "B-lives").rows.at(-1);
  expectNear(Math.log(to / from) / Math.log(upper / lower), (2.776 * 1.2247) / 1.96, { rel: 0.06 });
  const oneSided = await run({ data, use1: 5, dist: "lognormal", q: "B50", sides: 1, confidence: 0.975 });
  expectNear(Number(/(\d+)% of the time/.exec(oneSided.report.answer)[1]), 90.8, { abs: 2 });
});

test("a plan from three failures with a steep shape says how little is known of that shape", async () => {
  const { fit } = await run({ data: [HEADER, ...failedAt([900, 1000, 1160])] });
  const study = STUDIES.find(({ id }) => id === "sudden-death");
  const own = { stands: 5, units: 25, censorTime: 1100, trials: 100 };
  const { report } = await runStudy(study, carryFit(study, fit, own).inputs, createTask());
  expect(warned(report)).toMatch(/From the fit behind this plan: The shape, [\d.]+, could be anything from 1\.\d+ to/);
  expect(report.assumptions[0]).toMatch("a Weibull fit to 3 failures among 3 specimens");
});

test("a partly accelerated fit gives the acceleration, and carries it", async () => {
  const data = [[...HEADER, "Group"], ...failedAt([900, 1400, 2100], "Use"), ...failedAt([225, 350, 525], "Hot")];
  const { report, fit } = await run({ data, atUse: "Group = Use" });
  expectNear(figure(report, "Acceleration"), 4, { rel: 1e-8 });
  const { inputs } = carryFit(
    STUDIES.find(({ id }) => id === "partly-accelerated"),
    fit,
  );
  expect(inputs.acceleration).toBe(4);
  expectNear(inputs.accelerationLow * inputs.accelerationHigh, 1, { rel: 1e-3 });
});

test("bounds from thousands of running ages, which are binned, are those from every row", async () => {
  const running = Array.from({ length: 4000 }, (_, at) => [50 + at / 4, "S", 1]);
  const data = [HEADER, ...failedAt([380, 610, 745]), ...running];
  const [expected] = await call("FIT_QUANTILE", data, "B10");
  b10((await runSaved({ data, q: "B10" })).report).forEach((value, at) =>
    expectNear(value, expected[at], { rel: 1e-6 }),
  );
});
