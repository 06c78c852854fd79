import type { Task } from "../../core/task";
import type { Outcome } from "../framework/study";
import type { Analysis } from "./analysis";
import { answer, keyFigures } from "./answer";
import { carried } from "./carried";
import { dataOffers, dataWarnings } from "./data-warnings";
import { detailsOf } from "./details";
import { withFailureRate } from "./failure-rate";
import { MOST_KEY_FIGURES } from "./headline";
import { assumptions, CHANCE_ONLY, method } from "./method";
import { modelCheck } from "./model-check";
import { withPrior } from "./prior";
import { plotByCell, probabilityPlot } from "./probability-plots";
import { signOffOfFit } from "./sign-off";
import { withStrength } from "./strength";
import { stressSection } from "./stress-section";
import { readingSection } from "./tables";

export async function reportOnOneProduct(analysis: Analysis, task: Task): Promise<Outcome> {
  const { stresses, values } = analysis;
  const isStressed = stresses.length > 0;
  const details = await detailsOf(analysis, task);
  const { modes, check } = details;
  const prior = values.prior && (await withPrior(analysis, values.prior, analysis.estimator, task));
  const plot = await (isStressed ? plotByCell(analysis, task) : probabilityPlot(analysis, task, prior?.band));
  const model = await modelCheck(analysis, task);
  await task.pause();
  const warnings = [...dataWarnings(analysis, stresses), ...details.warnings, ...model.warnings];
  const [life, ...others] = keyFigures(analysis);
  const figures = [life, ...(prior ? [prior.figure] : []), ...others].slice(0, MOST_KEY_FIGURES);
  const lead = modes?.lead;
  const sentences = lead ? [lead.answer] : [answer(analysis), check.sentence, prior?.sentence, modes?.sentence];
  const chart = modes?.chart ?? plot;
  const outcome: Outcome = {
    answer: sentences.filter(Boolean).join(" "),
    keyFigures: lead
      ? [...figures.map((each) => ({ ...each, note: `modes pooled; ${each.note}` })), lead.figure]
      : figures,
    chart,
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
      ...(isStressed ? [await stressSection(analysis, model.blocks, task)] : []),
      { title: "Distributions compared", blocks: [details.distributions] },
      ...(details.otherEstimates.length > 0 ? [{ title: "Other estimates", blocks: details.otherEstimates }] : []),
    ],
    method: [...method(analysis), ...details.method, ...(prior ? [prior.method] : [])],
    signOff: signOffOfFit(analysis, chart, {
      inSeries: lead?.life,
      overclaims: check.warnings.length > 0,
      coverage: check.coverage,
      withPrior: prior?.life,
    }),
    offers: [...dataOffers(analysis, stresses), ...check.offers],
    fit: await carried(analysis, warnings, modes?.chart !== undefined),
  };
  return withFailureRate(withStrength(outcome, analysis), analysis, task);
}
