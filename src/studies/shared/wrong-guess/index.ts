import { lifeModel, type LifeModel } from "../../../core/distributions/life-model";
import { LifePlanError } from "../../../core/errors";
import type { SimulationJob } from "../../../core/simulation/job";
import type { Task } from "../../../core/task";
import type { Section } from "../../../report/report";
import { livesInRange, rivalLives } from "../guess-range";
import { biasTable, worstBias } from "./bias";
import { jobIfTrue, type WrongGuessValues } from "./cases";
import { rangeTable, worstCase } from "./range";
import { sweep, type Swept } from "./sweep";
import type { Verdict } from "../judge";

/** The plan in other worlds than the guess. */
export interface Sweeps {
  /** Across the range of the guess, which comes first. */
  readonly inRange: readonly Verdict[];
  /** Under other distributions. */
  readonly rivals: readonly Verdict[];
  /** With other effects of stress, the guessed one first. */
  readonly ofStress?: readonly Verdict[];
}

export interface WrongGuess {
  readonly section: Section;
  /** The worst cases, in words. */
  readonly risks: readonly string[];
  readonly sweeps: Sweeps;
}

/** Runs the plan of `job`, unchanged, on lives other than the guess. */
export async function ifTheGuessIsWrong(job: SimulationJob, values: WrongGuessValues, task: Task): Promise<WrongGuess> {
  const guess = lifeModel(job.life);
  const simulateAll = (lives: LifeModel[]): Promise<Swept<LifeModel>[]> => {
    const scenarios = withinNumbers(lives).map((truth) => ({ truth, job: jobIfTrue(job, truth, values.minFailures) }));
    return sweep(scenarios, values.precisionKind ?? "wald", task);
  };
  const inRange = await simulateAll(livesInRange(guess, job.q, values));
  const rivals = await simulateAll(rivalLives(guess, job.q));
  const worst = worstCase(inRange, job, values);
  return {
    section: {
      title: "If the guess is wrong",
      blocks: [
        { kind: "text", text: worst },
        rangeTable(inRange, job, values),
        biasTable([inRange[0], ...rivals], job),
      ],
    },
    risks: [worst, ...worstBias(inRange[0], rivals, job)],
    sweeps: { inRange, rivals },
  };
}

function withinNumbers(lives: LifeModel[]): LifeModel[] {
  if (lives.every(({ shape, mu }) => Number.isFinite(shape + mu))) return lives;
  const problem = "somewhere in the range of your guess, life is beyond the range of a number";
  throw new LifePlanError("scale", problem, "check the shape, the scale and the ends of that range");
}
