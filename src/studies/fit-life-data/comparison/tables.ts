import { countUnits, hasFailed } from "../../../core/fitting/observation";
import { tailChance } from "../../../core/numerics/confidence";
import { bLife, capitalised, finiteOrBlank, inWords, percent } from "../../../report/format";
import type { KeyFigure, ReportTable } from "../../../report/report";
import type { Samples } from "../samples";
import { boundColumns, intervalInWords, withBounds } from "../../shared/estimate-words";
import type { Compared, Side } from "./sides";

export function comparedFigures(
  { standings, ratio, test }: Compared,
  sides: readonly Side[],
  samples: Samples,
): KeyFigure[] {
  const { values, timeUnit } = samples;
  const lives = standings.map(({ life }, index): KeyFigure => {
    const label = `${bLife(values.q)} life of ${sides[index].name}`;
    return life.value === undefined
      ? { label: `${label}, at least`, value: finiteOrBlank(life.lower), note: `${timeUnit}; no failure` }
      : { label, value: finiteOrBlank(life.value), note: `${timeUnit}; ${intervalInWords(life, values)}` };
  });
  if (!test) return lives;
  const label = "Ratio, second over first";
  return [
    ...lives,
    ratio.value === undefined
      ? {
          label: `${label}, at ${"lower" in ratio ? "least" : "most"}`,
          value: finiteOrBlank(ratio.lower ?? ratio.upper),
          note: `${percent(1 - tailChance(values))} confidence, one-sided`,
        }
      : { label, value: finiteOrBlank(ratio.value), note: intervalInWords(ratio, { ...values, sides: 2 }) },
    { label: "p-value", value: finiteOrBlank(test.pValue), note: test.sides === 1 ? "one-sided" : "two-sided" },
  ];
}

export function comparedTables(
  { standings, ratio, test, note }: Compared,
  sides: readonly Side[],
  samples: Samples,
): ReportTable[] {
  const { values, timeUnit } = samples;
  const products: ReportTable = {
    kind: "table",
    title: "The two products",
    columns: [
      { label: "Product" },
      { label: "Specimens", format: "integer" },
      { label: "Failures", format: "integer" },
      { label: "Shape" },
      { label: `Scale (${timeUnit})` },
      { label: `${bLife(values.q)} (${timeUnit})` },
      ...boundColumns(values),
    ],
    rows: standings.map(({ line, life }, index) => [
      capitalised(sides[index].name),
      countUnits(sides[index].rows),
      countUnits(sides[index].rows, hasFailed),
      ...[line?.shape, line && Math.exp(line.mu)].map(finiteOrBlank),
      ...withBounds(life),
    ]),
    note,
  };
  const difference: ReportTable | undefined = test && {
    kind: "table",
    title: `${bLife(values.q)} of ${sides[1].name} over that of ${sides[0].name}`,
    columns: [
      { label: "Ratio" },
      ...boundColumns(test.sides === 2 ? { ...values, sides: 2 } : values),
      { label: "p-value" },
    ],
    rows: [[...withBounds(ratio), finiteOrBlank(test.pValue)]],
    note: "An interval that holds 1 does not show that the lives are equal: it shows how far apart they could still be.",
  };
  const surviving: ReportTable | undefined =
    values.missionTime === undefined
      ? undefined
      : {
          kind: "table",
          title: `Reliability at ${inWords(values.missionTime)} ${timeUnit}`,
          columns: [
            { label: "Product" },
            { label: "Surviving", format: "percent" },
            ...boundColumns(values, "percent"),
          ],
          rows: standings.map(({ reliability = {} }, index) => [
            capitalised(sides[index].name),
            ...withBounds(reliability),
          ]),
        };
  return [products, difference, surviving].filter((table) => table !== undefined);
}
