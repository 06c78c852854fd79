import { ageToAdd, exposureOf } from "../../../core/demonstration/exposure";
import { roundedUp } from "../../../core/running/demonstration/decide";
import { allRows, requirementOf } from "../../../core/running/demonstration/standing";
import { inWords, setTime, toDigits } from "../../../report/format";
import { ordinal } from "../../shared/single-stress-plan/words";
import type { Decided } from "./tracked";

/** What a staged plan does at each further failure, as instructions for the lab. */
export function laterStagesInWords({ test, standing, values }: Decided): string[] {
  const { plan, running, waiting } = test;
  if (!plan.stages) return [];
  const mission = requirementOf(plan);
  const exposure = exposureOf(allRows(test), mission);
  const missions = (value: number): string => `${inWords(toDigits(value, 4), "precise")} missions`;
  const oldestFirst = [...running, { start: 0, count: waiting }]
    .flatMap(({ start, count }) => Array.from({ length: count }, () => ({ start, count: 1 })))
    .sort((a, b) => b.start - a.start);
  const later = plan.stages.slice(standing.failures + 1).map(({ acceptAt, rejectBefore }, index) => {
    // The age is enough even if the youngest units fail at once.
    const left = oldestFirst.slice(0, -(index + 1));
    const age =
      left.length > 0 && plan.goal !== "mtbf" && acceptAt > exposure
        ? ` (each survivor to ${setTime(roundedUp(ageToAdd(acceptAt - exposure, left, mission)), values.timeUnit)} at most)`
        : "";
    const reject =
      rejectBefore > exposure ? `reject if the exposure is below ${missions(rejectBefore)}; otherwise ` : "";
    return `At the ${ordinal(standing.failures + index + 1)} failure, ${reject}run on to an exposure of ${missions(roundedUp(acceptAt, 4))}${age}.`;
  });
  const formula = `The exposure is the sum of (time on test ÷ ${inWords(mission.missionTime, "precise")})^${inWords(mission.shape, "precise")} over all specimens, failed ones included. So far it is ${missions(exposure)}.`;
  return [
    ...later,
    `The test has failed at the ${ordinal(plan.stages.length)} failure.`,
    ...(later.length > 0 ? [formula] : []),
  ];
}
