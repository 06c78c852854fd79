import { LIMITS } from "../../core/limits";
import { sum } from "../../core/numerics/sequences";
import { bLife, counted, inWords, percent } from "../../report/format";
import type { KeyFigure } from "../../report/report";
import { study } from "../framework/declare";
import { requireAffordableTrials } from "../shared/jobs";
import { coverageInWords, methodInWords, precisionFigure, type Verdict } from "../shared/judge";
import { describeLife } from "../shared/life-fields";
import { accelerationFromFit } from "../shared/one-acceleration/fields";
import { answerFrom, howLong } from "../shared/one-acceleration/figures";
import { simulateAndJudge } from "../shared/remedies";
import { accelerationRange, ifAnyGuessIsWrong } from "../shared/wrong-guess/stress";
import { adviceOn } from "./advice";
import { choose, type Chosen, jobFor } from "./chosen";
import { fields, type PartlyAcceleratedValues } from "./fields";
import { shareChart, shareSection, timesTheLeast } from "./share";
import { liveSheet, runSheet } from "./sheets";
import { signOff } from "./sign-off";
import { checkSection, distributionsSection, sizesSection } from "./simulated";
import { cellsWhatIf } from "../shared/what-if/cells";

/** The tests that are simulated in all, as multiples of the planned one. */
const TESTS_SIMULATED = 25;

export const partlyAcceleratedStudy = study({
  id: "partly-accelerated",
  title: "Partly accelerated test",
  question: "With some specimens at use and the rest under one stress, how many should go in each group?",
  about:
    "Ismail and Al Tamimi's first example: an inverse Weibull (Fréchet) life with α = 1 and θ = 3, and 30% of the specimens accelerated 1.5 times. The paper gives no time unit.",
  fields,
  takeFit: accelerationFromFit,
  async run(values, task, announce) {
    const { timeUnit } = values;
    requireAffordableTrials(values.units * TESTS_SIMULATED, values);
    const chosen = choose(values);
    const { test, plan } = chosen;
    const job = jobFor(test, plan.groups, values);
    const verdict = await simulateAndJudge(job, "wald", task);
    const { summary } = verdict;
    const whatToRun = `${counted(plan.groups[0], "specimen")} at use and ${inWords(plan.groups[1])} accelerated, ${howLong(test.censorTime, summary, timeUnit)}`;
    const headline = await announce({
      answer: answerFrom(verdict, { verb: "Run", test: whatToRun, goals: shareClause(chosen) }, timeUnit),
      keyFigures: keyFigures(chosen, verdict, values),
    });

    const sizes = await sizesSection(chosen, values, task);
    const distributions = await distributionsSection(chosen, values, task);
    const wrong = await ifAnyGuessIsWrong(job, accelerationRange(job.plan.slopes, values), values, task);
    const chart = shareChart(chosen, values);
    return {
      ...headline,
      chart,
      ...(await adviceOn(chosen, verdict, values, task)),
      assumptions: [
        `Life at use is ${describeLife(test.life, timeUnit)}.`,
        `The stress divides every life by about ${inWords(test.acceleration)}, and changes neither the shape nor the way that specimens fail.`,
        "All specimens start together, each on its own stand, and stay at one condition.",
        ...(values.units > LIMITS.runSheetRows ? [NO_RUN_SHEET] : []),
      ],
      risks: [...coverageInWords(verdict), ...wrong.risks],
      sections: [
        shareSection(chosen, values),
        checkSection(chosen, summary, values),
        sizes,
        distributions,
        wrong.section,
      ],
      method: METHOD,
      signOff: signOff(chosen, verdict, values, wrong.sweeps, chart),
      liveSheet: liveSheet(chosen, summary, values),
      whatIf: (later) => cellsWhatIf(verdict, values, later),
      runSheet: runSheet(chosen, values),
    };
  },
});

const NO_RUN_SHEET = `There is no run sheet, since one lists at most ${inWords(LIMITS.runSheetRows)} specimens.`;

const shareClause = (chosen: Chosen): string =>
  timesTheLeast(chosen.plan, chosen) <= 1
    ? ""
    : `; to learn the acceleration as well as the life, ${inWords(chosen.best.groups[1])} accelerated would be best`;

function keyFigures(chosen: Chosen, verdict: Verdict, { q, units }: PartlyAcceleratedValues): KeyFigure[] {
  const { test, best, plan } = chosen;
  const excess = timesTheLeast(plan, chosen) - 1;
  return [
    {
      label: "Best share to accelerate",
      value: best.share,
      format: "percent",
      note:
        excess < 0.001
          ? `${inWords(best.groups[1])} of ${counted(units, "specimen")}`
          : `yours has ${percent(excess)} more generalised variance`,
    },
    precisionFigure(verdict, `Precision of ${bLife(q)} at use`),
    {
      label: "SD of the acceleration",
      value: plan.errors.acceleration,
      note: `large-sample, about a true ${inWords(test.acceleration)}`,
    },
    {
      label: "Expected failures",
      value: sum(plan.failures),
      note: `${inWords(plan.failures[0])} at use, ${inWords(plan.failures[1])} accelerated`,
    },
  ];
}

const METHOD = [
  "The best share minimises the generalised variance: the determinant of the large-sample covariance matrix of the acceleration, shape and scale, from the expected information under time censoring.",
  "Each simulated test is fitted by maximum likelihood. Its intervals are Wald intervals on the log scale, from the observed information.",
  methodInWords("wald"),
  'Source: A. A. Ismail and A. Al Tamimi, "Optimum constant-stress partially accelerated life test plans using type-I censored data from the inverse Weibull distribution". Their α is the shape, β the acceleration, π the share and η the test length. Their best shares vary with the number of specimens, which expected information cannot do, so ours differ.',
];
