import fc from "fast-check";
import { labRows } from "../../src/input/lab/table";
import { randomLabs } from "../core/lab/by-the-minute";
import { call, refusal, value } from "../support/functions";

const MONDAY = 46391;
const lab = (settings) => Object.entries(settings);
const EASTER = [
  ...lab({ Rate: 18000, Changeover: 6, Staffed: "Mon-Fri 08:00-17:00", Unattended: false, Start: "2027-03-22 08:00" }),
  ["Holiday", "2027-03-26"],
  ["Holiday", "2027-03-29"],
];

test("a run that fills Thursday ends then, and a longer one waits until after Easter", async () => {
  const dates = await call("LAB_DATE", [[0, 648_000, 720_000]], EASTER);
  expect(dates).toEqual([[46468 + 8 / 24, 46471 + 17 / 24, 46476.5].map((date) => expect.closeTo(date, 9))]);
  const ages = await call("LAB_TIME", [[46000, "2027-03-25 17:00", "2027-03-29 12:00", 46476.5]], EASTER);
  expect(ages).toEqual([[0, 648_000, 648_000, 720_000]]);
});

test("a holiday cuts the night shifts on both sides of it at midnight", async () => {
  const nights = lab({ Staffed: "Mon-Fri 22:00-06:00", Unattended: false, Start: MONDAY, Holiday: MONDAY + 2 });
  expect(await value("LAB_TIME", MONDAY + 7, nights)).toBe(32);
  expect(await call("LAB_DATE", [[10, 13]], nights)).toEqual([[MONDAY + 2, MONDAY + 3.125]]);
});

test("unattended rigs run through nights and holidays", async () => {
  const unattended = lab({ Staffed: "Mon 08:00-09:00", Start: MONDAY, Holiday: MONDAY + 1 });
  expect(await value("LAB_DATE", 240, unattended)).toBe(MONDAY + 10);
});

test("LAB_TIME undoes LAB_DATE", async () => {
  const property = fc.asyncProperty(randomLabs, fc.double({ min: 0, max: 500, noNaN: true }), async (random, hours) => {
    const date = await value("LAB_DATE", hours * random.rate, labRows(random));
    expect((await value("LAB_TIME", date, labRows(random))) / random.rate).toBeCloseTo(hours, 4);
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test.each([
  ["LAB_DATE", 1e15, EASTER, "runningTime"],
  ["LAB_DATE", -1, EASTER, "runningTime"],
  ["LAB_DATE", 1, lab({ Rate: 2 }), "lab"],
  ["LAB_TIME", "2027-02-30", EASTER, "date"],
])("%s refuses %s", async (name, first, settings, argument) => {
  expect((await refusal(name, first, settings)).argument).toBe(argument);
});
