import { LIMITS } from "../../../core/limits";
import { counted, inWords, toDigits, wholeCount } from "../../../report/formulas/phrases";
import {
  above,
  asNumber,
  type Cell,
  cell,
  type Column,
  column,
  excel,
  over,
  type Term,
  times,
  words,
} from "../../../report/formulas/terms";
import type { CellValue } from "../../../report/layout/sheet";
import { type Input, NO_LIMIT, numberInput, SHOWN_AS, type Table } from "../../../report/what-if";
import { FAR_FROM_MISSION } from "../words";
import type { Setting } from "../setting";
import { POSITIVE } from "./requirement";

const { IF, INT, ISNUMBER, OR } = excel;

/** Three batches of 0.1 meet a deadline of 0.3. */
const SLACK = 1e-12;
const SHORTEN = " No number of stands would do: run more specimens, for less time each.";

export const COUNTS = { least: 1, most: LIMITS.unitsInOneTest, isWhole: true };

export interface LiveSchedule {
  readonly inputs: readonly Input[];
  readonly results: readonly Cell[];
  /** A sentence with a leading space, while there is a deadline. */
  readonly late: Term<string>;
  readonly isLate: Term<boolean>;
  readonly tables: readonly Table[];
  readonly notes: readonly string[];
}

function deadlineInput({ deadline, timeUnit }: Setting): Input & { readonly choices: Column } {
  const label = `Deadline (${timeUnit})`;
  const choices = column<CellValue>(label, [...(deadline === undefined ? [] : [deadline]), NO_LIMIT]);
  return { ...numberInput(label, deadline ?? 1, SHOWN_AS.exact, POSITIVE), content: deadline ?? NO_LIMIT, choices };
}

/** The batches that the stands make of a test, against the deadline. `ending` says which length this is. */
export function liveSchedule(units: Term<number>, time: Term<number>, setting: Setting, ending = ""): LiveSchedule {
  const { timeUnit, lab } = setting;
  const stands =
    setting.stands === undefined ? undefined : numberInput("Test stands", setting.stands, SHOWN_AS.count, COUNTS);
  // A calendar's waits have no formula, so a deadline on the clock cannot be judged here.
  const deadline = lab || !setting.hasTime ? undefined : deadlineInput(setting);
  const label = `${lab ? "Running time" : "Length"} of the test${ending} (${timeUnit})`;
  const length = cell(label, stands ? times(wholeCount(over(units, stands)), time) : time, SHOWN_AS.number);
  const overruns = (due: Term<number>): Term<boolean> => above(length, times(due, 1 + SLACK));
  function against(due: Term<number>): Term<string> {
    const batches = INT(times(over(due, time), 1 + SLACK));
    const remedy = stands
      ? IF(above(batches, 0), words` It would fit on ${counted(wholeCount(over(units, batches)), "stand")}.`, SHORTEN)
      : " Run more specimens, for less time each.";
    const takes = words` As entered it takes ${inWords(toDigits(length, 12))} ${timeUnit}${ending}, which`;
    return IF(overruns(due), words`${takes} overruns the deadline.${remedy}`, words`${takes} meets the deadline.`);
  }
  return {
    inputs: [stands, deadline].filter((each) => each !== undefined),
    results: stands ? [length] : [],
    late: deadline ? IF(ISNUMBER(deadline), against(asNumber(deadline)), "") : "",
    isLate: deadline ? IF(ISNUMBER(deadline), overruns(asNumber(deadline)), false) : false,
    tables: deadline ? [{ title: "The list", columns: [deadline.choices] }] : [],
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
