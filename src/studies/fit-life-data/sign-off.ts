import type { Estimate } from "../../core/fitting/estimates";
import { countUnits, hasFailed, type Observation } from "../../core/fitting/observation";
import { tailChance } from "../../core/numerics/confidence";
import { bLife, capitalised, counted, inWords, percent, toDigits } from "../../report/format";
import type { ReportChart, ReportValue, SignOff } from "../../report/report";
import { roughly, roundedDown } from "../shared/estimate-words";
import { THRESHOLDS } from "../shared/judge";
import {
  ageInWords,
  boundsInWords,
  inHundred,
  lines,
  plainChart,
  type Risk,
  riskOfMissing,
  type Risks,
  stressFact,
  weightiest,
  WRONG_GUESS,
} from "../shared/sign-off";
import { type Analysis, longestIn } from "./analysis";
import { whereInWords } from "./answer";
import type { Compared, Side } from "./comparison/sides";
import type { Samples } from "./samples";
import { cellsOf, type FittedStress, levelsInWords, stressedRows, useInWords } from "./stresses";
import { livesOfTiedFits } from "./warnings";

function tested(rows: readonly Observation[], timeUnit: string): string {
  const failures = countUnits(rows, hasFailed);
  return `${counted(countUnits(rows), "specimen")}, of which ${failures === 0 ? "none" : inWords(failures)} failed. The longest ran ${roughly(longestIn(rows))} ${timeUnit}.`;
}

const ONE_PATTERN: Risk = {
  weight: 0.005,
  text: "The analysis assumes one pattern in how failures spread over time. It says little of ages far from those tested.",
};

const result = (said: Omit<SignOff, "kind" | "risks">, risks: Risks): SignOff => ({
  kind: "result",
  ...said,
  risks: weightiest([...risks, ONE_PATTERN]),
  chart: plainChart(said.chart, {
    title: "The share that has failed by each age",
    yTitle: "Share failed",
    note: said.chart.series.some(({ style }) => style === "points")
      ? "Each point is a failure. Further right is a longer life."
      : "The true share lies below the line.",
  }),
});

const ofPrior = ({ values }: Samples): Risk | undefined =>
  values.prior && {
    weight: WRONG_GUESS,
    text: "A figure that counts on earlier products is only as good as their likeness to this one.",
  };

function priorInWords({ values, timeUnit }: Samples, life: Estimate): string {
  const limits = boundsInWords(life, values, timeUnit);
  return `Counting what earlier products say, ${ageInWords(values.q)} is about ${roughly(life.value)} ${timeUnit}${limits ? `: ${limits}, with ${percent(values.confidence)} confidence` : ""}.`;
}

const untestedUse = (stresses: readonly FittedStress[]): Risk | false =>
  stresses.some(({ use, tested: [least, most] }) => use < least || use > most) && {
    weight: WRONG_GUESS,
    text: `Nothing was tested as in use (${useInWords(stresses)}). If the product fails in another way there, this result will not show it.`,
  };

function risksOfFit(analysis: Analysis): Risks {
  const { fit, life, longestTime, stresses, timeUnit } = analysis;
  const lives = livesOfTiedFits(analysis).lives;
  const [least, most] = [Math.min(...lives), Math.max(...lives)];
  return [
    most > 1.1 * least && {
      weight: WRONG_GUESS * (1 - least / most),
      text: `Other patterns of failure over time fit the results as well. They put the age at anything from ${roughly(least)} to ${roughly(most)} ${timeUnit}, which the limits do not allow for.`,
    },
    untestedUse(stresses),
    stresses.length === 0 &&
      life.value > longestTime && {
        weight: WRONG_GUESS * (1 - longestTime / life.value),
        text: `No specimen ran as long as ${roughly(life.value)} ${timeUnit}, so that age is a projection.`,
      },
    fit.shapeHeld && {
      weight: WRONG_GUESS / 2,
      text: "How widely lives scatter was assumed, and not measured. If that is wrong, so is the age.",
    },
    !fit.shapeHeld &&
      fit.failures < THRESHOLDS.timeCensoredFailures && {
        weight: 1 / fit.failures,
        text: `The result rests on only ${counted(fit.failures, "failure")}. One more could move it a long way.`,
      },
  ];
}

/** What else the report has found, which qualifies the fit. */
interface Qualifiers {
  /** Where one fit to all the failure modes misleads, the life from the modes in series. */
  readonly inSeries: Estimate | undefined;
  /** The limits are narrower than the failures can show. */
  readonly overclaims: boolean;
  /** How often such limits hold the truth, where that was simulated. */
  readonly coverage: number | undefined;
  readonly withPrior: Estimate | undefined;
}

export function signOffOfFit(
  analysis: Analysis,
  chart: ReportChart,
  { inSeries, overclaims, coverage, withPrior }: Qualifiers,
): SignOff {
  const { values, timeUnit, stresses, cells, product, estimator } = analysis;
  const life = inSeries ?? analysis.life;
  const sure = `With ${percent(values.confidence)} confidence`;
  const limits = estimator.hasBounds ? boundsInWords(life, values, timeUnit) : undefined;
  const reliability = inSeries ? undefined : analysis.reliability;
  const surviving = limits && reliability && boundsInWords(reliability, values, "", "percent");
  const doubt = !limits ? " The results are too few to say how far off that may be." : "";
  return result(
    {
      chart,
      headline: `${capitalised(ageInWords(values.q))}${whereInWords(analysis)} is about ${roughly(life.value)} ${timeUnit}.${doubt}`,
      fallsShort: !limits,
      test: [
        ["Specimens", tested(product.data.entries, timeUnit)],
        ...stressFact(stresses.length > 0 ? cells.map((cell) => levelsInWords(stresses, cell.levels)) : []),
      ],
      known: lines(
        limits && `${sure}, that age (called ${bLife(values.q)}) is ${limits}.`,
        surviving && `${sure}, ${surviving} survive ${inWords(values.missionTime ?? 0)} ${timeUnit}.`,
        limits && overclaims && "These limits are too narrow for so few failures. The full report says by how much.",
        inSeries && "The specimens fail in more than one way, and this counts them all.",
        withPrior && priorInWords(analysis, withPrior),
      ),
    },
    [
      ...risksOfFit(analysis),
      ofPrior(analysis),
      Boolean(limits) && (!overclaims || coverage !== undefined) && riskOfMissing(coverage ?? values.confidence),
    ],
  );
}

/** Lower bounds, at use. */
interface Least {
  readonly life: number;
  /** At the mission time; "" without one. */
  readonly reliability: ReportValue;
  readonly withPrior: Estimate | undefined;
}

/** `given` holds the times as they were tested. */
export function signOffOfNoFailure(
  given: Samples,
  chart: ReportChart,
  stresses: readonly FittedStress[],
  { life, reliability, withPrior }: Least,
): SignOff {
  const { values, timeUnit, product } = given;
  const where = stresses.length > 0 ? ` in use (${useInWords(stresses)})` : " as tested";
  const cells = stresses.length > 0 ? cellsOf(stressedRows(product.data, stresses)) : [];
  return result(
    {
      chart,
      headline: `Nothing failed. ${capitalised(ageInWords(values.q))}${where} is at least ${roundedDown(life)} ${timeUnit}.`,
      test: [
        ["Specimens", tested(product.data.entries, timeUnit)],
        ...stressFact(cells.map((cell) => levelsInWords(stresses, cell.levels))),
      ],
      known: lines(
        `That holds with ${percent(1 - tailChance(values))} confidence. With no failure, the test cannot say how much longer the life is.`,
        typeof reliability === "number" &&
          `As surely, at least ${roundedDown(reliability, "percent")} survive ${inWords(values.missionTime ?? 0)} ${timeUnit}.`,
        withPrior && priorInWords(given, withPrior),
      ),
    },
    [
      {
        weight: 1,
        text: "How the risk of failure grows with age was assumed, since only failures can show it. If that is wrong, so is the age.",
      },
      untestedUse(stresses),
      ofPrior(given),
    ],
  );
}

export const signOffOfPrior = (samples: Samples, chart: ReportChart, withPrior: Estimate): SignOff =>
  result(
    {
      chart,
      headline: "These results alone give no life. What is known rests largely on earlier products.",
      fallsShort: true,
      test: [["Specimens", tested(samples.product.data.entries, samples.timeUnit)]],
      known: [priorInWords(samples, withPrior)],
    },
    [ofPrior(samples)],
  );

export function signOffOfComparison(
  samples: Samples,
  chart: ReportChart,
  sides: readonly Side[],
  compared: Compared,
): SignOff {
  const { values, timeUnit } = samples;
  const { better, standings, ratio, overclaims } = compared;
  const ages = standings.map(({ life: { value = NaN, lower } }, index) => {
    const age = value < Infinity ? `about ${roughly(value)}` : lower && `at least ${roundedDown(lower)}`;
    return `${age ? `${age} ${timeUnit}` : "unknown"} for ${sides[index].name}`;
  });
  const { lower = 0, upper = Infinity } = ratio;
  const [low, high] = [lower, upper].map((end) => inWords(toDigits(end, 3)));
  const isBounded = lower > 0 && upper < Infinity && !overclaims;
  return result(
    {
      chart,
      headline: better
        ? `${capitalised(better.name)} lasts longer, judged by ${ageInWords(values.q)}${overclaims ? ", but the failures are too few to be as sure as stated" : ""}.`
        : "Neither product is shown to last longer than the other.",
      test: sides.map(({ name, rows }, index) => [
        `Product ${index + 1}`,
        `${capitalised(name)}: ${tested(rows, timeUnit)}`,
      ]),
      known: lines(
        `${capitalised(ageInWords(values.q))} is ${ages.join(", and ")}.`,
        isBounded &&
          `With ${percent(values.confidence)} confidence, that of ${sides[1].name} is between ${low} and ${high} times that of ${sides[0].name}.`,
      ),
    },
    [
      compared.risks.length > 0 && {
        weight: 1,
        text: "The comparison assumes that the lives of both products scatter alike. Without that, the results may not tell them apart.",
      },
      better
        ? {
            weight: 1 - values.confidence,
            text: `Chance alone makes equal products look different in ${inHundred(1 - values.confidence)} such comparisons.`,
          }
        : {
            weight: 1,
            text: "The products may still differ: a real difference may be too small for this test to see.",
          },
      {
        weight: 0.01,
        text: "The comparison is fair only if both products were tested alike.",
      },
    ],
  );
}
