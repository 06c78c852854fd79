import { VERSION } from "../../../core/version";
import type { Report, ReportChart } from "../../../report/report";

/** Excel would take each of these, typed in a cell, for something else. */
export const AWKWARD_TEXTS = ["=1+1", "+1", "-1", "@SUM(A1)", "<b>x</b>", "1/2", "007", "TRUE", "'quoted'"];

const SQUARES: ReportChart = {
  kind: "chart",
  title: "Squares",
  x: { title: "Number", log: true },
  y: { title: "Square", log: true },
  series: [{ name: "Square", style: "line-points", points: [1, 10, 100].map((x) => [x, x * x]) }],
};

/** The least report that tries the writers: a name that no sheet may have, awkward text, and a chart with log axes. */
export const PROBE_REPORT: Report = {
  title: "Self-test",
  label: "'[a/b]: *?'",
  answer: "LifePlan's self-test wrote this sheet, and removes it as it ends.",
  keyFigures: [{ label: "Texts", value: AWKWARD_TEXTS.length, format: "integer" }],
  chart: SQUARES,
  warnings: [],
  assumptions: [],
  risks: [],
  sections: [
    {
      title: "Text",
      blocks: [
        {
          kind: "table",
          title: "Awkward text",
          columns: [{ label: "Text" }],
          rows: AWKWARD_TEXTS.map((text) => [text]),
        },
      ],
    },
  ],
  method: [],
  signOff: { kind: "result", headline: "This is a self-test.", test: [], known: [], risks: [], chart: SQUARES },
  inputs: [],
  version: VERSION,
};

export const TICKS = [1, 2, 3].map((at) => ({ at, label: `${at}0%` }));

/** Asks for the styles that the other chart does not: labelled ticks, a legend, and series without lines or markers. */
export const LABELLED_CHART: ReportChart = {
  kind: "chart",
  title: "Labels",
  x: { title: "Across", log: true },
  y: { title: "Up", min: 0, max: 4, ticks: TICKS },
  series: (["points", "dashed", "faint"] as const).map((style) => ({
    name: style,
    style,
    points: TICKS.map(({ at }) => [at, at]),
    unlisted: style === "faint",
  })),
};
