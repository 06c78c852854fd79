const MOST_STEPS = 100;

export interface Step<State> {
  /** What was done, for the button that takes it back: "the change to Deadline". */
  readonly action: string;
  /** The state on the other side of it. */
  readonly state: State;
}

/** The steps behind Undo and Redo. It is a value: each change gives a new one. */
export interface History<Each> {
  readonly done: readonly Each[];
  readonly undone: readonly Each[];
}

export const NO_HISTORY: History<never> = { done: [], undone: [] };

export const withStep = <Each>({ done }: History<Each>, step: Each): History<Each> => ({
  done: [...done, step].slice(-MOST_STEPS),
  undone: [],
});

/** Crosses the last step of one list, and puts the way back on the other. Undefined if there is no such step. */
export function crossed<State, Each extends Step<State>>(
  history: History<Each>,
  list: keyof History<Each>,
  now: State,
): { step: Each; history: History<Each> } | undefined {
  const step = history[list].at(-1);
  if (!step) return undefined;
  const other = list === "done" ? "undone" : "done";
  return {
    step,
    history: { ...history, [list]: history[list].slice(0, -1), [other]: [...history[other], { ...step, state: now }] },
  };
}
