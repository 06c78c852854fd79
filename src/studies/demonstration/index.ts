import { capitalised, counted, inWords, percent } from "../../report/format";
import type { KeyFigure } from "../../report/report";
import { study } from "../framework/study";
import { labAssumptions, lengthUnit } from "../shared/lab";
import { formatOfSetTimes } from "../shared/set-times";
import { adviceOn, SAFE_CHANCE } from "./advice";
import { calendarSections, endInWords } from "./calendar";
import { cheapestSection, costsOf, schedule } from "./cheapest";
import { type Claim, solve } from "./claim";
import { fields } from "./fields";
import { type Setting, settingOf } from "./setting";
import { liveSheet, runSheet } from "./sheets";
import { lifeThatPasses, passChart, passSection, unitsAgainstTime } from "./trade-offs";
import { describePlan, exactPercent } from "./words";
import { wrongGuess } from "./wrong-guess";

export const demonstrationStudy = study({
  id: "demonstration",
  title: "Demonstration test",
  question: "How many units, for how long, show a reliability or an MTBF at a confidence?",
  about: "An invented pump seal must show R95 at 1,000 hours with 90% confidence, on 8 stands.",
  fields,
  takeFit: ({ life }) => ({ expectFrom: "scale", goodMtbf: life.dist === "exponential" ? life.scale : null }),
  async run(values, task) {
    const setting = settingOf(values);
    const claim = solve(setting);
    const costs = costsOf(claim, setting);
    const wrong = await wrongGuess(claim, setting, task);
    return {
      answer: answer(claim, setting) + endInWords(claim, setting),
      keyFigures: keyFigures(claim, setting),
      chart: passChart(claim, setting),
      ...adviceOn(claim, setting, costs),
      assumptions: [
        ...assumptions(claim, setting),
        ...(setting.lab || setting.rigSize > 1 ? labAssumptions(setting, setting.timeUnit) : []),
      ],
      risks: wrong.risks,
      sections: [
        ...(setting.hasShape ? [unitsAgainstTime(claim, setting)] : []),
        passSection(claim, setting),
        ...(costs ? [cheapestSection(costs, claim, setting)] : []),
        ...calendarSections(claim, setting),
        wrong.section,
      ],
      method: METHOD[setting.goal],
      liveSheet: liveSheet(claim, setting),
      runSheet: runSheet(claim, setting),
      setAside: [
        ...(setting.lab ? ["hourlyCost"] : []),
        ...(setting.hasTime ? [] : ["timeUnit"]),
        ...(setting.hasShape ? [] : ["dist", "shapeLow", "shapeHigh"]),
        ...(claim.expected ? [] : ["expectFrom"]),
        ...(claim.expected && setting.hasShape ? [] : ["lifeLow", "lifeHigh"]),
      ],
    };
  },
});

function answer({ plan, words, confidence }: Claim, setting: Setting): string {
  const isLate = schedule(plan, setting).length > (setting.deadline ?? Infinity);
  return `${capitalised(describePlan(plan, setting))} to show ${words} with ${exactPercent(confidence)} confidence${isLate ? ", but that overruns the deadline" : ""}.`;
}

function keyFigures(claim: Claim, setting: Setting): KeyFigure[] {
  const { units, failures, testTime, batches, length } = schedule(claim.plan, setting);
  const unitOf = (time: number): string => (!setting.hasTime && time === 1 ? "mission" : setting.timeUnit);
  const perUnit: KeyFigure = {
    label: "Time per unit",
    value: testTime,
    format: formatOfSetTimes([testTime]),
    note: unitOf(testTime),
  };
  const solved: Record<Setting["solveFor"], KeyFigure> = {
    units: perUnit,
    time: perUnit,
    reliability: {
      label: setting.goal === "mtbf" ? "MTBF shown" : "Reliability shown",
      ...claim.measure(claim.boundary),
    },
    confidence: { label: "Confidence", value: claim.confidence, format: "percent" },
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
    passFigure(claim, setting),
  ];
}

/** With no life expected, it turns the question round: how good must the product be? */
function passFigure(claim: Claim, { goal, timeUnit }: Setting): KeyFigure {
  const { expected, plan } = claim;
  if (expected) {
    const value = claim.passChance(expected, plan);
    return { label: "Chance of passing", value, format: "percent", note: "at the life you expect" };
  }
  const life = lifeThatPasses(claim, SAFE_CHANCE);
  return {
    label: `True ${goal === "mtbf" ? "MTBF" : "reliability"} needed`,
    ...(life ? claim.measure(life) : { value: "None" }),
    note: `${goal === "mtbf" ? `${timeUnit}, ` : ""}to pass ${percent(SAFE_CHANCE)} of such tests`,
  };
}

function assumptions({ expected, boundary, measure }: Claim, { goal, timeUnit, hasShape }: Setting): string[] {
  const sample = "The units are a random sample of production, and are tested as they will be used.";
  const truth = expected ? [measure(expected).value] : [];
  if (goal === "mtbf") {
    return [
      "The failure rate is constant, and a failed unit is repaired or replaced at once.",
      ...truth.map((mtbf) => `The chance of passing is for a true MTBF of ${inWords(mtbf)} ${timeUnit}.`),
      sample,
    ];
  }
  const { label, fixedShape } = boundary.distribution;
  const shape = fixedShape === undefined ? ` with a known shape of ${inWords(boundary.shape)}` : "";
  return [
    hasShape
      ? `Life is ${label}${shape}.`
      : "This is a success run: each unit goes through one whole mission, and passes or fails.",
    ...truth.map(
      (value) => `The chance of passing is for a true reliability of ${percent(value)} at the mission time.`,
    ),
    sample,
  ];
}

const METHOD = {
  reliability: [
    "The distribution is put through the required reliability at the mission time, which gives the chance that one unit fails in the test. The confidence is the binomial chance that such a product has more failures than allowed.",
    "With no failure allowed this is the minimum-sample-size plan of Meeker and Escobar, Statistical Methods for Reliability Data, chapter 10. Nothing here is simulated.",
  ],
  mtbf: [
    "Failures in the total time on test follow the Poisson law. The confidence is the chance that a product with just the required MTBF has more failures than allowed: total time = MTBF × χ²(confidence; 2 × failures + 2)/2.",
    "Only the confidence under a wrong shape or distribution is simulated.",
  ],
};
