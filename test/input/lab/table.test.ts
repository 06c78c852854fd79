import fc from "fast-check";
import { IDEAL_LAB } from "../../../src/core/lab/lab";
import { readRange } from "../../../src/input/argument";
import { datedLab, lab } from "../../../src/input/arguments/lab";
import type { Range } from "../../../src/input/cells";
import { readDate } from "../../../src/input/lab/date";
import { labRows } from "../../../src/input/lab/table";
import { randomLabs } from "../../core/lab/by-the-minute";

/** Rows parted by "|" and cells by "=", with numbers as numbers. */
const table = (text: string): Range =>
  text.split("|").map((row) => row.split("=").map((cell) => (/^-?[\d.]+$/.test(cell) ? Number(cell) : cell)));

test("reads a table as people lay it out", () => {
  const rows = table(
    "My lab=|Name=Value| RATE: =18000|Changeover=|Changeover=0|=|0=0|Notes=|Staffed=Mon 08:00-12:00|Staffed=0" +
      "|staffed=Mon 11:00-17:00|Unattended=0|Start=46391.333333333|Holidays=2027-03-26|Holiday=46400.7|Holiday=46472",
  );
  expect(readRange(lab, rows)).toEqual({
    rate: 18000,
    changeover: 0,
    shifts: [{ from: 480, to: 1020 }],
    unattended: false,
    start: 46391 + 1 / 3,
    holidays: [46400, 46472],
  });
});

test("empty cells are no lab, and a table with no values is the ideal one", () => {
  expect(["", "0", "0=0|0=0"].map((text) => readRange(lab, table(text)))).toEqual([undefined, undefined, undefined]);
  expect(readRange(lab, table("Setting=|Rate=|Start=0"))).toEqual(IDEAL_LAB);
});

test.each([
  ["Rate=1|Changover=2", /^lab: "Changover" in row 2 is not a setting; begin each row with "Rate", /],
  ["Rate=1|=|rate=2", /Rate is set in row 1 and again in row 3; keep one/],
  ["Setting=Value|Rate=0", /^lab: for the Rate setting in row 2, 0 is not allowed; enter a number above 0/],
  ["Changeover=-1", /row 1.*0 or more/],
  ["Changeover=#N/A", /row 1.*error #N\/A/],
  ["Unattended=maybe", /row 1.*TRUE or FALSE/],
  ["Rate=1|Staffed=Mon 8-17", /^lab: for the Staffed setting in row 2/],
  ["Start=0.375", /a time with no day/],
  ["Rate=1|Holiday=46400", /Holiday in row 2 needs a start date; add a row Start/],
  ["Holiday=46400|=46401", /row 2 has a value but no setting/],
  ["Mon-Fri 08:00-17:00", /row 1 does not have two columns/],
  ["Start=46391=|Holiday=46400=46401", /row 2 does not have two columns/],
])("refuses %s", (text, message) => expect(() => readRange(lab, table(text))).toThrow(message));

test("dates need a start", () => {
  expect(() => readRange(datedLab, table("Rate=2"))).toThrow(/^lab: it has no start date; add a row Start/);
});

test("any lab is read back from its own rows, and survives JSON", () => {
  const property = fc.property(randomLabs, (given) => {
    const read = readRange(datedLab, labRows(given));
    const holidays = [...new Set(given.holidays)].sort();
    expect(read).toEqual({ ...given, holidays, start: expect.closeTo(given.start!, 9) });
    expect(JSON.parse(JSON.stringify(read))).toEqual(read);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

describe("dates", () => {
  // Excel's DATE(2027,1,4), DATE(2000,2,29), DATE(1900,3,1) and DATE(9999,12,31).
  test.each([
    ["2027-01-04", 46391],
    [" 2027-01-04T06:00 ", 46391.25],
    ["2000-02-29 00:00:27", 36585.0003125],
    ["1900-03-01", 61],
    ["9999-12-31", 2958465],
  ])("%s", (text, serial) => expect(readDate(text, "date")).toBeCloseTo(serial, 9));

  test.each([
    ["04/01/2027", /year-month-day/],
    ["2027-02-30", /not a day of the calendar/],
    ["2100-02-29", /not a day of the calendar/],
    ["2027-01-04 24:00", /no such time/],
    ["2027-01-04T08:00Z", /time zone/],
    ["2027-01-04 08:00:00+01:00", /time zone/],
    ["0027-01-04", /1900 to 9999/],
    [20270104, /1900 to 9999/],
    [true, /^due: TRUE is not a date/],
  ])("refuses %s", (cell, message) => expect(() => readDate(cell, "due")).toThrow(message));
});
