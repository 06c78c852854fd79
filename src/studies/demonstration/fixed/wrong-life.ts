import type { LifeModel } from "../../../core/distributions/life-model";
import type { Task } from "../../../core/task";
import { finiteOrBlank, percent } from "../../../report/format";
import type { ReportTable } from "../../../report/report";
import { livesInRange } from "../../shared/guess-range";
import { chanceOverGuess, type Findings } from "../guess";
import type { Setting } from "../setting";
import type { Claim } from "./claim";
import { lifeScale } from "./trade-offs";

/** The range of a guess is one of lives, which only a shape turns into chances of passing. */
export async function ifLifeIsWrong(claim: Claim, setting: Setting, task: Task): Promise<Findings> {
  const { expected, q, plan } = claim;
  if (!expected || !setting.hasShape) return { risks: [], blocks: [] };
  const lives = livesInRange(expected, q, setting);
  const least = Math.min(...lives.map((life) => claim.passChance(life, plan)));
  const mean = await chanceOverGuess((life) => claim.passChance(life, plan), expected, q, setting, task);
  const averaged = mean === undefined ? "" : ` Averaged over that range, it is ${percent(mean)}.`;
  const risk = `At worst across the range of your guess, the chance of passing is ${percent(least)}; the test's length does not change.${averaged}`;
  return { risks: [risk], blocks: [passTable(claim, lives, mean, setting)], worst: { passChance: least } };
}

function passTable(claim: Claim, lives: readonly LifeModel[], mean: number | undefined, setting: Setting): ReportTable {
  const { title, of } = lifeScale(claim, setting);
  return {
    kind: "table",
    title: "The chance of passing across the range of planning values",
    columns: [{ label: "True shape" }, { label: title }, { label: "Chance of passing", format: "percent" }],
    rows: [
      ...lives.map((life) => [life.shape, finiteOrBlank(of(life)), claim.passChance(life, claim.plan)]),
      ...(mean === undefined ? [] : [["Averaged", "", mean]]),
    ],
    highlight: 0,
    note: "The first row is your guess. The average takes the ends of each range as the 5% and 95% points of a lognormal.",
  };
}
