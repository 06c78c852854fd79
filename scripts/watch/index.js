// Serves the pane, builds it again whenever its source changes, and reloads the page. Arguments go to `lifeplan serve`.
// It works on a copy of the build, so that dist/ never holds development code.
const { spawn } = require("node:child_process");
const { cpSync, rmSync, writeFileSync } = require("node:fs");
const path = require("node:path");
const webpack = require("webpack");
const { recordPackages } = require("../../webpack/shipped");

const SITE = path.resolve("build/watch");

const forDevelopment = (config) => ({
  ...config,
  mode: "development",
  // The page's security policy forbids the kinds that use eval.
  devtool: "cheap-source-map",
  entry: config.name === "taskpane" ? { taskpane: [config.entry.taskpane, require.resolve("./reload")] } : config.entry,
  output: { ...config.output, path: SITE },
  optimization: {},
  cache: true,
  plugins: config.plugins.filter((plugin) => plugin !== recordPackages),
});

function serve() {
  const options = process.argv.length > 2 ? process.argv.slice(2) : ["--http"];
  const server = spawn(process.execPath, [`${SITE}/cli/lifeplan.js`, "serve", ...options], { stdio: "inherit" });
  server.on("exit", (code) => process.exit(code ?? 0));
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => server.kill());
  return server;
}

rmSync(SITE, { recursive: true, force: true });
cpSync("dist", SITE, { recursive: true });

let server;
const configs = require("../../webpack.config")({ functions: true, taskpane: true }).map(forDevelopment);
webpack(configs).watch({ ignored: /node_modules/ }, (error, stats) => {
  if (error || stats.hasErrors()) return console.error(error ?? stats.toString("errors-only"));
  writeFileSync(`${SITE}/built.txt`, String(Date.now()));
  console.log(`Built ${stats.stats.map(({ compilation }) => compilation.name).join(", ")}.`);
  server ??= serve();
});
