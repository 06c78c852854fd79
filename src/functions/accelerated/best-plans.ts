import { designPlan, type Setting } from "../../core/accelerated/designs";
import { type AllocatedRow, allocatedRows, designedRows, fractionFailing } from "../../core/accelerated/plans";
import { countForPrecision } from "../../core/precision/sample-size";
import { design, minShare } from "../../input/arguments/accelerated";
import { confidence, dist, precision, q, shapeKnown, sides, units } from "../../input/arguments/common";
import { levels, levelsRows } from "../../input/arguments/plan";
import { type Table, worksheetFunction } from "../wrapper/definition";
import { chamberArguments, settingArguments, settingOf } from "./setting";

const LAYOUT =
  "The result has a row for each test cell, and the columns `Stress 1`…, `Units` (whole, summing to the total), `Share` (the continuous optimum), `Fraction failing`, `Expected failures` and `Censor time`. ALT_AVAR, ALT_PRECISION and SIM_ALT take it as it is.";

function planTable(rows: readonly AllocatedRow[], setting: Setting): Table {
  const stresses = setting.factors.map((_, index) => `Stress ${index + 1}`);
  return [
    [...stresses, "Units", "Share", "Fraction failing", "Expected failures", "Censor time"],
    ...rows.map((row) => {
      const failing = fractionFailing(row, setting);
      const ownTime = row.censorTime === Infinity ? "none" : (row.censorTime ?? "");
      return [...row.levels, row.units, row.share, failing, row.units * failing, ownTime];
    }),
  ];
}

export const altPlan = worksheetFunction({
  name: "ALT_PLAN",
  help: "Best stress levels and specimens for an accelerated test, to estimate a life quantile at use.",
  details: `${LAYOUT} Rows come by rising acceleration, and \`Censor time\` is empty. \`factors\` needs each stress's highest level. With several stresses, each lower level is split into one cell for each stress, which separates the slopes and leaves the variance unchanged. A stress whose slope is known stays at its highest level.`,
  args: [q, units, ...settingArguments, design, dist, shapeKnown, ...chamberArguments],
  returns: "table",
  example: {
    says: "The compromise plan for B10 at 50 °C, with 300 specimens, 183 days and ovens up to 120 °C.",
    args: ["B10", 300, 183, 1.667, 11533.49, [["arrhenius", 0.726, 50, 120]]],
    expect: { "#1/Stress 1": 91.41, "#2/Stress 1": 105.17, "#1/Units": 159, "#2/Units": 60, "#3/Units": 81 },
    within: 1e-3,
    source: "ReliaWiki, three-level compromise test plan",
  },
  async run(args, task) {
    const setting = settingOf(args);
    return planTable(await designedRows(args.design, args.units, setting, task), setting);
  },
});

export const altAllocate = worksheetFunction({
  name: "ALT_ALLOCATE",
  help: "Best number of specimens for each of the given cells of an accelerated test (Moon's design).",
  details: `${LAYOUT} Rows keep the order of \`levels\`, and an unused cell keeps its row. \`Censor time\` repeats a cell's own time from \`levels\`, and is otherwise empty. \`minShare\` may be at most 1 over the number of cells. No cell gets more than its \`Max units\`, where empty or 0 is no limit; a limit overrides \`minShare\`.`,
  args: [q, units, levels, ...settingArguments, dist, shapeKnown, minShare, ...chamberArguments],
  returns: "table",
  example: {
    says: "The best shares for three cells of two standardised stresses, with exponential lives.",
    args: [
      0.6321,
      40,
      [
        [0.2, 0.3],
        [0.2, 0.6],
        [1, 1],
      ],
      0.16739,
      1,
      1,
      [
        ["linear", 1, 0],
        ["linear", 5, 0],
      ],
      "exponential",
    ],
    expect: { "#1/Share": 0.7625, "#2/Share": 0.1489, "#3/Share": 0.0886 },
    within: 1e-3,
    source: "the closed form for Moon's Example 1, which the paper rounds to 0.8, 0.1 and 0.1",
  },
  async run(args, task) {
    const setting = settingOf(args);
    return planTable(await allocatedRows(levelsRows(args.levels, args.factors), args, setting, task), setting);
  },
});

export const altSampleSize = worksheetFunction({
  name: "ALT_SAMPLESIZE",
  help: "Specimens that an accelerated test of the best levels needs, to estimate a life quantile at use within a factor R.",
  details:
    "It is the large-sample figure at the design's continuous shares. Pass it to ALT_PLAN for the cells, and check a small plan with SIM_ALT.",
  args: [q, precision, ...settingArguments, design, dist, confidence, sides, shapeKnown, ...chamberArguments],
  returns: "value",
  example: {
    says: "The specimens for B10 at 50 °C within a factor of 3, with 183 days and ovens up to 120 °C.",
    args: ["B10", 3, 183, 1.667, 11533.49, [["arrhenius", 0.726, 50, 120]]],
    expect: 150,
    source: "300 × 0.15626 × (1.96 / ln 3)², with the variance of ReliaWiki's three-level compromise test plan",
  },
  run: (args) => countForPrecision(designPlan(args.design, settingOf(args)).unitVariance, args),
});
