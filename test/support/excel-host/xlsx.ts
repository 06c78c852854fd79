// Reads an .xlsx file into the form that the stand-in gives for its own sheets.
import { strFromU8, unzipSync } from "fflate";
import { parseString } from "xml2js";
import { tint } from "../../../src/report/layout/palette";
import { areaName, cellName, mapArea, parseArea } from "./areas";

const BUILT_IN_FORMATS = {
  0: "General",
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
};
const ALIGNMENTS = { left: "Left", center: "Center", right: "Right", top: "Top", bottom: "Bottom" };

/** Each part of the file by its path, as a tree of { name, attributes, text, children }. Bad XML throws. */
export function xmlParts(bytes: Uint8Array) {
  const tree = (node) => ({
    name: node["#name"].replace(/^\w+:/, ""),
    attributes: node.$ ?? {},
    text: node._ ?? "",
    children: (node.$$ ?? []).filter((child) => child["#name"] !== "__text__").map(tree),
  });
  const options = { explicitChildren: true, preserveChildrenOrder: true, explicitRoot: false };
  const parts = {};
  for (const [path, content] of Object.entries(unzipSync(bytes))) {
    parseString(strFromU8(content), { ...options, charsAsChildren: true, includeWhiteChars: true }, (error, root) => {
      if (error) throw error;
      parts[path] = tree(root);
    });
  }
  return parts;
}

/** The elements at a path such as "chart/title/tx". */
const all = (node, path) =>
  path
    .split("/")
    .reduce(
      (nodes, name) => nodes.flatMap((each) => each.children.filter((child) => child.name === name)),
      node ? [node] : [],
    );
const one = (node, path) => all(node, path)[0];
const val = (node, path) => one(node, path)?.attributes.val;
const numberAt = (node, path) => (val(node, path) === undefined ? undefined : Number(val(node, path)));
const colourOf = (element) => element?.attributes.rgb && `#${element.attributes.rgb.slice(2)}`;

function formatsOf(styles) {
  const codes = all(styles, "numFmts/numFmt").map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]);
  const formats = { ...BUILT_IN_FORMATS, ...Object.fromEntries(codes) };
  return all(styles, "cellXfs/xf").map((format) => {
    const { numFmtId, fontId, fillId, borderId } = format.attributes;
    const font = all(styles, "fonts/font")[fontId];
    const rule = one(all(styles, "borders/border")[borderId], "bottom");
    const { horizontal, vertical = "bottom", wrapText, indent } = one(format, "alignment")?.attributes ?? {};
    return {
      numberFormat: formats[numFmtId],
      font: val(font, "name"),
      size: numberAt(font, "sz"),
      colour: colourOf(one(font, "color")),
      bold: one(font, "b") && true,
      fill: colourOf(one(all(styles, "fills/fill")[fillId], "patternFill/fgColor")),
      rule: colourOf(one(rule, "color")),
      ruleStyle: rule.attributes.style === "thin" ? "Continuous" : undefined,
      divider: colourOf(one(all(styles, "borders/border")[borderId], "left/color")),
      align: ALIGNMENTS[horizontal],
      vertical: ALIGNMENTS[vertical],
      wrap: wrapText && true,
      indent: indent && Number(indent),
    };
  });
}

const titleOf = (node) => one(node, "title/tx/rich/p/r/t")?.text;

const axisOf = (axis) => ({
  title: titleOf(axis),
  min: numberAt(axis, "scaling/min"),
  max: numberAt(axis, "scaling/max"),
  step: numberAt(axis, "majorUnit"),
  logBase: numberAt(axis, "scaling/logBase"),
  numberFormat: one(axis, "numFmt").attributes.formatCode,
  gridlines: Boolean(one(axis, "majorGridlines")),
});

/** The numbers that the chart has cached, which a test can hold against the cells. */
function cachedNumbers(reference) {
  const numbers = new Array(numberAt(reference, "numCache/ptCount")).fill("");
  for (const point of all(reference, "numCache/pt")) numbers[point.attributes.idx] = Number(one(point, "v").text);
  return numbers;
}

function chartOf(anchor, chart) {
  const [[row, column], [below, beyond]] = ["from", "to"].map((end) =>
    ["row", "col"].map((side) => Number(one(anchor, `${end}/${side}`).text)),
  );
  const unlisted = all(chart, "legend/legendEntry").map((entry) => numberAt(entry, "idx"));
  const [x, y] = all(chart, "plotArea/valAx").map(axisOf);
  const series = all(chart, "plotArea/scatterChart/ser").map((each, index) => {
    const references = [one(each, "xVal/numRef"), one(each, "yVal/numRef")];
    const line = one(each, "spPr/ln");
    const colour = val(line, "solidFill/srgbClr");
    const opacity = numberAt(line, "solidFill/srgbClr/alpha") / 100_000;
    const size = numberAt(each, "marker/size");
    return {
      name: one(each, "tx/v").text,
      ranges: references.map((reference) => one(reference, "f").text.replace(/^.*!|\$/g, "")),
      x: cachedNumbers(references[0]),
      y: cachedNumbers(references[1]),
      line: colour && {
        colour: tint(`#${colour}`, opacity),
        width: line.attributes.w / 12_700,
        dashed: val(line, "prstDash") === "dash",
      },
      marker: size && { colour: `#${val(each, "marker/spPr/solidFill/srgbClr")}`, size },
      inLegend: Boolean(one(chart, "legend")) && !unlisted.includes(index),
      labelled: val(each, "dLbls/dLbl/showSerName") === "1" && val(each, "dLbls/dLbl/dLblPos") === "l",
    };
  });
  const area = areaName({ row, column, rows: below - row, columns: beyond - column });
  const scatter = Boolean(one(chart, "plotArea/scatterChart"));
  return { title: titleOf(chart), scatter, area, showsGaps: val(chart, "dispBlanksAs") === "gap", x, y, series };
}

export function readXlsx(bytes: Uint8Array) {
  const parts = xmlParts(bytes);
  const related = (path, id) => {
    const [, folder, file] = /^(.*)\/(.*)$/.exec(path);
    const { Target } = parts[`${folder}/_rels/${file}.rels`].children.find(
      (each) => each.attributes.Id === id,
    ).attributes;
    return `xl/${Target.replace("../", "")}`;
  };
  const strings = all(parts["xl/sharedStrings.xml"], "si/t").map(({ text }) => text);
  const formats = formatsOf(parts["xl/styles.xml"]);

  function cellOf(cell) {
    const { t: type, s: style = 0 } = cell.attributes;
    const text = one(cell, "v")?.text;
    const value = text === undefined ? "" : ({ s: strings[text], str: text, b: text === "1" }[type] ?? Number(text));
    return { value, formula: one(cell, "f")?.text, ...formats[style] };
  }

  return all(parts["xl/workbook.xml"], "sheets/sheet").map(({ attributes }, index) => {
    const path = related("xl/workbook.xml", attributes["r:id"]);
    const sheet = parts[path];
    const drawing = one(sheet, "drawing") && related(path, one(sheet, "drawing").attributes["r:id"]);
    const [printArea, titles] = ["Print_Area", "Print_Titles"].map((name) => {
      const defined = all(parts["xl/workbook.xml"], "definedNames/definedName").find(
        (each) => each.attributes.name === `_xlnm.${name}` && Number(each.attributes.localSheetId) === index,
      );
      return defined && parseArea(defined.text.replace(/^.*!/, ""));
    });
    const { fitToWidth = 1, fitToHeight = 1 } = one(sheet, "pageSetup").attributes;
    return {
      name: attributes.name,
      visibility: attributes.state ? "Hidden" : "Visible",
      showGridlines: one(sheet, "sheetViews/sheetView").attributes.showGridLines !== "0",
      cells: Object.fromEntries(all(sheet, "sheetData/row/c").map((cell) => [cell.attributes.r, cellOf(cell)])),
      merges: all(sheet, "mergeCells/mergeCell")
        .map((merge) => merge.attributes.ref)
        .sort(),
      columnWidths: all(sheet, "cols/col").flatMap(({ attributes: { min, max, width } }) =>
        new Array(max - min + 1).fill(Math.round(width * 7)),
      ),
      rowHeights: rowHeights(sheet, printArea.rows),
      charts: all(parts[drawing], "twoCellAnchor").map((anchor) => {
        const id = one(anchor, "graphicFrame/graphic/graphicData/chart").attributes["r:id"];
        return chartOf(anchor, one(parts[related(drawing, id)], "chart"));
      }),
      colourScales: [],
      print: {
        area: areaName(printArea),
        repeatedRow: titles?.row,
        breaks: all(sheet, "rowBreaks/brk").map((each) => Number(each.attributes.id)),
        pages: one(sheet, "sheetPr/pageSetUpPr")?.attributes.fitToPage && [Number(fitToWidth), Number(fitToHeight)],
        footer: one(sheet, "headerFooter/oddFooter")?.text.replace("&C", ""),
      },
    };
  });
}

function rowHeights(sheet, count) {
  const heights = new Array(count).fill(20);
  for (const { attributes } of all(sheet, "sheetData/row"))
    if (attributes.ht) heights[attributes.r - 1] = Math.round(attributes.ht / 0.75);
  return heights;
}

const CELL_KEYS =
  "value formula numberFormat font size colour bold fill rule ruleStyle divider align vertical wrap indent".split(" ");

/** All that a reader can see of a sheet: not its name, nor the cells under a merged one. Lines of text compare fast. */
export function comparable(sheet) {
  const covered = new Set(
    sheet.merges.flatMap((merge) =>
      mapArea(parseArea(merge), (row, column) => cellName(row, column))
        .flat()
        .slice(1),
    ),
  );
  const cells = Object.keys(sheet.cells)
    .filter((name) => !covered.has(name))
    .map((name) => `${name} ${JSON.stringify(sheet.cells[name], CELL_KEYS)}`);
  return { ...sheet, name: undefined, cells: cells.sort() };
}
