import { requireAffordable } from "../../core/simulation/size";
import { lifeQuantile } from "../../core/distributions/life-model";
import { sum } from "../../core/numerics/sequences";
import { fractionsFailing } from "../../core/partly-accelerated/plan";
import type { SimulationSummary } from "../../core/simulation/job";
import { counted, inWords, percent } from "../../report/format";
import type { KeyFigure } from "../../report/report";
import { study } from "../framework/study";
import { describeLife } from "../shared/life-fields";
import { accelerationFromFit } from "../shared/one-acceleration/fields";
import { coverageWarning, howLong, outcomeClause, precisionFigure } from "../shared/one-acceleration/figures";
import { accelerationRange, ifAnyGuessIsWrong } from "../shared/wrong-guess/stress";
import { choose, type Chosen, jobFor } from "./chosen";
import { fields, type PartlyAcceleratedValues } from "./fields";
import { shareChart, shareSection, timesTheLeast } from "./share";
import { liveSheet, runSheet } from "./sheets";
import { checkSection, distributionsSection, sizesSection } from "./simulated";

/** The tests that are simulated in all, as multiples of the planned one. */
const TESTS_SIMULATED = 25;

export const partlyAcceleratedStudy = study({
  id: "partly-accelerated",
  title: "Partly accelerated test",
  question: "With some units at use and the rest under one stress, how many should go in each group?",
  about:
    "Ismail and Al Tamimi's first example: an inverse Weibull (Fréchet) life with α = 1 and θ = 3, and 30% of the units accelerated 1.5 times. The paper gives no time unit.",
  fields,
  takeFit: (fit, own) => ({ ...accelerationFromFit(fit, own), share: null }),
  async run(values, task) {
    const { q, timeUnit } = values;
    requireAffordable(values.units * TESTS_SIMULATED, values.trials);
    const chosen = choose(values);
    const { test, plan } = chosen;
    const job = jobFor(test, plan.groups, values);
    const summary = await task.simulate(job);
    const sizes = await sizesSection(chosen, values, task);
    const distributions = await distributionsSection(chosen, values, task);
    const wrong = await ifAnyGuessIsWrong(job, accelerationRange(job.plan.slopes, values), values, task);
    return {
      answer: `Run ${counted(plan.groups[0], "unit")} at use and ${inWords(plan.groups[1])} accelerated, ${howLong(test.censorTime, summary, timeUnit)}, ${outcomeClause(summary, q)}${shareClause(chosen)}.`,
      keyFigures: keyFigures(chosen, summary, values),
      chart: shareChart(chosen, values),
      warnings: warnings(chosen, summary, values),
      assumptions: [
        `Life at use is ${describeLife(test.life, timeUnit)}.`,
        `The stress divides every life by about ${inWords(test.acceleration)}, and changes neither the shape nor the way that units fail.`,
        "All units start together, each on its own stand, and stay at one condition.",
      ],
      risks: wrong.risks,
      sections: [
        shareSection(chosen, values),
        checkSection(chosen, summary, values),
        sizes,
        distributions,
        wrong.section,
      ],
      method: METHOD,
      liveSheet: liveSheet(chosen, summary, values),
      runSheet: runSheet(chosen, values),
    };
  },
});

const shareClause = ({ best, plan }: Chosen): string =>
  best.groups[1] === plan.groups[1]
    ? ""
    : `; to learn the acceleration as well as the life, ${inWords(best.groups[1])} accelerated would be best`;

function keyFigures(
  chosen: Chosen,
  summary: SimulationSummary,
  { q, confidence, units }: PartlyAcceleratedValues,
): KeyFigure[] {
  const { test, best, plan } = chosen;
  const excess = timesTheLeast(plan, chosen) - 1;
  return [
    {
      label: "Best share to accelerate",
      value: best.share,
      format: "percent",
      note:
        excess < 0.001
          ? `${inWords(best.groups[1])} of ${counted(units, "unit")}`
          : `yours has ${percent(excess)} more generalised variance`,
    },
    precisionFigure(summary, q, confidence),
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

function warnings(chosen: Chosen, summary: SimulationSummary, values: PartlyAcceleratedValues): string[] {
  const { test, plan } = chosen;
  const found: string[] = [];
  if (test.acceleration < 1) {
    found.push(
      `An acceleration of ${inWords(test.acceleration)} means that the stress lengthens life. If it shortens life, enter ${inWords(1 / test.acceleration)}.`,
    );
  }
  if (summary.noEstimate.value > 0.01) found.push(noEstimateWarning(chosen, summary, values));
  if (timesTheLeast(plan, chosen) > 1.5) {
    found.push(
      `Your share has ${inWords(timesTheLeast(plan, chosen))} times the least generalised variance. Clear it to use the best share, unless the stands do not allow that.`,
    );
  }
  return [...found, ...coverageWarning(summary, values.q, values.confidence)];
}

/** A group that expects this many failures has none in about 1% of tests. */
const SAFE_FAILURES = 5;

function noEstimateWarning(
  { test, plan }: Chosen,
  summary: SimulationSummary,
  { timeUnit }: PartlyAcceleratedValues,
): string {
  const failing = fractionsFailing(test);
  const times = plan.groups.map((units, group) =>
    units > SAFE_FAILURES ? lifeQuantile(test.life, SAFE_FAILURES / units) / test.acceleration ** group : Infinity,
  );
  const needed = Math.max(...times);
  const remedy =
    needed < Infinity && needed > test.censorTime
      ? `Run for about ${inWords(needed)} ${timeUnit}, or test more units`
      : "Test more units";
  const instead =
    failing[0] < 0.05 ? " If failures at use are out of reach, plan an accelerated test at two stresses instead." : "";
  return `${percent(summary.noEstimate.value)} of simulated tests give no estimate, which takes a failure in each group and some scatter between failures. ${remedy}.${instead}`;
}

const METHOD = [
  "The best share minimises the generalised variance: the determinant of the large-sample covariance matrix of the acceleration, shape and scale, from the expected information under time censoring.",
  "Each simulated test is fitted by maximum likelihood. Its intervals are Wald intervals on the log scale, from the observed information.",
  'Source: A. A. Ismail and A. Al Tamimi, "Optimum constant-stress partially accelerated life test plans using type-I censored data from the inverse Weibull distribution". Their α is the shape, β the acceleration, π the share and η the test length. Their best shares vary with the number of units, which expected information cannot do, so ours differ.',
];
