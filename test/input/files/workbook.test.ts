import { Zip, ZipDeflate } from "fflate";
import { Cancelled } from "../../../src/core/errors";
import { readDataFile } from "../../../src/input/files";
import { NO_PAUSE, partsOfWorkbook, raw, shown, workbookOf, zipped } from "../../support/data-files";

const read = (bytes, task = NO_PAUSE) => readDataFile("lab.xlsx", bytes, task);
const sheetOf = async (plan, options?) => (await read(zipped(partsOfWorkbook([plan], options))))[0];

const HEADER = ["Hours", "Status"];
const TABLE = [HEADER, [380, "F"], [610.5, "F"], [2000, "S"], [2000, "S"]];
const SHEET = "xl/worksheets/sheet0.xml";

test("each sheet that holds anything is given, with its rows in their places", async () => {
  const sheets = await read(
    workbookOf(
      { name: "Chart", isChart: true },
      { name: "Empty", rows: [[raw('s="1">')], [" "]] },
      { name: "Lists", state: "veryHidden", rows: [[85]] },
      { name: "R&D", rows: [[], [null, "Time", "Notes"], [], [null, 410.5]] },
    ),
  );
  expect(sheets).toEqual([
    { name: "Lists", isHidden: true, notes: [], range: [[85]] },
    { name: "R&D", isHidden: false, notes: [], range: [[], [null, "Time", "Notes"], [], [null, 410.5]] },
  ]);
});

test.each([
  ['t="inlineStr"><is><t>a &amp; b &#x3c; &#233;&#x20BB7;</t></is>', "a & b < é𠮷"],
  ['t="inlineStr"><is><r><rPr><b/></rPr><t>Time</t></r><r><t xml:space="preserve"> (h)</t></r></is>', "Time (h)"],
  ['t="inlineStr"><is><t><![CDATA[<500]]><!-- > --> h</t></is>', "<500 h"],
  ['t="str"><f>IF(A1>0,"F","S")</f><v>F</v>', "F"],
  ['t="str"><v>a_x000A_b_x005F_x000A_</v>', "a\nb_x000A_"],
  ['t="str"><f>""</f><v></v>', null],
  ["t='b'><v>1</v>", true],
  ['t="b"><v>0</v>', false],
  ['t="e"><f>1/0</f><v>#DIV/0!</v>', "#DIV/0!"],
  ['t="d"><v>2025-02-12T08:30:00</v>', "2025-02-12 08:30"],
  ['t = "n"\n><f>B1*2</f><v> 1.5E3 </v>', 1500],
  ['t="s"><v>0</v>', "時間"],
])("the cell %s holds %j", async (xml, cell) => {
  const texts = ['<r><t>時</t></r><r><t>間</t></r><rPh sb="0" eb="2"><t>ジカン</t></rPh><phoneticPr fontId="1"/>'];
  expect((await sheetOf({ rows: [[raw(xml), 1]] }, { texts })).range).toEqual([[cell, 1]]);
});

test("dates and times become text, in either date system", async () => {
  const rows = [
    [shown(45_356, 14), shown(45_356.5, "yyyy-mm-dd"), shown(1.5, 46), shown(1.5, "[h]:mm"), shown(1.5, 2)],
  ];
  const times = ["36:00:00", "36:00:00", 1.5];
  expect((await sheetOf({ rows })).range).toEqual([["2024-03-05", "2024-03-05 12:00", ...times]]);
  const { range } = await sheetOf({ rows }, { settings: '<workbookPr date1904="true"/>' });
  expect(range).toEqual([["2028-03-06", "2028-03-06 12:00", ...times]]);
});

describe("the same table is read from", () => {
  const parts = partsOfWorkbook([{ rows: TABLE }]);
  const changed = (change) => Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, change(xml)]));

  /** As LibreOffice and Google Sheets do, with the sizes after each part. */
  function streamed() {
    const chunks = [];
    const zip = new Zip((_, chunk) => chunks.push(chunk));
    for (const [path, xml] of Object.entries(parts)) {
      const part = new ZipDeflate(path);
      zip.add(part);
      part.push(Buffer.from(xml), true);
    }
    zip.end();
    return Buffer.concat(chunks);
  }

  test.each([
    [
      "namespace prefixes",
      zipped(changed((xml) => xml.replace(/<(\/?)(?=\w)/g, "<$1x:").replace("xmlns=", "xmlns:x="))),
    ],
    ["indented XML", zipped(changed((xml) => xml.replaceAll("><", ">\r\n  <")))],
    ["cells with no addresses", zipped(changed((xml) => xml.replace(/ r="\w+"/g, "")))],
    ["links from the root", zipped(changed((xml) => xml.replace(/Target="(?!xl)/g, 'Target="/XL/')))],
    ["Strict links", zipped(changed((xml) => xml.replaceAll("schemas.openxmlformats.org", "purl.oclc.org/ooxml")))],
    ["UTF-16 parts", zipped(changed((xml) => Buffer.from(`\ufeff${xml}`, "utf16le")))],
    ["parts that are not compressed", zipped(parts, 0)],
    ["a streamed zip", streamed()],
  ])("%s", async (_, bytes) => expect((await read(bytes))[0]).toMatchObject({ range: TABLE, notes: [] }));

  test("a browser with no decompressor of its own", async () => {
    const { DecompressionStream } = globalThis;
    globalThis.DecompressionStream = undefined;
    try {
      for (const level of [0, 6] as const) expect((await read(zipped(parts, level)))[0].range).toEqual(TABLE);
    } finally {
      Object.assign(globalThis, { DecompressionStream });
    }
  });
});

describe("merged cells", () => {
  test("give their value to each row that they cover", async () => {
    const { range, notes } = await sheetOf({ rows: [...TABLE.slice(0, 4), [2000]], merges: ["B4:B5"] });
    expect(range).toEqual(TABLE);
    expect(notes).toEqual([expect.stringMatching(/merged cell.* rows 4–5\.$/)]);
  });

  test("do not turn a title into a header, or a tall row into two units", async () => {
    const rows = [["Life test"], [], HEADER, [380, "F"], [], [610, "S"]];
    expect(await sheetOf({ rows, merges: ["A1:B2", "A4:A5", "B4:B5"] })).toMatchObject({ range: rows, notes: [] });
  });

  test("complete the lower row of a header, and a time across Start and End", async () => {
    const rows = [
      ["Inspection", null, "Count"],
      ["Start", "End"],
      [100, 250, 2],
      [300, null, 1],
    ];
    const { range, notes } = await sheetOf({ rows, merges: ["A1:B1", "C1:C2", "A4:B4"] });
    expect(range).toEqual([rows[0], ["Start", "End", "Count"], rows[2], [300, 300, 1]]);
    expect(notes).toEqual([expect.stringMatching(/ row 4\.$/)]);
  });

  test("as large as the sheet cost nothing", async () => {
    expect((await sheetOf({ rows: [[7]], merges: ["A1:XFD1048576"] })).range).toEqual([[7]]);
  });
});

describe("a summary", () => {
  const formula = (text, value, more = "") => raw(`><f${more}>${text}</f><v>${value}</v>`);

  test("in a table's row of totals is left out, and the cells beside the table are not", async () => {
    const rows = [...TABLE, [4990.5, null, null, 7]];
    const { range, notes } = await sheetOf({ rows, table: 'ref="A1:B6" totalsRowCount="1"' });
    expect(range).toEqual([...TABLE, [null, null, null, 7]]);
    expect(notes).toEqual(["The table's totals, in row 6, were left out."]);
    expect(await sheetOf({ rows: TABLE, table: 'ref="A1:B5" totalsRowShown="0"' })).toMatchObject({ range: TABLE });
  });

  test("by a formula with no label is left out", async () => {
    const means = [formula("AVERAGE(A2:A5)", 1247.6, ' t="shared" si="0"'), formula("", 3, ' t="shared" si="0"')];
    const { range, notes } = await sheetOf({ rows: [...TABLE, [], means, [formula("SUM($A$2:$A$5)/4", 1247.6)]] });
    expect(range).toEqual(TABLE);
    expect(notes).toEqual([expect.stringMatching(/left out, in rows 7–8/)]);
  });

  test("is not a running total, nor a survivor's time taken from the last failure", async () => {
    const rows = [[380, formula("SUM(A$1:A1)", 380)], [610, formula("SUM(A$1:A2)", 990)], [formula("MAX(A1:A2)", 610)]];
    const { range, notes } = await sheetOf({ rows });
    expect(range).toEqual([[380, 380], [610, 990], [610]]);
    expect(notes).toEqual([expect.stringMatching(/largest or smallest .* row 3/)]);
  });
});

test.each([
  ["no value", "><f>C2*24</f>", ""],
  ["an empty value", "><f>C2*24</f><v/>", ""],
  ["0 for want of a calculation", "><f>C2*24</f><v>0</v>", '<calcPr fullCalcOnLoad="1"/>'],
])("a formula saved with %s never passes for an empty cell", async (_, xml, settings) => {
  const { range, notes } = await sheetOf({ rows: [["Hours"], [raw(xml)], [610]] }, { settings });
  expect(range).toEqual([["Hours"], ["#UNCALCULATED!"], [610]]);
  expect(notes).toEqual([expect.stringMatching(/saved with no values, in row 2/)]);
});

test("a formula that was calculated as 0 is 0", async () => {
  const [zero, one] = [0, 1].map((value) => raw(`><f>C2</f><v>${value}</v>`));
  expect((await sheetOf({ rows: [[zero]] })).range).toEqual([[0]]);
  const { range } = await sheetOf({ rows: [[zero, one]] }, { settings: '<calcPr fullCalcOnLoad="1"/>' });
  expect(range).toEqual([[0, 1]]);
});

test("what is hidden or struck through is read, and named", async () => {
  const rows = TABLE.map((row, index) => (index === 1 ? [raw('s="1"><v>380</v>'), "F"] : row));
  const before = '<cols><col min="2" max="16384" hidden="1"/></cols>';
  expect(await sheetOf({ rows: [...rows, []], hiddenRows: [2, 4, 5, 6], before })).toMatchObject({
    range: TABLE,
    notes: [
      "Hidden or filtered rows were read with the rest: rows 2 and 4–5.",
      'Hidden columns were read with the rest: "Status".',
      "Cells that are struck through were read with the rest, in row 2.",
    ],
  });
});

describe("a far cell", () => {
  const rowWith = (row, column, value) => `<row r="${row}"><c r="${column}${row}" t="str"><v>${value}</v></c></row>`;

  test("that is a remark is left out, and named", async () => {
    const { range, notes } = await sheetOf({ rows: TABLE, moreRows: rowWith(1_048_576, "XFD", "checked") });
    expect(range).toEqual(TABLE);
    expect(notes).toEqual([expect.stringMatching(/row 1048576.*"checked"/)]);
  });

  test("that may be a unit stays in its row", async () => {
    const { range } = await sheetOf({ rows: TABLE, moreRows: rowWith(20_000, "A", 700) });
    expect([range.length, range.at(-1)]).toEqual([20_000, ["700"]]);
  });

  test("in every row makes the rows no longer than their cells", async () => {
    const moreRows = Array.from({ length: 5000 }, (_, row) => rowWith(row + 1, row % 2 ? "B" : "XFD", "x")).join("");
    const { range } = await sheetOf({ moreRows });
    expect(range.slice(-2)).toEqual([
      [null, null, null, "x"],
      [null, "x"],
    ]);
  });
});

test("a long sheet is read whole across its chunks, and can be cancelled", async () => {
  const rows = Array.from({ length: 8000 }, (_, row) => [
    row + 0.25,
    raw(`t="inlineStr"><is><t>故障 &amp; ${row}</t></is>`),
  ]);
  const bytes = workbookOf({ rows });
  expect((await read(bytes))[0].range.join()).toBe(rows.map((_, row) => `${row + 0.25},故障 & ${row}`).join());
  let pauses = 0;
  const task = { pause: async () => (++pauses > 12 ? Promise.reject(new Cancelled()) : undefined) };
  await expect(read(bytes, task)).rejects.toThrow(Cancelled);
});

describe("a workbook is refused", () => {
  const parts = partsOfWorkbook([{ rows: TABLE }]);
  const without = (path) => zipped(Object.fromEntries(Object.entries(parts).filter(([other]) => other !== path)));
  const changedDigit = Buffer.from(Buffer.from(zipped(parts, 0)).toString("latin1").replace("380", "980"), "latin1");

  test.each([
    ["with a digit changed since it was saved", changedDigit, /damaged/],
    ["when it is cut short", zipped(parts).subarray(0, 900), /damaged/],
    ["when its sheet is cut short", zipped({ ...parts, [SHEET]: parts[SHEET].split('<row r="4"')[0] }), /damaged/],
    ["with no sheet", without(SHEET), /damaged/],
    ["with no texts", without("xl/sharedStrings.xml"), /damaged/],
    ["with no styles", without("xl/styles.xml"), /damaged/],
    ["with no cells", workbookOf({}), /is empty/],
    ["as OpenDocument", zipped({ "content.xml": "<a/>" }), /OpenDocument file; save the data as \.xlsx/],
    ["as .xlsb", zipped({ "xl/workbook.bin": "" }), /\.xlsb/],
  ])("%s", (_, bytes, message) => expect(read(bytes)).rejects.toThrow(message));
});
