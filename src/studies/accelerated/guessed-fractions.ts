import { withScaledSlope } from "../../core/accelerated/stress";
import { designPlan, type Setting } from "../../core/accelerated/designs";
import {
  allocatedShares,
  censorTimeOf,
  fractionFailing,
  logFactorOf,
  occupied,
  type PlanRow,
  planVariance,
  withUnits,
} from "../../core/accelerated/plans";
import { lifeModel } from "../../core/distributions/life-model";
import { ignoreRefusal } from "../../core/errors";
import { leastBy, wholeNumbers } from "../../core/numerics/sequences";
import type { Task } from "../../core/task";
import { percent } from "../../report/format";
import type { Block, Point, Section } from "../../report/report";
import { type Candidate, isDesign, plainChance, type Plans, usualDesign } from "./candidates";
import { setPointsOf } from "./set-points";
import { describeLevels } from "../shared/stress-table";

// Moon's question: the truth stays as entered, the plan is made from other guesses, and is then judged under the truth.

/** Multiples of the odds of failing in the mild cell, from 1/8 to 8. The table shows every other one. */
const ODDS_FACTORS = wholeNumbers(-6, 6).map((step) => 2 ** (step / 2));

/** One of the two cells whose fraction failing is guessed. */
interface Anchor {
  readonly words: string;
  readonly logFactor: number;
  readonly time: number;
  readonly fraction: number;
}

const withOdds = (fraction: number, factor: number): number => (fraction * factor) / (1 + fraction * (factor - 1));

const anchorAt = (row: PlanRow, { setting, values }: Plans): Anchor => ({
  words: describeLevels(setPointsOf(row), values.factors),
  logFactor: logFactorOf(row, setting),
  time: censorTimeOf(row, setting),
  fraction: fractionFailing(row, setting),
});

/**
 * The planning values that give two cells these fractions failing: another scale, and all the slopes scaled alike.
 * Undefined if stress would have to lengthen life. A top cell that runs to failure leaves the slopes as they are.
 */
function guessedSetting(
  truth: Setting,
  [mild, top]: readonly Anchor[],
  guesses: readonly number[],
): Setting | undefined {
  const { life } = truth;
  const logScaleIn = (cell: Anchor, guess: number): number =>
    guess === cell.fraction ? life.mu - cell.logFactor : Math.log(cell.time) - life.sigma * life.family.quantile(guess);
  const inMild = logScaleIn(mild, guesses[0]);
  const multiple =
    top.time === Infinity ? 1 : (inMild - logScaleIn(top, guesses[1])) / (top.logFactor - mild.logFactor);
  if (!(multiple > 0)) return undefined;
  const factors = truth.factors.map((factor) => withScaledSlope(factor, multiple));
  return { ...truth, factors, life: lifeModel({ ...life, scale: Math.exp(inMild + multiple * mild.logFactor) }) };
}

/** The true fraction in the top cell, and two wrong guesses of it. */
function guessesAtTop({ time, fraction }: Anchor): number[] {
  if (time === Infinity) return [fraction];
  return fraction > 0.95 ? [0.6, 0.9, fraction] : [withOdds(fraction, 1 / 3), fraction, withOdds(fraction, 3)];
}

/** Units × the true variance of the plan of this kind that is best for `guess`; undefined where there is none. */
async function varianceIfPlannedFor(
  guess: Setting,
  { kind, rows, units }: Candidate,
  { setting, values }: Plans,
  task: Task,
): Promise<number | undefined> {
  await task.pause();
  try {
    const cells: PlanRow[] = isDesign(kind)
      ? designPlan(kind, guess).cells.map(({ levels, share }) => ({ levels, units: share }))
      : withUnits(rows, await allocatedShares(rows, { ...values, units }, guess, task));
    return planVariance(cells, setting);
  } catch (error) {
    return ignoreRefusal(error);
  }
}

async function sensitivity(plan: Candidate, plans: Plans, task: Task): Promise<Block[]> {
  const { setting, leastUnitVariance } = plans;
  const mild = anchorAt(
    leastBy(occupied(plan.rows), (row) => logFactorOf(row, setting)),
    plans,
  );
  const top = anchorAt(
    leastBy(plan.rows, (row) => -logFactorOf(row, setting)),
    plans,
  );
  if (!(mild.fraction > 1e-12 && mild.fraction < 0.9999 && mild.logFactor < top.logFactor)) return [];
  const least = isDesign(plan.kind) ? leastUnitVariance : await varianceIfPlannedFor(setting, plan, plans, task);

  const mildGuesses = ODDS_FACTORS.map((factor) => withOdds(mild.fraction, factor));
  const topGuesses = guessesAtTop(top);
  const curves: (number | "")[][] = [];
  for (const topGuess of topGuesses) {
    const curve: (number | "")[] = [];
    for (const mildGuess of mildGuesses) {
      const guess = guessedSetting(setting, [mild, top], [mildGuess, topGuess]);
      const variance = guess && (await varianceIfPlannedFor(guess, plan, plans, task));
      curve.push(variance && least ? variance / least : "");
    }
    curves.push(curve);
  }

  const names = topGuesses.map((guess) => `${percent(plainChance(guess))} guessed at ${top.words}`);
  const guessed = `Guessed fraction failing at ${mild.words}`;
  const relative = `Variance relative to the ${isDesign(plan.kind) ? "optimum" : "best allocation"}`;
  const pointsOf = (curve: (number | "")[]): Point[] =>
    curve.flatMap((ratio, row) => (ratio === "" ? [] : [[mildGuesses[row], ratio]]));
  const series = curves
    .map((curve, index) => ({ name: names[index], style: "line", points: pointsOf(curve) }) as const)
    .filter(({ points }) => points.length > 0);
  if (series.length === 0) return [];
  const steep = series.some(({ points }) => points.some(([, ratio]) => ratio > 20));
  return [
    {
      kind: "chart",
      title: `${plan.name}: the cost of a wrong guess`,
      x: { title: guessed, format: "percent", log: mild.fraction < 0.05 },
      y: { title: relative, log: steep },
      series,
      note: `By your planning values, ${percent(mild.fraction)} fail at ${mild.words}, and ${percent(plainChance(top.fraction))} at ${top.words}.`,
    },
    {
      kind: "table",
      title: `${plan.name}: ${relative.toLowerCase()}, if planned from other guesses`,
      columns: [{ label: guessed, format: "percent" }, ...names.map((label) => ({ label, format: "factor" }) as const)],
      rows: mildGuesses
        .map((guess, row) => [guess, ...curves.map((curve) => curve[row])])
        .filter((_, row) => row % 2 === 0),
      highlight: ODDS_FACTORS.indexOf(1) / 2,
    },
  ];
}

export async function guessedFractions(plans: Plans, task: Task): Promise<Section> {
  const { all, chosen } = plans;
  // The user's own plan does not follow from the guesses, and the lab's moves in steps, so a design stands in for them.
  const design = isDesign(chosen.kind) ? chosen.kind : usualDesign(plans.setting);
  const blocks: Block[] = [];
  for (const plan of all) {
    if (plan.kind === design || plan.kind === "chambers") blocks.push(...(await sensitivity(plan, plans, task)));
  }
  const text =
    blocks.length > 0
      ? "Suppose that your planning values are the truth, but the plan had been made from other guesses of the fractions failing. Each figure is the variance of that plan over the least possible. A flat curve means that a rough guess is enough."
      : "The plan has a single level of stress, or nearly all the specimens fail even in its mildest cell, so there are no fractions failing to vary.";
  return { title: "As the guessed fractions failing vary", blocks: [{ kind: "text", text }, ...blocks] };
}
