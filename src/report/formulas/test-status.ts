// Where a demonstration stands, as a formula on the run sheet's own rows. It applies the rules of
// core/running/demonstration, and leaves forecasts and the true confidence of a second chance to Track my test.
import { exposurePerFailure } from "../../core/demonstration/exposure";
import type { Stage } from "../../core/demonstration/stages";
import { LIMITS } from "../../core/limits";
import { hasExposure, isSound, requirementOf, stagesOf } from "../../core/running/demonstration/standing";
import type { DemonstrationTest, PlannedTest } from "../../core/running/planned-test";
import { counted as countedText, setTime } from "../format";
import type { RunSheet } from "../report";
import { counted, inWords, timeToRun } from "./phrases";
import {
  above,
  atLeast,
  atMost,
  below,
  cell,
  type Column,
  column,
  type Each,
  equal,
  excel,
  firstOf,
  minus,
  over,
  plus,
  power,
  type Term,
  times,
  unequal,
  words,
} from "./terms";

const { AND, CHOOSE, COUNT, GAMMADIST, GAMMAINV, IF, IFERROR, LARGE, MAX, NOT, OR, SUMPRODUCT } = excel;

/** Each stage takes three cells of working. */
const MOST_STAGES = 100;
/** A time that was typed from the sheet's digits has reached its mark. */
const NEARLY = 1 - 1e-9;
const [OPEN, PASSED, FAILED] = [0, 1, -1];

const UNREADABLE =
  "No status: give each specimen that has started a time, as a plain number, and the status F, S or Running.";
const TRACK = "the study Track my test";

export interface TestStatus {
  readonly sentence: Term<string>;
  /** The entries that it reads. */
  readonly time: Column;
  readonly status: Column;
}

const rowsWhere = (...conditions: Each[]): Term<number> => SUMPRODUCT(times(1, ...conditions));

/** The counts and exposures of the rows. */
function tallyOf(plan: DemonstrationTest, time: Column, status: Column, unit: string) {
  const { missionTime, shape } = requirementOf(plan);
  const [failed, off, running] = ["F", "S", "Running"].map((word) => equal(status, word));
  const exposures = (ages: Each): Each => power(over(ages, missionTime), shape);
  const started = cell("Started", COUNT(time));
  const waiting = cell("Yet to start", MAX(0, minus(plan.units, started)));
  const exposure = cell("Exposure", SUMPRODUCT(exposures(time)));
  const inHand = cell("On test or yet to start", plus(rowsWhere(running), waiting));
  // With none on test, those that came off unfailed must go back on.
  const goesOn = plus(running, times(off, IF(equal(inHand, 0), 1, 0)));
  const goingOn = cell("Can run on", plus(SUMPRODUCT(goesOn), waiting));
  const ofEnded = cell("Exposure of the others", SUMPRODUCT(times(minus(1, goesOn), exposures(time))));
  return {
    ...{ time, failed, running, exposures, started, waiting, exposure, unit, missionTime },
    failures: cell("Failures", rowsWhere(failed)),
    isReadable: AND(
      equal(rowsWhere(unequal(time, "")), started),
      equal(rowsWhere(unequal(status, "")), started),
      equal(rowsWhere(plus(failed, off, running), unequal(time, ""), atLeast(time, 0)), started),
    ),
    /** How the specimens can reach an exposure with no further failure. */
    runTo(needed: Term<number>, digits: number): Term<string> {
      const each = over(minus(needed, ofEnded), goingOn);
      const exact = cell("Age needed", times(missionTime, power(each, 1 / shape)));
      const age = words`${inWords(cell("Age to run to", timeToRun(exact, digits)))} ${unit}`;
      return firstOf(
        [
          [equal(goingOn, 0), "Not yet: add specimens, since none is left to run."],
          [equal(inHand, 0), words`Not yet: put the unfailed specimens back on test, and run to ${age}.`],
        ],
        words`Not yet: run to ${age}.`,
      );
    },
  };
}

type Tally = ReturnType<typeof tallyOf>;

const passedWords = ({ failures }: Tally): Term<string> =>
  words`Passed by the plan's rule, with ${counted(failures, "failure")}.`;

/** The failures take their turns in order of age, if all specimens started together. Otherwise only the present counts. */
function outcomeOfStages(plan: DemonstrationTest, stages: readonly Stage[], tally: Tally): Term<number> {
  const { time, failed, failures, started, exposures } = tally;
  const together = atMost(started, Math.min(plan.units, plan.stands));
  return stages.reduce<Term<number>>((before, { acceptAt }, earlier) => {
    const hasCome = above(failures, earlier);
    const ofFailure = SUMPRODUCT(LARGE(times(failed, time), minus(failures, earlier)));
    const age = cell("Age at the failure", IF(hasCome, IF(together, ofFailure, MAX(time)), 0));
    const ages = plus(times(below(time, age), time), times(atLeast(time, age), age));
    const exposure = cell("Exposure then", IF(hasCome, SUMPRODUCT(exposures(ages)), 0));
    const next = stages.at(earlier + 1);
    const outcome = firstOf<number>(
      [
        [OR(unequal(before, OPEN), NOT(hasCome)), before],
        [AND(together, atLeast(exposure, acceptAt * NEARLY)), PASSED],
      ],
      next ? IF(below(exposure, next.rejectBefore), FAILED, OPEN) : FAILED,
    );
    return cell("Outcome after it", outcome);
  }, OPEN);
}

/** Where failed specimens are replaced, no one age ends the test. */
function toReach(needed: Term<number>, plan: DemonstrationTest, tally: Tally): Term<string> {
  if (plan.goal !== "mtbf") return tally.runTo(needed, 4);
  const left = cell("Total time left", times(minus(needed, tally.exposure), tally.missionTime));
  return words`Not yet: run ${inWords(cell("Rounded up", timeToRun(left)))} ${tally.unit} more, added up over all specimens.`;
}

function byStages(plan: DemonstrationTest, stages: readonly Stage[], tally: Tally): Term<string> {
  const { failures, exposure } = tally;
  const outcome = outcomeOfStages(plan, stages, tally);
  const needed = cell("Exposure to pass", CHOOSE(plus(failures, 1), ...stages.map(({ acceptAt }) => acceptAt)));
  return firstOf(
    [
      [equal(outcome, FAILED), words`Failed by the plan's rule, with ${counted(failures, "failure")}. Stop the test.`],
      [equal(outcome, PASSED), "Passed by the plan's rule, before the latest failure."],
      [atLeast(exposure, times(needed, NEARLY)), passedWords(tally)],
    ],
    words`${toReach(needed, plan, tally)} Failures so far: ${failures}. The next one changes this.`,
  );
}

interface Weibayes {
  /** For a test that can no longer end as planned. */
  readonly sentence: Term<string>;
  /** For one that can, but whose time run may be enough already. */
  unlessShown(progress: Term<string>): Term<string>;
}

function byWeibayes(plan: DemonstrationTest, tally: Tally): Weibayes {
  const { failures, exposure } = tally;
  const perFailure = exposurePerFailure(plan.reliability);
  const needed = cell("Exposure to show it", times(perFailure, GAMMAINV(plan.confidence, plus(failures, 1), 1)));
  const asBad = GAMMADIST(over(exposure, perFailure), MAX(1, failures), 1, true);
  const isRefuted = AND(above(failures, 0), atMost(asBad, 1 - plan.confidence));
  const price = IF(
    above(failures, plan.failures),
    ` The plan allowed ${countedText(plan.failures, "failure")}, so this is a second chance, with less than the planned confidence: ${TRACK} gives the figure.`,
    ` This is not the planned ending, so confirm it in ${TRACK}.`,
  );
  const isShown = atLeast(exposure, times(needed, NEARLY));
  const sentence = cell(
    "By Weibayes",
    firstOf(
      [
        [isShown, words`Shown by the time run, with ${counted(failures, "failure")}.${price}`],
        [isRefuted, words`Failed: ${counted(failures, "failure")} so soon means that the requirement is not met.`],
      ],
      words`${tally.runTo(needed, 3)}${price}`,
    ),
  );
  const early = ` You could stop now, with less than the planned confidence: ${TRACK} gives the figure.`;
  return {
    sentence,
    unlessShown: (progress) =>
      IF(AND(isShown, atLeast(failures, plan.failures)), sentence, words`${progress}${IF(isShown, early, "")}`),
  };
}

function byCount(plan: DemonstrationTest, tally: Tally, weibayes: Weibayes | undefined): Term<string> {
  const { time, failed, running, waiting, unit } = tally;
  const { testTime, units } = plan;
  const inTime = cell("Failures within the test time", rowsWhere(failed, atMost(time, testTime)));
  const survived = rowsWhere(minus(1, failed), atLeast(time, testTime * NEARLY));
  const finished = cell("Finished", plus(tally.failures, survived));
  const canFinish = atLeast(plus(finished, rowsWhere(running, below(time, testTime * NEARLY)), waiting), units);
  const mark = unit === "missions" && testTime === 1 ? "the end of the mission" : setTime(testTime, unit);
  const left = minus(plan.failures, inTime);
  const allowance = IF(equal(left, 0), "no further failure", counted(left, "more failure"));
  const progress = words`Not yet: run to ${mark}. Finished: ${inWords(finished)} of ${countedText(units, "specimen")}. The plan allows ${allowance}.`;
  const lost = words`Failed by the plan's rule, with ${counted(inTime, "failure")}. See ${TRACK} for ways to go on.`;
  return firstOf(
    [
      [below(left, 0), weibayes?.sentence ?? lost],
      [
        atLeast(finished, units),
        words`Passed by the plan's rule, with ${counted(inTime, "failure")} in the test time.`,
      ],
      [canFinish, weibayes?.unlessShown(progress) ?? progress],
    ],
    weibayes?.sentence ?? words`${progress} Put back or replace the specimens that came off early.`,
  );
}

function sentenceOf(plan: DemonstrationTest, tally: Tally, isTrusted: boolean): Term<string> | undefined {
  if (plan.stages) return plan.stages.length <= MOST_STAGES ? byStages(plan, plan.stages, tally) : undefined;
  const weibayes = hasExposure(plan) ? byWeibayes(plan, tally) : undefined;
  if (!isTrusted) return weibayes?.sentence;
  const [total] = stagesOf(plan) ?? [];
  if (!total || !weibayes) return byCount(plan, tally, weibayes);
  return firstOf(
    [
      [above(tally.failures, plan.failures), weibayes.sentence],
      [atLeast(tally.exposure, total.acceptAt * NEARLY), passedWords(tally)],
    ],
    weibayes.unlessShown(toReach(total.acceptAt, plan, tally)),
  );
}

/** Undefined for a sheet that is not of a demonstration, or whose rows do not tell all. */
export function testStatus(sheet: RunSheet): TestStatus | undefined {
  const plan = sheet.plan as PlannedTest | undefined;
  if (plan?.kind !== "demonstration" || sheet.inspected || plan.units > LIMITS.runSheetRows) return undefined;
  const [time, status] = ["Time", "Status"].map((label, index) =>
    column(
      label,
      sheet.rows.map((_, row) => sheet.results?.[row]?.[index] ?? ""),
    ),
  );
  const tally = tallyOf(plan, time, status, sheet.timeUnit);
  // A fresh sheet is from the planning study, whose plan may count on an earlier test. A typed plan may be too small.
  const sentence = sentenceOf(plan, tally, sheet.results === undefined || isSound(plan));
  if (sentence === undefined) return undefined;
  return { sentence: IFERROR(IF(tally.isReadable, sentence, UNREADABLE), UNREADABLE), time, status };
}
