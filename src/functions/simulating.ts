import { type Life, lifeModel, plainLife } from "../core/distributions/life-model";
import { tailChance } from "../core/numerics/confidence";
import type { SimulationJob, TestPlan } from "../core/simulation/job";
import { requireFeasible, unitsPerTrial } from "../core/simulation/size";
import type { Task } from "../core/task";
import type { Values } from "../input/argument";
import { confidence, dist, type q, required, seed, shapeKnown, trials } from "../input/arguments/common";
import { requireAnswerable, type result, type RowName, simulationResult } from "./simulation-result";
import type { Output, Table } from "./wrapper/definition";

/** The last arguments of each function that simulates a plan. */
export const SETTINGS = [dist, confidence, shapeKnown, required, trials, seed] as const;
type Shared = Life & Values<[typeof q, typeof result, ...typeof SETTINGS]>;

function jobOf(plan: TestPlan, args: Shared, sizeArgument?: string): SimulationJob {
  const { q, confidence, shapeKnown, required, trials, seed } = args;
  requireAnswerable(args);
  if (required !== undefined) tailChance({ confidence, sides: 1 });
  const job = { plan, life: plainLife(lifeModel(args)), q, confidence, shapeKnown, goals: { required }, trials, seed };
  requireFeasible({ ...job, trials: 1 }, sizeArgument);
  return job;
}

interface Options {
  /** The argument to name if the plan has too many units. */
  readonly sizeArgument?: string;
  /** Of the table, if they are not the usual ones. */
  readonly rows?: readonly RowName[];
}

/** The parts of a function that follow from its plan. */
export function simulating<Args extends Shared>(
  planOf: (args: Args) => TestPlan,
  { sizeArgument, rows }: Options = {},
): { simulatedUnits(args: Args): number; run(args: Args, task: Task): Promise<Table | Output> } {
  return {
    simulatedUnits(args) {
      const { plan, life, trials } = jobOf(planOf(args), args, sizeArgument);
      return unitsPerTrial(plan, life) * trials;
    },
    run: async (args, task) =>
      simulationResult(await task.simulate(jobOf(planOf(args), args, sizeArgument)), args, rows),
  };
}
