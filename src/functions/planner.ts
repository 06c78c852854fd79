import { lifeModel } from "../core/distributions/life-model";
import { PLAN_FAMILIES } from "../core/planner/families";
import { noPlanError } from "../core/planner/infeasible";
import { describesLab } from "../core/planner/rigs";
import { type Assessed, bestPlans } from "../core/planner/search";
import { Recent } from "../core/recent";
import { hasDeadline, specimensOf, standbySlots } from "../core/simulation/plans";
import { optional, readValue } from "../input/argument";
import { deadlineInHours } from "../input/lab/settings";
import { confidence, dist, maxUnits, q, scale, seed, shape, stands, trials } from "../input/arguments/common";
import { lab } from "../input/arguments/lab";
import { mostFailures, onTime, rigSize } from "../input/arguments/planner";
import { type Output, type Table, type WorksheetFunction, worksheetFunction } from "./wrapper/definition";

const HEADER = [
  "Plan",
  "Units",
  "Mean length",
  "On time",
  "RMSE",
  "RMSE error",
  "Precision",
  "No estimate",
  "Groups",
  "Failures per group",
  "Standby",
  "Censor time",
];

/** These follow where the call describes the lab. */
const RIG_COLUMNS = ["Rigs", "Rig size", "Specimens"];

function row({ family, plan, summary, estimates, ...chances }: Assessed): Output[] {
  const { runsGroups } = PLAN_FAMILIES[family];
  const groups = runsGroups ? [plan.loads, plan.stopAt, plan.standby] : ["", "", ""];
  const neverCensors = runsGroups && !hasDeadline(plan);
  const censorTime = neverCensors ? "" : plan.censorTime < Infinity ? plan.censorTime : "none";
  return [
    family,
    hasDeadline(plan) || standbySlots(plan) > 0 ? summary.units.value : specimensOf(plan),
    summary.meanLength.value,
    chances.onTime.value,
    estimates.rmse.value,
    estimates.rmse.error ?? "",
    Number.isFinite(estimates.precision.value) ? estimates.precision.value : "",
    chances.noEstimate,
    ...groups,
    censorTime,
    plan.rigs,
    plan.rigSize,
    specimensOf(plan),
  ];
}

/** The engine keeps the simulations, but a recalculation should not repeat the screening either. */
const recentTables = new Recent<Table>(200);

const bestPlan = worksheetFunction({
  name: "BESTPLAN",
  help: "Searches several kinds of life test for the most precise plan of each that fits your stands, specimens and deadline, best first.",
  details: `A plan must end by the deadline with chance \`onTime\`, take at most \`maxUnits\` (with standbys, in 99% of tests), and have no estimate in at most 1% of tests. A family with no such plan is left out; if none has one, the error says which limit to relax.

The columns are \`Units\` (the mean), \`Mean length\`, \`On time\`, \`RMSE\` (of the log quantile), \`RMSE error\` (its standard error), \`Precision\`, \`No estimate\`, \`Groups\`, \`Failures per group\`, \`Standby\` and \`Censor time\` (\`"none"\` if specimens are not taken off at a set age). Rows whose \`RMSE\` differs by less than about three times \`RMSE error\` cannot be told apart.

To repeat a row, pass its cells and this call's \`dist\` and \`confidence\` to its SIM function. RMSE is √(\`Variance\` + \`Bias\`²).

| Row | Repeated by |
|---|---|
| \`Traditional\` | \`SIM_TEST(q, Units, Censor time, shape, scale, , stands)\` |
| \`Run to deadline\` | \`SIM_DEADLINE(q, stands, deadline, maxUnits, Censor time, shape, scale)\` |
| \`Sudden death\`, \`Modified sudden death\`, \`Standbys\` | \`SIM_MSDT(Groups, MIN(stands, maxUnits), Failures per group, q, shape, scale, , Standby)\` |

The rows use those functions' default trials and seed, so their digits repeat; a plan of over 2,000 specimens gets fewer trials, and repeats within its error. \`No estimate\` is exact, as is \`On time\` except in the \`Traditional\` row.

With a [lab](lab.md), the deadline and the lengths are clock hours. With \`rigSize\` above 1, the stands form rigs that are loaded whole and can run through at most \`mostFailures\`, and the two families of single stands are left out. With any of these three arguments:

- \`Standbys\` is left out, and \`Groups to deadline\` is searched too: every whole load may start, and ends at a stopping failure, a censoring time or the deadline.
- \`On time\` is simulated for groups on several rigs or in a lab.
- The columns \`Rigs\`, \`Rig size\` and \`Specimens\` (the most that may start) follow. Any row is repeated by \`SIM_LAB(q, Rigs, Rig size, Failures per group, Specimens, Censor time, deadline, shape, scale, lab)\`, with 1 for an empty \`Failures per group\` and \`"none"\` for an empty \`Censor time\`. The two deadline families pass \`deadline\`, and the others \`"none"\`.`,
  args: [
    q,
    stands,
    deadlineInHours,
    maxUnits,
    shape,
    scale,
    dist,
    confidence,
    onTime,
    lab,
    optional(rigSize),
    mostFailures,
  ],
  returns: "table",
  example: {
    says: "The best ways to estimate B5 of laminate panels with 5 stands, 25 specimens and 91 million cycles.",
    args: ["B5", 5, 91, 25, 2.35, 19.59],
    expect: { "Sudden death/Groups": 5, "Sudden death/Mean length": 44, "Modified sudden death/Mean length": 66 },
    within: 0.01,
    source: "Pascual and Meeker, Table 4, for five groups stopped at the first and at the second failure",
  },
  async run(args, task) {
    const key = JSON.stringify(args);
    const known = recentTables.get(key);
    if (known) return known;
    const problem = { ...args, life: lifeModel(args) };
    const best = await bestPlans(problem, { trials: readValue(trials, null), seed: readValue(seed, null) }, task);
    if (best.length === 0) throw noPlanError(problem);
    const header = describesLab(problem) ? [...HEADER, ...RIG_COLUMNS] : HEADER;
    return recentTables.set(key, [header, ...best.map((each) => row(each).slice(0, header.length))]);
  },
});

export const plannerFunctions: WorksheetFunction[] = [bestPlan];
