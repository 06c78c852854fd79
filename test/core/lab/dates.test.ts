import {
  clockTimeInWords,
  clockTimeOf,
  dateAt,
  dateInWords,
  dayInWords,
  isoDateText,
} from "../../../src/core/lab/dates";
import { IDEAL_LAB } from "../../../src/core/lab/lab";

const lab = { ...IDEAL_LAB, start: 46391 + 8 / 24 };

test("a date on a whole second is an exact clock time", () => {
  expect([46391 + 17 / 24, 46405 + 8 / 24, 46391].map((date) => clockTimeOf(lab, date))).toEqual([9, 336, -8]);
  expect(clockTimeOf(lab, dateAt(lab, Math.PI))).toBeCloseTo(Math.PI, 8);
});

test("dates in words", () => {
  expect(dayInWords(46472.9)).toBe("Fri 26 Mar 2027");
  expect(dateInWords(46391.99999)).toBe("Tue 5 Jan 2027, 00:00");
  expect(dateInWords(1e12)).toBe("after the year 9999");
  expect(clockTimeInWords(lab, 30.5)).toBe("Tue 5 Jan 2027, 14:30");
  expect(clockTimeInWords({ ...IDEAL_LAB, shifts: [{ from: 480, to: 1020 }] }, 198)).toBe("Tue 14:00 of week 2");
  expect([46391, 46391.5, 46391.0003125].map(isoDateText)).toEqual([
    "2027-01-04",
    "2027-01-04 12:00",
    "2027-01-04 00:00:27",
  ]);
});
