import { lifeModel, lifeQuantile, reliabilityAt } from "../../core/distributions/life-model";
import { LifePlanError } from "../../core/errors";
import { countUnits } from "../../core/fitting/observation";
import { weibayes } from "../../core/fitting/weibayes";
import { bLife, counted, inWords, percent } from "../../report/format";
import type { Outcome } from "../framework/study";
import { probabilityPaper } from "../shared/probability-paper";
import type { Samples } from "./samples";
import { readingSection } from "./tables";
import { dataWarnings } from "./data-warnings";

/** With no failure there is no fit, but an assumed Weibull shape gives a lower bound on life (Weibayes). */
export function boundWithNoFailure(samples: Samples): Outcome {
  const { product, values, timeUnit } = samples;
  const { q, confidence, dist, missionTime } = values;
  if (dist !== "weibull" && dist !== "exponential") {
    throw new LifePlanError(
      "dist",
      "no unit has failed, so there is nothing to fit",
      "choose Weibull and assume a shape, for a Weibayes bound",
    );
  }
  const shape = dist === "exponential" ? 1 : values.fixedShape;
  if (shape === undefined) {
    throw new LifePlanError(
      "fixedShape",
      "no unit has failed, so the shape cannot be estimated",
      "enter one, for a lower bound on life as WEIBAYES gives",
    );
  }
  const least = lifeModel({ dist, shape, scale: weibayes(product.data.entries, shape, confidence).lower });
  const life = lifeQuantile(least, q);
  if (!(life > 1e-300 && life < 1e300 && least.scale < 1e300)) {
    throw new LifePlanError(
      dist === "weibull" ? "fixedShape" : "q",
      "the bound is beyond the range of a number",
      "check the shape and the B-life",
    );
  }
  const units = countUnits(product.data.entries);
  const limits = {
    times: [life / 3, Math.max(life, least.scale)],
    fractions: [Math.min(0.01, q), Math.max(0.7, q)],
  } as const;
  const paper = probabilityPaper(least.distribution, limits, timeUnit);
  const sure = `${percent(confidence)} confidence`;
  const surviving =
    missionTime === undefined
      ? []
      : [
          {
            label: `Reliability at ${inWords(missionTime)} ${timeUnit}, at least`,
            value: reliabilityAt(least, missionTime),
            format: "percent" as const,
          },
        ];
  return {
    answer: `With no failure in ${counted(units, "unit")} and a Weibull shape of ${inWords(shape)}, the ${bLife(q)} life is at least ${inWords(life)} ${timeUnit}, at ${sure}.`,
    keyFigures: [
      { label: `${bLife(q)} life, at least`, value: life, note: timeUnit },
      { label: "Scale, at least", value: least.scale, note: timeUnit },
      ...surviving,
      { label: "Units", value: units, format: "integer", note: "none failed" },
    ],
    chart: {
      kind: "chart",
      title: "The shortest life that the data allow",
      x: paper.x,
      y: paper.y,
      series: [{ name: `One-sided bound, ${sure}`, style: "dashed", points: paper.line(least) }],
      note: "The true line lies to the right of this one.",
    },
    warnings: dataWarnings(samples, []),
    assumptions: [
      `Life is Weibull with shape ${inWords(shape)}, which is assumed: the data cannot check it.`,
      "The bound is for the conditions that the units ran in.",
    ],
    risks: [
      "A wrong shape moves the bound, the more so the further it lies from the times tested. Try the shapes at both ends of your experience.",
    ],
    sections: [readingSection(samples)],
    method: [
      "Weibayes: the scale at which no failure in these running times has a chance of one minus the confidence.",
    ],
    setAside: ["bounds", ...[1, 2, 3].flatMap((stress) => [`use${stress}`, `relationship${stress}`])],
  };
}
