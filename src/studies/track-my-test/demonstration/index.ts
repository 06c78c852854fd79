import { countUnits } from "../../../core/fitting/observation";
import { paced } from "../../../core/fitting/steps";
import { decideDemonstration, type PricedWay, roundedUp } from "../../../core/running/demonstration/decide";
import { allRows, hasExposure, isSound, plannedConfidence } from "../../../core/running/demonstration/standing";
import { LIMITS_OF_CHANCE } from "../../../core/running/estimation/decide";
import type { PlannedTest } from "../../../core/running/planned-test";
import type { Task } from "../../../core/task";
import { capitalised, counted, inWords, percent, setTime } from "../../../report/format";
import type { RunSheet } from "../../../report/report";
import type { Outcome } from "../../framework/study";
import { describeLife } from "../../shared/life-fields";
import { caveatOn, contradictionIn, contradictionWarnings, needsWidening, offerToWiden } from "../contradiction";
import type { TrackValues } from "../fields";
import { checkTimesPossible } from "../impossible-times";
import { keptCell, keptHeadings, sheetKeeping } from "../new-sheet";
import { chosenOption, offersOfSheets } from "../other-sheets";
import { presumedRunning, type Results } from "../results";
import { signOffOfDemonstration } from "../sign-off";
import { answerOf, furtherRun, keyFiguresOf, refillInWords, wayInWords } from "./answer";
import { claimInWords } from "./claim";
import { laterStagesInWords } from "./later-stages";
import { optionsSection, progressChart, soFarSection } from "./sections";
import { type Decided, trackedDemonstration } from "./tracked";

function runSheetFor(decided: Decided, way: PricedWay): RunSheet | undefined {
  const { test, results, values, standing } = decided;
  const { data } = results;
  const { limit, toStart, furtherTime, stages } = way.course;
  // Weibayes needs no allowance, and keeping the first one lets the verdict state the price of the second chance.
  const failures = hasExposure(test.plan) ? test.plan.failures : Math.max(test.plan.failures, standing.failuresInTime);
  const plan =
    way.kind === "planned"
      ? test.plan
      : { ...test.plan, testTime: limit, units: countUnits(data.entries) + toStart, failures };
  // With units still to start, no one age ends a test that passes on exposure.
  const stopAt = (age: number): string => {
    if (stages && toStart > 0) return "It fails, or the test is decided";
    const last = Math.min(limit, stages ? roundedUp(age + furtherRun(way), 4) : age + (furtherTime ?? Infinity));
    return `It fails, or reaches ${setTime(last, values.timeUnit)}${stages ? " with no further failure in the test" : ""}`;
  };
  const places = keptHeadings(data, ["Stand"]);
  const running = new Set(test.running);
  return sheetKeeping(data, {
    instructions: [
      `${capitalised(wayInWords(decided, way))}.${refillInWords(decided, way)}`,
      ...(way.kind === "planned" ? laterStagesInWords(decided) : []),
      way.kind === "planned"
        ? "After any failure, give this sheet to Track my test."
        : `With no further failure, that shows ${claimInWords(decided)}.`,
    ],
    timeUnit: values.timeUnit,
    headings: [...places, "Stop when"],
    ofEntry: (entry) => [
      ...places.map(() => keptCell(data, "stand", entry)),
      running.has(entry) ? stopAt(entry.start) : "It has ended",
    ],
    toStart,
    ofNew: () => [...places.map(() => "Next free"), stopAt(0)],
    goesOn: (entry) => running.has(entry),
    analysis: { dist: plan.dist, fixedShape: plan.shape },
    plan: plan satisfies PlannedTest,
  });
}

function assumptionsOf({ test, values, results, calendar, advised }: Decided): string[] {
  const { plan, guess } = test;
  const shape =
    plan.shape === undefined || plan.dist === "exponential" ? "" : `, with the shape taken as ${inWords(plan.shape)}`;
  const forecast = guess
    ? `The chance of passing also uses the life expected on test (${describeLife(guess.life, values.timeUnit)}) and its range.`
    : "So does the chance of passing, which makes it cautious: enter the scale that you expect for a better forecast.";
  return [
    `The verdict comes from the results alone${shape}.${advised?.chance === undefined ? "" : ` ${forecast}`}`,
    ...((plan.acceleration ?? 1) === 1
      ? []
      : [`Times are on test, where life passes ${inWords(plan.acceleration ?? 1)} times as fast as in use.`]),
    ...(plan.stages?.some(({ rejectBefore }) => rejectBefore > 0) &&
    countUnits(allRows(test)) > Math.min(plan.units, plan.stands)
      ? [
          "The specimens started at different times, so only today's position is held against the stages. Track the test at each failure.",
        ]
      : []),
    ...presumedRunning(results, test.running),
    ...calendar.assumptions,
  ];
}

function risksOf({ advised, standing, test }: Decided): string[] {
  const { plan } = test;
  const allowed = advised && !advised.course.stages ? advised.course.allowed : undefined;
  return [
    ...(allowed === undefined
      ? []
      : [
          allowed === 0
            ? "Any further failure loses this test."
            : `The test can take ${counted(allowed, "more failure")}.`,
        ]),
    ...(advised?.chance !== undefined && advised.chance < LIMITS_OF_CHANCE.hopeless
      ? ["The odds are long. Finding the cause of the failures may be a better use of the time."]
      : []),
    ...(standing.failures > 0 && plan.shape !== undefined && plan.shape > 1 && plan.goal !== "mtbf"
      ? [
          "If a failure came from a defect and not from wear, the shape is lower than assumed, and longer runs show less than is claimed.",
        ]
      : []),
  ];
}

const METHOD = [
  "A test that ends as planned is judged by its own rule. Any other ending of a Weibull test is judged by Weibayes: the exposure, the sum of (time/mission time)^shape over all specimens, must reach χ²(confidence; 2r + 2)/(−2 ln reliability) after r failures.",
  "The true confidence is one less the exact chance that a product which only just misses the goal passes at any of the counts of failures from the plan's to today's.",
  "Forecasts draw a life from the posterior, and run the rest of the test from the stands as they are. With no guess, the failure rate has the distribution that Weibayes gives it.",
];

export async function trackDemonstration(values: TrackValues, results: Results, task: Task): Promise<Outcome> {
  const tracked = trackedDemonstration(values, results);
  const decided = { ...tracked, ...(await paced(decideDemonstration(tracked.test), task)) };
  const { test, ways, advised, rule } = decided;
  const impossible = checkTimesPossible(tracked, rule === "passed" || rule === "shown");
  const chosen = chosenOption(values.sheetFor, ways, advised);
  const doubts = test.guess && advised ? contradictionIn(allRows(test), test.guess) : [];
  const tooSmall = `As entered, the plan would show its goal with only ${percent(plannedConfidence(test.plan))} confidence, so its own rule is not used. Check it; if it counts on an earlier test, add those results as rows.`;
  // An extended plan is judged by Weibayes anyway.
  const isFaulty = !isSound(test.plan) && decided.standing.failures <= test.plan.failures && rule !== "shown";
  const chart = progressChart(decided);
  return {
    answer: answerOf(decided, caveatOn(values, doubts)),
    keyFigures: keyFiguresOf(decided),
    chart,
    warnings: [
      ...tracked.warnings,
      ...impossible,
      ...(isFaulty ? [tooSmall] : []),
      ...contradictionWarnings(values, doubts),
    ],
    assumptions: assumptionsOf(decided),
    risks: risksOf(decided),
    sections: [soFarSection(decided), ...(ways.length > 0 && rule !== "shown" ? [optionsSection(decided)] : [])],
    method: METHOD,
    signOff: signOffOfDemonstration(decided, caveatOn(values, doubts), chart),
    runSheet: chosen && runSheetFor(decided, chosen),
    offers: [
      ...(needsWidening(values, doubts) ? [offerToWiden(values, doubts)] : []),
      ...(rule === "second chance" || rule === "too late" ? offersOfSheets(ways, chosen) : []),
    ],
  };
}
