import { readFileSync } from "node:fs";
import path from "node:path";
import { readPasted } from "../../src/input/files";
import { STUDIES } from "../../src/studies/catalogue";
import { exampleInputs } from "../../src/studies/framework/inputs";
import { trackMyTestStudy as study } from "../../src/studies/track-my-test";
import { createTask } from "../../src/workers/task";
import { call, cell } from "../support/functions";
import { blemishes, block, column, reportOf, resultOf } from "../support/reports";
import { BEARINGS, filled, headerRow, sheetOf } from "../support/running-tests";

const HEADER = ["Time", "Status", "Count"];
const NO_LAB = { rigs: null, rigSize: null, startDate: null, deadline: null, trials: 500 };

/** The inputs after a table is loaded in the pane. */
const loaded = (data, more = {}) => ({
  data,
  ...study.fields[0].editor.changesWith(data, exampleInputs(study)),
  today: "2027-01-25",
  trials: 500,
  ...more,
});

async function track(inputs) {
  const report = await reportOf(study, inputs);
  expect(blemishes(report)).toEqual([]);
  return report;
}
const refusalOf = (inputs) => reportOf(study, inputs).catch((error) => error);
const decision = (report) => report.keyFigures[0].value;
const chance = (report) => parseFloat(report.keyFigures.find(({ label }) => label.startsWith("Chance")).value) / 100;
const planOf = (id, inputs = {}) =>
  reportOf(
    STUDIES.find((each) => each.id === id),
    { trials: 500, ...inputs },
  );

describe("a demonstration", () => {
  const six = (rows, more = {}) => ({
    ...NO_LAB,
    ...{
      test: "demonstration",
      timeUnit: "lives",
      specimens: 6,
      censorTime: 2.736,
      reliability: "R95",
      missionTime: 1,
    },
    ...{ shape: 2, scale: null, data: [HEADER, ...rows], ...more },
  });
  const afterFailure = [
    [1.4, "F", 1],
    [1.4, "Running", 5],
  ];

  test("after a failure, runs on or refills, and states the price", async () => {
    const report = await track(six(afterFailure, { trials: 10_000 }));
    expect(report.answer).toMatch(
      /^Not shown yet. Run the five survivors to 3.85 lives, or refill the empty stand and stop at 3.71 lives\./,
    );
    expect(report.answer).toMatch(/from 90% to 85.3%. Rule: Weibayes/);
    // With a Gamma(2) failure rate, no failure comes with chance (exposure now/exposure then)².
    expect(Math.abs(chance(report) - ((6 * 1.4 ** 2) / (1.4 ** 2 + 5 * 3.85 ** 2)) ** 2)).toBeLessThan(0.01);
  });

  test("with a certain life has that life's chance, and a date from the rate", async () => {
    const report = await track(
      six(afterFailure, { scale: 10, lifeLow: 1, lifeHigh: 1, rate: 1 / 240, trials: 10_000 }),
    );
    expect(Math.abs(chance(report) - Math.exp((-5 * (3.85 ** 2 - 1.4 ** 2)) / 100))).toBeLessThan(0.02);
    // 2.45 lives of ten days each, from 8 February.
    expect(report.answer).toContain("Likely finish: Thu 4 Mar 2027");
  });

  test("writes the refill as a sheet that is followed to a pass", async () => {
    const { offers, follow } = await resultOf(study, six(afterFailure));
    const sheet = sheetOf((await follow(offers.find(({ label }) => /refill/.test(label)))).report);
    expect((await track(loaded(sheet))).answer).toMatch(/^Not shown yet. Go on as planned: run for 2.31 lives more/);
    const done = filled(sheet, (row) =>
      row.Status === "F" ? undefined : [Number(/reaches ([\d.]+)/.exec(row["Stop when"])[1]), "S"],
    );
    expect((await track(loaded(done))).answer).toMatch(/^Passed: .* 95% reliability at 1 life.* to 85.3%/);
  });

  const allowingOne = { censorTime: 3.732, failures: 1 };
  test.each([
    [
      "passes by its own rule where Weibayes would not",
      [
        [1.4, "F", 1],
        [3.732, "S", 5],
      ],
      allowingOne,
      /^Passed.*Rule: the plan's own/,
    ],
    ["prices stopping early", [[2.8, "Running", 6]], allowingOne, /^Stop now.* to 85.3%; to keep it all/],
    ["goes on within its allowance", afterFailure, allowingOne, /Go on as planned: run each specimen to 3.732 lives/],
    [
      "does not count a failure after the test time",
      [
        [3, "F", 1],
        [2.736, "S", 5],
      ],
      {},
      /^Passed/,
    ],
    [
      "makes up for a specimen that was withdrawn",
      [
        [1, "S", 1],
        [1, "Running", 5],
      ],
      {},
      /survivors to 2.97 lives/,
    ],
    [
      "gives up on a product that is shown to fall short",
      [
        [0.5, "F", 3],
        [0.6, "Running", 3],
      ],
      {},
      /^Give up.*falls short/,
    ],
    ["gives up where no option meets the deadline", afterFailure, { deadline: 3 }, /^Give up, or move the deadline/],
    // 45 units show R95/C90 with no failure, and 77 with one.
    [
      "adds specimens to a success run",
      [
        [1, "F", 1],
        [1, "S", 44],
      ],
      { specimens: 45, censorTime: 1, shape: null },
      /Test 32 more specimens/,
    ],
  ])("%s", async (_, rows, more, answer) => {
    expect((await track(six(rows, more))).answer).toMatch(answer);
  });

  test("that is accelerated needs less time on test in proportion", async () => {
    const report = await track(
      six(
        [
          [0.14, "F", 1],
          [0.14, "Running", 5],
        ],
        { acceleration: 10, censorTime: 0.2736 },
      ),
    );
    expect(report.answer).toContain("survivors to 0.385 lives");
  });

  describe("with stages", () => {
    const stages = [
      [0, 54],
      [1, 96],
      [2, 150, 30],
    ];
    test.each([
      [[[3, "Running", 6]], /^Passed.*own stages/],
      // (96 − 1.96)/5 is the square of 4.337.
      [afterFailure, /Go on as planned: run for 2.95 lives more/],
      [
        [
          [1, "F", 1],
          [2, "F", 1],
          [4, "Running", 4],
        ],
        /^Give up: with 2 failures/,
      ],
    ])("%j", async (rows, answer) => expect((await track(six(rows, { stages }))).answer).toMatch(answer));

    test("has the chance that SEQUENTIAL_PASS gives it at the start", async () => {
      const report = await track(
        six([[0, "Running", 6]], { stages, scale: 7, lifeLow: 1, lifeHigh: 1, trials: 10_000 }),
      );
      const [[exact]] = await call(
        "SEQUENTIAL_PASS",
        stages.map(([count, accept, reject]) => [count, accept, reject ?? ""]),
        49,
      );
      expect(Math.abs(chance(report) - exact)).toBeLessThan(0.02);
    });
  });

  test("of an MTBF replaces its failures, and has the Poisson chance", async () => {
    const mtbf = {
      goal: "mtbf",
      missionTime: 100,
      specimens: 4,
      censorTime: 133.1,
      failures: 2,
      scale: 200,
      lifeLow: 1,
      lifeHigh: 1,
    };
    const report = await track(
      six(
        [
          [20, "F", 1],
          [50, "Running", 3],
          [30, "Running", 1],
        ],
        { ...mtbf, trials: 10_000 },
      ),
    );
    const mean = (4 * 133.1 - 200) / 200;
    expect(Math.abs(chance(report) - Math.exp(-mean) * (1 + mean))).toBeLessThan(0.02);
    expect(report.answer).toContain("in 83.1 lives");
  });
});

describe("a test at one stress", () => {
  const quick = { trials: 500 };
  test.each([
    [{ required: 100 }, "Stop now", /Stopping early lowers the true confidence from 90% to about 8\d%/],
    [{ deadline: null }, "Go on", /^Go on as planned. Likely finish: \w+ \d+ Apr 2027/],
    [{ deadline: "2027-03-15" }, "Change", /chance of ending by the deadline is/],
    [{ required: 190, deadline: null }, "Change", /Extending the test lowers the true confidence/],
    [{ required: 330 }, "Give up", /out of reach/],
    [{ required: 500 }, "Give up", /too short. B10 is at most/],
  ])("with %j says %s", async (changes, verdict, answer) => {
    const report = await track({ ...quick, ...changes });
    expect([decision(report), report.answer]).toEqual([verdict, expect.stringMatching(answer)]);
    expect(report.answer).toMatch(/ Rule: .+\.$/);
  });

  test("takes its verdict from the data alone, and warns of a guess that they contradict", async () => {
    const [sound, wrong] = [
      await resultOf(study, { ...quick, required: 100 }),
      await resultOf(study, { ...quick, required: 100, scale: 250 }),
    ];
    expect(wrong.report.keyFigures).toEqual(sound.report.keyFigures);
    expect(sound.report.warnings).toEqual([]);
    expect(wrong.report.warnings).toEqual([expect.stringMatching(/contradict the guess: life is longer/)]);
    // The test is to stop, so no forecast is left to mend.
    expect(wrong.report.warnings[0]).not.toMatch(/widen/);
    expect(wrong.offers).toEqual([]);
  });

  test("with no guess, forecasts the finish that SIM_REST does", async () => {
    const data = [HEADER, ...[95, 160, 228, 305, 371, 455, 610].map((time) => [time, "F", 1]), [210, "Running", 3]];
    const report = await track({
      ...NO_LAB,
      data,
      today: null,
      specimens: 14,
      stands: 3,
      censorTime: 500,
      scale: null,
      required: null,
      trials: 4000,
    });
    const table = await call("SIM_REST", "B10", data, 3, 4, 500, "none");
    expect(report.keyFigures[2].value / cell(table, "L50")).toBeCloseTo(1, 1);
    expect(report.warnings).toEqual([expect.stringMatching(/^Row 8 ran past the plan's 500/)]);
  });

  test.each([
    ["find-my-plan", {}],
    ["sample-size", {}],
    ["sudden-death", {}],
  ])("reads the plan of %s from its sheet, and writes one that keeps the results", async (id, inputs) => {
    const start = filled(sheetOf(await planOf(id, inputs)), ({ Specimen }) =>
      Specimen <= 5 ? [2, "Running"] : undefined,
    );
    const first = await track(loaded(start));
    const second = await track(loaded(sheetOf(first)));
    expect(decision(second)).toBe("Go on");
    expect(column(block(second, "The specimens now"), "Running")).toEqual([5]);
  });
});

test("a chamber that is only looked at is forecast as its specimens would be on stands of their own", async () => {
  const plan = {
    lifeFrom: "shape and scale",
    shape: 2,
    scale: 500,
    units: 30,
    censorTime: 400,
    readouts: [[100], [250]],
  };
  const chances = [];
  for (const lab of [{}, { rigs: 1, rigSize: 30 }]) {
    const sheet = sheetOf(await planOf("sample-size", { ...plan, ...lab, precision: 1.9, required: null }));
    const report = await track(
      loaded(
        filled(sheet, () => [100, "Running"]),
        { trials: 2000 },
      ),
    );
    expect(report.runSheet.inspected).toBe(true);
    chances.push(chance(report));
  }
  expect(Math.abs(chances[0] - chances[1])).toBeLessThan(0.06);
});

describe("a run sheet", () => {
  let made;
  const partway = async () =>
    (made ??= filled(sheetOf(await planOf(BEARINGS.study, BEARINGS.inputs)), BEARINGS.partway));
  const rowsOf = (sheet) => [sheet.slice(0, headerRow(sheet) + 1), sheet.slice(headerRow(sheet) + 1)];
  const firstRunning = (sheet) => sheet.findIndex((row) => row.includes("Running"));
  const changed = (sheet, row, entries) =>
    filled(sheet, ({ Specimen }) => (Specimen === sheet[row][0] ? entries : undefined));

  test("gives the same answer when sorted", async () => {
    const [top, rows] = rowsOf(await partway());
    const sorted = [...top, ...[...rows].sort((a, b) => Number(b[5]) - Number(a[5]))];
    expect(decision(await track(loaded(sorted)))).toBe(decision(await track(loaded(await partway()))));
    expect(block(await track(loaded(sorted)), "The specimens now").rows).toEqual(
      block(await track(loaded(await partway())), "The specimens now").rows,
    );
  });

  test("names the specimens whose rows were removed, and a row that is there twice", async () => {
    const [top, rows] = rowsOf(await partway());
    expect((await track(loaded([...top, ...rows.slice(1)]))).warnings).toContainEqual(
      expect.stringMatching(/no row for specimen 1,/),
    );
    expect((await refusalOf(loaded([...top, ...rows, rows[0]]))).message).toContain(
      `specimen 1 is in row ${top.length + 1} and again`,
    );
  });

  test("names a row that is blank, or behind its group", async () => {
    const sheet = await partway();
    const row = firstRunning(sheet);
    expect((await refusalOf(loaded(changed(sheet, row, ["", ""])))).message).toContain(`row ${row + 1} has no time`);
    expect((await refusalOf(loaded(changed(sheet, row, [1, "Running"])))).message).toContain(
      `row ${row + 1} is running at 1,`,
    );
  });

  test("names the rows that no rig or stand can hold", async () => {
    expect((await refusalOf(loaded(await partway(), { rigs: 2 }))).message).toMatch(
      /3 groups are running on 2 rigs \(the last in rows/,
    );
    const data = [HEADER, [5, "F", 1], [9, "Running", 2], [7, "Running", 1]];
    expect((await refusalOf({ ...NO_LAB, data, stands: 2 })).message).toContain("from row 4 on");
  });

  test("of release 1.0.0 is asked what S means", async () => {
    const text = readFileSync(path.resolve(__dirname, "../released/run-sheets/1.0.0/sudden-death.csv"), "utf8");
    const inputs = loaded((await readPasted(text, createTask())).range);
    expect(inputs).toMatchObject({ dist: "loglogistic", specimens: 25, rigSize: 5, stopAt: 1 });
    expect((await refusalOf(inputs)).argument).toBe("unfailed");
    // Its first group had its failure at 12.49, so only the last, which has none, can be running.
    expect(decision(await track({ ...inputs, unfailed: "off" }))).toBe("Complete");
    expect(column(block(await track({ ...inputs, unfailed: "running" }), "The specimens now"), "Running")).toEqual([5]);
  });
});

describe("an accelerated test", () => {
  test.each(["accelerated", "small-sample", "partly-accelerated"])(
    "of %s is tracked from its sheet, and from the next",
    async (id) => {
      const start = filled(sheetOf(await planOf(id)), ({ Specimen }) => [500, Specimen === 12 ? "F" : "Running"]);
      const first = await track(loaded(start));
      const second = await track(loaded(sheetOf(first)));
      expect(decision(second)).toBe("Go on");
      const failed = (report) => column(block(report, "The specimens now"), "Failed");
      expect(failed(second)).toEqual(failed(first));
      expect(block(first, "Where").rows).toHaveLength(failed(first).length);
    },
  );
});

describe("a passed demonstration is put in the terms of its own goal", () => {
  const passed = async (inputs) => {
    const cleared = Object.fromEntries(["goodReliability", "stands", "deadline", "scale"].map((name) => [name, null]));
    const plan = await planOf("demonstration", {
      ...cleared,
      timeUnit: "hours",
      failures: 0,
      testTime: 1000,
      ...inputs,
    });
    return filled(sheetOf(plan), () => [1000, "S"]);
  };
  const ACCELERATED = { accelerateBy: "stresses", factors: [["arrhenius", 0.7, 55, 125]] };

  test("a failure rate, which JESD85's formula gives as 51.1 FIT", async () => {
    const htol = { goal: "failure rate", solveFor: "reliability", confidence: 0.6, units: 231, ...ACCELERATED };
    expect((await track(loaded(await passed(htol)))).answer).toMatch(/^Passed.* at most 51\.1 FIT, with 60%/);
  });

  test("a mean life", async () => {
    const sheet = await passed({ goal: "mean life", meanLife: 1500, shape: 2, confidence: 0.9 });
    expect((await track(loaded(sheet))).answer).toMatch(/^Passed.* a mean life of 1,500 hours/);
  });

  const fitOf = async (planned) => {
    const data = await passed(planned);
    const fit = STUDIES.find(({ id }) => id === "fit-life-data");
    return reportOf(fit, { data, ...fit.fields[0].editor.changesWith(data, exampleInputs(fit)) });
  };

  test("and its fit bounds the same reliability or failure rate at use, however it was accelerated", async () => {
    for (const way of [ACCELERATED, { accelerateBy: "factor", acceleration: 77.645 }]) {
      const { answer, warnings } = await fitOf({
        reliability: 0.9,
        confidence: 0.9,
        missionTime: 50_000,
        shape: 2,
        ...way,
      });
      expect(answer).toMatch(/50,000 hours.* at least 9[01]\.\d%.* 90% confidence/);
      expect(warnings.join()).not.toMatch(/on test, not in use/);
      const rate = await fitOf({ goal: "failure rate", solveFor: "reliability", confidence: 0.6, units: 231, ...way });
      expect(rate.answer).toMatch(/in use .* at most 51\.1 FIT with 60%/);
    }
  });
});
