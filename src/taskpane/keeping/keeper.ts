import { messageOf } from "../messages";
import { Store } from "../store";
import { type Entries, isUntouched } from "../study/entries";
import type { Session } from "../study/session";
import type { SharedInputs } from "../study/shared-inputs";
import type { Place } from "./places";
import { leastLength, readLab, readRecord, withoutData, writeRecord } from "./record";

/** A pause in typing. */
const PAUSE_MS = 300;

export const LAB = "lab";

export const recordName = ({ study, side }: Session): string => `${study.id}/${side}`;

export interface KeeperState {
  /** Undefined until what was kept there has been read. Nothing is written before, so nothing is overwritten unread. */
  readonly place?: Place;
  /** Why no entries at all are kept. */
  readonly fault?: string;
  /** What could not be kept or brought back, by the name of its record. */
  readonly faults: Readonly<Record<string, string>>;
}

/** Brings back the sessions' entries when the pane opens, and keeps each change. */
export class Keeper extends Store<KeeperState> {
  private readonly unwritten = new Set<Session | typeof LAB>();
  private timer?: ReturnType<typeof setTimeout>;
  private isRestoring = false;
  private writing = Promise.resolve();

  constructor(
    private readonly sessions: readonly Session[],
    private readonly shared: SharedInputs,
  ) {
    super({ faults: {} });
    shared.subscribe(() => this.note(LAB));
    for (const session of sessions) {
      let wasUntouched = true;
      session.subscribe(() => {
        // A study that only follows the lab has nothing of its own to keep.
        const isNowUntouched = isUntouched(session.get());
        if (!wasUntouched || !isNowUntouched) this.note(session);
        wasUntouched = isNowUntouched;
      });
    }
  }

  async attach(place: Place): Promise<void> {
    this.set({ faults: {} });
    let texts: Record<string, string>;
    try {
      texts = await place.read();
    } catch (error) {
      return this.giveUp(messageOf(error));
    }
    if (LAB in texts && !this.unwritten.has(LAB)) this.restore(LAB, () => this.shared.set(readLab(texts[LAB])));
    for (const session of this.sessions) {
      const name = recordName(session);
      if (name in texts) this.restore(name, () => session.restore(readRecord(session.study, texts[name])));
    }
    place.watch?.((name, text) => this.follow(name, text));
    this.set({ ...this.get(), place });
    await this.flush();
  }

  /** A tab that kept its old entries would write them over the new ones at its next change. */
  private follow(name: string, text: string | undefined): void {
    const session = this.sessions.find((each) => recordName(each) === name);
    this.restore(name, () => {
      if (name === LAB && text !== undefined) this.shared.set(readLab(text));
      session?.takeFromAnotherTab(text === undefined ? undefined : readRecord(session.study, text));
    });
  }

  giveUp(reason: string): void {
    this.set({ faults: {}, fault: `Your entries will be lost when the pane closes, unless you save them. ${reason}` });
  }

  private restore(name: string, read: () => void): void {
    this.isRestoring = true;
    try {
      read();
    } catch {
      const fault = "Earlier entries could not be read: they are damaged, or a newer LifePlan made them.";
      this.report(name, `${fault} They stay as they are until you enter something here.`);
    } finally {
      this.isRestoring = false;
    }
  }

  private note(changed: Session | typeof LAB): void {
    if (this.isRestoring) return;
    this.unwritten.add(changed);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.flush(), PAUSE_MS);
  }

  /** Writes what has changed, after any write that is under way, so that the last entry wins. */
  flush(): Promise<void> {
    const { place } = this.get();
    if (!place) return this.writing;
    for (const changed of this.unwritten) {
      const name = changed === LAB ? LAB : recordName(changed);
      const write = async (): Promise<string | void> =>
        changed === LAB ? place.write(LAB, JSON.stringify(this.shared.get())) : keep(changed, place);
      this.writing = this.writing.then(write).then(
        (fault) => this.report(name, fault ?? undefined),
        (error: unknown) => this.report(name, `Your latest entries could not be kept. ${messageOf(error)}`),
      );
    }
    this.unwritten.clear();
    return this.writing;
  }

  private report(name: string, fault: string | undefined): void {
    const { [name]: before, ...others } = this.get().faults;
    if (fault !== before) this.set({ ...this.get(), faults: fault ? { ...others, [name]: fault } : others });
  }
}

/** Resolves to what had to be left out, if anything. */
async function keep(session: Session, place: Place): Promise<string | void> {
  const [name, entries] = [recordName(session), session.get()];
  if (isUntouched(entries)) return place.write(name, undefined);
  async function write(some: Entries): Promise<void> {
    const text = leastLength(some) <= place.room ? writeRecord(session.study, some) : undefined;
    if (text === undefined || text.length > place.room) throw new Error("They are too large.");
    await place.write(name, text);
  }
  try {
    await write(entries);
  } catch {
    const rest = withoutData(session.study, entries);
    await write(rest);
    if (leastLength(rest) === leastLength(entries) && rest.variants.length === entries.variants.length) return;
    const lost = rest.variants.length < entries.variants.length ? "The data and the variants" : "The data";
    return `${lost} will be gone when the pane closes, as there is no room to keep that much. Your other entries are kept. To keep it all, export a study file.`;
  }
}
