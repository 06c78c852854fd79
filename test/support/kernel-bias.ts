import type { Life } from "../../src/core/distributions/life-model";
import type { SimulationJob, TestPlan } from "../../src/core/simulation/job";
import type { Kernel } from "../../src/core/simulation/kernel/load";
import { kernelRunner } from "../../src/core/simulation/kernel/runner";
import { timeOfFraction, trueLife } from "../../src/core/simulation/model";
import { generalRunner, Outcomes, type TrialRunner } from "../../src/core/simulation/outcomes";
import { groupsPlan, unitsPlan } from "../../src/core/simulation/plans";

// What single precision does to a simulation's figures. The tests and the benchmarks share it.

const lifeOf = (dist: Life["dist"], shape: number): Life => ({ dist, shape, scale: 19.59 });

export const USUAL_LIVES = [
  lifeOf("weibull", 2.35),
  lifeOf("lognormal", 0.5),
  lifeOf("loglogistic", 0.3),
  lifeOf("frechet", 2),
];

/** The most extreme that the kernel takes. */
export const EXTREME_LIVES = [
  lifeOf("weibull", 0.2),
  lifeOf("weibull", 1000),
  lifeOf("lognormal", 0.001),
  lifeOf("lognormal", 5),
  lifeOf("loglogistic", 2.3),
  lifeOf("frechet", 0.44),
];

/** `units` is a multiple of 5. */
function plansOf(life: Life, units: number): Record<string, TestPlan> {
  const timeBy = (fraction: number): number => timeOfFraction(trueLife(life), fraction);
  const cell = (x: number, share: number) => ({ x: [x], units: share * units, censorTime: timeBy(0.1) });
  const stands = Math.min(50, units / 5 + 1);
  return {
    complete: unitsPlan({ units, stands: units, censorTime: Infinity }),
    "heavily censored": unitsPlan({ units, stands: units, censorTime: timeBy(Math.min(0.3, 0.004 + 3 / units)) }),
    "sudden death": groupsPlan({ groups: units / 5, stands: 5, failures: 3 }),
    standbys: groupsPlan({ groups: units / 5, stands: 5, failures: 2 }, 0.8, 2),
    deadline: unitsPlan({ units, stands, censorTime: timeBy(0.9), deadline: (timeBy(0.5) * units * 0.83) / stands }),
    accelerated: {
      kind: "accelerated",
      slopes: [trueLife(life).sigma],
      cells: [cell(1, 0.6), cell(2, 0.2), cell(3, 0.2)],
    },
  };
}

/** Each plan with so many units, with enough trials to simulate `work` units. */
export const biasJobs = (life: Life, units: number, work: number): SimulationJob[] =>
  Object.values(plansOf(life, units)).map((plan) => ({
    ...{ plan, life, q: 0.05, confidence: 0.95, shapeKnown: false, seed: 1 },
    trials: Math.ceil(work / (units + 10)),
  }));

/** A trial's data differ only where rounding moves a life across the end of its load. More than this share is a fault. */
const MOST_UNLIKE = 0.01;

type Figures = Record<"errors" | "squaredErrors" | "standardErrors" | "lengths", number>;

/** Gives a function that runs one trial. Its `counts` tell whether two runs saw the same data. */
function oneAtATime(run: TrialRunner): (trial: number) => { counts: string; figures: Partial<Figures> } {
  const outcomes = Object.assign(new Outcomes(), { trials: 1 });
  const { units, failures, lengths, errors, standardErrors } = outcomes;
  return (trial) => {
    run(trial, outcomes);
    const ofFit = { errors: errors[0], squaredErrors: errors[0] ** 2, standardErrors: standardErrors[0] };
    return {
      counts: `${units[0]} ${failures[0]} ${outcomes.estimates}`,
      figures: { lengths: lengths[0], ...(outcomes.estimates > 0 && ofFit) },
    };
  };
}

const meanOf = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0) / values.length;

function deviationOf(values: readonly number[]): number {
  const mean = meanOf(values);
  return Math.sqrt(meanOf(values.map((value) => (value - mean) ** 2)));
}

/** In standard errors of a million trials. `noise` is the standard error of the measurement. */
export interface Bias {
  readonly figure: string;
  readonly size: number;
  readonly noise: number;
}

/**
 * For each figure, the mean difference between the kernel and double precision on the same draws. The rare trials whose
 * data differ are left out: they go either way, and one of them would drown the measurement. So is a figure that never
 * differs, and all those of a job that the kernel leaves alone.
 */
export function biasesOf(job: SimulationJob, kernel: Kernel): Bias[] {
  const inKernel = kernelRunner(job, kernel);
  if (!inKernel) return [];
  const [runOurs, runExact] = [inKernel, generalRunner(job)].map(oneAtATime);
  const alike = Array.from({ length: job.trials }, (_, trial) => [runOurs(trial), runExact(trial)]).filter(
    ([ours, exact]) => ours.counts === exact.counts,
  );
  if (alike.length < (1 - MOST_UNLIKE) * job.trials) return [{ figure: "counts", size: Infinity, noise: 0 }];
  return (["errors", "squaredErrors", "standardErrors", "lengths"] as const).flatMap((figure) => {
    const pairs = alike
      .filter(([, exact]) => figure in exact.figures)
      .map((pair) => pair.map(({ figures }) => figures[figure]));
    const gaps = pairs.map(([ours, exact]) => ours - exact);
    if (gaps.every((gap) => gap === 0)) return [];
    const standardError = deviationOf(pairs.map(([, exact]) => exact)) / 1000;
    const noise = deviationOf(gaps) / Math.sqrt(gaps.length);
    return { figure, size: Math.abs(meanOf(gaps)) / standardError, noise: noise / standardError };
  });
}
