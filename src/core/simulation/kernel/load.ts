import { EXP_TABLE, LOG_TABLE } from "../portable-math";
import { RunningTime } from "../schedule/running-time";
import { KERNEL_BYTES } from "./binary";

export type Column =
  "KEYS" | "STANDBY_KEYS" | "LENGTHS" | "FINISHED" | "UNITS" | "FAILURES" | "QUANTILES" | "STANDARD_ERRORS";
type Constant = Column | "EXP_TABLE" | "LOG_TABLE" | "MOST_STANDS" | "WEEK_CELLS" | "WEEK_PAGES";

/** The exports of assembly/kernel.ts, which names the arguments. */
export type Kernel = Readonly<Record<Constant, { readonly value: number }>> &
  Readonly<
    Record<
      "setLife" | "setChangeover" | "setWeekTable" | "setAnalysis" | "runQueue" | "runSuddenDeath",
      (...args: number[]) => number
    >
  > & {
    readonly memory: WebAssembly.Memory;
    /** The calendar that the kernel asks where its table of the week cannot tell. `setLab` sets it. */
    readonly lab: { time: RunningTime };
  };

/** Undefined where WebAssembly or its SIMD is missing or forbidden. */
export function loadKernel(bytes: ArrayLike<number>): Kernel | undefined {
  try {
    const lab = { time: RunningTime.of() };
    const imports = { lab: { askCalendar: (end: number) => lab.time.readyAfter(end) } };
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(bytes)), imports);
    const kernel = { ...exports, lab } as Kernel;
    new Float64Array(kernel.memory.buffer, kernel.EXP_TABLE.value).set(EXP_TABLE);
    new Float64Array(kernel.memory.buffer, kernel.LOG_TABLE.value).set(LOG_TABLE);
    return kernel;
  } catch {
    return undefined;
  }
}

let loaded: { readonly kernel: Kernel | undefined } | undefined;

export const builtKernel = (): Kernel | undefined => (loaded ??= { kernel: loadKernel(KERNEL_BYTES) }).kernel;

/** Call it before each batch, since jobs take turns in the one kernel. */
export function setLab(kernel: Kernel, time: RunningTime): void {
  const { week } = time;
  if (!week) return void kernel.setChangeover(time.changeover);
  if (kernel.lab.time !== time) {
    new Float64Array(kernel.memory.buffer, kernel.WEEK_CELLS.value).set(week.cells);
    new Uint8Array(kernel.memory.buffer, kernel.WEEK_PAGES.value).set(week.pages);
  }
  kernel.lab.time = time;
  kernel.setWeekTable(week.width, week.perWidth, week.firstIndex);
}
