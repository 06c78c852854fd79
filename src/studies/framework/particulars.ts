import { optional } from "../../input/argument";
import { text } from "../../input/readers";
import type { Particulars } from "../../report/report";
import type { Field } from "./study";

/** These change no figure, so the pane shows them beside the buttons that export. */
export const PARTICULARS_GROUP = "For the page to sign";

export const isParticular = ({ group }: Field): boolean => group === PARTICULARS_GROUP;

const particular = (name: string, label: string, help: string, longest: number): Field => ({
  argument: optional(text(name, help, longest)),
  label,
  example: null,
  group: PARTICULARS_GROUP,
  advanced: true,
});

const OR_BY_HAND = "Left empty, it is printed as a line to write on.";

/** Every study ends with these. Their lengths are what the page has room for. */
export const particularFields: readonly Field[] = [
  particular("part", "Part", `What is tested, such as a part number and its revision. ${OR_BY_HAND}`, 100),
  particular("purpose", "Purpose", `The decision that the test serves, in a sentence or two. ${OR_BY_HAND}`, 250),
  { ...particular("author", "Author", `Who signs as the author. ${OR_BY_HAND}`, 50), shared: {} },
  particular("reportDate", "Date", `The date beside the author's name, printed as you type it. ${OR_BY_HAND}`, 30),
  particular("conditions", "Test conditions", "The load or other stress, such as 270 MPa at 23 °C.", 100),
  particular("quotedCost", "Quoted cost", "What the test costs, with its currency. It changes no figure.", 60),
];

export function particularsIn(values: Readonly<Record<string, unknown>>): Particulars {
  const { part, purpose, author, reportDate, conditions, quotedCost } = values;
  const given = Object.entries({ part, purpose, author, date: reportDate, conditions, cost: quotedCost });
  return Object.fromEntries(given.filter(([, value]) => typeof value === "string" && value !== ""));
}
