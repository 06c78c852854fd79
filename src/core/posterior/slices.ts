import type { Steps } from "../fitting/steps";
import type { Guess } from "./peak";
import { type Evidence, hasWeibullShortcut, type Slice, sliceOf } from "./slice";

/** Past this, the squares of z overflow. */
const STEEPEST = 300;

/** The slices of one posterior, each computed once. */
export class Slices {
  private readonly known = new Map<number, Slice>();
  /** The peaks from which those of new slices are guessed. */
  private readonly peaks: (Guess & { readonly u: number })[] = [];
  private isLearning: boolean;

  constructor(private readonly evidence: Evidence) {
    this.isLearning = !hasWeibullShortcut(evidence);
  }

  static isInRange(u: number): boolean {
    return Math.abs(u) < STEEPEST;
  }

  /** The slice at u = −log σ. */
  *at(u: number): Steps<Slice> {
    const known = this.known.get(u);
    if (known) return known;
    if (!Slices.isInRange(u)) return { sigma: Math.exp(-u), logMass: -Infinity, shift: 0, density: undefined };
    const slice = yield* sliceOf(this.evidence, u, this.guessAt(u));
    this.known.set(u, slice);
    if (this.isLearning && slice.density) this.peaks.push({ u, ...slice.density.peak });
    yield;
    return slice;
  }

  /** From now on new slices guide no others, so that no answer depends on which were asked for before it. */
  settle(): void {
    this.isLearning = false;
  }

  /** The peak moves nearly in a straight line with 1/σ, so follow the line through the two nearest. */
  private guessAt(u: number): Guess | undefined {
    let [nearest, next] = this.peaks;
    if (!next) return nearest;
    const distance = (peak: { u: number }): number => Math.abs(peak.u - u);
    if (distance(next) < distance(nearest)) [nearest, next] = [next, nearest];
    for (let index = 2; index < this.peaks.length; index++) {
      const peak = this.peaks[index];
      if (distance(peak) < distance(next)) next = peak;
      if (distance(peak) < distance(nearest)) {
        next = nearest;
        nearest = peak;
      }
    }
    const share = Math.expm1(u - nearest.u) / Math.expm1(next.u - nearest.u);
    return { at: nearest.at + Math.max(-4, Math.min(share, 1)) * (next.at - nearest.at), width: nearest.width };
  }
}
