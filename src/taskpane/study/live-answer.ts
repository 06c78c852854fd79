import type { LifePlanError } from "../../core/errors";
import { exampleInputs, missingFields } from "../../studies/framework/inputs";
import { runStudy, type StudyResult } from "../../studies/framework/run";
import type { Headline, Inputs, Study } from "../../studies/framework/study";
import { Store } from "../store";
import type { Entries, Side } from "./entries";
import { Runner } from "./runner";
import { askTheSame, withParticularsOf } from "./same-inputs";

/** A pause in typing. */
const PAUSE_MS = 350;

/** After a run this long, the answer stops following the inputs and waits for Run. */
const LONG_MS = 10_000;

export const CHANGED_EXAMPLE =
  "This is LifePlan's worked example with some inputs changed. All the others, such as its name, its life and any costs, are the example's. To plan a real test, use “My study” in the pane.";

/** A result, with the inputs that gave it. */
export type Answered = StudyResult & { readonly inputs: Inputs };

export interface AnswerState {
  /** The last one, which may be for earlier inputs. */
  readonly result?: Answered;
  /** The answer of the run under way, which comes before its details. */
  readonly headline?: Headline;
  /** The last run was long or was cancelled, so no other starts by itself. */
  readonly waitsForRun?: boolean;
}

interface Work {
  readonly inputs: Inputs;
  readonly startedAt: number;
  readonly ended: Promise<void>;
  /** The user pressed Run for it. */
  isAsked: boolean;
}

/** What the answer needs of its session. */
interface Asker {
  readonly study: Study;
  readonly side: Side;
  get(): Entries;
  subscribe(listener: () => void): unknown;
}

/** Keeps a session's result in step with its inputs while the study is on show. */
export class LiveAnswer extends Store<AnswerState> {
  readonly runner = new Runner();
  private inputs: Inputs;
  private work?: Work;
  private timer?: ReturnType<typeof setTimeout>;
  private isWatched = false;

  constructor(private readonly session: Asker) {
    super({});
    this.inputs = session.get().inputs;
    session.subscribe(() => this.follow(session.get().inputs));
  }

  private isCurrent(inputs: Inputs | undefined): boolean {
    return inputs !== undefined && askTheSame(this.session.study, inputs, this.inputs);
  }

  /** The result, if it is for the inputs as they stand. No other may be handed on. */
  get current(): Answered | undefined {
    const { result } = this.get();
    return this.isCurrent(result?.inputs) ? result : undefined;
  }

  /** The headline of the run under way, on the same condition. */
  get headline(): Headline | undefined {
    return this.isCurrent(this.work?.inputs) ? this.get().headline : undefined;
  }

  /** Follows the inputs until the function that it returns is called. A run that the user asked for goes on after that. */
  watch(): () => void {
    this.isWatched = true;
    this.startAfter(0);
    return () => {
      this.isWatched = false;
      clearTimeout(this.timer);
      if (this.work && !this.work.isAsked) this.stop();
    };
  }

  private follow(inputs: Inputs): void {
    const before = this.inputs;
    this.inputs = inputs;
    if (askTheSame(this.session.study, before, inputs)) return;
    const { work } = this;
    // A stray keystroke must not throw away long work that the user asked for.
    const goesOn = work && (this.isCurrent(work.inputs) || (work.isAsked && Date.now() > work.startedAt + LONG_MS));
    if (!goesOn) this.stop();
    this.startAfter(PAUSE_MS);
  }

  private startAfter(delay: number): void {
    clearTimeout(this.timer);
    if (!this.isWatched) return;
    this.timer = setTimeout(() => {
      const isNeeded = !this.work && !this.current && this.runner.get().status === "idle" && !this.get().waitsForRun;
      if (isNeeded && missingFields(this.session.study, this.inputs).length === 0) this.start();
    }, delay);
  }

  /** Runs at once, unless the result is current. Resolves to the outcome, or to undefined if the inputs have moved on. */
  async run(): Promise<"answered" | LifePlanError | undefined> {
    const { inputs } = this;
    if (!this.current) {
      const work = this.work && this.isCurrent(this.work.inputs) ? this.work : this.start();
      work.isAsked = true;
      await work.ended;
    }
    if (!this.isCurrent(inputs)) return undefined;
    const state = this.runner.get();
    return state.status === "refused" ? state.refusal : this.current && "answered";
  }

  private start(): Work {
    const { inputs } = this;
    const onHeadline = (headline: Headline): void => {
      if (this.work === work) this.set({ ...this.get(), headline });
    };
    const finish = (found: StudyResult | undefined): void => {
      if (this.work !== work) return;
      this.work = undefined;
      const result = found ? { ...this.marked(found, inputs), inputs } : this.get().result;
      this.set({ result, waitsForRun: Date.now() > work.startedAt + LONG_MS });
    };
    const ended = this.runner
      .run(async (task) => {
        // Lets the pane show that it is at work before a computation that never yields.
        await new Promise((resolve) => setTimeout(resolve));
        const { study } = this.session;
        // The particulars join the report as it is handed on, so that typing them runs nothing again.
        return runStudy(study, withParticularsOf(study, inputs, {}), task, onHeadline);
      })
      .then(finish);
    const work: Work = { inputs, startedAt: Date.now(), ended, isAsked: false };
    this.work = work;
    this.set({ result: this.get().result });
    return work;
  }

  /** A changed example could pass for the user's own plan, so its report says what it is. */
  private marked(result: StudyResult, inputs: Inputs): StudyResult {
    const { study, side } = this.session;
    if (side === "mine" || askTheSame(study, inputs, exampleInputs(study))) return result;
    const { report } = result;
    const label = report.label ? `Changed example: ${report.label}` : "Changed example";
    return { ...result, report: { ...report, label, warnings: [CHANGED_EXAMPLE, ...report.warnings] } };
  }

  private stop(): void {
    this.work = undefined;
    this.runner.end({ status: "idle" });
    if (this.get().headline) this.set({ ...this.get(), headline: undefined });
  }

  cancel(): void {
    this.work = undefined;
    this.runner.cancel();
    this.set({ result: this.get().result, waitsForRun: true });
  }

  /** For inputs that have been replaced as a whole, of which the old result says nothing. */
  forget(): void {
    this.stop();
    this.set({});
    this.startAfter(0);
  }
}
