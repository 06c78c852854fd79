import { fractionFailed } from "../../core/distributions/life-model";
import type { SimulationSummary } from "../../core/simulation/job";
import { bLife, capitalised, counted, finiteOrBlank, inWords, percent } from "../../report/format";
import type { KeyFigure } from "../../report/report";
import { study } from "../framework/study";
import { describeLife } from "../shared/life-fields";
import { analysisAssumption } from "../shared/shape-known";
import { sideJob } from "../shared/jobs";
import { factorInWords } from "../shared/judge";
import { simulationWarnings } from "../shared/simulated";
import { describePlan, planRunSheet } from "../shared/single-stress-plan";
import { ifTheGuessIsWrong } from "../shared/wrong-guess";
import { comparisonSections, requiredLifeSections, requiredLifeWarnings } from "./decisions";
import { fields } from "./fields";
import { fitsSection } from "./fits";
import { liveSheet } from "./live-sheet";
import { chanceOfGoal, otherSizes, partingWarnings, precisionSection } from "./precision";
import { Sizing } from "./sizing";
import { tradeOffChart, tradeOffSection } from "./trade-off";

const MORE_FAILURES = "Test more specimens, or for longer.";

const expectedFailures = ({ units, life, values }: Sizing): number => units * fractionFailed(life, values.censorTime);

function answer(sizing: Sizing, summary: SimulationSummary): string {
  const { life, values, needed } = sizing;
  const { plan } = sizing.job();
  const test = describePlan(plan, life, values.timeUnit);
  const wanted = inWords(values.precision, "factor");
  const confidence = `with ${percent(values.confidence)} confidence`;
  const isQueued = plan.rigs < plan.loads || plan.censorTime === Infinity;
  const length = isQueued
    ? `; it takes about ${inWords(summary.lengthSpread.quantile(0.5).value)} ${values.timeUnit}`
    : "";
  if (values.units === undefined && plan.loads > needed) {
    return `${capitalised(test)}, to expect ${counted(values.minFailures, "failure")}, the fewest that are useful (by the formula, a factor of ${wanted} needs only ${counted(needed, "specimen")})${length}.`;
  }
  if (values.units === undefined) {
    return `${capitalised(test)}, to estimate ${bLife(values.q)} within a factor of ${wanted} ${confidence}${length}.`;
  }
  const factor = summary.estimates?.precision.value;
  const outcome = factor
    ? `expect to estimate ${bLife(values.q)} within a factor of ${factorInWords(factor)} ${confidence}`
    : `expect no estimate of ${bLife(values.q)}`;
  return `If you ${test}, ${outcome} (a factor of ${wanted} needs ${counted(needed, "specimen")})${length}.`;
}

function keyFigures(sizing: Sizing, summary: SimulationSummary): KeyFigure[] {
  const { values } = sizing;
  return [
    {
      label: "Specimens",
      value: sizing.units,
      format: "integer",
      note: `about ${inWords(Math.round(expectedFailures(sizing)))} should fail`,
    },
    { label: "Test length", value: finiteOrBlank(summary.lengthSpread.quantile(0.5).value), note: values.timeUnit },
    {
      label: "Precision factor",
      value: finiteOrBlank(summary.estimates?.precision.value),
      format: "factor",
      note: "simulated",
    },
    {
      label: "Chance of reaching the goal",
      value: finiteOrBlank(summary.chances.precision?.value),
      format: "percent",
      note: `a factor of ${inWords(values.precision, "factor")} or less`,
    },
  ];
}

function planWarnings(sizing: Sizing): string[] {
  const { life, values } = sizing;
  const failing = fractionFailed(life, values.censorTime);
  const warnings: string[] = [];
  if (sizing.units < sizing.recommended && expectedFailures(sizing) < values.minFailures) {
    warnings.push(
      `On average only ${inWords(expectedFailures(sizing))} of the specimens fail, and you need ${inWords(values.minFailures)} failures for a useful result. ${MORE_FAILURES}`,
    );
  }
  if (failing < values.q / 2) {
    warnings.push(
      `Only ${percent(failing)} fail within the test time, so ${bLife(values.q)} is an extrapolation that rests on the ${life.distribution.label} form. Test for longer if you can.`,
    );
  }
  return warnings;
}

export const sampleSizeStudy = study({
  id: "sample-size",
  title: "Sample size and test length",
  question: "How many specimens do I need, and for how long must they run?",
  about:
    "Meeker and Escobar's insulation test: about 12% should fail by 500 hours and 20% by 1,000, and B10 is wanted within a factor of 1.5. The required life and the second design are our additions.",
  fields,
  async run(values, task) {
    const sizing = new Sizing(values);
    const { life } = sizing;
    const job = sizing.job();
    const comparison = comparisonSections(sizing);
    const summary = await task.simulate(job);
    const sizes = await otherSizes(sizing, summary, task);
    const tradeOff = await tradeOffSection(sizing, task);
    const wrongGuess = await ifTheGuessIsWrong(sideJob(job), values, task);
    return {
      answer: answer(sizing, summary),
      keyFigures: keyFigures(sizing, summary),
      chart: tradeOffChart(sizing),
      warnings: [
        ...planWarnings(sizing),
        ...partingWarnings(sizing, summary),
        ...simulationWarnings(summary, values.confidence, MORE_FAILURES),
        ...requiredLifeWarnings(sizing, summary),
      ],
      assumptions: [
        `Life is ${describeLife(life, values.timeUnit)}.`,
        "The specimens are a random sample of the product, and fail independently and in one way.",
        analysisAssumption(life, job.shapeKnown),
      ],
      risks: [chanceOfGoal(sizing, summary, sizes), ...wrongGuess.risks],
      sections: [
        tradeOff,
        fitsSection(sizing),
        precisionSection(sizing, summary, sizes),
        ...requiredLifeSections(sizing, summary, sizes),
        ...comparison,
        wrongGuess.section,
      ],
      method: [
        "The number of specimens is the least whose large-sample variance, from the Fisher information of a censored test, gives the precision factor (Meeker and Escobar, Planning Life Tests).",
        `The plan was then simulated ${counted(values.trials, "time")} with seed ${values.seed}. Each simulated test was fitted by maximum likelihood, with Wald bounds on the log of ${bLife(values.q)}. Other plans in the tables have at most 10,000 trials, and fewer if they are large.`,
      ],
      liveSheet: liveSheet(sizing, summary),
      runSheet: planRunSheet(job.plan, life, values.timeUnit),
    };
  },
});
