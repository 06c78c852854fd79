import type { CellBudget } from "../sheet";
import type { XmlListener } from "./xml";

/** Gathers a text, which comes in runs if parts of it differ in style. */
export class RichText {
  private text = "";
  /** Japanese Excel keeps the pronunciation of what was typed beside it. That is no part of the text. */
  private inPronunciation = false;

  open(name: string): void {
    if (name === "rPh") this.inPronunciation = true;
  }

  close(name: string, text: string): void {
    if (name === "rPh") this.inPronunciation = false;
    else if (name === "t" && !this.inPronunciation) this.text += text;
  }

  /** The text gathered since the last call. */
  take(): string {
    const { text } = this;
    this.text = "";
    return cellText(text);
  }
}

/** From this length on, V8 keeps a slice of a string as a view of the whole. */
const SHORTEST_VIEW = 13;

/** With escapes such as _x000D_ undone, and as a copy: a view would keep its chunk of XML in memory. */
export function cellText(stored: string): string {
  const text = stored.includes("_x")
    ? stored.replace(/_x([\da-fA-F]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)))
    : stored;
  return text.length < SHORTEST_VIEW ? text : [text.slice(0, 1), text.slice(1)].join("");
}

/** So many characters take the memory of one cell. */
const CHARACTERS_IN_A_CELL = 8;

/** The workbook's table of texts, to which cells refer by number. */
export class SharedStrings implements XmlListener {
  readonly texts: string[] = [];
  private readonly current = new RichText();

  constructor(private readonly budget: CellBudget) {}

  open(name: string): void {
    this.current.open(name);
  }

  close(name: string, text: string): void {
    if (name !== "si") return this.current.close(name, text);
    const whole = this.current.take();
    this.budget.spend(1 + whole.length / CHARACTERS_IN_A_CELL);
    this.texts.push(whole);
  }
}
