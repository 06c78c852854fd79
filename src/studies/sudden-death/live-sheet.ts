import { groupsIn, specimensOf } from "../../core/simulation/plans";
import { suddenDeathVariance } from "../../core/sudden-death/variance";
import type { LiveSheet } from "../../report/report";
import {
  formula,
  liveCensorTime,
  liveLifeInputs,
  liveSimulationInputs,
  type PossibleResult,
  reportedOnly,
} from "../shared/live-sheet";
import { GROUPS, livePlan, livePrecision } from "../shared/single-stress-plan";
import { type Bench, type Candidate, hasLengthFormula } from "./bench";
import { chanceOnTime } from "./recommend";

const LIFE = ["shape", "scale", "dist"] as const;
const LENGTHS = [
  { p: 0.05, row: "L05", label: "5% of tests end by" },
  { p: 0.5, row: "L50", label: "Median length" },
  { p: 0.95, row: "L95", label: "95% of tests end by" },
];

export function liveSheet(bench: Bench, chosen: Candidate): LiveSheet {
  const { life, values, deadline, lengthUnit } = bench;
  const { plan, job, summary, length } = chosen;
  const live = livePlan(plan, job, values.timeUnit);
  // The sheet then has the cells that the exact formulas of a sudden death test read.
  const isExact = hasLengthFormula(plan) && live.inputs.some(({ key }) => key === "groups");
  const hasDeadline = isExact && deadline !== undefined;
  const results: PossibleResult[] = [
    {
      key: "specimens",
      label: "Specimens, with standbys (mean)",
      formula: live.simulated("Units"),
      reported: summary.units.value,
    },
    ...LENGTHS.map(({ p, row, label }, index) => ({
      key: `length${index}`,
      label: `${label} (${lengthUnit})`,
      formula: isExact ? formula("MSDT_LENGTH", { p }, GROUPS, ...LIFE) : live.simulated(row),
      reported: isExact ? length.points[index] : summary.lengthSpread.quantile(p).value,
    })),
    {
      key: "onTime",
      label: "Chance of ending by the deadline",
      formula: formula("MSDT_ONTIME", "deadline", GROUPS, ...LIFE),
      format: "percent",
      reported: hasDeadline ? chanceOnTime(bench, chosen) : undefined,
    },
    livePrecision(live, summary, values.precisionKind),
    {
      key: "variance",
      label: "Large-sample variance, without standbys",
      formula: formula("MSDT_AVAR", GROUPS, "q", "shape", "dist", "shapeKnown", { method: { text: "exact" } }),
      reported: isExact ? suddenDeathVariance(groupsIn(plan), life, bench.analysis, "exact") : undefined,
    },
    {
      key: "traditional",
      label: "Traditional test's large-sample variance",
      formula: formula(
        "AVAR",
        { target: "q", units: "traditionalUnits", censorTime: "traditionalTime" },
        ...LIFE,
        "shapeKnown",
      ),
      reported: bench.traditionalVariance,
    },
  ];
  return {
    inputs: [
      ...live.inputs,
      ...(hasDeadline ? [{ key: "deadline", label: "Deadline", value: deadline, note: lengthUnit }] : []),
      ...liveLifeInputs(life, job, values.timeUnit),
      { key: "traditionalUnits", label: "Traditional test: specimens", value: specimensOf(bench.traditional) },
      {
        ...liveCensorTime("Traditional test: time for each", values.censorTime, values.timeUnit),
        key: "traditionalTime",
      },
      ...liveSimulationInputs(job),
    ],
    results: reportedOnly(results),
  };
}
