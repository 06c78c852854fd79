import { ignoreRefusal } from "../../core/errors";
import { searchWholeNumber } from "../../core/search/whole-number";
import type { SimulationJob } from "../../core/simulation/job";
import type { Task } from "../../core/task";
import { counted, inWords, listed, setTime, toDigits } from "../../report/format";
import type { Inputs, Offer } from "../framework/study";
import { sideJob } from "./jobs";
import { judge, type PrecisionKind, USABLE_IN_WORDS, type Verdict } from "./judge";

// A remedy changes one input, by no more than it must. It is found by planning and simulating the changed study just as
// a new run would, with the same seed, so it works when followed.

/** A search closes in with the trials of a supporting table, and confirms its result with all of them. */
export type Effort = "rough" | "full";

export async function simulateAndJudge(
  full: SimulationJob,
  kind: PrecisionKind,
  task: Task,
  effort: Effort = "full",
): Promise<Verdict> {
  const job = effort === "rough" ? sideJob(full) : full;
  return judge(job, await task.simulate(job), kind);
}

/** Whether the study, planned afresh with a value changed, meets its goals. */
export type Meets = (value: number, effort: Effort) => Promise<boolean>;

/** Values are tried in steps of this ratio, which is about as fine as a simulation can tell. */
const STEP = 1.02;
/** By this multiple of any test time that was meant seriously, every unit has failed. */
const LONGEST_STRETCH = 100_000;

async function leastOf(values: readonly number[], meets: Meets, effort: Effort): Promise<number | undefined> {
  const search = (guess: number, each: Effort): Promise<number | undefined> =>
    searchWholeNumber(async (index) => (await meets(values[index], each).catch(ignoreRefusal)) ?? false, {
      first: 0,
      guess,
      last: values.length - 1,
    });
  const rough = await search(0, "rough");
  const found = rough === undefined || effort === "rough" ? rough : await search(rough, "full");
  return found === undefined ? undefined : values[found];
}

/** The fewest whole units from `first` to `most` that meet the goals. */
export function fewestUnits(
  meets: Meets,
  first: number,
  most: number,
  effort: Effort = "full",
): Promise<number | undefined> {
  const sizes: number[] = [];
  for (let size = first; size < most; size = Math.max(size + 1, Math.round(size * STEP))) sizes.push(size);
  return leastOf(first > most ? [] : [...sizes, most], meets, effort);
}

/** The shortest time past `current` that meets the goals. Only round times are tried, so none is rounded afterwards. */
export function shortestTime(meets: Meets, current: number): Promise<number | undefined> {
  const times = new Set<number>();
  for (let stretch = STEP; stretch < LONGEST_STRETCH; stretch *= STEP) times.add(toDigits(current * stretch, 2));
  const longer = [...times].filter((time) => time > current && time < Infinity);
  return leastOf(longer, meets, "full");
}

/** What the searches found. Either change is enough alone. */
export interface Found {
  readonly units: number | undefined;
  readonly time: number | undefined;
}

export interface RemedySetting {
  /** The goals beside an estimate, each completing "for …": "a factor of 2". */
  readonly aims: readonly string[];
  readonly mostUnits: number;
  /** What sets that limit, where the study itself does not. */
  readonly whyMost?: string;
  readonly censorTime: number;
  readonly timeUnit: string;
  /** The inputs that give the study so many units, if that takes more than `units`. */
  readonly withUnits?: (units: number) => Inputs;
  /** Inputs that must be held for either change to work. */
  readonly held?: Inputs;
}

export interface Remedy {
  /** Whole sentences. */
  readonly words: string;
  readonly offers: readonly Offer[];
}

export const NO_REMEDY: Remedy = { words: "", offers: [] };

export function remedyFrom({ units, time }: Found, setting: RemedySetting): Remedy {
  const { aims, mostUnits, censorTime, timeUnit, held, withUnits } = setting;
  const aim = listed(aims) || USABLE_IN_WORDS;
  const offers: Offer[] = [];
  if (units !== undefined)
    offers.push({ label: `Test ${counted(units, "specimen")}`, changes: { ...held, units, ...withUnits?.(units) } });
  if (time !== undefined)
    offers.push({ label: `Run for ${setTime(time, timeUnit)}`, changes: { ...held, censorTime: time } });
  const isTimed = censorTime < Infinity;
  const limit = `${inWords(mostUnits)} specimens, ${setting.whyMost ?? "the most that this study takes"}`;
  if (offers.length === 0) {
    const ways = isTimed ? "Raise both, or test under more stress" : "Test nearer to use";
    const tried = isTimed ? `neither a longer test nor ${limit}, is enough alone` : `not even ${limit}, are enough`;
    return { offers, words: `For ${aim}, ${tried}. ${ways}${aims.length > 0 ? ", or ask for less" : ""}.` };
  }
  const ways = offers.map(({ label }) => label.charAt(0).toLowerCase() + label.slice(1)).join(", or ");
  const inVain = time === undefined && isTimed ? "; a longer test alone is not enough" : "";
  return { offers, words: `For ${aim}, ${ways}${inVain}.` };
}
