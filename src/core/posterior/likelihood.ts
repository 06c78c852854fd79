import type { Family } from "../distributions/families";
import { NARROW } from "../fitting/likelihood";
import { momentsOf, type Rows, type Sample } from "./sample";

// The log-likelihood at a fixed b = 1/σ, as a function of a, where z = b·y − a. The fitter's likelihood also works out
// five derivatives for each row, which thousands of values here have no use for. Constants are left out.

type Term = (a: number) => number;

/** log Σ count·exp(slope·y), without overflow. */
export function logExposure(slope: number, ...kinds: Rows[]): number {
  let [largest, total] = [-Infinity, 0];
  for (const { y } of kinds) for (let row = 0; row < y.length; row++) largest = Math.max(largest, slope * y[row]);
  for (const { y, count } of kinds) {
    for (let row = 0; row < y.length; row++) total += count[row] * Math.exp(slope * y[row] - largest);
  }
  return largest + Math.log(total);
}

function rowByRow({ y, count }: Rows, b: number, term: (z: number) => number): Term[] {
  const total: Term = (a) => {
    let value = 0;
    for (let row = 0; row < y.length; row++) value += count[row] * term(b * y[row] - a);
    return value;
  };
  return y.length > 0 ? [total] : [];
}

/** The log of the chance between z and z + width, from the nearer tail. */
function logChanceBetween(family: Family, z: number, width: number): number {
  if (width < NARROW) return family.logDensity(z + width / 2) + Math.log(width);
  const larger = z > 0 ? family.logSurvival(z) : family.logCdf(z + width);
  const smaller = z > 0 ? family.logSurvival(z + width) : family.logCdf(z);
  return larger + Math.log(-Math.expm1(smaller - larger));
}

function intervals({ y, width, count }: Sample["between"], b: number, family: Family): Term[] {
  const total: Term = (a) => {
    let value = 0;
    for (let row = 0; row < y.length; row++) {
      value += count[row] * logChanceBetween(family, b * y[row] - a, b * width[row]);
    }
    return value;
  };
  return y.length > 0 ? [total] : [];
}

/** Where a family lets many rows be summed once for all a, they are. */
function pointTerms({ exact, running, before }: Sample, b: number, family: Family): Term[] {
  const { mean, squares } = momentsOf(exact);
  const survivors = rowByRow(running, b, family.logSurvival);
  const earlyFailures = rowByRow(before, b, family.logCdf);
  switch (family.name) {
    case "sev": {
      const exposure = logExposure(b, exact, running);
      return [(a) => exact.units * (b * mean - a) - Math.exp(exposure - a), ...earlyFailures];
    }
    case "lev": {
      const exposure = logExposure(-b, exact, before);
      return [(a) => exact.units * (a - b * mean) - Math.exp(exposure + a), ...survivors];
    }
    case "normal":
      return [(a) => -(b * b * squares + exact.units * (b * mean - a) ** 2) / 2, ...survivors, ...earlyFailures];
    case "logistic":
      return [...rowByRow(exact, b, family.logDensity), ...survivors, ...earlyFailures];
  }
}

export function logLikelihoodAt(sample: Sample, b: number, family: Family): Term {
  const terms = [...pointTerms(sample, b, family), ...intervals(sample.between, b, family)];
  const jacobian = sample.exact.units * Math.log(b);
  return (a) => {
    let value = jacobian;
    for (let index = 0; index < terms.length; index++) value += terms[index](a);
    return value;
  };
}

/** The log of the rate at which the running units would give one more failure, were they all to age by a share. */
export function logRateOfNextFailure({ running: { y, count } }: Sample, b: number, family: Family): Term {
  return (a) => {
    let rate = 0;
    for (let row = 0; row < y.length; row++) rate += count[row] * family.hazard(b * y[row] - a);
    return Math.log(rate);
  };
}
