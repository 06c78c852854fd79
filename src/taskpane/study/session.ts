import type { Cell, Range } from "../../input/cells";
import { carryFit, keepsUnit } from "../../studies/framework/carry";
import { exampleInputs, fieldsThatApply } from "../../studies/framework/inputs";
import { runStudy, type StudyResult } from "../../studies/framework/run";
import type { CarriedFit, Field, Inputs, Offer, Study } from "../../studies/framework/study";
import { Store } from "../store";
import { canBeEmptied, emptied, isSame, leftoversOf } from "./leftovers";
import { Runner } from "./runner";
import { SharedInputs } from "./shared-inputs";

export interface SessionState {
  readonly inputs: Inputs;
  /** With the inputs that gave it. */
  readonly result?: StudyResult & { readonly inputs: Inputs };
  /** From when all the inputs were replaced until the next edit: what happened, and the state to go back to. */
  readonly replaced?: { readonly lines: readonly string[]; readonly before: SessionState };
  /** What to check in a field, by name, until it is edited. */
  readonly reminders: Readonly<Record<string, string>>;
  /** The names of the inputs that the user has entered or kept. With none, this is the worked example. */
  readonly own: readonly string[];
  /** It was opened from a saved study, which holds its own values of the shared fields. */
  readonly isSaved?: boolean;
}

const namesOf = (fields: readonly Field[]): string[] => fields.map(({ argument }) => argument.name);

/** The user's work on one study. It lasts, and a run goes on, while another study is on show. */
export class Session extends Store<SessionState> {
  readonly runner = new Runner();

  constructor(readonly study: Study) {
    super({ inputs: exampleInputs(study), reminders: {}, own: [] });
    this.takeShared();
  }

  edit(name: string, value: Cell | Range): void {
    const state = this.get();
    const reminders = Object.fromEntries(Object.entries(state.reminders).filter(([other]) => other !== name));
    const own = [...new Set([...state.own, name])];
    const inputs = { ...state.inputs, [name]: value };
    this.set({ result: state.result, inputs, reminders, own, isSaved: state.isSaved });
    this.runner.forgetEnding();
    if (!shared.remember(this.study, inputs, name)) return;
    for (const other of sessions.values()) if (other !== this) other.takeShared();
  }

  /** Takes what the user last entered in the shared fields of another study. */
  takeShared(): void {
    const state = this.get();
    const taken = state.isSaved ? undefined : shared.recall(this.study, state.inputs);
    if (!taken) return;
    const [inputs, reminders] = [
      { ...state.inputs, ...taken.inputs },
      { ...state.reminders, ...taken.reminders },
    ];
    this.set({ ...state, inputs, reminders });
  }

  /** Takes these values of the example as the user's own. */
  keep(fields: readonly Field[]): void {
    const state = this.get();
    this.set({ ...state, own: [...state.own, ...namesOf(fields)] });
  }

  async run(): Promise<void> {
    const { inputs } = this.get();
    const result = await this.runner.run((task) => runStudy(this.study, inputs, task));
    if (result) this.set({ ...this.get(), result: { ...result, inputs } });
  }

  /** Makes a change that the result advised, and runs again. */
  async accept({ label, changes }: Offer): Promise<void> {
    const { inputs, result, reminders, own, isSaved } = this.get();
    const state = {
      inputs: { ...inputs, ...changes },
      result,
      reminders,
      own: [...own, ...Object.keys(changes)],
      isSaved,
    };
    this.replace(state, [`Changed the inputs: ${label}.`]);
    await this.run();
  }

  open(name: string, inputs: Inputs): void {
    this.replace({ inputs, reminders: {}, own: namesOf(this.study.fields), isSaved: true }, [`Opened “${name}”.`]);
  }

  private replace(state: SessionState, lines: readonly string[]): void {
    this.restore({ ...state, replaced: { lines, before: { ...this.get(), replaced: undefined } } });
  }

  restore(state: SessionState): void {
    this.runner.end({ status: "idle" });
    this.set(state);
  }

  reset(): void {
    this.replace({ inputs: exampleInputs(this.study), reminders: {}, own: [] }, [
      "The inputs are back to the example.",
    ]);
  }

  takeFit(fit: CarriedFit, label: string): void {
    const before = this.get();
    // Someone who has worked on a study in this very unit may have left a time of the example because it suits them.
    const isAccepted = before.own.length > 0 && keepsUnit(fit, before.inputs);
    const left = isAccepted ? leftoversOf(this.study, before.inputs, before.own).filter(({ unit }) => unit) : [];
    const entered = Object.fromEntries([...before.own, ...namesOf(left)].map((name) => [name, before.inputs[name]]));
    const { inputs: carried, taken, rescaled, cleared, inOldUnit } = carryFit(this.study, fit, entered);
    // These are the fit's even where they happen to match the example.
    const own = [
      ...new Set([...before.own, "timeUnit", "dist", ...taken.filter((name) => this.isExample(name, carried))]),
    ];
    const leftovers = leftoversOf(this.study, carried, own).filter(canBeEmptied);
    // A study that the user has worked on keeps what they left in it.
    const extras = leftovers.filter(({ argument }) => before.own.length === 0 || before.inputs[argument.name] === null);
    const inputs = { ...emptied(carried, extras), label: entered.label || label || null };
    const listed = (lead: string, names: readonly string[]): string[] => {
      const fields = this.study.fields.filter(({ argument }) => names.includes(argument.name));
      return fields.length > 0 ? [`${lead}: ${fields.map(({ label }) => label).join("; ")}.`] : [];
    };
    const rest = before.own.length > 0 ? "Your other entries stay." : "Counts and goals are still the example's.";
    const lines = [
      `The life and its time unit come from your fit${fit.name ? `: ${fit.name}` : ""}. ${rest}`,
      ...listed(`Entered before the time unit became ${String(carried.timeUnit)}, so check`, inOldUnit),
      ...listed("Rescaled to the fitted life, so check", rescaled),
      ...listed("Emptied, so enter if needed", [...cleared, ...namesOf(extras)]),
      ...(fit.warnings?.length ? ["The fit has warnings, which the plan's report repeats."] : []),
    ];
    const reminders = Object.fromEntries([
      ...inOldUnit.map((name) => [name, "The time unit has changed, and this was not converted: check it."]),
      ...rescaled.map((name) => [name, "Rescaled from the example to the fitted life: check it."]),
      ...cleared.map((name) => [name, "Emptied, because the example's value does not suit your fit."]),
    ]);
    this.replace({ inputs, reminders, own, isSaved: before.isSaved }, lines);
    this.takeShared();
  }

  private isExample(name: string, inputs: Inputs): boolean {
    return isSame(inputs[name], exampleInputs(this.study)[name]);
  }
}

const sessions = new Map<Study, Session>();
const shared = new SharedInputs();

export function sessionOf(study: Study): Session {
  const session = sessions.get(study) ?? new Session(study);
  sessions.set(study, session);
  return session;
}

export const isStale = (study: Study, { inputs, result }: SessionState): boolean =>
  result !== undefined &&
  [inputs, result.inputs]
    .flatMap((either) => fieldsThatApply(study, either))
    .some(({ argument: { name } }) => !isSame(inputs[name], result.inputs[name]));
