import { optional } from "../../input/argument";
import { text } from "../../input/readers";
import type { Particulars } from "../../report/report";
import type { Field } from "./study";

/** These change no figure, so the pane shows them beside the buttons that export. */
export const PARTICULARS_GROUP = "For the page to sign";

export const isParticular = ({ group }: Field): boolean => group === PARTICULARS_GROUP;

const particular = (name: string, label: string, help: string, longest: number): Field => ({
  argument: optional(text(name, `${help} Left empty, it is printed as a line to write on.`, longest)),
  label,
  example: null,
  group: PARTICULARS_GROUP,
  advanced: true,
});

/** Every study ends with these. Their lengths are what the page has room for. */
export const particularFields: readonly Field[] = [
  particular("part", "Part", "What is tested, such as a part number and its revision.", 100),
  particular("purpose", "Purpose", "The decision that the test serves, in a sentence or two.", 250),
  { ...particular("author", "Author", "Who signs as the author.", 50), shared: {} },
  particular("reportDate", "Date", "The date beside the author's name, printed as you type it.", 30),
];

export function particularsIn({ part, purpose, author, reportDate }: Readonly<Record<string, unknown>>): Particulars {
  const given = Object.entries({ part, purpose, author, date: reportDate });
  return Object.fromEntries(given.filter(([, value]) => typeof value === "string" && value !== ""));
}
