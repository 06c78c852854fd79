const { transformSync } = require("esbuild");

/** Strips the types, which `npm run typecheck` checks. TypeScript's own compiler takes many times as long over it. */
module.exports = function stripTypes(source) {
  const loader = this.resourcePath.endsWith(".tsx") ? "tsx" : "ts";
  return transformSync(source, { loader, target: "es2022", jsx: "automatic", sourcefile: this.resourcePath }).code;
};
