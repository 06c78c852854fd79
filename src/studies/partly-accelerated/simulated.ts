import { holdsShape, type LifeModel } from "../../core/distributions/life-model";
import { unlessRefused } from "../../core/errors";
import { sum } from "../../core/numerics/sequences";
import { bestShare, type ByGroup, largeSampleErrors, wholeGroups } from "../../core/partly-accelerated/plan";
import type { EstimateSummary, ParameterSummary, SimulationSummary } from "../../core/simulation/job";
import type { Task } from "../../core/task";
import { bLife, capitalised, counted, finiteOrBlank, inWords, percent } from "../../report/format";
import type { Column, ReportChart, ReportTable, ReportValue, Section } from "../../report/report";
import { finitePoints } from "../shared/axes";
import { rivalLives, secondQuantile } from "../shared/guess-range";
import { sideJob } from "../shared/jobs";
import { largestChanceError, simulatedColumns, withError } from "../shared/simulated";
import { type Chosen, jobFor } from "./chosen";
import type { PartlyAcceleratedValues } from "./fields";

/** For 50 units, these give the sizes that Ismail and Al Tamimi tabulate. */
const SIZE_MULTIPLES = [0.4, 0.5, 0.6, 0.9, 1, 1.5, 2];

const NO_ESTIMATE: Column = { label: "No estimate", format: "percent" };

interface Parameter {
  readonly name: "shape" | "acceleration" | "scale" | "θ";
  readonly truth: number;
  readonly of: (summary: SimulationSummary) => ParameterSummary | undefined;
}

/** Those that the test estimates. θ is the inverse Weibull's own name for scale^shape. */
function parametersOf(life: LifeModel, acceleration: number): Parameter[] {
  const fitted = ({ estimates }: SimulationSummary): EstimateSummary["parameters"] => estimates?.parameters;
  const theta = life.scale ** life.shape;
  const all: (Parameter | false)[] = [
    !holdsShape(life, false) && { name: "shape", truth: life.shape, of: (each) => fitted(each)?.shape },
    { name: "acceleration", truth: acceleration, of: (each) => fitted(each)?.accelerations[0] },
    { name: "scale", truth: life.scale, of: (each) => fitted(each)?.scale },
    life.dist === "frechet" && theta < Infinity && { name: "θ", truth: theta, of: (each) => fitted(each)?.theta },
  ];
  return all.filter((each) => each !== false);
}

export function checkSection(
  { test, plan }: Chosen,
  summary: SimulationSummary,
  { q }: PartlyAcceleratedValues,
): Section {
  const errors = largeSampleErrors(test, plan.groups);
  const row = (
    label: string,
    error: number | undefined,
    simulated?: Pick<ParameterSummary, "variance" | "coverage">,
  ): ReportValue[] => [
    label,
    finiteOrBlank(error && error ** 2),
    ...withError(simulated?.variance),
    finiteOrBlank(error && simulated?.variance && simulated.variance.value / error ** 2),
    ...withError(simulated?.coverage),
  ];
  const table: ReportTable = {
    kind: "table",
    title: "Large-sample beside simulated variance",
    columns: [
      { label: "Estimate" },
      { label: "Large-sample variance" },
      ...simulatedColumns("Simulated variance"),
      { label: "Simulated over large-sample" },
      ...simulatedColumns("Coverage", "percent"),
    ],
    rows: [
      ...parametersOf(test.life, test.acceleration).flatMap(({ name, of }) =>
        name === "θ" ? [] : [row(capitalised(name), errors[name], of(summary))],
      ),
      row(`Log of ${bLife(q)} at use`, errors.logQuantile(q), summary.estimates),
    ],
    note: `For ${inWords(plan.groups[0])} at use and ${inWords(plan.groups[1])} accelerated. Coverage is how often the usual interval holds the truth. Of ${counted(summary.trials, "simulated test")}, ${percent(summary.noEstimate.value)} gave no estimate.`,
  };
  return { title: "Simulated check", blocks: [table] };
}

interface Sized {
  readonly groups: ByGroup;
  readonly summary: SimulationSummary;
}

export async function sizesSection(
  { test, plan }: Chosen,
  values: PartlyAcceleratedValues,
  task: Task,
): Promise<Section> {
  const sizes = [...new Set(SIZE_MULTIPLES.map((multiple) => Math.max(2, Math.round(values.units * multiple))))];
  const runs = await Promise.all(
    sizes.map(async (size): Promise<Sized> => {
      const groups = wholeGroups(size, plan.share);
      const job = jobFor(test, groups, values);
      return { groups, summary: await task.simulate(size === values.units ? job : sideJob(job)) };
    }),
  );
  const parameters = parametersOf(test.life, test.acceleration);
  const tables = parameters.map(({ name, truth, of }): ReportTable => ({
    kind: "table",
    title: `Estimates of ${name === "θ" ? "θ = scale^shape" : `the ${name}`}, whose true value is ${inWords(truth, "precise")}`,
    columns: [
      { label: "Specimens (at use + accelerated)" },
      ...simulatedColumns("Mean", "precise"),
      ...simulatedColumns("Variance"),
      ...simulatedColumns("MSE"),
      ...simulatedColumns("Coverage", "percent"),
      NO_ESTIMATE,
    ],
    rows: runs.map(({ groups, summary }) => [
      `${sum(groups)} (${groups.join(" + ")})`,
      ...(["mean", "variance", "mse", "coverage"] as const).flatMap((figure) => withError(of(summary)?.[figure])),
      summary.noEstimate.value,
    ]),
    highlight: sizes.indexOf(values.units),
  }));
  const text = `Smaller and larger tests, each with ${percent(plan.share)} accelerated. The figures are over the simulated tests that gave an estimate; MSE is the mean squared error.`;
  const chart = coverageChart(runs, parameters, values.confidence);
  return { title: "The estimates as the sample grows", blocks: [{ kind: "text", text }, ...tables, ...chart] };
}

function coverageChart(runs: readonly Sized[], parameters: readonly Parameter[], confidence: number): ReportChart[] {
  if (runs.every(({ summary }) => !summary.estimates)) return [];
  const curves = parameters.map(({ name, of }) => ({
    name: name === "θ" ? name : capitalised(name),
    style: "line-points" as const,
    points: finitePoints(runs.map(({ groups, summary }) => [sum(groups), of(summary)?.coverage?.value])),
  }));
  return [
    {
      kind: "chart",
      title: "Coverage against the number of specimens",
      x: { title: "Specimens", format: "integer" },
      y: { title: "Intervals that hold the truth", format: "percent" },
      series: [
        ...curves,
        { name: "Claimed", style: "dashed", points: runs.map(({ groups }) => [sum(groups), confidence]) },
      ],
      note: "Below the dashed line, the usual interval is narrower than it should be.",
    },
  ];
}

export async function distributionsSection(
  { test, plan }: Chosen,
  values: PartlyAcceleratedValues,
  task: Task,
): Promise<Section> {
  const { q } = values;
  const { trials } = sideJob(jobFor(test, plan.groups, values));
  const rows = await Promise.all(
    [test.life, ...rivalLives(test.life, q)].map(async (life) => {
      const summary = await task.simulate({ ...jobFor({ ...test, life }, plan.groups, values), trials });
      const fitted = summary.estimates?.parameters;
      return [
        capitalised(life.distribution.label),
        finiteOrBlank(unlessRefused(() => bestShare({ ...test, life }))),
        ...withError(fitted?.accelerations[0].mean),
        ...withError(fitted?.accelerations[0].mse),
        ...[fitted?.accelerations[0], fitted?.shape, fitted?.scale].map((each) => each?.coverage?.value ?? ""),
        summary.noEstimate.value,
      ];
    }),
  );
  const table: ReportTable = {
    kind: "table",
    title: "The same test under each life distribution",
    columns: [
      { label: "Distribution" },
      { label: "Best share", format: "percent" },
      ...simulatedColumns("Mean acceleration"),
      ...simulatedColumns("MSE of acceleration"),
      ...["acceleration", "shape", "scale"].map(
        (name) => ({ label: `Coverage of ${name}`, format: "percent" }) as const,
      ),
      NO_ESTIMATE,
    ],
    rows,
    highlight: 0,
    note: `Each distribution has the same ${bLife(q)} and ${bLife(secondQuantile(q))} as your guess, and is fitted as itself. Each chance has a standard error of about ${largestChanceError(trials)} or less.`,
  };
  return { title: "Other life distributions", blocks: [table] };
}
