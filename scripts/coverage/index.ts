import { type Coverage, coverageOf, SMALL_TESTS } from "./small-tests";

// npx tsx scripts/coverage [TRIALS] prints the coverage table of docs/methods/posterior.md.

const trials = Number(process.argv[2] ?? 5000);
const percent = (share: number): string => (100 * share).toFixed(0);
const pair = ({ lower, interval }: Coverage): string => `${percent(lower)} / ${percent(interval)}`;

console.log("| Test | With bounds, % | Wald | Likelihood | Calibrated |\n|---|---|---|---|---|");
for (const test of SMALL_TESTS) {
  const { tests, wald, likelihood, calibrated } = coverageOf(test, trials);
  console.log(`| ${[test.name, percent(tests / trials), ...[wald, likelihood, calibrated].map(pair)].join(" | ")} |`);
}
