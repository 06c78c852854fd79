import type { FamilyName } from "../../distributions/families";
import { log } from "../portable-math";
import type { Interval } from "../sampling/sample";
import { SET_TAILS, Tails } from "./tails";

/** The squared last step, in standard errors. The information is then good to about 1e-6. */
export const CONVERGED = 1e-12;
export const MOST_EVALUATIONS = 60;
/** A fall in the log-likelihood of less than this share is rounding. */
export const ROUNDING = 1e-12;

/** The log-likelihood of one cell's readouts in the residuals u = b·z − a, its slopes, and the observed information. */
export class IntervalTerms {
  value = NaN;
  a = NaN;
  b = NaN;
  aa = NaN;
  ab = NaN;
  bb = NaN;
  private readonly setTails: (u: number, tails: Tails) => void;
  private readonly tails = [new Tails(), new Tails()];

  constructor(family: FamilyName) {
    this.setTails = SET_TAILS[family];
  }

  /** The survivors are one more interval, from the last look on. */
  evaluate(
    intervals: readonly Interval[],
    survivors: number,
    { a, b }: { readonly a: number; readonly b: number },
  ): void {
    this.value = this.a = this.b = this.aa = this.ab = this.bb = 0;
    let from = this.tails[0];
    let to = this.tails[1];
    from.below = from.density = from.slope = 0;
    from.above = 1;
    let fromZ = 0;
    for (let look = 0; look <= intervals.length; look++) {
      const isOpen = look === intervals.length;
      const count = isOpen ? survivors : intervals[look].count;
      const toZ = isOpen ? 0 : intervals[look].toZ;
      if (isOpen) {
        to.above = to.density = to.slope = 0;
        to.below = 1;
      } else this.setTails(b * toZ - a, to);
      if (count > 0) {
        const chance = to.below < 0.5 ? to.below - from.below : from.above - to.above;
        const slopeA = (from.density - to.density) / chance;
        const slopeB = (to.density * toZ - from.density * fromZ) / chance;
        this.value += count * log(chance);
        this.a += count * slopeA;
        this.b += count * slopeB;
        this.aa += count * (slopeA * slopeA - (to.slope - from.slope) / chance);
        this.ab += count * (slopeA * slopeB + (to.slope * toZ - from.slope * fromZ) / chance);
        this.bb += count * (slopeB * slopeB - (to.slope * toZ * toZ - from.slope * fromZ * fromZ) / chance);
      }
      const spare = from;
      from = to;
      to = spare;
      fromZ = toZ;
    }
  }
}
