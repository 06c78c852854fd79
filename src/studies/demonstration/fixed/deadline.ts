import { cheapestPlan } from "../../../core/demonstration/cheapest";
import type { DemonstrationPlan } from "../../../core/demonstration/reliability";
import { unlessRefused } from "../../../core/errors";
import { leastBy, wholeNumbers } from "../../../core/numerics/sequences";
import { capitalised, counted } from "../../../report/format";
import type { Offer } from "../../framework/study";
import { timeWithin } from "../rounding";
import { resourcesOf, schedule, standsOffer } from "../schedule";
import type { Setting } from "../setting";
import { describePlan, lengthInWords, pastDeadline } from "../words";
import { shapeCaution } from "./cheapest";
import type { Claim } from "./claim";
import { type Advice, inputsFor } from "./remedy";

const MOST_BATCHES_TRIED = 200;

/** Plans that end in time on the user's stands: the nearest to theirs that fills every batch, and the one of fewest units. */
function retimedPlans(claim: Claim, setting: Setting): DemonstrationPlan[] {
  const { failures, testTime } = claim.plan;
  const { stands, deadline = Infinity } = setting;
  const timeNeeded = (units: number): number => claim.timeNeeded(units, failures);
  // With only the units to pay for, the cheapest plan is the one with the fewest.
  const fewest = cheapestPlan(timeNeeded, failures, { ...resourcesOf(setting), unitCost: 1, hourlyCost: 0 });
  if (!fewest || stands === undefined) return fewest ? [fewest] : [];
  const full = wholeNumbers(1, Math.min(MOST_BATCHES_TRIED, schedule(claim.plan, setting).batches))
    .flatMap(
      (batches) =>
        unlessRefused(() => ({ units: batches * stands, failures, testTime: timeNeeded(batches * stands) })) ?? [],
    )
    .filter((plan) => schedule(plan, setting).length <= deadline);
  if (full.length === 0) return [fewest];
  const nearest = leastBy(full, (plan) => Math.abs(Math.log(plan.testTime / testTime)));
  return nearest.units === fewest.units ? [fewest] : [nearest, fewest];
}

/** One batch that runs to the deadline, however many stands that takes. */
function oneBatch(
  { plan, unitsNeeded }: Claim,
  { clock, deadline = Infinity }: Setting,
): DemonstrationPlan | undefined {
  const testTime = timeWithin(clock ? clock.ageBetween(0, deadline) : deadline);
  return unlessRefused(() => ({ ...plan, testTime, units: unitsNeeded(testTime, plan.failures) }));
}

function beyondTheStands(claim: Claim, setting: Setting): Advice {
  const { stands, rigs, hasShape } = setting;
  const plan = hasShape ? oneBatch(claim, setting) : undefined;
  if (!plan)
    return {
      warning: `Even one specimen runs past it, so allow more time${hasShape ? "" : ", or enter a shape and test more specimens for less"}.`,
    };
  const none = stands === undefined ? "" : `No plan on your ${counted(stands, "stand")} ends in time. `;
  const way = `${describePlan(plan, setting)}, on as many stands`;
  const caution = shapeCaution(plan, claim, setting, "That");
  // Rigs describe the lab itself, which a button should not wipe.
  if (rigs !== undefined) return { warning: `${none}Allow more time: the other way is to ${way}.${caution}` };
  return {
    warning: `${none}Allow more time, or ${way}.${caution}`,
    offers: [{ label: capitalised(way), changes: { ...inputsFor(plan, "units", claim, setting), stands: null } }],
  };
}

/** More stands help only while one batch fits in the time; another test time helps only with a shape. */
export function aboutDeadline(claim: Claim, setting: Setting): Advice {
  const { length } = schedule(claim.plan, setting);
  if (length <= (setting.deadline ?? Infinity)) return {};
  const overrun = `The test takes ${lengthInWords(length, setting)}, ${pastDeadline(setting)}.`;
  const retimed = setting.hasShape ? retimedPlans(claim, setting) : [];
  const moreStands = standsOffer(claim.plan, setting);
  const offers: Offer[] = [
    ...(moreStands ? [moreStands] : []),
    ...retimed.map((plan) => ({
      label: capitalised(describePlan(plan, setting)),
      changes: inputsFor(plan, "time", claim, setting),
    })),
  ];
  if (offers.length === 0) {
    const { warning, offers: others } = beyondTheStands(claim, setting);
    return { warning: `${overrun} ${warning}`, offers: others };
  }
  const ways = offers.map(({ label }) => label.charAt(0).toLowerCase() + label.slice(1)).join("; or ");
  const cautions = retimed.map((plan) =>
    shapeCaution(plan, claim, setting, `The plan of ${counted(plan.units, "specimen")}`),
  );
  return { warning: `${overrun} To end in time, ${ways}.${cautions.join("")}`, offers };
}
