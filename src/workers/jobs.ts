import type { SimulationJob, SimulationSummary } from "../core/simulation/job";
import { summarise } from "../core/simulation/tally/summary";
import { binsIn, type Totals } from "../core/simulation/tally/tally";
import type { Pool } from "./pool";
import { Run } from "./run";

/** A summary's size is in its histograms, at 12 bytes a bin: about 24 MB, or some hundreds of jobs. */
const MOST_BINS_KEPT = 2_000_000;
const BINS_FOR_THE_REST = 300;

export interface Caller {
  progress(trialsDone: number): void;
  resolve(summary: SimulationSummary): void;
  reject(error: unknown): void;
}

/** The jobs in progress and the latest results. Callers of the same job share one run. */
export class Jobs {
  private readonly running = new Map<string, { readonly run: Run; readonly callers: Set<Caller> }>();
  /** The least recently used comes first. */
  private readonly finished = new Map<string, { readonly summary: SimulationSummary; readonly bins: number }>();
  private binsKept = 0;

  constructor(
    private readonly pool: Pool,
    private readonly mostBinsKept = MOST_BINS_KEPT,
  ) {}

  /** Returns the way to leave. A job stops when its last caller has left. */
  join(job: SimulationJob, caller: Caller): () => void {
    const key = JSON.stringify(job);
    const kept = this.finished.get(key);
    if (kept) {
      this.finished.delete(key);
      this.finished.set(key, kept);
      caller.resolve(kept.summary);
      return () => undefined;
    }
    const { run, callers } = this.running.get(key) ?? this.start(key, job);
    callers.add(caller);
    return () => {
      callers.delete(caller);
      if (callers.size > 0 || run.isOver) return;
      run.stop();
      this.running.delete(key);
    };
  }

  private start(key: string, job: SimulationJob): { run: Run; callers: Set<Caller> } {
    const callers = new Set<Caller>();
    const fail = (error: unknown): void => {
      this.running.delete(key);
      for (const caller of callers) caller.reject(error);
    };
    const finish = (totals: Totals): void => {
      try {
        const summary = summarise(job, totals);
        this.running.delete(key);
        this.keep(key, summary, binsIn(totals) + BINS_FOR_THE_REST);
        for (const caller of callers) caller.resolve(summary);
      } catch (error) {
        fail(error);
      }
    };
    const run = new Run(job, { progress: (done) => callers.forEach((caller) => caller.progress(done)), finish, fail });
    this.running.set(key, { run, callers });
    this.pool.add(run);
    return { run, callers };
  }

  private keep(key: string, summary: SimulationSummary, bins: number): void {
    this.finished.set(key, { summary, bins });
    this.binsKept += bins;
    for (const [oldest, entry] of this.finished) {
      if (this.binsKept <= this.mostBinsKept) return;
      this.finished.delete(oldest);
      this.binsKept -= entry.bins;
    }
  }
}
