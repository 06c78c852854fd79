import { boundaryLife } from "../../../core/demonstration/reliability";
import { simulateStages } from "../../../core/demonstration/staged-units";
import { leastBy, logSpaced } from "../../../core/numerics/sequences";
import type { Pausing } from "../../../core/task";
import { inWords, percent } from "../../../report/format";
import type { Block, Point } from "../../../report/report";
import { chanceOverGuess, type Findings, type WrongGuess } from "../guess";
import { scaledLife, withUnit } from "../goals";
import type { Setting } from "../setting";
import { constantRateRisk } from "../words";
import { drawsFor, passChanceOf } from "./comparison";
import { longestTime, type StagedPlan } from "./plan";

function ifShapeIsWrong(plan: StagedPlan, setting: Setting): Findings {
  const { goal, demand, shape } = plan;
  if (setting.goal === "mtbf" || setting.goal === "failure rate")
    return { risks: [constantRateRisk(longestTime(plan, setting), setting)], blocks: [] };
  const rivals = [...new Set([setting.shapeLow, 1, setting.shapeHigh])].flatMap((multiple) => {
    const life = boundaryLife(goal.requirement(setting[goal.input], { dist: "weibull", shape: shape * multiple }));
    if (!(life.scale > 0 && life.scale < Infinity)) return [];
    const exact = { value: 1 - passChanceOf(plan, life), error: 0 };
    const { value, error = 0 } =
      multiple === 1 ? exact : simulateStages(plan, life, drawsFor(plan, setting)).rejectChance;
    return [{ shape: life.shape, value, error }];
  });
  const worst = leastBy(rivals, ({ value }) => value);
  return {
    worst: { confidence: worst.value },
    risks: [
      worst.value < demand.confidence - Math.max(0.0005, 3 * worst.error)
        ? `If the Weibull shape is really ${inWords(worst.shape)}, a pass gives only ${percent(worst.value)} confidence.`
        : "No shape in your range lowers the confidence.",
    ],
    blocks: [
      {
        kind: "table",
        title: "The confidence that a pass really gives",
        columns: [
          { label: "True shape" },
          { label: "Confidence", format: "percent" },
          { label: "Standard error", format: "percent" },
        ],
        rows: rivals.map((each) => [each.shape, each.value, each.error || ""]),
        note: "Each life only just meets the requirement. Other shapes than yours are simulated.",
      },
    ],
  };
}

async function ifLifeIsWrong(plan: StagedPlan, setting: Setting, task: Pausing): Promise<Omit<Findings, "blocks">> {
  const { expected } = plan.goal;
  if (!expected) return { risks: [] };
  const least = passChanceOf(plan, scaledLife(expected, setting.lifeLow));
  const atShape = { ...setting, shapeLow: 1, shapeHigh: 1 };
  const mean = await chanceOverGuess(
    (life) => passChanceOf(plan, life),
    expected,
    1 - plan.demand.reliability,
    atShape,
    task,
  );
  const averaged = mean === undefined ? "" : `${percent(mean)} averaged over your range of lives, and `;
  const risk = `The chance of passing is ${averaged}${percent(least)} at the worst of them.`;
  return { risks: [risk], worst: { passChance: least } };
}

function passChart(plan: StagedPlan): Block {
  const { goal, boundary, shape } = plan;
  const { expected } = goal;
  const margin = (expected ?? boundary).scale / boundary.scale;
  const reach = Math.exp(Math.min(2.5 / shape, 3));
  const at = (life: typeof boundary): Point => [goal.measure(life), passChanceOf(plan, life)];
  const lives = logSpaced(Math.min(margin, reach ** -0.2), Math.max(margin * 1.2, reach), 40);
  return {
    kind: "chart",
    title: `The chance of passing against the true ${goal.name}`,
    x: {
      title: withUnit(`True ${goal.name}`, goal),
      format: goal.format,
      ...(goal.format === "percent" && { max: 1 }),
    },
    y: { title: "Chance of passing", format: "percent", min: 0, max: 1 },
    series: [
      { name: "This plan", style: "line", points: lives.map((factor) => at(scaledLife(boundary, factor))) },
      { name: "Required", style: "points", points: [at(boundary)] },
      ...(expected ? [{ name: "Expected", style: "points", points: [at(expected)] } as const] : []),
    ],
  };
}

export async function wrongGuess(plan: StagedPlan, setting: Setting, task: Pausing): Promise<WrongGuess> {
  const shapes = ifShapeIsWrong(plan, setting);
  const lives = await ifLifeIsWrong(plan, setting, task);
  const risks = [...shapes.risks, ...lives.risks];
  const blocks: Block[] = [{ kind: "text", text: risks.join(" ") }, passChart(plan), ...shapes.blocks];
  return { risks, worst: { ...shapes.worst, ...lives.worst }, section: { title: "If the guess is wrong", blocks } };
}
