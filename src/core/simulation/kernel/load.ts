import { EXP_TABLE, LOG_TABLE } from "../portable-math";
import { KERNEL_BYTES } from "./binary";

export type Column =
  "KEYS" | "STANDBY_KEYS" | "LENGTHS" | "FINISHED" | "UNITS" | "FAILURES" | "QUANTILES" | "STANDARD_ERRORS";
type Constant = Column | "EXP_TABLE" | "LOG_TABLE" | "MOST_STANDS";

/** The exports of assembly/kernel.ts, which names the arguments. */
export type Kernel = Readonly<Record<Constant, { readonly value: number }>> &
  Readonly<Record<"setLife" | "setAnalysis" | "runQueue" | "runSuddenDeath", (...args: number[]) => number>> & {
    readonly memory: WebAssembly.Memory;
  };

/** Undefined where WebAssembly or its SIMD is missing or forbidden. */
export function loadKernel(bytes: ArrayLike<number>): Kernel | undefined {
  try {
    const kernel = new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(bytes))).exports as Kernel;
    new Float64Array(kernel.memory.buffer, kernel.EXP_TABLE.value).set(EXP_TABLE);
    new Float64Array(kernel.memory.buffer, kernel.LOG_TABLE.value).set(LOG_TABLE);
    return kernel;
  } catch {
    return undefined;
  }
}

let loaded: { readonly kernel: Kernel | undefined } | undefined;

export const builtKernel = (): Kernel | undefined => (loaded ??= { kernel: loadKernel(KERNEL_BYTES) }).kernel;
