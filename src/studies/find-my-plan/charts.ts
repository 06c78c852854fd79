import { meanCost } from "../../core/planner/budget";
import type { Assessed } from "../../core/planner/search";
import { bLife } from "../../report/format";
import type { Point, ReportChart, Series } from "../../report/report";
import { finitePoints } from "../shared/axes";
import type { Explored } from "./explore";

export function lengthChart(decision: Explored): ReportChart {
  const length = ({ summary }: Assessed): number => summary.meanLength.value;
  const caution = decision.rankedBy === "RMSE" ? " A plan with few failures may claim more than it delivers." : "";
  return {
    ...precisionChart(decision, length, decision.byLength, "As the deadline varies"),
    title: "Precision against the length of the test",
    x: { title: `Mean length (${decision.lengthUnit})`, min: 0 },
    note: `Lower is more precise. The line shows what a shorter or a longer deadline would give; each point is the best plan of its kind within your limits.${caution}`,
  };
}

export function costChart(decision: Explored): ReportChart {
  if (!decision.hasCosts) {
    return {
      ...precisionChart(decision, ({ summary }) => summary.units.value, decision.byCost, "As the specimens vary"),
      title: "Precision against the specimens used",
      x: { title: "Mean specimens used", min: 0 },
      note: "Specimens stand in for cost here. Enter the costs to see precision against money.",
    };
  }
  return {
    ...precisionChart(decision, (each) => meanCost(decision.problem, each), decision.byCost, "As the budget varies"),
    title: "Precision against cost",
    x: { title: "Mean cost", min: 0 },
    note: "Lower is more precise. The line splits each budget between specimens and stand time in the best way, within your other limits.",
  };
}

function precisionChart(
  { plans, chosen, values, goal, verdict }: Explored,
  measure: (plan: Assessed) => number,
  curve: readonly Assessed[],
  curveName: string,
): Pick<ReportChart, "kind" | "y" | "series"> {
  // One hopeless plan would flatten all the others.
  const highest = Math.max(values.precision ?? 1, verdict.factor?.value ?? Infinity) ** 3;
  const points = (some: readonly Assessed[]): Point[] =>
    some
      .flatMap((each): Point[] => {
        const precision = goal.factorOf(each)?.value;
        return precision !== undefined && precision <= highest ? [[measure(each), precision]] : [];
      })
      .sort(([a], [b]) => a - b);
  const widest = Math.max(...[...curve, ...plans].map(measure));
  const line = points(curve);
  const series: Series[] = [
    // Where any smaller test has too few failures, the curve is one point, which a line would not show.
    { name: curveName, style: line.length > 1 ? "line" : "points", points: line },
    { name: "Wanted", style: "dashed", points: finitePoints([0, widest].map((x) => [x, values.precision])) },
    ...plans.map((each): Series => ({
      name: each.family,
      style: "points",
      recommended: each === chosen,
      points: points([each]),
    })),
  ];
  return {
    kind: "chart",
    y: { title: `Precision factor of ${bLife(values.q)}`, format: "factor" },
    series: series.filter((each) => each.points.length > 0),
  };
}
