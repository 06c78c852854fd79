import type { Pausing } from "../../core/task";

// A text file does not say how its letters are coded. Unicode shows by its mark or by being valid. Any other file is
// decoded in each way that Excel saves in the reader's six languages, and the most legible result wins. Statistical
// detectors need sentences, whereas a table may have four characters beyond ASCII, all in its headings.

const CHUNK_BYTES = 1 << 20;
/** UTF-8 is decoded in about a millisecond a megabyte, and text that comes in one piece need not be copied to join it. */
const UTF8_CHUNK_BYTES = 1 << 26;
const SAMPLED_RUNS = 300;
/** Below this share of plausible characters, even the best reading is doubtful. */
const LEGIBLE = 0.7;

interface Code {
  /** Its name for `TextDecoder`, and for a person. */
  readonly label: string;
  readonly name: string;
  /** How legible a sample is when it is decoded in this way: about 1 if wholly, and 0 or less if not at all. */
  readonly score: (text: string) => number;
}

/** Over the characters beyond ASCII. */
function meanScore(text: string, scoreOf: (character: string) => number): number {
  const characters = [...text.matchAll(/\P{ASCII}/gu)];
  return characters.reduce((sum, [character]) => sum + scoreOf(character), 0) / characters.length;
}

/** Always as a stream: outside one, Node 20 takes Windows-1252 for Latin-1. */
function decoded(label: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(label);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

const WESTERN_LETTER = /[àâäáãåæçéèêëíìîïñóòôöõøœúùûüÿß]/i;
const WESTERN_SIGN = /[\u00a0°µ±²³·×½¼§ºªØø€£®™–—‘’“”„«»…¿¡•‰]/;

/** Western text has its accents singly or in pairs, within words; Asian text read as Western is long runs of them. */
function westernScore(text: string): number {
  let [plausible, all] = [0, 0];
  for (const { 0: run, index } of text.matchAll(/\P{ASCII}+/gu)) {
    const [before, after] = [text[index - 1] ?? "", text[index + run.length] ?? ""];
    const isInWord = /[a-z]/i.test(before + after) || run === "à";
    // A capital after a small letter shows the wrong Western code, as in "DurÈe".
    const hasOddCase = /\p{Ll}\p{Lu}/u.test(before + run) && !WESTERN_SIGN.test(run);
    const fits = (each: string): boolean => WESTERN_SIGN.test(each) || (isInWord && WESTERN_LETTER.test(each));
    if (run.length <= 3 && !hasOddCase && [...run].every(fits)) plausible += run.length;
    all += run.length;
  }
  return plausible / all;
}

/** Characters that tables of tests are full of. They settle a sample that is made of everyday characters in two codes. */
const TELLING =
  /[時时間间状狀態态故障失效寿壽命試试験验驗温溫度数數号號小回次結结果品電电圧压壓是否打切破損损断斷未常日月年℃]/;

type Blocks = readonly (readonly [first: number, last: number])[];

/** Each Asian code puts the few thousand characters of everyday use in blocks of their own, given by first byte. */
function everydayCharacters(label: string, blocks: Blocks, lowestSecondByte: number): Set<string> {
  const bytes: number[] = [];
  for (const [first, last] of blocks) {
    for (let lead = first; lead <= last; lead++) {
      for (let second = lowestSecondByte; second < 0xff; second++) bytes.push(lead, second, 0x20);
    }
  }
  return new Set(decoded(label, Uint8Array.from(bytes)));
}

/** A code that is scored by its share of everyday characters. */
function asianCode(label: string, name: string, blocks: Blocks, lowestSecondByte: number): Code {
  let everyday: Set<string> | undefined;
  function scoreOf(character: string): number {
    if (character === "\ufffd") return -1;
    if (TELLING.test(character)) return 1.5;
    // Half-width katakana are in use, but they are also what Chinese text turns into.
    if (/[｡-ﾟ]/.test(character)) return 0.6;
    return Number((everyday ??= everydayCharacters(label, blocks, lowestSecondByte)).has(character));
  }
  return { label, name, score: (text) => meanScore(text, scoreOf) };
}

/** For UTF-8 with a few broken bytes. Other codes make valid UTF-8 by chance too, but seldom, and of rare letters. */
const unicodeScore = (text: string): number =>
  meanScore(text, (character) => (/[\u00a0-\u00ff\u2010-\u2122\u3000-\u9fff]/.test(character) ? 1.2 : -0.4));

/** The first wins a tie: "°C" in Windows-1252 is also an everyday character in Big5. */
// prettier-ignore
const CANDIDATES: readonly Code[] = [
  { label: "windows-1252", name: "Western European", score: westernScore },
  { label: "macintosh", name: "Western European", score: westernScore },
  asianCode("shift_jis", "Japanese", [[0x81, 0x83], [0x87, 0x97]], 0x40),
  asianCode("gb18030", "Simplified Chinese", [[0xa1, 0xa3], [0xb0, 0xd7]], 0xa1),
  asianCode("big5", "Traditional Chinese", [[0xa1, 0xc5]], 0x40),
  asianCode("euc-jp", "Japanese", [[0xa1, 0xa5], [0xb0, 0xce]], 0xa1),
  { label: "utf-8", name: "UTF-8", score: unicodeScore },
];

/** The words that hold bytes beyond ASCII, each once, so that a status repeated in every row has one vote. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  // In none of the codes is a byte below this, such as a space or a comma, part of a longer character.
  const isInWord = (at: number): boolean => bytes[at] >= 0x30 && bytes[at] !== 0x3b;
  const words = new Map<string, number[]>();
  for (let at = 0, runs = 0; at < bytes.length && runs < SAMPLED_RUNS; at++) {
    if (bytes[at] < 0x80) continue;
    const word = [...bytes.subarray(isInWord(at - 1) ? at - 1 : at, at)];
    while (isInWord(at) && word.length < 1000) word.push(bytes[at++]);
    words.set(word.join(), [...word, 0x20]);
    runs++;
  }
  return Uint8Array.from([...words.values()].flat());
}

function utf16Label(bytes: Uint8Array): string | undefined {
  // With no byte-order mark, UTF-16 shows in the zero half of each plain character.
  const start = bytes.subarray(0, 400);
  const zerosAt = (parity: number): boolean =>
    start.filter((byte, at) => byte === 0 && at % 2 === parity).length > start.length / 4;
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || zerosAt(1)) return "utf-16le";
  return (bytes[0] === 0xfe && bytes[1] === 0xff) || zerosAt(0) ? "utf-16be" : undefined;
}

/** Undefined if the bytes are not UTF-8. It is cut between characters, since a stream takes Node twice the memory. */
async function fromUtf8(bytes: Uint8Array, task: Pausing): Promise<string | undefined> {
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  const continuesCharacter = (at: number): boolean => (bytes[at] & 0xc0) === 0x80;
  const chunks: string[] = [];
  for (let start = 0, end; start < bytes.length; start = end) {
    end = start + UTF8_CHUNK_BYTES;
    while (continuesCharacter(end)) end++;
    try {
      chunks.push(decoder.decode(bytes.subarray(start, end)));
    } catch {
      return undefined;
    }
    await task.pause();
  }
  return chunks.join("");
}

async function fromCode(label: string, bytes: Uint8Array, task: Pausing): Promise<string> {
  const decoder = new TextDecoder(label);
  const chunks: string[] = [];
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    chunks.push(decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true }));
    await task.pause();
  }
  return [...chunks, decoder.decode()].join("");
}

export async function decodeText(bytes: Uint8Array, task: Pausing): Promise<{ text: string; notes: string[] }> {
  const utf16 = utf16Label(bytes);
  const unicode = await (utf16 ? fromCode(utf16, bytes, task) : fromUtf8(bytes, task));
  if (unicode !== undefined) return { text: unicode, notes: [] };

  const sample = sampleOf(bytes);
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const { label, name, legibility } = CANDIDATES.filter((each) => !hasMark || each.label === "utf-8")
    .map((each) => ({ ...each, legibility: each.score(decoded(each.label, sample)) }))
    .reduce((best, each) => (each.legibility > best.legibility ? each : best));
  const text = await fromCode(label, bytes, task);
  if (legibility >= LEGIBLE && !text.includes("\ufffd")) return { text, notes: [] };
  const note = `The file was read as ${name} text, but some letters may be wrong. If they are, save it as CSV UTF-8 or .xlsx.`;
  return { text, notes: [note] };
}
