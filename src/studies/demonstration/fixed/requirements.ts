import { capitalised } from "../../../report/format";
import type { Section } from "../../../report/report";
import { formatOfSetTimes } from "../../shared/set-times";
import type { Setting } from "../setting";
import type { Claim, Wanted } from "./claim";

/** A sentence to follow the answer, with its leading space. */
export const hardestInWords = ({ wanted, hardest }: Claim): string =>
  wanted.length > 1 ? ` The ${wanted.length > 2 ? "hardest" : "harder"} is ${hardest.words}.` : "";

export function requirementSections(claim: Claim, { solveFor, timeUnit }: Setting): Section[] {
  const { wanted, hardest, plan } = claim;
  if (wanted.length < 2) return [];
  const alone = (each: Wanted): number =>
    solveFor === "time"
      ? claim.timeNeeded(plan.units, plan.failures, [each])
      : claim.unitsNeeded(plan.testTime, plan.failures, [each]);
  const needs = wanted.map(alone);
  return [
    {
      title: "The requirements",
      blocks: [
        {
          kind: "table",
          title: "What each requirement needs",
          columns: [
            { label: "Requirement" },
            {
              label: solveFor === "time" ? `Time per specimen (${timeUnit})` : "Specimens",
              format: formatOfSetTimes(needs),
            },
            { label: "Confidence that this plan gives", format: "percent" },
          ],
          rows: wanted.map((each, index) => [capitalised(each.words), needs[index], claim.confidenceIn(each, plan)]),
          highlight: wanted.indexOf(hardest),
          note: "Every plan in this report meets them all. What is said of a wrong guess is for the hardest.",
        },
      ],
    },
  ];
}
