import { useSyncExternalStore } from "react";
import { Cancelled, LifePlanError } from "../../core/errors";
import type { Task } from "../../core/task";
import { createTask } from "../../workers/task";
import { messageOf } from "../messages";
import { Store } from "../store";

/** Progress arrives far more often than anyone can read it. */
const PROGRESS_MS = 100;

export type RunState =
  | { readonly status: "idle" | "cancelled" }
  | { readonly status: "running"; readonly done: number; readonly asked: number }
  | { readonly status: "refused"; readonly refusal: LifePlanError }
  | { readonly status: "failed"; readonly message: string };

/** One piece of long work at a time, with its progress, its Cancel, and how it ended. */
export class Runner extends Store<RunState> {
  private controller?: AbortController;

  constructor() {
    super({ status: "idle" });
  }

  /** Replaces any work under way. Resolves to undefined unless the work succeeds. */
  async run<T>(work: (task: Task) => Promise<T>): Promise<T | undefined> {
    this.controller?.abort();
    const { signal } = (this.controller = new AbortController());
    let shownAt = 0;
    const onProgress = (done: number, asked: number): void => {
      if (signal.aborted || Date.now() < shownAt + PROGRESS_MS) return;
      shownAt = Date.now();
      this.set({ status: "running", done, asked });
    };
    this.set({ status: "running", done: 0, asked: 0 });
    try {
      const result = await work(createTask({ signal, onProgress }));
      if (signal.aborted) return undefined;
      this.end({ status: "idle" });
      return result;
    } catch (error) {
      if (!signal.aborted) this.end(endingOf(error));
      return undefined;
    }
  }

  /** For a step too short to need progress: its result, or undefined with its refusal on show. */
  attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      this.end(endingOf(error));
      return undefined;
    }
  }

  /** Takes effect at once, without waiting for the work to notice. */
  cancel(): void {
    this.end({ status: "cancelled" });
  }

  /** Stops the work, and any simulation that it left running as it failed. */
  end(state: RunState): void {
    this.controller?.abort();
    this.set(state);
  }
}

/** Why the last run was refused. Unlike the whole state, this does not change with the progress. */
export const useRefusal = (runner: Runner): LifePlanError | undefined =>
  useSyncExternalStore(runner.subscribe, () => {
    const state = runner.get();
    return state.status === "refused" ? state.refusal : undefined;
  });

function endingOf(error: unknown): RunState {
  if (error instanceof LifePlanError) return { status: "refused", refusal: error };
  if (error instanceof Cancelled) return { status: "cancelled" };
  return { status: "failed", message: messageOf(error) };
}
