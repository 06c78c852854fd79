import { evenlySpaced } from "../../core/numerics/sequences";
import { continuousGroups } from "../../core/partly-accelerated/plan";
import { bLife, finiteOrBlank, percent } from "../../report/format";
import type { Point, ReportChart, ReportValue, Section } from "../../report/report";
import { finitePoints } from "../shared/axes";
import { atShare, type AtShare, type Chosen } from "./chosen";
import type { PartlyAcceleratedValues } from "./fields";

/** How many times the least generalised variance a share has. */
export const timesTheLeast = ({ errors }: AtShare, { best }: Pick<Chosen, "best">): number =>
  errors.generalisedVariance / best.errors.generalisedVariance;

export function shareChart(chosen: Chosen, { units, q }: PartlyAcceleratedValues): ReportChart {
  // A smooth curve needs the groups unrounded.
  const unrounded = (share: number): AtShare => atShare(chosen.test, units, share, continuousGroups);
  const [best, plan] = [chosen.best, chosen.plan].map(({ share }) => unrounded(share));
  const shares = evenlySpaced(0.05, 0.95, 46).map(unrounded);
  const overall = (each: AtShare): Point => [each.share, timesTheLeast(each, { best })];
  const ofQuantile = ({ share, errors }: AtShare): Point => [
    share,
    (errors.logQuantile(q) / best.errors.logQuantile(q)) ** 2,
  ];
  return {
    kind: "chart",
    title: "Generalised variance against the share accelerated",
    x: { title: "Share of the specimens accelerated", format: "percent", min: 0, max: 1 },
    y: { title: "Times its value at the best share", min: 0, max: 4 },
    series: [
      { name: "Generalised variance", style: "line", points: finitePoints(shares.map(overall)) },
      { name: `Variance of ${bLife(q)} at use`, style: "dashed", points: finitePoints(shares.map(ofQuantile)) },
      { name: "Best share", style: "points", recommended: chosen.plan === chosen.best, points: [overall(best)] },
      ...(chosen.plan === chosen.best
        ? []
        : [{ name: "Your share", style: "points", recommended: true, points: finitePoints([overall(plan)]) } as const]),
    ],
    note: `The generalised variance measures all the estimates together, the acceleration among them. The dashed line shows what each share does to ${bLife(q)} at use, which accelerated specimens help only through the shape.`,
  };
}

export function shareSection({ best, plan }: Chosen, { timeUnit }: PartlyAcceleratedValues): Section {
  const row = (label: string, { share, groups, failures, errors }: AtShare): ReportValue[] => [
    label,
    share,
    ...groups,
    ...failures,
    ...[errors.generalisedVariance, errors.acceleration, errors.shape, errors.scale].map(finiteOrBlank),
  ];
  return {
    title: "The best share",
    blocks: [
      {
        kind: "table",
        title: plan === best ? "Large-sample figures at the best share" : "Your share beside the best",
        columns: [
          { label: "Plan" },
          { label: "Share accelerated", format: "percent" },
          { label: "Specimens at use", format: "integer" },
          { label: "Specimens accelerated", format: "integer" },
          { label: "Failures at use" },
          { label: "Failures accelerated" },
          { label: "Generalised variance" },
          { label: "SD of acceleration" },
          { label: "SD of shape" },
          { label: `SD of scale (${timeUnit})` },
        ],
        rows: [...(plan === best ? [] : [row("Yours", plan)]), row("Best", best)],
        highlight: 0,
        note: `The best share, ${percent(best.share)}, is the same for any number of specimens. Failures are expected numbers, and each SD is the large-sample standard deviation of an estimate, for the whole specimens shown.`,
      },
    ],
  };
}
