import { readFileSync } from "node:fs";
import path from "node:path";

/** Stands for src/core/simulation/kernel/binary.ts, so that tests simulate as the add-in does. The build leaves the file. */
export const KERNEL_BYTES = readFileSync(path.resolve(__dirname, "../../build/kernel.wasm"));
