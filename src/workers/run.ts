import { LifePlanError } from "../core/errors";
import { type Block, trialsPerBlock } from "../core/simulation/blocks";
import type { SimulationJob } from "../core/simulation/job";
import { Tally, type Totals } from "../core/simulation/tally/tally";
import type { BlockReply } from "./protocol";

/** Blocks that finish early wait for those before them. This bounds their memory while one worker lags. */
const MOST_BLOCKS_AHEAD = 64;

export interface RunListener {
  progress(trialsDone: number): void;
  finish(totals: Totals): void;
  fail(error: unknown): void;
}

/** One job in progress. It hands out blocks, and merges them in the order of their trials, however they come back. */
export class Run {
  private readonly blockSize: number;
  private readonly returned: Block[] = [];
  private readonly early = new Map<number, Totals>();
  private tally: Tally | undefined;
  private handedOut = 0;
  private merged = 0;
  private stopped = false;

  constructor(
    readonly job: SimulationJob,
    private readonly listener: RunListener,
  ) {
    this.blockSize = trialsPerBlock(job);
  }

  get isOver(): boolean {
    return this.stopped;
  }

  /** Handed out or not, the blocks that are still to be merged. */
  get blocksLeft(): number {
    return this.stopped ? 0 : Math.ceil((this.job.trials - this.merged) / this.blockSize);
  }

  nextBlock(): Block | undefined {
    if (this.stopped) return undefined;
    if (this.returned.length > 0) return this.returned.shift();
    const first = this.handedOut;
    if (first === this.job.trials || first - this.merged >= MOST_BLOCKS_AHEAD * this.blockSize) return undefined;
    this.handedOut = Math.min(first + this.blockSize, this.job.trials);
    return { first, trials: this.handedOut - first };
  }

  /** For a block whose worker was lost. */
  takeBack(block: Block): void {
    this.returned.push(block);
  }

  accept(block: Block, reply: BlockReply): void {
    if (this.stopped) return;
    if ("refusal" in reply) {
      const { argument, problem, remedy, code } = reply.refusal;
      return this.fail(new LifePlanError(argument, problem, remedy, code));
    }
    if (block.trials === this.job.trials) return this.finish(reply.totals);
    const tally = (this.tally ??= new Tally(this.job));
    this.early.set(block.first, reply.totals);
    for (let next = this.early.get(this.merged); next; next = this.early.get(this.merged)) {
      this.early.delete(this.merged);
      tally.addBlock(next);
      this.merged = Math.min(this.merged + this.blockSize, this.job.trials);
    }
    if (this.merged === this.job.trials) this.finish(tally.totals());
    else this.listener.progress(this.merged);
  }

  fail(error: unknown): void {
    this.stop();
    this.listener.fail(error);
  }

  stop(): void {
    this.stopped = true;
  }

  private finish(totals: Totals): void {
    this.stop();
    this.listener.finish(totals);
  }
}
