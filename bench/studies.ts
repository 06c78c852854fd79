import { fork } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { build, type Plugin } from "esbuild";
import { launchBrowser, serveDist } from "../test/support/browser";
import { atMost, type Benchmark, type Figure, onEach } from "./benchmark";
import { csv } from "./files";
import type { Host } from "./hosts";
import { tunedC } from "./peers";
import { STUDY_CASES, type StudyCase } from "./study-cases";
import type { StudyRun, StudyTiming } from "./study-driver";

// From Run to the answer, in thousands of the trials that tuned.c does in the same time.

const ROUNDS = 2;
const TARGETS = { first: 750, changed: 250, tenTimesMs: 3000, blockMs: 200, millionMs: 5000, millionMegabytes: 400 };
const SCRIPT = path.resolve(__dirname, "../build/study-driver.js");
const DRIVER = path.join(__dirname, "driver.js");

const withKernel: Plugin = {
  name: "kernel",
  setup: (bundler) =>
    bundler.onLoad({ filter: /kernel[\\/]binary\.ts$/ }, () => ({
      contents: `export const KERNEL_BYTES = [${readFileSync(path.resolve(__dirname, "../build/kernel.wasm")).join()}];`,
    })),
};

let bundled: Promise<unknown> | undefined;

/** The build has the studies only inside the pane and the command, so they are bundled afresh, with the build's kernel. */
export const bundleStudies = (): Promise<unknown> =>
  (bundled ??= build({
    entryPoints: [path.join(__dirname, "study-driver.ts")],
    bundle: true,
    outfile: SCRIPT,
    plugins: [withKernel],
  }));

/** Makes the runs one after another, in a process or a page that has made none before. */
type InFreshHost = (runs: readonly StudyRun[]) => Promise<StudyTiming[]>;

const inNode: InFreshHost = (runs) =>
  new Promise((resolve, reject) => {
    const child = fork(path.join(__dirname, "study-host.js"), [SCRIPT], { execArgv: [] });
    child.once("message", resolve).once("exit", () => reject(new Error(`${runs[0].id} failed in Node.`)));
    child.send(runs);
  });

const inChromium: InFreshHost = async (runs) => {
  const [server, browser] = [await serveDist(), await launchBrowser()];
  try {
    const page = await browser.newPage();
    await page.goto(server.origin);
    const dataFile = runs.find((run) => run.dataFile)?.dataFile;
    if (dataFile) {
      await page.setContent('<input type="file">');
      await page.setInputFiles("input", dataFile);
    }
    for (const script of [DRIVER, SCRIPT]) await page.addScriptTag({ path: script });
    return await onEach(runs, (run) => page.evaluate<StudyTiming>(`timeStudy(${JSON.stringify(run)})`));
  } finally {
    await browser.close();
    server.close();
  }
};

const freshHostLike = ({ name }: Host): InFreshHost => (name === "Node" ? inNode : inChromium);

const wholeStudy = ({ id, aim, life, tenTimes }: StudyCase): Benchmark => ({
  name: `study ${id}`,
  async measure(hosts) {
    await bundleStudies();
    let trialsPerSecond = 0;
    const timings = await onEach(hosts, async (host) => {
      const inFreshHost = freshHostLike(host);
      const rounds: StudyTiming[][] = [];
      for (let round = 0; round < ROUNDS; round++) {
        trialsPerSecond = Math.max(trialsPerSecond, tunedC()?.trialsPerSecond ?? 0);
        const changed = [aim, life].map((changes) => ({ id, changes, stopAtAnswer: true }));
        rounds.push(await inFreshHost([{ id }, ...changed, ...(round === 0 ? [{ id, changes: tenTimes }] : [])]));
      }
      return rounds;
    });
    const best = (measure: (runs: StudyTiming[]) => number | undefined): number[] =>
      timings.map((rounds) => Math.min(...rounds.map((runs) => measure(runs) ?? Infinity)));
    const answer = (label: string, run: number, limit: number): Figure => ({
      label: `${label}, thousands of C trials`,
      values: best((runs) => runs[run].answerMs).map((ms) => (ms * trialsPerSecond) / 1e6 || undefined),
      target: atMost(limit),
    });
    return [
      answer("the example", 0, TARGETS.first),
      answer("another aim", 1, TARGETS.changed),
      answer("another life", 2, TARGETS.changed),
      { label: "the example's answer, ms", values: best(([first]) => first.answerMs) },
      { label: "its whole report, ms", values: best(([first]) => first.wholeMs) },
      {
        label: "its longest without a pause, ms",
        values: best(([first]) => first.longestBlockMs),
        target: atMost(TARGETS.blockMs),
      },
      {
        label: "ten times the size: answer, ms",
        values: best((runs) => runs[3]?.answerMs),
        target: atMost(TARGETS.tenTimesMs),
      },
      { label: "its whole report, ms", values: best((runs) => runs[3]?.wholeMs) },
    ];
  },
});

/** From the bytes of a .csv to the whole report. */
const millionRows: Benchmark = {
  name: "study of a million rows",
  async measure(hosts) {
    await bundleStudies();
    const folder = mkdtempSync(path.join(os.tmpdir(), "lifeplan-"));
    const dataFile = path.join(folder, "lab.csv");
    try {
      writeFileSync(dataFile, csv());
      const timings = await onEach(hosts, (host) => freshHostLike(host)([{ id: "fit-life-data", dataFile }]));
      if (timings.some(([{ answer }]) => !answer.includes("1,000,000"))) throw new Error("Not every row was fitted.");
      const figure = (label: string, measure: Exclude<keyof StudyTiming, "answer">, limit: number): Figure => ({
        label,
        values: timings.map(([timing]) => timing[measure]),
        target: atMost(limit),
      });
      return [
        figure("opened and fitted, ms", "wholeMs", TARGETS.millionMs),
        figure("longest without a pause, ms", "longestBlockMs", TARGETS.blockMs),
        figure("peak memory, MB", "peakMegabytes", TARGETS.millionMegabytes),
      ];
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
};

export const WHOLE_STUDIES = [...STUDY_CASES.map(wholeStudy), millionRows];
