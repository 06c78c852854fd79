import fc from "fast-check";
import { LifePlanError } from "../../../src/core/errors";
import { readDataFile, readPasted } from "../../../src/input/files";
import { readLifeData } from "../../../src/input/life-data/read";
import { NO_PAUSE, partsOfWorkbook, raw, shown, workbookOf, zipped } from "../../support/data-files";

const read = (bytes) => readDataFile("lab", Uint8Array.from(bytes), NO_PAUSE);
const isCell = (cell) => cell === null || Number.isFinite(cell) || ["string", "boolean"].includes(typeof cell);

function refusedOrThrown(error): undefined {
  if (!(error instanceof LifePlanError)) throw error;
  expect(error.message).toMatch(/^data: .{10,300}$/s);
}

/** The sheets, or undefined if they were refused. Anything but plain cells or a short refusal fails the test. */
async function outcomeOf(reading) {
  const sheets = await reading.then((result) => [result].flat(), refusedOrThrown);
  for (const { range } of sheets ?? []) {
    expect(Array.from(range).every((row) => Array.from(row).every(isCell))).toBe(true);
    await Promise.resolve()
      .then(() => readLifeData(range, "data"))
      .catch(refusedOrThrown);
  }
  return sheets;
}

const check = (seed, numRuns, ...property) => fc.assert(fc.asyncProperty(...property), { seed, numRuns });

test("any text gives cells or a short refusal", async () => {
  const pieces = fc.constantFrom(...'Time|Status|F|S|12|3,5|1.5|,|;|\t|\n|\n|\r\n|\r|"|"|sep=| |\ufeff'.split("|"));
  let opened = 0;
  await check(1, 1500, fc.array(pieces, { maxLength: 16 }), async (text) => {
    if (await outcomeOf(readPasted(text.join(""), NO_PAUSE))) opened++;
  });
  expect(opened).toBeGreaterThan(300);
});

test("so do any bytes", () =>
  check(2, 200, fc.uint8Array({ maxLength: 60 }), async (bytes) => void (await outcomeOf(read(bytes)))));

const notesOf = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((some) => some.join(""));
const rowsWith = (notes) =>
  fc.array(fc.tuple(fc.integer({ min: 2, max: 9999 }).map(String), fc.constantFrom("F", "S"), notes), { minLength: 1 });
const delimiters = fc.constantFrom(",", ";", "\t");
const HEADER = ["Time", "Status", "Notes"];

test("cells that were quoted by the rules come back as they were", () => {
  const quoted = (cell) => (/[",;\t\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  const notes = notesOf("leak", '"', ",", ";", "\t", "\n", " 5 mm", "é").map((text) => `${text}.`);
  return check(
    3,
    300,
    rowsWith(notes),
    delimiters,
    fc.constantFrom("\n", "\r\n", "\r"),
    async (rows, delimiter, end) => {
      const text = [HEADER, ...rows].map((row) => row.map(quoted).join(delimiter) + end).join("");
      expect((await readPasted(text, NO_PAUSE)).range).toEqual([HEADER, ...rows]);
    },
  );
});

test("stray quotation marks never lose a row in silence", async () => {
  let whole = 0;
  await check(4, 600, rowsWith(notesOf("leak", '"', " ", "5")), delimiters, async (rows, delimiter) => {
    const text = [HEADER, ...rows].map((row) => row.join(delimiter)).join("\n");
    const sheet = await readPasted(text, NO_PAUSE).catch(refusedOrThrown);
    if (!sheet) return;
    whole++;
    expect(sheet.range.slice(1).map(([time]) => time)).toEqual(rows.map(([time]) => time));
  });
  expect(whole).toBeGreaterThan(200);
});

const PLAN = {
  rows: [
    HEADER,
    [380, "F"],
    [shown(1.5, "[h]:mm"), "S", shown(45_700, 14)],
    [610],
    [raw("><f>SUM(A2:A4)</f><v>9</v>")],
  ],
  merges: ["B3:B4"],
  hiddenRows: [2],
  table: 'ref="A1:C5" totalsRowCount="1"',
};

test("a workbook with bytes changed is refused, or gives the same cells", async () => {
  const bytes = workbookOf(PLAN);
  const [{ range }] = await read(bytes);
  await check(5, 200, fc.nat(bytes.length - 1), fc.integer({ min: 1, max: 255 }), async (at, flipped) => {
    const sheets = await outcomeOf(read(bytes.map((byte, index) => (index === at ? byte ^ flipped : byte))));
    if (sheets) expect(sheets[0].range).toEqual(range);
  });
});

test("a workbook with nonsense in its XML gives cells or a short refusal", async () => {
  const parts = partsOfWorkbook([PLAN]);
  const nonsense = fc.constantFrom(
    ...'|<|>|/|"|&#x110000;|-1|1e999|0.5|99999|XFD|<c>|<![CDATA[|<!--|s|d|constructor'.split("|"),
  );
  const paths = fc.constantFrom(...Object.keys(parts), ...new Array(8).fill("xl/worksheets/sheet0.xml"));
  let opened = 0;
  await check(6, 240, paths, fc.nat(), nonsense, async (path, pick, text) => {
    const tokens = parts[path].split(/\b/);
    tokens[pick % tokens.length] = text;
    if (await outcomeOf(read(zipped({ ...parts, [path]: tokens.join("") }, 0)))) opened++;
  });
  expect(opened).toBeGreaterThan(60);
});
