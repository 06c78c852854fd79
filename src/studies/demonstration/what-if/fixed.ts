import { POISSON } from "../../../core/demonstration/evidence";
import { counted, inWords, percent, percentShown, timeToRun, wholeCount } from "../../../report/formulas/phrases";
import {
  above,
  asNumber,
  atLeast,
  cell,
  equal,
  excel,
  firstOf,
  over,
  plus,
  type Term,
  times,
  words,
} from "../../../report/formulas/terms";
import { numberInput, SHOWN_AS, type WhatIfSheet } from "../../../report/what-if";
import { sizesAround } from "../../shared/what-if/sizes";
import type { Claim, Wanted } from "../fixed/claim";
import type { Setting } from "../setting";
import { accelerationOf } from "./acceleration";
import {
  binomial,
  binomialPassChance,
  binomialWithCredit,
  MOST_UNITS,
  poisson,
  poissonPassChance,
  reaches,
  type Test,
} from "./evidence";
import { CHANCES, liveRequirement, POSITIVE } from "./requirement";
import { COUNTS, liveSchedule, stretchCaution } from "./schedule";

const { AND, IF, MAX, NOT } = excel;

const FAILURES = { least: 0, most: 1000, isWhole: true };
const TOO_MANY = "Over a billion";

function demandOf(wanted: Wanted, index: number, test: Test, claim: Claim, setting: Setting) {
  const { goal, credit, boundary } = claim;
  const suffix = claim.wanted.length > 1 ? ` (${index + 1})` : "";
  const value = (claim.solvedInputs[goal.input] as number | undefined) ?? setting[goal.input];
  const requirement = liveRequirement(goal, wanted, value, setting, suffix);
  const confidence = numberInput(`Confidence wanted${suffix}`, wanted.confidence, SHOWN_AS.typedPercent, CHANCES);
  const asked = { ...requirement, confidence };
  const evidence =
    goal.count === POISSON
      ? poisson(asked, test, credit)
      : credit
        ? binomialWithCredit(wanted.shape, asked, test, credit)
        : binomial(boundary, asked, test);
  const given = cell(`Confidence that a pass gives${suffix}`, evidence.confidenceWith(test.units), SHOWN_AS.percent);
  return { ...asked, evidence, given, isMet: reaches(given, confidence) };
}

/** The What if sheet of a test of fixed length. Every figure is exact. */
export function fixedWhatIf(claim: Claim, setting: Setting): WhatIfSheet {
  const { plan, expected, hardest, goal } = claim;
  const { timeUnit, hasShape, hasTime, lots = 1 } = setting;
  const units = numberInput("Specimens", plan.units, SHOWN_AS.count, COUNTS);
  const failures = numberInput("Failures allowed", plan.failures, SHOWN_AS.count, FAILURES);
  const acceleration = accelerationOf(setting);
  const timeLabel = `Time for each specimen (${timeUnit})`;
  // With no shape each specimen runs for just one mission, so its time follows from the acceleration.
  const oneMission = setting.chamber ? timeToRun(over(hardest.missionTime, acceleration.factor)) : plan.testTime;
  const typedTime = hasShape ? [numberInput(timeLabel, plan.testTime, SHOWN_AS.exact, POSITIVE)] : [];
  const time = typedTime.at(0) ?? cell(timeLabel, oneMission, SHOWN_AS.exact);
  const inUse = hasShape
    ? cell(`Time in use for each (${timeUnit})`, times(time, acceleration.factor))
    : hardest.missionTime;
  const test = { units, time: inUse, failures };

  const demands = claim.wanted.map((wanted, index) => demandOf(wanted, index, test, claim, setting));
  const lead = demands[claim.wanted.indexOf(hardest)];
  const replaces = setting.goal === "mtbf";
  const fewest = cell(
    "Fewest specimens",
    MAX(replaces ? 1 : plus(failures, 1), ...demands.map(({ evidence }) => evidence.unitsNeeded)),
  );
  const inLots = lots > 1 ? times(wholeCount(over(fewest, lots)), lots) : fewest;
  const unitsNeeded = cell(
    "Specimens needed at this time",
    IF(above(fewest, MOST_UNITS), TOO_MANY, inLots),
    SHOWN_AS.count,
  );
  const least = cell(
    "Least time for each",
    over(MAX(...demands.map(({ evidence }) => evidence.timeNeeded)), acceleration.factor),
  );
  // An earlier test may be enough by itself, and the search then ends at next to nothing.
  const isAny = above(times(time, 1e-6), least);
  const timeNeeded = cell(
    `Time needed with these specimens (${timeUnit})`,
    IF(isAny, 0, timeToRun(least)),
    SHOWN_AS.exact,
  );
  const schedule = liveSchedule(units, time, setting);
  const passChance = goal.count === POISSON ? poissonPassChance : binomialPassChance;

  const run = words`${counted(units, "specimen")}${hasTime ? words` for ${inWords(time)} ${timeUnit}${IF(equal(units, 1), "", " each")}` : ""}`;
  const rule = IF(equal(failures, 0), "no failure", words`at most ${counted(failures, "failure")}`);
  const claims = demands
    .map((each) => words`${each.words} with ${percent(each.confidence)} confidence`)
    .reduce((all, each) => words`${all}, and ${each}`);
  const shortfall = firstOf(
    demands.map(
      (each) => [NOT(each.isMet), words`only ${percentShown(each.given)} confidence in ${each.words}`] as const,
    ),
    "",
  );
  const more = IF(above(fewest, MOST_UNITS), "over a billion specimens", counted(asNumber(unitsNeeded), "specimen"));
  const longer: Term<string> = hasShape ? words`, or run each for ${inWords(timeNeeded)} ${timeUnit}` : "";
  const sizes = sizesAround(units, fewest, replaces ? 1 : plus(failures, 1));
  return {
    inputs: [
      ...[units, ...typedTime, failures],
      ...demands.flatMap(({ input, confidence }) => [confidence, input]),
      ...acceleration.inputs,
      ...schedule.inputs,
    ],
    faults: replaces
      ? []
      : [
          [
            atLeast(failures, units),
            "Allow fewer failures than specimens: a test that passes when all fail shows nothing.",
          ],
        ],
    answer: words`${IF(
      AND(...demands.map(({ isMet }) => isMet)),
      words`${IF(schedule.isLate, "Enough, but too late", "Enough")}: a test of ${run}, with ${rule}, shows ${claims}.`,
      words`Not enough: a test of ${run}, with ${rule}, gives ${shortfall}. Test ${more}${longer}.`,
    )}${schedule.late}`,
    caution: words`${acceleration.caution}${stretchCaution(inUse, lead.missionTime, setting)}`,
    results: [
      ...demands.flatMap((each) => [each.given, ...each.shownBy(each.evidence)]),
      unitsNeeded,
      ...(hasShape ? [timeNeeded] : setting.chamber ? [time] : []),
      ...acceleration.results,
      ...schedule.results,
      ...(expected
        ? [cell("Chance of passing, at the life you expect", passChance(expected, test), SHOWN_AS.percent)]
        : []),
    ],
    chart: {
      title: "Confidence against specimens",
      x: { title: "Specimens" },
      y: { title: "Confidence that a pass gives", min: 0, max: 1, numberFormat: "0%" },
      series: [
        { name: "Other sizes", style: "line", points: sizes.map((size) => [size, lead.evidence.confidenceWith(size)]) },
        {
          name: "Wanted",
          style: "dashed",
          colour: 6,
          points: [0, sizes[sizes.length - 1]].map((size) => [size, lead.confidence]),
        },
        { name: "Your choice", style: "points", colour: 1, points: [[units, lead.given]] },
      ],
    },
    tables: schedule.tables,
    notes: [
      `Every figure is an exact formula, by the ${goal.count === POISSON ? "Poisson" : "binomial"} law${claim.credit ? ", with the credit that the report takes" : ""}. The report's assumptions hold here too.`,
      ...(hasShape ? [] : ["The study assumes no shape, so each specimen must run for just one mission."]),
      ...schedule.notes,
    ],
  };
}
