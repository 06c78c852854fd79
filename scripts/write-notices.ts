// Writes dist/third-party-notices.txt from the licence files of the packages that the build took code from.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { APACHE_CRATES, MIT_CRATES, OTHER_CRATES, unlistedCrates, WRITER } from "./notices/crates";
import { readJson, shippedPackages } from "./notices/shipped";

interface Package {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

const read = (file: string): string => readFileSync(file, "utf8").replaceAll("\r", "").trimEnd();

const APACHE = read("node_modules/assemblyscript/LICENSE");
const MIT = read(`${WRITER}/LICENSE`).replace(/^.*(?=Permission is hereby)/s, "");

/** Each text, with the works that it covers. Hundreds of packages share a few texts. */
const notices = new Map<string, Set<string>>();
const add = (work: string, text: string): unknown => notices.set(text, (notices.get(text) ?? new Set()).add(work));

function textsOf(folder: string, { name, license, author }: Package): string[] {
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  if (files.length > 0) return files.map((file) => read(`${folder}/${file}`));
  if (license !== "MIT")
    throw new Error(`${name} has no licence file, and its licence (${license}) is not known here.`);
  const holder = typeof author === "object" ? author.name : (author ?? `the authors of ${name}`);
  return [`Copyright (c) ${holder}\n\n${MIT}`];
}

for (const folder of shippedPackages()) {
  const details = readJson<Package>(`${folder}/package.json`);
  for (const text of textsOf(folder, details)) add(`${details.name} ${details.version}`, text);
}

const unlisted = unlistedCrates(readFileSync(`${WRITER}/web/wasm_xlsxwriter_bg.wasm`));
if (unlisted.length > 0) throw new Error(`Add to scripts/notices/crates.ts the licences of: ${unlisted.join(", ")}.`);
const inWriter = (crate: string): string => `${crate} (Rust, in wasm-xlsxwriter)`;
for (const crate of ["the standard library", ...APACHE_CRATES]) add(inWriter(crate), APACHE);
for (const [crate, copyright] of Object.entries(MIT_CRATES)) add(inWriter(crate), `${copyright}\n\n${MIT}`);
for (const [crate, licence] of Object.entries(OTHER_CRATES))
  add(inWriter(crate), `https://spdx.org/licenses/${licence}.html`);

const sections = [...notices].map(([text, works]) => `${"=".repeat(80)}\n${[...works].join("\n")}\n\n${text}\n`);
const opening = "LifePlan includes the works below. Each list is followed by a licence or a notice that covers it.\n";
writeFileSync("dist/third-party-notices.txt", [opening, ...sections].join("\n"));
