import { builtKernel } from "../core/simulation/kernel/load";
import { VERSION } from "../core/version";
import { Pacer } from "./pacer";
import { answer, type BlockRequest, type WorkerMessage } from "./protocol";
import type { Run } from "./run";
import { type Assignment, RunQueue } from "./run-queue";

/** Time is counted in ticks and not by the clock, so that a computer's sleep is not taken for a worker's silence. */
const TICK_MS = 1000;
const TICKS = { beforeHelping: 1, silent: 15, idle: 30 };
/** The second waits in the worker's own queue, so that it never idles while a reply is on its way. */
const BLOCKS_IN_HAND = 2;
/** After this many are lost, no more are started until the pool has been idle. */
const MOST_LOSSES = 3;

export interface WorkerSource {
  /** The most workers to run at once; 0 keeps all work on the calling thread. */
  readonly size: number;
  start(): Worker;
}

interface Member {
  readonly worker: Worker;
  readonly inHand: Assignment[];
  isReady: boolean;
  silentTicks: number;
}

/** Runs blocks in workers. Where workers are missing, cannot start, crash or go silent, the calling thread takes over. */
export class Pool {
  private readonly queue = new RunQueue();
  private readonly members = new Set<Member>();
  private readonly pacer = new Pacer();
  private losses = 0;
  private idleTicks = 0;
  private clock: ReturnType<typeof setInterval> | undefined;
  private isWorkingHere = false;

  constructor(private readonly source: WorkerSource) {}

  add(run: Run): void {
    this.queue.add(run);
    this.idleTicks = 0;
    this.dispatch();
  }

  private dispatch(): void {
    const wanted = Math.min(this.source.size, this.queue.blocksLeft());
    while (this.members.size < wanted && this.losses < MOST_LOSSES) this.startWorker();
    for (let inHand = 0; inHand < BLOCKS_IN_HAND; inHand++) {
      for (const member of this.members) if (member.isReady && member.inHand.length === inHand) this.assign(member);
    }
    if (!this.isWorkingHere && this.needsHelp()) void this.workHere();
  }

  private startWorker(): void {
    this.clock ??= setInterval(() => this.tick(), TICK_MS);
    try {
      const member: Member = { worker: this.source.start(), inHand: [], isReady: false, silentTicks: 0 };
      member.worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => this.receive(member, data);
      member.worker.onerror = member.worker.onmessageerror = (event: Event) => {
        event.preventDefault();
        this.lose(member);
      };
      this.members.add(member);
    } catch {
      this.losses++;
    }
  }

  private assign({ worker, inHand }: Member): void {
    const assignment = this.queue.next();
    if (!assignment) return;
    try {
      worker.postMessage({ job: assignment.run.job, block: assignment.block } satisfies BlockRequest);
      inHand.push(assignment);
    } catch (error) {
      assignment.run.fail(error);
    }
  }

  private receive(member: Member, message: WorkerMessage): void {
    if (!this.members.has(member)) return;
    member.silentTicks = 0;
    if ("version" in message) {
      // A stale worker.js from a cache could give other figures, and so would a kernel on one side only.
      if (message.version !== VERSION || message.usesWebAssembly !== (builtKernel() !== undefined))
        return this.lose(member);
      member.isReady = true;
    } else {
      const assignment = member.inHand.shift();
      assignment?.run.accept(assignment.block, message);
    }
    this.dispatch();
  }

  private lose(member: Member): void {
    if (!this.members.delete(member)) return;
    member.worker.terminate();
    this.losses++;
    for (const { run, block } of member.inHand) run.takeBack(block);
    this.dispatch();
  }

  private tick(): void {
    for (const member of [...this.members]) {
      const owesMessage = !member.isReady || member.inHand.length > 0;
      if (owesMessage && ++member.silentTicks >= TICKS.silent) this.lose(member);
    }
    this.idleTicks = this.queue.blocksLeft() > 0 ? 0 : this.idleTicks + 1;
    if (this.idleTicks < TICKS.idle) return this.dispatch();
    for (const { worker } of this.members) worker.terminate();
    this.members.clear();
    this.losses = 0;
    clearInterval(this.clock);
    this.clock = undefined;
  }

  /** True if there is no worker, or only ones that are slow to start. */
  private needsHelp(): boolean {
    return [...this.members].every(({ isReady, silentTicks }) => !isReady && silentTicks >= TICKS.beforeHelping);
  }

  private async workHere(): Promise<void> {
    this.isWorkingHere = true;
    for (;;) {
      await this.pacer.pause();
      const assignment = this.needsHelp() ? this.queue.next() : undefined;
      if (!assignment) break;
      const { run, block } = assignment;
      try {
        run.accept(block, answer({ job: run.job, block }));
      } catch (error) {
        run.fail(error);
      }
    }
    this.isWorkingHere = false;
  }
}

/** More would cost more to start and warm up than most jobs take. */
const MOST_WORKERS = 8;

/** Web workers, where there are any. With more than two cores, one is left for Excel. */
export function webWorkers(): WorkerSource {
  const cores = typeof Worker === "undefined" ? 0 : globalThis.navigator?.hardwareConcurrency || 2;
  // Named relative to the page: a bundler's `import.meta.url` would not load outside a browser.
  return { size: cores > 2 ? Math.min(cores - 1, MOST_WORKERS) : cores, start: () => new Worker("worker.js") };
}
