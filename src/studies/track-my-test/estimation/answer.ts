import { LIMITS_OF_CHANCE, type Rule } from "../../../core/running/estimation/decide";
import { isLate } from "../../../core/running/estimation/options";
import type { Outlook } from "../../../core/running/estimation/outlook";
import { hasGoal } from "../../../core/running/estimation/test";
import { counted, inWords, percent, setTime, toDigits } from "../../../report/format";
import type { KeyFigure } from "../../../report/report";
import { intervalInWords, roughly, roundedDown } from "../../shared/estimate-words";
import { factorInWords } from "../../shared/judge/words";
import { finishFigure, whenInWords } from "../calendar";
import { chanceInWords, decisionFigure, type Verdict } from "../words";
import { changeInWords, confidenceEndingWith, failuresSoFar, loweredInWords } from "./change-words";
import type { Decided } from "./tracked";

/** What the chance is of: "passing". */
export const aimInWords = ({ test: { analysis } }: Decided): string =>
  analysis.required !== undefined ? "passing" : hasGoal(analysis) ? "reaching the precision" : "ending with bounds";

/** What the results show by themselves, as a sentence. */
export function standingInWords({ standing, test, values, lifeName }: Decided): string {
  const { required, precision, confidence } = test.analysis;
  const { oneSided, twoSided, factor } = standing;
  const unit = values.timeUnit;
  const parts = [];
  if (required !== undefined && oneSided.lower !== undefined) {
    const bound = standing.isRefuted
      ? `at most ${roughly(oneSided.upper ?? 0)}`
      : `at least ${roundedDown(oneSided.lower)}`;
    parts.push(`${bound} ${unit} at ${percent(confidence)} confidence (${setTime(required, unit)} required)`);
  }
  if ((required === undefined || precision !== undefined) && twoSided.value !== undefined && factor < Infinity) {
    const wanted = precision === undefined ? "" : `, a factor of ${factorInWords(factor)} (${precision} wanted)`;
    parts.push(`${roughly(twoSided.value)} ${unit} (${intervalInWords(twoSided, { confidence, sides: 2 })})${wanted}`);
  }
  return parts.length > 0
    ? `${lifeName} is ${parts.join(", and is estimated at ")}.`
    : `The results give no bounds on ${lifeName}.`;
}

/** The rule that decided, as a clause. */
export function ruleInWords(decided: Decided): string {
  const { goodChance } = decided.test;
  const { margin, hopeless } = LIMITS_OF_CHANCE;
  const { analysis, dueIn, isAccelerated } = decided.test;
  const byData = `the results alone, with ${isAccelerated ? "approximate bounds" : decided.standing.label}`;
  const floor = percent(Math.max(0, goodChance - margin));
  const isUsual = analysis.required === undefined && goodChance === 0.5;
  const aim = `a plan aims for a chance of ${percent(goodChance)}${isUsual ? ", as is usual for a precision," : ""}`;
  const orLate = dueIn < Infinity ? " or it is likely to be late" : "";
  const rules: Record<Rule, string> = {
    met: byData,
    "met early": byData,
    complete: byData,
    refuted: byData,
    "on course": hasGoal(analysis)
      ? `${aim} and stands unless that falls below ${floor}${orLate}`
      : `with no goal set, a plan stands unless it may well end with no bounds${orLate}`,
    "no better": "a plan stands unless a change clearly does better",
    short: `${decided.isOver ? "after a miss" : `below a chance of ${floor}`}, take the cheapest change that reaches ${percent(goodChance)}, or else the likeliest`,
    late: "a plan that is likely to be late takes the best change that is on time",
    sharper: "with no goal set, take the most precise plan within the same limits",
    "out of reach": `no option has a chance of ${percent(hopeless)}`,
  };
  return rules[decided.rule];
}

const VERDICTS: Record<Rule, readonly [Verdict, string]> = {
  met: ["Passed", "the goal is met"],
  "met early": ["Stop now", "the goal is met"],
  complete: ["Complete", "nothing is left to run"],
  refuted: ["Give up", "the life is too short"],
  "on course": ["Go on", "as planned"],
  "no better": ["Go on", "no change helps enough"],
  short: ["Change", "the plan falls short"],
  late: ["Change", "the plan would be late"],
  sharper: ["Change", "the time can be better used"],
  "out of reach": ["Give up", "the goal is out of reach"],
};

function forecastInWords(decided: Decided, outlook: Outlook, asPlanned?: Outlook): string {
  const { calendar, test } = decided;
  const late = isLate(outlook)
    ? `, against a deadline ${test.dueIn > 0 ? `${calendar.dates ? "of " : ""}${whenInWords(calendar, test.dueIn)}` : "that has passed"}`
    : "";
  const finish = `Likely finish: ${whenInWords(calendar, outlook.finish.likely)}${late}.`;
  const before = (words: string): string => (asPlanned && !decided.isOver ? ` (${words} as planned)` : "");
  if (!hasGoal(test.analysis) && outlook.factor.likely < Infinity) {
    return `${finish} Likely precision: a factor of ${factorInWords(outlook.factor.likely)}${before(factorInWords(asPlanned?.factor.likely ?? 1))}.`;
  }
  return `${finish} Chance of ${aimInWords(decided)} from here: ${chanceInWords(outlook.chance)}${before(chanceInWords(asPlanned?.chance ?? 0))}.`;
}

/** Below the first count, any fitted shape is loose. Below the second, so is one with a third of the guessed scatter. */
const FEW_FAILURES = { forAnyShape: 4, forSteepShape: 10 };

/** A few failures that fall close together make the life look far surer than it may be. */
export function cautionOnShape({ standing: { fit }, test: { guess } }: Decided): string {
  if (!fit || fit.shapeHeld) return "";
  const isSteep = guess !== undefined && fit.sigma < guess.life.sigma / 3;
  if (fit.failures >= FEW_FAILURES[isSteep ? "forSteepShape" : "forAnyShape"]) return "";
  const against = guess ? `, against a guess of ${inWords(guess.life.shape)}` : "";
  return ` Caution: this rests on only ${counted(fit.failures, "failure")}, with a fitted shape of ${inWords(toDigits(fit.shape, 2))}${against}. Unless you believe that shape, get more failures first.`;
}

function decisionInWords(decided: Decided): string {
  const { rule, forecast, advised, isOver, calendar } = decided;
  const shown = standingInWords(decided);
  if (rule === "met") return `The test is over, and its goal is met. ${shown}${cautionOnShape(decided)}`;
  if (rule === "complete") return `The test is over. ${shown}`;
  if (rule === "refuted" || !forecast)
    return `${isOver ? "The test is over, and has failed" : "Give up: the life is too short"}. ${shown}`;
  const { planned } = forecast;
  if (rule === "met early") {
    const lowered = confidenceEndingWith(decided, failuresSoFar(decided));
    const price = lowered
      ? ` Stopping early ${loweredInWords(decided, lowered)}; to keep it all, run to the end (${whenInWords(calendar, planned.finish.likely)}).`
      : "";
    return `Stop now: the goal is met. ${shown}${cautionOnShape(decided)}${price}`;
  }
  if (advised) {
    const lowered =
      advised.outlook.failures > planned.failures ? confidenceEndingWith(decided, advised.outlook.failures) : undefined;
    const why =
      rule === "late" ? ` As planned, the chance of ending by the deadline is ${chanceInWords(planned.onTime)}.` : "";
    const lead = isOver
      ? `The test is over, and has missed its goal. ${shown} For a second chance,`
      : "Change the plan:";
    const price = lowered ? ` Extending the test ${loweredInWords(decided, lowered)}.` : "";
    return `${lead} ${changeInWords(decided, advised)}.${why} ${forecastInWords(decided, advised.outlook, planned)}${price}`;
  }
  if (rule !== "out of reach") return `Go on as planned. ${forecastInWords(decided, planned)}`;
  const best = Math.max(planned.chance, ...forecast.options.map(({ outlook }) => outlook.chance));
  return `Give up: the goal is out of reach. ${shown} Even with more specimens and time, the chance of ${aimInWords(decided)} is ${chanceInWords(best)}.`;
}

export const answerOf = (decided: Decided, caveat: string): string =>
  `${decisionInWords(decided)}${caveat} Rule: ${ruleInWords(decided)}.`;

export function keyFiguresOf(decided: Decided): KeyFigure[] {
  const { rule, standing, test, values, calendar, lifeName, advised, forecast, isOver } = decided;
  const { twoSided, oneSided } = standing;
  const { confidence, required, precision } = test.analysis;
  const bounds =
    required === undefined
      ? intervalInWords(twoSided, { confidence, sides: 2 })
      : intervalInWords(oneSided, { confidence, sides: 1 });
  const label = isOver ? lifeName : `${lifeName} so far`;
  const failures = counted(failuresSoFar(decided), "failure");
  const lowerOnly = oneSided.lower ? `; ${bounds} ${values.timeUnit}` : "";
  const life: KeyFigure =
    twoSided.value !== undefined && twoSided.value < Infinity && standing.factor < Infinity
      ? { label, value: twoSided.value, note: `${values.timeUnit}; ${bounds}, from ${failures}` }
      : { label, value: "No estimate", note: `from ${failures}${lowerOnly}` };
  const wanted = precision === undefined ? "" : `; the goal is a factor of ${precision}`;
  const [verdict, note] = VERDICTS[rule];
  const decision = decisionFigure(isOver && verdict === "Give up" ? "Failed" : verdict, note);
  const outlook = advised?.outlook ?? (verdict === "Go on" ? forecast?.planned : undefined);
  if (!outlook) {
    const factor = standing.factor < Infinity ? standing.factor : "None";
    return [
      decision,
      life,
      { label: "Precision", value: factor, format: "factor", note: `factor at ${percent(confidence)}${wanted}` },
    ];
  }
  const { likely, low, high } = outlook.factor;
  const aim: KeyFigure =
    hasGoal(test.analysis) || likely === Infinity
      ? {
          label: `Chance of ${aimInWords(decided)}`,
          value: chanceInWords(outlook.chance),
          note: `${advised ? "with the change" : "as planned"}${wanted}`,
        }
      : {
          label: "Final precision",
          value: likely,
          format: "factor",
          note: `9 times in 10, ${factorInWords(low)} to ${factorInWords(high)}`,
        };
  return [decision, aim, finishFigure(calendar, outlook.finish), life];
}
