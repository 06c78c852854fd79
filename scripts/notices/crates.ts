// The workbook writer is WebAssembly compiled from Rust, and its package carries no notices for the crates inside.
// This list follows rust/Cargo.lock of wasm-xlsxwriter 0.13. Where a crate offers a choice of licences, it names one.

export const WRITER = "node_modules/wasm-xlsxwriter";

export const APACHE_CRATES = [
  ["adler2", "bumpalo", "cfg-if", "chrono", "console_error_panic_hook", "crc32fast", "dlmalloc", "equivalent"],
  ["flate2", "hashbrown", "indexmap", "js-sys", "log", "miniz_oxide", "num-traits", "once_cell", "rust_xlsxwriter"],
  ["serde", "typed-path", "wasm-bindgen", "zopfli"],
].flat();

export const MIT_CRATES = {
  "simd-adler32": "Copyright (c) 2021 Marvin Countryman",
  zip: "Copyright (c) 2014 Mathijs van de Nes",
};

/** Their licences ask for no notice with compiled code. */
export const OTHER_CRATES = {
  "libz-rs-sys": "Zlib",
  "lockfree-object-pool": "BSL-1.0",
  memchr: "Unlicense",
  "zlib-rs": "Zlib",
};

/** The crates that a binary names in the paths of its error messages, and this list does not. */
export function unlistedCrates(binary: Buffer): string[] {
  const listed = [...APACHE_CRATES, ...Object.keys({ ...MIT_CRATES, ...OTHER_CRATES })];
  const named = [...binary.toString("latin1").matchAll(/\/([\w-]+)-\d+\.\d+\.\d+\/src\//g)].map(([, name]) => name);
  return [...new Set(named)].filter((name) => !listed.includes(name));
}
