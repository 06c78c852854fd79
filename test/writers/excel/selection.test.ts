import { sheetOfSelection } from "../../../src/input/files";
import { describeInBrowser } from "../../support/browser";
import { NO_PAUSE } from "../../support/data-files";
import { parseArea } from "../../support/excel-host/areas";
import { openExcel } from "./harness";

const HEADER = ["Hours", "Status"];

describeInBrowser("the selection as a sheet shows it", (site) => {
  /** The rows are entered from B3, and `dress` does the rest. */
  async function taken(rows, dress, newestMinor = 13) {
    const { excel, run } = await openExcel(site, newestMinor);
    await excel.enter("Lab", "B3", rows);
    dress(excel, excel.workbook.get("Lab"));
    excel.select("Lab", "B:E");
    const selection = await run("readSelection");
    expect(selection.refused).toBeUndefined();
    return sheetOfSelection(selection, NO_PAUSE);
  }

  test.each([
    [false, "2025-02-12"],
    [true, "2029-02-13"],
  ])("has times and dates as text (1904 system: %s)", async (is1904, date) => {
    const rows = [
      ["Time", "Date"],
      [1.5, 45_700],
      ["1500+", 3],
      [0.25, 45_700],
    ];
    const sheet = await taken(rows, (excel) => {
      excel.workbook.is1904 = is1904;
      excel.format("Lab", "B3:B6", "[h]:mm");
      for (const address of ["C4", "C6"]) excel.format("Lab", address, "dd.mm.yyyy");
    });
    const range = [rows[0], ["36:00:00", date], ["1500+", 3], ["6:00:00", date]];
    expect(sheet).toEqual({ name: "Lab!B3:C6", range, notes: [] });
  });

  test("has no totals or sums, and says what was hidden", async () => {
    const { range, notes } = await taken([HEADER, [380, "F"], [610, "S"], [990], ["=SUM(B4:B5)"]], (_, sheet) => {
      sheet.tables.push({ area: parseArea("B3:C6"), showTotals: true }, { area: parseArea("H1:H4"), showTotals: true });
      sheet.hiddenRows.add(3);
    });
    expect(range).toEqual([HEADER, [380, "F"], [610, "S"]]);
    expect(notes).toEqual(
      [/totals, in row 4/, /Formulas .* row 5/, /Hidden or filtered rows/].map(expect.stringMatching),
    );
  });

  const MERGED = [HEADER, [380, "F"], [2000, "S"], [2000]];
  const merge = (count) => (_, sheet) => sheet.merges.push(...new Array(count).fill(parseArea("C5:C6")));

  test("has a merged cell's value in each of its rows", async () => {
    const { range, notes } = await taken(MERGED, merge(1));
    expect(range.at(-1)).toEqual([2000, "S"]);
    expect(notes).toEqual([expect.stringMatching(/merged cell.* rows 3–4/)]);
  });

  test.each([
    ["is too old to list them", 1, 12],
    ["finds too many", 513, 13],
  ])("warns of merged cells where Excel %s", async (_, count, newestMinor) => {
    const { range, notes } = await taken(MERGED, merge(count), newestMinor);
    expect(range).toEqual(MERGED);
    expect(notes).toEqual([expect.stringContaining("could not say which cells are merged")]);
  });
});
