// LibreOffice recalculates each kind of workbook from its formulas alone, with changed inputs.
import { describeInLibreOffice } from "../support/libreoffice";
import { demonstrationCases } from "./cases/demonstration";
import { estimationCases } from "./cases/estimation";
import { runSheetCases } from "./cases/run-sheet";
import { wholeSheetCases } from "./cases/whole-sheet";
import { type Define, Trials } from "./trial";

describeInLibreOffice("in LibreOffice", () => {
  const trials = new Trials();
  const preparations = [];
  const define: Define = (title, prepare) => {
    let check;
    preparations.push(async () => (check = await prepare(trials).catch((error) => () => Promise.reject(error))));
    test(title, () => check());
  };
  beforeAll(async () => {
    for (const prepare of preparations) await prepare();
    await trials.recalculate();
  });

  describe("every sheet", () => wholeSheetCases(define));
  describe("a demonstration", () => demonstrationCases(define));
  describe("a test that estimates", () => estimationCases(define));
  describe("a run sheet's status", () => runSheetCases(define));
  test("no cell of any sheet shows an error", () => expect(trials.errors).toEqual([]));
});
