import { isEstimated } from "../../core/accelerated/stress";
import type { Estimate } from "../../core/fitting/estimates";
import { bLife, counted, finiteOrBlank, inWords } from "../../report/format";
import type { KeyFigure } from "../../report/report";
import type { Analysis } from "./analysis";
import { fitInWords } from "./method";
import { varies } from "./stress-columns";
import { useInWords } from "./stresses";
import { atUse, slopeName, slopeShown } from "./tables";
import { bothBoundsInWords, intervalInWords, keyFigure, roughly } from "../shared/estimate-words";

/** Which life is estimated, with a leading space: " in use (40 °C)". It may be "". */
export function whereInWords({ stresses, values, product: { source, data } }: Analysis): string {
  const where = stresses.length > 0 ? ` in use (${useInWords(stresses)})` : values.keep ? ` where ${values.keep}` : "";
  const isPooled =
    stresses.length === 0 && source.columns.some((column) => column.role === "stress" && varies(data, column));
  return `${isPooled ? " of all stress levels together (not at use)" : ""}${where}`;
}

/** What is estimated, to start a sentence: "The B10 life in use (40 °C)". */
export const lifeInWords = (analysis: Analysis): string =>
  `The ${bLife(analysis.values.q)} life${whereInWords(analysis)}`;

/** A further sentence, or "" if no age was given. */
export const reliabilityInWords = ({ values, timeUnit }: Analysis, reliability: Estimate | undefined): string =>
  reliability
    ? ` Reliability at ${inWords(values.missionTime ?? 0)} ${timeUnit} is ${roughly(reliability.value, "percent")} (${intervalInWords(reliability, values, "percent")}).`
    : "";

export function answer(analysis: Analysis): string {
  const { life, values, timeUnit, estimator, reliability } = analysis;
  const [subject, size, basis] = [lifeInWords(analysis), `${roughly(life.value)} ${timeUnit}`, fitInWords(analysis)];
  if (!estimator.hasBounds)
    return `${subject} is estimated at ${size}, by ${basis}: too little for any bounds${values.prior ? " from the data alone" : ""}.`;
  return `${subject} is ${size} (${intervalInWords(life, values)}), by ${basis}, with ${estimator.label}.${reliabilityInWords(analysis, reliability)}`;
}

/** The most telling first. */
export function keyFigures(analysis: Analysis): KeyFigure[] {
  const { fit, life, reliability, shape, scale, values, timeUnit } = analysis;
  const parameter = (label: string, estimate: Estimate): KeyFigure => ({
    label,
    value: finiteOrBlank(estimate.value),
    note: bothBoundsInWords(estimate, values),
  });
  const figures: (KeyFigure | undefined)[] = [
    keyFigure(`${bLife(values.q)} life${atUse(analysis)}`, life, values, timeUnit),
    reliability && {
      label: `Reliability at ${inWords(values.missionTime ?? 0)} ${timeUnit}`,
      value: reliability.value,
      format: "percent",
      note: intervalInWords(reliability, values, "percent"),
    },
    ...analysis.stresses.map((stress, index) =>
      isEstimated(stress) ? parameter(slopeName(analysis, index), slopeShown(analysis, fit, index)) : undefined,
    ),
    fit.shapeHeld ? { label: "Shape", value: fit.shape, note: "assumed" } : parameter("Shape", shape),
    keyFigure(`Scale${atUse(analysis)}`, scale, values, timeUnit),
    { label: "Failures", value: fit.failures, format: "integer", note: `among ${counted(fit.units, "specimen")}` },
  ];
  return figures.filter((each) => each !== undefined);
}
