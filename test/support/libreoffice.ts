// LibreOffice is the one real spreadsheet engine that the tests can run.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { strFromU8, strToU8, unzipSync, unzlibSync, zipSync } from "fflate";
import { parseArea } from "./excel-host/areas";

const NO_OFFICE = "LibreOffice was not found (install it, or set LIFEPLAN_SOFFICE to the path of soffice)";

function findOffice(): string | undefined {
  const { LIFEPLAN_SOFFICE, PATH = "", PROGRAMFILES = "" } = process.env;
  if (LIFEPLAN_SOFFICE) return LIFEPLAN_SOFFICE;
  return [
    ...PATH.split(path.delimiter).map((folder) => path.join(folder, "soffice")),
    "/Applications/LibreOffice.app/Contents/MacOS/soffice",
    path.join(PROGRAMFILES, "LibreOffice/program/soffice.com"),
  ].find((candidate) => existsSync(candidate));
}

/** With no LibreOffice these tests are skipped, or fail if LIFEPLAN_NO_SKIP is set. */
export function describeInLibreOffice(title: string, defineTests: () => void): void {
  if (findOffice() || process.env.LIFEPLAN_NO_SKIP) return describe(title, defineTests);
  process.stderr.write(`SKIPPED "${title}": ${NO_OFFICE}.\n`);
  describe.skip(title, defineTests);
}

/** LibreOffice would show a stored result as it is, so none is left for it. */
function withoutResults(bytes: Uint8Array): Uint8Array {
  const parts = unzipSync(bytes);
  for (const name of Object.keys(parts).filter((each) => each.startsWith("xl/worksheets/sheet")))
    parts[name] = strToU8(strFromU8(parts[name]).replace(/( t="\w+")?>(<f>[^<]*<\/f>)<v>[^<]*<\/v>/g, ">$2"));
  return zipSync(parts, { level: 1 });
}

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const unescaped = (text: string): string => text.replace(/&(\w+);/g, (_, name) => ENTITIES[name]);

/** The values of each sheet, as rows. An error is { error }. */
function valuesIn(bytes: Uint8Array): unknown[][][] {
  const parts = unzipSync(bytes);
  const strings = [...strFromU8(parts["xl/sharedStrings.xml"]).matchAll(/<si>(.*?)<\/si>/gs)].map(([, xml]) =>
    unescaped(xml.replace(/<[^>]*>/g, "")),
  );
  const sheets = [];
  for (let part; (part = parts[`xl/worksheets/sheet${sheets.length + 1}.xml`]);) {
    const rows = [];
    const cells = strFromU8(part).matchAll(/<c r="(\w+)"[^>]* t="(\w+)">(?:<f[^>]*>[^<]*<\/f>)?<v>([^<]*)<\/v>/g);
    for (const [, address, type, text] of cells) {
      const { row, column } = parseArea(address);
      const read = { s: strings[text], str: unescaped(text), b: text === "1", e: { error: text }, n: Number(text) };
      (rows[row] ??= [])[column] = read[type];
    }
    sheets.push(rows);
  }
  return sheets;
}

/** Has LibreOffice open some workbooks, in one start, and save each in a format. */
function converted(workbooks: readonly Uint8Array[], format: "xlsx" | "pdf"): Uint8Array[] {
  const office = findOffice();
  if (!office) throw new Error(NO_OFFICE);
  const folder = mkdtempSync(path.join(tmpdir(), "lifeplan-office-"));
  try {
    const names = workbooks.map((_, index) => `${index}.xlsx`);
    names.forEach((name, index) => writeFileSync(path.join(folder, name), workbooks[index]));
    const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`;
    execFileSync(office, ["--headless", profile, "--convert-to", format, "--outdir", "out", ...names], {
      cwd: folder,
      stdio: "pipe",
      timeout: 240_000,
    });
    return names.map((_, index) => new Uint8Array(readFileSync(path.join(folder, "out", `${index}.${format}`))));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Has LibreOffice calculate every formula of some workbooks afresh, and save them again. */
export const recalculated = (workbooks: readonly Uint8Array[]): { bytes: Uint8Array; sheets: unknown[][][] }[] =>
  converted(workbooks.map(withoutResults), "xlsx").map((bytes) => ({ bytes, sheets: valuesIn(bytes) }));

const PAPER_CODES = { Letter: 1, A4: 9 };

function onPaper({ bytes, paper }): Uint8Array {
  const [parts, name] = [unzipSync(bytes), "xl/worksheets/sheet1.xml"];
  parts[name] = strToU8(strFromU8(parts[name]).replace("<pageSetup ", `<pageSetup paperSize="${PAPER_CODES[paper]}" `));
  return zipSync(parts, { level: 1 });
}

/** Prints each workbook on its paper. The paper's width, and the size of each run of text, are in points. */
export const printed = (jobs): { pages: number; width: number; fontSizes: number[] }[] =>
  converted(jobs.map(onPaper), "pdf").map((bytes) => {
    const pdf = strFromU8(bytes, true);
    const drawn = [...pdf.matchAll(/FlateDecode>>\s*stream\r?\n(.*?)\nendstream/gs)]
      .map(([, packed]) => strFromU8(unzlibSync(strToU8(packed, true)), true))
      .join("\n");
    return {
      pages: pdf.match(/\/Type\s*\/Page\b/g).length,
      width: Number(/MediaBox\s*\[\s*0 0 ([\d.]+)/.exec(pdf)[1]),
      fontSizes: [...drawn.matchAll(/\/F\d+ ([\d.]+) Tf/g)].map(([, size]) => Number(size)),
    };
  });
