import fc from "fast-check";
import { localeOf, localeOfLanguage } from "../../src/taskpane/locale/locale";
import { inLocale, shownCell, shownList } from "../../src/taskpane/locale/shown";
import { cellInLocale, listInLocale } from "../../src/taskpane/locale/typed";

test.each([
  ["en-US", "1,500", 1500],
  ["en-US", "1,234,567.5", 1234567.5],
  ["en-US", "0,95", 0.95],
  ["en-US", "1,5", "1.5?"],
  ["en-US", "95%", "95%"],
  ["en-US", "none", "none"],
  ["de-DE", "1,500", 1.5],
  ["de-DE", "1.500", "1500 or 1.5?"],
  ["de-DE", "1.500,5", 1500.5],
  ["de-DE", "0.950", 0.95],
  ["de-DE", "99,9 %", "99.9 %"],
  ["de-DE", "B0,1", "B0.1"],
  ["de-DE", "1,5e6", "1.5e6"],
  ["fr-FR", "12 000,5", 12000.5],
  ["de-CH", "12’000.5", 12000.5],
  ["en-US", "1/4/2027", "2027-01-04"],
  ["en-GB", "1/4/2027 08:00", "2027-04-01 08:00"],
  ["en-US", "25/1/2027", "2027-01-25?"],
  ["en-US", "4.1.2027", "2027-01-04 or 2027-04-01?"],
  ["sv-SE", "4/1/2027", "2027-01-04 or 2027-04-01?"],
  ["de-DE", "2027-01-04", "2027-01-04"],
  ["de-DE", "30.2.2027", "30.2.2027"],
])("in %s, %s is read as %j", (language, text, cell) => {
  expect(cellInLocale(text, localeOfLanguage(language))).toBe(cell);
});

test.each([
  ["en-US", "500,1000", "500, 1000"],
  ["en-US", "24,48,96", "24, 48, 96"],
  ["en-US", "500 1000", "500, 1000"],
  ["en-US", "1,000, 2,000", "1000, 2000"],
  ["en-US", "168,500", "168, 500 or 168500?"],
  ["de-DE", "0,5; 1,5", "0.5, 1.5"],
  ["de-DE", "0,5 1,5", "0.5, 1.5"],
  ["de-DE", "500,1000,2000", "500, 1000, 2000"],
  ["de-DE", "500,1000", "500, 1000 or 500.1?"],
  ["de-DE", "6.1.2027; 7.1.2027", "2027-01-06, 2027-01-07"],
])("in %s, the list %s is read as %j", (language, text, cell) => {
  expect(listInLocale(text, localeOfLanguage(language))).toBe(cell);
});

test.each(["en-US", "en-GB", "de-DE", "fr-FR", "de-CH", "ja-JP"])("in %s, what a box shows reads back", (language) => {
  const locale = localeOfLanguage(language);
  const number = fc.tuple(fc.integer({ min: 1, max: 1e7 }), fc.nat(6)).map(([digits, places]) => digits / 10 ** places);
  fc.assert(
    fc.property(number, number, (one, other) => {
      expect(Number(cellInLocale(shownCell(one, locale), locale))).toBe(one);
      expect(listInLocale(shownList(`${one}, ${other}`, locale), locale)).toBe(`${one}, ${other}`);
    }),
    { seed: 1 },
  );
  expect(cellInLocale(shownCell("2027-01-04 08:00", locale), locale)).toBe("2027-01-04 08:00");
});

test("a box hides the rounding of binary arithmetic", () => {
  expect(shownCell(1782.4562499999995, localeOfLanguage("en-US"))).toBe("1782.45625");
});

test("a sentence takes the locale's marks, but for versions and the user's own words", () => {
  const german = localeOf({ decimal: ",", thousands: ".", shortDatePattern: "TT.MM.JJJJ" });
  expect(inLocale('Valve 2.1: B0.1 is 1,234.5 hours, under "1.5", in 1.0.0.', german, "Valve 2.1")).toBe(
    'Valve 2.1: B0,1 is 1.234,5 hours, under "1.5", in 1.0.0.',
  );
});
