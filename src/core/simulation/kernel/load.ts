import { RunningTime } from "../schedule/running-time";
import { KERNEL_BYTES } from "./binary";
import * as layout from "./layout";

type Address = "SETTINGS" | "CELLS" | "DESIGN" | "RESULTS" | "FIGURES" | "WEEK_CELLS" | "WEEK_PAGES";

/** Of assembly/kernel.ts. */
interface Exports extends Readonly<Record<Address, { readonly value: number }>> {
  readonly memory: WebAssembly.Memory;
  takeJob(): void;
  runBatch(first: number, trials: number): number;
}

/** All that the kernel needs to know of a job, as `layout.ts` lays it out. */
export interface KernelJob {
  readonly settings: Float64Array;
  readonly cells: Float64Array;
  readonly design: Float32Array;
  readonly time: RunningTime;
}

/** The compiled assembly/kernel.ts. Its results stand until the next batch. */
export class Kernel {
  /** By `Figure`. */
  readonly figures: readonly Float64Array[];
  /** By `Result`. */
  readonly results: readonly Float32Array[];
  private readonly exports: Exports;
  private time = RunningTime.of();
  private job: KernelJob | undefined;

  constructor(bytes: ArrayLike<number>) {
    const imports = { lab: { askCalendar: (end: number) => this.time.readyAfter(end) } };
    const instance = new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(bytes)), imports);
    this.exports = instance.exports as unknown as Exports;
    const { memory, FIGURES, RESULTS } = this.exports;
    const trials = layout.TRIALS_IN_BATCH;
    this.figures = Array.from(
      { length: layout.FIGURE_COUNT },
      (_, column) => new Float64Array(memory.buffer, FIGURES.value + 8 * column * trials, trials),
    );
    this.results = Array.from(
      { length: layout.RESULT_COUNT },
      (_, column) => new Float32Array(memory.buffer, RESULTS.value + 4 * column * trials, trials),
    );
  }

  /** Returns false if a trial is too large. */
  run(job: KernelJob, first: number, trials: number): boolean {
    if (job !== this.job) this.take(job);
    return this.exports.runBatch(first, trials) !== 0;
  }

  private take(job: KernelJob): void {
    const { memory, SETTINGS, CELLS, DESIGN, WEEK_CELLS, WEEK_PAGES } = this.exports;
    new Float64Array(memory.buffer, SETTINGS.value).set(job.settings);
    new Float64Array(memory.buffer, CELLS.value).set(job.cells);
    new Float32Array(memory.buffer, DESIGN.value).set(job.design);
    this.exports.takeJob();
    this.job = job;
    const { week } = job.time;
    if (!week || job.time === this.time) return;
    new Float64Array(memory.buffer, WEEK_CELLS.value).set(week.cells);
    new Uint8Array(memory.buffer, WEEK_PAGES.value).set(week.pages);
    this.time = job.time;
  }
}

/** Undefined where WebAssembly or its SIMD is missing or forbidden. */
export function loadKernel(bytes: ArrayLike<number>): Kernel | undefined {
  try {
    return new Kernel(bytes);
  } catch {
    return undefined;
  }
}

let loaded: { readonly kernel: Kernel | undefined } | undefined;

export const builtKernel = (): Kernel | undefined => (loaded ??= { kernel: loadKernel(KERNEL_BYTES) }).kernel;
