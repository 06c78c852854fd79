import type { Task } from "../../core/task";
import { bLife, finiteOrBlank, counted, inWords } from "../../report/format";
import type { KeyFigure } from "../../report/report";
import type { Outcome } from "../framework/study";
import type { Analysis } from "./analysis";
import { carried } from "./carried";
import { dataOffers, dataWarnings } from "./data-warnings";
import { detailsOf } from "./details";
import { assumptions, CHANCE_ONLY, fitInWords, method } from "./method";
import { withPrior } from "./prior";
import { plotByCell, probabilityPlot } from "./probability-plots";
import { stressSection } from "./stress-section";
import { useInWords, varies } from "./stresses";
import { atUse, readingSection, slopeName, slopeShown } from "./tables";
import { bothBoundsInWords, intervalInWords, keyFigure, roughly } from "./words";

const MOST_KEY_FIGURES = 4;

export async function reportOnOneProduct(analysis: Analysis, task: Task): Promise<Outcome> {
  const { stresses, values } = analysis;
  const isStressed = stresses.length > 0;
  const details = await detailsOf(analysis, task);
  const { modes, check } = details;
  const prior = values.prior && (await withPrior(analysis, values.prior, analysis.estimator, task));
  const plot = await (isStressed ? plotByCell(analysis, task) : probabilityPlot(analysis, task, prior?.band));
  const warnings = [...dataWarnings(analysis, stresses), ...details.warnings];
  const [life, ...others] = keyFigures(analysis);
  return {
    answer: [answer(analysis), check.sentence, prior?.sentence, modes?.sentence].filter(Boolean).join(" "),
    keyFigures: [life, ...(prior ? [prior.figure] : []), ...others].slice(0, MOST_KEY_FIGURES),
    chart: modes?.chart ?? plot,
    warnings: [...warnings, ...check.warnings, ...(prior?.warnings ?? [])],
    assumptions: [...assumptions(analysis, modes !== undefined), ...(prior ? [prior.assumption] : [])],
    risks: [...details.risks, ...(prior ? [prior.risk] : []), CHANCE_ONLY],
    sections: [
      readingSection(analysis),
      ...(modes?.blocks.length ? [{ title: "Failure modes", blocks: modes.blocks }] : []),
      {
        title: isStressed ? "Life at use" : "The fitted life",
        blocks: [...(modes?.chart ? [plot] : []), ...details.estimates],
      },
      ...(prior ? [prior.section] : []),
      ...(isStressed ? [await stressSection(analysis, task)] : []),
      { title: "Distributions compared", blocks: [details.distributions] },
      ...(details.otherEstimates.length > 0 ? [{ title: "Other estimates", blocks: details.otherEstimates }] : []),
    ],
    method: [...method(analysis), ...details.method, ...(prior ? [prior.method] : [])],
    offers: [...dataOffers(analysis, stresses), ...check.offers],
    fit: await carried(analysis, warnings, modes?.chart !== undefined),
  };
}

function answer(analysis: Analysis): string {
  const { life, stresses, values, timeUnit, estimator, reliability } = analysis;
  const where = stresses.length > 0 ? ` in use (${useInWords(stresses)})` : values.keep ? ` where ${values.keep}` : "";
  const { source, data } = analysis.product;
  const isPooled =
    stresses.length === 0 && source.columns.some((column) => column.role === "stress" && varies(data, column));
  const pooled = isPooled ? " of all stress levels together (not at use)" : "";
  const size = `${roughly(life.value)} ${timeUnit}`;
  const lead = `The ${bLife(values.q)} life${pooled}${where} is`;
  if (!estimator.hasBounds)
    return `${lead} estimated at ${size}, by ${fitInWords(analysis)}: too little for any bounds.`;
  const surviving = reliability
    ? ` Reliability at ${inWords(values.missionTime ?? 0)} ${timeUnit} is ${roughly(reliability.value, "percent")} (${intervalInWords(reliability, values, "percent")}).`
    : "";
  return `${lead} ${size} (${intervalInWords(life, values)}), by ${fitInWords(analysis)}, with ${estimator.label}.${surviving}`;
}

function keyFigures(analysis: Analysis): KeyFigure[] {
  const { fit, life, reliability, shape, scale, values, timeUnit } = analysis;
  const parameter = (label: string, estimate: Analysis["shape"]): KeyFigure => ({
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
    ...fit.slopes.map((_, index) => parameter(slopeName(analysis, index), slopeShown(analysis, fit, index))),
    fit.shapeHeld ? { label: "Shape", value: fit.shape, note: "assumed" } : parameter("Shape", shape),
    keyFigure(`Scale${atUse(analysis)}`, scale, values, timeUnit),
    { label: "Failures", value: fit.failures, format: "integer", note: `among ${counted(fit.units, "unit")}` },
  ];
  return figures.filter((each) => each !== undefined);
}
