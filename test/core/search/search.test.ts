import fc from "fast-check";
import { moveUnits } from "../../../src/core/search/move-units";
import { searchWholeNumber } from "../../../src/core/search/whole-number";

const whole = (min, max) => fc.integer({ min, max });

test("the least number that meets a goal is found from any guess, in few tries, and within the range", () =>
  fc.assert(
    fc.asyncProperty(
      whole(0, 50),
      whole(0, 5000),
      whole(0, 6000),
      fc.option(whole(-9, 9000)),
      async (first, span, least, guess) => {
        const last = first + span;
        const tried = [];
        const meets = async (n) => tried.push(n) > 0 && n >= least;
        const found = await searchWholeNumber(meets, { first, last, guess: guess ?? undefined });
        expect(found).toBe(least > last ? undefined : Math.max(first, least));
        expect(tried.filter((n) => n < first || n > last)).toEqual([]);
        expect(new Set(tried).size).toBe(tried.length);
        expect(tried.length).toBeLessThan(30);
      },
    ),
    { seed: 1 },
  ));

test("it follows a verdict's guess, stops at its resolution, and keeps its best when told to give up", async () => {
  const tried = [];
  const pointing = async (n) => ({ meets: tried.push(n) > 0 && n >= 1000, guess: 1000 });
  expect(await searchWholeNumber(pointing, { first: 1, guess: 30, resolution: () => 10 })).toBe(1000);
  expect(tried).toEqual([30, 1000, 990]);
  expect(await searchWholeNumber(async (n) => n >= 48 || undefined, { first: 1, knownToMeet: 128 })).toBe(64);
});

test.each([{}, { stride: true }, { takeFirst: true }])("moves reach Neyman's allocation with %j", async (rules) => {
  // The sum of s²/n is least with n in proportion to s.
  const spreads = [1, 2, 7];
  const score = async (units) => ({ units, score: spreads.reduce((sum, s, level) => sum + (s * s) / units[level], 0) });
  expect((await moveUnits([60, 20, 20], score, rules)).units).toEqual([10, 20, 70]);
  expect((await moveUnits([60, 20, 20], score, { ...rules, least: 19 })).units).toEqual([19, 19, 62]);
});
