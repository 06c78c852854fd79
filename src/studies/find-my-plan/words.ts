import { isStaffedAt, staffedUntil } from "../../core/lab/staffed-moments";
import { hasTimeCost } from "../../core/planner/budget";
import type { Assessed } from "../../core/planner/search";
import { rigsInUse } from "../../core/simulation/plans";
import { bLife, capitalised, counted, inWords, listed, percent, toDigits } from "../../report/format";
import type { Offer } from "../framework/study";
import { factorInWords, faultInWords, precisionInWords, statedChances, USABLE_IN_WORDS } from "../shared/judge";
import { deadlineInput, deadlineInWords, finishInWords, labWarnings } from "../shared/lab";
import { checkInWords, describePlan } from "../shared/single-stress-plan";
import type { Decision } from "./decide";
import type { Explored } from "./explore";
import { limitName, remedyInWords } from "./remedies";

/** To four decimals: 99.99994% reads no better than 100%. */
export const onTimeOf = ({ onTime }: Assessed): number => Number(onTime.value.toFixed(4));

/** `stands` are those that the lab would have. Where their time is paid for, the words say how many stay idle. */
export function planInWords(
  { problem, values, setting }: Decision,
  { plan }: Assessed,
  stands = problem.stands,
): string {
  const idle = hasTimeCost(problem) ? (stands - rigsInUse(plan) * plan.rigSize) / setting.rigSize : 0;
  const unused = idle > 0 ? ` (leave ${counted(idle, setting.rigSize > 1 ? "rig" : "stand")} idle, to save money)` : "";
  return describePlan(plan, problem.life, values.timeUnit) + unused;
}

const quoted = ({ family }: Assessed): string => `“${family}”`;

const SUPERLATIVES = { cost: "cheapest", specimens: "smallest", time: "shortest" };

export interface Alternative {
  /** For a table. */
  readonly name: string;
  readonly plan: Assessed;
  /** What it saves or asks for, as a clause. */
  readonly gist: string;
  /** With a remedy, those that the lab would then have. */
  readonly stands?: number;
}

/** The smaller plans that are precise enough, or else the larger ones. */
export function alternatives(explored: Explored): Alternative[] {
  const { savings, remedies, lengthUnit } = explored;
  const smaller = [...new Set(savings.map(({ plan }) => plan))].map((plan) => {
    const own = savings.filter((each) => each.plan === plan);
    const name = listed(own.map(({ of }) => SUPERLATIVES[of]));
    const gains = own.map(({ of, from, to }) => {
      const amount = {
        cost: `costs ${inWords(to)} (not ${inWords(from)})`,
        specimens: `uses about ${counted(Math.round(to), "specimen")} (not ${inWords(Math.round(from))})`,
        time: `takes ${inWords(to)} ${lengthUnit} (not ${inWords(from)})`,
      };
      return amount[of];
    });
    return { name: capitalised(name), plan, gist: `the ${name} plan that is precise enough ${listed(gains)}` };
  });
  const larger = remedies.map((plan, index) => ({
    name: `Option ${index + 1}`,
    plan,
    gist: remedyInWords(explored, plan),
    stands: plan.limits.stands,
  }));
  return [...smaller, ...larger];
}

/** What to do about a plan that is not enough, as a clause. */
export const firstRemedy = (decision: Decision): string =>
  decision.remedies.length > 0
    ? remedyInWords(decision, decision.remedies[0])
    : decision.values.precision === undefined
      ? "allow more time and specimens, or test under higher stress"
      : "ask for less precision";

/** Ends the sentence that states the factor of a plan that is enough. Only a Wald study's can still miss in the fit. */
function metInWords({ verdict, check, values, goal }: Decision, wanted: string): string {
  if (check?.differs)
    return `.${checkInWords(check, values.precision)}${wanted && !check.misses ? ` That still meets ${wanted}.` : ""}`;
  const calibrated = verdict.summary.estimates?.calibrated.precision.value ?? 0;
  if (verdict.kind === "wald" && verdict.waldOverclaims && calibrated > goal.precision)
    return `, by the Wald interval. One that holds its confidence has a factor of ${factorInWords(calibrated)}${wanted && `, which misses ${wanted}`}.`;
  return `${wanted && `, which meets ${wanted}`}.`;
}

export function answer(decision: Decision): string {
  const { chosen, verdict, check, values, goal, isEnough } = decision;
  const { precision, minFailures, timeUnit } = values;
  const gives = `gives ${bLife(values.q)} ${precisionInWords(verdict, timeUnit)}`;
  const wanted = precision === undefined ? "" : `the ${inWords(precision, "precise")} you want`;
  const finish = finishInWords(chosen.plan, chosen.summary);
  const doubt = checkInWords(check, precision);
  if (isEnough)
    return `${capitalised(planInWords(decision, chosen))}: this ${gives}${metInWords(decision, wanted)}${finish}`;
  const remedy = firstRemedy(decision);
  // The finish is this plan's, so it must not follow the remedy.
  const end = finish ? `.${finish} To do better, ${remedy}.` : `: ${remedy}.`;
  if (!verdict.factor) return `Even in the best plan within your limits, ${faultInWords(verdict)}${end}`;
  const failures = counted(toDigits(chosen.summary.failures.value, 2), "failure");
  if (check?.misses && verdict.kind === "calibrated" && verdict.factor.value <= goal.precision)
    return `The best plan within your limits ${gives}.${doubt}${finish} To get there, ${remedy}.`;
  const fault =
    verdict.factor.value > goal.precision
      ? `short of ${wanted || USABLE_IN_WORDS}`
      : `but on only ${failures}, where a useful result needs ${inWords(minFailures)}`;
  const byTheFit = check?.differs ? `, or ${factorInWords(check.factor.value)} by the fit's own bounds` : "";
  return `The best plan within your limits ${gives}${byTheFit}, ${fault}${end}`;
}

export function tiesInWords({ chosen, tied, plans }: Decision): string {
  if (plans.length === 1) return "No other kind of plan keeps to your limits.";
  if (tied.length > 0) {
    return `${listed([chosen, ...tied].map(quoted))} cannot be told apart: they differ by less than the simulation can show. Choose whichever is cheaper or easier to run.`;
  }
  return chosen === plans[0]
    ? `${quoted(chosen)} is ahead of the other plans by more than the simulation's error.`
    : `${quoted(chosen)} is recommended: the plans above it have too few failures, wider bounds in the fit, or take more.`;
}

export function deadEndsInWords(decision: Decision): string {
  if (decision.remedies.length === 0)
    return "No test of up to a million specimens was found that is enough. Ask for less precision, or for a B-life nearer the middle of life.";
  const names = decision.deadEnds.map((limit) => limitName(decision, limit));
  return names.length === 0
    ? ""
    : `Raising only ${names.join(", or only ")}${names.length > 1 ? "," : ""} is not enough, even a thousandfold.`;
}

export function warnings(decision: Decision): string[] {
  const { chosen, values, setting, isEnough } = decision;
  const found: string[] = [];
  if (!isEnough) {
    const { verdict, check } = decision;
    const misses =
      values.precision !== undefined && (check?.misses || (verdict.factor?.value ?? Infinity) > values.precision);
    const lack = misses ? "the precision you want" : "a useful result";
    found.push(
      `Your limits are too tight for ${lack}; “Which limit to relax” has the options. The figures and the run sheet here are for the best you can do now: ${planInWords(decision, chosen)}.`,
    );
  }
  return [...found, ...labWarnings(values, setting.lab)];
}

/** The user's own deadline is kept as it is given. Where the plan runs until then and nobody is there, this says so. */
export function unstaffedEnd({ chosen, values }: Decision): { warning: string; offer: Offer } | undefined {
  const { lab, deadline } = chosen.plan;
  if (deadline === Infinity || isStaffedAt(lab, deadline)) return undefined;
  const earlier = staffedUntil(lab, deadline);
  if (earlier === 0) return undefined;
  const [given, staffed] = [deadline, earlier].map((time) => deadlineInWords(time, lab, values.timeUnit));
  const label = `Move the deadline to ${staffed}`;
  return {
    warning: `Nobody is there at your deadline of ${given}. ${label}, the last staffed moment before it${lab?.unattended ? ", or have the rigs stop by themselves" : ": the rigs stand still from then on"}.`,
    offer: { label, changes: { deadline: deadlineInput(earlier, values.deadline, lab) } },
  };
}

export function risks(explored: Explored): string[] {
  const { chosen, verdict, check, values, savings, tied } = explored;
  const byTheFit = check?.differs ? check.found.precisionChance : undefined;
  const reached = (byTheFit ?? statedChances(chosen.summary, verdict.kind).precision)?.value ?? 0;
  const gists = alternatives(explored).map(({ gist }) => gist);
  return [
    ...(values.precision !== undefined && verdict.factor
      ? [
          `Precision varies from test to test: ${percent(reached)} of simulated tests reach ${inWords(values.precision, "precise")} or better${byTheFit ? ", by the bounds that the fit will report" : ""}.`,
        ]
      : []),
    ...(chosen.onTime.value < 0.999 ? [`The test overruns in ${percent(1 - chosen.onTime.value)} of cases.`] : []),
    ...(savings.length > 0 ? [`You may be testing more than you need: ${gists.join("; ")}.`] : []),
    ...(tied.length > 0 ? [tiesInWords(explored)] : []),
  ];
}
