import { evaluator, longestText } from "../../src/report/formulas/evaluate";
import { FUNCTIONS } from "../../src/report/formulas/functions";
import { problemCells } from "../../src/report/formulas/guards";
import { counted, inWords, percentShown, timeToRun, wholeCount } from "../../src/report/formulas/phrases";
import { formulaOf } from "../../src/report/formulas/print";
import {
  cell,
  cellsReadBy,
  column,
  equal,
  excel,
  firstOf,
  minus,
  over,
  plus,
  power,
  times,
  words,
} from "../../src/report/formulas/terms";
import { input, numberInput, SHOWN_AS } from "../../src/report/what-if";
import { parseFormula } from "../support/excel-host/formula-parser";

const { COUNT, IF, IFERROR, INDEX, LN, MATCH, ROUND, SUMPRODUCT } = excel;
const valueOf = (term) => evaluator()(term);
const printed = (term) => formulaOf(term, new Map());

describe("printing", () => {
  test.each([
    [minus(1, minus(2, 3)), "=1-(2-3)"],
    [minus(minus(1, 2), 3), "=1-2-3"],
    [over(1, times(2, 3)), "=1/(2*3)"],
    [times(plus(1, 2), 3), "=(1+2)*3"],
    [power(2, power(3, 4)), "=2^(3^4)"],
    [power(-2, 1e-12), "=(-2)^1E-12"],
    [times(1, equal(1, 2)), "=1*(1=2)"],
    [words`a "${plus(1, 2)}"`, '="a """&1+2&""""'],
    [IF(true, "", false), '=IF(TRUE,"",FALSE)'],
  ])("brackets and quotes are Excel's, case %#", (term, formula) => expect(printed(term)).toBe(formula));

  test("long text is cut into pieces that Excel takes, and loses nothing", () => {
    const text = '😀"x'.repeat(200);
    const joined = ({ value, args }) => value ?? args.map(joined).join("");
    expect(joined(parseFormula(printed(text)))).toBe(text);
  });

  test("what Excel would refuse is not written", () => {
    const nested = (depth) => (depth === 0 ? 1 : LN(nested(depth - 1)));
    expect(printed(nested(64))).toMatch(/^=LN/);
    expect(() => printed(nested(65))).toThrow(/deeper than Excel takes/);
    expect(() => printed("x".repeat(8200))).toThrow(/longer/);
    expect(() => printed(COUNT(...new Array(256).fill(1)))).toThrow(/more arguments/);
    expect(() => printed(plus(1, NaN))).toThrow(/cannot hold NaN/);
    expect(() => printed(cell("Lost", 1))).toThrow(/"Lost", which is not on its sheet/);
  });

  // A file must write _xlfn. before the functions of Excel 2010 and later, and TEXT's codes follow the reader's language.
  test("no function has a name in the style of Excel 2010, or takes a format code", () =>
    expect(
      Object.keys(FUNCTIONS).filter((name) => /\.|^(TEXT|IFS|IFNA|CONCAT|SWITCH|LET|X[A-Z]+)$/.test(name)),
    ).toEqual([]));
});

describe("stored results", () => {
  test.each([
    [ROUND(2.675, 2), 2.68],
    [ROUND(-2.5, 0), -3],
    [ROUND(1250, -2), 1300],
    [wholeCount(over(0.3 + 0.6, 0.3)), 3],
    [timeToRun(3.84371), 3.844],
    [timeToRun(1500), 1500],
    [words`${times(3, 142.9 * 2)} hours`, "857.4 hours"],
    [inWords(12345), "12,345"],
    [counted(1, "stand"), "1 stand"],
    [percentShown(0.89999), "89.9%"],
    [equal("running", "Running"), true],
    [IFERROR(LN(0), "none"), "none"],
    [IF(true, 1, over(1, 0)), 1],
    [MATCH(25, column("", [10, 20, 30]), 1), 2],
    [IFERROR(MATCH(25, column("", [10, 20, 30]), 0), 0), 0],
    [SUMPRODUCT(power(column("", [3, "", 4]), 2)), 25],
    [
      firstOf(
        [
          [false, 1],
          [equal(1, 1), 2],
          [true, 3],
        ],
        4,
      ),
      2,
    ],
  ])("follow Excel's rules, case %#", (term, result) => expect(valueOf(term)).toBe(result));

  test("an error is never stored", () => expect(() => valueOf(plus(1, "x"))).toThrow(/gives an error/));

  test("an empty cell of a column of text stays text", () => {
    const cautions = column("", ["", "Few fail."]);
    expect(formulaOf(INDEX(cautions, 1), new Map([[cautions, "A1:A2"]]))).toBe('=INDEX(A1:A2,1)&""');
  });

  test("each cell is found once, after those that it reads", () => {
    const first = cell("first", 1);
    const second = cell("second", plus(first, first));
    expect(cellsReadBy([times(second, first)])).toEqual([first, second]);
  });

  test("a row is sized for the longest branch", () =>
    expect(longestText(words`It ${IF(true, "is", "is not")} so.`)).toBe("It is not so."));
});

describe("the guards", () => {
  const units = numberInput("Specimens", 5, SHOWN_AS.count, { least: 1, most: 100, isWhole: true });
  const time = input("Time", "none", SHOWN_AS.exact, { choices: column("", ["none"]), limits: { least: 1, most: 9 } });
  const problemWith = (entries, working = []) =>
    evaluator(new Map(entries))(problemCells({ inputs: [units, time] }, working).problem);

  test("take a number in range, or a choice", () => {
    expect(problemWith([])).toBe("");
    expect(
      problemWith([
        [units, 100],
        [time, 9],
      ]),
    ).toBe("");
  });

  test.each(["", "5", 0, 101, 2.5])("refuse %j", (entry) =>
    expect(problemWith([[units, entry]])).toBe(
      "“Specimens” is empty or out of range. Enter a whole number from 1 to 100.",
    ),
  );

  test("check more working than one function has arguments for", () => {
    const working = Array.from({ length: 600 }, () => cell("", 1));
    const { ofInputs, problem } = problemCells({ inputs: [] }, working);
    const addresses = new Map([ofInputs, ...working].map((each, row) => [each, `A${row + 1}`]));
    expect(formulaOf(problem.content, addresses)).toContain("A601");
    expect(problemWith([], working)).toBe("");
    expect(problemWith([[working[599], "–"]], working)).toMatch(/out of the range that this sheet can compute/);
  });
});
