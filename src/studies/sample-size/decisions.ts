import { holdsShape, lifeQuantile } from "../../core/distributions/life-model";
import { unlessRefused } from "../../core/errors";
import { unitsToCompare } from "../../core/precision/sample-size";
import { bLife, counted, finiteOrBlank, inWords, percent } from "../../report/format";
import type { Section } from "../../report/report";
import type { Offer } from "../framework/study";
import { statedChances } from "../shared/judge";
import { simulatedColumns, withError } from "../shared/simulated";
import type { Sizing } from "./sizing";
import type { Solution, Tried } from "./solve";

const RATIOS = [1.25, 1.5, 2, 3];
/** Below an even chance of showing the required life there is a warning, and a size with a good chance is offered. */
const CHANCES = { even: 0.5, good: 0.8 };

const passChance = ({ summary, kind }: Tried): number => statedChances(summary, kind).required?.value ?? 0;

/** By the bounds that the fit will report, where the plan was confirmed and they differ. */
const ownPassChance = ({ own, check }: Solution): number =>
  (check?.differs ? check.found.passChance?.value : undefined) ?? passChance(own);

export function requiredLifeAdvice(
  { life, values }: Sizing,
  solution: Solution,
  sizes: readonly Tried[],
): { warnings: string[]; offers: Offer[] } {
  const { required, q, timeUnit } = values;
  const { own } = solution;
  const guess = lifeQuantile(life, q);
  if (required === undefined || (guess > required && (!own.factor || ownPassChance(solution) >= CHANCES.even))) {
    return { warnings: [], offers: [] };
  }
  const cause = `You expect ${bLife(q)} to be ${inWords(guess)} ${timeUnit}`;
  if (guess <= required) {
    const warning = `${cause}, no more than the ${inWords(required, "precise")} that you must show. More specimens will not help: improve the product, or ask to show less.`;
    return { warnings: [warning], offers: [] };
  }
  const enough = sizes.find((each) => each.units > own.units && passChance(each) >= CHANCES.good);
  const label = enough ? `Test ${counted(enough.units, "specimen")}` : "Test many more specimens";
  const gain = enough ? ` for a chance of ${percent(passChance(enough))}` : "";
  return {
    warnings: [
      `${cause}, but the chance of showing ${inWords(required, "precise")} is only ${percent(ownPassChance(solution))}. ${label}${gain}, or ask to show less.`,
    ],
    offers: enough ? [{ label: `${label}, to show the required life`, changes: { units: enough.units } }] : [],
  };
}

export function requiredLifeSections(sizing: Sizing, solution: Solution, sizes: readonly Tried[]): Section[] {
  const { own } = solution;
  const { required, q, timeUnit, confidence } = sizing.values;
  if (required === undefined) return [];
  const text = !own.factor
    ? "This test has too few failures to show a required life."
    : `If ${bLife(q)} is ${inWords(lifeQuantile(sizing.life, q))} ${timeUnit}, as you guess, this test has a chance of ${percent(ownPassChance(solution))} of showing with ${percent(confidence)} confidence that it is above ${inWords(required, "precise")} ${timeUnit}.`;
  return [
    {
      title: "Showing a required life",
      blocks: [
        { kind: "text", text },
        {
          kind: "table",
          title: "The chance of showing the required life",
          columns: [
            { label: "Specimens", format: "integer" },
            ...simulatedColumns("Chance of showing it", "percent"),
            { label: "No estimate", format: "percent" },
          ],
          rows: sizes.map(({ units, summary, kind, factor }) => [
            units,
            ...withError(factor && statedChances(summary, kind).required),
            summary.noEstimate.value,
          ]),
          highlight: sizes.indexOf(own),
          note: "A test shows it if its one-sided lower bound is above the required life. A test with no estimate does not.",
        },
      ],
    },
  ];
}

/** Of each design. */
export function unitsForRatio(sizing: Sizing, ratio: number, sameShape = sizing.values.sameShape ?? true): number {
  const { life, values, estimand } = sizing;
  return unitsToCompare(life, {
    ...values,
    censorTime: sizing.schedule.censorTime,
    sides: 2,
    ratio,
    sameShape,
    shapeKnown: estimand.shapeKnown,
  });
}

export function comparisonSections(sizing: Sizing): Section[] {
  const { life, values, estimand } = sizing;
  const { ratio, power, confidence } = values;
  if (ratio === undefined) return [];
  const each = unitsForRatio(sizing, ratio);
  const number = Number.isFinite(each) ? counted(each, "specimen") : "countless specimens";
  const ratios = [
    ...new Set([ratio, ...RATIOS.map((usual) => (ratio < 1 ? Number((1 / usual).toPrecision(2)) : usual))]),
  ].sort((a, b) => a - b);
  const analyses = holdsShape(life, estimand.shapeKnown)
    ? [{ label: "Specimens of each", sameShape: true }]
    : [
        { label: "Specimens of each: one shape fitted", sameShape: true },
        { label: "Specimens of each: a shape for each", sameShape: false },
      ];
  return [
    {
      title: "Telling two designs apart",
      blocks: [
        {
          kind: "text",
          text: `If a second design lives ${inWords(ratio)} times as long, test ${number} of each for a chance of ${percent(power)} of finding the difference with ${percent(confidence)} confidence.`,
        },
        {
          kind: "table",
          title: "Specimens needed to tell two designs apart",
          columns: [
            { label: "Second design lives (× as long)" },
            ...analyses.map(({ label }) => ({ label, format: "integer" }) as const),
          ],
          rows: ratios.map((tried) => [
            tried,
            ...analyses.map(({ sameShape }) =>
              finiteOrBlank(unlessRefused(() => unitsForRatio(sizing, tried, sameShape))),
            ),
          ]),
          highlight: ratios.indexOf(ratio),
          note: `Large-sample figures for a two-sided comparison of ${bLife(values.q)}. Both designs have the same test time and the same true shape.${sizing.schedule.readouts ? " They take failures to be seen as they happen: with your looks, add the extra specimens that those cost." : ""}`,
        },
      ],
    },
  ];
}
