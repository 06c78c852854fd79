// How a sheet looks and prints. None of it changes a value.
import { absolute } from "../../report/layout/address";
import { COLOUR_SCALE } from "../../report/layout/palette";
import { type Area, FOOTER, MARGINS, type PlacedCell, type SheetLayout, toPoints } from "../../report/layout/sheet";
import { aligned, FONT, STYLES } from "../../report/layout/styles";
import { type Block, blocksOf } from "./blocks";
import type { Looks } from "./finishing";
import type { NewSheet } from "./new-sheet";
import { inBatches, rangeAt } from "./session";

const HORIZONTAL = { left: "Left", center: "Center", right: "Right" } as const;
const VERTICAL = { top: "Top", middle: "Center", bottom: "Bottom" } as const;
const POINTS_PER_INCH = 72;

interface StyledBlock extends Block<PlacedCell> {
  readonly range: Excel.Range;
  readonly style: ReturnType<typeof aligned>;
}

const CELL_LOOKS: Looks<StyledBlock> = {
  "merged cells"({ range, cell }) {
    if (cell.span > 1) range.merge(true);
  },
  // Together, since white text needs its fill.
  "the fonts and colours of cells"({ range: { format }, style }) {
    if (style.fill) format.fill.color = style.fill;
    format.font.name = FONT;
    format.font.size = style.size;
    format.font.color = style.colour;
    if (style.bold) format.font.bold = true;
  },
  "the alignment of cells"({ range: { format }, style, cell }) {
    if (!style.unwrapped) format.wrapText = true;
    format.horizontalAlignment = HORIZONTAL[cell.align];
    format.verticalAlignment = VERTICAL[style.vertical ?? "middle"];
    if (style.indented) format.indentLevel = 1;
  },
  "the borders of cells"({ range: { format }, style, cell, area }) {
    const draw = (side: `${Excel.BorderIndex}`, colour: string | undefined): void => {
      if (!colour) return;
      const border = format.borders.getItem(side);
      border.style = "Continuous";
      border.color = colour;
    };
    draw("EdgeBottom", style.rule);
    draw("EdgeLeft", style.divider);
    if (area.rows > 1) draw("InsideHorizontal", style.rule);
    if (area.columns > cell.span) draw("InsideVertical", style.divider);
  },
};

/** Before the charts, which are placed over cells of their final size. */
export async function styleCells({ context, sheet, finishing }: NewSheet, layout: SheetLayout): Promise<void> {
  await finishing.apply(
    blocksOf(layout.cells, ({ style, align }) => `${style} ${align}`),
    ({ area, cell }) => ({ area, cell, range: rangeAt(sheet, area), style: aligned(STYLES[cell.style], cell.align) }),
    CELL_LOOKS,
  );
  const setSizes = (
    side: "columnWidth" | "rowHeight",
    sizes: { row: number; column: number; size: number }[],
  ): Promise<unknown> =>
    inBatches(
      context,
      blocksOf(sizes, ({ size }) => String(size)),
      ({ area, cell }) => (rangeAt(sheet, area).format[side] = toPoints(cell.size)),
    );
  await finishing.attempt("the widths of columns", () =>
    setSizes(
      "columnWidth",
      layout.columnWidths.map((size, column) => ({ row: 0, column, size })),
    ),
  );
  await finishing.attempt("the heights of rows", () =>
    setSizes(
      "rowHeight",
      layout.rowHeights.map((size, row) => ({ row, column: 0, size })),
    ),
  );
}

const SHEET_LOOKS: Looks<{ sheet: Excel.Worksheet; layout: SheetLayout }> = {
  "hiding the sheet's gridlines"({ sheet }) {
    sheet.showGridlines = false;
  },
  "the print area"({ sheet, layout: { printArea, repeatedRow } }) {
    const page = sheet.pageLayout;
    page.setPrintArea(rangeAt(sheet, printArea));
    if (repeatedRow !== undefined) page.setPrintTitleRows(`$${repeatedRow + 1}:$${repeatedRow + 1}`);
  },
  "printing one page wide"({ sheet }) {
    // 0 leaves the number of pages free, and only then are the page breaks kept.
    sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  },
  "the margins and the footer"({ sheet: { pageLayout: page } }) {
    page.leftMargin = MARGINS.side * POINTS_PER_INCH;
    page.rightMargin = MARGINS.side * POINTS_PER_INCH;
    page.topMargin = MARGINS.top * POINTS_PER_INCH;
    page.bottomMargin = MARGINS.bottom * POINTS_PER_INCH;
    page.footerMargin = MARGINS.footer * POINTS_PER_INCH;
    page.headersFooters.defaultForAllPages.centerFooter = FOOTER;
  },
};

export async function styleSheet({ context, sheet, finishing }: NewSheet, layout: SheetLayout): Promise<void> {
  const { pageBreaks, colourScale, lists = [] } = layout;
  await finishing.attempt("the page breaks", () =>
    inBatches(context, pageBreaks, (row) => sheet.horizontalPageBreaks.add(`A${row + 1}`)),
  );
  await finishing.apply([layout], () => ({ sheet, layout }), SHEET_LOOKS);
  if (colourScale) await finishing.attempt("the colour scale", () => addColourScale(rangeAt(sheet, colourScale)));
  if (lists.length > 0)
    await finishing.attempt("the drop-down lists", () => lists.forEach((list) => addList(sheet, list)));
}

function addList(sheet: Excel.Worksheet, { cell, choices }: { cell: Area; choices: Area }): void {
  const { dataValidation } = rangeAt(sheet, cell);
  dataValidation.rule = { list: { inCellDropDown: true, source: `=${absolute(choices)}` } };
  dataValidation.errorAlert = { showAlert: false, style: "Information", title: "", message: "" };
}

function addColourScale(range: Excel.Range): void {
  const [lowest, highest] = COLOUR_SCALE;
  range.conditionalFormats.add("ColorScale").colorScale.criteria = {
    minimum: { type: "LowestValue", color: lowest },
    maximum: { type: "HighestValue", color: highest },
  };
}
