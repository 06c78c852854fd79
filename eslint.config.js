const js = require("@eslint/js");
const globals = require("globals");
const typescript = require("typescript-eslint");

/** What each layer of src/ may import; docs/architecture.md gives the reasons. */
const LAYERS = {
  core: [],
  input: ["core"],
  report: ["core"],
  workers: ["core"],
  functions: ["core", "input", "workers"],
  studies: ["core", "input", "report"],
  writers: ["core", "report"],
  taskpane: ["core", "input", "report", "workers", "functions", "studies", "writers"],
  cli: ["core", "input", "report", "workers", "studies", "writers"],
};

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const barred = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${barred.join("|")})/`, message: `${layer} may not import that layer.` }];
  if (layer !== "cli") patterns.push({ regex: "^node:", message: "Only the command line runs in Node." });
  return { files: [`src/${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
});

module.exports = typescript.config(
  { ignores: ["dist", "build", "coverage"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["**/*.js", "**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  { files: ["test/**"], languageOptions: { globals: { ...globals.jest, Office: "readonly", Excel: "readonly" } } },
  // Helpers are bundled into the test file, and would get its folder.
  { files: ["test/**/*.ts"], ignores: ["**/*.test.ts"], rules: { "no-restricted-globals": ["error", "__dirname"] } },
  { files: ["src/**", "scripts/**/*.ts"], rules: { "@typescript-eslint/explicit-module-boundary-types": "error" } },
  ...layerRules,
  {
    files: ["src/core/**"],
    rules: { "no-restricted-globals": ["error", "window", "document", "self", "process", "Office", "Excel", "Worker"] },
  },
);
