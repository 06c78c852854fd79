import { createTask } from "../../../src/workers/task";
import { reportToXlsx } from "../../../src/writers/xlsx";
import { readXlsx } from "../../support/excel-host/xlsx";
import { expectNear } from "../../support/near";
import { MODES, planned, resultFor } from "../modes";
import type { Define } from "../trial";

function expectStoredResults(layout, rows): void {
  const formulas = layout.cells.filter(({ formula }) => formula);
  expect(formulas.length).toBeGreaterThan(30);
  for (const { row, column, value } of formulas) {
    if (typeof value === "number") expectNear(rows[row][column], value, { rel: 1e-8, abs: 1e-9 });
    else expect(rows[row]?.[column] ?? "").toBe(value);
  }
}

const NONSENSE = [
  ["demonstration", "Specimens", ["", "many", -3, 0, 2.5], /a whole number from 1 to/],
  ["demonstration", "Confidence wanted", [95, 1, "90 percent"], /a percentage from 1% to 99.9999%/],
  ["demonstration", "Deadline", ["", -1], /a number from .* or pick from the cell's list/],
  ["sample-size", "Confidence", ["", 95], /a percentage from 50% to 99.99%/],
  ["sample-size", "Time for each", [99, 10_001, "none"], /a number from 100 to 10,000/],
  ["sudden-death", "Specimens", ["", 76], /Pick one from the cell's list/],
] as const;

export function wholeSheetCases(define: Define): void {
  for (const [id, mode] of MODES)
    define(`${id}, ${mode}: each stored result is its formula's`, async (trials) => {
      const { report, sheet, layout } = await planned(id, mode);
      if (mode !== "example") {
        const rows = trials.ofSheet(layout);
        return () => expectStoredResults(layout, rows());
      }
      const file = trials.ofFile(await reportToXlsx(report, { whatIf: sheet, withStatus: true }));
      return () => expectStoredResults(layout, file().sheets.at(-1));
    });

  for (const [id, label, entries, demand] of NONSENSE)
    define(`${id}: nonsense for ${label} is named, and gives no figure`, async (trials) => {
      const plan = await planned(id);
      const sheets = entries.map((entry) => trials.ofWhatIf(plan, { [label]: entry }));
      return () => {
        for (const { answer, caution, results, drawn } of sheets.map((read) => read())) {
          expect(answer).toMatch(new RegExp(`^“${label}`));
          expect(answer).toMatch(demand);
          expect([caution, ...new Set(results)]).toEqual(["", "–"]);
          expect(drawn("Your choice")[0][1]).toBeLessThan(plan.sheet.chart.y.min);
        }
      };
    });

  define("a user's text stays text, in formulas too", async (trials) => {
    const [label, timeUnit] = ['=HYPERLINK("x")', '"&1/0&" <é>'];
    const { report, whatIf } = await resultFor("demonstration", { label, timeUnit });
    const bytes = await reportToXlsx(report, { whatIf: await whatIf(createTask()), withStatus: true });
    const file = trials.ofFile(bytes);
    return () => {
      const [, runSheet, sheet] = file().sheets;
      expect(readXlsx(bytes).at(-1).name).toBe("What if");
      expect(sheet[0][0]).toBe(`What if? ${label}`);
      for (const rows of [runSheet, sheet]) expect(rows[2][0]).toContain(`1,500 ${timeUnit}`);
    };
  });
}
