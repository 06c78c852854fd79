import { lifeModel } from "../../src/core/distributions/life-model";
import { failuresAgainst } from "../../src/core/running/against-plan";
import { STUDIES } from "../../src/studies/catalogue";
import { exampleInputs } from "../../src/studies/framework/inputs";
import { trackMyTestStudy as study } from "../../src/studies/track-my-test";
import { blemishes, reportOf, resultOf } from "../support/reports";
import { filled, sheetOf } from "../support/running-tests";

const QUICK = { timeUnit: "hours", rigs: null, rigSize: null, startDate: null, deadline: null, trials: 200 };
const table = (...rows) => [["Time", "Status", "Count"], ...rows];
const eight = (rows, more = {}) => ({
  ...{ ...QUICK, test: "demonstration", specimens: 8, censorTime: 826.5, reliability: 0.9, missionTime: 500 },
  ...{ shape: 2, scale: null, data: table(...rows), ...more },
});
const twenty = (rows, more = {}) => ({
  ...{ ...QUICK, specimens: 20, stands: 20, censorTime: 2000, shape: 2, scale: 600, required: null },
  ...{ data: table(...rows), ...more },
});
const ONE_FAILED = [
  [400, "F", 1],
  [600, "Running", 7],
];
const asText = (sheet) => sheet.map((row) => row.map(String));
const loaded = (data, more = {}) => ({
  data,
  ...study.fields[0].editor.changesWith(data, exampleInputs(study)),
  trials: 200,
  ...more,
});

test.each([
  ["demonstration", "refill", eight(ONE_FAILED)],
  [
    "single-stress test",
    "specimens",
    twenty(
      [
        [400, "F", 2],
        [450, "Running", 18],
      ],
      { precision: 1.2 },
    ),
  ],
])("a new sheet that adds specimens to a %s from CSV is tracked again", async (_, sheetFor, inputs) => {
  const first = asText(sheetOf(await reportOf(study, inputs)));
  const next = await reportOf(study, loaded(first, { sheetFor }));
  const numbers = next.runSheet.rows.map(([number]) => number);
  expect(numbers.length).toBeGreaterThan(inputs.specimens);
  expect(numbers).toEqual(numbers.map((_, index) => index + 1));
  expect(blemishes(await reportOf(study, loaded(asText(sheetOf(next)))))).toEqual([]);
});

test.each(["sudden-death", "accelerated"])(
  "a sheet of %s from CSV keeps its numbers, and is tracked again",
  async (id) => {
    const plan = await reportOf(
      STUDIES.find((each) => each.id === id),
      { trials: 200 },
    );
    const start = filled(sheetOf(plan), ({ Specimen }) =>
      id === "accelerated" || Specimen <= 5 ? [2, "Running"] : undefined,
    );
    const next = await reportOf(study, loaded(asText(start), { sheetFor: "specimens" }));
    const numbers = next.runSheet.rows.map(([number]) => number);
    expect(numbers).toEqual(numbers.map((_, index) => index + 1));
    expect(blemishes(await reportOf(study, loaded(asText(sheetOf(next)))))).toEqual([]);
  },
);

test("the band of specimens that started together is binomial", () => {
  const guess = { life: lifeModel({ dist: "exponential", shape: 1, scale: 1 }), slopes: [] };
  const rows = [
    { start: 0.1, end: 0.1, count: 4 },
    { start: Math.LN2, end: Infinity, count: 36 },
  ];
  // Tables of the binomial with n = 40 and p = 1/2 give 14 to 26.
  expect(failuresAgainst(rows, guess)).toEqual({ failures: 4, expected: expect.closeTo(20, 9), low: 14, high: 26 });
});

test("no pass rests on a time that the rigs cannot have run", async () => {
  const inputs = eight(
    [
      [6000, "Running", 1],
      [100, "Running", 7],
    ],
    { startDate: "2027-03-01", today: "2027-03-05" },
  );
  await expect(reportOf(study, inputs)).rejects.toThrow(/row 2 has 6,000 hours.*no pass/);
});

test("a stop on two close failures carries a caution", async () => {
  const { answer } = await reportOf(
    study,
    twenty(
      [
        [500, "F", 1],
        [510, "F", 1],
        [515, "Running", 18],
      ],
      { required: 200 },
    ),
  );
  expect(answer).toMatch(/^Stop now.*Caution: this rests on only 2 failures.*against a guess of 2/);
});

test("a contradicted guess is flagged in the answer until its range is widened", async () => {
  const { report, offers, follow } = await resultOf(
    study,
    twenty([
      [500, "F", 1],
      [800, "Running", 19],
    ]),
  );
  expect(report.answer).toContain("Do not rely on this forecast");
  expect(report.warnings[0]).toContain(`(lifeHigh) to ${offers[0].changes.lifeHigh}.`);
  expect(report.risks.join()).not.toContain("so far");
  const widened = (await follow(offers[0])).report;
  expect(widened.answer).not.toContain("Do not rely");
  expect(widened.warnings[0]).toContain("The forecasts allow for that");
});

test("a staged plan's new sheet has the age to run to, and the stages that are left", async () => {
  const { runSheet } = await reportOf(
    study,
    eight(ONE_FAILED, {
      stages: [
        [0, 26],
        [1, 46],
        [2, 65, 20],
      ],
    }),
  );
  // 500 √((46 − 0.64)/7) is 1,273, and 500 √((65 − 0.64 − 1.44)/6) is 1,619.
  expect(runSheet.rows[1].at(-1)).toMatch(/reaches 1,27[3-7] hours/);
  expect(runSheet.instructions.join(" ")).toMatch(
    /second failure, reject .* below 20 .* 1,620 hours.* failed at the third/,
  );
});

test.each([
  [ONE_FAILED, /stop at 1,130 hours. With the refill, the new specimen stops at 530 hours/],
  [
    [
      [400, "F", 1],
      [826.5, "S", 7],
    ],
    /seven survivors that came off back on test.* 1,140 hours/,
  ],
  [
    [
      [900, "F", 1],
      [900, "S", 7],
    ],
    /^Passed.* 1 failure came after the planned 826.5 hours/,
  ],
  [
    [
      [400, "F", 1],
      [1140, "S", 7],
    ],
    /^Passed.* Quote 85.3%/,
  ],
])("a demonstration with %j explains itself", async (rows, answer) => {
  const unfailed = rows[1][1] === "S" ? "off" : null;
  expect((await reportOf(study, eight(rows, { unfailed }))).answer).toMatch(answer);
});
