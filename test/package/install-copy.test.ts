import { execFileSync } from "node:child_process";
import { cpSync, existsSync, lstatSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";

let folder, installed;
const inClone = (file = "") => path.join(folder, "clone", file);

/** A built clone, and the link to it that npm makes for a global install or for `npm link`. */
beforeEach(() => {
  folder = mkdtempSync(path.join(os.tmpdir(), "lifeplan-"));
  for (const file of ["package.json", "package-lock.json", "scripts/install-copy.js"]) cpSync(file, inClone(file));
  for (const part of ["dist", "node_modules/office-addin-dev-certs", "node_modules/jest"]) {
    mkdirSync(inClone(part), { recursive: true });
    writeFileSync(inClone(`${part}/file`), "");
  }
  installed = path.join(folder, process.platform === "win32" ? "" : "lib", "node_modules/lifeplan");
  mkdirSync(path.dirname(installed), { recursive: true });
  symlinkSync(inClone(), installed, "junction");
});
afterEach(() => rmSync(folder, { recursive: true }));

const prepare = (isGlobal) =>
  execFileSync(process.execPath, [inClone("scripts/install-copy.js")], {
    env: { ...process.env, npm_config_prefix: folder, npm_config_global: isGlobal ? "true" : "" },
  });

test("a global install outlives the clone, with the build and the command's dependency but no tool", () => {
  prepare(true);
  expect(existsSync(inClone("dist/file"))).toBe(true);
  rmSync(inClone(), { recursive: true });
  const files = ["package.json", "dist/file", "node_modules/office-addin-dev-certs/file", "node_modules/jest"];
  expect(files.map((file) => existsSync(path.join(installed, file)))).toEqual([true, true, true, false]);
});

test("a build that is no global install leaves a developer's link alone", () => {
  prepare(false);
  expect(lstatSync(installed).isSymbolicLink()).toBe(true);
});
