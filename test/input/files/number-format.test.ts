import { formatted, fromIso, kindOfFormat } from "../../../src/input/files/number-format";

const shown = (value, code, is1904 = false) => formatted(value, kindOfFormat(code), is1904);

// Day 45700 is 12 February 2025: 1 January 2025 is 45658.
test.each([
  "yyyy-mm-dd",
  "m/d/yy",
  "DD\\.MM\\.YYYY",
  "mmm-yy",
  "mmmm",
  "[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy",
  '[$-411]ggge"年"m"月"d"日";@',
  "m/d/yy h:mm AM/PM",
  "d mmm hh:mm",
  "dd hh:mm",
])("%s shows a date", (code) => {
  expect(shown(45_700, code)).toBe("2025-02-12");
  expect(shown(45_700 + 8.5 / 24, code)).toBe("2025-02-12 08:30");
  expect(shown(45_700 - 1462 + 15 / 86_400, code, true)).toBe("2025-02-12 00:00:15");
});

test.each([
  "[h]:mm",
  "[HH]:MM:SS",
  "[h]",
  "[m]:ss",
  "[mm]",
  "[s].00",
  "mm:ss",
  "mm:ss.0",
  "h:mm AM/PM",
  "[$-F400]h:mm:ss\\ AM/PM",
  '[h]"時間"mm"分"',
  '[Red][h]" h "mm" min";-[h]:mm',
  'd" days "hh:mm',
])("%s shows a length of time", (code) => {
  expect(shown(15.83333333333333, code)).toBe("380:00:00");
  expect(shown(62.5 / 86_400, code, true)).toBe("0:01:02.5");
  expect(shown(-1 / 16, code)).toBe("-1:30:00");
});

test.each([
  "General",
  "0.00E+00",
  '#,##0" hours"',
  "0\\ \\h",
  "0.0 h",
  'General" days"',
  "[Red]0;[Magenta]-0",
  "+0;-0",
  '_-* #,##0.00 [$kr.-406]_-;_-* "-"??_-',
  "0%",
  "@",
  "",
])("%j leaves a number as it is", (code) => expect(shown(1.5, code)).toBe(1.5));

test("a mark that only the format shows is kept", () => {
  expect(['0"+"', "#,##0\\+", '"> "0', '"<"General'].map((code) => shown(2000, code))).toEqual([
    "2000+",
    "2000+",
    "2000+",
    "<2000",
  ]);
});

test("the calendar's ends are Excel's", () => {
  expect([1, 59, 61, 2_958_465, 2_958_466, -1, 0].map((day) => shown(day, "d/m/yy"))).toEqual([
    "1900-01-01",
    "1900-02-28",
    "1900-03-01",
    "9999-12-31",
    "#NUM!",
    "#NUM!",
    0,
  ]);
  expect(shown(1e300, "[h]:mm")).toBe("#NUM!");
});

test("ISO text takes the same forms", () => {
  expect(["2025-02-12T00:00:00", "2025-02-12T08:30:00.000Z", "08:30:00", "soon"].map(fromIso)).toEqual([
    "2025-02-12",
    "2025-02-12 08:30",
    "8:30:00",
    "soon",
  ]);
});
