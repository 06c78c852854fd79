import { cheapestPlan, type CostedPlan, SAME_COST } from "../../../core/demonstration/cheapest";
import type { DemonstrationPlan } from "../../../core/demonstration/reliability";
import { leastBy } from "../../../core/numerics/sequences";
import { inWords, percent } from "../../../report/format";
import type { Column, ReportValue, Section } from "../../../report/report";
import { lengthUnit } from "../../shared/lab";
import { formatOfSetTimes } from "../../shared/set-times";
import type { Claim } from "./claim";
import type { Setting } from "../setting";
import { failuresCompared, rivalPlans } from "./trade-offs";
import { resourcesOf, schedule } from "../schedule";
import { describePlan } from "../words";
import { leastConfidence } from "./wrong-guess";

export interface Costs {
  readonly own: CostedPlan;
  /** For each number of failures allowed, the cheapest plan that ends by the deadline. */
  readonly plans: readonly CostedPlan[];
  /** The cheapest of them, unless the plan in hand keeps the deadline and costs no more. */
  readonly cheaper: CostedPlan | undefined;
  /** Whether that plan is also no larger, no longer, no harder to pass, and no more reliant on the shape. */
  readonly givesUpNothing: boolean;
}

/** Differences of chance that no decision would turn on. */
const SAME_CHANCE = 0.005;
/** A cheap plan gets a caution if a wrong shape can cost it this much confidence. */
const CONFIDENCE_AT_STAKE = 0.05;

const leansOnShape = ({ goal, hasShape }: Setting): boolean =>
  (goal === "reliability" || goal === "mean life") && hasShape;

/** Undefined where no cost is given. With no shape, the test time cannot be traded for units. */
export function costsOf(claim: Claim, setting: Setting): Costs | undefined {
  const resources = resourcesOf(setting);
  if (resources.unitCost === 0 && resources.hourlyCost === 0) return undefined;
  const isInTime = ({ length }: CostedPlan): boolean => length <= (resources.deadline ?? Infinity);
  const plans = setting.hasShape
    ? failuresCompared(claim).flatMap(
        (failures) => cheapestPlan((units) => claim.timeNeeded(units, failures), failures, resources) ?? [],
      )
    : rivalPlans(claim)
        .map((plan) => schedule(plan, setting))
        .filter(isInTime);
  const own = schedule(claim.plan, setting);
  const best = plans.length > 0 ? leastBy(plans, ({ cost }) => cost) : undefined;
  const cheaper = best && (!isInTime(own) || best.cost < own.cost * (1 - SAME_COST)) ? best : undefined;
  return { own, plans, cheaper, givesUpNothing: cheaper !== undefined && isNoWorse(cheaper, own, claim, setting) };
}

function isNoWorse(plan: CostedPlan, own: CostedPlan, claim: Claim, setting: Setting): boolean {
  const { expected } = claim;
  const keeps = (chance: (each: CostedPlan) => number): boolean => chance(plan) >= chance(own) - SAME_CHANCE;
  return (
    plan.cost < own.cost &&
    plan.units <= own.units &&
    plan.length <= own.length &&
    (expected ? keeps((each) => claim.passChance(expected, each)) : plan.failures >= own.failures) &&
    (!leansOnShape(setting) || keeps((each) => leastConfidence({ ...claim, plan: each }, setting)))
  );
}

/** A sentence on a plan that is advised, with its leading space, if a wrong shape would cost it much confidence. */
export function shapeCaution(plan: DemonstrationPlan, claim: Claim, setting: Setting, subject: string): string {
  const atWorst = leansOnShape(setting) ? leastConfidence({ ...claim, plan }, setting) : 1;
  return atWorst < claim.hardest.confidence - CONFIDENCE_AT_STAKE
    ? ` ${subject} leans on the shape: at worst across your range of shapes, a pass gives only ${percent(atWorst)} confidence.`
    : "";
}

function costsInWords({ own, plans, cheaper }: Costs, claim: Claim, setting: Setting): string {
  const fixedTime = setting.hasShape ? "" : " Enter a shape to trade test time against specimens too.";
  if (plans.length === 0 && own.length > (setting.deadline ?? Infinity))
    return `No plan ends by the deadline on these stands. The plan above costs ${inWords(own.cost)}.`;
  if (!cheaper) return `No plan found is cheaper than the one above, which costs ${inWords(own.cost)}.${fixedTime}`;
  const caution = shapeCaution(cheaper, claim, setting, "But it");
  const inTime = setting.deadline === undefined ? "" : " by the deadline";
  return `The cheapest way to show this${inTime} is to ${describePlan(cheaper, setting)}: it costs ${inWords(cheaper.cost)}, against ${inWords(own.cost)} for the plan above.${caution}${fixedTime}`;
}

export function cheapestSection(costs: Costs, claim: Claim, setting: Setting): Section {
  const { own, plans, cheaper } = costs;
  const { expected } = claim;
  const { timeUnit } = setting;
  const title = "The cheapest plan";
  const text = { kind: "text", text: costsInWords(costs, claim, setting) } as const;
  if (plans.length === 0) return { title, blocks: [text] };
  const figures: (readonly [Column, (plan: CostedPlan) => ReportValue])[] = [
    [{ label: "Failures allowed", format: "integer" }, ({ failures }) => failures],
    [{ label: "Specimens", format: "integer" }, ({ units }) => units],
    [
      {
        label: `Time per specimen (${timeUnit})`,
        format: formatOfSetTimes([own, ...plans].map(({ testTime }) => testTime)),
      },
      ({ testTime }) => testTime,
    ],
    [{ label: "Batches", format: "integer" }, ({ batches }) => batches],
    [{ label: `Length (${lengthUnit(setting.lab, timeUnit)})` }, ({ length }) => length],
    [{ label: "Cost" }, ({ cost }) => cost],
  ];
  if (expected)
    figures.push([{ label: "Chance of passing", format: "percent" }, (plan) => claim.passChance(expected, plan)]);
  if (leansOnShape(setting))
    figures.push([
      { label: "Confidence at the worst shape", format: "percent" },
      (plan) => leastConfidence({ ...claim, plan }, setting),
    ]);
  return {
    title,
    blocks: [
      text,
      {
        kind: "table",
        title: "The cheapest plan for each number of failures allowed",
        columns: [{ label: "Plan" }, ...figures.map(([column]) => column)],
        rows: [own, ...plans].map((plan) => [
          plan === own ? "This plan" : "Cheapest",
          ...figures.map(([, of]) => of(plan)),
        ]),
        highlight: cheaper ? 1 + plans.indexOf(cheaper) : 0,
        note: `Cost is specimens × cost of a specimen + ${setting.lab ? "rigs in use × clock hours × rig cost" : "stands in use × length × stand cost"}. A deadline rules out the plans that run a few specimens for very long.`,
      },
    ],
  };
}
