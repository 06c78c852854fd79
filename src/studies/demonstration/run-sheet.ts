import { LIMITS } from "../../core/limits";
import type { Demand } from "../../core/demonstration/evidence";
import type { DemonstrationPlan } from "../../core/demonstration/reliability";
import type { Stage } from "../../core/demonstration/stages";
import { wholeNumbers } from "../../core/numerics/sequences";
import type { DemonstrationTest } from "../../core/running/planned-test";
import { counted, inWords } from "../../report/format";
import type { ReportValue, RunSheet } from "../../report/report";
import { startInstructions } from "../shared/lab";
import type { Goal } from "./goals";
import { sparesFor } from "./schedule";
import type { Setting } from "./setting";

/** What a run sheet says, and carries so that the test can be decided later. */
export interface Orders {
  readonly goal: Goal;
  readonly demand: Demand;
  /** Its failures are the most with which the test can pass. */
  readonly plan: DemonstrationPlan;
  readonly stages?: readonly Stage[];
  readonly instructions: readonly string[];
  /** When a unit comes off, after "It fails, or". */
  readonly stop: string;
}

function plannedTest({ goal, demand, plan, stages }: Orders, setting: Setting): DemonstrationTest {
  const { dist, shape, reliability, missionTime, confidence } = demand;
  return {
    kind: "demonstration",
    goal: setting.goal,
    ...{ dist, reliability, missionTime, confidence, ...plan },
    stands: Math.min(plan.units, setting.stands ?? Infinity),
    ...(setting.hasShape && { shape }),
    ...(setting.chamber && { acceleration: setting.speedUp }),
    ...(stages && { stages }),
    ...(goal.expected && { expectedScale: goal.expected.scale }),
  };
}

export function runSheet(orders: Orders, setting: Setting): RunSheet {
  const { plan, demand } = orders;
  const { stands = plan.units, timeUnit, rigSize, lab, lots = 1, chamber } = setting;
  const spares = sparesFor(plan, setting);
  const specimens = plan.units + spares;
  const replacing = `Keep ${counted(spares, "spare")} in hand. Replace a failed specimen at once, and run the spare for the time that the specimen had left. Leave the rows of unused spares empty.`;
  // A group is loaded together: on one rig, or else on all the stands.
  const groupSize = rigSize > 1 ? rigSize : stands;
  const placeOf = (stand: number): number[] =>
    rigSize > 1 ? [Math.floor(stand / rigSize) + 1, (stand % rigSize) + 1] : [stand + 1];
  // The lots take turns, so that none has a batch or a rig to itself.
  const lotOf = (index: number): ReportValue[] => (lots > 1 ? [index < plan.units ? (index % lots) + 1 : "Any"] : []);
  const rowOf = (index: number): ReportValue[] =>
    index < plan.units
      ? [Math.floor(index / groupSize) + 1, ...placeOf(index % stands), `It fails, or ${orders.stop}`]
      : ["Spare", ...(rigSize > 1 ? ["Any"] : []), "A freed stand", "It fails, or its group ends"];
  const numbers = ["Specimen", ...(lots > 1 ? ["Lot"] : []), "Group", ...(rigSize > 1 ? ["Rig"] : []), "Stand"];
  return {
    instructions: [
      ...orders.instructions,
      ...(chamber ? ["Every time on this sheet is time on test. Do not convert it to time in use."] : []),
      ...(spares > 0 ? [replacing] : []),
      ...startInstructions(lab),
      ...overflowNote(specimens),
    ],
    timeUnit,
    columns: [...numbers.map((label) => ({ label, format: "integer" as const })), { label: "Stop when" }],
    rows: wholeNumbers(0, Math.min(specimens, LIMITS.runSheetRows) - 1).map((index) => [
      index + 1,
      ...lotOf(index),
      ...rowOf(index),
    ]),
    // A test that passes has too few failures to fit a shape, so the sheet holds that of the plan.
    analysis: { dist: demand.dist, fixedShape: setting.hasShape ? demand.shape : undefined },
    plan: plannedTest(orders, setting),
  };
}

const overflowNote = (specimens: number): string[] =>
  specimens > LIMITS.runSheetRows
    ? [
        `The first ${inWords(LIMITS.runSheetRows)} of ${inWords(specimens)} specimens are listed; add rows for the rest.`,
      ]
    : [];
