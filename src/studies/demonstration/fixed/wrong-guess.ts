import { lifeModel, type LifeModel } from "../../../core/distributions/life-model";
import { unlessRefused } from "../../../core/errors";
import { LIMITS } from "../../../core/limits";
import { evenlySpaced, leastBy } from "../../../core/numerics/sequences";
import type { Simulated } from "../../../core/simulation/job";
import { unitsPlan } from "../../../core/simulation/plans";
import type { Task } from "../../../core/task";
import { capitalised, inWords, percent } from "../../../report/format";
import type { Block, ReportTable } from "../../../report/report";
import { rivalLives } from "../../shared/guess-range";
import { buildJob } from "../../shared/jobs";
import type { Findings, WrongGuess } from "../guess";
import { constantRateRisk } from "../words";
import { ifLifeIsWrong } from "./wrong-life";
import type { Claim } from "./claim";
import type { Setting } from "../setting";

/** A life that only just meets the requirement, but with another shape or distribution, and the confidence left. */
interface Rival {
  readonly life: LifeModel;
  readonly confidence: Simulated;
}

/** The exponential as the Weibull that it is, so that its shape can be wrong. */
const withFreeShape = (life: LifeModel): LifeModel =>
  life.distribution.fixedShape === undefined ? life : lifeModel({ ...life, dist: "weibull" });

export async function wrongGuess(claim: Claim, setting: Setting, task: Task): Promise<WrongGuess> {
  const parts = [await ifShapeIsWrong(claim, setting, task), await ifLifeIsWrong(claim, setting, task)];
  const risks = parts.flatMap((part) => part.risks);
  const blocks = parts.flatMap((part) => part.blocks);
  return {
    section: { title: "If the guess is wrong", blocks: [{ kind: "text", text: risks.join(" ") }, ...blocks] },
    risks,
    worst: { ...parts[0].worst, ...parts[1].worst },
  };
}

async function ifShapeIsWrong(claim: Claim, setting: Setting, task: Task): Promise<Findings> {
  if (setting.goal === "failure rate") return { risks: [constantRateRisk(claim.plan.testTime, setting)], blocks: [] };
  const { plan, hardest, credit } = claim;
  const times = [plan.testTime, setting.earlierTime ?? plan.testTime];
  if (hardest.missionTime === setting.missionTime && times.every((time) => time === setting.oneMission)) {
    const risk = `Each specimen ${setting.chamber ? "covers" : "runs for"} just the mission, so the confidence holds whatever the shape and distribution.`;
    return { risks: [risk], blocks: [] };
  }
  if (setting.goal === "mtbf" && credit) return { risks: [constantRateRisk(plan.testTime, setting)], blocks: [] };
  const assumed = withFreeShape(claim.boundary);
  const rivalsLike = async (lives: LifeModel[]): Promise<Rival[]> =>
    (await Promise.all(lives.map((life) => rival(claim, setting, life, task)))).flat();
  const shapes = await rivalsLike(
    shapeFactors(setting).map((factor) => lifeModel({ ...assumed, shape: assumed.shape * factor })),
  );
  if (shapes.length === 0) {
    const risk =
      "If the failure rate is not constant, a pass gives another confidence. This test is too large to simulate how much; specimens that wear out later than the test time are the danger.";
    return { risks: [risk], blocks: [] };
  }
  // Credit and a mean life are worked out for a Weibull only.
  const isOfWeibull = credit !== undefined || setting.goal === "mean life";
  const others = isOfWeibull ? [] : await rivalsLike(unlessRefused(() => rivalLives(assumed, claim.q)) ?? []);
  return {
    risks: [
      ...lowestConfidence(
        shapes,
        ({ life }) => `the ${life.distribution.label} shape is really ${inWords(life.shape)}`,
        "No shape in your range lowers the confidence.",
        claim,
      ),
      ...lowestConfidence(others, ({ life }) => `life is really ${life.distribution.label}`, undefined, claim),
    ],
    blocks: [
      ...(setting.goal === "mtbf" ? [] : [shapeChart(claim, setting, assumed)]),
      confidenceTable([...shapes, ...others], setting),
    ],
    worst: { confidence: Math.min(...[...shapes, ...others].map(({ confidence }) => confidence.value)) },
  };
}

function confidenceIf(
  { goal, hardest, plan, confidenceIn }: Claim,
  { dist, shape }: Pick<LifeModel, "dist" | "shape">,
): number {
  // The share that outlives a mean depends on the shape.
  const ofMean = goal.input === "meanLife" && goal.requirement(hardest.missionTime, { dist, shape });
  return confidenceIn(ofMean || { ...hardest, dist, shape }, plan);
}

const shapeFactors = ({ shapeLow, shapeHigh }: Setting): number[] => [
  ...new Set([shapeLow, Math.sqrt(shapeLow), 1, Math.sqrt(shapeHigh), shapeHigh]),
];

/** Across the range of shapes. */
export function leastConfidence(claim: Claim, setting: Setting): number {
  const { dist, shape } = withFreeShape(claim.boundary);
  return Math.min(...shapeFactors(setting).map((factor) => confidenceIf(claim, { dist, shape: shape * factor })));
}

/** None where that life has no mean, or the test is too large to simulate. */
async function rival(claim: Claim, setting: Setting, like: LifeModel, task: Task): Promise<Rival[]> {
  if (setting.goal !== "mtbf")
    return [{ life: like, confidence: { value: confidenceIf(claim, like), error: undefined } }];
  // Failed units are replaced, so with a changing failure rate the count of failures has no simple law.
  const { units, testTime, failures } = claim.plan;
  const maxUnits = units + failures;
  const scale = claim.boundary.scale * Math.exp(-like.distribution.logMeanFactor(like.sigma));
  const hasMean = !(like.distribution.heavyTailed && like.sigma >= 1) && scale > 1e-200;
  if (!hasMean || maxUnits > LIMITS.unitsInOneTest / 100) return [];
  const life = lifeModel({ ...like, scale });
  const plan = unitsPlan({
    stands: units,
    units: maxUnits,
    deadline: testTime * setting.speedUp,
    censorTime: Infinity,
  });
  // Only the count of failures is read, so the cheapest fit will do.
  const analysis = { ...setting, q: 0.5, confidence: 0.95, shapeKnown: true };
  const { chances } = await task.simulate(buildJob(plan, life, analysis, { goals: { minFailures: failures + 1 } }));
  return chances.minFailures ? [{ life, confidence: chances.minFailures }] : [];
}

function lowestConfidence(
  rivals: readonly Rival[],
  condition: (worst: Rival) => string,
  otherwise: string | undefined,
  claim: Claim,
): string[] {
  if (rivals.length === 0) return [];
  const worst = leastBy(rivals, ({ confidence }) => confidence.value);
  const { value, error = 0 } = worst.confidence;
  if (value < claim.hardest.confidence - Math.max(0.0005, 3 * error))
    return [`If ${condition(worst)}, a pass gives only ${percent(value)} confidence.`];
  return otherwise ? [otherwise] : [];
}

function shapeChart(claim: Claim, setting: Setting, { dist, shape }: LifeModel): Block {
  const shapes = evenlySpaced(shape * Math.min(0.5, setting.shapeLow), shape * Math.max(1.5, setting.shapeHigh), 41);
  return {
    kind: "chart",
    title: "What a wrong shape does to the confidence",
    x: { title: "True shape" },
    y: { title: "Confidence that a pass gives", format: "percent", max: 1 },
    series: [
      {
        name: "This plan",
        style: "line",
        points: shapes.map((each) => [each, confidenceIf(claim, { dist, shape: each })]),
      },
      {
        name: "Confidence claimed",
        style: "dashed",
        points: [shapes[0], shapes[40]].map((each) => [each, claim.hardest.confidence]),
      },
      { name: "Shape assumed", style: "points", points: [[shape, confidenceIf(claim, { dist, shape })]] },
    ],
  };
}

function confidenceTable(rivals: readonly Rival[], { goal }: Setting): ReportTable {
  const simulated = goal === "mtbf";
  return {
    kind: "table",
    title: "The confidence that a pass really gives",
    columns: [
      { label: "True distribution" },
      { label: "True shape" },
      { label: "Confidence", format: "percent" },
      ...(simulated ? [{ label: "Standard error", format: "percent" } as const] : []),
    ],
    rows: rivals.map(({ life, confidence }) => [
      capitalised(life.distribution.label),
      life.shape,
      confidence.value,
      ...(simulated ? [confidence.error ?? ""] : []),
    ]),
    note: `Each life only just meets the requirement.${new Set(rivals.map(({ life }) => life.dist)).size > 1 ? " The other distributions have the scatter of your guess." : ""}${simulated ? " Simulated, with new specimens, and failed ones replaced." : ""}`,
  };
}
