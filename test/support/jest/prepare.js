// Runs once, before any test file. It compiles what all of them share, unless that is up to date.
const { statSync } = require("node:fs");
const { build } = require("esbuild");
const { devDependencies } = require("../../../package.json");
const kernel = require("../../../webpack/kernel");

function isStale(output, inputs) {
  const made = statSync(output, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return inputs.some((input) => statSync(input).mtimeMs > made);
}

/** Each of these packages is hundreds of files, which Jest would look for and load again in every test file. */
async function bundleStdlib() {
  const names = Object.keys(devDependencies).filter((name) => name.startsWith("@stdlib/"));
  if (!names.some((name) => isStale(`build/${name}.js`, ["package-lock.json"]))) return;
  const entryPoints = Object.fromEntries(names.map((name) => [name, require.resolve(name)]));
  await build({ entryPoints, outdir: "build", bundle: true, platform: "node", minifyWhitespace: true });
}

module.exports = async function prepare() {
  await bundleStdlib();
  await kernel.upToDate();
};
