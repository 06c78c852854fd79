import { FAMILIES, type Family, type FamilyName } from "../distributions/families";
import type { Design } from "./design";

/**
 * The parameters are (a, a₁…a_k, b), with z = b·y − a + Σ aⱼxⱼ on the scales of the design. Since z is linear in them
 * and every density is log-concave, the log-likelihood is concave.
 */
export interface Evaluation {
  readonly point: readonly number[];
  /** −Infinity outside the parameter space. */
  readonly value: number;
  readonly gradient: readonly number[];
  /** Minus the second derivatives. */
  readonly information: readonly (readonly number[])[];
}

export type Likelihood = (point: readonly number[]) => Evaluation;

/** The family of −Z, whose upper tail is this one's lower tail. */
const MIRRORS: Readonly<Record<FamilyName, FamilyName>> = {
  sev: "lev",
  lev: "sev",
  normal: "normal",
  logistic: "logistic",
};

/** An interval this narrow in z is its midpoint's density times its width, to about 1e-11. */
export const NARROW = 1e-5;

/** One row's log-likelihood, and its derivatives in z and in the interval's width w. Reused from row to row. */
class Term {
  value = 0.5;
  dz = 0.5;
  dzz = 0.5;
  dw = 0.5;
  dzw = 0.5;
  dww = 0.5;

  /** The density at z, times a width whose log is given. */
  setDensity(family: Family, z: number, width: number, logWidth: number): void {
    this.value = family.logDensity(z) + logWidth;
    this.dz = family.densitySlope(z);
    this.dzz = family.densityCurvature(z);
    this.dw = 1 / width;
    this.dzw = 0;
    this.dww = -this.dw * this.dw;
  }

  /** S(z) − S(z + width), as S(z) times the chance of failing in between: no digits are lost far in the tail. */
  setUpperTail(family: Family, z: number, width: number): void {
    const hazard = family.hazard(z);
    const rise = hazard > 0 ? hazard * family.hazardSlope(z) : 0;
    this.value = family.logSurvival(z);
    this.dz = -hazard;
    this.dzz = -rise;
    this.dw = this.dzw = this.dww = 0;
    if (width === Infinity) return;
    const fall = this.value - family.logSurvival(z + width);
    const odds = 1 / Math.expm1(fall);
    if (odds === 0) return;
    const endHazard = family.hazard(z + width);
    const endRise = endHazard * family.hazardSlope(z + width);
    const [gap, spread] = [endHazard - hazard, odds * (1 + odds)];
    this.value -= Math.log1p(odds);
    this.dz += odds * gap;
    this.dzz += odds * (endRise - rise) - spread * gap * gap;
    this.dw = odds * endHazard;
    this.dzw = odds * endRise - spread * endHazard * gap;
    this.dww = odds * endRise - spread * endHazard * endHazard;
  }

  /** For a term that was computed at −z in the mirrored family. */
  reflect(): void {
    this.dz = -this.dz;
    this.dzw = -this.dzw;
  }
}

export function likelihoodOf(design: Design, family: Family): Likelihood {
  return (point) => evaluate(design, family, point);
}

function evaluate({ count, start, end, width, x }: Design, family: Family, point: readonly number[]): Evaluation {
  const mirror = FAMILIES[MIRRORS[family.name]];
  const size = point.length;
  const last = size - 1;
  const b = point[last];
  const logB = Math.log(b);
  const term = new Term();
  const gradient = new Float64Array(size);
  const curvature = new Float64Array(size * size);
  /** The derivatives of z in the parameters. */
  const slope = new Float64Array(size).fill(-1);
  let value = 0;
  for (let row = 0; row < count.length; row++) {
    let shift = -point[0];
    for (let stress = 1; stress < last; stress++) shift += point[stress] * (slope[stress] = x[stress - 1][row]);
    // z is taken at y; the width in z is b·stretch.
    let y = start[row];
    let stretch = width[row];
    if (stretch === 0) {
      stretch = 1;
      term.setDensity(family, b * y + shift, b, logB);
    } else if (stretch === Infinity) {
      stretch = 0;
      if (y > -Infinity) term.setUpperTail(family, b * y + shift, Infinity);
      else {
        y = end[row];
        term.setUpperTail(mirror, -(b * y + shift), Infinity);
        term.reflect();
      }
    } else if (b * stretch < NARROW) {
      y += stretch / 2;
      term.setDensity(family, b * y + shift, b * stretch, logB + Math.log(stretch));
    } else if (b * y + shift > 0) term.setUpperTail(family, b * y + shift, b * stretch);
    else {
      y = end[row];
      term.setUpperTail(mirror, -(b * y + shift), b * stretch);
      term.reflect();
    }
    slope[last] = y;
    const units = count[row];
    const cross = units * term.dzw * stretch;
    value += units * term.value;
    for (let i = 0; i < size; i++) {
      gradient[i] += units * term.dz * slope[i];
      for (let j = 0; j <= i; j++) curvature[i * size + j] += units * term.dzz * slope[i] * slope[j];
      curvature[last * size + i] += cross * slope[i];
    }
    gradient[last] += units * term.dw * stretch;
    curvature[last * size + last] += cross * y + units * term.dww * stretch * stretch;
  }
  const isFinite = Number.isFinite(value) && curvature.every(Number.isFinite);
  return {
    point,
    value: isFinite ? value : -Infinity,
    gradient: Array.from(gradient),
    information: point.map((_, i) => point.map((_, j) => -curvature[Math.max(i, j) * size + Math.min(i, j)])),
  };
}
