// Jest's transform. It joins a test file and all that it imports from this project into one script, as the build does.
// Loaded one by one, the modules take seconds in every file, and the calls between them slow the numerics severalfold.
// So `jest.mock` and `jest.spyOn` cannot replace a module's export; they can replace an object's method.
// And `__dirname` is the test file's folder, even in a helper.
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { buildSync } = require("esbuild");
const globals = require("globals");

/** Jest's sandbox makes each look-up of a global slow, so the script keeps its own copies. Fake timers replace Date. */
const BUILT_INS = Object.keys(globals.es2021).filter((name) => /^([A-Z]|is|parse)/.test(name) && name !== "Date");

exports.process = (_source, file) => {
  const { outputFiles } = buildSync({
    entryPoints: [file],
    outfile: path.join(path.dirname(file), "bundle.js"),
    write: false,
    bundle: true,
    packages: "external",
    // Left for jest.config.js to map to the compiled kernel.
    external: ["*./binary"],
    platform: "node",
    target: "node20",
    // Jest runs `import()` only under an experimental flag.
    supported: { "dynamic-import": false },
    jsx: "automatic",
    define: { "import.meta.url": JSON.stringify(pathToFileURL(file).href) },
    banner: { js: `"use strict"; { const { ${BUILT_INS} } = globalThis; (() => {` },
    footer: { js: "})(); }" },
    sourcemap: "external",
    sourcesContent: false,
    logLevel: "silent",
  });
  const [map, code] = [".map", ".js"].map((ending) => outputFiles.find((each) => each.path.endsWith(ending)).text);
  return { code, map };
};
