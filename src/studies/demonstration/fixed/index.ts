import { BINOMIAL } from "../../../core/demonstration/evidence";
import type { Task } from "../../../core/task";
import { capitalised, counted, percent } from "../../../report/format";
import type { KeyFigure } from "../../../report/report";
import type { Outcome } from "../../framework/study";
import { lengthUnit } from "../../shared/lab";
import { formatOfSetTimes } from "../../shared/set-times";
import { accelerationFindings, standsFor, type Worth } from "../acceleration/report";
import { assumptions } from "../assumptions";
import { calendarSections, endInWords } from "../calendar";
import { scaledLife } from "../goals";
import { schedule } from "../schedule";
import type { Setting } from "../setting";
import { plainPassChart, signOff } from "../sign-off";
import { describePlan, onTest, passRule } from "../words";
import { adviceOn, SAFE_CHANCE } from "./advice";
import { cheapestSection, costsOf } from "./cheapest";
import type { Claim } from "./claim";
import { solveWithCredit } from "./credit";
import { liveSheet } from "./live-sheet";
import { hardestInWords, requirementSections } from "./requirements";
import { fixedRunSheet } from "./run-sheet";
import { lifeThatPasses, passChart, passSection, unitsAgainstTime } from "./trade-offs";
import { wrongGuess } from "./wrong-guess";
import { fixedWhatIf } from "../what-if/fixed";

/** The report of a test that runs for a set time, and passes with at most so many failures. */
export async function fixedTest(setting: Setting, task: Task): Promise<Outcome> {
  const { claim, ...credit } = solveWithCredit(setting);
  const { plan, goal } = claim;
  const costs = costsOf(claim, setting);
  const wrong = await wrongGuess(claim, setting, task);
  const accelerated = accelerationFindings(worthOf(claim, setting), setting);
  const chart = passChart(claim, setting);
  const afterwards = [
    hardestInWords(claim),
    credit.sentence,
    standsFor(plan.testTime, setting),
    endInWords(plan, setting),
  ];
  return {
    answer: answer(claim, setting) + afterwards.join(""),
    keyFigures: keyFigures(claim, setting),
    chart,
    ...adviceOn(claim, setting, costs),
    assumptions: assumptions(goal, setting, credit.assumptions),
    risks: [...accelerated.risks, ...credit.risks, ...wrong.risks],
    sections: [
      ...requirementSections(claim, setting),
      ...credit.sections,
      ...accelerated.sections,
      ...(setting.hasShape ? [unitsAgainstTime(claim, setting)] : []),
      passSection(claim, setting),
      ...(costs ? [cheapestSection(costs, claim, setting)] : []),
      ...calendarSections(plan, setting),
      wrong.section,
    ],
    method: [
      ...(goal.count === BINOMIAL ? BY_BINOMIAL : []),
      ...METHOD[setting.goal],
      ...(claim.credit ? [OF_CREDIT] : []),
    ],
    signOff: signOff(
      {
        ...{ plan, words: claim.words, confidence: claim.hardest.confidence, byItself: credit.byItself },
        passRule: `${capitalised(passRule(plan.failures))}.`,
        passChance: claim.expected && claim.passChance(claim.expected, plan),
        ifLifeIsWrong: wrong.worst,
        ifSlower: accelerated.slowest,
        chart: plainPassChart(chart),
      },
      setting,
    ),
    liveSheet: liveSheet(claim, setting),
    whatIf: async () => fixedWhatIf(claim, setting),
    runSheet: fixedRunSheet(claim, setting),
  };
}

function answer({ plan, words }: Claim, setting: Setting): string {
  const isLate = schedule(plan, setting).length > (setting.deadline ?? Infinity);
  return `${capitalised(describePlan(plan, setting, onTest(setting)))} to show ${words}${isLate ? ", but that overruns the deadline" : ""}.`;
}

/** A test that is slower than was guessed is the same as a mission that is longer. */
function worthOf({ plan, hardest, boundary, goal, credit, confidenceIn }: Claim, setting: Setting): Worth {
  const worth = { testTime: plan.testTime, claimed: hardest.confidence };
  if (!setting.hasShape) return worth;
  const confidenceAt = (ratio: number): number =>
    confidenceIn({ ...hardest, missionTime: hardest.missionTime / ratio }, plan);
  if (credit) return { ...worth, confidenceAt };
  const inUse = { ...plan, testTime: plan.testTime * setting.speedUp };
  const life = goal.count.lifeShown({ ...hardest, ...boundary }, inUse);
  return { ...worth, confidenceAt, shown: { goal, at: (ratio) => goal.measure(scaledLife(life, ratio)) } };
}

function keyFigures(claim: Claim, setting: Setting): KeyFigure[] {
  const { goal } = claim;
  const { units, failures, testTime, batches, length } = schedule(claim.plan, setting);
  const unitOf = (time: number): string => (!setting.hasTime && time === 1 ? "mission" : setting.timeUnit);
  const perUnit: KeyFigure = {
    label: "Time per unit",
    value: testTime,
    format: formatOfSetTimes([testTime]),
    note: unitOf(testTime) + onTest(setting),
  };
  const solved: Record<Setting["solveFor"], KeyFigure> = {
    units: perUnit,
    time: perUnit,
    reliability: {
      label: `${capitalised(goal.name)} shown`,
      value: claim.solvedInputs[goal.input] as number,
      format: goal.format,
      note: goal.unit || undefined,
    },
    confidence: { label: "Confidence", value: claim.hardest.confidence, format: "percent" },
  };
  return [
    { label: "Units", value: units, format: "integer", note: `${counted(failures, "failure")} allowed` },
    solved[setting.solveFor],
    {
      label: "Length of the test",
      value: length,
      format: formatOfSetTimes([length]),
      note: `${lengthUnit(setting.lab, unitOf(length))}, in ${counted(batches, "batch", "batches")}`,
    },
    passFigure(claim),
  ];
}

/** With no life expected, it turns the question round: how good must the product be? */
function passFigure(claim: Claim): KeyFigure {
  const { expected, plan, goal } = claim;
  if (expected) {
    const value = claim.passChance(expected, plan);
    return { label: "Chance of passing", value, format: "percent", note: "at the life you expect" };
  }
  const life = lifeThatPasses(claim, SAFE_CHANCE);
  return {
    label: `True ${goal.name} needed`,
    ...(life ? { value: goal.measure(life), format: goal.format } : { value: "None" }),
    note: `${goal.unit && `${goal.unit}, `}to pass ${percent(SAFE_CHANCE)} of such tests`,
  };
}

const BY_BINOMIAL = [
  "The distribution is put through the required reliability at the mission time, which gives the chance that one specimen fails in the test. The confidence is the binomial chance that such a product has more failures than allowed.",
  "With no failure allowed this is the minimum-sample-size plan of Meeker and Escobar, Statistical Methods for Reliability Data, chapter 10. Nothing here is simulated.",
];

const METHOD: Readonly<Record<Setting["goal"], readonly string[]>> = {
  reliability: [],
  "mean life": ["The mean life is taken as a mission time, at which the reliability is exp(−Γ(1 + 1/shape)^shape)."],
  mtbf: [
    "Failures in the total time on test follow the Poisson law. The confidence is the chance that a product with just the required MTBF has more failures than allowed: total time = MTBF × χ²(confidence; 2 × failures + 2)/2.",
    "Only the confidence under a wrong shape or distribution is simulated.",
  ],
  "failure rate": [
    "Failures follow the Poisson law. The rate in FITs is 10⁹ × χ²(confidence; 2 × failures + 2)/2 ÷ (specimens × hours × acceleration), which is the form of JESD85. Nothing here is simulated.",
  ],
};

const OF_CREDIT =
  "For a constant failure rate, the times and failures of both tests are added. Otherwise the credit is a beta prior on the reliability, and the confidence is the posterior probability of the requirement. Where failures came in tests of different lengths, a lower bound on it is used.";
