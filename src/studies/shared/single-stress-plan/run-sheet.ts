import { type LifeModel, plainLife } from "../../../core/distributions/life-model";
import { clockTimeInWords } from "../../../core/lab/dates";
import { LIMITS } from "../../../core/limits";
import { wholeNumbers } from "../../../core/numerics/sequences";
import type { Aim, SingleStressTest } from "../../../core/running/planned-test";
import type { SimulationSummary, SingleStressPlan } from "../../../core/simulation/job";
import { groupsIn, hasDeadline, isGrouped, rigsInUse } from "../../../core/simulation/plans";
import { unitsPerTrial } from "../../../core/simulation/size";
import { capitalised, counted, inWords, setTime } from "../../../report/format";
import type { ReportValue, RunSheet } from "../../../report/report";
import { lookTimes, startInstructions } from "../lab";
import { endInWords, groupStop, hasStandbys, looksInWords, standbyLimit } from "./words";

/** The number of standbys is skewed, so a sheet allows this many standard deviations over their mean. */
const SPARE_DEVIATIONS = 6;

/** More specimens, standbys included, than any likely run of the plan takes. */
export const specimensToList = ({ units, trials }: SimulationSummary): number =>
  Math.ceil(units.value + SPARE_DEVIATIONS * (units.error ?? 0) * Math.sqrt(trials) + 1);

interface SheetOptions {
  /** With standbys, how many specimens to list in all; by default, ample. */
  readonly mostUnits?: number;
  /** The results are to be fitted with the shape held at the guess. */
  readonly shapeKnown?: boolean;
  /** What the test is for. With it the sheet carries its plan, so that the test can be tracked. */
  readonly aim?: Aim;
}

/** A row for each specimen. */
export function planRunSheet(
  plan: SingleStressPlan,
  life: LifeModel,
  timeUnit: string,
  { mostUnits, shapeKnown, aim }: SheetOptions = {},
): RunSheet {
  const { instructions, specimens, rowOf } = isGrouped(plan)
    ? groupedRows(plan, life, timeUnit, mostUnits)
    : queuedRows(plan, timeUnit);
  const overflow = `The first ${inWords(LIMITS.runSheetRows)} of ${inWords(specimens)} specimens are listed; add rows for the rest.`;
  const places = isGrouped(plan) ? ["Group", ...(hasSeveralRigs(plan) ? ["Rig"] : []), "Stand"] : ["Stand"];
  const headings = ["Specimen", ...places, "Stop when"];
  return {
    instructions: [...instructions, ...timing(plan, timeUnit), ...(specimens > LIMITS.runSheetRows ? [overflow] : [])],
    timeUnit,
    columns: headings.map((label) => ({ label, format: "integer" })),
    rows: wholeNumbers(0, Math.min(specimens, LIMITS.runSheetRows) - 1).map((index) => [index + 1, ...rowOf(index)]),
    analysis: { dist: life.dist, fixedShape: shapeKnown ? life.shape : undefined },
    plan: aim && ({ kind: "single-stress", plan, life: plainLife(life), aim } satisfies SingleStressTest),
    inspected: plan.readouts !== undefined,
  };
}

const failing = ({ readouts }: SingleStressPlan): string => (readouts ? "A look finds it failed" : "It fails");

const hasSeveralRigs = (plan: SingleStressPlan): boolean => rigsInUse(plan) > 1;

/** When the test starts, when its specimens are looked at, and when it ends. */
function timing(plan: SingleStressPlan, timeUnit: string): string[] {
  const { lab, readouts } = plan;
  const dates = lab && readouts && lookTimes(lab, readouts).map((time) => clockTimeInWords(lab, time));
  const whose = plan.loads > plan.rigs ? "For the specimens that start first, the" : "The";
  return [
    ...startInstructions(lab),
    ...(readouts ? [`Look at each specimen ${looksInWords(readouts, timeUnit)} of its own time on test.`] : []),
    ...(dates ? [`${whose} looks fall on ${dates.join("; ")}.`] : []),
    ...(hasDeadline(plan)
      ? [`End the test ${endInWords(plan, timeUnit)}. Leave the rows of specimens that never started empty.`]
      : []),
  ];
}

interface Rows {
  readonly instructions: readonly string[];
  readonly specimens: number;
  readonly rowOf: (index: number) => ReportValue[];
}

function queuedRows(plan: SingleStressPlan, timeUnit: string): Rows {
  const specimens = plan.loads;
  const stops = [
    failing(plan),
    ...(plan.censorTime < Infinity
      ? [`${plan.readouts ? "it " : ""}reaches ${setTime(plan.censorTime, timeUnit)}`]
      : []),
    ...(hasDeadline(plan) ? ["the test ends"] : []),
  ];
  const instructions = [
    specimens > plan.rigs
      ? "Assign specimens at random. Fill every stand, and start the next specimen as soon as a stand is free."
      : "Assign specimens to stands at random, and start them together.",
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
  // With a time limit too, the whole rule would be too long for a cell. The instructions give it.
  const stop =
    hasDeadline(plan) || plan.censorTime < Infinity ? "when its group stops" : groupStop(plan, timeUnit, "the group's");
  const rigOf = (group: number): ReportValue[] => (hasSeveralRigs(plan) ? [(group % plan.rigs) + 1] : []);
  const turns =
    "The Rig column says which rig takes each group in the usual turn. If another rig is ready first, it takes the next group: do not let it wait, and correct the column.";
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
      `Assign specimens to groups at random. Start a group's specimens together; ${groupStop(plan, timeUnit)}, take the rest off and start the next group.`,
      ...(hasSeveralRigs(plan) && groups > plan.rigs ? [turns] : []),
      ...(hasStandbys(plan) ? standbyRules : []),
    ],
    specimens: hasStandbys(plan) ? Math.max(grouped, mostUnits ?? ample) : grouped,
    rowOf: (index) =>
      index < grouped
        ? [
            Math.floor(index / stands) + 1,
            ...rigOf(Math.floor(index / stands)),
            (index % stands) + 1,
            failures > 1 ? `${failing(plan)}, or ${stop}` : capitalised(stop),
          ]
        : ["Standby", ...rigOf(0).map(() => "Any"), "A freed stand", standbyStop],
  };
}
