// A layout is a finished sheet as plain data. The writers copy it, and decide nothing. Sizes are in pixels.
import type { StyleName } from "./styles";

/** A rectangle of cells; rows and columns count from 0. */
export interface Area {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

/** A string is always text, whatever it starts with, and "" is an empty cell. */
export type CellValue = number | string | boolean;

export type Alignment = "left" | "center" | "right";

export interface RowCell {
  readonly column: number;
  /** How many columns it is merged across. */
  readonly span: number;
  readonly value: CellValue;
  /** With its "=". The value is then its stored result, or "" if only the add-in can give that. */
  readonly formula?: string;
  readonly style: StyleName;
  readonly align: Alignment;
  /** Excel's format code; General if omitted. */
  readonly numberFormat?: string;
}

export interface PlacedCell extends RowCell {
  readonly row: number;
}

export interface PlacedAxis {
  readonly title: string;
  readonly min: number;
  readonly max: number;
  /** The distance between labels, or on a log axis their ratio. */
  readonly step?: number;
  readonly logBase?: number;
  readonly numberFormat: string;
  readonly gridlines: boolean;
  /** The spreadsheet sets the maximum and the step, since the points change. */
  readonly isOpenEnded?: boolean;
}

export interface PlacedSeries {
  readonly name: string;
  readonly x: Area;
  readonly y: Area;
  readonly colour: string;
  /** The width is in points. */
  readonly line?: { readonly width: number; readonly dashed: boolean; readonly opacity: number };
  readonly markerSize?: number;
  readonly listed: boolean;
  /** Its name stands to the left of its first point: a labelled tick of the y axis. */
  readonly isTick: boolean;
}

export interface PlacedChart {
  readonly title: string;
  /** Read out in place of the picture. */
  readonly description: string;
  readonly area: Area;
  readonly x: PlacedAxis;
  readonly y: PlacedAxis;
  readonly series: readonly PlacedSeries[];
  readonly hasLegend: boolean;
  /** Default: below the plot. */
  readonly isLegendAtSide?: boolean;
}

export interface SheetLayout {
  /** The name wanted; a writer makes it valid and unique. */
  readonly name: string;
  readonly columnWidths: readonly number[];
  /** Of the printed rows. Any rows below keep their default height. */
  readonly rowHeights: readonly number[];
  /** Down each column, rows rise. */
  readonly cells: readonly PlacedCell[];
  readonly charts: readonly PlacedChart[];
  /** Printed one page wide. */
  readonly printArea: Area;
  /** The rows that start a new page. */
  readonly pageBreaks: readonly number[];
  /** A row to repeat at the top of each page. */
  readonly repeatedRow?: number;
  readonly colourScale?: Area;
  /** Drop-down lists. Other entries are let through, for the formulas to judge. */
  readonly lists?: readonly { readonly cell: Area; readonly choices: Area }[];
}

/** In inches. */
export const MARGINS = { side: 0.5, top: 0.55, bottom: 0.7, footer: 0.35 } as const;
export const FOOTER = "Page &P of &N";

export const toPoints = (pixels: number): number => pixels * 0.75;
export const total = (sizes: readonly number[]): number => sizes.reduce((sum, size) => sum + size, 0);
