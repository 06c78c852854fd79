import { readFileSync } from "node:fs";
import { unlistedCrates } from "../../scripts/notices/crates";
import { shippedPackages } from "../../scripts/notices/shipped";
import { advisoriesAgainst } from "../../scripts/release/advisories";

const shipped = shippedPackages();
const folders = (...names) => names.map((name) => `node_modules/${name}`);

test("what ships is what the pane, the functions and the command hold, with what those need, and no tool", () => {
  const direct = folders(
    "react-dom",
    "@observablehq/plot",
    "wasm-xlsxwriter",
    "jstat",
    "sirv",
    "office-addin-dev-certs",
  );
  const indirect = folders("scheduler", "d3-scale", "@stdlib/math-base-special-exp", "mrmime", "node-forge");
  expect(shipped).toEqual(expect.arrayContaining([...direct, ...indirect]));
  expect(folders("jest", "eslint", "typescript", "playwright-core").filter((tool) => shipped.includes(tool))).toEqual(
    [],
  );
});

test("the notices name each of them, and the Rust inside the workbook writer, and give the licences whole", () => {
  const notices = readFileSync("dist/third-party-notices.txt", "utf8");
  const lines = notices.split("\n");
  const works = shipped.map((folder) => JSON.parse(readFileSync(`${folder}/package.json`, "utf8")));
  expect(works.map(({ name, version }) => `${name} ${version}`).filter((work) => !lines.includes(work))).toEqual([]);
  expect(lines).toContain("rust_xlsxwriter (Rust, in wasm-xlsxwriter)");
  for (const file of folders("react/LICENSE", "assemblyscript/NOTICE"))
    expect(notices).toContain(readFileSync(file, "utf8").replaceAll("\r", "").trim());
});

test("a crate that is new to the workbook writer is noticed", () => {
  const paths = "\0/cargo/zip-7.2.0/src/write.rs\0/cargo/new_crate-rs-0.1.0/src/lib.rs";
  expect(unlistedCrates(Buffer.from(paths))).toEqual(["new_crate-rs"]);
});

describe("the audit", () => {
  const advisory = { title: "Made up", severity: "low", url: "https://example.com/1" };
  const audit = (name, via, ...nodes) =>
    advisoriesAgainst(shipped, { vulnerabilities: { [name]: { via: [via], nodes: folders(...nodes) } } });

  test("counts a bundled package, though it is a development dependency", () => {
    expect(audit("react", advisory, "react")).toEqual(["react (low): Made up https://example.com/1"]);
  });

  test("passes over a tool, a tool's own copy of a package, and a fault in a dependency that does not ship", () => {
    expect(audit("jest", advisory, "jest")).toEqual([]);
    expect(audit("commander", advisory, "terser/node_modules/commander")).toEqual([]);
    expect(audit("webpack", "terser", "webpack")).toEqual([]);
  });

  test("fails when the registry gives no report", () => {
    expect(() => advisoriesAgainst(shipped, { message: "405 Method Not Allowed" })).toThrow("did not run: 405");
  });
});
