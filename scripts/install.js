// Installs the locked packages unless they are there already. It uses nothing but Node, so it runs on a fresh clone.
const { execSync } = require("node:child_process");
const { existsSync, readFileSync } = require("node:fs");
const path = require("node:path");

const root = path.resolve(__dirname, "..");
const packagesIn = (file) => JSON.parse(readFileSync(path.join(root, file), "utf8")).packages;

function isInstalled() {
  const record = "node_modules/.package-lock.json";
  if (!existsSync(path.join(root, record))) return false;
  const installed = packagesIn(record);
  const locked = Object.entries(packagesIn("package-lock.json"));
  return locked.every(
    ([name, { version, optional }]) => name === "" || optional || installed[name]?.version === version,
  );
}

if (Number(process.versions.node.split(".")[0]) < 20) {
  console.error(`LifePlan needs Node 20 or later; this is ${process.version}.`);
  process.exit(1);
}

// A global install from a git URL passes its own settings down, and those would install the packages elsewhere.
if (!isInstalled()) {
  execSync(
    `npm ci --include=dev --ignore-scripts --no-audit --no-fund --global=false --location=project --prefix "${root}"`,
    { cwd: root, stdio: ["ignore", 2, 2] },
  );
}
