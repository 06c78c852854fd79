import { LifePlanError } from "../errors";

/** One group: a unit on each of `stands`, stopped at failure number `failures`. */
export interface Group {
  readonly stands: number;
  readonly failures: number;
}

/** Groups that run one after another on one rig. Standbys would not change their length. */
export interface Groups extends Group {
  readonly groups: number;
}

/** From the g, k and r of the worksheet functions. */
export function groupsOf({ g = 1, k, r }: { readonly g?: number; readonly k: number; readonly r: number }): Groups {
  if (r > k) throw new LifePlanError("r", `a group of ${k} cannot have ${r} failures`, `use an r from 1 to ${k}`);
  return { groups: g, stands: k, failures: r };
}
