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

/** While b·y and a are within this, a factor of `logisticTerms` is below 1e105, and so cannot overflow a product. */
const SAFE_EXPONENT = 120;

/**
 * Each logistic term is z, or 0, less a multiple of log(1 + e^z). With e^(b·y) kept for each row, single units need
 * only a product, and one log for many of them.
 */
function logisticTerms({ exact, running, before, extent }: Sample, b: number, rowByRowAt: Term): Term {
  if (b * Math.max(-extent[0], extent[1]) > SAFE_EXPONENT) return rowByRowAt;
  const logsOf = ({ y, count }: Rows): ((scale: number) => number) => {
    const odds = y.map((each) => Math.exp(b * each));
    return (scale) => {
      let logs = 0;
      let product = 1;
      for (let row = 0; row < odds.length; row++) {
        if (count[row] === 1) product *= 1 + odds[row] * scale;
        else logs += count[row] * Math.log1p(odds[row] * scale);
        if (product < 1e100) continue;
        logs += Math.log(product);
        product = 1;
      }
      return logs + Math.log(product);
    };
  };
  const [ofExact, ofRunning, ofBefore] = [exact, running, before].map(logsOf);
  const failures = exact.units + before.units;
  const sumOfY = exact.units * momentsOf(exact).mean + before.units * momentsOf(before).mean;
  return (a) => {
    if (Math.abs(a) > SAFE_EXPONENT) return rowByRowAt(a);
    const scale = Math.exp(-a);
    return b * sumOfY - failures * a - 2 * ofExact(scale) - ofRunning(scale) - ofBefore(scale);
  };
}

const sumOf =
  (terms: readonly Term[], constant = 0): Term =>
  (a) => {
    let value = constant;
    for (let index = 0; index < terms.length; index++) value += terms[index](a);
    return value;
  };

/** Where a family lets many rows be summed once for all a, they are. */
function pointTerms(sample: Sample, b: number, family: Family): Term[] {
  const { exact, running, before } = sample;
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
      return [
        logisticTerms(sample, b, sumOf([...rowByRow(exact, b, family.logDensity), ...survivors, ...earlyFailures])),
      ];
  }
}

export function logLikelihoodAt(sample: Sample, b: number, family: Family): Term {
  const terms = [...pointTerms(sample, b, family), ...intervals(sample.between, b, family)];
  return sumOf(terms, sample.exact.units * Math.log(b));
}

/**
 * The log of the sum of every unit's hazard at its last age: what one more failure, now, would add to the likelihood.
 * The failed units count too, or else a lone survivor that had only just started would stand for an absurdly early one.
 */
export function logRateOfNextFailure({ exact, running, before, between }: Sample, b: number, family: Family): Term {
  const ends = { ...between, y: between.y.map((start, row) => start + between.width[row]) };
  const rate = sumOf([exact, running, before, ends].flatMap((rows) => rowByRow(rows, b, family.hazard)));
  return (a) => Math.log(rate(a));
}
