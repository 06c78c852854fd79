import { COLOURS } from "./palette";

export const FONT = "Calibri";

/** In points. */
export const CHART_FONT_SIZES = { title: 12, text: 10 } as const;

export interface Style {
  /** In points. */
  readonly size: number;
  readonly colour: string;
  readonly bold?: boolean;
  readonly fill?: string;
  /** The colour of a line under the cell. */
  readonly rule?: string;
  /** The colour of a line at its left, which parts neighbours that both fill their cells. */
  readonly divider?: string;
  /** Pixels added to the height of its text. */
  readonly padding: number;
  /** Default: centred. */
  readonly vertical?: "top" | "bottom";
  /** Text is kept a little way from the left side. */
  readonly indented?: boolean;
  /** Text stays on one line, and runs on over empty cells. */
  readonly unwrapped?: boolean;
}

const { ink, muted, brand, white, panel, header, rule, highlight, warning, warningPanel, entry, entryInk } = COLOURS;

const cell = { size: 10, colour: ink, rule, padding: 3, indented: true };

const styles = {
  title: { size: 18, colour: brand, bold: true, padding: 2 },
  longTitle: { size: 13, colour: brand, bold: true, padding: 2 },
  subtitle: { size: 11, colour: muted, padding: 6, vertical: "top" },
  answer: { size: 13, colour: white, bold: true, fill: brand, padding: 12, indented: true },
  shortfall: { size: 13, colour: white, bold: true, fill: warning, padding: 12, indented: true },
  figureLabel: { size: 10, colour: muted, fill: panel, padding: 7, vertical: "bottom" },
  figure: { size: 20, colour: brand, bold: true, fill: panel, padding: 0 },
  figureWords: { size: 13, colour: brand, bold: true, fill: panel, padding: 4 },
  figureNote: { size: 10, colour: muted, fill: panel, padding: 7, vertical: "top" },
  heading: { size: 13, colour: brand, bold: true, rule: brand, padding: 2, vertical: "bottom" },
  caption: { size: 11, colour: ink, bold: true, padding: 4 },
  text: { size: 10.5, colour: ink, padding: 3, vertical: "top" },
  label: { size: 10.5, colour: muted, bold: true, padding: 3, vertical: "top" },
  blankLabel: { size: 10.5, colour: muted, bold: true, padding: 3, vertical: "bottom" },
  blank: { size: 10.5, colour: ink, rule: muted, padding: 3, vertical: "bottom", indented: true },
  warning: { size: 10.5, colour: warning, fill: warningPanel, padding: 4, indented: true },
  caution: { size: 10.5, colour: warning, bold: true, padding: 8, indented: true },
  note: { size: 10, colour: muted, padding: 5 },
  header: { ...cell, colour: brand, bold: true, fill: header, divider: white, padding: 6 },
  cell,
  highlight: { ...cell, bold: true, fill: highlight },
  entry: { ...cell, colour: entryInk, fill: entry, divider: rule, padding: 6 },
  result: { ...cell, bold: true, padding: 6 },
  remark: { ...cell, colour: muted },
  copy: { size: 10, colour: muted, padding: 0, unwrapped: true },
  copyHeader: { size: 10, colour: muted, bold: true, rule, padding: 0 },
  chartData: { size: 9, colour: muted, padding: 0, unwrapped: true },
} satisfies Record<string, Style>;

export type StyleName = keyof typeof styles;
export const STYLES: Readonly<Record<StyleName, Style>> = styles;

/** Only text on the left is indented: LibreOffice indents numbers on the right unevenly. */
export const aligned = (style: Style, align: string): Style =>
  align === "left" ? style : { ...style, indented: false };
