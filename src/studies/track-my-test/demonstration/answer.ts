import { countUnits } from "../../../core/fitting/observation";
import { type DemonstrationRule, type PricedWay, resumingSurvivors } from "../../../core/running/demonstration/decide";
import { hasExposure, stagesOf } from "../../../core/running/demonstration/standing";
import { capitalised, counted, inWords, percent, setTime, toDigits } from "../../../report/format";
import type { KeyFigure } from "../../../report/report";
import { roughly } from "../../shared/estimate-words";
import { finishFigure, whenInWords } from "../calendar";
import { chanceInWords, decisionFigure, type Verdict } from "../words";
import { claimInWords, exactly, goalName, shownInWords } from "./claim";
import type { Decided, Tracked } from "./tracked";

const SMALL_NUMBERS = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
const spelt = (count: number): string => SMALL_NUMBERS[count] ?? inWords(count, "integer");
const the = (count: number, noun: string): string => (count === 1 ? `the ${noun}` : `the ${spelt(count)} ${noun}s`);

/** The running time to a pass with no further failure. Rounded up, since a lab that stops early has not shown the claim. */
export const furtherRun = ({ clean }: PricedWay): number => toDigits(1.005 * (clean?.runningTime ?? 0), 3);

/** A refill stops all its units at one moment, when the new ones are younger than the rest. */
export function refillInWords({ test, values }: Tracked, { kind, course }: PricedWay): string {
  if (kind !== "refill" || test.running.length === 0 || course.furtherTime === undefined) return "";
  const units = course.toStart > 1 ? "specimens stop" : "specimen stops";
  return ` With the refill, the new ${units} at ${setTime(course.furtherTime, values.timeUnit)}.`;
}

function resumingInWords({ test, values }: Tracked): string {
  const resumed = resumingSurvivors(test);
  if (!resumed) return "";
  const [they, them] = resumed.survivors > 1 ? ["they are", "them"] : ["it is", "it"];
  return ` Or put ${the(resumed.survivors, "survivor")} that came off back on test, if ${they} unharmed, and run every survivor to ${setTime(resumed.limit, values.timeUnit)}: mark ${them} Running to price that.`;
}

/** What to do, as a clause. */
export function wayInWords({ test, values }: Tracked, way: PricedWay): string {
  const { kind, course, addedUnits } = way;
  const [running, unit] = [countUnits(test.running), values.timeUnit];
  const limit = setTime(course.limit, unit);
  if (kind === "time")
    return `run ${test.waiting > 0 ? "every remaining specimen" : the(running, "survivor")} to ${limit}`;
  if (kind === "specimens")
    return `test ${spelt(addedUnits)} more ${addedUnits > 1 ? "specimens" : "specimen"} for ${limit}${addedUnits > 1 ? " each" : ""}`;
  if (kind === "refill")
    return `refill ${the(course.toStart, "empty stand")} and stop ${new Set(test.running.map(({ start }) => start)).size > 1 ? "when the oldest specimen reaches" : "at"} ${limit}`;
  if (!course.stages) return `run each specimen to ${limit}`;
  return `run for ${roughly(furtherRun(way))} ${unit} more, if nothing else fails`;
}

/** The rule that decides a pass, as a clause. */
export function ruleInWords({ rule, test: { plan }, advised, standing }: Decided): string {
  const allowed = plan.failures === 0 ? "no failure" : `at most ${counted(plan.failures, "failure")}`;
  const own = plan.stages
    ? "the plan's own stages"
    : stagesOf(plan)
      ? `the plan's own, its total time with ${allowed}`
      : `the plan's own, ${counted(plan.units, "specimen")} with ${allowed}`;
  const isOwn =
    rule === "passed" ||
    rule === "rejected" ||
    (rule === "on course" && standing.byPlan === "open" && (stagesOf(plan) || !advised?.course.stages));
  if (isOwn) return own;
  return hasExposure(plan)
    ? `Weibayes, with shape ${inWords(plan.shape ?? 1)}`
    : "the binomial plan that allows the failures so far";
}

export function priceInWords({ test: { plan }, trueConfidence, standing }: Decided): string {
  if (trueConfidence === undefined) return "";
  const cause =
    standing.failures > plan.failures ? "Extending after a failure" : "Passing on fewer failures than planned for";
  return `${cause} lowers the true confidence from ${exactly(plan.confidence)} to ${hasExposure(plan) ? "" : "about "}${percent(trueConfidence)}`;
}

function forecastInWords({ calendar, test }: Decided, { finish, clean, chance }: PricedWay): string {
  const length = finish?.likely ?? clean?.length ?? 0;
  const late = length > test.dueIn ? ", which is past the deadline" : "";
  return `Likely finish: ${whenInWords(calendar, length)}${late}.${chance === undefined ? "" : ` Chance of passing from here: ${chanceInWords(chance)}.`}`;
}

function decisionInWords(decided: Decided): string {
  const { rule, ways, advised, test, standing, calendar } = decided;
  const claim = `${claimInWords(decided)}, with ${exactly(test.plan.confidence)} confidence`;
  const price = priceInWords(decided);
  const failures = counted(standing.failures, "failure");
  if (rule === "passed") {
    const late = standing.failures - standing.failuresInTime;
    const uncounted = ` ${capitalised(counted(late, "failure"))} came after the planned ${setTime(test.plan.testTime, decided.values.timeUnit)}, and so ${late > 1 ? "do" : "does"} not count.`;
    return `Passed: the test shows ${claim}.${late > 0 ? uncounted : ""}`;
  }
  if (rule === "shown") {
    const rest =
      standing.failures < test.plan.failures && ways[0]?.clean
        ? `; to keep it all, run to the end (${whenInWords(calendar, ways[0].clean.length)})`
        : "";
    const quote = price && ` Quote ${percent(decided.trueConfidence ?? 0)} as the confidence. ${price}${rest}.`;
    return `${test.running.length > 0 ? "Stop now" : "Passed"}: the results show ${claim}.${quote}`;
  }
  if (rule === "rejected") return `Give up: with ${failures}, the test has failed to show ${claimInWords(decided)}.`;
  if (rule === "refuted")
    return `Give up: with ${failures}, the results show that the product falls short of ${claim}.`;
  if (!advised) {
    const soonest = Math.min(...ways.map(({ clean }) => clean?.length ?? Infinity));
    return rule === "too late"
      ? `Give up, or move the deadline: not shown yet, and the quickest way to show it ends ${calendar.dates ? "on " : ""}${whenInWords(calendar, soonest)}.${resumingInWords(decided)}`
      : `Give up: ${claimInWords(decided)} is not shown, and no way is left to show it.`;
  }
  const isSecondChance = standing.failures > test.plan.failures && price !== "";
  const ahead = `${forecastInWords(decided, advised)}${isSecondChance ? ` ${price}.` : ""}`;
  if (rule === "on course") return `Not shown yet. Go on as planned: ${wayInWords(decided, advised)}. ${ahead}`;
  const other = ways.find((way) => way !== advised && (way.clean?.length ?? Infinity) <= test.dueIn);
  const offered = [advised, ...(other ? [other] : [])];
  const choice = offered.map((way) => wayInWords(decided, way)).join(", or ");
  const refill = offered.map((way) => refillInWords(decided, way)).join("");
  return `Not shown yet. ${capitalised(choice)}.${refill} ${ahead}${resumingInWords(decided)}`;
}

export const answerOf = (decided: Decided, caveat: string): string =>
  `${decisionInWords(decided)}${caveat} Rule: ${ruleInWords(decided)}.`;

const VERDICTS: Record<DemonstrationRule, readonly [Verdict, string]> = {
  passed: ["Passed", "by the plan's own rule"],
  shown: ["Stop now", "the goal is shown"],
  "on course": ["Go on", "as planned"],
  "second chance": ["Change", "the plan as it stands cannot pass"],
  rejected: ["Failed", "by the plan's own rule"],
  refuted: ["Give up", "the product falls short"],
  "too late": ["Give up", "no option meets the deadline"],
  "no way": ["Give up", "no option is left"],
};

export function keyFiguresOf(decided: Decided): KeyFigure[] {
  const { rule, advised, standing, test, calendar } = decided;
  const [verdict, note] = VERDICTS[rule];
  const shown = rule === "passed" || test.plan.stages ? undefined : shownInWords(decided);
  const late = standing.failures - standing.failuresInTime;
  const failures: KeyFigure = {
    label: "Failures",
    value: standing.failures,
    format: "integer",
    note: test.plan.stages
      ? "so far"
      : `${late > 0 ? `${late} after the planned time; within it, ` : ""}the plan allows ${test.plan.failures}`,
  };
  const soFar: KeyFigure[] = shown
    ? [
        {
          label: `${goalName(decided)} shown`,
          value: shown,
          note: `at ${exactly(test.plan.confidence)} confidence, by Weibayes`,
        },
      ]
    : [];
  const decision = decisionFigure(rule === "shown" && test.running.length === 0 ? "Passed" : verdict, note);
  if (!advised?.clean)
    return [
      decision,
      ...soFar,
      failures,
      { label: "Specimens tested", value: countUnits([...test.ended, ...test.running]), format: "integer" },
    ];
  const { length } = advised.clean;
  const finish = finishFigure(calendar, advised.finish ?? { low: length, likely: length, high: length });
  const chance =
    advised.chance === undefined
      ? []
      : [{ label: "Chance of passing", value: chanceInWords(advised.chance), note: "from here" }];
  return [
    decision,
    ...chance,
    { ...finish, note: finish.note?.replace("with hardly any scatter", "if it passes") },
    soFar[0] ?? failures,
  ];
}
