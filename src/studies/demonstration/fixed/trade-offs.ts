import type { DemonstrationPlan } from "../../../core/demonstration/reliability";
import { type LifeModel, lifeQuantile } from "../../../core/distributions/life-model";
import { unlessRefused } from "../../../core/errors";
import { logSpaced } from "../../../core/numerics/sequences";
import { findRoot } from "../../../core/numerics/solve";
import { bLife, counted } from "../../../report/format";
import type { Point, ReportChart, Section } from "../../../report/report";
import { formatOfSetTimes } from "../../shared/set-times";
import type { Claim } from "./claim";
import type { Setting } from "../setting";
import { scaledLife, withUnit } from "../goals";
import { timeToRun } from "../rounding";
import { exactPercent } from "../words";

const ALLOWED = [0, 1, 2, 3];

/** Lives stay within the range of a number when a claim's are scaled by up to e to this power. */
const WIDEST_LOG_FACTOR = 300;

export const failuresCompared = ({ plan }: Claim): number[] => [...new Set([...ALLOWED, plan.failures])];

const allowing = (failures: number): string => `${counted(failures, "failure")} allowed`;

export function unitsAgainstTime(claim: Claim, { timeUnit }: Setting): Section {
  const { testTime, units } = claim.plan;
  const times = [0.5, 0.75, 1, 1.5, 2, 3].map((factor) => timeToRun(testTime * factor));
  const compared = failuresCompared(claim);
  const needed = (time: number, failures: number): number | undefined =>
    unlessRefused(() => claim.unitsNeeded(time, failures));
  const curve = (failures: number): Point[] =>
    logSpaced(testTime / 2, testTime * 3, 40).flatMap((time) => {
      const count = needed(time, failures);
      return count === undefined ? [] : [[time, count] as const];
    });
  return {
    title: "Specimens against test time",
    blocks: [
      {
        kind: "chart",
        title: "Longer tests need fewer specimens",
        x: { title: `Test time per specimen (${timeUnit})` },
        y: { title: "Specimens needed", log: true, format: "integer" },
        series: [
          ...compared.map((failures) => ({
            name: allowing(failures),
            style: "line" as const,
            points: curve(failures),
          })),
          { name: "This plan", style: "points", recommended: true, points: [[testTime, units]] },
        ],
      },
      {
        kind: "table",
        title:
          claim.wanted.length > 1
            ? "Specimens needed for every requirement"
            : `Specimens needed for ${exactPercent(claim.hardest.confidence)} confidence`,
        columns: [
          { label: `Test time (${timeUnit})`, format: formatOfSetTimes(times) },
          ...compared.map((failures) => ({ label: allowing(failures), format: "integer" as const })),
        ],
        rows: times.map((time) => [time, ...compared.map((failures) => needed(time, failures) ?? "")]),
        highlight: 2,
      },
    ],
  };
}

/** The same claim at the same test time, allowing other numbers of failures. */
export const planAllowing = (claim: Claim, failures: number): DemonstrationPlan | undefined =>
  failures === claim.plan.failures
    ? claim.plan
    : unlessRefused(() => ({ ...claim.plan, failures, units: claim.unitsNeeded(claim.plan.testTime, failures) }));

export const rivalPlans = (claim: Claim): DemonstrationPlan[] =>
  failuresCompared(claim).flatMap((failures) => planAllowing(claim, failures) ?? []);

/** The weakest product that passes this plan with a chance; undefined if the range of a number holds none. */
export function lifeThatPasses({ boundary, plan, passChance }: Claim, chance: number): LifeModel | undefined {
  const lifeAt = (logFactor: number): LifeModel => scaledLife(boundary, Math.exp(logFactor));
  const gap = (logFactor: number): number => passChance(lifeAt(logFactor), plan) - chance;
  return gap(-WIDEST_LOG_FACTOR) < 0 && gap(WIDEST_LOG_FACTOR) > 0
    ? lifeAt(findRoot(gap, -WIDEST_LOG_FACTOR, WIDEST_LOG_FACTOR))
    : undefined;
}

/** A life on an axis or in a column: a reliability as its B-life, unless there is no shape to give one. */
export function lifeScale({ goal, q }: Claim, setting: Setting): { title: string; of(life: LifeModel): number } {
  if (setting.goal !== "reliability" || !setting.hasShape)
    return { title: withUnit(`True ${goal.name}`, goal), of: goal.measure };
  return { title: `True ${bLife(q)} (${setting.timeUnit})`, of: (life) => lifeQuantile(life, q) };
}

export function passChart(claim: Claim, setting: Setting): ReportChart {
  const { boundary, expected } = claim;
  const { hasShape } = setting;
  const { title, of: position } = lifeScale(claim, setting);
  const margin = (expected ?? boundary).scale / boundary.scale;
  const reach = Math.exp(hasShape ? Math.min(3 * boundary.sigma, 3) : 5);
  const lives = logSpaced(Math.min(margin, reach ** (hasShape ? -0.3 : -0.1)), Math.max(margin * 1.2, reach), 60).map(
    (factor) => scaledLife(boundary, factor),
  );
  const at = (life: LifeModel, plan: DemonstrationPlan): Point => [position(life), claim.passChance(life, plan)];
  const required = position(boundary);
  return {
    kind: "chart",
    title: `The chance of passing against true ${hasShape && setting.goal !== "failure rate" ? "life" : claim.goal.name}`,
    x: hasShape ? { title, log: setting.goal === "failure rate" } : { title, format: "percent", max: 1 },
    y: { title: "Chance of passing", format: "percent", min: 0, max: 1 },
    series: [
      ...rivalPlans(claim).map((plan) => ({
        name: `${counted(plan.units, "specimen")}, ${allowing(plan.failures)}`,
        style: "line" as const,
        recommended: plan === claim.plan,
        points: lives.map((life) => at(life, plan)),
      })),
      {
        name: "Required",
        style: "dashed",
        points: [
          [required, 0],
          [required, 1],
        ],
      },
      ...(expected
        ? [
            {
              name: "This plan, expected life",
              style: "points",
              recommended: true,
              points: [at(expected, claim.plan)],
            } as const,
          ]
        : []),
    ],
    note: "Each line shows the requirement at the same confidence. Allowing failures takes more specimens, and lets a good product pass more often.",
  };
}

export function passSection(claim: Claim, { hasShape }: Setting): Section {
  const { expected, boundary, goal } = claim;
  const plans = rivalPlans(claim);
  const lives = (hasShape ? [1, 1.5, 2, 3, 5] : [1, 2, 5, 10, 20]).map((factor) => scaledLife(boundary, factor));
  return {
    title: "The chance of passing",
    blocks: [
      {
        kind: "table",
        title: `The chance of passing, by true ${hasShape ? "life" : "reliability"}`,
        columns: [
          ...(hasShape ? [{ label: "True life ÷ required" }] : []),
          { label: withUnit(`True ${goal.name}`, goal), format: goal.format },
          ...plans.map(({ units, failures }) => ({
            label: `${counted(units, "specimen")}, ${allowing(failures)}`,
            format: "percent" as const,
          })),
        ],
        rows: [...(expected ? [expected] : []), ...lives].map((life) => [
          ...(hasShape ? [life.scale / boundary.scale] : []),
          goal.measure(life),
          ...plans.map((plan) => claim.passChance(life, plan)),
        ]),
        ...(expected && { highlight: 0, note: "The first row is the life that you expect." }),
      },
    ],
  };
}
