import { slopesIn } from "../../core/accelerated/chambers";
import { fractionFailing, occupied, transformedLevels } from "../../core/accelerated/plans";
import { leastBy } from "../../core/numerics/sequences";
import { capitalised, counted, inWords, percent } from "../../report/format";
import type { Offer } from "../framework/study";
import { factorInWords, switchOffers } from "../shared/judge";
import { goalWarnings, missedPrecision } from "../shared/precision-goal";
import { stressWarnings } from "../shared/stress-check";
import {
  type Candidate,
  chanceOfNoFailure,
  isDesign,
  isTyped,
  nameInSentence,
  plainChance,
  type Plans,
} from "./candidates";
import { betterThan, cellPastHighest, checksRelationship, tellsSlopesApart } from "./choice";
import { fitsLab } from "./lab";
import { labWarnings } from "./lab-words";
import { setPointsOf } from "./set-points";
import type { Sizing } from "./sizing";
import { describeLevels } from "../shared/stress-table";

/** A cell earns a warning at this chance of no failure. */
const LIKELY_EMPTY = 0.2;

function doubtfulStresses({ values, all }: Plans): string[] {
  const typed = all.filter(({ kind }) => isTyped(kind));
  return values.factors.flatMap((factor, index) =>
    stressWarnings(
      factor,
      typed.map(({ rows }) => rows.map(({ levels }) => levels[index])),
    ),
  );
}

function emptyCells(plan: Candidate, { setting, values }: Plans): string[] {
  const risky = occupied(plan.rows).filter((row) => chanceOfNoFailure(row, setting) >= LIKELY_EMPTY);
  if (risky.length === 0) return [];
  const worst = leastBy(risky, (row) => -chanceOfNoFailure(row, setting));
  const chance = chanceOfNoFailure(worst, setting);
  const expected = worst.units * fractionFailing(worst, setting);
  const others = risky.length > 1 ? `, and ${counted(risky.length - 1, "other cell")} may have none either` : "";
  const remedy =
    plan.kind === "own"
      ? "Give it more specimens, more time or more stress."
      : "Test for longer, or test more specimens.";
  return [
    `In ${nameInSentence(plan)}, the cell at ${describeLevels(setPointsOf(worst), values.factors)} ${chance > 0.5 ? "will probably" : "may well"} have no failures (a chance of ${percent(plainChance(chance))}, with ${expected < 0.01 ? "under 0.01" : inWords(expected)} expected)${others}. ${remedy}`,
  ];
}

function slopesConfounded(plan: Candidate, { setting }: Plans): string[] {
  if (tellsSlopesApart(plan, setting)) return [];
  const isAllAtUse = occupied(plan.rows).every((row) => transformedLevels(row, setting).every((x) => x === 0));
  const cause = isAllAtUse
    ? "every specimen runs at use, so the test estimates life at use but no slope. To learn the slopes too, put some specimens at higher levels"
    : "the cells cannot separate the slopes: the test estimates life at use, but not what each stress does, and ALT_FIT cannot fit it with all the stresses. Add a cell that changes one stress alone";
  return [`In ${nameInSentence(plan)}, ${cause}.`];
}

function beyondHighest(plan: Candidate, { setting, values }: Plans): string[] {
  const beyond = cellPastHighest(plan, setting);
  if (!beyond) return [];
  return [
    `In ${nameInSentence(plan)}, the cell at ${describeLevels(setPointsOf(beyond), values.factors)} is past the highest level that you allow, where other kinds of failure may start. Lower it, or raise the highest level.`,
  ];
}

/** The three-level designs give up precision for a check of the relationship, so it is a fault if they get none. */
function noCheck({ chosen, setting, all, values }: Plans): string[] {
  const hasSpare = !isTyped(chosen.kind) && chosen.rows.length > slopesIn(setting) + 1;
  const hasThreeLevels = chosen.kind !== "optimum" && hasSpare;
  if (!hasThreeLevels || chosen.verdict.fault || checksRelationship(chosen, setting)) return [];
  const hasEmptyCell = occupied(chosen.rows).length < chosen.rows.length;
  const cause = hasEmptyCell ? "leaves a cell empty" : "has too few levels that are likely to see a failure";
  const other = all.find(
    (plan) => isDesign(plan.kind) && fitsLab(plan.rows, values) && checksRelationship(plan, setting),
  );
  const remedy = other
    ? `For a check, run ${nameInSentence(other)}.`
    : "For a check, test more specimens or for longer.";
  return [`${capitalised(nameInSentence(chosen))} ${cause}, so it cannot check the relationship. ${remedy}`];
}

/** The total that the user typed, where the plan to run is their own and has another. */
const unitsNotUsed = ({ chosen, values: { units } }: Plans): number | undefined =>
  chosen.kind === "own" && units !== chosen.units ? units : undefined;

function otherTotal(plans: Plans): string[] {
  const typed = unitsNotUsed(plans);
  if (typed === undefined) return [];
  return [
    `Your own plan has ${counted(plans.chosen.units, "specimen")}, and the answer is for those. The ${inWords(typed)} under Specimens size only the plans beside it. Clear Specimens to compare like with like, or change your plan.`,
  ];
}

function beaten(plans: Plans): string[] {
  const better = betterThan(plans.chosen, plans);
  if (!better?.verdict.factor) return [];
  return [
    `${capitalised(nameInSentence(better))} does better than the plan that you chose, and gives up nothing: a factor of ${factorInWords(better.verdict.factor.value)} from ${counted(better.units, "specimen")}, in no more time.`,
  ];
}

export function warningsFor(plans: Plans, { remedy }: Sizing): string[] {
  const { chosen, all, values } = plans;
  // The other designs are only there for comparison, and their tables show the same chances.
  const watched = [chosen, ...all.filter((plan) => plan !== chosen && isTyped(plan.kind))];
  return [
    ...doubtfulStresses(plans),
    ...labWarnings(plans),
    ...otherTotal(plans),
    ...goalWarnings(chosen.verdict, missedPrecision(chosen.verdict, values.precision), remedy),
    ...beaten(plans),
    ...noCheck(plans),
    ...watched.flatMap((plan) => [emptyCells, slopesConfounded, beyondHighest].flatMap((check) => check(plan, plans))),
  ];
}

export function offersFor(plans: Plans, { remedy }: Sizing): Offer[] {
  const better = betterThan(plans.chosen, plans);
  const lab = plans.all.find(({ kind }) => kind === "lab");
  const label = `Compare plans of ${counted(plans.chosen.units, "specimen")}`;
  return [
    ...remedy.offers,
    ...(better ? [{ label: `Run ${nameInSentence(better)}`, changes: { planToRun: better.kind } }] : []),
    ...(lab && !fitsLab(plans.chosen.rows, plans.values)
      ? [{ label: "Fit the plan to your chambers", changes: { planToRun: lab.kind } }]
      : []),
    ...(unitsNotUsed(plans) === undefined ? [] : [{ label, changes: { units: null, planToRun: "own" } }]),
    ...switchOffers(plans.values.precisionKind),
  ];
}
