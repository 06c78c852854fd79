// Excel does not fit a row to merged text, and a file holds no fitted heights, so text is measured here.
import type { Style } from "./styles";

/** Calibri's characters by width, in ems, rounded up. */
const WIDTHS: readonly (readonly [number, string])[] = [
  [0.25, " ijlI.,'’"],
  [0.33, "ftJ:;!()[]{}-°"],
  [0.4, 'rsz/\\"“”'],
  [0.48, "acgkvxyEFLSZ?"],
  [0.51, "eTY0123456789+=<>×±≤≥–−_*#$"],
  [0.53, "bdhnopquCKPX"],
  [0.6, "ABRV"],
  [0.72, "wDGHNOQU%&"],
  [0.9, "mMW@"],
];
const WIDTH_OF = new Map(WIDTHS.flatMap(([width, characters]) => [...characters].map((each) => [each, width])));

/** Screens round each character to whole pixels, so the same text is wider at some zooms. */
const ALLOWANCE = 1.06;
const CELL_MARGIN = 5;
const INDENT = 10;

const emsOf = (character: string): number => WIDTH_OF.get(character) ?? (character < "\u2000" ? 0.65 : 1.1);

function textWidth(text: string, { size, bold }: Style): number {
  let ems = 0;
  for (const character of text) ems += emsOf(character);
  return ((ems * size * 96) / 72) * ALLOWANCE * (bold ? 1.03 : 1);
}

const margins = ({ indented }: Style): number => CELL_MARGIN + (indented ? INDENT : 0);

/** The width of a cell that shows the text on one line. */
export const widthNeeded = (text: string, style: Style): number => textWidth(text, style) + margins(style);

/** The pieces that stay whole when text wraps, each with the space after it. */
export const wordsOf = (text: string): string[] => text.split(/(?<= )|(?<=[a-z]-)(?=[a-z])/);

function lineCount(paragraph: string, room: number, style: Style): number {
  if (textWidth(paragraph, style) <= room) return 1;
  let lines = 1;
  let used = 0;
  for (const word of wordsOf(paragraph)) {
    if (used > 0 && used + textWidth(word.trimEnd(), style) > room) [lines, used] = [lines + 1, 0];
    // A word wider than the cell is broken.
    const extraLines = Math.max(0, Math.ceil(textWidth(word.trimEnd(), style) / room) - 1);
    lines += extraLines;
    used += textWidth(word, style) - extraLines * room;
  }
  return lines;
}

/** The height of a cell of this width that shows all the text. */
export function heightNeeded(text: string, width: number, style: Style): number {
  const linesFor = (line: string): number => (style.unwrapped ? 1 : lineCount(line, width - margins(style), style));
  const lines = text.split("\n").reduce((sum, line) => sum + linesFor(line), 0);
  return lines * Math.ceil(style.size * 1.7) + style.padding;
}
