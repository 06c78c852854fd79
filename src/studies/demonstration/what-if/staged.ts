import { ignoreRefusal } from "../../../core/errors";
import type { Task } from "../../../core/task";
import { counted, inWords, percent, timeToRun } from "../../../report/formulas/phrases";
import {
  above,
  atMost,
  type Cell,
  cell,
  type Column,
  column,
  excel,
  minus,
  over,
  plus,
  power,
  type Term,
  times,
  words,
} from "../../../report/formulas/terms";
import { numberInput, SHOWN_AS, type WhatIfSheet } from "../../../report/what-if";
import { confidenceInput, confidencesWith, sizesAround } from "../../shared/what-if/sizes";
import type { Setting } from "../setting";
import { passChanceOf } from "../staged/comparison";
import { type StagedPlan, stagedPlanOf } from "../staged/plan";
import { accelerationOf } from "./acceleration";
import { COUNTS, liveSchedule, stretchCaution } from "./schedule";

const { IF, INDEX, MATCH } = excel;

/** The rule at each confidence of the list. Its stages are in exposure, so they hold for any number of specimens. */
async function rulesAround(plan: StagedPlan, setting: Setting, task: Task): Promise<StagedPlan[]> {
  const rules: StagedPlan[] = [];
  for (const confidence of confidencesWith(plan.demand.confidence)) {
    await task.pause();
    const asked = { ...setting, confidence, solveFor: "time", units: COUNTS.most } as const;
    const rule = confidence === plan.demand.confidence ? plan : await stagedPlanOf(asked, task).catch(ignoreRefusal);
    if (rule) rules.push(rule);
  }
  return rules;
}

/** The What if sheet of a staged or sequential test. */
export async function stagedWhatIf(plan: StagedPlan, setting: Setting, task: Task): Promise<WhatIfSheet> {
  const { goal, demand, replaces } = plan;
  const { expected } = goal;
  const { timeUnit } = setting;
  const rules = await rulesAround(plan, setting, task);
  const ofRules = (label: string, of: (rule: StagedPlan) => number, numberFormat?: string): Column<number> =>
    column(label, rules.map(of), numberFormat);
  const confidence = confidenceInput(
    demand.confidence,
    rules.map((rule) => rule.demand.confidence),
  );
  const columns = [
    ofRules("Most failures", ({ stages }) => stages.length - 1),
    ofRules("Exposure to pass with none", ({ stages }) => stages[0].acceptAt),
    ofRules("Exposure to pass with the most", ({ stages }) => stages[stages.length - 1].acceptAt),
    ...(expected
      ? [ofRules("Chance of passing, at the life you expect", (rule) => passChanceOf(rule, expected), SHOWN_AS.percent)]
      : []),
  ];
  const row = cell("Row of the rule", MATCH(confidence, confidence.choices, 0));
  const [most, first, last, ...passChance] = columns.map((each) =>
    cell(each.label, INDEX(each, row), each.numberFormat),
  );

  const units = numberInput("Specimens", plan.units, SHOWN_AS.count, COUNTS);
  const acceleration = accelerationOf(setting);
  const timeFor = (exposure: Term<number>, running: Term<number>): Term<number> =>
    over(times(demand.missionTime, power(over(exposure, running), 1 / demand.shape)), acceleration.factor);
  const shortestWith = (count: Term<number>): Term<number> => timeFor(first, count);
  // At worst the failures come at once, and the others must give all the exposure.
  const longestWith = (count: Term<number>): Term<number> => timeFor(last, replaces ? count : minus(count, most));
  const toRun = (label: string, time: Term<number>): Cell<number> =>
    cell(`${label} (${timeUnit})`, timeToRun(cell(`${label}, unrounded`, time)), SHOWN_AS.exact);
  const shortest = toRun("Time for each, with no failure", shortestWith(units));
  const longest = toRun("Longest time for each", longestWith(units));
  const schedule = liveSchedule(units, longest, setting, ", at the longest");
  const sizes = sizesAround(units, units, replaces ? 1 : plus(most, 1), 0.3);
  const afterFailure = words` If some fail, run on to ${inWords(longest)} ${timeUnit} at most, after ${counted(most, "failure")}.`;
  const tooFew = atMost(units, INDEX(columns[0], MATCH(confidence, confidence.choices, 0)));
  return {
    inputs: [units, confidence, ...acceleration.inputs, ...schedule.inputs],
    faults: replaces
      ? []
      : [[tooFew, "Use more specimens: this rule can pass with as many failures as you have specimens."]],
    answer: words`Test ${counted(units, "specimen")} for ${inWords(shortest)} ${timeUnit} each with no failure to show ${goal.words(setting[goal.input])} with ${percent(confidence)} confidence.${IF(above(most, 0), afterFailure, "")}${schedule.late}`,
    caution: words`${acceleration.caution}${stretchCaution(times(longest, acceleration.factor), demand.missionTime, setting)}`,
    results: [
      ...[shortest, longest, cell("Most failures that can pass", most, SHOWN_AS.count)],
      ...acceleration.results,
      ...schedule.results,
      ...passChance,
    ],
    chart: {
      title: "Time against specimens",
      x: { title: "Specimens" },
      y: { title: `Time for each (${timeUnit})`, min: 0, numberFormat: SHOWN_AS.exact },
      series: [
        { name: "With no failure", style: "line", points: sizes.map((size) => [size, shortestWith(size)]) },
        { name: "At the longest", style: "line", colour: 2, points: sizes.map((size) => [size, longestWith(size)]) },
        { name: "Your choice", style: "points", colour: 1, points: [shortest, longest].map((time) => [units, time]) },
      ],
    },
    tables: [{ title: "The rule at each confidence", columns: [confidence.choices, ...columns] }, ...schedule.tables],
    notes: [
      "The rule was solved for each confidence in the list, and the times are exact formulas of it. The report's assumptions hold here too. For the whole rule of a changed test, run the study again.",
      ...schedule.notes,
    ],
  };
}
