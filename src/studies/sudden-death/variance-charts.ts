import { fractionFailed } from "../../core/distributions/life-model";
import { logSpaced } from "../../core/numerics/sequences";
import { informationAtFraction } from "../../core/precision/information";
import { varianceFrom } from "../../core/precision/variance";
import type { SingleStressPlan } from "../../core/simulation/job";
import { groupsIn, specimensOf } from "../../core/simulation/plans";
import { groupInformation, suddenDeathVariance } from "../../core/sudden-death/variance";
import { bLife, counted, percent } from "../../report/format";
import type { Point, Section, Series } from "../../report/report";
import { amountScale } from "../shared/axes";
import { type Bench, planName } from "./bench";

const MOST_CURVES = 5;

/** Of the traditional test, were this fraction to fail. */
const traditionalVariance = ({ life, analysis, traditional }: Bench, fractionFailing: number, q = analysis.q): number =>
  varianceFrom(informationAtFraction(life.family, fractionFailing), life, { ...analysis, target: q }) /
  specimensOf(traditional);

const drawable = (points: readonly Point[]): Point[] =>
  points.filter(([, variance]) => variance > 0 && variance < Infinity);

/** Pascual and Meeker's Figure 1, for plans of the traditional test's size. */
export function quantileSection(bench: Bench): Section {
  const { life, analysis, values, stoppingFailures, groupsOfSameSize } = bench;
  const quantiles = logSpaced(Math.min(0.005, values.q), Math.max(0.95, values.q), 50);
  const curve = (varianceAt: (q: number) => number): Point[] => drawable(quantiles.map((q) => [q, varianceAt(q)]));
  const stride = Math.ceil(stoppingFailures.length / MOST_CURVES);
  const shown = stoppingFailures.filter((failures, index) => index % stride === 0 || failures === bench.groupSize);
  const series = shown.map((failures): Series => {
    const plan = bench.plan(groupsOfSameSize, failures);
    const information = groupInformation(life.family, groupsIn(plan), "exact");
    return {
      name: planName(plan),
      style: "line",
      points: curve((target) => varianceFrom(information, life, { ...analysis, target }) / specimensOf(plan)),
    };
  });
  const failing = fractionFailed(life, values.censorTime);
  series.push({ name: "Traditional", style: "dashed", points: curve((q) => traditionalVariance(bench, failing, q)) });
  return {
    title: "Which B-life each plan suits",
    blocks: [
      {
        kind: "chart",
        title: "Variance against the quantile estimated",
        x: { title: "Quantile (5% is B5)", log: true, format: "percent", max: 1 },
        y: { title: "Large-sample variance of its log", log: true },
        series,
        note: `Each plan has ${counted(groupsOfSameSize, "group")}, and lower is better. Stopping later gains little once the share of a group that fails is about twice the quantile.`,
      },
    ],
  };
}

/** Their Figure 6: a traditional test's failures depend on the guess, and a sudden death test's do not. */
export function robustnessSection(bench: Bench, chosen: SingleStressPlan): Section {
  const { life, analysis, values } = bench;
  const guess = fractionFailed(life, values.censorTime);
  const lowest = Math.min(guess, values.q) / 2;
  const flat = suddenDeathVariance(groupsIn(chosen), life, analysis, "exact");
  const pointAt = (fraction: number): Point => [fraction, traditionalVariance(bench, Math.min(1, fraction))];
  const curve = drawable(logSpaced(Math.max(lowest, 1e-100), 1, 60).map(pointAt));
  const effect =
    values.censorTime < Infinity
      ? `You expect ${percent(guess)} to fail within the traditional test's time. If life is longer, fewer fail and its variance climbs.`
      : "Your traditional test runs every specimen to failure; if it had to stop early, its variance would climb.";
  return {
    title: "If fewer fail than you expect",
    blocks: [
      {
        kind: "chart",
        title: "Variance against the true fraction failing",
        x: { title: "True fraction failing in the traditional test", format: "percent", min: 0, max: 1 },
        y: {
          title: `Large-sample variance of log ${bLife(values.q)}`,
          ...amountScale([flat, ...curve.map(([, variance]) => variance)]),
        },
        series: [
          {
            name: "Traditional",
            style: "line",
            points: curve,
          },
          {
            name: chosen.standby > 0 ? "This plan, without its standbys" : "This plan",
            style: "line",
            points: [
              [lowest, flat],
              [1, flat],
            ],
          },
          { name: "Your guess", style: "points", points: drawable([pointAt(guess)]) },
        ],
        note: `${effect} A sudden death test fixes its failures, so it keeps its precision and takes longer instead.`,
      },
    ],
  };
}
