import { LIMITS } from "../../../core/limits";
import { inWords, wholeCount } from "../../../report/formulas/phrases";
import { above, type Cell, cell, excel, over, type Term, times, words } from "../../../report/formulas/terms";
import { type Input, numberInput, SHOWN_AS } from "../../../report/what-if";
import { FAR_FROM_MISSION } from "../words";
import type { Setting } from "../setting";
import { POSITIVE } from "./requirement";

const { IF, OR } = excel;

export const COUNTS = { least: 1, most: LIMITS.unitsInOneTest, isWhole: true };

export interface LiveSchedule {
  readonly inputs: readonly Input<number>[];
  readonly results: readonly Cell[];
  /** A sentence with a leading space, where the test overruns. */
  readonly late: Term<string>;
  readonly notes: readonly string[];
}

/** The batches that the stands make of a test, against the deadline. `ending` says which length this is. */
export function liveSchedule(units: Term<number>, time: Term<number>, setting: Setting, ending = ""): LiveSchedule {
  const { timeUnit, lab } = setting;
  const stands =
    setting.stands === undefined ? undefined : numberInput("Test stands", setting.stands, SHOWN_AS.count, COUNTS);
  // A calendar's waits have no formula, so a deadline on the clock cannot be judged here.
  const deadline =
    setting.deadline === undefined || lab
      ? undefined
      : numberInput(`Deadline (${timeUnit})`, setting.deadline, SHOWN_AS.exact, POSITIVE);
  const label = `${lab ? "Running time" : "Length"} of the test${ending} (${timeUnit})`;
  const length = cell(label, stands ? times(wholeCount(over(units, stands)), time) : time, SHOWN_AS.number);
  return {
    inputs: [stands, deadline].filter((each) => each !== undefined),
    results: stands || deadline ? [length] : [],
    late: deadline
      ? IF(
          above(length, deadline),
          words` It takes ${inWords(length)} ${timeUnit}${ending}, which overruns the deadline.`,
          "",
        )
      : "",
    notes: lab ? ["The running time leaves out your lab's changeovers and waits. For dates, run the study again."] : [],
  };
}

/** The report's warning about a test far shorter or longer than the mission, for the reader's own inputs. */
export function stretchCaution(timeInUse: Term<number>, missionTime: Term<number>, setting: Setting): Term<string> {
  if (!setting.hasShape || setting.goal === "mtbf" || setting.goal === "failure rate") return "";
  const age = setting.goal === "mean life" ? "mean life" : "mission";
  return IF(
    OR(above(over(timeInUse, missionTime), FAR_FROM_MISSION), above(over(missionTime, timeInUse), FAR_FROM_MISSION)),
    `The test is over ${FAR_FROM_MISSION} times longer or shorter than the ${age}, so the claim rests on the assumed shape more than on the test.`,
    "",
  );
}
