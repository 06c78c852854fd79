import { strToU8, zipSync } from "fflate";
import { parsePasted, readDataFile } from "../../../src/input/files";
import { readLifeData } from "../../../src/input/life-data/read";

const intervals = (range) => readLifeData(range, "data").entries.map(({ start, end }) => [start, end]);
const fromFile = async (bytes) => intervals((await readDataFile("lab.csv", new Uint8Array(bytes)))[0].range);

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
  ["old Mac line ends", Buffer.from(CSV.replaceAll("\n", "\r"))],
  ["semicolons, decimal commas and a title", Buffer.from(EUROPEAN)],
  ["a sep= line", Buffer.from("sep=!\nTime!Status\n410,5!F\n1275,75!F\n1500!S")],
  ["tabs and no header", Buffer.from("410,5\tF\t\n1275,75\tF\t\n1500\tS\t")],
  ["commas and no header", Buffer.from("410.5,1\n1275.75,1\n1500,0")],
  ["quoted thousands", Buffer.from('Time\n410.5\n"1,275.75"\n"1,500+"')],
  ["one column of decimal commas", Buffer.from("Time, h\n410,5\n1275,75\n1500+")],
  ["that with no header", Buffer.from("410,5\n1275,75\n1500+")],
])("a file with %s gives the same data", async (_, bytes) => expect(await fromFile(bytes)).toEqual(EXPECTED));

test("Windows-1252 keeps its letters", async () => {
  const [{ range }] = await readDataFile("lab.csv", Buffer.from(CSV, "latin1"));
  expect(range[0][2]).toBe("Temp (°C)");
});

test("two whole numbers under two headings are two cells", () => {
  expect(intervals(parsePasted("Start,End\n100,25000\n2,5"))).toEqual([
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

describe("a workbook", () => {
  const text = (value) => `t="inlineStr"><is><t>${value}</t></is>`;
  const number = (value, style = 0) => `s="${style}"><v>${value}</v>`;
  const [DATE, ELAPSED] = [1, 2];

  /** A sheet is one column of cells, from row 2. */
  function workbook(...sheets) {
    const each = (make) => sheets.map((cells, index) => make(index + 1, cells));
    const rows = (cells) => cells.map((cell, at) => `<row r="${at + 2}"><c r="A${at + 2}" ${cell}</c></row>`).join("");
    const link = (id, type, target) =>
      `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/>`;
    const parts = {
      "xl/workbook.xml": `<workbook><sheets>${each((n) => `<sheet name="Rig ${n}" sheetId="${n}" r:id="s${n}"/>`).join("")}</sheets></workbook>`,
      "xl/_rels/workbook.xml.rels": `<Relationships>${each((n) => link(`s${n}`, "worksheet", `worksheets/sheet${n}.xml`)).join("")}${link("f", "styles", "styles.xml")}</Relationships>`,
      "xl/styles.xml":
        '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="46"/></cellXfs></styleSheet>',
      ...Object.fromEntries(
        each((n, cells) => [
          `xl/worksheets/sheet${n}.xml`,
          `<worksheet><sheetData>${rows(cells)}</sheetData></worksheet>`,
        ]),
      ),
    };
    return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
  }

  test("gives each sheet that holds anything, with its rows in their places", async () => {
    expect(await readDataFile("lab.xlsx", workbook([], [text("Time"), number(410.5)]))).toEqual([
      { name: "Rig 2", range: [[null], ["Time"], [410.5]], notes: [] },
    ]);
  });

  test.each([
    [number(45356, DATE), '"2024-03-05"'],
    [number(1.5, ELAPSED), '"36:00"'],
    ['t="e"><v>#N/A</v>', '"#N/A"'],
  ])("never passes %s off as a time or as an empty cell", (cell, shown) =>
    expect(fromFile(workbook([text("Time"), number(7), cell, number(9)]))).rejects.toThrow(`row 4, ${shown}`),
  );
});
