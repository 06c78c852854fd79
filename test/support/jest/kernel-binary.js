const { readFileSync } = require("node:fs");

/** Stands for src/core/simulation/kernel/binary.ts, so that tests simulate as the add-in does. */
exports.KERNEL_BYTES = readFileSync(`${__dirname}/../../../build/kernel.wasm`);
