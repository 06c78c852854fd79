import fc from "fast-check";
import { layOutReport } from "../../src/report/layout/report-sheet";
import { MARGINS, total } from "../../src/report/layout/sheet";
import { CHART_FONT_SIZES, STYLES } from "../../src/report/layout/styles";
import { isPlain } from "../../src/report/plain-words";
import { sampleReport } from "../writers/sample-report";

const PIXELS_PER_INCH = 96;
const PAPERS = { A4: [210 / 25.4, 297 / 25.4], Letter: [8.5, 11] };
/** A column is so many digits wide. A digit of 11-point Calibri is 7 pixels on screen, and 1,038/2,048 em in print. */
const PRINTED_WIDTH = ((1038 / 2048) * 11 * (PIXELS_PER_INCH / 72)) / 7;
const LETTER_HEIGHT = (PAPERS.Letter[1] - MARGINS.top - MARGINS.bottom) * PIXELS_PER_INCH;

const pageOf = (changes = {}) => layOutReport({ ...sampleReport, ...changes }, { pageOnly: true });
const printed = ({ cells, printArea }) => cells.filter(({ column }) => column < printArea.columns);
const textOf = (layout) =>
  printed(layout)
    .map(({ value }) => value)
    .join("\n");
const words = (length) => "Widest WORDS we may meet ".repeat(length).slice(0, length).trim();

test.each(Object.entries(PAPERS))("on %s, all text of a report prints at 10 points or more", (_, [width]) => {
  const layout = layOutReport(sampleReport);
  const wanted = total(layout.columnWidths.slice(0, layout.printArea.columns)) * PRINTED_WIDTH;
  const scale = Math.min(1, ((width - 2 * MARGINS.side) * PIXELS_PER_INCH) / wanted);
  const sizes = [...printed(layout).map(({ style }) => STYLES[style].size), CHART_FONT_SIZES.text];
  expect(scale * Math.min(...sizes)).toBeGreaterThanOrEqual(10);
});

test("alone, it is the first page of the report", () => {
  const [alone, whole] = [pageOf(), layOutReport(sampleReport)];
  expect(alone.pageBreaks).toEqual([]);
  expect(printed(alone)).toEqual(printed(whole).filter(({ row }) => row < whole.pageBreaks[0]));
  expect(alone.charts.map(({ area }) => area)).toEqual([whole.charts[0].area]);
});

test("it has what the user gave, and a line to write on for the rest", () => {
  const cells = printed(pageOf({ particulars: { part: "6205-2RS, rev. C", author: "Test lab B" } }));
  const after = (label) => cells[cells.findIndex(({ value }) => value === label) + 1];
  expect(["Part", "Author"].map((label) => after(label).value)).toEqual(["6205-2RS, rev. C", "Test lab B"]);
  for (const label of ["Purpose", "Date", "Signature", "Approved by"]) {
    expect(after(label).value).toBe("");
    expect(STYLES[after(label).style].rule).toBeDefined();
  }
});

test("a warning's remedy gives way to the chart, and the chart to its cause", () => {
  const warned = (count, cause) => Array.from({ length: count }, (_, at) => `Fault ${at} ${cause}. ${words(300)}.`);
  const remedied = pageOf({ warnings: warned(4, "is here") });
  expect(remedied.charts).toHaveLength(1);
  expect(textOf(remedied)).toMatch(/^Warning: Fault 3 is here\.$/m);
  const crowded = pageOf({ warnings: warned(2, words(600)) });
  expect(crowded.charts).toEqual([]);
  for (const text of [`Fault 1 ${words(600)}.`, ...sampleReport.signOff.risks]) expect(textOf(crowded)).toContain(text);
});

test("a warning that needs statistics is counted, and a remedy is never parted from its caveat", () => {
  const warnings = ["The RMSE is large. Test more.", "It is late. Test for less time. That leans on the shape."];
  const text = textOf(pageOf({ warnings }));
  expect(text).toContain("Warning: It is late.\nThe full report has 1 more warning. Have the author explain it");
  expect(text).not.toMatch(/RMSE|Test more|Test for less/);
});

test.each([
  ["See its RMSE.", false],
  ["If life is really Fréchet, it is lower.", false],
  ["Set “Lowest B-life” (lifeLow) to 0.2.", false],
  ["Test 22 specimens (about 3 batches) on a large-frame rig.", true],
])("“%s” is plain: %s", (text, expected) => expect(isPlain(text)).toBe(expected));

test("a plan that nobody has priced has a line for its cost, and a result has none", () => {
  const signOff = { ...sampleReport.signOff, test: [["Specimens", "12."]] };
  const cells = printed(pageOf({ signOff: { ...signOff, kind: "plan" } }));
  expect(cells[cells.findIndex(({ value }) => value === "Cost") + 1]).toMatchObject({ value: "", style: "blank" });
  expect(textOf(pageOf({ signOff: { ...signOff, kind: "result" } }))).not.toMatch(/^Cost$/m);
});

test("whatever the names and warnings, it fills one page, and each warning is on it or is counted", () => {
  const text = (most) => fc.integer({ min: 0, max: most }).map(words);
  const changes = fc.record({
    label: text(100),
    particulars: fc.record({ part: text(100), purpose: text(250), author: text(50), date: text(30) }),
    warnings: fc
      .array(text(500), { maxLength: 40, size: "max" })
      .map((all) => all.map((each, at) => `No. ${at}: ${each}`)),
    signOff: fc
      .record({
        headline: text(220),
        test: fc.array(text(180), { maxLength: 5 }).map((all) => all.map((each, at) => [`Fact ${at}`, each])),
        known: fc.array(text(220), { maxLength: 3 }),
        risks: fc.array(text(200), { minLength: 3, maxLength: 3 }),
      })
      .map((said) => ({ ...sampleReport.signOff, ...said })),
  });
  const property = fc.property(changes, (changed) => {
    const layout = pageOf(changed);
    expect(total(layout.rowHeights)).toBeLessThanOrEqual(LETTER_HEIGHT);
    expect(total(layout.rowHeights)).toBeGreaterThan(0.95 * LETTER_HEIGHT);
    const shown = textOf(layout).match(/No\. \d+:/g)?.length ?? 0;
    const counted = Number(/has (\d+) (more )?warning/.exec(textOf(layout))?.[1] ?? 0);
    expect(shown + counted).toBe(changed.warnings.length);
    for (const risk of changed.signOff.risks) expect(textOf(layout)).toContain(risk);
  });
  fc.assert(property, { seed: 1, numRuns: 25, endOnFailure: true });
});
