import { boundaryLife, passChance } from "../../core/demonstration/reliability";
import { lifeModel, type LifeModel, lifeQuantile, plainLife } from "../../core/distributions/life-model";
import { unlessRefused } from "../../core/errors";
import { LIMITS } from "../../core/limits";
import { evenlySpaced, leastBy } from "../../core/numerics/sequences";
import type { Simulated } from "../../core/simulation/job";
import { unitsPlan } from "../../core/simulation/plans";
import type { Task } from "../../core/task";
import { capitalised, inWords, percent } from "../../report/format";
import type { Block, ReportTable } from "../../report/report";
import { livesInRange, rivalLives } from "../shared/guess-range";
import type { WrongGuess } from "../shared/wrong-guess";
import type { Claim } from "./claim";
import type { DemonstrationValues } from "./fields";

/** A life that only just meets the requirement, but with another shape or distribution, and the confidence left. */
interface Rival {
  readonly life: LifeModel;
  readonly confidence: Simulated;
}

/** The exponential as the Weibull that it is, so that its shape can be wrong. */
const withFreeShape = (life: LifeModel): LifeModel =>
  life.distribution.fixedShape === undefined ? life : lifeModel({ ...life, dist: "weibull" });

export async function wrongGuess(claim: Claim, values: DemonstrationValues, task: Task): Promise<WrongGuess> {
  const assumed = withFreeShape(claim.boundary);
  const factors = [
    ...new Set([values.shapeLow, Math.sqrt(values.shapeLow), 1, Math.sqrt(values.shapeHigh), values.shapeHigh]),
  ];
  const judge = async (lives: LifeModel[]): Promise<Rival[]> =>
    (await Promise.all(lives.map((life) => rival(claim, values, life, task)))).flat();
  const shapes = await judge(factors.map((factor) => lifeModel({ ...assumed, shape: assumed.shape * factor })));
  const others = await judge(unlessRefused(() => rivalLives(assumed, claim.q)) ?? []);
  const lives = livesInRange(claim.expected, claim.q, values);
  const leastPass = Math.min(...lives.map((life) => claim.passChance(life, claim.plan)));
  const risks = [
    ...lowestConfidence(
      shapes,
      ({ life }) => `the ${life.distribution.label} shape is really ${inWords(life.shape)}`,
      "No shape in your range lowers the confidence.",
      claim,
    ),
    ...lowestConfidence(others, ({ life }) => `life is really ${life.distribution.label}`, undefined, claim),
    `At worst across the range of your guess, the chance of passing is ${percent(leastPass)}; the test's length does not change.`,
  ];
  const blocks: Block[] = [{ kind: "text", text: risks.join(" ") }];
  if (values.goal === "reliability") blocks.push(shapeChart(claim, values, assumed));
  if (shapes.length > 0) blocks.push(confidenceTable([...shapes, ...others], values));
  return { section: { title: "If the guess is wrong", blocks: [...blocks, passTable(claim, lives, values)] }, risks };
}

const confidenceIf = (
  claim: Claim,
  { missionTime }: DemonstrationValues,
  { dist, shape }: Pick<LifeModel, "dist" | "shape">,
): number => 1 - passChance(boundaryLife({ dist, shape, missionTime, reliability: 1 - claim.q }), claim.plan);

/** The confidence in a reliability is monotonic in the shape, so it is least at an end of the range. */
export function leastConfidence(claim: Claim, values: DemonstrationValues): number {
  const { dist, shape } = withFreeShape(claim.boundary);
  return Math.min(
    ...[values.shapeLow, values.shapeHigh].map((factor) =>
      confidenceIf(claim, values, { dist, shape: shape * factor }),
    ),
  );
}

/** None where that life has no mean, or the test is too large to simulate. */
async function rival(claim: Claim, values: DemonstrationValues, like: LifeModel, task: Task): Promise<Rival[]> {
  if (values.goal === "reliability")
    return [{ life: like, confidence: { value: confidenceIf(claim, values, like), error: undefined } }];
  // Failed units are replaced, so with a changing failure rate the count of failures has no simple law.
  const { units, testTime, failures } = claim.plan;
  const maxUnits = units + failures;
  const scale = claim.boundary.scale * Math.exp(-like.distribution.logMeanFactor(like.sigma));
  const hasMean = !(like.distribution.heavyTailed && like.sigma >= 1) && scale > 1e-200;
  if (!hasMean || maxUnits > LIMITS.unitsInOneTest / 100) return [];
  const life = lifeModel({ ...like, scale });
  const { chances } = await task.simulate({
    plan: unitsPlan({ stands: units, units: maxUnits, deadline: testTime, censorTime: Infinity }),
    life: plainLife(life),
    q: 0.5,
    confidence: 0.95,
    shapeKnown: true,
    goals: { minFailures: failures + 1 },
    trials: values.trials,
    seed: values.seed,
  });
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
  if (value < claim.confidence - Math.max(0.0005, 3 * error))
    return [`If ${condition(worst)}, a pass gives only ${percent(value)} confidence.`];
  return otherwise ? [otherwise] : [];
}

function shapeChart(claim: Claim, values: DemonstrationValues, { dist, shape }: LifeModel): Block {
  const shapes = evenlySpaced(shape * Math.min(0.5, values.shapeLow), shape * Math.max(1.5, values.shapeHigh), 41);
  return {
    kind: "chart",
    title: "What a wrong shape does to the confidence",
    x: { title: "True shape" },
    y: { title: "Confidence that a pass gives", format: "percent", max: 1 },
    series: [
      {
        name: "This plan",
        style: "line",
        points: shapes.map((each) => [each, confidenceIf(claim, values, { dist, shape: each })]),
      },
      {
        name: "Confidence claimed",
        style: "dashed",
        points: [shapes[0], shapes[40]].map((each) => [each, claim.confidence]),
      },
      { name: "Shape assumed", style: "points", points: [[shape, confidenceIf(claim, values, { dist, shape })]] },
    ],
  };
}

function confidenceTable(rivals: readonly Rival[], { goal }: DemonstrationValues): ReportTable {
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
    note: `Each life only just meets the requirement. The other distributions have the scatter of your guess.${simulated ? " Simulated, with new units, and failed ones replaced." : ""}`,
  };
}

const passTable = (claim: Claim, lives: readonly LifeModel[], { timeUnit }: DemonstrationValues): ReportTable => ({
  kind: "table",
  title: "The chance of passing across the range of planning values",
  columns: [
    { label: "True shape" },
    { label: `True ${claim.lifeName} (${timeUnit})` },
    { label: "Chance of passing", format: "percent" },
  ],
  rows: lives.map((life) => [life.shape, lifeQuantile(life, claim.q), claim.passChance(life, claim.plan)]),
  highlight: 0,
  note: `The first row is your guess; ${claim.lifeName} stays fixed as the shape varies.`,
});
