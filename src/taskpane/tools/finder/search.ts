// Finds worksheet functions from a few words about the task.
import MiniSearch from "minisearch";
import { FUNCTIONS, SUBJECTS } from "../../../functions/catalogue";
import type { WorksheetFunction } from "../../../functions/wrapper/definition";
import { TASK_WORDS } from "./task-words";

/** These are in most questions, and tell no function from another. */
const FILLERS = new Set(
  "a an and are at be by calculate can do does for from get i in is it lifeplan me my need of on or should that the to want what will with".split(
    " ",
  ),
);

const SAME_WORDS: Readonly<Record<string, string>> = {
  unit: "specimen",
  part: "specimen",
  piece: "specimen",
  sample: "specimen",
  rig: "stand",
  machine: "stand",
  probability: "chance",
  needed: "need",
  demonstrate: "demonstration",
  simulate: "simulation",
  accelerated: "acceleration",
};

function searchTerm(word: string): string | null {
  const lower = word.toLowerCase();
  const singular = lower.replace(/(?<=\w\w[^su])s$/, "");
  const term = SAME_WORDS[singular] ?? singular;
  return FILLERS.has(lower) || FILLERS.has(term) ? null : term;
}

/** Where a question fits several functions about as well, it most often means one of these. */
const EVERYDAY = new Set(["FIT", "FIT_QUANTILE", "QUANTILE", "SAMPLESIZE", "DEMO_SAMPLESIZE", "MSDT_PRECISION"]);

const index = new MiniSearch({
  idField: "name",
  fields: ["name", "task", "help", "subject"],
  tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
  processTerm: searchTerm,
  searchOptions: {
    boost: { name: 1.5, task: 1.5 },
    boostDocument: (name: string) => (EVERYDAY.has(name) ? 1.4 : 1),
    // Only the last word may be unfinished, and only a long word may be misspelt.
    prefix: (_, place, terms) => place === terms.length - 1,
    fuzzy: (term) => term.length > 5 && 0.2,
  },
});

index.addAll(
  Object.entries(SUBJECTS).flatMap(([subject, definitions]) =>
    definitions.map(({ name, help }) => ({ name, help, subject, task: TASK_WORDS[name] })),
  ),
);

/** A match this much weaker than the best shares only a common word, such as "test", with the question. */
const WEAKEST_SHARE = 0.1;

/** The best match first. A function's own name, as typed in a cell, always is that. */
export function findFunctions(question: string): WorksheetFunction[] {
  const typedName = question.toUpperCase().replace(/^[\s=]*(LIFEPLAN\.)?|\(.*|\s+$/g, "");
  const matches = index.search(question);
  const names = matches.filter(({ score }) => score >= WEAKEST_SHARE * matches[0].score).map(({ id }) => id as string);
  return [...new Set([typedName, ...names])].flatMap((name) => FUNCTIONS.filter((each) => each.name === name));
}
