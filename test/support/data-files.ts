// Workbooks for the file readers, written part by part so that a test can spell out what a program would save.
import { strToU8, zipSync } from "fflate";
import { cellName } from "./excel-host/areas";

const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

export const NO_PAUSE = { pause: async () => undefined };

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");

/** A cell given as its XML after the address, such as `t="e"><v>#N/A</v>`. */
export const raw = (xml: string) => ({ xml });

/** A number with a format: a code, or the number of a built-in one. */
export const shown = (value: number, format: string | number) => ({ value, format });

export interface SheetPlan {
  name?: string;
  rows?: unknown[][];
  state?: string;
  isChart?: boolean;
  /** Counted from 1. */
  hiddenRows?: number[];
  merges?: string[];
  /** The attributes of an Excel table. */
  table?: string;
  /** XML to put before the rows, and after the last of them. */
  before?: string;
  moreRows?: string;
}

/** The parts of a workbook as Excel saves it, by path. Style 1 is struck through. */
export function partsOfWorkbook(sheets: SheetPlan[], { settings = "", texts = [] as string[] } = {}) {
  const formats = [];
  const placeIn = (list, item) => (list.includes(item) ? list.indexOf(item) : list.push(item) - 1);
  function cell(value) {
    if (typeof value === "number") return `><v>${value}</v>`;
    if (typeof value === "string") return `t="s"><v>${placeIn(texts, `<t>${escaped(value)}</t>`)}</v>`;
    return value.xml ?? `s="${placeIn(formats, value.format) + 2}"><v>${value.value}</v>`;
  }
  const link = (id, type, target) => `<Relationship Id="${id}" Type="${LINKS}/${type}" Target="${target}"/>`;
  const links = [link("t", "sharedStrings", "sharedStrings.xml"), link("f", "styles", "styles.xml")];
  const parts: Record<string, string> = {};
  const entries = sheets.map((sheet, index) => {
    const { name = `Sheet${index + 1}`, rows = [], hiddenRows = [], merges = [], before = "", moreRows = "" } = sheet;
    const kind = sheet.isChart ? "chartsheet" : "worksheet";
    const rowXml = (cells, row) =>
      `<row r="${row + 1}"${hiddenRows.includes(row + 1) ? ' hidden="1"' : ""}>` +
      cells
        .map((value, column) => (value === null ? "" : `<c r="${cellName(row, column)}" ${cell(value)}</c>`))
        .join("") +
      "</row>";
    const data = `${before}<sheetData>${rows.map(rowXml).join("")}${moreRows}</sheetData>`;
    const merged = `<mergeCells>${merges.map((ref) => `<mergeCell ref="${ref}"/>`).join("")}</mergeCells>`;
    parts[`xl/${kind}s/sheet${index}.xml`] = `<${kind} xmlns="${MAIN}">${sheet.isChart ? "" : data + merged}</${kind}>`;
    links.push(link(`s${index}`, kind, `${kind}s/sheet${index}.xml`));
    if (sheet.table) {
      parts[`xl/tables/table${index}.xml`] = `<table xmlns="${MAIN}" ${sheet.table}/>`;
      parts[`xl/worksheets/_rels/sheet${index}.xml.rels`] =
        `<Relationships>${link("a", "table", `../tables/table${index}.xml`)}</Relationships>`;
    }
    return `<sheet name="${escaped(name)}" sheetId="${index + 1}" state="${sheet.state ?? "visible"}" r:id="s${index}"/>`;
  });
  const idOf = (format, index) => (typeof format === "number" ? format : 164 + index);
  const codes = formats.map((format, index) =>
    typeof format === "number" ? "" : `<numFmt numFmtId="${idOf(format, index)}" formatCode="${escaped(format)}"/>`,
  );
  const styles = formats.map((format, index) => `<xf numFmtId="${idOf(format, index)}"/>`);
  return {
    "_rels/.rels": `<Relationships>${link("w", "officeDocument", "xl/workbook.xml")}</Relationships>`,
    "xl/workbook.xml": `<?xml version="1.0"?>\r\n<workbook xmlns="${MAIN}" xmlns:r="${LINKS}">${settings}<sheets>${entries.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}</Relationships>`,
    "xl/sharedStrings.xml": `<sst xmlns="${MAIN}">${texts.map((text) => `<si>${text}</si>`).join("")}</sst>`,
    "xl/styles.xml":
      `<styleSheet xmlns="${MAIN}"><numFmts>${codes.join("")}</numFmts><fonts><font/><font><strike/></font></fonts>` +
      `<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf fontId="1"/>${styles.join("")}</cellXfs></styleSheet>`,
    ...parts,
  };
}

export const zipped = (parts: Record<string, string | Uint8Array>, level: 0 | 1 | 6 = 6) =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([path, part]) => [path, typeof part === "string" ? strToU8(part) : part]),
    ),
    { level, mtime: "2025-01-01" },
  );

export const workbookOf = (...sheets: SheetPlan[]) => zipped(partsOfWorkbook(sheets));

/** Text in one of the codes that `TextDecoder` knows, by trying every character of one or two bytes. */
export function encoded(text: string, label: string): Uint8Array {
  const wanted = new Set(text.match(/\P{ASCII}/gu));
  const codes = new Map();
  for (let code = 0x80; code < 0xffff && codes.size < wanted.size; code = code === 0xff ? 0x8140 : code + 1) {
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
    const character = new TextDecoder(label).decode(Uint8Array.from(bytes), { stream: true });
    if (wanted.has(character) && !codes.has(character)) codes.set(character, bytes);
  }
  if (codes.size < wanted.size) throw new Error(`${label} cannot hold all of ${text}`);
  return Uint8Array.from([...text].flatMap((character) => codes.get(character) ?? character.charCodeAt(0)));
}
