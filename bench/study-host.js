// A process of its own with the bundled studies in it, driven by studies.ts.
require("./driver");
require(process.argv[2]);

process.once("message", async (runs) => {
  const timings = [];
  for (const run of runs) timings.push(await globalThis.timeStudy(run));
  process.send(timings, () => process.exit());
});
