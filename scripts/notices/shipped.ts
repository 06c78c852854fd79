import { readFileSync } from "node:fs";

/** These write code of their own into the build: a module loader, and the kernel's run-time library. */
const COMPILERS = ["node_modules/webpack", "node_modules/assemblyscript"];

/** Named one by one, so that a bundle with no record stops the build, and an old record is not read. */
const BUNDLES = ["functions", "worker", "taskpane", "cli"];

export const readJson = <T>(file: string): T => JSON.parse(readFileSync(file, "utf8")) as T;

/**
 * The folder of every package that a user receives, as package-lock.json spells it. What the build bundles is listed
 * under devDependencies, so npm's own line between development and production says nothing of this.
 */
export function shippedPackages(): string[] {
  const bundled = BUNDLES.flatMap((name) => readJson<string[]>(`build/shipped/${name}.json`));
  const { packages } = readJson<{ packages: Record<string, { dev?: boolean }> }>("package-lock.json");
  const installed = Object.keys(packages).filter((folder) => folder !== "" && !packages[folder].dev);
  return [...new Set([...bundled, ...installed, ...COMPILERS])].sort();
}
