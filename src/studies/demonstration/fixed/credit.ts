import { type Credit, NO_TEST } from "../../../core/demonstration/credit";
import { counted, inWords, percent } from "../../../report/format";
import type { ReportValue, Section } from "../../../report/report";
import { formatOfSetTimes } from "../../shared/set-times";
import type { Setting } from "../setting";
import { timeInWords, unitsInWords } from "../words";
import { type Claim, creditOf, evidenceFor, isEnoughAlone, solve } from "./claim";

/** The claim to report, and what its report says of the credit. */
export interface Credited {
  readonly claim: Claim;
  /** A sentence to follow the answer, with its leading space. */
  readonly sentence: string;
  readonly assumptions: readonly string[];
  readonly risks: readonly string[];
  readonly sections: readonly Section[];
  /** Where the plan leans on the credit, the confidence that a pass gives without it. */
  readonly byItself?: number;
}

const nameOf = (credit: Credit): string => ("units" in credit ? "the earlier test" : "your prior");

function assumptionOf(credit: Credit, setting: Setting): string {
  if ("units" in credit) {
    const time = timeInWords(setting.earlierTime ?? setting.oneMission ?? 0, setting);
    return `The earlier test, of ${counted(credit.units, "specimen")} for ${time} with ${counted(credit.failures, "failure")}, was of this same product under the same conditions, and no test that went worse is left out.`;
  }
  const { priorPasses, priorFailures } = credit;
  const mean = percent(priorPasses / (priorPasses + priorFailures));
  return `Before the test, the reliability has the prior Beta(${inWords(priorPasses)}, ${inWords(priorFailures)}), whose mean is ${mean}. The confidence is a posterior probability.`;
}

function comparison(claim: Claim, plain: Claim, { timeUnit }: Setting): Section {
  const { expected, hardest } = claim;
  const rowOf = (name: string, { plan }: Claim): ReportValue[] => [
    name,
    plan.units,
    plan.testTime,
    claim.confidenceIn(hardest, plan),
    plain.confidenceIn(hardest, plan),
    ...(expected ? [claim.passChance(expected, plan)] : []),
  ];
  const chances = ["Confidence with the credit", "Confidence by itself", ...(expected ? ["Chance of passing"] : [])];
  return {
    title: "Credit for what you know",
    blocks: [
      {
        kind: "table",
        title: "The plan with the credit, and without it",
        columns: [
          { label: "Plan" },
          { label: "Specimens", format: "integer" },
          {
            label: `Time per specimen (${timeUnit})`,
            format: formatOfSetTimes([claim.plan.testTime, plain.plan.testTime]),
          },
          ...chances.map((label) => ({ label, format: "percent" as const })),
        ],
        rows: [rowOf("With credit", claim), rowOf("Without", plain)],
        highlight: 0,
        note: "Agree on the credit with whoever must accept the result, before the test starts.",
      },
    ],
  };
}

export function solveWithCredit(setting: Setting): Credited {
  const plain = solve(setting);
  const credit = creditOf(setting);
  if (!credit) return { claim: plain, sentence: "", assumptions: [], risks: [], sections: [] };
  const assumptions = [assumptionOf(credit, setting)];
  if (isEnoughAlone(plain, credit)) {
    const alone = percent(evidenceFor(plain.goal, credit).confidence(plain.hardest, NO_TEST));
    const sentence = ` This plan takes no credit. With credit no new test is needed, since ${nameOf(credit)} alone gives ${alone} confidence.`;
    return { claim: plain, sentence, assumptions, risks: [], sections: [] };
  }
  const claim = solve(setting, credit);
  const { units, testTime } = plain.plan;
  const without = setting.solveFor === "time" ? timeInWords(testTime, setting) : unitsInWords(units, setting);
  const byItself = plain.confidenceIn(claim.hardest, claim.plan);
  return {
    claim,
    sentence:
      claim.plan.units > units || claim.plan.testTime > testTime
        ? ` The plan is larger for counting ${nameOf(credit)}, which speaks against the requirement. Only if that does not apply to this product would ${without} do.`
        : ` The plan counts ${nameOf(credit)}; without it you would need ${without}.`,
    assumptions,
    risks: [
      byItself < claim.hardest.confidence
        ? `If ${nameOf(credit)} does not apply to this product, a pass gives only ${percent(byItself)} confidence.`
        : `The plan gains nothing from ${nameOf(credit)}, which on balance speaks against the requirement or says too little.`,
    ],
    sections: [comparison(claim, plain, setting)],
    byItself: byItself < claim.hardest.confidence ? byItself : undefined,
  };
}
