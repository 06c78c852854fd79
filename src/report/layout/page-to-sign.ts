// The first page of a report: a document that a reader with no statistics can sign. It always fills just one page.
import { counted } from "../format";
import type { Report, SignOff } from "../report";
import { PAGE_HEIGHT, REPORT_WIDTHS as WIDTHS } from "./pages";
import { BLANK_ROW, blankRows, bulletOf, gap, heightOf, lineOf, type Row, rowOf, titleRows } from "./rows";
import type { Area } from "./sheet";

const WORDS: Readonly<Record<SignOff["kind"], Record<"title" | "test" | "known" | "signer", string>>> = {
  plan: { title: "Test plan", test: "The test", known: "What will be known afterwards", signer: "Approved by" },
  result: { title: "Test result", test: "What was tested", known: "What is known", signer: "Accepted by" },
  status: { title: "Test status", test: "Where the test stands", known: "What is known so far", signer: "Approved by" },
};

/** A lower chart has no room for its labels, and a taller one would outweigh the words. */
const CHART_ROWS = { least: 10, most: 19 };
/** Room for a pen. */
const HANDWRITING = { line: 26, signature: 36 };
const LABEL_SPAN = 4;

/** How much of the words is printed. */
interface Cut {
  /** What is kept of each warning. */
  readonly shortened: (warning: string) => string;
  readonly risks: number;
  readonly hasKnown: boolean;
  readonly warnings: number;
}

const whole = (text: string): string => text;
/** A warning gives its cause first, and then what to do. */
const firstSentence = (text: string): string => text.split(/(?<=\S\S\.) (?=[A-Z“])/)[0];
const openingOf =
  (length: number) =>
  (text: string): string => {
    const sentence = firstSentence(text);
    return sentence.length <= length ? sentence : `${sentence.slice(0, length).replace(/\s+\S*$/, "")} …`;
  };

/** From the fullest page to the barest. The remedies give way first, then the risks and promises, and a warning last. */
function cutsOf({ warnings, signOff }: Report): Cut[] {
  const all = { risks: signOff.risks.length, hasKnown: true, warnings: warnings.length };
  const oneLine = openingOf(80);
  const bare = { shortened: oneLine, risks: 0, hasKnown: false };
  return [
    ...[whole, firstSentence].map((shortened) => ({ ...all, shortened })),
    ...[firstSentence, openingOf(180), oneLine].map((shortened) => ({ ...all, shortened, risks: 1 })),
    ...warnings.map((_, dropped) => ({ ...bare, warnings: warnings.length - dropped })),
  ];
}

const atLeast = (height: number, row: Row): Row => ({ ...row, height: Math.max(height, row.height) });
const under = (heading: string, rows: readonly Row[]): Row[] =>
  rows.length > 0 ? [gap(6), lineOf(WIDTHS, heading, "heading"), gap(3), ...rows] : [];
/** Line breaks in what the user typed could fill the page by themselves. */
const inOneLine = (text = ""): string => text.replace(/\s+/g, " ");

const labelled = (label: string, text: string, style: "text" | "blank" = "text"): Row =>
  rowOf(WIDTHS, [
    { value: label, style: style === "text" ? "label" : "blankLabel", span: LABEL_SPAN },
    { value: inOneLine(text), style, span: WIDTHS.length - LABEL_SPAN },
  ]);

const particular = (label: string, text: string | undefined): Row =>
  text ? labelled(label, text) : atLeast(HANDWRITING.line, labelled(label, "", "blank"));

const signatureLine = (role: string, name?: string, date?: string): Row =>
  atLeast(
    HANDWRITING.signature,
    rowOf(WIDTHS, [
      { value: role, style: "blankLabel", span: LABEL_SPAN },
      { value: inOneLine(name), style: "blank", span: 6 },
      { value: "Signature", style: "blankLabel", span: 3, align: "center" },
      { value: "", style: "blank", span: 5 },
      { value: "Date", style: "blankLabel", span: 2, align: "center" },
      { value: inOneLine(date), style: "blank", span: 4 },
    ]),
  );

function warningRows(report: Report, cut: Cut): Row[] {
  const warnings = report.warnings.map((warning) => report.signOff.reworded?.[warning] ?? warning);
  const shown = warnings.slice(0, cut.warnings).map(cut.shortened);
  const left = warnings.length - shown.length;
  const rest =
    left > 0
      ? [`The full report has ${counted(left, "more warning")}. Do not sign before you have read them all.`]
      : shown.some((text, index) => text !== warnings[index])
        ? ["These are shortened. The full report has each in full, with what to do."]
        : [];
  return [...shown.map((text) => `• ${inOneLine(text)}`), ...rest].map((text) => lineOf(WIDTHS, text, "warning"));
}

function wordRows(report: Report, cut: Cut): Row[] {
  const { signOff, label, title, particulars, version } = report;
  const words = WORDS[signOff.kind];
  const risks = signOff.risks.slice(0, cut.risks).map((risk, index) => bulletOf(WIDTHS, risk, `${index + 1}.`));
  return [
    ...titleRows(WIDTHS, inOneLine(label ? `${words.title}: ${label}` : words.title), `${title}, LifePlan ${version}`),
    particular("Part", particulars?.part),
    particular("Purpose", particulars?.purpose),
    gap(8),
    lineOf(WIDTHS, inOneLine(signOff.headline), signOff.fallsShort ? "shortfall" : "answer"),
    ...under("Warnings to settle before signing", warningRows(report, cut)),
    ...under(
      words.test,
      signOff.test.map(([name, text]) => labelled(name, text)),
    ),
    ...under(words.known, cut.hasKnown ? signOff.known.map((text) => lineOf(WIDTHS, inOneLine(text), "text")) : []),
    ...under("Main risks", risks),
  ];
}

export interface PageToSign {
  readonly rows: readonly Row[];
  /** The rows that the chart covers; undefined where the words leave no room for it. */
  readonly chart: Pick<Area, "row" | "rows"> | undefined;
}

export function pageToSign(report: Report): PageToSign {
  const { signOff, particulars } = report;
  const signatures = [
    signatureLine("Author", particulars?.author, particulars?.date),
    signatureLine(WORDS[signOff.kind].signer),
  ];
  const roomAfter = (rows: readonly Row[]): number => PAGE_HEIGHT - heightOf([...rows, ...signatures]);
  let words: Row[] = [];
  for (const cut of cutsOf(report)) {
    words = wordRows(report, cut);
    if (roomAfter(words) >= 0) break;
  }
  const [above, below] = [gap(6), lineOf(WIDTHS, signOff.chart.note ?? "", "note")];
  const chartRows = Math.min(CHART_ROWS.most, Math.floor(roomAfter([...words, above, below]) / BLANK_ROW));
  const hasChart = chartRows >= CHART_ROWS.least;
  const body = hasChart ? [...words, above, ...blankRows(chartRows), below] : words;
  // The signatures stand at the foot of the page.
  const filler = blankRows(Math.max(0, Math.floor(roomAfter(body) / BLANK_ROW)));
  return {
    rows: [...body, ...filler, ...signatures],
    chart: hasChart ? { row: words.length + 1, rows: chartRows } : undefined,
  };
}
