import fc from "fast-check";
import { freeSheetName } from "../../src/writers/sheet-name";
import { Workbook } from "../support/excel-host/workbook";

test("a name that is taken, in any case, gets the next number", () => {
  expect(freeSheetName("Plan", ["plan", "PLAN (2)"])).toBe("Plan (3)");
  expect(freeSheetName("history", [])).toBe("history (2)");
  expect(freeSheetName("R95/C90: [pump]", [])).toBe("R95 C90 pump");
});

test("any wish gives names that Excel accepts", () => {
  const wishes = fc.string({ unit: fc.constantFrom(..."aB '/\\?*:[]\n", "😀"), maxLength: 60, size: "max" });
  const property = fc.property(wishes, fc.constantFrom("", " (shared)"), (wish, ending) => {
    const workbook = new Workbook();
    const taken = () => workbook.sheets.map(({ name }) => name);
    for (let copy = 0; copy < 3; copy++)
      expect(workbook.add(freeSheetName(wish, taken(), ending)).name.isWellFormed()).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a long name keeps its end, where two products most often differ", () => {
  expect(freeSheetName("Deep groove bearing 6205-2RS, supplier B", [])).toBe("Deep groove bea…2RS, supplier B");
});
