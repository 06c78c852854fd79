import { normaliseText } from "../cells";
import { type Topic, topicsIn } from "./words/heading-words";
import { isAnswer, statusKey } from "./words/status-words";
import { isStressUnit, isTemperatureUnit, knownUnit } from "./words/units";

// What a heading suggests that its column holds. The contents have their say later, in roles/.

export type Suggestion =
  | "time"
  | "running times"
  | "start"
  | "end"
  | "date"
  | "entry"
  | "status"
  | "count"
  | "mode"
  | "stress"
  | "group"
  | "id"
  | "remark"
  /** A time that is not a life, such as "Repair time". */
  | "other time"
  | "nothing";

/**
 * How sure the heading is. A plain name outranks the others, so that a table that has one reads the same however many
 * more words the reader learns.
 */
export const [POSSIBLE, CLEAR, PLAIN] = [1, 2, 3] as const;
export type Strength = typeof POSSIBLE | typeof CLEAR | typeof PLAIN;

export interface Meaning {
  /** The heading without its case, brackets and punctuation. */
  readonly name: string;
  readonly topics: ReadonlySet<Topic>;
  readonly suggests: Suggestion;
  readonly strength: Strength;
}

export const LAST_INSPECTED = "last inspected";

const PLAIN_NAMES: readonly (readonly [Suggestion, RegExp])[] = [
  ["time", /^(time to f or s|time to state|state end time)$/],
  ["start", /^(start|from|lower|last inspected)$/],
  ["end", /^(end|to|upper)$/],
  ["count", /^(count|n|qty|quantity|freq|frequency|units|number of units|number in (state|group))$/],
  ["status", /^(status|state|event|result|outcome|fail|failed|failures?|f\/s|state f\/s|state f or s)$/],
  ["status", /^(suspensions?|suspended|runouts?|run out|survived|survivors|censor|censored|censoring|cens)$/],
  ["stress", /^(stress ?\d*|voltage|volts|kv|load|mpa|pressure|humidity)$/],
  ["stress", /^(celsius|temp(erature)?( ([°º] ?|deg ?)?[ckf])?)$/],
  ["mode", /^((failure )?(mode|cause|mechanism)s?|(mode|cause|mechanism)s? of failure)$/],
];

const BRACKETS = /\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}|【[^【】]*】/g;
const LONGEST_HEADING = 200;

const withoutAsides = (heading: string): string =>
  heading.slice(0, LONGEST_HEADING).replace(BRACKETS, " ").replace(BRACKETS, " ").split(",")[0];

export const bareName = (heading: string): string =>
  normaliseText(withoutAsides(heading).replace(/[_-]/g, " ")).replace(/ ?[?:.]$/, "");

/** What a heading has in its first brackets, or else after a comma: often a unit. */
export function asideOf(heading: string): string {
  const [bracketed] = heading.slice(0, LONGEST_HEADING).match(BRACKETS) ?? [];
  return (bracketed?.slice(1, -1) ?? heading.split(",")[1] ?? "").trim();
}

/** The unit that a heading gives, or else its cell in a row of units. */
export const unitBeside = (heading: string, unitCell: string): string =>
  asideOf(heading) || asideOf(unitCell) || unitCell;

/** The n of "Stress n". */
export function stressNumber(name: string): number | undefined {
  const match = /^stress ?(\d+)$/.exec(name);
  return match ? Number(match[1]) : undefined;
}

type Guess = readonly [Suggestion, Strength];

/** Questions about the words of one heading. */
class Words {
  constructor(readonly topics: ReadonlySet<Topic>) {}

  has(...topics: Topic[]): boolean {
    return topics.some((topic) => this.topics.has(topic));
  }

  only(...topics: Topic[]): boolean {
    return [...this.topics].every((topic) => topic === "plain" || topics.includes(topic));
  }
}

const TIME_TOPICS: Topic[] = ["life", "time", "timeUnit", "looseTime", "meter"];
const ABOUT_A_LIFE: Topic[] = [
  ...TIME_TOPICS,
  "detail",
  "tested",
  "failed",
  "number",
  "count",
  "specimen",
  "digits",
  "end",
];

function guessTime(words: Words, name: string): Guess {
  if (words.has("otherTime")) return ["other time", CLEAR];
  if (words.has("entry", "earlier")) return ["entry", CLEAR];
  if (words.has("start")) return ["entry", POSSIBLE];
  // "Time to failure or suspension" holds the times of both.
  if (words.has("unfailed", "censored")) return [words.has("failed") ? "time" : "running times", CLEAR];
  // "Load cycles" says which cycles.
  if (/ cycles\b/.test(name) && words.has("stress", "temperature")) return ["time", CLEAR];
  if (words.has("id", "group", "stress", "temperature") && !words.has("life")) return ["time", POSSIBLE];
  if (
    words.only("life", "time", "timeUnit", "failed") ||
    (/^number of /.test(name) && words.only("number", "timeUnit", "failed"))
  ) {
    return ["time", PLAIN];
  }
  // "End time" is as often a reading of the clock.
  if (words.has("end") && !words.has("timeUnit", "life")) return ["time", POSSIBLE];
  return ["time", words.only(...ABOUT_A_LIFE, "status") || words.has("life", "failed") ? CLEAR : POSSIBLE];
}

function guessCount(words: Words): Guess | undefined {
  const about: Topic[] = ["count", "number", "specimens", "failed", "status", "detail", "tested"];
  if (words.has("count")) return ["count", words.only(...about, "specimen", "group") ? CLEAR : POSSIBLE];
  if (words.has("number", "specimens") && words.only(...about)) {
    return ["count", words.has("number") && words.has("specimens", "failed", "status") ? CLEAR : POSSIBLE];
  }
  if (words.has("number") && words.has("specimens", "unfailed", "censored")) return ["count", POSSIBLE];
  return words.has("weight") && words.only("weight", "specimen", "specimens") ? ["count", POSSIBLE] : undefined;
}

function guessFromWords(words: Words, name: string, unit: string): Guess {
  const aboutStatus: Topic[] = ["status", "failed", "unfailed", "censored"];
  if (words.has("date") && !words.has("timeUnit", "life")) return ["date", CLEAR];
  if (words.has(...TIME_TOPICS)) {
    // In "Load cycles" the stress word says which cycles; in "Load at 100 cycles (kN)" the unit says otherwise.
    return isStressUnit(unit) && unit !== "N" ? ["stress", POSSIBLE] : guessTime(words, name);
  }
  if (words.has("entry")) return ["entry", CLEAR];
  // "Test mode" is how the rig ran.
  const isBareMode = words.only("mode", "code", "id", "number") && !words.has("plain");
  if (words.has("mode") && (words.has("failed") || isBareMode)) return ["mode", CLEAR];
  if (words.has("failed") && words.has("manner", "code") && !/flag|indicator/.test(name)) return ["mode", POSSIBLE];
  if (words.has("temperature", "stress") || isStressUnit(unit)) return ["stress", CLEAR];
  if (words.has("start", "end") && words.only("start", "end", "bound", "otherTime")) {
    return [words.has("start") ? "start" : "end", CLEAR];
  }
  if (/^(de|a|à|bis|hasta)$/.test(name)) return [name === "de" ? "start" : "end", POSSIBLE];
  const isSymbol = /^(t|n|h)$/.test(name);
  if (knownUnit(unit) && !words.has("otherTime")) {
    if (words.has("unfailed", "censored")) return ["running times", CLEAR];
    return ["time", isSymbol || words.only("detail", "failed") ? CLEAR : POSSIBLE];
  }
  if (name === "t" || name === "h") return ["time", POSSIBLE];
  const count = guessCount(words);
  if (count) return count;
  if (words.has(...aboutStatus)) {
    return ["status", words.only(...aboutStatus, "detail", "specimen", "code", "end", "digits") ? CLEAR : POSSIBLE];
  }
  if (words.has("group")) return ["group", CLEAR];
  if (words.has("id", "specimen", "number")) return ["id", CLEAR];
  if (words.has("code")) return ["status", POSSIBLE];
  return [words.has("remark") ? "remark" : words.has("otherTime") ? "other time" : "nothing", CLEAR];
}

function guess(words: Words, name: string, heading: string, unit: string): Guess {
  const [plain] = PLAIN_NAMES.find(([, names]) => names.test(name)) ?? [];
  // "Frequency (Hz)" counts no units, and "N (cycles)" is a life.
  if (plain === "count" && /hz|\/ ?(s|min)|rpm|cpm/i.test(unit)) return ["stress", POSSIBLE];
  if (plain && !(plain === "count" && (knownUnit(unit) || (isStressUnit(unit) && unit !== "N")))) return [plain, PLAIN];
  const guessed = guessFromWords(words, name, unit);
  const hasKey = statusKey(heading).some(({ meaning }) => meaning && !isAnswer(meaning));
  return hasKey && guessed[0] !== "time" ? ["status", PLAIN] : guessed;
}

export function meaningOf(heading: string, unitCell = ""): Meaning {
  const name = bareName(heading);
  const words = new Words(new Set(topicsIn(withoutAsides(heading))));
  const [suggests, strength] = guess(words, name, heading, unitBeside(heading, unitCell));
  return { name, topics: words.topics, suggests, strength };
}

export const namesTemperature = ({ topics }: Meaning, unit: string): boolean =>
  topics.has("temperature") || isTemperatureUnit(unit);

/** With no Time, Start or End beside it, a column headed Failures or Suspensions lists times. */
export function listNamed({ topics }: Meaning): "failed" | "unfailed" | undefined {
  if (topics.size !== 1) return undefined;
  return topics.has("failed") ? "failed" : topics.has("unfailed") || topics.has("censored") ? "unfailed" : undefined;
}
