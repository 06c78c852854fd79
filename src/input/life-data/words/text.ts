import { narrowed } from "../narrow";

// Words are looked up without their case, accents or punctuation, so the lists need one spelling of each.

const LONGEST_TEXT = 200;
const IDEOGRAPH = "\\p{Script=Han}\\p{Script=Hiragana}\\p{Script=Katakana}ー";
const TOKEN = new RegExp(`[${IDEOGRAPH}]|(?:(?![${IDEOGRAPH}])\\p{L})+|\\d+|[#%°]`, "gu");
const STARTS_WITH_IDEOGRAPH = new RegExp(`^[${IDEOGRAPH}]`, "u");

/** Chinese and Japanese have no spaces, so each of their characters is a token, and a word is a phrase of them. */
export function tokensOf(text: string): string[] {
  const plain = narrowed(text.slice(0, LONGEST_TEXT))
    .replace(/([a-z]{2})([A-Z])/g, "$1 $2")
    .replace(/[º˚]/g, "°")
    .replace(/℃/g, "°c")
    .replace(/℉/g, "°f")
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f\u200b-\u200d\u2060\ufeff]/g, "")
    .normalize("NFC")
    .replace(/ß/g, "ss");
  return plain.match(TOKEN) ?? [];
}

export const isIdeograph = (token: string): boolean => STARTS_WITH_IDEOGRAPH.test(token);

/** Finds the words and phrases of some lists in a text. Each list is a string of entries parted by commas. */
export class Vocabulary<Meaning extends string> {
  private readonly meanings = new Map<string, Meaning>();
  private longestPhrase = 1;

  constructor(lists: Readonly<Record<Meaning, string>>) {
    for (const [meaning, list] of Object.entries<string>(lists)) {
      for (const entry of list.split(",")) {
        const tokens = tokensOf(entry);
        this.meanings.set(tokens.join(" "), meaning as Meaning);
        this.longestPhrase = Math.max(this.longestPhrase, tokens.length);
      }
    }
  }

  /** The meaning of all these tokens as one entry. German may be typed with ae, oe and ue for its umlauts. */
  of(tokens: readonly string[]): Meaning | undefined {
    const phrase = tokens.join(" ");
    return this.meanings.get(phrase) ?? this.meanings.get(phrase.replace(/(?<=\w\w|\b\w)([aou])e(?=\w)/g, "$1"));
  }

  /** Cuts the tokens into the longest phrases that it knows. A token in none of them stands alone, with no meaning. */
  phrasesIn(tokens: readonly string[]): { text: string; meaning: Meaning | undefined }[] {
    const phrases = [];
    for (let at = 0; at < tokens.length;) {
      let length = Math.min(this.longestPhrase, tokens.length - at);
      while (length > 1 && !this.of(tokens.slice(at, at + length))) length--;
      const phrase = tokens.slice(at, (at += length));
      phrases.push({ text: phrase.join(" "), meaning: this.of(phrase) });
    }
    return phrases;
  }
}

/** Builds a value when it is first asked for, so that loading the add-in does not pay for the lists of words. */
export function lazily<T>(build: () => T): () => T {
  let built: T | undefined;
  return () => (built ??= build());
}
