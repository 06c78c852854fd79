import type { Report, ReportChart, ReportTable } from "../../src/report/report";

/** Text that a spreadsheet would take for a formula, a number, a date or markup. */
export const HOSTILE = [
  "=1+1",
  "@SUM(A1)",
  "<b>x</b>",
  "1/2",
  "'x",
  "+1",
  "-1",
  "4:2:1",
  "TRUE",
  "007",
  "5%",
  'a "b" & c',
];

const paper = (fraction) => Math.log(-Math.log(1 - fraction));

export const paperChart: ReportChart = {
  kind: "chart",
  title: "Fits on probability paper",
  x: { title: "Hours", log: true, min: 10, max: 10_000 },
  y: {
    title: "Fraction failed",
    min: paper(0.005),
    max: paper(0.95),
    ticks: [0.001, 0.01, 0.1, 0.5, 0.9].map((fraction) => ({ at: paper(fraction), label: `${fraction * 100}%` })),
  },
  series: [
    { name: "Fits", style: "faint", points: [[10, -6], [5000, 2], null, [20, -6], [3000, 2]], unlisted: true },
    {
      name: "Guess",
      style: "line",
      points: [
        [0, -9],
        [15, -6],
        [4000, 2],
      ],
    },
    {
      name: "Failures",
      style: "points",
      points: [
        [100, -3],
        [300, -1.8],
        [900, 0],
      ],
    },
    {
      name: "Test ends",
      style: "dashed",
      points: [
        [1000, -6],
        [1000, 2],
      ],
    },
  ],
  note: "Each faint line is one simulated test.",
};

const timeline: ReportChart = {
  kind: "chart",
  title: "One run",
  x: { title: "Hours" },
  y: { title: "Stand", min: 0.5, max: 2.5, ticks: [1, 2].map((at) => ({ at, label: `Stand ${at}` })) },
  series: [
    { name: "Running", style: "thick", points: [[0, 1], [40, 1], null, [45, 1], [90, 1], null, [0, 2], [70, 2]] },
    { name: "Failed", style: "line-points", points: [[40, 1]] },
  ],
};

export const numberedTable = (rows: number): ReportTable => ({
  kind: "table",
  title: `${rows} plans`,
  columns: [
    { label: "Plan" },
    { label: "Units", format: "integer" },
    { label: "On time", format: "percent" },
    { label: "Variance" },
  ],
  rows: Array.from({ length: rows }, (_, index) => [
    `r=${index + 1}`,
    1000 * index,
    0.9 / (index + 1),
    index ? 10 ** -index : "",
  ]),
  highlight: 1,
  note: "A note on the table.",
});

/** A small report with one of everything, whose live sheet uses only the life distributions. */
export const sampleReport: Report = {
  title: "Sample study",
  label: "Pump bearings",
  version: "1.0.0",
  answer: "Test 4 bearings for 1,000 hours.",
  keyFigures: [
    { label: "Units", value: 4, format: "integer" },
    { label: "On time", value: 0.9312, format: "percent", note: "by the deadline" },
    { label: "Plan", value: "Modified sudden death with standbys" },
  ],
  chart: paperChart,
  warnings: ["Few failures are expected; test for longer."],
  assumptions: ["Life is Weibull."],
  risks: ["The shape may be lower."],
  sections: [{ title: "Details", blocks: [{ kind: "text", text: "Some words." }, numberedTable(3), timeline] }],
  method: ["Maximum likelihood."],
  signOff: {
    kind: "plan",
    headline: "Test 4 bearings.",
    test: [["Length", "1,000 hours."]],
    known: ["The age by which 10% have failed."],
    risks: ["The guess may be off.", "The test may be late.", "Chance may mislead."],
    chart: paperChart,
  },
  inputs: [
    { kind: "table", title: "Inputs", columns: [{ label: "Input" }, { label: "Value" }], rows: [["Seed", "1"]] },
  ],
  liveSheet: {
    inputs: [
      { key: "scale", label: "Scale", value: 1000, note: "hours" },
      {
        key: "table",
        label: "Shapes",
        value: [
          ["Part", "Shape"],
          ["Pump", 2],
        ],
        headings: ["Name", "Value"],
      },
    ],
    results: [
      { key: "shape", label: "Shape", formula: { call: "PICK", args: [{ ref: "table" }, "Pump", null] }, reported: 2 },
      {
        key: "failed",
        label: "Failed by 1,000 hours",
        formula: { call: "CDF", args: [1000, { ref: "shape" }, { ref: "scale" }] },
        format: "percent",
        reported: 1 - Math.exp(-1),
      },
    ],
  },
  runSheet: {
    instructions: ["Start all four together."],
    timeUnit: "hours",
    columns: [{ label: "Specimen", format: "integer" }, { label: "Stop when" }],
    rows: [1, 2, 3, 4].map((specimen) => [specimen, "it fails, or at 1,000 hours"]),
  },
};

/** The same report with these texts wherever a user's words can appear. */
export const reportSaying = (texts: string[]): Report => ({
  ...sampleReport,
  label: texts[0],
  answer: texts[1],
  particulars: { part: texts[0], purpose: texts[1], author: texts[2], date: texts[3] },
  keyFigures: texts.slice(0, 4).map((text) => ({ label: text, value: text, note: text })),
  chart: {
    ...timeline,
    title: texts[0],
    x: { title: texts[2] },
    series: texts.map((name) => ({ ...timeline.series[0], name })),
  },
  sections: texts.map((text) => ({
    title: text,
    blocks: [{ kind: "table", title: "Table", columns: [{ label: text }], rows: [[text]], note: text }],
  })),
  liveSheet: { inputs: texts.map((text) => ({ key: text, label: text, value: text, note: text })), results: [] },
  runSheet: { instructions: [], timeUnit: texts[0], columns: [{ label: texts[1] }], rows: texts.map((text) => [text]) },
});

export const sampleGrid = {
  functionName: "CDF",
  help: "The fraction failed by a time.",
  args: Object.entries({ time: null, shape: null, scale: 1000, dist: null }).map(([name, value]) => ({
    name,
    value,
    help: `The ${name}.`,
  })),
  down: { argument: "time", values: [100, 200, 400] },
  across: { argument: "shape", values: [1, 2] },
};
