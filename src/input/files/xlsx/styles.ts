import { type FormatKind, kindOfFormat } from "../number-format";
import type { Tag, XmlListener } from "./xml";

/** What a cell's style says about its meaning. */
export interface Style {
  readonly format: FormatKind;
  readonly isStruck: boolean;
}

/** The formats that a file names by number alone: the common ones, then those of East Asian and Thai Excel. */
const BUILT_IN: readonly (readonly [FormatKind, readonly number[]])[] = [
  ["date", [14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 77, 81]],
  ["time", [18, 19, 20, 21, 45, 46, 47, 32, 33, 75, 76, 78, 79, 80]],
  // These are dates in some languages and times in others.
  ["date or time", [34, 35, 52, 53, 55, 56]],
];

const builtIn = (id: number): FormatKind => BUILT_IN.find(([, ids]) => ids.includes(id))?.[0] ?? "number";

/** The workbook's styles, to which cells refer by number. */
export class Styles implements XmlListener {
  readonly styles: Style[] = [];
  private readonly formats = new Map<number, FormatKind>();
  private readonly fontIsStruck: boolean[] = [];
  /** The list being read. Other lists, such as that of conditional formats, hold elements of the same names. */
  private list = "";

  open(name: string, tag: Tag): void {
    const numberIn = (attribute: string): number => Number(tag.attribute(attribute) ?? 0);
    if (["numFmts", "fonts", "cellXfs"].includes(name)) this.list = name;
    switch (`${this.list}/${name}`) {
      case "numFmts/numFmt":
        this.formats.set(numberIn("numFmtId"), kindOfFormat(tag.attribute("formatCode") ?? ""));
        break;
      case "fonts/font":
        this.fontIsStruck.push(false);
        break;
      case "fonts/strike":
        this.fontIsStruck[this.fontIsStruck.length - 1] = !/^(0|false)$/.test(tag.attribute("val") ?? "");
        break;
      case "cellXfs/xf":
        this.styles.push({
          format: this.formats.get(numberIn("numFmtId")) ?? builtIn(numberIn("numFmtId")),
          isStruck: this.fontIsStruck[numberIn("fontId")] ?? false,
        });
    }
  }

  close(name: string): void {
    if (name === this.list) this.list = "";
  }
}
