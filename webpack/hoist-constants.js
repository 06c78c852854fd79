// The kernel reads each constant from memory where it uses it (see `read` in assembly/lanes.ts), which keeps its formulas
// plain. Neither Binaryen nor V8 will move such a read out of a loop, since they cannot tell that no store changes it.
// Here that is known: what is spread to all lanes from a fixed address is a constant, or a setting of the whole job.
// Moving the reads saves a tenth of a simulation's time, and changes no result.

/** WebAssembly's text format, as nested lists. */
function parse(text) {
  const open = [[]];
  for (const token of text.match(/"(?:\\.|[^"\\])*"|[()]|[^\s()]+/g)) {
    if (token === "(") open.push([]);
    else if (token === ")") open.at(-2).push(open.pop());
    else open.at(-1).push(token);
  }
  return open[0][0];
}

const print = (node) => (Array.isArray(node) ? `(${node.map(print).join(" ")})` : node);

const readsConstant = (node) => /^v128\.load\d+_splat$/.test(node[0]) && node.at(-1)[0] === "i32.const";

/** Across a call or an inner loop, a constant would not stay in its register. */
const isStraight = (node) => !Array.isArray(node) || (!["loop", "call"].includes(node[0]) && node.every(isStraight));

function hoistInFunction(func) {
  const locals = new Map();
  function withLocals(node, reads) {
    if (!Array.isArray(node)) return node;
    if (!readsConstant(node)) return node.map((child) => withLocals(child, reads));
    const key = print(node);
    if (!locals.has(key)) locals.set(key, `$constant${locals.size}`);
    reads.set(key, ["local.set", locals.get(key), node]);
    return ["local.get", locals.get(key)];
  }
  function hoist(node) {
    if (!Array.isArray(node)) return node;
    if (node[0] !== "loop" || !node.slice(1).every(isStraight)) return node.map(hoist);
    const reads = new Map();
    const loop = withLocals(node, reads);
    return ["block", ...loop.filter((part) => part[0] === "result"), ...reads.values(), loop];
  }
  const parts = hoist(func);
  const body = parts.findIndex((part) => Array.isArray(part) && !["type", "param", "result"].includes(part[0]));
  parts.splice(body, 0, ...[...locals.values()].map((name) => ["local", name, "v128"]));
  return parts;
}

/** Takes a compiled module, and gives one whose innermost loops read their constants before they start. */
module.exports = async function hoistConstants(bytes) {
  const { default: binaryen } = await import("assemblyscript/binaryen");
  const before = binaryen.readBinary(bytes);
  const parts = parse(before.emitText()).map((part) => (part[0] === "func" ? hoistInFunction(part) : part));
  const after = binaryen.parseText(print(parts));
  after.setFeatures(binaryen.Features.SIMD128);
  const hoisted = Buffer.from(after.emitBinary());
  before.dispose();
  after.dispose();
  // The add-in would take a broken kernel for a host with no SIMD, and run slowly without a word.
  if (!WebAssembly.validate(hoisted)) throw new Error("Moving the kernel's constants out of its loops broke it.");
  return hoisted;
};
