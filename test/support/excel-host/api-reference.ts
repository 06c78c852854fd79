// Microsoft's reference for the Excel API, read from @types/office-js: each member's type and requirement set.
import { readFileSync } from "node:fs";
import { invalid, Refusal } from "./areas";

/** The manifest asks for ExcelApi 1.12. */
export const NEWEST_MINOR = 12;

const declarations = readFileSync(require.resolve("@types/office-js/index.d.ts"), "utf8").replaceAll("\r", "");
const excel = declarations.slice(
  declarations.indexOf("declare namespace Excel {"),
  declarations.indexOf("declare namespace Word {"),
);
const classes = new Map();

function membersOf(type: string) {
  if (!classes.has(type)) {
    const start = excel.search(new RegExp(`\n    class ${type}[ <]`));
    const body = start < 0 ? "" : excel.slice(start, excel.indexOf("\n    }", start));
    const members = new Map();
    for (const [, comment, readonly, name, rest] of body.matchAll(
      /\/\*\*(.*?)\*\/\s+(readonly )?(\w+)([(:].*?);\n/gs,
    )) {
      const minors = [...(/^\s+\* \[Api set: ExcelApi (.*)\]/m.exec(comment)?.[1] ?? "").matchAll(/\b1\.(\d+)/g)];
      const declared = rest.slice(rest.lastIndexOf(":") + 1).trim();
      // Of two sets, the later is for setting it. Overloads differ only in taking words for an enum.
      const minor = minors.length > 0 ? Number(minors.at(-1)[1]) : Infinity;
      if (!members.has(name)) members.set(name, { minor, declared, readonly: Boolean(readonly) });
    }
    classes.set(type, members);
  }
  return classes.get(type);
}

/** A member that this ExcelApi has, with `child`, the class of the object that it leads to. */
export function memberOf(type: string, name: string, newestMinor = NEWEST_MINOR) {
  const member = membersOf(type).get(name);
  if (!member) throw new Refusal("ApiNotFound", `${type}.${name} is not in the Excel API.`);
  if (member.minor > newestMinor)
    throw new Refusal("ApiNotFound", `${type}.${name} is not in ExcelApi 1.${newestMinor}.`);
  return { ...member, child: /^(?:Excel\.|(?=FunctionResult<))(\w+)(\[\]|<\w+>)?$/.exec(member.declared)?.[1] };
}

export function checkAssignment(type: string, name: string, value: unknown): void {
  const { declared, readonly } = memberOf(type, name);
  const words = [...declared.matchAll(/"(\w+)"/g)].map(([, word]) => word);
  const isPlain = ["number", "string", "boolean"].includes(declared);
  const isColour = /color$/i.test(name);
  const wrong =
    (words.length > 0 && !words.includes(value as string)) ||
    (isPlain && typeof value !== declared) ||
    (isColour && !/^#[0-9A-F]{6}$/i.test(value as string));
  if (readonly || wrong) throw invalid(`${type}.${name} cannot be set to ${JSON.stringify(value)}.`);
}
