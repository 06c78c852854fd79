module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.[jt]s"],
  // Types are checked by `npm run typecheck`, on the source alone.
  transform: {
    "wasm_xlsxwriter\\.js$": "<rootDir>/test/support/es-module-transform.js",
    "\\.tsx?$": [
      "ts-jest",
      {
        tsconfig: {
          target: "ES2022",
          module: "CommonJS",
          jsx: "react-jsx",
          isolatedModules: true,
          esModuleInterop: true,
        },
      },
    ],
  },
  moduleNameMapper: { "^\\./binary$": "<rootDir>/test/support/kernel-binary.ts" },
  transformIgnorePatterns: ["/node_modules/(?!wasm-xlsxwriter/)"],
  // Jest's sandbox makes each look-up of a global slow, and the numerics look these up in their inner loops.
  sandboxInjectedGlobals: ["Math", "Number", "Infinity", "Float64Array"],
  // Jest would leave one of two cores idle.
  maxWorkers: Math.max(2, Math.floor(require("node:os").availableParallelism() / 2)),
  testTimeout: 300_000,
  reporters: ["default", "<rootDir>/scripts/count-tests.js"],
};
