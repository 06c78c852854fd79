import { cheapestPlan, lengthOfBatches } from "../../core/demonstration/cheapest";
import type { DemonstrationPlan } from "../../core/demonstration/reliability";
import { unlessRefused } from "../../core/errors";
import type { LabClock } from "../../core/lab/clock";
import { LIMITS } from "../../core/limits";
import { wholeNumbers } from "../../core/numerics/sequences";
import { capitalised, counted, inWords, percent } from "../../report/format";
import type { Inputs, Offer } from "../framework/study";
import { type Costs, resourcesOf, schedule } from "./cheapest";
import type { Claim } from "./claim";
import type { Setting } from "./setting";
import { planAllowing } from "./trade-offs";
import { describePlan, lengthInWords, timeInWords, timeToRun, timeWithin } from "./words";

/** A warning, or an offer, or both. */
interface Advice {
  readonly warning?: string;
  readonly offers?: readonly Offer[];
}

/** A test that the expected product fails more often than not earns a warning, and a plan that it passes this often. */
export const SAFE_CHANCE = 0.8;
const MOST_EXTRA_FAILURES = 50;
/** Past this multiple of the mission time, either way, the shape counts for more than the test. */
const FAR_FROM_MISSION = 3;

/** The inputs that give `plan` for the same claim, whichever part of that claim was solved for. */
function inputsFor(plan: DemonstrationPlan, solveFor: "units" | "time", claim: Claim, setting: Setting): Inputs {
  const { units, testTime, failures } = plan;
  const given: Inputs = solveFor === "time" ? { units } : testTime === setting.testTime ? {} : { testTime };
  // A mission time that was only implied by the test time must not follow it.
  const mission: Inputs = setting.goal === "reliability" && setting.hasTime ? { missionTime: setting.missionTime } : {};
  return { ...claim.solvedInputs, ...mission, solveFor, failures, ...given };
}

/** Allows the fewest more failures that make a pass likely. It keeps the units if those are given, else the time. */
function saferPlan(claim: Claim, setting: Setting): [DemonstrationPlan, "units" | "time"] | undefined {
  const { plan, expected } = claim;
  const more = wholeNumbers(plan.failures + 1, plan.failures + MOST_EXTRA_FAILURES);
  const withSameUnits = (failures: number): DemonstrationPlan | undefined =>
    unlessRefused(() => ({ ...plan, failures, testTime: claim.timeNeeded(plan.units, failures) }));
  for (const solveFor of setting.solveFor === "time" ? (["time", "units"] as const) : (["units"] as const)) {
    for (const failures of more) {
      const safer = solveFor === "time" ? withSameUnits(failures) : planAllowing(claim, failures);
      if (safer && expected && claim.passChance(expected, safer) >= SAFE_CHANCE) return [safer, solveFor];
    }
  }
  return undefined;
}

function aboutPassing(claim: Claim, setting: Setting): Advice {
  const { expected, boundary, plan } = claim;
  if (!expected) return {};
  const chance = claim.passChance(expected, plan);
  if (expected.scale <= boundary.scale) {
    return {
      warning: `The life you expect is no better than the requirement, so the product passes only ${percent(chance)} of the time, and a larger test would not help. Improve the product, or check what you expect of it.`,
    };
  }
  if (chance >= 0.5) return {};
  const risk = `A good product would probably fail this test: with the life you expect it passes only ${percent(chance)} of the time.`;
  const found = saferPlan(claim, setting);
  if (!found)
    return { warning: `${risk} It is too near the requirement for any test of reasonable size to pass it reliably.` };
  const [safer, solveFor] = found;
  const { length } = schedule(safer, setting);
  const late =
    length > (setting.deadline ?? Infinity) ? `; that takes ${lengthInWords(length, setting)}, past the deadline` : "";
  return {
    warning: `${risk} For an ${percent(SAFE_CHANCE)} chance, ${describePlan(safer, setting)}${late}.`,
    offers: [
      {
        label: `Allow ${counted(safer.failures, "failure")}, ${solveFor === "units" ? `with ${counted(safer.units, "unit")}` : `in ${timeInWords(safer.testTime, setting)} each`}`,
        changes: inputsFor(safer, solveFor, claim, setting),
      },
    ],
  };
}

/** The most batches that end by the deadline. Their running time alone gives a limit, and a lab's waits lower it. */
function batchesWithin(deadline: number, testTime: number, clock: LabClock | undefined): number {
  if (!clock) return Math.floor(deadline / testTime);
  let [fitting, late] = [0, Math.min(LIMITS.unitsInOneTest, Math.floor(clock.ageBetween(0, deadline) / testTime)) + 1];
  while (late - fitting > 1) {
    const middle = Math.floor((fitting + late) / 2);
    if (lengthOfBatches(middle, testTime, clock) <= deadline) fitting = middle;
    else late = middle;
  }
  return fitting;
}

/** More stands help only while one batch fits in the time; another test time helps only with a shape. */
function aboutDeadline(claim: Claim, setting: Setting): Advice {
  const { plan } = claim;
  const { deadline = Infinity, hasShape, clock, rigs, rigSize } = setting;
  const { length } = schedule(plan, setting);
  if (length <= deadline) return {};
  const offers: Offer[] = [];
  const batches = batchesWithin(deadline, timeToRun(plan.testTime), clock);
  if (batches > 0) {
    const needed = Math.ceil(plan.units / batches / rigSize);
    offers.push(
      rigs === undefined
        ? { label: `Use ${counted(needed * rigSize, "stand")}`, changes: { stands: needed * rigSize } }
        : { label: `Use ${counted(needed, "rig")}`, changes: { rigs: needed } },
    );
  }
  // With only the units to pay for, the cheapest plan is the one with the fewest.
  const resources = { ...resourcesOf(setting), unitCost: 1, hourlyCost: 0 };
  const retimed = hasShape
    ? cheapestPlan((units) => claim.timeNeeded(units, plan.failures), plan.failures, resources)
    : undefined;
  if (retimed) {
    offers.push({
      label: capitalised(describePlan(retimed, setting)),
      changes: inputsFor(retimed, "time", claim, setting),
    });
  } else if (hasShape && batches === 0) {
    const testTime = timeWithin(clock ? clock.ageBetween(0, deadline) : deadline);
    const units = unlessRefused(() => claim.unitsNeeded(testTime, plan.failures));
    if (units !== undefined) {
      const oneBatch = { ...plan, units, testTime };
      const changes = { ...inputsFor(oneBatch, "units", claim, setting), stands: null, ...(rigs && { rigs: null }) };
      offers.push({ label: `${capitalised(describePlan(oneBatch, setting))}, on as many stands`, changes });
    }
  }
  const ways = offers.map(({ label }) => label.charAt(0).toLowerCase() + label.slice(1)).join("; or ");
  const none = `Even one unit runs past it, so allow more time${hasShape ? "" : ", or enter a shape and test more units for less"}.`;
  return {
    warning: `The test takes ${lengthInWords(length, setting)}, which is past the deadline. ${ways ? `To end in time, ${ways}.` : none}`,
    offers,
  };
}

function aboutStretch({ plan, boundary }: Claim, { goal, missionTime }: Setting): Advice {
  const stretch = goal === "reliability" ? plan.testTime / missionTime : 1;
  if (stretch <= FAR_FROM_MISSION && stretch >= 1 / FAR_FROM_MISSION) return {};
  const basis = boundary.distribution.fixedShape === undefined ? "the shape" : "the constant failure rate";
  return {
    warning: `Each unit runs ${inWords(stretch)} times the mission time, so the claim rests on ${basis} more than on the test. Test nearer the mission time unless ${basis} is well known.`,
  };
}

/** The cheapest plan is often one unit run for very long, so it is urged only where it gives up nothing. */
function aboutCost(claim: Claim, setting: Setting, costs: Costs | undefined): Advice {
  if (!costs?.cheaper || !costs.givesUpNothing) return {};
  const { cheaper, own } = costs;
  return {
    offers: [{ label: "Use the cheapest plan", changes: inputsFor(cheaper, "time", claim, setting) }],
    warning: `Another plan shows the same for less, with no more units or time in all and no more risk: ${describePlan(cheaper, setting)}, for a cost of ${inWords(cheaper.cost)} against ${inWords(own.cost)}. Use it, unless the time per unit or the number of units is fixed.`,
  };
}

export function adviceOn(
  claim: Claim,
  setting: Setting,
  costs: Costs | undefined,
): { warnings: string[]; offers: Offer[] } {
  const all = [aboutPassing, aboutDeadline, aboutStretch, aboutCost].map((about) => about(claim, setting, costs));
  return {
    warnings: [...setting.unused, ...all.flatMap(({ warning }) => warning ?? [])],
    offers: all.flatMap(({ offers }) => offers ?? []),
  };
}
