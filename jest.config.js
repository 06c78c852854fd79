module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.[jt]s"],
  globalSetup: "<rootDir>/test/support/jest/prepare.js",
  testEnvironment: "<rootDir>/test/support/jest/environment.js",
  // The shared browser closes a moment after the last file.
  openHandlesTimeout: 10_000,
  workerGracefulExitTimeout: 10_000,
  // Types are checked by `npm run typecheck`, on the source alone. wasm-xlsxwriter is an ES module.
  transform: { "(\\.tsx?|wasm_xlsxwriter\\.js)$": "<rootDir>/test/support/jest/bundle.js" },
  transformIgnorePatterns: ["/node_modules/(?!wasm-xlsxwriter/)"],
  // Jest would keep a test's bundle until the test file changed, whatever happened to the source in it.
  cache: false,
  moduleNameMapper: {
    "^\\./binary$": "<rootDir>/test/support/jest/kernel-binary.js",
    "^@stdlib/.*": "<rootDir>/build/$0.js",
  },
  // Jest's sandbox makes each look-up of a global slow, and the numerical packages look these up in their inner loops.
  sandboxInjectedGlobals: ["Math", "Number", "Infinity", "Float64Array"],
  // Jest would leave one of two cores idle.
  maxWorkers: Math.max(2, Math.floor(require("node:os").availableParallelism() / 2)),
  testTimeout: 300_000,
  reporters: ["default", "<rootDir>/scripts/count-tests.js"],
};
