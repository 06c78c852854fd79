import type { Pausing } from "../../../core/task";
import { Damaged, type Part, unpacked } from "./zip";

// A streaming scanner for the XML of a workbook. It is written by hand for speed: a million rows of five columns are
// 220 MB of XML, and saxen, a parser built for speed, takes 5 s only to list their tags and attributes.

export interface Tag {
  /** By its name with no namespace prefix. */
  attribute(name: string): string | undefined;
}

/** Names come with no namespace prefix. A tag is valid only during the call. */
export interface XmlListener {
  open(name: string, tag: Tag): void;
  /** `text` is what stands between the last tag and this one. */
  close?(name: string, text: string): void;
}

const [SPACE, BANG, QUOTE, APOSTROPHE, SLASH, COLON, EQUALS, GREATER, QUESTION] = [..." !\"'/:=>?"].map((mark) =>
  mark.charCodeAt(0),
);
/** A cell holds 32,767 characters at most, so no honest text or tag comes near this. */
const LONGEST_TOKEN = 4_000_000;
const INCOMPLETE = -1;
const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

function unescaped(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(x[\da-fA-F]{1,6}|\d{1,7}));/g, (_, name, code) =>
    name ? ENTITIES[name] : String.fromCodePoint(Math.min(Number(`0${code}`), 0x10ffff)),
  );
}

class Scanner implements Tag {
  private xml = "";
  /** Where the text that has not been scanned starts. */
  private at = 0;
  /** The text so far, where a comment or a CDATA section interrupts it. */
  private text = "";
  /** For each attribute of the current tag, where its name starts and ends, and where its value does. */
  private readonly places: number[] = [];
  private placesUsed = 0;
  private depth = 0;
  private hasRoot = false;

  constructor(private readonly listener: XmlListener) {}

  attribute(name: string): string | undefined {
    const { places, xml } = this;
    for (let index = 0; index < this.placesUsed; index += 4) {
      const start = places[index];
      if (places[index + 1] - start !== name.length || xml.charCodeAt(start) !== name.charCodeAt(0)) continue;
      if (name.length === 1 || xml.startsWith(name, start)) {
        return unescaped(xml.slice(places[index + 2], places[index + 3]));
      }
    }
    return undefined;
  }

  write(chunk: string): void {
    if (this.xml.length - this.at > LONGEST_TOKEN) throw new Damaged("A tag does not end.");
    // Joined, not added: a sum of strings is a tree, whose characters are slower to reach.
    const xml = (this.xml = [this.xml.slice(this.at), chunk].join(""));
    this.at = 0;
    for (let start = xml.indexOf("<"); start >= 0; start = xml.indexOf("<", this.at)) {
      const kind = xml.charCodeAt(start + 1);
      const next = kind === BANG || kind === QUESTION ? this.aside(start) : this.tag(start, kind === SLASH);
      if (next === INCOMPLETE) return;
      this.at = next;
    }
  }

  end(): void {
    if (this.depth !== 0 || !this.hasRoot) throw new Damaged("The XML is cut short.");
  }

  private textBefore(start: number): string {
    return start === this.at ? this.text : this.text + unescaped(this.xml.slice(this.at, start));
  }

  /** Passes a comment, a declaration or a CDATA section, and returns the place after it. */
  private aside(start: number): number {
    const { xml } = this;
    const ending = xml.startsWith("<![CDATA[", start) ? "]]>" : xml.startsWith("<!--", start) ? "-->" : ">";
    const end = xml.indexOf(ending, start);
    if (end < 0) return INCOMPLETE;
    this.text = this.textBefore(start) + (ending === "]]>" ? xml.slice(start + "<![CDATA[".length, end) : "");
    return end + ending.length;
  }

  /** Reports a tag, and returns the place after it. */
  private tag(start: number, isClosing: boolean): number {
    const { xml, listener } = this;
    let nameStart = start + (isClosing ? 2 : 1);
    let nameEnd = nameStart;
    for (; nameEnd < xml.length; nameEnd++) {
      const code = xml.charCodeAt(nameEnd);
      if (code === GREATER || code <= SPACE || code === SLASH) break;
      if (code === COLON) nameStart = nameEnd + 1;
    }
    const end = this.attributes(nameEnd);
    if (end === INCOMPLETE) return end;
    const name = xml.slice(nameStart, nameEnd);
    if (!isClosing) {
      this.depth++;
      this.hasRoot = true;
      listener.open(name, this);
    }
    if (isClosing || xml.charCodeAt(end - 1) === SLASH) {
      this.depth--;
      listener.close?.(name, isClosing ? this.textBefore(start) : "");
    }
    this.text = "";
    return end + 1;
  }

  /** Notes where the attributes lie, and returns the place of the tag's ">". */
  private attributes(from: number): number {
    const { xml, places } = this;
    let used = 0;
    let nameStart = from;
    let nameEnd = from;
    for (let at = from; at < xml.length; at++) {
      const code = xml.charCodeAt(at);
      if (code === GREATER) {
        this.placesUsed = used;
        return at;
      }
      if (code === QUOTE || code === APOSTROPHE) {
        places[used++] = nameStart;
        places[used++] = nameEnd;
        places[used++] = ++at;
        while (at < xml.length && xml.charCodeAt(at) !== code) at++;
        places[used++] = at;
      } else if (code > SPACE && code !== EQUALS && code !== COLON) {
        if (at !== nameEnd) nameStart = at;
        nameEnd = at + 1;
      }
    }
    return INCOMPLETE;
  }
}

const UTF_16_MARKS: Readonly<Record<number, string>> = { 0xff: "utf-16le", 0xfe: "utf-16be" };

export async function scanXml(part: Part, listener: XmlListener, task: Pausing): Promise<void> {
  const scanner = new Scanner(listener);
  let decoder: TextDecoder | undefined;
  for await (const chunk of unpacked(part)) {
    if (chunk.length === 0) continue;
    decoder ??= new TextDecoder(UTF_16_MARKS[chunk[0]] ?? "utf-8");
    scanner.write(decoder.decode(chunk, { stream: true }));
    await task.pause();
  }
  scanner.end();
}

/** An attribute that is true. */
export const isSet = (tag: Tag, name: string): boolean => {
  const value = tag.attribute(name);
  return value === "1" || value === "true";
};
