import fc from "fast-check";
import { shortened, shortenedApart } from "../../src/core/names";

test("a long name keeps its start and its end", () => {
  expect(shortened("Seal", 4)).toBe("Seal");
  expect(shortened("Bearing 6205 with the new grease, lot 17", 20)).toBe("Bearing 62…e, lot 17");
});

test("names that differ only in the middle show where", () => {
  const names = ["A", "B"].map((grease) => `Deep groove bearing with grease ${grease}, from the second plant`);
  expect(shortenedApart(names, 30)).toEqual(["Deep groov…A, from the second…", "Deep groov…B, from the second…"]);
});

test("different names never come out alike, nor with half a character", () => {
  const name = fc.string({ unit: fc.constantFrom("a", " ", "aaaaaaaaaaaa", "b", "😀"), maxLength: 9 });
  const property = fc.property(fc.uniqueArray(name, { maxLength: 8 }), (names) => {
    const shown = shortenedApart(names, 12);
    expect(new Set(shown).size).toBe(names.length);
    expect(shown.filter((each) => each.length > 12 + " (8)".length || !each.isWellFormed())).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
