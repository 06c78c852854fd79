import { cellCalls } from "../../core/cell-calls";
import { Cancelled } from "../../core/errors";
import type { Task } from "../../core/task";
import { createTask } from "../../workers/task";
import { type Call, cellError, listFailure } from "./cell-errors";
import type { WorksheetFunction } from "./definition";
import { deliverable } from "./delivery";
import { evaluate } from "./evaluate";

type Invocation = Partial<CustomFunctions.CancelableInvocation>;

const LONGEST_PREVIEW_MS = 200;

/** Most calls end at once and never use their task, so it is made on first use. */
function taskFor(invocation: Invocation | undefined): Task {
  let cancelled = false;
  let controller: AbortController | undefined;
  let task: Task | undefined;
  if (invocation) {
    invocation.onCanceled = () => {
      cancelled = true;
      controller?.abort();
    };
  }
  const made = (): Task => {
    controller ??= new AbortController();
    if (cancelled) controller.abort();
    return (task ??= createTask({ signal: controller.signal }));
  };
  return { simulate: (job) => made().simulate(job), pause: () => made().pause() };
}

class NotPreviewed extends Cancelled {
  override message = "This takes too long to preview; press Enter to calculate it.";
}

/** A preview gets the true value if that is quick, and otherwise #N/A: never a made-up number. */
function previewTask(task: Task): Task {
  const giveUp = Date.now() + LONGEST_PREVIEW_MS;
  const refuse = (): Promise<never> => Promise.reject(new NotPreviewed());
  return { ...task, simulate: refuse, pause: () => (Date.now() < giveUp ? task.pause() : refuse()) };
}

function fail(call: Call, error: unknown): never {
  listFailure(call, error);
  throw cellError(error);
}

function answer(call: Call, task: Task): unknown[][] | Promise<unknown[][]> {
  try {
    const result = evaluate(call.definition, call.passed, task);
    if (!(result instanceof Promise)) return deliverable(call, result);
    return result.then((late) => deliverable(call, late)).catch((error: unknown) => fail(call, error));
  } catch (error) {
    return fail(call, error);
  }
}

/** The function as Excel calls it: its arguments, then the invocation. */
export function excelHandler(
  definition: WorksheetFunction,
): (...passed: unknown[]) => unknown[][] | Promise<unknown[][]> {
  return (...passed) => {
    const invocation = passed[definition.args.length] as Invocation | undefined;
    // Microsoft's guide calls this a boolean, and its type declarations a string.
    const isPreview = String(invocation?.isInValuePreview) === "true";
    const task = taskFor(invocation);
    let rows: ReturnType<typeof answer> | undefined;
    cellCalls.start();
    try {
      rows = answer({ definition, passed, isPreview }, isPreview ? previewTask(task) : task);
      return rows instanceof Promise ? rows.finally(() => cellCalls.end()) : rows;
    } finally {
      if (!(rows instanceof Promise)) cellCalls.end();
    }
  };
}
