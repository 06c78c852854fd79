// A draw is a hash of its address (seed, trial, stream, index). No draw depends on an earlier one, so any worker can
// run any trial, and two plans share the draws of the units that they have in common.

/** Wellons's "triple32" integer hash, with a key added after its first round. */
function hash(value: number, key: number): number {
  let x = Math.imul(value ^ (value >>> 17), 0xed5ad4bb) + key;
  x = Math.imul(x ^ (x >>> 11), 0xac4c1b51);
  x = Math.imul(x ^ (x >>> 15), 0x31848bab);
  return x ^ (x >>> 14);
}

/** The uniform draws of one stream of one trial. */
export class Draws {
  /** The 64 bits that name the stream. Kept in an array, since V8 boxes a field that needs all 32 bits. */
  readonly keys = new Int32Array(2);
  readonly seedKeys: Int32Array;

  constructor(seed: number) {
    this.seedKeys = Int32Array.of(hash(seed | 0, 0x243f6a88), hash(seed | 0, 0x13198a2e));
  }

  /** Turns to a trial, and to one of its independent streams. */
  select(trial: number, stream = 0): void {
    const start = hash((this.seedKeys[0] + (trial | 0)) | 0, this.seedKeys[1]);
    const streamKey = hash(stream, (trial / 4294967296) | 0);
    this.keys[0] = start + streamKey;
    this.keys[1] = hash(start ^ streamKey, this.seedKeys[0]);
  }

  /** Draw number `index` of the stream: one of 2^32 values spread evenly between 0 and 1, and never either end. */
  uniform(index: number): number {
    return hash((this.keys[0] + index) | 0, this.keys[1]) * 2.3283064365386963e-10 + 0.5000000001164153;
  }
}
