import { LifePlanError } from "../errors";
import { sum } from "../numerics/sequences";
import { type Factor, logFactorAt, requireLevel, totalLogFactor } from "./stress";

// Accelerations that rest on several stresses at once.

/** Refuses a stress that has none. `remedy` says where it belongs. */
export function highestLevels(factors: readonly Factor[], remedy = "give it in a fourth column"): number[] {
  return factors.map(({ relationship, highest }, index) => {
    const stress = `stress ${index + 1}`;
    if (highest === undefined) throw new LifePlanError("factors", `${stress} has no highest level`, remedy);
    requireLevel(relationship, highest, "factors", `for the highest level of ${stress}, `);
    return highest;
  });
}

function factorFrom(logFactor: number, argument: string): number {
  const factor = Math.exp(logFactor);
  if (factor < Infinity) return factor;
  throw new LifePlanError(argument, "the acceleration is beyond the range of a number", "check the slopes and levels");
}

export const totalFactor = (factors: readonly Factor[], levels: readonly number[] = highestLevels(factors)): number =>
  factorFrom(totalLogFactor(factors, levels), "factors");

/** A part of a product's life, spent at steady levels. */
export interface Phase {
  readonly levels: readonly number[];
  readonly duration: number;
}

/** For each phase, the time at the highest levels that does the same damage. Damage is taken to add up. */
export function phaseTimes(phases: readonly Phase[], factors: readonly Factor[]): number[] {
  const atHighest = totalLogFactor(factors, highestLevels(factors));
  return phases.map(({ levels, duration }) =>
    duration === 0 ? 0 : duration * factorFrom(totalLogFactor(factors, levels) - atHighest, "factors"),
  );
}

export const missionTime = (phases: readonly Phase[], factors: readonly Factor[]): number =>
  sum(phaseTimes(phases, factors));

/** Swings are in degrees, peaks in °C, and rates in cycles for any one unit of time. */
export interface SolderCycles {
  readonly useSwing: number;
  readonly testSwing: number;
  readonly usePeak: number;
  readonly testPeak: number;
  readonly useRate: number;
  readonly testRate: number;
}

export interface SolderConstants {
  readonly swingExponent: number;
  readonly rateExponent: number;
  /** In eV. */
  readonly energy: number;
}

/** The Norris–Landzberg factor: cycles in use for each cycle on test. Fast cycles leave less time to creep, and count for less. */
export function solderFactor(cycles: SolderCycles, { swingExponent, rateExponent, energy }: SolderConstants): number {
  requireLevel("arrhenius", cycles.usePeak, "usePeak");
  requireLevel("arrhenius", cycles.testPeak, "testPeak");
  const logFactors = [
    logFactorAt({ relationship: "thermal cycling", slope: swingExponent, use: cycles.useSwing }, cycles.testSwing),
    logFactorAt({ relationship: "power", slope: -rateExponent, use: cycles.useRate }, cycles.testRate),
    logFactorAt({ relationship: "arrhenius", slope: energy, use: cycles.usePeak }, cycles.testPeak),
  ];
  const largest = logFactors.indexOf(Math.max(...logFactors));
  return factorFrom(sum(logFactors), ["swingExponent", "rateExponent", "energy"][Math.max(0, largest)]);
}
