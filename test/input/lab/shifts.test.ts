import fc from "fast-check";
import { LifePlanError } from "../../../src/core/errors";
import { readShifts, shiftsText } from "../../../src/input/lab/shifts";

const DAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
const WEEK = 7 * 1440;

const hoursOf = (text: string) => readShifts(text, "staffed").map(({ from, to }) => `${from / 60}-${to / 60}`);

test.each([
  ["always", ["0-168"]],
  ["Mon-Sun", ["0-168"]],
  ["06:00-06:00", ["0-168"]],
  ["Mon-Tue 08:00-12:00, 13:00-17:00; Sat", ["8-12", "13-17", "32-36", "37-41", "120-144"]],
  [" sunday – MONDAY  9:30 – 24:00;", ["9.5-24", "153.5-168"]],
  ["Fri 22:00-06:00", ["118-126"]],
  ["Sun 22:00-06:00", ["0-6", "166-168"]],
  ["Sun 24:00-06:00", ["0-6"]],
  ["Mon,Wed 6:00-14:00; Mon 12:00-20:00; Mon 20:00-21:00", ["6-21", "54-62"]],
])("%s", (text, hours) => expect(hoursOf(text)).toEqual(hours));

test.each([
  ["Mon-Fri 08:00-25:00", /25:00 is not a time of day/],
  ["Mon 08:60-17:00", /08:60 is not a time of day/],
  ["Mon-Fri 8-17", /"8-17" is not a span of hours.*24-hour clock/],
  ["Mon 9:00am-5:00pm", /24-hour clock/],
  ["Mon-Fri 08:00-17:00, Sat 08:00-12:00", /semicolon/],
  ["Mo-Fr", /"mo-fr" is not a day/],
  ["Mon-Wed-Fri", /not a day/],
  ["Mon,,Wed", /an empty item/],
  ["24:00-00:00", /no length/],
  [";", /not a shift/],
  [0.375, /not a shift/],
])("refuses %s", (text, message) => expect(() => readShifts(text, "hours")).toThrow(message));

describe("fuzzing", () => {
  const weekday = fc.integer({ min: 0, max: 6 });
  const minute = (most: number) => fc.oneof(fc.integer({ min: 0, max: most }), fc.constantFrom(0, 480, 1020, most));
  const shift = fc
    .record({
      days: fc.array(fc.tuple(weekday, fc.option(weekday)), { maxLength: 3 }),
      hours: fc.array(fc.tuple(minute(1439), minute(1440)), { maxLength: 3 }),
      letters: fc.constantFrom(3, 9),
      dash: fc.constantFrom("-", "–", " - "),
      comma: fc.constantFrom(",", ", ", " , "),
      digits: fc.constantFrom(1, 2),
    })
    .filter(({ days, hours }) => days.length + hours.length > 0);

  test("any well-formed text staffs exactly the minutes that it names, and can be written back", () => {
    const property = fc.property(fc.array(shift, { minLength: 1, maxLength: 3 }), fc.boolean(), (shifts, shout) => {
      const expected = new Uint8Array(WEEK);
      const texts = shifts.map(({ days, hours, letters, dash, comma, digits }) => {
        for (const [first, last] of days.length > 0 ? days : [[0, 6]]) {
          for (let day = first!; ; day = (day + 1) % 7) {
            for (const [from, to] of hours.length > 0 ? hours : [[0, 1440]]) {
              for (let at = from; at < (to > from ? to : to + 1440); at++) expected[(1440 * day + at) % WEEK] = 1;
            }
            if (day === (last ?? first)) break;
          }
        }
        const clock = (at: number) =>
          `${String(Math.floor(at / 60)).padStart(digits, "0")}:${String(at % 60).padStart(2, "0")}`;
        const names = days.map((ends) => ends.flatMap((day) => (day === null ? [] : DAYS[day].slice(0, letters))));
        const lists = [names, hours.map((ends) => ends.map(clock))];
        return lists.map((list) => list.map((ends) => ends.join(dash)).join(comma)).join(" ");
      });
      const read = readShifts(shout ? texts.join(";").toUpperCase() : texts.join("; "), "staffed");
      const found = new Uint8Array(WEEK);
      for (const { from, to } of read) found.fill(1, from, to);
      expect(found.join("")).toBe(expected.join(""));
      expect(readShifts(shiftsText(read), "staffed")).toEqual(read);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test("any other text gives orderly shifts, or a refusal that blames the field", () => {
    const pieces = ["Mon", "sunday", "always", "08:00", "24:00", "0:00", "9:75", "08:00-17:00", "7", ...",;-–: "];
    const scramble = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((chosen) => chosen.join(""));
    const seen = { read: 0, refused: 0 };
    const property = fc.property(fc.oneof(scramble, fc.string({ unit: "binary" })), (text) => {
      let ends: number[];
      try {
        ends = readShifts(text, "hours").flatMap(({ from, to }) => [from, to]);
      } catch (error) {
        seen.refused++;
        return error instanceof LifePlanError && error.argument === "hours" && !/undefined|NaN/.test(error.message);
      }
      seen.read++;
      return (
        ends.length > 0 && ends.every((end, at) => Number.isInteger(end) && end > (ends[at - 1] ?? -1) && end <= WEEK)
      );
    });
    fc.assert(property, { seed: 2, numRuns: 5000 });
    expect(Math.min(seen.read, seen.refused)).toBeGreaterThan(50);
  });
});

test.each(["always", "Mon-Fri 08:00-17:00", "Mon-Thu 08:00-12:00, 13:00-17:00; Sat", "Mon, Wed, Sun 22:00-06:00"])(
  "%s is written back as it was typed",
  (text) => expect(shiftsText(readShifts(text, "staffed"))).toBe(text),
);
