// Installs the locked packages unless they are there already. It uses nothing but Node, so it runs on a fresh clone.
const { execSync } = require("node:child_process");
const { existsSync, readFileSync } = require("node:fs");
const path = require("node:path");

const root = path.resolve(__dirname, "..");
const readJson = (file) => JSON.parse(readFileSync(path.join(root, file), "utf8"));
const versionIn = (folder) =>
  existsSync(path.join(root, folder, "package.json")) && readJson(`${folder}/package.json`).version.replace(/^v/, "");

const isInstalled = () =>
  Object.entries(readJson("package-lock.json").packages).every(
    ([folder, { version, optional }]) => folder === "" || optional || versionIn(folder) === version,
  );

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
