import { assignChambers } from "../../core/accelerated/chambers";
import { censorTimeOf, occupied } from "../../core/accelerated/plans";
import { isEstimated, LAWS, logFactorAt, withScaledSlope } from "../../core/accelerated/stress";
import { sum } from "../../core/numerics/sequences";
import { capitalised, counted, inWords, listed, percent, toDigits } from "../../report/format";
import { factorInWords } from "../shared/judge";
import { isDesign, nameInSentence, type Plans, usualDesign } from "./candidates";
import { chambersOf, fitsLab } from "./lab";

// What the report says of the lab's limits, and of slopes that are taken as known.

/** Below this share of the variance, no lab would notice the cost. */
const NO_COST = 0.005;

export function costOfLab({ chosen, all, setting, values }: Plans): string[] {
  if (chosen.kind !== "lab" || chosen.rows.length === 1) return [];
  const hasSpare = chosen.rows.length > setting.factors.filter(isEstimated).length + 1;
  const design = all.find(({ kind }) => kind === (hasSpare ? usualDesign(setting) : "optimum"));
  if (!design) return [];
  const { count, slots } = chambersOf(values);
  const limits = [
    values.roundLevels && "round levels",
    count && counted(count, "chamber"),
    slots.length > 0 && "your slots",
  ];
  const keeping = `Keeping to ${listed(limits.filter((limit) => typeof limit === "string")) || "settable levels"}`;
  const against = `${nameInSentence(design)}, which has ${counted(occupied(design.rows).length, "set point")} at exact levels`;
  const extra = chosen.variance / design.variance - 1;
  if (extra < NO_COST) return [`${keeping} costs no precision against ${against}.`];
  const [ours, theirs] = [chosen, design].map(({ verdict: { factor } }) => factor && factorInWords(factor.value));
  const factors = ours && theirs ? ` The precision factors are ${ours} here and ${theirs} there.` : "";
  return [`${keeping} adds ${percent(toDigits(extra, 2))} to the large-sample variance of ${against}.${factors}`];
}

/** The looks before a cell's last. */
const earlierLooks = ({ chosen, setting }: Plans): number[] =>
  (setting.readouts ?? []).filter((age) => occupied(chosen.rows).some((row) => age < censorTimeOf(row, setting)));

export function looksInWords(plans: Plans): string {
  const ages = earlierLooks(plans).map((age) => inWords(age, "precise"));
  return `${ages.length > 0 ? `at ${listed(ages)} ${plans.values.timeUnit}, and ` : "only "}when their cell stops`;
}

export const readoutAssumption = (plans: Plans): string[] =>
  plans.setting.readouts
    ? [`Specimens are read ${looksInWords(plans)}, so a failure is known only to lie between two readouts.`]
    : [];

export function knownSlopeAssumptions({ values: { factors } }: Plans): string[] {
  const known = factors.filter((factor) => !isEstimated(factor));
  const laws = known.map(({ relationship, slope }) => LAWS[relationship].describe(inWords(slope)));
  return known.length > 0
    ? [`The analysis takes as known ${listed(laws)}, and the interval allows for no error there.`]
    : [];
}

/** A known slope that is wrong moves the estimate and its interval together, which no simulation of precision shows. */
/** For each slope that is taken as known: how many times life at use is overstated if it is at the low end of its range. */
export function overstatedByKnownSlopes({
  chosen,
  values: { factors, slopeLow },
}: Plans): { index: number; truth: string; overstated: number }[] {
  return factors.flatMap((factor, index) => {
    if (isEstimated(factor) || slopeLow === 1) return [];
    const weaker = withScaledSlope(factor, slopeLow);
    const errors = chosen.rows.map(
      ({ levels, units }) => units * (logFactorAt(factor, levels[index]) - logFactorAt(weaker, levels[index])),
    );
    const overstated = Math.exp(sum(errors) / chosen.units);
    if (!(overstated > 1.01 && overstated < Infinity)) return [];
    return [{ index, overstated, truth: LAWS[factor.relationship].describe(inWords(weaker.slope)) }];
  });
}

export const knownSlopeRisks = (plans: Plans): string[] =>
  overstatedByKnownSlopes(plans).map(
    ({ index, truth, overstated }) =>
      `The slope${plans.values.factors.length > 1 ? ` of stress ${index + 1}` : ""} is taken as known. If the truth is ${truth}, the fit overstates life at use about ${inWords(toDigits(overstated, 2))} times, and its interval does not show that.`,
  );

/** Which chamber takes which cell, where they differ in size. The user's own cells come with theirs. */
export function chambersInWords({ chosen, values }: Plans): string[] {
  const { slots } = chambersOf(values);
  const isPlaced = chosen.kind === "lab" || isDesign(chosen.kind);
  if (new Set(slots).size < 2 || !isPlaced || !fitsLab(chosen.rows, values)) return [];
  const cells = occupied(chosen.rows);
  const sizes = assignChambers(
    cells.map(({ units }) => units),
    [...slots].sort((a, b) => b - a),
  );
  const places = cells.map((row, cell) => {
    const used = sizes[cell].filter((_, index) => sum(sizes[cell].slice(0, index)) < row.units);
    return `cell ${chosen.rows.indexOf(row) + 1} in the chamber${used.length > 1 ? "s" : ""} of ${listed(used.map(String))} slots`;
  });
  return [`Run ${listed(places)}.`];
}

function lateReadouts({ chosen, setting, values }: Plans): string[] {
  const end = Math.max(...occupied(chosen.rows).map((row) => censorTimeOf(row, setting)));
  const late = (setting.readouts ?? []).filter((age) => age > end).map((age) => inWords(age, "precise"));
  if (late.length === 0) return [];
  return [
    `No readout is made at ${listed(late)} ${values.timeUnit}, since the test ends at ${inWords(end, "precise")}. Lengthen the test time, or remove ${late.length > 1 ? "those readouts" : "that readout"}.`,
  ];
}

export function labWarnings(plans: Plans): string[] {
  const { chosen, values } = plans;
  const cycling = values.factors.find(({ relationship }) => LAWS[relationship].countsCycles);
  const isInCycles = /cycl|zykl|cicl|^time units$/i.test(values.timeUnit);
  return [
    ...(fitsLab(chosen.rows, values)
      ? []
      : [
          `${capitalised(nameInSentence(chosen))} needs more chambers or slots than you have. Run the plan for your lab, or change this one.`,
        ]),
    ...lateReadouts(plans),
    ...(cycling && !isInCycles
      ? [
          `${capitalised(LAWS[cycling.relationship].title)} counts life in cycles, but your time unit is ${values.timeUnit}. Give the life and the test time in cycles, unless a cycle takes as long on test as in use.`,
        ]
      : []),
  ];
}
