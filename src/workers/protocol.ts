import { LifePlanError } from "../core/errors";
import { type Block, runBlock } from "../core/simulation/blocks";
import type { SimulationJob } from "../core/simulation/job";
import type { Totals } from "../core/simulation/tally/tally";

export interface BlockRequest {
  readonly job: SimulationJob;
  readonly block: Block;
}

/** A refusal goes as plain data, since an error loses its class and fields on the way. */
export type BlockReply =
  { readonly totals: Totals } | { readonly refusal: Pick<LifePlanError, "argument" | "problem" | "remedy" | "code"> };

export interface Greeting {
  readonly version: string;
  readonly usesWebAssembly: boolean;
}

/** A worker first greets, and then answers each request in turn. */
export type WorkerMessage = Greeting | BlockReply;

export function answer({ job, block }: BlockRequest): BlockReply {
  try {
    return { totals: runBlock(job, block) };
  } catch (error) {
    if (!(error instanceof LifePlanError)) throw error;
    const { argument, problem, remedy, code } = error;
    return { refusal: { argument, problem, remedy, code } };
  }
}
