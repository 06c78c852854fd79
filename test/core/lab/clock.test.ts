import fc from "fast-check";
import { isAtOrBefore, LabClock } from "../../../src/core/lab/clock";
import { idleSpans } from "../../../src/core/lab/idle-spans";
import { IDEAL_LAB, type Lab } from "../../../src/core/lab/lab";
import { readShifts } from "../../../src/input/lab/shifts";
import { byTheMinute, randomLabs, randomMinutes } from "./by-the-minute";

const MONDAY = 46391;
const labWith = (shifts: string, more: Partial<Lab> = {}): Lab => ({
  ...IDEAL_LAB,
  shifts: readShifts(shifts, "staffed"),
  ...more,
});
const weekdays = labWith("Mon-Fri 08:00-17:00", { unattended: false });

describe("against a count of one minute after another", () => {
  test("the clock agrees on random calendars", () => {
    const property = fc.property(randomLabs, randomMinutes(30_000), randomMinutes(1500), (lab, from, span) => {
      const clock = new LabClock(lab);
      const plain = byTheMinute(lab);
      const same = (hours: number, minutes: number) => expect(60 * hours).toBeCloseTo(minutes, 6);
      const [time, later] = [from / 60, (from + span) / 60];
      const running = lab.unattended ? span : plain.staffedBetween(from, from + span);
      same(clock.staffedHoursBy(time), plain.staffedBetween(0, from));
      same(clock.timeOfStaffedHours(span / 60), span === 0 ? 0 : plain.afterWork(0, span));
      same(clock.nextStaffed(time), plain.afterWork(from, 0));
      same(clock.changeoverEnd(time), plain.afterWork(from, Math.round(60 * lab.changeover)));
      const end = lab.unattended || span === 0 ? from + span : plain.afterWork(from, span);
      same(clock.runEnd(time, (span / 60) * lab.rate), end);
      same(clock.ageBetween(time, later) / lab.rate, running);
      const runningAt = (minute: number) => (lab.unattended ? minute : plain.staffedBetween(0, minute));
      const ready = runningAt(plain.afterWork(from, Math.round(60 * lab.changeover)));
      same(clock.readyAfter(clock.ageBetween(0, time)) / lab.rate, ready);
      expect(clock.runsBefore(time, later)).toBe(running > 0);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test("the idle spans are the unstaffed minutes, each span whole", () => {
    const property = fc.property(randomLabs, randomMinutes(20_000), randomMinutes(15_000), (lab, from, span) => {
      const { isStaffedMinute } = byTheMinute(lab);
      const expected: number[][] = [];
      for (let minute = from; minute < from + span; minute++) {
        if (isStaffedMinute(minute)) continue;
        if (expected.at(-1)?.[1] === minute) expected.at(-1)![1]++;
        else expected.push([minute, minute + 1]);
      }
      const found = [...idleSpans(lab, from / 60, (from + span) / 60)];
      expect(found.map((each) => [Math.round(60 * each.from) + 0, Math.round(60 * each.to)])).toEqual(expected);
    });
    fc.assert(property, { seed: 2, numRuns: 1000 });
  });
});

describe("ties", () => {
  const clock = new LabClock(weekdays);

  test("work that ends within a relative 1e-9 of closing time is complete then", () => {
    expect(clock.runEnd(0, 9 * (1 + 5e-10))).toBeCloseTo(9, 7);
    expect(clock.runEnd(0, 9 * (1 + 5e-9))).toBeCloseTo(24, 6);
    expect(clock.nextStaffed(9 * (1 + 5e-10))).toBeCloseTo(9, 7);
    expect(clock.nextStaffed(9 * (1 + 5e-9))).toBe(24);
  });

  test("the shortest run still waits for staff", () => {
    expect(clock.runEnd(12, 1e-30)).toBe(24);
    expect(clock.runEnd(24, 1e-30)).toBe(24);
    expect(clock.runEnd(0, 1e-30)).toBe(1e-30);
  });

  test("a load that is ready at closing time does not run before the next opening", () => {
    expect([24, 24.01].map((deadline) => clock.runsBefore(9, deadline))).toEqual([false, true]);
    expect(new LabClock(IDEAL_LAB).runsBefore(0.3, 0.1 + 0.2)).toBe(false);
    expect([isAtOrBefore(0.1 + 0.2, 0.3), isAtOrBefore(0.300001, 0.3)]).toEqual([true, false]);
  });
});

test("the ideal lab adds no rounding of its own", () => {
  const clock = new LabClock(IDEAL_LAB);
  expect([clock.runEnd(0.1, 0.2), clock.changeoverEnd(1e-200), clock.ageBetween(0.1, 0.3)]).toEqual([
    0.1 + 0.2,
    1e-200,
    0.3 - 0.1,
  ]);
});

test("far times are reached at once, and endless ones pass through", () => {
  const clock = new LabClock({ ...weekdays, start: MONDAY + 1 / 3, holidays: [MONDAY + 1] });
  expect(clock.runEnd(0, 45e6 - 9 + 1)).toBeCloseTo(168e6 + 1, 5);
  expect(clock.runEnd(0, 45e200) / 168e200).toBeCloseTo(1, 7);
  expect([clock.runEnd(3, Infinity), clock.changeoverEnd(Infinity), clock.ageBetween(3, Infinity)]).toEqual(
    Array(3).fill(Infinity),
  );
  expect([clock.runsBefore(3, Infinity), clock.runsBefore(Infinity, Infinity)]).toEqual([true, false]);
});

test("with no date, a test starts at the first staffed moment from Monday 00:00", () => {
  const staffedInADay = (shifts: string) => new LabClock(labWith(shifts)).staffedHoursBy(24);
  expect(["Wed 09:00-12:00", "Sun 22:00-06:00", "Sun 16:00-24:00"].map(staffedInADay)).toEqual([3, 6, 0]);
});

test("idle spans say why nobody is there", () => {
  const lab = labWith("Mon-Fri 08:00-12:00, 13:00-17:00", { start: MONDAY + 2.5, holidays: [MONDAY + 3, MONDAY + 5] });
  expect([...idleSpans(lab, 0, 100)].map(({ from, to, kind }) => `${kind} ${from}-${to}`)).toEqual([
    "break 0-1",
    "holiday 5-44",
    "break 48-49",
    "weekend 53-100",
  ]);
  expect([...idleSpans(weekdays, 10, 30)]).toEqual([{ from: 10, to: 24, kind: "night" }]);
  expect([...idleSpans({ ...IDEAL_LAB, start: MONDAY, holidays: [MONDAY + 1] }, 0, Infinity)]).toHaveLength(1);
});
