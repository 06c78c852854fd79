import { LifePlanError } from "../core/errors";
import { LIMITS } from "../core/limits";
import type { SingleStressPlan } from "../core/simulation/job";
import { loadsPlan, wholeLoads } from "../core/simulation/plans";
import { described, type Values } from "../input/argument";
import { censorTime, maxUnits, q, scale, shape } from "../input/arguments/common";
import { deadlineInHours } from "../input/lab/settings";
import { lab } from "../input/arguments/lab";
import { rigSize } from "../input/arguments/planner";
import { count, orNone } from "../input/readers";
import { SETTINGS, simulating } from "./simulating";
import { labResult, LAB_ROW_NAMES, RESULT_DETAILS } from "./simulation-result";
import { worksheetFunction } from "./wrapper/definition";

const ARGUMENTS = [
  q,
  count("rigs", "Number of rigs; the one that is ready first takes the next load.", { most: LIMITS.unitsInOneTest }),
  rigSize,
  count("stopAt", "The failure at which a load stops: 1 for the first."),
  maxUnits,
  censorTime,
  orNone(described(deadlineInHours, 'When whatever still runs is censored, or "none". With a lab, in clock hours.')),
  shape,
  scale,
  lab,
  labResult,
  ...SETTINGS,
] as const;

function planOf(args: Values<typeof ARGUMENTS>): SingleStressPlan {
  const { rigs, rigSize, stopAt, censorTime, deadline, lab } = args;
  if (stopAt > rigSize) {
    const problem = `a load of ${rigSize} cannot have ${stopAt} failures`;
    throw new LifePlanError("stopAt", problem, `use a number from 1 to ${rigSize}`);
  }
  return loadsPlan({ rigs, rigSize, stopAt, loads: wholeLoads(args), censorTime, deadline, lab });
}

export const simLab = worksheetFunction({
  name: "SIM_LAB",
  help: "Simulates loads of specimens on rigs, in a lab with changeovers and shifts: precision, length and the chance of finishing.",
  details: `Each rig is loaded with \`rigSize\` specimens at once. A load ends at failure number \`stopAt\`, at the age \`censorTime\` or at the \`deadline\`, and its survivors are censored. After a changeover, the rig takes the next load while \`maxUnits\` allows a whole one. With a [lab](lab.md), the deadline and the lengths are clock hours from the start; lives and \`censorTime\` stay in life units.

${RESULT_DETAILS}

One more row comes last. \`Finished\` is the share of tests in which the deadline cut nothing short: every load started, and ended by its own rule.`,
  args: ARGUMENTS,
  returns: "table or value",
  example: {
    says: "Three specimens run in turn for 30 h each, far short of their lives, with 2 h to change between them.",
    args: ["B10", 1, 1, 1, 3, 30, "none", 2, 1e6, [["Changeover", 2]]],
    expect: { "Units/Value": 3, "Mean length/Value": 94, "Finished/Value": 1 },
    gridRow: "Mean length",
    source: "closed form: 3 × 30 + 2 × 2 hours",
  },
  ...simulating(planOf, { sizeArgument: "maxUnits", rows: LAB_ROW_NAMES }),
});
