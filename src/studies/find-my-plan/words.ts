import type { Assessed } from "../../core/planner/search";
import type { Limit, TradeOff } from "../../core/planner/trade-offs";
import { bLife, capitalised, counted, formatNumber, inWords, listed, percent } from "../../report/format";
import { describePlan } from "../shared/single-stress-plan";
import type { Decision } from "./decide";

/** A wider interval than this says nothing. */
const USELESS_PRECISION = 1e6;

export const precisionOf = ({ estimates }: Assessed): number | "" =>
  estimates.precision.value < USELESS_PRECISION ? estimates.precision.value : "";

/** To four decimals: 99.99994% reads no better than 100%. */
export const onTimeOf = ({ onTime }: Assessed): number => Number(onTime.value.toFixed(4));

export const planInWords = ({ problem, values }: Decision, { plan }: Assessed): string =>
  describePlan(plan, problem.life, values.timeUnit);

const quoted = ({ family }: Assessed): string => `“${family}”`;

const LIMIT_NAMES = { deadline: "the deadline", maxUnits: "the specimens", stands: "the stands", budget: "the budget" };

/** "raise the deadline from 91 to 140 hours". */
function remedyInWords({ problem, values }: Decision, { limit, limits }: TradeOff): string {
  const raised: readonly Exclude<Limit, "all">[] = limit === "all" ? ["deadline", "maxUnits", "budget"] : [limit];
  const rises = raised
    .filter((each) => limits[each] !== problem[each])
    .map((each) => {
      const span = `from ${inWords(problem[each], "precise")} to ${inWords(limits[each], "precise")}`;
      return `${LIMIT_NAMES[each]} ${span}${each === "deadline" ? ` ${values.timeUnit}` : ""}`;
    });
  return rises.length > 0 ? `raise ${listed(rises)}` : "keep your limits, and use this less accurate plan";
}

const SUPERLATIVES = { cost: "cheapest", specimens: "smallest", time: "shortest" };

export interface Alternative {
  /** For a table. */
  readonly name: string;
  readonly plan: Assessed;
  /** What it saves or asks for, as a clause. */
  readonly gist: string;
}

/** The smaller plans that are precise enough, or else the larger ones. */
export function alternatives(decision: Decision): Alternative[] {
  const { savings, remedies, values } = decision;
  const smaller = [...new Set(savings.map(({ plan }) => plan))].map((plan) => {
    const own = savings.filter((each) => each.plan === plan);
    const name = listed(own.map(({ of }) => SUPERLATIVES[of]));
    const gains = own.map(({ of, from, to }) => {
      const amount = {
        cost: `costs ${inWords(to)}`,
        specimens: `uses ${counted(to, "specimen")}`,
        time: `takes ${inWords(to)} ${values.timeUnit}`,
      };
      return `${amount[of]} (not ${inWords(from)})`;
    });
    return { name: capitalised(name), plan, gist: `the ${name} plan that is precise enough ${listed(gains)}` };
  });
  const larger = remedies.map((plan, index) => ({
    name: `Option ${index + 1}`,
    plan,
    gist: remedyInWords(decision, plan),
  }));
  return [...smaller, ...larger];
}

export function answer(decision: Decision): string {
  const { chosen, values, isEnough, savings, remedies } = decision;
  const precision = precisionOf(chosen);
  const within =
    precision === "" ? "only very roughly" : `within a factor of about ${formatNumber(precision, "factor")}`;
  const gives = `gives ${bLife(values.q)} ${within}`;
  const wanted = `the ${inWords(values.precision, "precise")} you want`;
  if (isEnough) {
    const spare = savings.length > 0 ? " with room to spare" : "";
    return `${capitalised(planInWords(decision, chosen))}: this ${gives}, which meets ${wanted}${spare}.`;
  }
  const remedy = remedies.length > 0 ? remedyInWords(decision, remedies[0]) : "ask for less precision";
  return `The best plan within your limits ${gives}, short of ${wanted}: ${remedy}.`;
}

export function tiesInWords({ chosen, tied, plans }: Decision): string {
  if (plans.length === 1) return "No other kind of plan keeps to your limits.";
  if (tied.length === 0) return `${quoted(chosen)} is ahead of the other plans by more than the simulation's error.`;
  return `${listed([chosen, ...tied].map(quoted))} cannot be told apart: their errors differ by less than the simulation can show. Choose whichever is cheaper or easier to run.`;
}

export function deadEndsInWords({ deadEnds, remedies }: Decision): string {
  if (remedies.length === 0)
    return "No test of up to a million specimens was found that is enough. Ask for less precision, or for a B-life nearer the middle of life.";
  const names = deadEnds.flatMap((limit) => (limit === "all" ? [] : LIMIT_NAMES[limit]));
  return names.length === 0
    ? ""
    : `Raising only ${names.join(", or only ")}${names.length > 1 ? "," : ""} is not enough, even a thousandfold.`;
}

export function warnings(decision: Decision): string[] {
  const { chosen, values, isEnough } = decision;
  const { failures } = chosen.summary;
  const { coverage } = chosen.estimates;
  const found: string[] = [];
  if (!isEnough) {
    const plan = planInWords(decision, chosen);
    found.push(
      `Your limits are too tight for the precision you want; “Which limit to relax” has the options. The figures and the run sheet here are for the best you can do now: ${plan}.`,
    );
  }
  if (failures.value < values.minFailures) {
    found.push(
      `Even the best plan expects only ${counted(failures.value, "failure")}, too few to check the distribution or to trust the precision. Allow more time or specimens, or test under higher stress.`,
    );
  }
  if (1 - coverage.value > 2 * (1 - values.confidence) + 3 * (coverage.error ?? 0)) {
    found.push(
      `With so few failures, the ${percent(values.confidence)} interval behind this precision holds the true ${bLife(values.q)} in only ${percent(coverage.value)} of tests. Report likelihood bounds, which FIT gives by default, and expect them to be wider.`,
    );
  }
  return found;
}

export function risks(decision: Decision): string[] {
  const { chosen, values, savings, tied } = decision;
  const reached = percent(chosen.summary.chances.precision?.value ?? 0);
  const gists = alternatives(decision).map(({ gist }) => gist);
  return [
    `Precision varies from test to test: ${reached} of simulated tests reach ${inWords(values.precision, "precise")} or better.`,
    ...(chosen.onTime.value < 0.999 ? [`The test overruns in ${percent(1 - chosen.onTime.value)} of cases.`] : []),
    ...(savings.length > 0 ? [`You may be testing more than you need: ${gists.join("; ")}.`] : []),
    ...(tied.length > 0 ? [tiesInWords(decision)] : []),
  ];
}
