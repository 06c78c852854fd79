import { specimensOf } from "../../core/simulation/plans";
import { counted } from "../../report/format";
import type { Offer } from "../framework/study";
import { THRESHOLDS } from "../shared/judge";
import { type Confirm, grownUntilConfirmed } from "../shared/single-stress-plan";
import type { Bench, Examined } from "./bench";
import type { Comparison } from "./recommend";

/** For a plan whose precision the fit's own bounds miss: the same kind of plan, large enough that they reach it. */
export async function confirmedOffer(
  bench: Bench,
  { chosen, traditional }: Comparison,
  confirm: Confirm,
): Promise<Offer | undefined> {
  const { precision = THRESHOLDS.usableFactor } = bench.values;
  const withLoads = (loads: number): Promise<Examined> => bench.simulate({ ...chosen.plan, loads });
  const plan = (await grownUntilConfirmed<Examined>(chosen, precision, confirm, withLoads))?.plan;
  if (!plan) return undefined;
  const units = specimensOf(plan);
  if (chosen === traditional)
    return { label: `Give the traditional test ${counted(units, "specimen")}`, changes: { units } };
  const changes = { plan: "own", g: plan.loads, r: plan.stopAt, standby: plan.standby };
  return { label: `Run ${counted(plan.loads, "group")}`, changes };
}
