import { Cancelled } from "../src/core/errors";
import { readDataFile } from "../src/input/files";
import { STUDIES } from "../src/studies/catalogue";
import { exampleInputs } from "../src/studies/framework/inputs";
import { runStudy } from "../src/studies/framework/run";
import type { Inputs } from "../src/studies/framework/study";
import { createTask } from "../src/workers/task";

// Bundled by studies.ts, and run in Node and in a page alike. driver.js brings the stopwatch.

export interface StudyRun {
  readonly id: string;
  /** To the study's example. */
  readonly changes?: Inputs;
  /** Opens this file, and gives its cells to the study as its data. In a page the bytes come from the file input. */
  readonly dataFile?: string;
  /** Cancels the details, as the next keystroke would. */
  readonly stopAtAnswer?: boolean;
}

export interface StudyTiming {
  readonly answer: string;
  readonly answerMs: number;
  /** To the end of the report, or until the cancelled run has stopped. */
  readonly wholeMs: number;
  /** The longest that the thread went without a turn for other work. */
  readonly longestBlockMs: number;
  /** The most that the process has held so far. Only Node tells it. */
  readonly peakMegabytes?: number;
}

export async function timeStudy({ id, changes, dataFile, stopAtAnswer }: StudyRun): Promise<StudyTiming> {
  const study = STUDIES.find((each) => each.id === id);
  const controller = new AbortController();
  let bytes = dataFile && (await globalThis.bytesOf(dataFile));
  const elapsed = globalThis.stopwatch();
  let [answer, answerMs, longestBlockMs, sinceTurn] = ["", NaN, 0, globalThis.stopwatch()];
  const turn = (): void => {
    longestBlockMs = Math.max(longestBlockMs, sinceTurn());
    sinceTurn = globalThis.stopwatch();
  };
  const timer = setInterval(turn, 4);
  try {
    const task = createTask(controller);
    const opened = bytes && { data: (await readDataFile(dataFile, bytes, task))[0].range };
    // The pane and the command let go of the file too.
    bytes = undefined;
    await runStudy(study, { ...exampleInputs(study), ...changes, ...opened }, task, (headline) => {
      [answer, answerMs] = [headline.answer, elapsed()];
      if (stopAtAnswer) controller.abort();
    });
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error;
  } finally {
    clearInterval(timer);
  }
  turn();
  return { answer, answerMs, wholeMs: elapsed(), longestBlockMs };
}

globalThis.timeStudy = timeStudy;
globalThis.bytesOf ??= async () => new Uint8Array(await document.querySelector("input").files[0].arrayBuffer());
