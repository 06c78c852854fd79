import { readDataFile, readPasted } from "../../../src/input/files";
import { readLifeData } from "../../../src/input/life-data/read";
import { encoded, NO_PAUSE } from "../../support/data-files";

const intervals = (range) => readLifeData(range, "data").entries.map(({ start, end }) => [start, end]);
const sheetOf = async (bytes) => (await readDataFile("lab.csv", new Uint8Array(bytes), NO_PAUSE))[0];
const fromFile = async (bytes) => intervals((await sheetOf(bytes)).range);
const pasted = async (text) => (await readPasted(text, NO_PAUSE)).range;

const EXPECTED = [
  [410.5, 410.5],
  [1275.75, 1275.75],
  [1500, Infinity],
];
const CSV = 'Time,Status,Temp (°C),Notes\n410.5,F,85,"leak; then, seizure"\n1275.75,F,85,\n1500,S,85,\n';
const EUROPEAN = "Seals, lot 4\r\n\r\nTime, h;Status\r\n410,5;F\r\n1.275,75;F\r\n1.500;S\r\n;\r\n";

test.each([
  ["commas", Buffer.from(CSV)],
  ["a byte-order mark", Buffer.from(`\ufeff${CSV}`)],
  ["Windows-1252", Buffer.from(CSV, "latin1")],
  ["UTF-16", Buffer.from(`\ufeff${CSV}`, "utf16le")],
  ["UTF-16 with no mark", Buffer.from(CSV, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${CSV}`, "utf16le").swap16()],
  ["a logger's padding", Buffer.from(`${CSV}\x1a${"\0".repeat(9)}`)],
  ["a code fence", Buffer.from(`\`\`\`csv\n${CSV}\`\`\``)],
  ["old Mac line ends", Buffer.from(CSV.replaceAll("\n", "\r"))],
  ["semicolons, decimal commas and a title", Buffer.from(EUROPEAN)],
  ["a sep= line", Buffer.from("sep=!\nTime!Status\n410,5!F\n1275,75!F\n1500!S")],
  ["tabs and no header", Buffer.from("410,5\tF\t\n1275,75\tF\t\n1500\tS\t")],
  ["commas and no header", Buffer.from("410.5,1\n1275.75,1\n1500,0")],
  ["quoted thousands", Buffer.from('Time\n410.5\n"1,275.75"\n"1,500+"')],
  ["one column of decimal commas", Buffer.from("Time, h\n410,5\n1275,75\n1500+")],
  ["that with no header", Buffer.from("410,5\n1275,75\n1500+")],
])("a file with %s gives the same data", async (_, bytes) => expect(await fromFile(bytes)).toEqual(EXPECTED));

test("two whole numbers under two headings are two cells", async () => {
  expect(intervals(await pasted("Start,End\n100,25000\n2,5"))).toEqual([
    [100, 25000],
    [2, 5],
  ]);
});

test.each([
  ["", /is empty/],
  ["%PDF-1.7", /not a table/],
  ["\xd0\xcf\x11\xe0", /old \.xls/],
  ["PK\x03\x04 broken", /damaged/],
  ['Time,Status\n12,F\n"30,S\n40,F', /quotation mark in row 3/],
  ["Status,Time\nF,12\nF,34,2", /row 3 has more cells/],
  ["sep=;\nTime;Status\n12;F\nsoon;F", /row 4/],
])("the file %j is refused with %s", (text, message) =>
  expect(fromFile(Buffer.from(text, "latin1"))).rejects.toThrow(message),
);

test("rows keep the numbers of their lines, and end at their last filled cell", async () => {
  expect(await pasted("\r\r\nTime,Status,\r\r\n\r\r\n12,,\r\r\n,\r\r\n")).toEqual([[], ["Time", "Status"], [], ["12"]]);
});

describe("quotation marks", () => {
  const TABLE = [
    ["Time", "Status", "Notes"],
    ["12", "F"],
    ["30", "F", 'the 5" seal'],
    ["40", "S"],
  ];

  test.each(['"Alpha" endurance test', '"Alpha endurance test', '"Alpha", lot "B', '"', '"Alpha, 2024'])(
    "in the title %s stop nothing",
    async (title) => {
      for (const delimiter of ["\t", ",", ";"]) {
        for (const table of [TABLE, TABLE.map((row) => row.map((cell) => cell.replace(" seal", "")))]) {
          const text = [title, ...table.map((row) => row.join(delimiter))].join("\n");
          expect((await pasted(text)).slice(1)).toEqual(table);
        }
      }
    },
  );

  test.each([
    ['"leak, then ""bang"""', 'leak, then "bang"'],
    ['"leak\r\nat 30, or so"', "leak\nat 30, or so"],
    [' "leak, small" ', "leak, small"],
    ['"hairline" crack', '"hairline" crack'],
    ['"', '"'],
  ])("in the notes %j give one cell, and every row", async (typed, cell) => {
    expect(await pasted(`"Time\n(h)",Status,Notes\n12,F,${typed}\n30,F,${typed}\n40,S`)).toEqual([
      ["Time\n(h)", "Status", "Notes"],
      ["12", "F", cell],
      ["30", "F", cell],
      ["40", "S"],
    ]);
  });

  test.each([
    ['Time,Status,Notes\n12,F,"loose\n30,F\n40,F,5"\n50,S', 2],
    ['Time,Status,Notes\n12,F,"loose\n30,F,"worn"', 2],
    ['Time\n12\n"30\n40"\n50', 3],
    ['"12,F\n30,F', 1],
    ['Time,Status\n12,F\n30,"F', 3],
  ])("that would swallow rows of %j are refused", (text, row) =>
    expect(pasted(text)).rejects.toThrow(`quotation mark in row ${row} `),
  );
});

describe("a file that is not Unicode", () => {
  test.each([
    ["windows-1252", "Time;Temp (°C)"],
    ["windows-1252", "Time;Wear (µm);Cost (€)"],
    ["windows-1252", "Prüfling;Größe;Ausfälle;Übertemperatur"],
    ["windows-1252", "Durée;État;Température à cœur;Défaillance"],
    ["windows-1252", "Duración;Años;¿Falló?;Nº"],
    ["windows-1252", "Time – “h”;Operator’s note"],
    ["macintosh", "Durée;Température;Défaillance"],
    ["macintosh", "Prüfling;Ausfälle"],
    ["shift_jis", "時間;状態"],
    ["shift_jis", "寿命(h);打切り"],
    ["shift_jis", "サイクル数;ソケット;温度(℃)"],
    ["shift_jis", "ｻｲｸﾙ;判定"],
    ["euc-jp", "試験時間;状態;打ち切り"],
    ["gb18030", "时间;状态"],
    ["gb18030", "寿命;删失"],
    ["gb18030", "Time;温度(℃)"],
    ["gb18030", "Time;Temp(℃)"],
    ["gb18030", "样品编号;循环次数;是否失效;备注"],
    ["big5", "時間;狀態"],
    ["big5", "壽命;失效"],
    ["big5", "樣品編號;循環次數;測試結果;備註"],
  ])("in %s keeps the headings %s", async (label, headings) => {
    const { range, notes } = await sheetOf(encoded(`${headings}\r\n380;1\r\n610;0\r\n`, label));
    expect(range[0]).toEqual(headings.split(";"));
    expect(notes).toEqual([]);
  });

  test("has a note if no code makes it legible", async () => {
    const { range, notes } = await sheetOf(encoded("Time;Примечание;Образец\n380;1;2", "windows-1251"));
    expect(range[1]).toEqual(["380", "1", "2"]);
    expect(notes).toEqual([expect.stringContaining("some letters may be wrong")]);
  });

  test("because of one broken byte is still UTF-8", async () => {
    const { range, notes } = await sheetOf([...Buffer.from("時間,状態,Notes\n380,故障,x"), 0xe6]);
    expect(range[0]).toEqual(["時間", "状態", "Notes"]);
    expect(notes).toHaveLength(1);
  });
});

test("a character is never cut where a long file is read in parts", async () => {
  const { range, notes } = await sheetOf(Buffer.from(`Time,Notes\n${`12,${"故障".repeat(500)}\n`.repeat(800)}`));
  expect([range.length, new Set(range.map((row) => row[1])).size, notes]).toEqual([801, 2, []]);
});

test("a line of endless cells is refused", () =>
  expect(pasted(",".repeat(1_100_000))).rejects.toThrow("too many cells"));
