import { countUnits, hasFailed } from "../../core/fitting/observation";
import { capitalised, counted, inWords, listed, percent, setTime } from "../../report/format";
import type { ReportChart, SignOff } from "../../report/report";
import { roughly, roundedDown } from "../shared/estimate-words";
import {
  ageInWords,
  boundsInWords,
  fact,
  inHundred,
  lines,
  plainChart,
  type Risk,
  riskOfLuckyPass,
  riskOfMissing,
  stressFact,
  weightiest,
  WRONG_GUESS,
} from "../shared/sign-off";
import { whenInWords } from "./calendar";
import { priceInWords, refillInWords, wayInWords } from "./demonstration/answer";
import { claimInWords, exactly } from "./demonstration/claim";
import type { Decided as Demonstration } from "./demonstration/tracked";
import { aimInWords, cautionOnShape } from "./estimation/answer";
import {
  cellInWords,
  changeInWords,
  confidenceEndingWith,
  failuresSoFar,
  loweredInWords,
} from "./estimation/change-words";
import type { Decided as Estimation } from "./estimation/tracked";
import type { Results } from "./results";
import { chanceInWords } from "./words";

function soFar({ data: { entries } }: Results, running: number): SignOff["test"] {
  const [started, failed] = [countUnits(entries), countUnits(entries, hasFailed)];
  const off = started - failed - running;
  const states = lines(
    `${failed > 0 ? inWords(failed) : "none"} failed`,
    running && `${inWords(running)} still running`,
    off && `${inWords(off)} taken off unfailed`,
  );
  return fact("Specimens", `${inWords(started)} started: ${listed(states)}.`);
}

/** The report's own caveat tells the engineer which inputs to change. */
const withCaveat = (headline: string, caveat: string): string =>
  caveat ? `${headline} Do not rely on the forecast yet: the results contradict the plan's guess.` : headline;

const mayMiss = (chance: number | undefined, aim: string): Risk | false =>
  chance !== undefined &&
  chance < 0.99 && {
    weight: 1 - chance,
    text: `The rest of the test may go badly: the chance of ${aim} is ${chanceInWords(chance)}.`,
  };

const ESTIMATE_HEADLINES: Readonly<Record<Estimation["rule"], string>> = {
  met: "The test is over, and its goal is met.",
  "met early": "Stop now: the goal is met.",
  complete: "The test is over.",
  refuted: "The test has failed: the life is too short.",
  "on course": "Go on as planned.",
  "no better": "Go on as planned: no change would help enough.",
  short: "Change the plan: as it stands, it falls short of its goal.",
  late: "Change the plan: as it stands, it is likely to be late.",
  sharper: "Change the plan: the same time can tell more.",
  "out of reach": "Give up: the goal is out of reach.",
};

function lifeSoFar({ standing, test, values }: Estimation): string[] {
  const { q, confidence, required } = test.analysis;
  const { oneSided, twoSided, factor, isRefuted } = standing;
  const { timeUnit } = values;
  const age = `With ${percent(confidence)} confidence, ${ageInWords(q)}${test.isAccelerated ? " in use" : ""} is`;
  if (required !== undefined && oneSided.lower !== undefined) {
    const bound = isRefuted ? `at most ${roughly(oneSided.upper ?? 0)}` : `at least ${roundedDown(oneSided.lower)}`;
    return [`${age} ${bound} ${timeUnit}, against ${setTime(required, timeUnit)} required.`];
  }
  const limits = factor < Infinity && boundsInWords(twoSided, { sides: 2 }, timeUnit);
  return [limits ? `${age} ${limits}.` : "The results are too few to put limits on the life."];
}

/** `caveat` is the answer's own, on a guess that the results contradict. */
export function signOffOfEstimate(decided: Estimation, caveat: string, chart: ReportChart): SignOff {
  const { rule, advised, forecast, test, results, progress, calendar, isOver, standing } = decided;
  const goesOn = rule === "on course" || rule === "no better";
  const outlook = advised?.outlook ?? (goesOn ? forecast?.planned : undefined);
  const isMet = rule === "met" || rule === "met early";
  const extended = advised && forecast && advised.outlook.failures > forecast.planned.failures;
  const failures = rule === "met early" ? failuresSoFar(decided) : extended ? advised.outlook.failures : undefined;
  const lowered = failures === undefined ? undefined : confidenceEndingWith(decided, failures);
  const lead =
    isOver && advised
      ? "The test is over, and has missed its goal. There is a second chance."
      : ESTIMATE_HEADLINES[rule];
  return {
    kind: isOver && !advised ? "result" : "status",
    headline: withCaveat(lead, caveat),
    fallsShort: caveat !== "" || !(isMet || ["complete", "on course", "sharper"].includes(rule)),
    test: [
      ...soFar(results, countUnits([...progress.goingOn])),
      ...stressFact(test.isAccelerated ? progress.cells.map((_, index) => cellInWords(decided, index)) : []),
      ...fact("The change", advised && `${capitalised(changeInWords(decided, advised))}.`),
      ...fact(
        "Outlook",
        outlook &&
          `The chance of ${aimInWords(decided)} is ${chanceInWords(outlook.chance)}${advised ? " with the change" : ""}.`,
      ),
      ...fact("Likely finish", outlook && `${capitalised(whenInWords(calendar, outlook.finish.likely))}.`),
    ],
    known: lines(
      ...lifeSoFar(decided),
      isMet &&
        cautionOnShape(decided) &&
        `Caution: this rests on only ${counted(failuresSoFar(decided), "failure")}, which may make the life look far surer than it is.`,
      lowered && `${extended ? "Extending the test" : "Stopping early"} ${loweredInWords(decided, lowered)}.`,
    ),
    risks: weightiest([
      outlook &&
        outlook.chance < 0.99 && {
          weight: 1 - outlook.chance,
          text: `From here, ${inHundred(1 - outlook.chance)} such tests still end short of the goal.`,
        },
      outlook && test.dueIn < Infinity && mayMiss(outlook.onTime, "ending by the deadline"),
      outlook &&
        test.guess && {
          weight: WRONG_GUESS / 2,
          text: "The forecast leans in part on the life that the plan expected. Track the test again as failures come in.",
        },
      test.isAccelerated && {
        weight: WRONG_GUESS,
        text: "The life in use is projected from harsher stresses, and its limits are too narrow while failures are few.",
      },
      standing.factor < Infinity && riskOfMissing(test.analysis.confidence),
    ]),
    chart: plainChart(chart, { note: "The chart counts the failures so far, by the age of the specimens." }),
  };
}

const DEMONSTRATION_HEADLINES: Readonly<Record<Demonstration["rule"], string>> = {
  passed: "Passed: the requirement is shown.",
  shown: "The requirement is shown, and no more testing is needed.",
  "on course": "Not shown yet. Go on as planned.",
  "second chance": "Not shown yet. The plan as it stands cannot pass, but a longer or larger test can.",
  rejected: "The test has failed to show the requirement.",
  refuted: "Give up: the product falls short of the requirement.",
  "too late": "Not shown, and no way to show it meets the deadline.",
  "no way": "Give up: the requirement is not shown, and no way is left to show it.",
};

export function signOffOfDemonstration(decided: Demonstration, caveat: string, chart: ReportChart): SignOff {
  const { rule, advised, test, results, calendar, standing } = decided;
  const { plan } = test;
  const isShown = rule === "passed" || rule === "shown";
  const claim = `${claimInWords(decided)}, with ${exactly(plan.confidence)} confidence`;
  const price = (rule === "shown" || (advised && standing.failures > plan.failures)) && priceInWords(decided);
  const length = advised && (advised.finish?.likely ?? advised.clean?.length ?? 0);
  const allowed = advised && !advised.course.stages ? advised.course.allowed : undefined;
  return {
    kind: advised || test.running.length > 0 ? "status" : "result",
    headline: withCaveat(DEMONSTRATION_HEADLINES[rule], caveat),
    fallsShort: caveat !== "" || !(isShown || rule === "on course"),
    test: [
      ...fact("To show", `${capitalised(claim)}.`),
      ...soFar(results, countUnits(test.running)),
      ...fact("Next", advised && `${capitalised(wayInWords(decided, advised))}.${refillInWords(decided, advised)}`),
      ...fact(
        "Likely finish",
        length !== undefined &&
          `${capitalised(whenInWords(calendar, length))}${length > test.dueIn ? ", which is past the deadline" : ""}.`,
      ),
    ],
    known: lines(
      isShown
        ? `The results show ${claimInWords(decided)}${price ? "" : `, with ${exactly(plan.confidence)} confidence`}.`
        : rule === "refuted"
          ? `The results show that the product falls short of ${claim}.`
          : `The results do not ${advised ? "yet " : ""}show ${claimInWords(decided)}.`,
      price && `${price}.`,
    ),
    risks: weightiest([
      mayMiss(advised?.chance, "passing from here"),
      allowed === 0 && { weight: WRONG_GUESS, text: "One failure from here loses this test." },
      (isShown || advised) && riskOfLuckyPass((price && decided.trueConfidence) || plan.confidence),
      (isShown || advised) &&
        standing.failures > 0 &&
        (plan.shape ?? 1) > 1 && {
          weight: WRONG_GUESS / 2,
          text: "If a failure came from a defect and not from wear, long runs show less than is claimed. Find its cause.",
        },
      rule === "rejected" && {
        weight: 1,
        text: "A good product can fail such a test by chance. Find the cause of each failure before you change the design or test again.",
      },
    ]),
    chart: plainChart(chart, {
      xTitle: chart.x.title.replace("Exposure", "Testing done"),
      names: { "Shown, by Weibayes": "Pass" },
      series: chart.series.map((each) => ({ ...each, recommended: each.name === "The test now" })),
      note: "The large point is the test now. It moves right as it runs, and up at each failure.",
    }),
  };
}
