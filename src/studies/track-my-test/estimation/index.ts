import { LifePlanError } from "../../../core/errors";
import { paced } from "../../../core/fitting/steps";
import { failuresAgainst, isOutsideBand } from "../../../core/running/against-plan";
import { decide, FEWEST_FAILURES_FOR_WALD } from "../../../core/running/estimation/decide";
import { isLate } from "../../../core/running/estimation/options";
import { hasGoal, rowsIn, rowsSoFar } from "../../../core/running/estimation/test";
import { priorOf } from "../../../core/running/guess";
import type { Task } from "../../../core/task";
import { capitalised, inWords } from "../../../report/format";
import type { Outcome } from "../../framework/study";
import { roughly } from "../../shared/estimate-words";
import { describeLife } from "../../shared/life-fields";
import {
  caveatOn,
  type Contradiction,
  contradictionIn,
  contradictionWarnings,
  needsWidening,
  offerToWiden,
} from "../contradiction";
import { bandInWords, failuresChart } from "../failures-chart";
import type { TrackValues } from "../fields";
import { checkTimesPossible } from "../impossible-times";
import { chosenOption, offersOfSheets } from "../other-sheets";
import { presumedRunning, type Results } from "../results";
import { signOffOfEstimate } from "../sign-off";
import { chanceInWords, toComeInWords } from "../words";
import { answerOf, keyFiguresOf } from "./answer";
import { cellInWords } from "./change-words";
import { optionsSection } from "./options-section";
import { runSheetFor } from "./run-sheet";
import { asPlannedSection, forecastSection, quietCellNotes, soFarSection } from "./sections";
import { type Decided, type Tracked, trackedTest } from "./tracked";

/** Core words its refusals for the worksheet functions, whose arguments this study lacks. */
function inTermsOfTheForm({ test }: Tracked, error: unknown): never {
  if (!(error instanceof LifePlanError)) throw error;
  if (error.code === "too few levels")
    throw new LifePlanError(
      "factors",
      "the cells cannot estimate the life at use",
      "give the results of more stress levels, or take a slope as known",
    );
  if (error.code === "too many standbys") throw new LifePlanError("standbyTime", error.problem, "use a longer time");
  if (error.code !== "no fit" || test.guess) throw error;
  throw new LifePlanError(
    "scale",
    "the results are too few to forecast from by themselves",
    "enter the shape and scale that the plan expected",
  );
}

const isSettled = ({ rule }: Decided): boolean => ["met", "met early", "refuted"].includes(rule);

/** The number of failures can be right while the B-life is wrong, if the shape is wrong too. */
function missedRange({ test, standing, lifeName, values }: Decided): Contradiction[] {
  const { lower = 0, upper = Infinity } = standing.twoSided;
  const range = test.guess && !test.isAccelerated ? priorOf(test.guess).life : undefined;
  if (!range || (lower <= range.high && upper >= range.low)) return [];
  const finding = `the bounds on ${lifeName} lie wholly ${upper < range.low ? "below" : "above"} the planning range of ${roughly(range.low)} to ${roughly(range.high)} ${values.timeUnit}.`;
  const shown = standing.twoSided.value ?? (upper < range.low ? upper : lower);
  return [{ finding, multiple: (shown / range.low) * values.lifeLow }];
}

/** The whole test comes first. A cell is named only if the whole looks right, as when the slope is wrong. */
function contradictions(decided: Decided): Contradiction[] {
  const { guess, remainder, isAccelerated } = decided.test;
  if (!guess) return [];
  const whole = contradictionIn(rowsSoFar(remainder), guess);
  if (whole.length > 0) return whole;
  if (!isAccelerated) return missedRange(decided);
  return remainder.cells.flatMap((cell, index) =>
    contradictionIn(rowsIn(cell), guess, `at ${cellInWords(decided, index)} `),
  );
}

function risksOf(decided: Decided): string[] {
  const { test, forecast, advised, isOver, standing } = decided;
  const outlook = advised?.outlook ?? (isOver || isSettled(decided) ? undefined : forecast?.planned);
  const band = test.guess && failuresAgainst(rowsSoFar(test.remainder), test.guess);
  const toCome = outlook
    ? ` ${advised ? "With the change" : "As planned"}, ${toComeInWords(outlook.furtherFailures)}.`
    : "";
  // Outside the band, the warning has given the count.
  const soFar = band && !(forecast && isOutsideBand(band)) ? `${capitalised(bandInWords(band))}.` : "";
  const onTime = outlook && test.dueIn > 0 && outlook.onTime < 0.99;
  return [
    ...(band && soFar + toCome ? [(soFar + toCome).trim()] : []),
    ...(onTime
      ? [
          `The chance of ending by the deadline is ${chanceInWords(outlook.onTime)}${isLate(outlook) ? ", so agree on a later one" : ""}.`,
        ]
      : []),
    ...(standing.isMet && !isSettled(decided)
      ? [
          `The bounds meet the goal already, but with fewer than ${FEWEST_FAILURES_FOR_WALD} failures they are too rough to stop on.`,
        ]
      : []),
    ...quietCellNotes(decided),
    ...(test.isAccelerated
      ? [
          "The bounds of an accelerated test are approximate, and too narrow with few failures. They assume that the trend of life with stress holds all the way down to use.",
        ]
      : []),
  ];
}

function assumptionsOf({ test, values, calendar, results, progress, forecast }: Decided): string[] {
  const { guess, analysis } = test;
  const held = analysis.fixedShape === undefined ? "" : `, with the shape taken as ${inWords(analysis.fixedShape)}`;
  const prior = guess
    ? `Forecasts also use the plan's guess (${describeLife(guess.life, values.timeUnit)}) and its range.`
    : "So do the forecasts, since no guess was given.";
  return [
    `The verdict and its bounds come from the results alone${held}.${forecast ? ` ${prior}` : ""}`,
    ...(hasGoal(analysis)
      ? []
      : ["No goal is set, so the test cannot end early. Enter a required life or a precision to give it one."]),
    ...presumedRunning(results, [...progress.goingOn]),
    ...calendar.assumptions,
  ];
}

function methodOf({ test, forecast }: Decided): string[] {
  const lives = test.isAccelerated
    ? "Lives and slopes are drawn from the posterior by adaptive importance sampling, with the planning range as the 5% and 95% points of the prior."
    : "Lives are drawn from the posterior, with the planning range, if any, as the 5% and 95% points of the prior.";
  const forecasts = forecast && [
    `${lives} Each of ${inWords(forecast.planned.trials)} simulated endings runs on from the rigs as they stand, and is fitted without the prior and judged as the real one will be.`,
    "The true confidence of a test with two looks takes its two estimates as jointly normal, with a correlation of the square root of the ratio of their failures.",
  ];
  return [
    "The band on the failures counts each specimen with its chance, under the guess, of failing by its age. One that has failed takes the mean chance of those that outlasted it.",
    ...(forecasts ?? []),
  ];
}

/** A single-stress or accelerated test, which estimates a B-life. */
export async function trackEstimate(values: TrackValues, results: Results, task: Task): Promise<Outcome> {
  const tracked = trackedTest(values, results);
  const decision = await paced(decide(tracked.test), task).catch((error) => inTermsOfTheForm(tracked, error));
  const decided = { ...tracked, ...decision };
  const { test, forecast, advised, isOver, rule } = decided;
  const options = forecast?.options ?? [];
  const chosen = chosenOption(values.sheetFor, options, advised);
  const impossible = checkTimesPossible(tracked, rule === "met" || rule === "met early");
  const doubts = forecast ? contradictions(decided) : [];
  const open = isSettled(decided) ? [] : doubts;
  const chart = failuresChart(rowsSoFar(test.remainder), test.guess, values.timeUnit);
  return {
    answer: answerOf(decided, caveatOn(values, open)),
    keyFigures: keyFiguresOf(decided),
    chart,
    warnings: [
      ...tracked.progress.warnings,
      ...impossible,
      ...contradictionWarnings(values, doubts, isSettled(decided)),
    ],
    assumptions: assumptionsOf(decided),
    risks: risksOf(decided),
    sections: [
      soFarSection(decided),
      asPlannedSection(decided),
      ...(forecast && (!isOver || advised) ? [forecastSection(decided, forecast)] : []),
      ...(forecast && options.length > 0 ? [optionsSection(decided, forecast)] : []),
    ],
    method: methodOf(decided),
    signOff: signOffOfEstimate(decided, caveatOn(values, open), chart),
    runSheet: isSettled(decided) && values.sheetFor === undefined ? undefined : runSheetFor(decided, chosen),
    offers: [
      ...(needsWidening(values, open) || rule === "out of reach" ? [offerToWiden(values, open)] : []),
      ...(advised ? offersOfSheets(options, chosen) : []),
    ],
  };
}
