import type { SingleStressPlan } from "../job";
import type { TrueLife } from "../model";
import { isGrouped, startsTogether } from "../plans";
import { asOneCell, CellSampler } from "./cells";
import { GroupSampler } from "./groups";
import { ReadoutSampler } from "./readouts";
import type { Observer, Sampler } from "./sample";
import { UnitSampler } from "./units";

/** Unit i has the same life in every plan of single units, whichever sampler runs it. */
export function loadSampler(plan: SingleStressPlan, life: TrueLife, seed: number, observer?: Observer): Sampler {
  if (plan.readouts) return new ReadoutSampler(plan, plan.readouts, life, seed, observer);
  if (isGrouped(plan)) return new GroupSampler(plan, life, seed, observer);
  if (observer || !startsTogether(plan)) return new UnitSampler(plan, life, seed, observer);
  // A shortcut: this sampler never works out the lives of the survivors.
  return new CellSampler(asOneCell(plan), life, seed);
}
