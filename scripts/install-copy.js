// Makes a global install a copy of the package, never a link to the folder that it was built in.
// Given a git URL, npm builds in a temporary clone, links to it, and deletes it: https://github.com/npm/cli/issues/6984
// The link also displaces any dependencies already installed, which is why package.json bundles them.
const { execSync } = require("node:child_process");
const { cpSync, existsSync, lstatSync, realpathSync, unlinkSync } = require("node:fs");
const path = require("node:path");
const { packages } = require("../package-lock.json");
const { name, files } = require("../package.json");

const root = path.resolve(__dirname, "..");
const isLinkHere = (file) =>
  existsSync(file) && lstatSync(file).isSymbolicLink() && realpathSync(file) === realpathSync(root);

if (process.env.npm_config_global === "true" || process.env.npm_config_location === "global") {
  const installed = path.join(execSync("npm root --global", { encoding: "utf8" }).trim(), name);
  if (isLinkHere(installed)) {
    unlinkSync(installed);
    const dependencies = Object.keys(packages).filter((folder) => folder !== "" && !packages[folder].dev);
    for (const file of ["package.json", ...files, ...dependencies].filter((file) => existsSync(path.join(root, file))))
      cpSync(path.join(root, file), path.join(installed, file), { recursive: true, verbatimSymlinks: true });
  }
}
