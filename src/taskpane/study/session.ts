import { carryFit } from "../../studies/framework/carry";
import { emptyInputs, exampleInputs } from "../../studies/framework/inputs";
import type { CarriedFit, Field, Inputs, Offer, Study } from "../../studies/framework/study";
import { Store } from "../store";
import { type Entries, freeName, isUntouched, outcomeOf, type Side, type Variant } from "./entries";
import { crossed, type History, NO_HISTORY, type Step, withStep } from "./history";
import { type Answered, LiveAnswer } from "./live-answer";
import { askTheSame, isSame, withParticularsOf } from "./same-inputs";
import type { SharedInputs } from "./shared-inputs";

/** Keystrokes in one field are one step of Undo, unless the user pauses this long. */
const TYPING_PAUSE_MS = 2000;

const FROM_ANOTHER_STUDY = "the change from another study";
const FROM_ANOTHER_TAB = "the change from another tab";
const LAB_CHANGED = "The lab has changed to the one that you last entered in another study.";

interface EntryStep extends Step<Entries> {
  /** The groups of shared inputs that the user changed in it. Other studies follow when it is undone. */
  readonly sharedGroups?: readonly string[];
}

export interface SessionState extends Entries {
  readonly history: History<EntryStep>;
  /** What has just replaced several inputs, until the next change. */
  readonly news?: readonly string[];
}

const entriesOf = ({ inputs, variants, reminders, isSaved, editedAt }: Entries): Entries => ({
  inputs,
  variants,
  reminders,
  isSaved,
  editedAt,
});

/** The work on one side of one study. It lasts while another page is on show. */
export class Session extends Store<SessionState> {
  readonly answer: LiveAnswer;
  private typing?: { readonly name: string; readonly at: number };

  /** Only the user's own studies have `shared` inputs. */
  constructor(
    readonly study: Study,
    readonly side: Side,
    private readonly shared?: SharedInputs,
  ) {
    super({ inputs: {}, variants: [], reminders: {}, history: NO_HISTORY });
    this.set({ ...this.get(), ...this.fresh() });
    this.answer = new LiveAnswer(this);
    shared?.subscribe(() => this.takeShared());
  }

  private fresh(): Pick<Entries, "inputs" | "reminders"> {
    const inputs = this.side === "example" ? exampleInputs(this.study) : emptyInputs(this.study);
    return { inputs: { ...inputs, ...this.shared?.recall(this.study, inputs) }, reminders: {} };
  }

  /** Makes one step of Undo. */
  private step(action: string, changes: Partial<SessionState>, sharedGroups?: readonly string[]): void {
    const before = this.get();
    const history = withStep(before.history, { action, state: entriesOf(before), sharedGroups });
    this.typing = undefined;
    this.set({ ...before, news: undefined, editedAt: Date.now(), history, ...changes });
  }

  /** One edit by the user, which may change several inputs, as new data or a preset does. */
  readonly edit = (changes: Inputs): void => {
    const { inputs, history } = this.get();
    const names = Object.keys(changes).filter((name) => !isSame(changes[name], inputs[name]));
    if (names.length === 0) return;
    const name = names[names.length - 1];
    const field = this.study.fields.find(({ argument }) => argument.name === name);
    const isTyped = names.length === 1 && field?.editor?.kind !== "data" && isRetyped(inputs[name], changes[name]);
    const goesOn = isTyped && this.typing?.name === name && Date.now() < this.typing.at + TYPING_PAUSE_MS;
    this.change(`the change to ${field?.label ?? name}`, changes, goesOn ? { history } : {});
    if (isTyped) this.typing = { name, at: Date.now() };
  };

  private change(action: string, changes: Inputs, more: Partial<SessionState>): void {
    const before = this.get();
    const typed = { ...before.inputs, ...changes };
    const groups = this.shared?.changedGroups(this.study, before.inputs, typed) ?? [];
    // A new time unit may be the one in which the remembered lab has its rate.
    const dependsOnChange = ({ argument, shared }: Field): boolean =>
      !before.isSaved && !(argument.name in changes) && shared?.whileSame !== undefined && shared.whileSame in changes;
    const inputs = { ...typed, ...this.shared?.recall(this.study, typed, dependsOnChange) };
    const reminders = Object.fromEntries(Object.entries(before.reminders).filter(([name]) => !(name in changes)));
    this.step(action, { inputs, reminders, ...more }, groups);
    this.shared?.remember(this.study, inputs, groups);
  }

  /** Takes the lab, or the author, as the user has just entered it in another study. */
  private takeShared(): void {
    const state = this.get();
    const isChanged = ({ group }: Field): boolean => this.shared?.lastGroups?.includes(group) ?? true;
    const taken = this.shared?.recall(this.study, state.inputs, isChanged) ?? {};
    if (state.isSaved || Object.keys(taken).length === 0) return;
    const inputs = { ...state.inputs, ...taken };
    if (isUntouched(state) || askTheSame(this.study, state.inputs, inputs)) return this.set({ ...state, inputs });
    const inAnotherUnit = this.study.fields
      .filter(({ argument, unitFor }) => inputs[argument.name] != null && unitFor?.(inputs) !== unitFor?.(state.inputs))
      .map(({ label }) => `That changes the unit of “${label}”, so check its value.`);
    const earlier = state.history.done.at(-1)?.action === FROM_ANOTHER_STUDY ? (state.news ?? []) : [];
    const news = [...new Set([LAB_CHANGED, ...earlier, ...inAnotherUnit])];
    this.follow(FROM_ANOTHER_STUDY, { inputs, news, editedAt: state.editedAt });
  }

  /** Takes what the user has just entered in this study in another tab. Undefined if they emptied it. */
  takeFromAnotherTab(kept: Entries | undefined): void {
    if (!kept) return this.reset();
    this.follow(FROM_ANOTHER_TAB, {
      ...entriesOf(kept),
      news: ["This study has followed your change in another tab."],
    });
  }

  /** Each keystroke elsewhere comes here, and all of them make one step. */
  private follow(action: string, changes: Partial<SessionState>): void {
    const { history } = this.get();
    this.step(action, history.done.at(-1)?.action === action ? { ...changes, history } : changes);
  }

  /** Makes a change that the result advised. */
  accept({ label, changes }: Offer): void {
    this.change(`“${label}”`, changes, { news: [`Changed the inputs: ${label}.`] });
  }

  open(name: string, inputs: Inputs): void {
    this.step(`opening “${name}”`, { inputs, reminders: {}, isSaved: true, news: [`Opened “${name}”.`] });
    this.answer.forget();
  }

  get canReset(): boolean {
    return this.get().editedAt !== undefined;
  }

  reset(): void {
    if (!this.canReset) return;
    const news = [this.side === "mine" ? "This study was emptied." : "The example is as it was at first."];
    this.step("Reset", { ...this.fresh(), isSaved: false, editedAt: undefined, news });
    this.answer.forget();
  }

  takeFit(fit: CarriedFit, label: string): void {
    const before = this.get();
    const { inputs, reminders } = carryFit(this.study, fit, before.inputs);
    const news = [
      `The life and its time unit come from ${fit.name ?? "the fit"}.`,
      ...(fit.warnings?.length ? ["The fit has warnings, which the plan's report repeats."] : []),
    ];
    this.step("taking the fit", { inputs: { ...inputs, label: inputs.label ?? (label || null) }, reminders, news });
    this.answer.forget();
  }

  /** Sets a result aside under the first free name. */
  keepVariant({ inputs, report }: Answered): void {
    const { variants, editedAt } = this.get();
    const name = freeName(variants);
    if (!name) return;
    const kept = [...variants, { name, inputs, outcome: outcomeOf(report) }];
    kept.sort((one, other) => one.name.localeCompare(other.name));
    this.step(`keeping variant ${name}`, { variants: kept, editedAt });
  }

  removeVariant(variant: Variant): void {
    const { variants, editedAt } = this.get();
    this.step(`removing variant ${variant.name}`, { variants: variants.filter((each) => each !== variant), editedAt });
  }

  openVariant({ name, inputs }: Variant): void {
    this.step(`opening variant ${name}`, {
      inputs: withParticularsOf(this.study, inputs, this.get().inputs),
      reminders: {},
    });
  }

  undo = (): void => this.cross("done");

  redo = (): void => this.cross("undone");

  private cross(list: keyof History<EntryStep>): void {
    const now = this.get();
    const { step, history } = crossed(now.history, list, entriesOf(now)) ?? {};
    if (!step || !history) return;
    this.typing = undefined;
    this.set({ ...step.state, history });
    this.shared?.remember(this.study, step.state.inputs, step.sharedGroups ?? []);
  }

  /** Takes entries from before the pane was opened. If the user has typed meanwhile, they go behind Undo instead. */
  restore(kept: Entries): void {
    const now = this.get();
    if (isUntouched(now)) return this.set({ ...kept, history: NO_HISTORY });
    const done = [{ action: "all since the pane opened", state: kept }, ...now.history.done];
    this.set({ ...now, history: { ...now.history, done } });
  }
}

/** Removing a row of a table is a step of its own, so that Undo brings back what was typed in it. */
const isRetyped = (before: unknown, after: unknown): boolean =>
  !Array.isArray(before) || !Array.isArray(after) || before.length <= after.length;
