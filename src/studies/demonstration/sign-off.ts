import type { DemonstrationPlan } from "../../core/demonstration/reliability";
import { capitalised, counted, percent, toDigits } from "../../report/format";
import type { ReportChart, SignOff } from "../../report/report";
import { deadlineInWords } from "../shared/lab";
import {
  costFact,
  fact,
  inHundred,
  plainChart,
  type Risk,
  riskOfLuckyPass,
  type Risks,
  weightiest,
  WRONG_GUESS,
} from "../shared/sign-off";
import { useTimeInWords } from "../shared/time-units";
import type { Slowest } from "./acceleration/report";
import { endInWords } from "./calendar";
import type { Worst } from "./guess";
import { schedule, sparesFor } from "./schedule";
import type { Setting } from "./setting";
import { constantRateRisk, lengthInWords, timeInWords, unitsInWords } from "./words";

/** A fixed or a staged test. */
export interface Demonstration extends Pick<SignOff, "chart"> {
  /** Of a staged test, its first stage. */
  readonly plan: DemonstrationPlan;
  /** Of a staged test, its last stage. */
  readonly longest?: DemonstrationPlan;
  /** What a pass shows, and the confidence in that. */
  readonly words: string;
  readonly confidence: number;
  readonly passRule: string;
  /** At the life that is expected, if one is. */
  readonly passChance: number | undefined;
  readonly ifLifeIsWrong: Worst;
  readonly ifSlower: Slowest | undefined;
  /** With credit for earlier knowledge, the confidence without it. */
  readonly byItself?: number;
}

function facts({ plan, longest, passRule }: Demonstration, setting: Setting): SignOff["test"] {
  const { chamber, timeUnit, hoursOfUse, unitCost, hourlyCost, deadline, lab } = setting;
  const [{ batches, length, cost }, most] = [schedule(plan, setting), longest && schedule(longest, setting)];
  const inUse = plan.testTime === setting.oneMission ? setting.missionTime : plan.testTime * setting.speedUp;
  const stress = chamber
    ? `${capitalised(chamber.onTest)}. The test stands for ${useTimeInWords(inUse, timeUnit, hoursOfUse)} ${chamber.inUse}.`
    : "As in use.";
  const inBatches = batches > 1 ? `, in ${counted(batches, "batch", "batches")}` : "";
  const longer = most && most.length > length ? `; up to ${lengthInWords(most.length, setting)} after failures` : "";
  const spares = sparesFor(longest ?? plan, setting);
  const replacing = spares > 0 ? ` Keep ${counted(spares, "spare")}: one that fails is replaced at once.` : "";
  return [
    [
      "Specimens",
      `${unitsInWords(plan.units, setting)}, each run for ${timeInWords(plan.testTime, setting)}.${replacing}`,
    ],
    ["Stress", stress],
    ["To pass", passRule],
    [
      "Length",
      `${capitalised(lengthInWords(length, setting))} in all${inBatches}${longer}.${endInWords(plan, setting)}`,
    ],
    ...fact("Deadline", deadline !== undefined && `${deadlineInWords(deadline, lab, timeUnit)}.`),
    ...costFact(cost, { specimens: Boolean(unitCost), time: Boolean(hourlyCost) }),
  ];
}

function risks(test: Demonstration, setting: Setting): Risks {
  const { confidence, passChance, ifLifeIsWrong, ifSlower, byItself, plan, longest = plan } = test;
  const { timeUnit, hoursOfUse, goal } = setting;
  const lessSure = (left: number | undefined, cause: string, gives = "gives only"): Risk | false =>
    left !== undefined &&
    left < confidence - 0.005 && {
      weight: WRONG_GUESS * (1 - left / confidence),
      text: `${cause}, a pass ${gives} ${percent(left)} confidence.`,
    };
  const pace = ifSlower?.ratio ?? 1;
  const slower = `If the stress ages the specimens at ${percent(toDigits(pace, 2))} of the pace assumed`;
  const atWorst =
    ifLifeIsWrong.passChance === undefined
      ? ""
      : ` At the worst end of that guess, ${inHundred(1 - ifLifeIsWrong.passChance)} do.`;
  return [
    passChance === undefined
      ? {
          weight: WRONG_GUESS,
          text: `A good product can fail: one that only just meets the requirement fails ${inHundred(byItself ?? confidence)} such tests. No expected life was given, so its real chance is unknown.`,
        }
      : {
          weight: 1 - passChance,
          text: `The product may fail the test. If it is as good as expected, ${inHundred(1 - passChance)} such tests end in failure.${atWorst}`,
        },
    riskOfLuckyPass(byItself ?? confidence),
    lessSure(ifLifeIsWrong.confidence, "If failures spread over time otherwise than assumed", "may give only"),
    lessSure(byItself, "If the earlier knowledge that the plan counts on does not apply"),
    lessSure(ifSlower?.confidence, slower),
    ifSlower &&
      ifSlower.confidence === undefined && {
        weight: WRONG_GUESS * (1 - pace),
        text: `${slower}, the test stands for only ${useTimeInWords(plan.testTime * ifSlower.factor, timeUnit, hoursOfUse)}.`,
      },
    (goal === "mtbf" || goal === "failure rate") && {
      weight: WRONG_GUESS / 2,
      text: constantRateRisk(longest.testTime, setting),
    },
  ];
}

/** The chance of passing, without the other plans. */
export const plainPassChart = (chart: ReportChart): ReportChart =>
  plainChart(chart, {
    note: "The better the product really is, the likelier it is to pass.",
    xTitle: chart.x.title.replace(/B([\d.]+)/, "age by which $1% have failed"),
    series: chart.series
      .filter(({ recommended }) => recommended !== false)
      .map((each) =>
        each.recommended ? { ...each, name: each.style === "line" ? "This plan" : "As expected" } : each,
      ),
  });

export function signOff(test: Demonstration, setting: Setting): SignOff {
  const { plan, words, passChance = 1, chart, byItself, confidence } = test;
  const isLate = schedule(plan, setting).length > (setting.deadline ?? Infinity);
  const fault =
    (isLate && "overruns the deadline") ||
    (confidence < 0.5 && "proves little, even if it is passed") ||
    (passChance < 0.5 && "will probably end in a failed test");
  const aim = `${counted(plan.units, "specimen")} to show ${words}.`;
  return {
    kind: "plan",
    headline: fault ? `This plan ${fault}. It tests ${aim}` : `Test ${aim}`,
    fallsShort: Boolean(fault),
    test: facts(test, setting),
    known: [
      `A pass shows ${words}${byItself === undefined ? "" : ", counting what was known before"}.`,
      "A failed test leaves that unproven. It does not by itself show that the product falls short.",
    ],
    risks: weightiest(risks(test, setting)),
    chart,
  };
}
