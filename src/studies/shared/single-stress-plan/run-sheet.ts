import { type LifeModel, plainLife } from "../../../core/distributions/life-model";
import { LIMITS } from "../../../core/limits";
import { wholeNumbers } from "../../../core/numerics/sequences";
import type { SingleStressPlan } from "../../../core/simulation/job";
import { groupsIn, hasDeadline, isGrouped } from "../../../core/simulation/plans";
import { unitsPerTrial } from "../../../core/simulation/size";
import { counted, inWords, setTime } from "../../../report/format";
import type { ReportValue, RunSheet } from "../../../report/report";
import { hasStandbys, ordinal, standbyLimit } from "./words";

/** A row for each specimen. With standbys, `mostUnits` is how many specimens to list in all; by default, ample. */
export function planRunSheet(plan: SingleStressPlan, life: LifeModel, timeUnit: string, mostUnits?: number): RunSheet {
  const { instructions, specimens, rowOf } = isGrouped(plan)
    ? groupedRows(plan, life, timeUnit, mostUnits)
    : queuedRows(plan, timeUnit);
  const overflow = `The first ${inWords(LIMITS.runSheetRows)} of ${inWords(specimens)} specimens are listed; add rows for the rest.`;
  const headings = ["Specimen", ...(isGrouped(plan) ? ["Group"] : []), "Stand", "Stop when"];
  return {
    instructions: [...instructions, ...(specimens > LIMITS.runSheetRows ? [overflow] : [])],
    timeUnit,
    columns: headings.map((label) => ({ label, format: "integer" })),
    rows: wholeNumbers(0, Math.min(specimens, LIMITS.runSheetRows) - 1).map((index) => [index + 1, ...rowOf(index)]),
    analysis: { dist: life.dist },
  };
}

interface Rows {
  readonly instructions: readonly string[];
  readonly specimens: number;
  readonly rowOf: (index: number) => ReportValue[];
}

function queuedRows(plan: SingleStressPlan, timeUnit: string): Rows {
  const specimens = plan.loads;
  const stops = [
    "It fails",
    ...(plan.censorTime < Infinity ? [`reaches ${setTime(plan.censorTime, timeUnit)}`] : []),
    ...(hasDeadline(plan) ? ["the test ends"] : []),
  ];
  const instructions = [
    specimens > plan.rigs
      ? "Assign specimens at random. Fill every stand, and start the next specimen as soon as a stand is free."
      : "Assign specimens to stands at random, and start them together.",
    ...(hasDeadline(plan)
      ? [`End the test at ${setTime(plan.deadline, timeUnit)}. Leave the rows of specimens that never started empty.`]
      : []),
  ];
  return {
    instructions,
    specimens,
    rowOf: (index) => [index < plan.rigs ? index + 1 : "Next free", stops.join(", or ")],
  };
}

function groupedRows(plan: SingleStressPlan, life: LifeModel, timeUnit: string, mostUnits: number | undefined): Rows {
  const { groups, stands, failures } = groupsIn(plan);
  const grouped = groups * stands;
  const last = `${ordinal(failures)} failure`;
  const limit = standbyLimit(plan, life);
  const standbyStop = `It fails${limit < Infinity ? `, or reaches ${setTime(limit, timeUnit)}` : ""}, or the test ends`;
  const ample = grouped + 2 * (unitsPerTrial(plan, plainLife(life)) - grouped) + 2;
  const standbyRules = [
    `Each earlier failure in a group frees a stand for a standby. Keep ${counted(failures - 1, "standby")} in hand${failures > 2 ? ": the first runs from each group's first failure, the second from its second, and so on" : ""}.`,
    "When the group stops, pause its standbys; they carry on in the next group. Replace a standby at once when its row says to stop. A standby's failure does not count towards the group's.",
    "A standby's time on test leaves out its pauses. Leave the rows of unused standbys empty.",
  ];
  return {
    instructions: [
      `Assign specimens to groups at random. Start a group's specimens together; at its ${last}, take the rest off and start the next group.`,
      ...(hasStandbys(plan) ? standbyRules : []),
    ],
    specimens: hasStandbys(plan) ? Math.max(grouped, mostUnits ?? ample) : grouped,
    rowOf: (index) =>
      index < grouped
        ? [
            Math.floor(index / stands) + 1,
            (index % stands) + 1,
            failures > 1 ? `It fails, or at the group's ${last}` : `At the group's ${last}`,
          ]
        : ["Standby", "A freed stand", standbyStop],
  };
}
