import { readFileSync } from "node:fs";
import path from "node:path";
import { Kernel } from "../src/core/simulation/kernel/load";
import { biasesOf, biasJobs, EXTREME_LIVES, USUAL_LIVES } from "../test/support/kernel-bias";
import { atMost, type Benchmark } from "./benchmark";

const KERNEL = path.resolve(__dirname, "../build/kernel.wasm");

/** The units of a test, and of all its trials. A large test's figures vary little, so its rounding takes long to average. */
const SIZES = [
  { units: 10, work: 300_000, lives: [...USUAL_LIVES, ...EXTREME_LIVES] },
  { units: 50, work: 600_000, lives: [...USUAL_LIVES, ...EXTREME_LIVES] },
  { units: 5000, work: 8_000_000, lives: USUAL_LIVES },
];

/** The largest bias of any figure in any plan. It is measured in Node alone, since every engine gives the same bits. */
export const BIAS = USUAL_LIVES.map(({ dist }): Benchmark => ({
  name: `bias, ${dist}`,
  async measure() {
    const kernel = new Kernel(readFileSync(KERNEL));
    return SIZES.map(({ units, work, lives }) => {
      const jobs = lives.filter((life) => life.dist === dist).flatMap((life) => biasJobs(life, units, work));
      const { size, noise } = jobs.flatMap((job) => biasesOf(job, kernel)).sort((a, b) => b.size - a.size)[0];
      const label = `${units} units, in SEs of 10⁶ trials (± ${noise.toFixed(4)})`;
      return { label, values: [size], target: atMost(0.01) };
    });
  },
}));
