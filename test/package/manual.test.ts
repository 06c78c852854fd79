import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { generatedPages } from "../../scripts/manual/generated";
import { anchorOf } from "../../scripts/manual/markdown";
import { FUNCTIONS } from "../../src/functions/catalogue";
import { STUDIES } from "../../src/studies/catalogue";

const read = (file) => readFileSync(file, "utf8");
const pages = [
  "README.md",
  ...readdirSync("docs", { recursive: true }).map((file) => path.join("docs", String(file))),
].filter((file) => file.endsWith(".md"));

test.each(Object.entries(generatedPages()))("%s is what `npm run docs` writes", (file, text) => {
  expect(read(file)).toBe(text);
});

test("every link leads to a page and a heading that exist", () => {
  const linksIn = (page) => [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)];
  expect(pages.flatMap(linksIn).length).toBeGreaterThan(pages.length);
  const broken = pages.flatMap((page) =>
    linksIn(page)
      .filter(([, file, anchor]) => {
        const target = file ? path.join(path.dirname(page), file) : page;
        if (!existsSync(target) || (page !== "README.md" && !target.startsWith("docs"))) return true;
        return anchor && ![...read(target).matchAll(/^#+ (.*)$/gm)].some(([, heading]) => anchorOf(heading) === anchor);
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test("the manual names no function that does not exist", () => {
  const named = new Set(
    pages.flatMap((page) => [...read(page).matchAll(/LIFEPLAN\.([A-Z_]+)\(/g)].map(([, name]) => name)),
  );
  expect(named).toEqual(new Set(FUNCTIONS.map(({ name }) => name)));
});

test("every study has the help page that the pane links to", () => {
  expect(STUDIES.filter(({ id }) => !existsSync(`dist/help/studies/${id}.html`))).toEqual([]);
});
