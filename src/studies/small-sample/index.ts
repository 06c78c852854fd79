import { requireAffordable } from "../../core/simulation/size";
import { kelvinWarning } from "../../core/accelerated/stress";
import { largeSampleVariance } from "../../core/small-sample/plan";
import type { Task } from "../../core/task";
import { bLife, counted, inWords, percent } from "../../report/format";
import type { KeyFigure, ReportChart, Section } from "../../report/report";
import { study } from "../framework/study";
import { describeLife } from "../shared/life-fields";
import { coverageWarning, howLong, outcomeClause, precisionFigure } from "../shared/one-acceleration/figures";
import { accelerationRange, ifAnyGuessIsWrong } from "../shared/wrong-guess/stress";
import { checkSection } from "./check";
import { choose, type Chosen, jobFor, type Setting, settingOf } from "./chosen";
import { casesOf, exactPlansSection } from "./exact";
import { fields } from "./fields";
import { refinement } from "./refinement";
import { liveSheet, runSheet } from "./sheets";
import { fewestUnitsFor, ratioSection } from "./sizes";
import { levelInWords, planInWords } from "./stress";
import { takeFit } from "./take-fit";

/** About how many tests of the planned size are simulated in all. */
const TESTS_SIMULATED = 30;

export const smallSampleStudy = study({
  id: "small-sample",
  title: "Small-sample accelerated test",
  question: "With only a few units, how should they be split between stress levels, and what will they tell?",
  about:
    'An invented power module, of which only 12 can be spared. Set the test length to "none" for King\'s exact plan, linear or quadratic.',
  fields,
  takeFit,
  async run(values, task) {
    requireAffordable(values.units * TESTS_SIMULATED, values.trials);
    const setting = settingOf(values);
    const chosen = await choose(setting, task);
    const { plan, summary } = chosen;
    const { chart, sections, needed } = await comparisons(chosen, setting, task);
    const job = jobFor(plan, setting);
    const wrong = await ifAnyGuessIsWrong(job, accelerationRange(job.plan.slopes, values), values, task);
    return {
      answer: `Test ${planInWords(plan, setting.stress)}, ${howLong(values.censorTime, summary, values.timeUnit)}, ${outcomeClause(summary, values.q)}.`,
      keyFigures: keyFigures(chosen, setting, needed),
      chart,
      warnings: warnings(chosen, setting, needed),
      assumptions: assumptions(chosen, setting),
      risks: [...biasRisk(chosen, setting), ...wrong.risks],
      sections: [...sections, wrong.section],
      method: [...(chosen.exactVariance === undefined ? REFINING : []), ...(setting.design ? EXACT : [])],
      liveSheet: liveSheet(chosen, setting, needed),
      runSheet: runSheet(chosen, setting),
    };
  },
});

/** The lead chart and the sections, with the fewest units for the standard deviation wanted. */
async function comparisons(
  chosen: Chosen,
  setting: Setting,
  task: Task,
): Promise<{ chart: ReportChart; sections: Section[]; needed?: number }> {
  const check = await checkSection(chosen, setting, task);
  if (!setting.design) {
    const { chart, section } = await refinement(chosen, setting, task);
    return { chart, sections: [section, check] };
  }
  const cases = casesOf(setting, setting.design);
  const exact = [await exactPlansSection(cases, setting, task), await ratioSection(cases, setting, task)];
  const { needed, table, chart } = await fewestUnitsFor(cases, setting, task);
  const title = "The fewest units for a precision";
  if (chosen.exactVariance !== undefined)
    return { chart, sections: [...exact, { title, blocks: [table] }, check], needed };
  const refined = await refinement(chosen, setting, task);
  return {
    chart: refined.chart,
    sections: [refined.section, check, ...exact, { title, blocks: [table, chart] }],
    needed,
  };
}

function keyFigures(
  { plan, summary, largeSample, exactVariance }: Chosen,
  setting: Setting,
  needed: number | undefined,
): KeyFigure[] {
  const { q, design, values } = setting;
  const shared: KeyFigure[] = [
    {
      label: "Units, lowest level first",
      value: plan.units.join(" + "),
      note: `the large-sample plan has ${largeSample.units.join(" + ")}`,
    },
    precisionFigure(summary, q, values.confidence),
  ];
  if (exactVariance === undefined || !design) {
    return [
      ...shared,
      {
        label: "Expected failures",
        value: summary.failures.value,
        note: `of ${counted(values.units, "unit")}, simulated`,
      },
      { label: "Chance of no estimate", value: summary.noEstimate.value, format: "percent", note: "simulated" },
    ];
  }
  const byFormula = Math.sqrt(largeSampleVariance(plan, design.estimand));
  return [
    ...shared,
    {
      label: `Exact SD of ${bLife(q)}`,
      value: Math.sqrt(exactVariance),
      format: "percent",
      note: `the large-sample formula says ${percent(byFormula)}`,
    },
    {
      label: "Units needed",
      value: needed ?? "Over a billion",
      format: "integer",
      note: `for an SD of ${percent(values.cv)}`,
    },
  ];
}

function warnings(
  { summary, exactVariance }: Chosen,
  { q, stress, values }: Setting,
  needed: number | undefined,
): string[] {
  const found = [kelvinWarning(stress, [stress.highest]) ?? []].flat();
  if (summary.noEstimate.value > 0.02) {
    found.push(
      `${percent(summary.noEstimate.value)} of simulated tests give no estimate, which takes a failure at each level and some scatter between failures. Test for longer, raise the lowest level, or add units.`,
    );
  }
  if (exactVariance !== undefined && exactVariance > values.cv ** 2) {
    const remedy = needed === undefined ? "Allow a larger one" : `Test ${counted(needed, "unit")}`;
    found.push(
      `With ${counted(values.units, "unit")} the standard deviation of ${bLife(q)} is ${percent(Math.sqrt(exactVariance))}, not the ${percent(values.cv)} wanted. ${remedy}, or test nearer to use.`,
    );
  }
  return [...found, ...coverageWarning(summary, q, values.confidence)];
}

function assumptions({ plan }: Chosen, { life, shapeHeld, stress, values }: Setting): string[] {
  const law = { arrhenius: "inverse absolute temperature", power: "log stress", linear: "stress" }[stress.relationship];
  return [
    `Life at use (${levelInWords(stress, 0)}) is ${describeLife(life, values.timeUnit)}, and is ${inWords(values.acceleration)} times shorter at ${levelInWords(stress, 1)}.`,
    `Log life is ${plan.levels.length > 2 ? "quadratic" : "linear"} in ${law}. The test has no spare level with which to check that.`,
    `The shape is the same at every level, and ${shapeHeld ? "is taken as known" : "is estimated from the test"}.`,
    "All units start together, each on its own stand.",
  ];
}

function biasRisk({ summary }: Chosen, { q }: Setting): string[] {
  const bias = Math.expm1(summary.estimates?.bias.value ?? 0);
  if (!(Math.abs(bias) > 0.05 && bias < Infinity)) return [];
  return [
    `With so few units the estimate of ${bLife(q)} is typically ${percent(Number(Math.abs(bias).toPrecision(2)))} too ${bias > 0 ? "high" : "low"}, even if every guess is right.`,
  ];
}

const REFINING = [
  "The large-sample plan has the two levels and whole units with the least large-sample variance of the log B-life at use, with its lower level no lower than you allow. Single units are then moved between its levels while the simulated error falls. Every allocation is simulated on the same random draws and fitted by maximum likelihood.",
];

const EXACT = [
  "With every unit run to failure and a known shape, the variance of the estimated B-life has a closed form. An unknown shape multiplies each moment by a factor: an integral for the lognormal, and for the Weibull a simulation with a fixed seed of its own and a standard error of about 0.5% or less.",
  'The exact plan has the least such variance, which also rewards an estimate that runs low. Source: C. King, "Comparison of ALT plans based on exact small-sample methodology and asymptotic large-sample methodology", Sandia National Laboratories.',
];
