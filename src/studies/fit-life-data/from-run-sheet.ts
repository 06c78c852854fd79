import { KNOWN_SLOPE } from "../../core/run-sheet";
import type { DemonstrationTest } from "../../core/running/planned-test";
import type { Range } from "../../input/cells";
import { readPlannedTest } from "../../input/life-data/planned-test";
import type { LifeData } from "../../input/life-data/read";
import { isRunSheet, type PlanOnSheet, planOnSheet } from "../../input/life-data/run-sheet";
import { inWords, listed } from "../../report/format";
import { isRange } from "../framework/inputs";
import type { Inputs, Offer } from "../framework/study";
import { tidiedInputs } from "../framework/tidied-inputs";

/** The inputs of the planning study that a fit shares, under the same names. */
const SHARED = ["label", "q", "confidence", "missionTime"];

function demonstrationOn(plan: PlanOnSheet | undefined): DemonstrationTest | undefined {
  const planned = readPlannedTest(plan?.plan);
  return planned?.kind === "demonstration" ? planned : undefined;
}

/** The least that the fit takes. */
const LEAST_CONFIDENCE = 0.5;

/** A requirement is shown by a lower bound alone, at use. Steady stresses come as they were typed, to name their levels. */
function ofDemonstration({ goal, missionTime, confidence, acceleration }: DemonstrationTest, inputs: Inputs): Inputs {
  const byStresses = inputs.accelerateBy === "stresses" && isRange(inputs.factors);
  return {
    sides: 1,
    missionTime: goal === "reliability" ? missionTime : null,
    ...(confidence >= LEAST_CONFIDENCE && { confidence }),
    ...(goal === "failure rate" && { rateConfidence: Math.max(confidence, LEAST_CONFIDENCE) }),
    ...(acceleration !== undefined && (byStresses ? { factors: inputs.factors } : { acceleration })),
  };
}

/** Where the sheet's acceleration was cleared, or a comparison has no use for it. */
export function demonstrationWarnings({ table }: LifeData, isAtUse: boolean): string[] {
  const acceleration = demonstrationOn(planOnSheet(table.range))?.acceleration ?? 1;
  if (acceleration === 1 || isAtUse) return [];
  return [
    `This run sheet is of an accelerated demonstration, but this fit takes no acceleration. Every time and rate here is on test, not in use: a time on test stands for ${inWords(acceleration)} times as much use.`,
  ];
}

/** What a run sheet says of how to fit it, as inputs of this study. Undefined for any other table. */
export function inputsFromRunSheet(range: Range): Inputs | undefined {
  const plan = planOnSheet(range);
  if (!plan) return undefined;
  const { dist, fixedShape, factors = [], isPartlyAccelerated, inputs = {} } = plan;
  const demonstration = demonstrationOn(plan);
  const laws = factors.flatMap(([relationship, slope, use, mark], index) => [
    [`use${index + 1}`, use],
    [`relationship${index + 1}`, relationship],
    ...(mark === KNOWN_SLOPE ? [[`slope${index + 1}`, slope]] : []),
  ]);
  return tidiedInputs({
    ...Object.fromEntries(SHARED.filter((name) => (inputs[name] ?? null) !== null).map((name) => [name, inputs[name]])),
    ...(dist && { dist }),
    ...(demonstration && ofDemonstration(demonstration, inputs)),
    fixedShape: fixedShape ?? null,
    ...Object.fromEntries(laws),
    ...(isPartlyAccelerated && { atUse: "Group = Use" }),
  });
}

const PART_OF_THE_MODEL: Readonly<Record<string, string>> = {
  dist: "distribution",
  use: "use level",
  relationship: "law",
  slope: "known slope",
  atUse: "rows at use",
};

/** Where a run sheet is fitted otherwise than its plan says, or came without its plan. */
export function departuresFromPlan(
  data: LifeData,
  typed: Readonly<Record<string, unknown>>,
): { warnings: string[]; offers: Offer[] } {
  const planned = inputsFromRunSheet(data.table.range);
  if (!planned) {
    const warning =
      "This is a run sheet without the lines above its table, which hold its plan. Open or select the whole sheet, so that its distribution, laws and use levels are read too.";
    return { warnings: isRunSheet(data) ? [warning] : [], offers: [] };
  }
  const differences = Object.entries(planned).flatMap(([name, value]) => {
    const part = PART_OF_THE_MODEL[name.replace(/\d$/, "")];
    // With no use level, the law's field is hidden.
    const isHidden = part === "law" && typed[name] === undefined;
    return part && !isHidden && typed[name] !== value ? [`the ${part} ${String(value)}`] : [];
  });
  if (differences.length === 0 || typed.keep !== undefined || typed.compareBy !== undefined)
    return { warnings: [], offers: [] };
  return {
    warnings: [`The run sheet's plan has ${listed(differences)}, and this fit does not.`],
    offers: [{ label: "Fit as the run sheet's plan says", changes: planned }],
  };
}
