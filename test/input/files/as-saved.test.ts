import { readDataFile } from "../../../src/input/files";
import { readWithDoubts } from "../../../src/input/life-data/read";
import { encoded, NO_PAUSE, raw, shown, workbookOf } from "../../support/data-files";

// One set of results, saved in many ways, from the bytes through to the units that are fitted.

const HEADER = ["Time (h)", "Status"];
const UNITS = [380, 610, 820, 2000, 2000].map((time): [number, string] => [time, time < 2000 ? "F" : "S"]);
const [LAST, TOTAL] = [UNITS.length + 1, raw("><f>SUBTOTAL(109,[Hours])</f><v>5810</v>")];
const japanese = UNITS.map(([time, status]) => [time, status === "F" ? "故障" : "打切り"]);
const chinese = UNITS.map(([time, status]) => [time, status === "F" ? "失效" : "未失效"]);

test.each([
  [
    "hours and minutes",
    workbookOf({ rows: [HEADER, ...UNITS.map(([time, status]) => [shown(time / 24, "[h]:mm"), status])] }),
  ],
  [
    "two dates",
    workbookOf({
      rows: [
        ["Start", "End", "Status"],
        ...UNITS.map(([days, status]) => [shown(45_296, 14), shown(45_296 + days, 14), status]),
      ],
    }),
  ],
  [
    "a format that marks survivors",
    workbookOf({ rows: [["Hours"], ...UNITS.map(([time]) => [shown(time, time < 2000 ? "0" : '0"+"')])] }),
  ],
  [
    "a merged flag under a merged title",
    workbookOf({
      rows: [["Life test"], ["Hours", "Suspended"], [380, 0], [610, 0], [820, 0], [2000, 1], [2000]],
      merges: ["A1:B1", "B6:B7"],
    }),
  ],
  ["a heading merged beside a unit", workbookOf({ rows: [["Time", "Status"], ["(h)"], ...UNITS], merges: ["B1:B2"] })],
  ["headings two rows tall", workbookOf({ rows: [HEADER, [], ...UNITS], merges: ["A1:A2", "B1:B2"] })],
  [
    "a row of totals",
    workbookOf({ rows: [HEADER, ...UNITS, [TOTAL]], table: `ref="A1:B${LAST + 1}" totalsRowCount="1"` }),
  ],
  ["a labelled mean", workbookOf({ rows: [HEADER, ...UNITS, [raw("><f>AVERAGE(A2:A6)</f><v>1162</v>"), "Mean"]] })],
  ["Shift-JIS", encoded([["時間", "状態"], ...japanese].join("\r\n"), "shift_jis")],
  ["GBK", encoded([["时间", "状态"], ...chinese].join("\r\n"), "gb18030")],
  ["Big5", encoded([["時間", "狀態"], ...chinese].join("\r\n"), "big5")],
])("a file with %s gives the same units", async (_, bytes) => {
  const [{ range }] = await readDataFile("lab", bytes, NO_PAUSE);
  const { entries } = readWithDoubts(range, "data");
  expect(entries.map(({ start, end }) => [start, end === start ? "F" : "S"])).toEqual(UNITS);
});
