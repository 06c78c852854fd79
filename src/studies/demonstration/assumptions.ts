import { DISTRIBUTIONS } from "../../core/distributions/distributions";
import { inWords, percent } from "../../report/format";
import { labAssumptions } from "../shared/lab";
import type { Goal } from "./goals";
import type { Setting } from "./setting";

function ofLife({ goal, dist, shape, hasShape }: Setting): string {
  if (goal === "mtbf") return "The failure rate is constant, and a failed specimen is repaired or replaced at once.";
  if (goal === "failure rate") return "The failure rate is constant. Failed specimens are not replaced.";
  if (!hasShape) return "This is a success run: each specimen goes through one whole mission, and passes or fails.";
  const { label, fixedShape } = DISTRIBUTIONS[dist];
  return `Life is ${label}${fixedShape === undefined ? ` with a known shape of ${inWords(shape)}` : ""}.`;
}

function ofTruth({ expected, measure, name, unit }: Goal): string[] {
  if (!expected) return [];
  const value = measure(expected);
  const truth = unit ? `${inWords(value)} ${unit}` : `${percent(value)} at the mission time`;
  return [`The chance of passing is for a true ${name} of ${truth}.`];
}

/** Those of any plan, with `own` among them. */
export function assumptions(goal: Goal, setting: Setting, own: readonly string[]): string[] {
  const { chamber, lab, rigSize, timeUnit, lots = 1 } = setting;
  const sample = `The specimens are a random sample of production${lots > 1 ? ", whose lots are alike" : ""}`;
  return [
    ofLife(setting),
    ...(chamber ? [`${chamber.assumption} The test only speeds up the failures of use, and brings in no others.`] : []),
    ...own,
    ...ofTruth(goal),
    chamber ? `${sample}.` : `${sample}, and are tested as they will be used.`,
    ...(lab || rigSize > 1 ? labAssumptions(setting, timeUnit) : []),
  ];
}
