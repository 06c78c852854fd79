const { readdirSync, readFileSync, statSync, writeFileSync } = require("node:fs");
const path = require("node:path");
const hoistConstants = require("./hoist-constants");

const root = path.resolve(__dirname, "..");
const sources = () => [
  ...readdirSync(path.join(root, "assembly"), { recursive: true }).map((file) => path.join(root, "assembly", file)),
  path.join(root, "src/core/simulation/kernel/layout.ts"),
];
/** Left in place for the tests, which hold it against the TypeScript. */
const output = path.join(root, "build/kernel.wasm");

/** The formulas are small functions, and a call in an inner loop costs V8 all its vector registers. */
class InlineFormulas {
  afterCompile(module) {
    this.binaryen.setOptimizeLevel(3);
    this.binaryen.setShrinkLevel(0);
    this.binaryen.setFlexibleInlineMaxSize(1000);
    this.binaryen.setOneCallerInlineMaxSize(0);
    module.runPasses(["remove-unused-brs", "remove-unused-names", "vacuum", "inlining-optimizing"]);
  }
}

async function compile(moreOptions = []) {
  const { main } = await import("assemblyscript/asc");
  const options = "--enable simd --optimizeLevel 3 --shrinkLevel 0 --runtime stub --noAssert".split(" ");
  const command = ["assembly/kernel.ts", "--baseDir", root, "--outFile", output, ...options, ...moreOptions];
  const { error, stderr } = await main(command, { transforms: [InlineFormulas] });
  if (error) throw new Error(`The kernel did not compile:\n${stderr}`);
  const bytes = await hoistConstants(readFileSync(output));
  writeFileSync(output, bytes);
  return bytes;
}

/** The bundles that are being built at once share one compilation. */
let compiling;

/** The kernel's bytes. Compiling takes seconds, so it is done only when something has changed. */
async function upToDate() {
  const made = statSync(output, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const inputs = [...sources(), __filename, require.resolve("./hoist-constants"), path.join(root, "package-lock.json")];
  if (!compiling && inputs.every((file) => statSync(file).mtimeMs < made)) return readFileSync(output);
  return (compiling ??= compile().finally(() => (compiling = undefined)));
}

/** A loader: gives the compiled AssemblyScript in place of the empty src/core/simulation/kernel/binary.ts. */
module.exports = async function inlineKernel() {
  for (const file of sources()) this.addDependency(file);
  const bytes = await upToDate();
  return `export const KERNEL_BYTES = [${bytes.join()}];`;
};

Object.assign(module.exports, { compile, upToDate });
module.exports.rule = { test: /kernel[\\/]binary\.ts$/, loader: __filename };
