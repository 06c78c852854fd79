import { type Estimate, reliabilityEstimate, slopeEstimate } from "../../core/fitting/estimates";
import { hasFailed, isInspected } from "../../core/fitting/observation";
import { bLife, capitalised, counted, inWords } from "../../report/format";
import type { KeyFigure } from "../../report/report";
import { type CarriedFit, study } from "../framework/study";
import { analyse, type Analysis } from "./analysis";
import { compareProducts } from "./comparison";
import { dataWarnings } from "./data-warnings";
import { fields } from "./fields";
import { boundWithNoFailure } from "./no-failures";
import { plotByCell, probabilityPlot } from "./probability-plots";
import { samplesOf } from "./samples";
import { stressSection } from "./stress-section";
import { stressColumnsOf, stressName, useInWords, varies } from "./stresses";
import {
  atUse,
  bLivesTable,
  distributionsBlock,
  parametersTable,
  readingSection,
  reliabilityTable,
  slopeName,
} from "./tables";
import { fitWarnings, risksOf } from "./warnings";
import { intervalInWords, keyFigure, roughly } from "./words";

const CHANCE_ONLY =
  "The bounds cover chance only: not a difference between the tested units and production, or between the test and service.";

export const fitLifeDataStudy = study({
  id: "fit-life-data",
  title: "Fit life data",
  question: "What life do my test results show, and how sure is that?",
  about:
    "The example is simulated: 24 seals from a Weibull life with shape 2.2 and scale 1,400 hours, on a test stopped at 1,500. Compare by the column Batch to see two products side by side.",
  fields,
  async run(values, task) {
    const samples = samplesOf(values);
    if (!samples.rival && !samples.product.data.entries.some(hasFailed)) return boundWithNoFailure(samples);
    const analysis = await analyse(samples, task);
    const { fit, wanted, stresses, rival } = analysis;
    const { missionTime } = values;
    const isStressed = stresses.length > 0;
    const compared = rival && (await compareProducts(analysis, rival, task));
    const plot = await (isStressed ? plotByCell : probabilityPlot)(analysis, task);
    const reliability = missionTime === undefined ? undefined : reliabilityEstimate(fit, missionTime, wanted);
    const attributed = (text: string): string =>
      rival ? `${capitalised(analysis.product.name)} alone: ${text}` : text;
    const estimates = [
      ...(compared ? [plot] : []),
      parametersTable(analysis),
      await bLivesTable(analysis, task),
      ...(missionTime && reliability ? [reliabilityTable(analysis, missionTime, reliability)] : []),
    ];
    return {
      answer: compared?.answer ?? answer(analysis),
      keyFigures: compared?.keyFigures ?? keyFigures(analysis, reliability),
      chart: compared?.chart ?? plot,
      warnings: [...dataWarnings(analysis, stresses), ...fitWarnings(analysis).map(attributed)],
      assumptions: assumptions(analysis),
      risks: [...risksOf(analysis).map(attributed), CHANCE_ONLY],
      sections: [
        readingSection(analysis),
        ...(compared ? [compared.section] : []),
        {
          title: isStressed ? "Life at use" : `The fitted life${rival ? ` of ${analysis.product.name} alone` : ""}`,
          blocks: estimates,
        },
        ...(isStressed ? [await stressSection(analysis, task)] : []),
        { title: "Distributions compared", blocks: [distributionsBlock(analysis)] },
      ],
      method: method(analysis),
      fit: carried(analysis),
    };
  },
});

function answer(analysis: Analysis): string {
  const { fit, life, stresses, values, timeUnit } = analysis;
  const size = `${roughly(life.value)} ${timeUnit}`;

  const where = stresses.length > 0 ? ` in use (${useInWords(stresses)})` : values.keep ? ` where ${values.keep}` : "";
  const { source, data } = analysis.product;
  const isPooled = stresses.length === 0 && stressColumnsOf(source).some((column) => varies(data, column));
  const pooled = isPooled ? " of all stress levels together (not at use)" : "";
  const basis = `${counted(fit.failures, "failure")} among ${counted(fit.units, "unit")}`;
  const article = fit.distribution.name === "exponential" ? "an" : "a";
  return `The ${bLife(values.q)} life${pooled}${where} is ${size} (${intervalInWords(life, analysis)}), by ${article} ${fit.distribution.label} fit to ${basis}.`;
}

function keyFigures(analysis: Analysis, reliability: Estimate | undefined): KeyFigure[] {
  const { fit, life, shape, scale, wanted, values, timeUnit } = analysis;
  const figure = (label: string, estimate: Estimate, unit?: string): KeyFigure =>
    keyFigure(label, estimate, analysis, unit);
  const figures: (KeyFigure | undefined)[] = [
    figure(`${bLife(values.q)} life${atUse(analysis)}`, life, timeUnit),
    reliability && {
      label: `Reliability at ${inWords(values.missionTime ?? 0)} ${timeUnit}`,
      value: reliability.value,
      format: "percent",
      note: intervalInWords(reliability, analysis, "percent"),
    },
    ...fit.slopes.map((_, index) => figure(slopeName(analysis, index), slopeEstimate(fit, index, wanted))),
    fit.shapeHeld ? { label: "Shape", value: fit.shape, note: "assumed" } : figure("Shape", shape),
    figure(`Scale${atUse(analysis)}`, scale, timeUnit),
    { label: "Failures", value: fit.failures, format: "integer", note: `among ${counted(fit.units, "unit")}` },
  ];
  return figures.filter((each) => each !== undefined).slice(0, 4);
}

const LAWS = { arrhenius: "the Arrhenius law, in °C", power: "a power law", linear: "a straight line in log life" };

const assumptions = ({ fit, stresses, values }: Analysis): string[] => [
  `Life is ${fit.distribution.label}${values.fixedShape === undefined ? "" : ` with the assumed shape ${inWords(fit.shape)}`}, and the units fail independently, in one way.`,
  "No unit was taken off because it seemed about to fail.",
  ...stresses.map((stress) => `Life follows ${stressName(stress)} by ${LAWS[stress.relationship]}.`),
  ...(stresses.length > 0
    ? [`The shape is the same at every stress${stresses.length > 1 ? ", and the stresses do not interact" : ""}.`]
    : []),
];

const method = ({ wanted, rows, rival }: Analysis): string[] => [
  "The fit is by maximum likelihood, with running units and inspection intervals counted for what they say.",
  wanted.bounds === "likelihood"
    ? "Bounds are two-sided, from the profile likelihood. Standard errors are from the observed information."
    : "Bounds are two-sided Wald bounds from the observed information: on the log scale for times and the shape.",
  rows.some(isInspected)
    ? "The points are Turnbull's estimate of the fraction failed, at the inspections where it rises. They do not enter the fit."
    : "The points are Johnson's adjusted ranks at Benard's positions, thinned where there are hundreds. They do not enter the fit.",
  ...(rival ? ["The ratio's bounds and two-sided p-value are Wald's, on its log."] : []),
];

function carried({ fit, life, shape, stresses, wanted, values, givenUnit, longestTime }: Analysis): CarriedFit {
  const ends = ({ lower, upper }: Estimate): [number, number] | undefined =>
    lower === undefined || upper === undefined ? undefined : [lower, upper];
  const lifeEnds = ends(life);
  const plain = {
    life: { dist: fit.distribution.name, shape: fit.shape, scale: Math.exp(fit.mu) },
    timeUnit: givenUnit,
    shapeRange: ends(shape),
    lifeRange: lifeEnds && { q: values.q, range: lifeEnds },
    longestTime,
  };
  if (stresses.length === 0) return plain;
  const slopes = stresses.map((_, index) => slopeEstimate(fit, index, wanted));
  return {
    ...plain,
    // The highest level is the tested one that shortens life most.
    factors: stresses.map(({ relationship, use, tested }, index) => {
      const slope = slopes[index].value;
      return [relationship, slope, use, tested[slope < 0 ? 0 : 1]];
    }),
    stressNames: stresses.map(({ column }) => column.heading),
    slopeRanges: slopes.map(({ lower, upper }) => [lower, upper]),
  };
}
