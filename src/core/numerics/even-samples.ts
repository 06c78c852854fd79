import { findRoot } from "./solve";

// A smooth density that dies away at both ends is nearly a short Fourier series through evenly spaced samples of it.
// That takes a third of the samples that Chebyshev panels do, and the series integrates to any point term by term.

export class EvenSamples {
  /** The size of the series' last terms, as a share of the area. Any share of the area errs by less than this. */
  readonly roughness: number;
  private readonly cosines: Float64Array;
  private readonly sines: Float64Array;

  constructor(private readonly values: readonly number[]) {
    const count = values.length;
    const terms = (count + 1) >> 1;
    const [cosines, sines] = [new Float64Array(terms), new Float64Array(terms)];
    for (let term = 0; term < terms; term++) {
      const angle = (2 * Math.PI * term) / count;
      const turnCos = Math.cos(angle);
      const turnSin = Math.sin(angle);
      for (let place = 0, cos = 1, sin = 0; place < count; place++) {
        cosines[term] += values[place] * cos;
        sines[term] += values[place] * sin;
        const next = cos * turnCos - sin * turnSin;
        sin = sin * turnCos + cos * turnSin;
        cos = next;
      }
    }
    const size = (term: number): number => Math.hypot(cosines[term], sines[term]) / cosines[0];
    this.roughness = terms > 3 ? (size(terms - 1) + size(terms - 2)) / 2 : Infinity;
    this.cosines = cosines;
    this.sines = sines;
  }

  /** The share of the area up to a place, which counts the samples from 0. */
  shareBelow(place: number): number {
    const { cosines, sines, values } = this;
    const angle = (2 * Math.PI * place) / values.length;
    const turnCos = Math.cos(angle);
    const turnSin = Math.sin(angle);
    let waves = 0;
    for (let term = 1, cos = turnCos, sin = turnSin; term < cosines.length; term++) {
      waves += (cosines[term] * sin + sines[term] * (1 - cos)) / term;
      const next = cos * turnCos - sin * turnSin;
      sin = sin * turnCos + cos * turnSin;
      cos = next;
    }
    return place / values.length + waves / (Math.PI * cosines[0]);
  }

  placeOf(share: number): number {
    return findRoot((place) => this.shareBelow(place) - share, 0, this.values.length, 1e-8);
  }
}
