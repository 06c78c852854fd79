import { groupsIn } from "../../core/simulation/plans";
import { suddenDeathVariance } from "../../core/sudden-death/variance";
import type { LiveSheet } from "../../report/report";
import {
  formula,
  type LiveCall,
  liveCensorTime,
  liveLifeInputs,
  liveSimulationInputs,
  type PossibleResult,
  reportedOnly,
} from "../shared/live-sheet";
import type { Lab } from "./lab";
import type { Candidate } from "./recommend";

const PLAN = ["g", "k", "r"];
const LIFE = ["shape", "scale", "dist"];
const LENGTHS = [
  { p: 0.05, label: "5% of tests end by" },
  { p: 0.5, label: "Median length" },
  { p: 0.95, label: "95% of tests end by" },
];

const simulated = (row: string): LiveCall =>
  formula(
    "SIM_MSDT",
    ...PLAN,
    "q",
    "shape",
    "scale",
    { text: row },
    "standby",
    1,
    "dist",
    "confidence",
    "shapeKnown",
    null,
    "trials",
    "seed",
  );

export function liveSheet(lab: Lab, { plan, summary, length }: Candidate, onTime: number | undefined): LiveSheet {
  const { life, values } = lab;
  const { timeUnit, deadline } = values;
  const job = lab.job(plan);
  const results: PossibleResult[] = [
    {
      key: "specimens",
      label: "Specimens, with standbys (mean)",
      formula: simulated("Units"),
      reported: summary.units.value,
    },
    ...LENGTHS.map(({ p, label }, index) => ({
      key: `length${index}`,
      label: `${label} (${timeUnit})`,
      formula: formula("MSDT_LENGTH", p, ...PLAN, ...LIFE),
      reported: length.points[index],
    })),
    {
      key: "onTime",
      label: "Chance of ending by the deadline",
      formula: formula("MSDT_ONTIME", "deadline", ...PLAN, ...LIFE),
      format: "percent",
      reported: onTime,
    },
    {
      key: "factor",
      label: "Simulated precision factor",
      formula: simulated("Precision"),
      format: "factor",
      reported: summary.estimates?.precision.value,
    },
    {
      key: "variance",
      label: "Large-sample variance, without standbys",
      formula: formula("MSDT_AVAR", ...PLAN, "q", "shape", "dist", "shapeKnown"),
      reported: suddenDeathVariance(groupsIn(plan), life, lab.analysis),
    },
    {
      key: "traditional",
      label: "Traditional test's large-sample variance",
      formula: formula("AVAR", "q", "units", "censorTime", ...LIFE, "shapeKnown"),
      reported: lab.traditionalVariance,
    },
  ];
  return {
    inputs: [
      { key: "g", label: "Groups", value: plan.loads },
      { key: "k", label: "Test stands", value: plan.rigSize },
      { key: "r", label: "Stop each group at failure number", value: plan.stopAt },
      {
        key: "standby",
        label: "Standby cut-off",
        value: plan.standby,
        note: "0 for no standbys, 1 to run them to failure",
      },
      ...(deadline === undefined ? [] : [{ key: "deadline", label: "Deadline", value: deadline, note: timeUnit }]),
      ...liveLifeInputs(life, job, timeUnit),
      { key: "units", label: "Traditional test: specimens", value: values.units },
      liveCensorTime("Traditional test: time for each", values.censorTime, timeUnit),
      ...liveSimulationInputs(job),
    ],
    results: reportedOnly(results),
  };
}
