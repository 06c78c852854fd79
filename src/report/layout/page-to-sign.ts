// The first page of a report: a document that a reader with no statistics can sign. It always fills just one page.
import type { Report, SignOff } from "../report";
import { widthNeeded } from "./measure";
import { type Wording, wordingsOf } from "./page-warnings";
import { PAGE_HEIGHT, REPORT_WIDTHS as WIDTHS } from "./pages";
import { BLANK_ROW, blankRows, bulletOf, gap, heightOf, lineOf, type Row, rowOf } from "./rows";
import { type Area, total } from "./sheet";
import { STYLES } from "./styles";

const WORDS: Readonly<Record<SignOff["kind"], Record<"title" | "test" | "known" | "signer", string>>> = {
  plan: { title: "Test plan", test: "The test", known: "What will be known afterwards", signer: "Approved by" },
  result: { title: "Test result", test: "What was tested", known: "What is known", signer: "Accepted by" },
  status: { title: "Test status", test: "Where the test stands", known: "What is known so far", signer: "Approved by" },
};

/** A lower chart has no room for its labels, and a taller one would outweigh the words. */
const CHART_ROWS = { least: 8, good: 11, most: 18 };
/** Room for a pen. */
const HANDWRITING = { line: 26, signature: 36 };
const LABEL_SPAN = 4;

/** The chart gives way rather than leave fewer warnings than this on the page. */
const WARNINGS_BEFORE_CHART = 2;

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

/** The study's facts, with what only the user knows. A plan that nobody has priced has a line to write its cost on. */
function factRows({ signOff, particulars }: Report): Row[] {
  const facts = new Map(signOff.test);
  const typed = { Stress: particulars?.conditions, Cost: particulars?.cost };
  for (const [label, text] of Object.entries(typed)) {
    const own = facts.get(label);
    if (text) facts.set(label, own ? `${text.replace(/\.$/, "")}. ${own}` : text);
  }
  if (signOff.kind === "plan" && !facts.has("Cost")) facts.set("Cost", "");
  return [...facts].map(([label, text]) => particular(label, text));
}

/** The rows above the warnings, and those below. */
function wordRows(report: Report): [Row[], Row[]] {
  const { signOff, label, title, particulars, version } = report;
  const words = WORDS[signOff.kind];
  const heading = inOneLine(label ? `${words.title}: ${label}` : words.title);
  const known = signOff.known.map((text) => lineOf(WIDTHS, inOneLine(text), "text"));
  const risks = signOff.risks.map((risk, index) => bulletOf(WIDTHS, inOneLine(risk), `${index + 1}.`));
  return [
    [
      lineOf(WIDTHS, heading, widthNeeded(heading, STYLES.title) > total(WIDTHS) ? "longTitle" : "title"),
      lineOf(WIDTHS, `${title}, LifePlan ${version}`, "subtitle"),
      particular("Part", particulars?.part),
      particular("Purpose", particulars?.purpose),
      gap(8),
      lineOf(WIDTHS, inOneLine(signOff.headline), signOff.fallsShort ? "shortfall" : "answer"),
    ],
    [...under(words.test, factRows(report)), ...under(words.known, known), ...under("Main risks", risks)],
  ];
}

/** One cell, so that a line that wraps otherwise than was measured leaves no gaps between them. */
const warningRows = ({ lines }: Wording): Row[] =>
  lines.length > 0 ? [gap(4), lineOf(WIDTHS, lines.map(inOneLine).join("\n"), "warning")] : [];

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
  const [head, rest] = wordRows(report);
  const [above, below] = [gap(6), lineOf(WIDTHS, signOff.chart.note ?? "", "note")];
  const roomAfter = (rows: readonly Row[]): number => PAGE_HEIGHT - heightOf([...rows, ...signatures]);
  const drafts = wordingsOf(report).map((wording) => {
    const words = [...head, ...warningRows(wording), ...rest];
    const chartRows = Math.min(CHART_ROWS.most, Math.floor(roomAfter([...words, above, below]) / BLANK_ROW));
    return { ...wording, words, chartRows };
  });
  const withChart =
    drafts.find(({ dropped, chartRows }) => dropped === 0 && chartRows >= CHART_ROWS.good) ??
    drafts.find(
      ({ dropped, lines, chartRows }) =>
        (dropped === 0 || lines.length > WARNINGS_BEFORE_CHART) && chartRows >= CHART_ROWS.least,
    );
  const { words, chartRows } =
    withChart ?? drafts.find((draft) => roomAfter(draft.words) >= 0) ?? drafts[drafts.length - 1];
  const body = withChart ? [...words, above, ...blankRows(chartRows), below] : words;
  // The signatures stand at the foot of the page.
  const filler = blankRows(Math.max(0, Math.floor(roomAfter(body) / BLANK_ROW)));
  return {
    rows: [...body, ...filler, ...signatures],
    chart: withChart && { row: words.length + 1, rows: chartRows },
  };
}
