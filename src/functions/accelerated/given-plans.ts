import { planVariance } from "../../core/accelerated/plans";
import { precisionFactor } from "../../core/precision/sample-size";
import { confidence, dist, q, shapeKnown, sides } from "../../input/arguments/common";
import { type CellTable, plan, planRows } from "../../input/arguments/plan";
import { worksheetFunction } from "../wrapper/definition";
import { chamberArguments, settingArguments, settingOf, type SettingValues } from "./setting";

const PLAN_DETAILS =
  'Cells may repeat, come in any order, lie at or below use, or hold 0 specimens. Specimens need not be whole, so shares may stand for them. Columns after the specimens are ignored, so the table from ALT_PLAN or ALT_ALLOCATE can be passed whole. Under a header row, a `Censor time` column overrides `censorTime` wherever it holds a time or `"none"`. The plan need not separate the slopes, but it must be able to estimate life at use.';

const EXAMPLE_ARGS = [
  "B10",
  [
    [91.41, 159],
    [105.17, 60],
    [120, 81],
  ],
  183,
  1.667,
  11533.49,
  [["arrhenius", 0.726, 50]],
];

const varianceOf = (args: SettingValues & { readonly plan: CellTable }): number =>
  planVariance(planRows(args.plan, args.factors, { whole: false }), settingOf(args));

export const altAvar = worksheetFunction({
  name: "ALT_AVAR",
  help: "Large-sample variance of the log of a life quantile at use, estimated from an accelerated test plan.",
  details: PLAN_DETAILS,
  args: [q, plan, ...settingArguments, dist, shapeKnown, ...chamberArguments],
  returns: "value",
  example: {
    says: "The variance of log B10 at 50 °C, from 300 specimens at three temperatures for 183 days.",
    args: EXAMPLE_ARGS,
    expect: 0.15626,
    within: 3e-3,
    source: "ReliaWiki, three-level compromise test plan, whose slope has three digits",
  },
  run: varianceOf,
});

export const altPrecision = worksheetFunction({
  name: "ALT_PRECISION",
  help: "Precision factor R that an accelerated test plan gives for a life quantile at use, by large-sample theory.",
  details: `The interval runs from estimate/R to estimate×R. ${PLAN_DETAILS}`,
  args: [q, plan, ...settingArguments, dist, confidence, sides, shapeKnown, ...chamberArguments],
  returns: "value",
  example: {
    says: "The precision factor for B10 at 50 °C, from 300 specimens at three temperatures for 183 days.",
    args: EXAMPLE_ARGS,
    expect: 2.17,
    within: 1e-3,
    source: "exp(1.96 × √0.15626), with the variance of ReliaWiki's three-level compromise test plan",
  },
  run: (args) => precisionFactor(varianceOf(args), args),
});
