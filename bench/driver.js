// Stands in for Excel, in Node and in the page alike: it takes the functions' registrations and times calls to them.

const handlers = new Map();

globalThis.CustomFunctions = {
  associate: (name, handler) => handlers.set(name, handler),
  ErrorCode: {},
  Error: class extends Error {
    constructor(code, message) {
      super(message);
    }
  },
};

/**
 * Gives the milliseconds since it was called. In Node that is the processor time of all threads where it is less than the
 * clock's, since the rest was then spent waiting for other programs.
 */
globalThis.stopwatch = () => {
  const usage = globalThis.process?.cpuUsage();
  const start = performance.now();
  return () => {
    const { user = Infinity, system = 0 } = globalThis.process?.cpuUsage(usage) ?? {};
    return Math.min(performance.now() - start, (user + system) / 1000);
  };
};

/** Longer than any signature, so that what is omitted arrives as null. */
const ARGUMENT_SLOTS = 20;

/** Makes the calls all at once, as Excel does in a recalculation. A cell that holds an error fails the benchmark. */
globalThis.timeCalls = async (name, json) => {
  const handler = handlers.get(name);
  if (!handler) throw new Error(`${name} is not in the build.`);
  const asPassed = (value = null) => (value === null || Array.isArray(value) ? value : [[value]]);
  const calls = JSON.parse(json).map((args) => Array.from({ length: ARGUMENT_SLOTS }, (_, at) => asPassed(args[at])));
  const elapsed = globalThis.stopwatch();
  const answers = calls.map((args) => handler(...args));
  const results = answers.some((answer) => answer instanceof Promise) ? await Promise.all(answers) : answers;
  const ms = elapsed();
  const error = results.flat(2).find((cell) => cell instanceof Error);
  if (error) throw error;
  return { ms, first: results[0] };
};
