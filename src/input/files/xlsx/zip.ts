import { Gunzip } from "fflate";

// A zip ends with a directory of its parts. fflate can unpack a part only whole, or by searching the stream for it,
// and checks no checksum. So the directory is read here, and each part goes through the platform's decompressor.

/** The file breaks the rules of its format. */
export class Damaged extends Error {}

export interface Part {
  /** In bytes, once unpacked. */
  readonly size: number;
  readonly checksum: number;
  readonly isDeflated: boolean;
  readonly packed: Uint8Array;
}

const SIGNATURE = { end: 0x06054b50, zip64Locator: 0x07064b50, entry: 0x02014b50 };
/** A field that holds this has its value in the Zip64 extension. */
const IN_ZIP64 = 0xffffffff;
const LONGEST_END_RECORD = 22 + 65_535;
/** Small enough that unpacking one piece never holds up the pane. */
const PIECE_BYTES = 16_384;

/** The parts by their paths, in lower case and with no leading slash. */
export function partsOf(bytes: Uint8Array): Map<string, Part> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const uint16 = (at: number): number => {
    if (at < 0 || at + 2 > bytes.length) throw new Damaged("The zip is cut short.");
    return view.getUint16(at, true);
  };
  const uint32 = (at: number): number => uint16(at) + uint16(at + 2) * 2 ** 16;
  const uint64 = (at: number): number => uint32(at) + uint32(at + 4) * 2 ** 32;

  let end = bytes.length - 22;
  while (uint32(end) !== SIGNATURE.end) {
    if (--end < bytes.length - LONGEST_END_RECORD) throw new Damaged("The zip has no directory.");
  }
  const end64 = end >= 20 && uint32(end - 20) === SIGNATURE.zip64Locator ? uint64(end - 12) : undefined;
  let [left, entry] = end64 ? [uint64(end64 + 32), uint64(end64 + 48)] : [uint16(end + 10), uint32(end + 16)];

  const parts = new Map<string, Part>();
  for (; left > 0; left--) {
    if (uint32(entry) !== SIGNATURE.entry) throw new Damaged("The zip's directory is broken.");
    const extensions = entry + 46 + uint16(entry + 28);
    const comment = extensions + uint16(entry + 30);
    let zip64 = extensions;
    while (zip64 < comment && uint16(zip64) !== 1) zip64 += 4 + uint16(zip64 + 2);
    let wideFields = 0;
    const field = (at: number): number => (uint32(at) === IN_ZIP64 ? uint64(zip64 + 4 + 8 * wideFields++) : uint32(at));
    const [size, packedSize, header] = [field(entry + 24), field(entry + 20), field(entry + 42)];
    const start = header + 30 + uint16(header + 26) + uint16(header + 28);
    const path = new TextDecoder().decode(bytes.subarray(entry + 46, extensions));
    parts.set(path.replaceAll("\\", "/").replace(/^\//, "").toLowerCase(), {
      size,
      checksum: uint32(entry + 16),
      isDeflated: uint16(entry + 10) !== 0,
      packed: bytes.subarray(start, start + packedSize),
    });
    entry = comment + uint16(entry + 32);
  }
  return parts;
}

const littleEndian = (value: number, bytes: number): number[] =>
  Array.from({ length: bytes }, (_, place) => (value >>> (8 * place)) & 0xff);

/**
 * A part in the wrapping of a gzip file, which ends with the same checksum and size. The decompressor then refuses a
 * part in which a digit has changed. A part that was stored as it is goes into deflate's blocks for plain bytes.
 */
function* asGzip({ packed, isDeflated, checksum, size }: Part): Generator<Uint8Array> {
  const plainBlock = (length: number, isLast: boolean): Uint8Array =>
    Uint8Array.of(Number(isLast), ...littleEndian(length, 2), ...littleEndian(~length, 2));
  yield Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0);
  for (let at = 0; at < packed.length; at += PIECE_BYTES) {
    const piece = packed.subarray(at, at + PIECE_BYTES);
    if (!isDeflated) yield plainBlock(piece.length, false);
    yield piece;
  }
  if (!isDeflated) yield plainBlock(0, true);
  yield Uint8Array.of(...littleEndian(checksum, 4), ...littleEndian(size, 4));
}

type Decompressor = ReadableWritablePair<Uint8Array, Uint8Array>;

function decompressor(): Decompressor {
  if (typeof DecompressionStream === "function") return new DecompressionStream("gzip") as Decompressor;
  // Safari before 16.4 has none.
  let gunzip: Gunzip;
  return new TransformStream({
    start: (output) => void (gunzip = new Gunzip((chunk) => output.enqueue(chunk))),
    transform: (piece) => gunzip.push(piece),
    flush: () => gunzip.push(new Uint8Array(), true),
  });
}

/** The part's bytes, a chunk at a time, so that it is never in memory whole. */
export async function* unpacked(part: Part): AsyncGenerator<Uint8Array> {
  const pieces = asGzip(part);
  const source = new ReadableStream<Uint8Array>({
    pull(stream) {
      const { done, value } = pieces.next();
      return done ? stream.close() : stream.enqueue(value);
    },
  });
  const reader = source.pipeThrough(decompressor()).getReader();
  try {
    for (let bytes = 0; ;) {
      const { done, value } = await reader.read().catch((cause) => {
        throw new Damaged("A part cannot be unpacked.", { cause });
      });
      if (done) return;
      if ((bytes += value.length) > part.size) throw new Damaged("A part is larger than its entry says.");
      yield value;
    }
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}
