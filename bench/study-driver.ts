import { Cancelled } from "../src/core/errors";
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
}

export async function timeStudy({ id, changes, stopAtAnswer }: StudyRun): Promise<StudyTiming> {
  const study = STUDIES.find((each) => each.id === id);
  const controller = new AbortController();
  const elapsed = globalThis.stopwatch();
  let [answer, answerMs, longestBlockMs, sinceTurn] = ["", NaN, 0, globalThis.stopwatch()];
  const turn = (): void => {
    longestBlockMs = Math.max(longestBlockMs, sinceTurn());
    sinceTurn = globalThis.stopwatch();
  };
  const timer = setInterval(turn, 4);
  try {
    await runStudy(study, { ...exampleInputs(study), ...changes }, createTask(controller), (headline) => {
      if (headline.isRough) return;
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
