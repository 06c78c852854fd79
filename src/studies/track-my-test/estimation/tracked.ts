import { coefficientOf, isEstimated } from "../../../core/accelerated/stress";
import { LifePlanError } from "../../../core/errors";
import { tailChance } from "../../../core/numerics/confidence";
import type { Decision } from "../../../core/running/estimation/decide";
import type { EstimatingTest } from "../../../core/running/estimation/test";
import { RunningTime } from "../../../core/simulation/schedule/running-time";
import { bLife } from "../../../report/format";
import { yourLab } from "../../shared/lab";
import { type Calendar, calendarOf } from "../calendar";
import type { TrackValues } from "../fields";
import { guessOf, shapeOf } from "../guess";
import type { Progress } from "../progress";
import type { Results } from "../results";
import { progressInCells } from "./cells";
import { progressAtOneStress } from "./one-stress";

/** The inputs, as core takes them and as the report needs them. */
export interface Tracked {
  readonly values: TrackValues;
  readonly results: Results;
  readonly progress: Progress;
  readonly calendar: Calendar;
  readonly test: EstimatingTest;
  /** "B10", or "B10 at use". */
  readonly lifeName: string;
}

export type Decided = Tracked & Decision;

/** A plan reaches its precision in the typical test, which is half of them. A required life is planned with more to spare. */
const GOOD_CHANCE = { required: 0.8, precision: 0.5 };

export function trackedTest(values: TrackValues, results: Results): Tracked {
  const { dist, q, confidence, required, precision, shapeKnown = false } = values;
  if (required !== undefined) tailChance({ confidence, sides: 1 });
  const isAccelerated = values.test === "accelerated";
  const lab = yourLab(values);
  const progress = isAccelerated ? progressInCells(values, results) : progressAtOneStress(values, results, lab);
  const calendar = calendarOf(values, lab.lab, progress.timeRun);
  const guess = guessOf(values, shapeKnown, isAccelerated ? values.factors.filter(isEstimated).map(coefficientOf) : []);
  if (shapeKnown && shapeOf(values) === undefined)
    throw new LifePlanError("shape", "it is taken as known, but is empty", "enter it");
  const hasTimeLeft = calendar.dueIn > 0 && RunningTime.of(calendar.lab).by(calendar.dueIn) > 0;
  const deadline = values.stopsAtDeadline ? (hasTimeLeft ? calendar.dueIn : 0) : Infinity;
  const test = {
    remainder: { cells: progress.cells.map(({ cell }) => cell), deadline, lab: calendar.lab },
    analysis: { dist, fixedShape: shapeKnown ? shapeOf(values) : undefined, q, confidence, required, precision },
    isAccelerated,
    guess,
    elapsed: calendar.elapsed,
    dueIn: calendar.dueIn,
    mostFailures: lab.mostFailures ?? lab.rigSize,
    costs: { specimen: values.unitCost ?? 0, time: values.timeCost ?? 0 },
    goodChance:
      values.goodChance ?? GOOD_CHANCE[required === undefined && precision !== undefined ? "precision" : "required"],
    trials: values.trials,
    seed: values.seed,
  };
  return { values, results, progress, calendar, test, lifeName: `${bLife(q)}${isAccelerated ? " at use" : ""}` };
}
