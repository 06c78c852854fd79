import { countUnits, hasFailed } from "../../../core/fitting/observation";
import type { Task } from "../../../core/task";
import { quoteCell } from "../../../input/cells";
import { cellAt, isEmpty } from "../../../input/life-data/table";
import { capitalised, counted, inWords, listed } from "../../../report/format";
import type { Section } from "../../../report/report";
import type { Outcome } from "../../framework/study";
import type { Analysis } from "../analysis";
import { USE_CALIBRATED } from "../bounds-check";
import { carried } from "../carried";
import { dataOffers, dataWarnings } from "../data-warnings";
import { type Details, detailsOf } from "../details";
import { assumptions, CHANCE_ONLY, method } from "../method";
import { paperChart, probabilityPlot } from "../probability-plots";
import { firstFew, rowList } from "../../shared/data/reading";
import type { Product, Samples } from "../samples";
import { columnNamed, filtered, valuesIn } from "../../shared/data/selection";
import { signOffOfComparison } from "../sign-off";
import { readingSection } from "../tables";
import { compareFailed } from "./both-failed";
import { sideOf } from "./sides";
import { comparedFigures, comparedTables } from "./tables";
import { compareBothUnfailed, compareWithOneUnfailed } from "./unfailed";

/** By how many of the two products have a failure. */
const COMPARISONS = [compareBothUnfailed, compareWithOneUnfailed, compareFailed];

export async function compareProducts(samples: Samples, rival: Product, task: Task): Promise<Outcome> {
  const sides = [
    await sideOf(samples, samples.product, "data", task),
    await sideOf(samples, rival, samples.values.dataB ? "dataB" : "productB", task),
  ];
  const compared = await COMPARISONS[sides.filter(({ rows }) => rows.some(hasFailed)).length](samples, sides, task);
  const fitted: { analysis: Analysis; details: Details }[] = [];
  const sections = [
    readingSection(samples),
    { title: "Two products compared", blocks: comparedTables(compared, sides, samples) },
  ];
  for (const { alone: analysis } of sides) {
    if (!analysis) continue;
    const details = await detailsOf(analysis, task);
    fitted.push({ analysis, details });
    sections.push(await sectionOf(analysis, details, task));
  }
  const ofEach = (said: (details: Details) => readonly string[]): string[] =>
    fitted.flatMap(({ analysis, details }) =>
      said(details).map((text) => `${capitalised(analysis.product.name)} alone: ${text}`),
    );
  const modes = [...new Set(fitted.flatMap(({ details }) => details.modes?.names ?? []))];
  const amiss = dataWarnings(samples, []);
  const plot = {
    title: "The two products on probability paper",
    note: "The product whose line lies further right lives longer.",
    traces: sides.map(({ name, rows }, index) => ({
      name: capitalised(name),
      rows,
      line: compared.standings[index].line,
    })),
    bands: compared.bands,
  };
  const overclaims = compared.overclaims || fitted.some(({ details }) => details.check.offers.length > 0);
  const [taken] = fitted;
  const chart = await paperChart(samples, plot, task);
  return {
    answer:
      compared.answer +
      (modes.length > 1
        ? ` This counts every failure mode alike (${listed(modes)}); each product's own section takes them apart.`
        : modes.length === 1
          ? ` The only failure mode is ${modes[0]}.`
          : ""),
    keyFigures: comparedFigures(compared, sides, samples),
    chart,
    warnings: [
      ...amiss,
      ...rowsOfNeither(samples, rival),
      ...compared.warnings,
      ...ofEach(({ warnings, check }) => [...warnings, ...check.warnings]),
    ],
    assumptions: [...assumptions(samples, modes.length > 1), ...compared.assumptions],
    risks: [...compared.risks, ...ofEach(({ risks }) => risks), CHANCE_ONLY],
    sections,
    method: [
      ...new Set([
        ...fitted.flatMap(({ analysis, details }) => [...method(analysis), ...details.method]),
        ...compared.method,
      ]),
    ],
    signOff: signOffOfComparison(samples, chart, sides, compared),
    offers: [...dataOffers(samples, []), ...(overclaims ? [USE_CALIBRATED] : [])],
    fit:
      taken &&
      (await carried(taken.analysis, [...amiss, ...taken.details.warnings], taken.details.modes?.chart !== undefined)),
    setAside: compared.setAside,
  };
}

async function sectionOf(analysis: Analysis, details: Details, task: Task): Promise<Section> {
  const { estimates, modes, distributions, otherEstimates } = details;
  const byMode = modes?.chart ? [modes.chart, ...modes.blocks] : [];
  return {
    title: `The fitted life of ${analysis.product.name} alone`,
    blocks: [await probabilityPlot(analysis, task), ...estimates, ...byMode, distributions, ...otherEstimates],
  };
}

function rowsOfNeither({ product, values }: Samples, rival: Product): string[] {
  if (values.compareBy === undefined) return [];
  const kept = filtered(product.source, values.keep);
  const used = new Set([product, rival].flatMap(({ data }) => data.entries.map(({ row }) => row)));
  const entries = kept.entries.filter(({ row }) => !used.has(row));
  const rows = [...new Set(entries.map(({ row }) => row))].sort((a, b) => a - b);
  if (rows.length === 0) return [];
  const column = columnNamed(kept, values.compareBy, "compareBy");
  const others = valuesIn({ ...kept, entries }, column).map(quoteCell);
  const held = firstFew([
    ...(rows.some((row) => isEmpty(cellAt(kept.table, row, column))) ? ["empty"] : []),
    ...others,
  ]);
  const size = `${counted(countUnits(entries), "specimen")}, ${inWords(countUnits(entries, hasFailed))} failed`;
  return [
    `${counted(rows.length, "row belongs", "rows belong")} to neither product and ${rows.length === 1 ? "is" : "are"} left out (${rowList(rows)}: ${size}). There, ${quoteCell(column.heading)} is ${held}. Correct any that should count.`,
  ];
}
