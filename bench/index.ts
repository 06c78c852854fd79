import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { DIST } from "../test/support/browser";
import type { Figure } from "./benchmark";
import { BIAS } from "./bias";
import { FILES } from "./files";
import { FORECASTS } from "./forecasts";
import { chromiumHost, nodeHost } from "./hosts";
import { LAB } from "./lab";
import { LATENCY } from "./latency";
import { POSTERIOR } from "./posterior";
import { AGAINST_RELEASE } from "./release";
import { SCALING } from "./scaling";
import { WHOLE_STUDIES } from "./studies";
import { THROUGHPUT } from "./throughput";

// npm run bench [-- PATTERN] measures the build; the pattern picks benchmarks by name.

const BENCHMARKS = [
  ...THROUGHPUT,
  ...AGAINST_RELEASE,
  ...BIAS,
  ...LATENCY,
  ...SCALING,
  ...LAB,
  ...FILES,
  ...POSTERIOR,
  ...FORECASTS,
  ...WHOLE_STUDIES,
];

const shown = (value: number | undefined): string =>
  value === undefined ? "–" : value.toLocaleString("en-US", { maximumSignificantDigits: 3 });

const line = (name: string, label: string, cells: readonly string[], target: string): string =>
  `${name.padEnd(30)}${label.padEnd(46)}${cells.map((cell) => cell.padStart(11)).join("")}   ${target}`.trimEnd();

function verdict({ values, target }: Figure): string {
  const measured = values.filter((value) => value !== undefined);
  if (!target || measured.length === 0) return target?.text ?? "";
  return `${target.text.padEnd(8)}${measured.every(target.isMet) ? "met" : "MISSED"}`;
}

async function main(pattern = ""): Promise<void> {
  if (!existsSync(DIST)) throw new Error("There is no build to measure: run `npm run build` first.");
  const chosen = BENCHMARKS.filter(({ name }) => new RegExp(pattern, "i").test(name));
  if (chosen.length === 0)
    throw new Error(`Nothing matches. There are: ${BENCHMARKS.map(({ name }) => name).join("; ")}.`);
  const chromium = await chromiumHost();
  const hosts = chromium ? [nodeHost, chromium] : [nodeHost];
  const versions = hosts.map(({ name, version }) => `${name} ${version}`).join(", ");
  console.log(`${cpus()[0]?.model}, ${cpus().length} cores; ${versions}${chromium ? "" : " (no browser was found)"}\n`);
  console.log(
    line(
      "Benchmark",
      "Figure",
      hosts.map(({ name }) => name),
      "Target",
    ),
  );
  try {
    for (const { name, measure } of chosen) {
      for (const [index, figure] of (await measure(hosts)).entries()) {
        const cells = hosts.map((_, host) => shown(figure.values[host]));
        console.log(line(index === 0 ? name : "", figure.label, cells, verdict(figure)));
      }
    }
  } finally {
    await chromium?.close();
  }
}

main(process.argv[2]).catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
