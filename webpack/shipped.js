const { mkdirSync, writeFileSync } = require("node:fs");
const path = require("node:path");

/** Every file whose code is in a module. Webpack joins modules into one where it can. */
const filesOf = (module) => (module.modules ? module.modules.flatMap(filesOf) : (module.nameForCondition() ?? []));

/** A plugin: lists in build/shipped/ the packages of which a bundle holds code, for the notices and the audit. */
exports.recordPackages = ({ hooks, context }) =>
  hooks.afterEmit.tap("recordPackages", ({ name, chunks, chunkGraph }) => {
    const folders = [...chunks]
      .flatMap((chunk) => chunkGraph.getChunkModules(chunk).flatMap(filesOf))
      .map((file) => path.relative(context, file).replaceAll(path.sep, "/"))
      .flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
    const folder = path.join(context, "build/shipped");
    mkdirSync(folder, { recursive: true });
    writeFileSync(path.join(folder, `${name}.json`), JSON.stringify([...new Set(folders)].sort(), null, 1));
  });
