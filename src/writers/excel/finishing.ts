// Most of what is asked of Excel only changes how a sheet looks, and some hosts refuse some of it: a marker's style, a
// border, a log base. Excel drops the rest of a batch at the first refusal. So looks are sent apart from values, and
// a refusal costs only that kind of look.
import { hasKnownCause, inBatches } from "./session";

/** Kinds of look, each under the words that tell the user it is missing. Each must be safe to apply twice. */
export type Looks<Target> = Readonly<Record<string, (target: Target) => void>>;

export class Finishing {
  private readonly refused = new Set<string>();

  constructor(readonly context: Excel.RequestContext) {}

  /** What Excel would not do, in words for the user. */
  get leftOut(): string[] {
    return [...this.refused];
  }

  /** Sends what `queue` asks for, and says whether Excel did it. A refusal is noted as `name`. */
  async attempt(name: string, queue: () => unknown): Promise<boolean> {
    const isDone = await this.succeeds(queue);
    if (!isDone) this.refused.add(name);
    return isDone;
  }

  /**
   * Gives every item every look at once and, if Excel refuses, one kind at a time. `find` runs afresh for each try,
   * since an object that was first asked for in a failed batch cannot be used again.
   */
  async apply<Item, Target>(items: readonly Item[], find: (item: Item) => Target, looks: Looks<Target>): Promise<void> {
    const send = (chosen: readonly ((target: Target) => void)[]): Promise<unknown> =>
      inBatches(this.context, items, (item) => {
        const target = find(item);
        for (const look of chosen) look(target);
      });
    if (await this.succeeds(() => send(Object.values(looks)))) return;
    for (const [name, look] of Object.entries(looks)) await this.attempt(name, () => send([look]));
  }

  private async succeeds(queue: () => unknown): Promise<boolean> {
    try {
      await queue();
      await this.context.sync();
      return true;
    } catch (error) {
      // Protection and the like are not about looks, and the user can mend them.
      if (hasKnownCause(error)) throw error;
      return false;
    }
  }
}
