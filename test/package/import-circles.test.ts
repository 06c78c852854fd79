import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

type Imports = ReadonlyMap<string, readonly string[]>;

/** What each file of src/ imports from the others, types included. */
function importsInSource(): Imports {
  const names = readdirSync("src", { recursive: true, encoding: "utf8" }).filter((name) => /\.tsx?$/.test(name));
  const files = new Set(names.map((name) => path.join("src", name)));
  const importsOf = (file: string): string[] =>
    [...readFileSync(file, "utf8").matchAll(/(?:from |import |import\((?:\/\*.*?\*\/ )?)"(\.[^"]*)"/g)].flatMap(
      ([, target]) =>
        [".ts", ".tsx", "/index.ts", "/index.tsx"]
          .map((ending) => path.join(path.dirname(file), target + ending))
          .filter((candidate) => files.has(candidate)),
    );
  return new Map([...files].map((file) => [file, importsOf(file)]));
}

function circlesIn(imports: Imports): string[] {
  const circles: string[] = [];
  const searched = new Set<string>();
  const search = (file: string, trail: readonly string[]): void => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(" → "));
    if (searched.has(file)) return;
    searched.add(file);
    for (const next of imports.get(file)) search(next, [...trail, file]);
  };
  for (const file of imports.keys()) search(file, []);
  return circles;
}

test("the search finds a circle, and takes two paths to one file for none", () => {
  const imports = { a: ["b", "c"], b: ["d"], c: ["d", "e"], d: [], e: ["c"] };
  expect(circlesIn(new Map(Object.entries(imports)))).toEqual(["c → e → c"]);
});

test("no file imports itself by way of others", () => {
  const imports = importsInSource();
  expect(imports.get(path.join("src/studies/catalogue.ts"))).toContain(path.join("src/studies/accelerated/index.ts"));
  expect(circlesIn(imports)).toEqual([]);
});
