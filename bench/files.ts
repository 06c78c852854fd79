import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { buildSync } from "esbuild";
import { launchBrowser } from "../test/support/browser";
import { partsOfWorkbook, zipped } from "../test/support/data-files";
import { atMost, type Benchmark, type Figure, onEach } from "./benchmark";

// A million rows of five columns, as .csv and as .xlsx. studies.ts fits them.

const ROWS = 1_000_000;
const HEADER = ["Serial", "Hours", "Status", "Rig", "Operator"];
const WORDS = ["Failed", "Suspended", "Rig A", "Rig B", "Rig C", "Day shift", "Night shift"];

/** Evenly spaced quantiles of a Weibull life, in a scattered order, stopped at 12,000 hours. */
function unit(index: number): (number | string)[] {
  const life = 10_000 * Math.sqrt(-Math.log((((index * 618_033) % ROWS) + 0.5) / ROWS));
  const hours = Math.round(100 * Math.min(life, 12_000)) / 100;
  return [index + 1, hours, WORDS[Number(life > 12_000)], WORDS[2 + (index % 3)], WORDS[5 + (index % 2)]];
}

const lines = (line: (cells: (number | string)[], row: number) => string): string =>
  Array.from({ length: ROWS + 1 }, (_, row) => line(row === 0 ? HEADER : unit(row - 1), row + 1)).join("");

export const csv = (): Uint8Array => Buffer.from(lines((cells) => `${cells.join()}\r\n`));

/** With the markup that Excel writes. */
function xlsx(): Uint8Array {
  const texts = [...HEADER, ...WORDS];
  const cell = (value: number | string, address: string): string =>
    `<c r="${address}"${typeof value === "number" ? `><v>${value}` : ` t="s"><v>${texts.indexOf(value)}`}</v></c>`;
  const moreRows = lines(
    (cells, row) =>
      `<row r="${row}" spans="1:5">${cells.map((value, column) => cell(value, "ABCDE"[column] + row)).join("")}</row>`,
  );
  return zipped(partsOfWorkbook([{ moreRows }], { texts: texts.map((text) => `<t>${text}</t>`) }), 1);
}

interface Opening {
  readonly rows: number;
  readonly ms: number;
  readonly longestBlockMs: number;
}

/** Defines `timeOpening(bytes)`. The build has the readers only inside the pane and the command, so they are bundled afresh. */
function openingScript(): string {
  const contents = `
    import { readDataFile } from "../src/input/files";
    import { Pacer } from "../src/workers/pacer";
    globalThis.timeOpening = async (bytes) => {
      const start = performance.now();
      let [lastTurn, longestBlockMs] = [start, 0];
      const turn = () => {
        longestBlockMs = Math.max(longestBlockMs, performance.now() - lastTurn);
        lastTurn = performance.now();
      };
      const timer = setInterval(turn, 4);
      const [{ range }] = await readDataFile("lab", bytes, new Pacer());
      clearInterval(timer);
      turn();
      return { rows: range.length, ms: performance.now() - start, longestBlockMs };
    };`;
  return buildSync({ stdin: { contents, resolveDir: __dirname }, bundle: true, write: false }).outputFiles[0].text;
}

const REPORT_USAGE = `process.on("exit", () => require("node:fs").writeSync(3, JSON.stringify(process.resourceUsage())));`;

/** Runs Node, and gives what it printed and used. As elsewhere, the time is the lesser of the clock's and the processor's. */
function inNode(folder: string, args: string[]): { printed: string; ms: number; megabytes: number } {
  writeFileSync(path.join(folder, "usage.js"), REPORT_USAGE);
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ["--require", "./usage.js", ...args], {
    cwd: folder,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  if (status !== 0) throw new Error(`A million rows failed in Node: ${output[2]}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3] as string);
  const ms = Math.min(performance.now() - start, (userCPUTime + systemCPUTime) / 1000);
  return { printed: output[1] as string, ms, megabytes: maxRSS / 1024 };
}

async function inChromium(file: string, script: string): Promise<Opening> {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.setContent('<input type="file">');
    await page.addScriptTag({ content: script });
    await page.setInputFiles("input", file);
    return await page.evaluate<Opening>(
      `document.querySelector("input").files[0].arrayBuffer().then((bytes) => timeOpening(new Uint8Array(bytes)))`,
    );
  } finally {
    await browser.close();
  }
}

const millionRows = (ending: string, make: () => Uint8Array): Benchmark => ({
  name: `A million rows of .${ending}`,
  async measure(hosts): Promise<Figure[]> {
    const folder = mkdtempSync(path.join(os.tmpdir(), "lifeplan-"));
    const [file, script] = [path.join(folder, `lab.${ending}`), openingScript()];
    try {
      writeFileSync(file, make());
      const call = `timeOpening(require("node:fs").readFileSync(process.argv[2])).then((o) => console.log(JSON.stringify(o)));`;
      writeFileSync(path.join(folder, "open.js"), `${script}\n${call}`);
      const opened = inNode(folder, ["open.js", file]);
      const openings = await onEach(hosts, async ({ name }): Promise<Opening> =>
        name === "Node" ? { ...JSON.parse(opened.printed), ms: opened.ms } : inChromium(file, script),
      );
      if (openings.some(({ rows }) => rows !== ROWS + 1)) throw new Error("Not every row was read.");

      return [
        { label: "opened, ms", values: openings.map(({ ms }) => ms) },
        {
          label: "longest without a pause, ms",
          values: openings.map((each) => each.longestBlockMs),
          target: atMost(200),
        },
        { label: "peak memory, MB", values: [opened.megabytes], target: atMost(1000) },
      ];
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
});

export const FILES = [millionRows("csv", csv), millionRows("xlsx", xlsx)];
