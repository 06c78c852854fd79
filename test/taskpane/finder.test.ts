import { FUNCTIONS } from "../../src/functions/catalogue";
import { callText, OFFICE_JS_NOTATION } from "../../src/taskpane/tools/finder/call-text";
import { entryOf } from "../../src/taskpane/tools/finder/entries";
import { findFunctions } from "../../src/taskpane/tools/finder/search";
import { TASK_WORDS } from "../../src/taskpane/tools/finder/task-words";

const found = (question) => findFunctions(question).map(({ name }) => name);
const definitionOf = (name) => FUNCTIONS.find((each) => each.name === name);
const argumentOf = (name, wanted) => definitionOf(name).args.find((each) => each.name === wanted);

describe("the search", () => {
  test("finds every function first by its name, however it is typed", () => {
    for (const { name } of FUNCTIONS) {
      for (const typed of [name, name.toLowerCase(), `=LIFEPLAN.${name}(A1`]) expect(found(typed)[0]).toBe(name);
    }
  });

  test("finds the sudden death functions, which do not say so in their names", () => {
    const names = FUNCTIONS.map(({ name }) => name).filter((name) => /MSDT|^CF_/.test(name));
    expect(names.length).toBeGreaterThan(9);
    expect(found("sudden death").slice(0, 12)).toEqual(expect.arrayContaining(names));
  });

  test.each([
    ["how long will my sudden death test take", "MSDT_LENGTH"],
    ["how many parts do I need to prove R95 with zero failures", "DEMO_SAMPLESIZE"],
    ["sample size", "SAMPLESIZE"],
    ["weibull fit with suspensions", "FIT"],
    ["B10 from my data", "FIT_QUANTILE"],
    ["is supplier A better than supplier B", "COMPARE_FIT"],
    ["arhenius acceleration factor", "ACCEL_FACTOR"],
    ["HTOL", "FAILURE_RATE"],
    ["kaplan", "KAPLAN_MEIER"],
    ["MTBF confidence interval", "MTBF_BOUNDS"],
    ["best test for 4 rigs and a deadline", "BESTPLAN"],
    ["mean time between failures", "MTBF_BOUNDS"],
    ["confidence interval on beta", "FIT"],
    ["how many samples do I need", "DEMO_SAMPLESIZE"],
    ["90/90", "DEMO_SAMPLESIZE"],
    ["humid", "ACCEL_TOTAL"],
  ])("“%s” has %s among its first three", (question, name) => {
    expect(found(question).slice(0, 3)).toContain(name);
  });

  test.each(["", "  ", "the", "zzzz", "((("])("finds nothing for “%s”", (question) => {
    expect(found(question)).toEqual([]);
  });

  test("has task words only for functions that exist", () => {
    expect(Object.keys(TASK_WORDS).filter((name) => !definitionOf(name))).toEqual([]);
  });
});

describe("an argument's box", () => {
  const [q, shape, data] = [argumentOf("QUANTILE", "q"), argumentOf("QUANTILE", "shape"), argumentOf("FIT", "data")];

  test("reads B10 as a B-life where one fits, and says how to mean the cell", () => {
    expect(entryOf(q, "B10")).toEqual({ kind: "value", cell: "B10", note: expect.stringContaining("=B10") });
    expect(entryOf(q, "=B10")).toEqual({ kind: "reference", address: "B10" });
    expect(entryOf(shape, "B10")).toEqual({ kind: "reference", address: "B10" });
  });

  test.each(["A1:B26", "$A$1:$B$26", "A:B", "D4#", "Lab!A1:B9", "'Tom''s rig'!A1:B9", "=Results", "=Runs[Hours]"])(
    "takes %s as a reference",
    (text) => expect(entryOf(data, text)).toEqual({ kind: "reference", address: text.replace("=", "") }),
  );

  test.each([
    [shape, "=A1+1"],
    [shape, '=A1),HYPERLINK("x"'],
    [shape, "steep"],
    [shape, -2],
    [shape, null],
    [data, null],
  ])("refuses what would make a broken formula: %#", (argument, cell) => {
    expect(entryOf(argument, cell)).toMatchObject({ kind: "refused", refusal: { argument: argument.name } });
  });
});

test("a formula skips what is omitted, and follows the notation", () => {
  const cells = ["B10", 1.5, "=A2:A9", 0.8, 1e21, null, "90%", null, "TRUE", null, null];
  const entries = definitionOf("SAMPLESIZE").args.map((argument, index) => entryOf(argument, cells[index]));
  expect(callText("SAMPLESIZE", entries, OFFICE_JS_NOTATION)).toBe(
    '=LIFEPLAN.SAMPLESIZE("B10", 1.5, A2:A9, 0.8, 1E+21,, 0.9,, TRUE)',
  );
  expect(callText("SAMPLESIZE", entries, { decimalMark: ",", isEnglish: false })).toBe(
    '=LIFEPLAN.SAMPLESIZE("B10"; 1,5; A2:A9; 0,8; 1E+21;; 0,9;; 1)',
  );
});
