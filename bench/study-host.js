// A process of its own with the bundled studies in it, driven by studies.ts.
require("./driver");
globalThis.bytesOf = require("node:fs").readFileSync;
require(process.argv[2]);

process.once("message", async (runs) => {
  const timings = [];
  for (const run of runs) {
    const timing = await globalThis.timeStudy(run);
    timings.push({ ...timing, peakMegabytes: process.resourceUsage().maxRSS / 1024 });
  }
  process.send(timings, () => process.exit());
});
