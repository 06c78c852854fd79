// Fails if a package that ships has a security advisory, or if the registry cannot say. It needs the build.
import { spawnSync } from "node:child_process";
import { shippedPackages } from "./notices/shipped";
import { advisoriesAgainst } from "./release/advisories";

try {
  const shipped = shippedPackages();
  // npm's exit status also counts the tools that never ship, so only its report is read.
  const { stdout } = spawnSync("npm audit --json --include=dev", {
    shell: true,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  const advisories = advisoriesAgainst(shipped, JSON.parse(stdout || "{}"));
  console.log(
    [`Advisories against the ${shipped.length} packages that ship: ${advisories.length}`, ...advisories].join("\n"),
  );
  if (advisories.length > 0) process.exitCode = 1;
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
