import { ageForExposure, exposurePerFailure } from "../../../core/demonstration/exposure";
import { scaledStages } from "../../../core/demonstration/sequential";
import { simulateStages } from "../../../core/demonstration/staged-units";
import { extendingStages, type Stage, stagedOutcome } from "../../../core/demonstration/stages";
import type { LifeModel } from "../../../core/distributions/life-model";
import { counted, inWords, percent } from "../../../report/format";
import type { Column, ReportValue, Section } from "../../../report/report";
import { formatOfSetTimes } from "../../shared/set-times";
import type { Setting } from "../setting";
import { passRule } from "../words";
import { longestTime, meanExposureOf, passTime, type StagedPlan } from "./plan";

/** The units of a staged test fail a few hundred times at most, so these many trials take well under a second. */
const USUAL_TRIALS = 10_000;
const MOST_DRAWS = 5_000_000;

export const drawsFor = (
  { stages }: StagedPlan,
  { trials = USUAL_TRIALS, seed }: Setting,
): { trials: number; seed: number } => ({
  trials: Math.min(trials, Math.ceil(MOST_DRAWS / stages.length)),
  seed,
});

export const passChanceOf = (plan: StagedPlan, life: Pick<LifeModel, "mu">): number =>
  stagedOutcome(plan.stages, meanExposureOf(life, plan.demand)).passChance;

/** The mean time on test of each unit until the test is decided. It is exact if failed units are replaced. */
export function meanTimeOf(plan: StagedPlan, life: LifeModel, setting: Setting): number {
  const age = plan.replaces
    ? ageForExposure(stagedOutcome(plan.stages, meanExposureOf(life, plan.demand)).meanTime, plan.units, plan)
    : simulateStages(plan, life, drawsFor(plan, setting)).meanAge;
  return age / setting.speedUp;
}

const withStages = (plan: StagedPlan, stages: readonly Stage[]): StagedPlan => ({ ...plan, stages });

const confidenceOf = (plan: StagedPlan): number => 1 - passChanceOf(plan, plan.boundary);

/** Planned for no failure, and extended after each one as if nothing were lost by that. */
function extendedAfterwards(plan: StagedPlan, tolerated: number): StagedPlan {
  const { confidence, reliability } = plan.demand;
  return withStages(plan, scaledStages(extendingStages(confidence, tolerated), exposurePerFailure(reliability)));
}

/** What the plan gains, as a sentence. */
export function gainInWords(plan: StagedPlan, setting: Setting): string {
  const { expected } = plan.goal;
  if (setting.rule === "stages" || !expected) {
    const unplanned = confidenceOf(extendedAfterwards(plan, plan.stages.length - 1));
    return `The confidence holds over all the stages; a test that is extended only once a specimen has failed gives ${percent(unplanned)}.`;
  }
  if (plan.stages.length === 1)
    return "The product that you expect passes often enough with no failure allowed, so a sequential test has nothing to save.";
  const [own, fixed] = [plan, withStages(plan, plan.fixedStages)].map((each) => meanTimeOf(each, expected, setting));
  const saving = own < fixed ? `${inWords(Math.round(100 * (1 - own / fixed)))}% less than` : "no less than";
  return `The product that you expect needs about ${inWords(own)} ${setting.timeUnit} on average, ${saving} the ${inWords(fixed)} of a fixed test with the same risks.`;
}

export function comparisonSection(plan: StagedPlan, setting: Setting): Section {
  const { timeUnit, rule } = setting;
  const { expected } = plan.goal;
  const tolerated = plan.stages.length - 1;
  const rivals: (readonly [string, StagedPlan])[] = [
    ["This plan", plan],
    [`Fixed, with ${passRule(plan.fixedStages.length - 1)}`, withStages(plan, plan.fixedStages)],
  ];
  if (rule === "stages") {
    rivals.push(
      ["Fixed, with no failure", extendedAfterwards(plan, 0)],
      [`The same, extended after up to ${counted(tolerated, "failure")}`, extendedAfterwards(plan, tolerated)],
    );
  }
  const format = formatOfSetTimes(
    rivals.flatMap(([, each]) => [passTime(each, 0, setting), longestTime(each, setting)]),
  );
  const figures: (readonly [Column, (each: StagedPlan) => ReportValue])[] = [
    [{ label: "True confidence", format: "percent" }, confidenceOf],
    [{ label: `Time with no failure (${timeUnit})`, format }, (each) => passTime(each, 0, setting)],
    [{ label: `Longest time (${timeUnit})`, format }, (each) => longestTime(each, setting)],
    [
      { label: `Mean time, product at the requirement (${timeUnit})` },
      (each) => meanTimeOf(each, plan.boundary, setting),
    ],
  ];
  if (expected) {
    figures.push(
      [{ label: `Mean time, product you expect (${timeUnit})` }, (each) => meanTimeOf(each, expected, setting)],
      [{ label: "Chance of passing", format: "percent" }, (each) => passChanceOf(each, expected)],
    );
  }
  return {
    title: "Against a test of fixed length",
    blocks: [
      { kind: "text", text: gainInWords(plan, setting) },
      {
        kind: "table",
        title: `The same ${counted(plan.units, "specimen")} under other rules`,
        columns: [{ label: "Plan" }, ...figures.map(([column]) => column)],
        rows: rivals.map(([name, each]) => [name, ...figures.map(([, of]) => of(each))]),
        highlight: 0,
        note: `Times are per specimen on test. A fixed test here runs to a set exposure, and stops once it has failed.${plan.replaces ? "" : " Mean times are simulated, with all specimens running together."}`,
      },
    ],
  };
}
