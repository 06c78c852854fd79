import { isRefusal, LifePlanError } from "../../core/errors";
import { hasFailed } from "../../core/fitting/observation";
import type { Task } from "../../core/task";
import { study } from "../framework/declare";
import type { Outcome } from "../framework/study";
import { analyse } from "./analysis";
import { compareProducts } from "./comparison";
import { isComparing } from "./data-fields";
import { fields, type FitValues } from "./fields";
import { boundWithNoFailure } from "./no-failures";
import { reportOnOneProduct } from "./one-product";
import { reportFromPrior, withoutPrior } from "./prior";
import { samplesOf } from "./samples";
import { stressesToFit } from "./stresses";
import { standInForUse } from "./strength";
import { fromData } from "../shared/data/typed-data";

async function reportOn(values: FitValues, task: Task): Promise<Outcome> {
  const samples = samplesOf(values);
  const standIn = standInForUse(samples);
  if (standIn) {
    const outcome = await reportOn({ ...values, use1: standIn.use1 }, task);
    return { ...outcome, warnings: [...outcome.warnings, standIn.warning] };
  }
  if (values.fitBy === "rank regression" && values.direction === undefined) {
    const problem = "rank regression fits one population, and not a comparison or a stress";
    throw new LifePlanError("fitBy", problem, "choose maximum likelihood, or keep only the rows of one");
  }
  const { rival, product } = samples;
  if (values.prior && (rival || stressesToFit(product.source, product.data, values).length > 0))
    return withoutPrior(await reportOn({ ...values, prior: undefined }, task), samples);
  if (samples.rival) return compareProducts(samples, samples.rival, task);
  if (!samples.product.data.entries.some(hasFailed)) return boundWithNoFailure(samples, task);
  return analyse(samples, task).then(
    (analysis) => reportOnOneProduct(analysis, task),
    (error) => {
      // Data that give no fit by themselves may still say something beside what is already known.
      if (values.prior && isRefusal(error, "no fit"))
        return reportFromPrior(samples, values.prior, error.problem, task);
      throw error;
    },
  );
}

export const fitLifeDataStudy = study({
  id: "fit-life-data",
  title: "Fit life data",
  question: "What life do my test results show, and how sure is that?",
  about:
    "The example is simulated: 24 seals from a Weibull life with shape 2.2 and scale 1,400 hours, on a test stopped at 1,500. Compare by the column Batch to see two products side by side.",
  fields,
  // Format 1 had two-sided likelihood bounds, but a one-sided bound where nothing had failed.
  impliedByFormat1: (saved) => ({
    bounds: "likelihood",
    sides: !isComparing(saved) && fromData(saved, ({ entries }) => !entries.some(hasFailed)) ? 1 : 2,
  }),
  run: (values, task) =>
    reportOn(values, task).catch((error) => {
      // A failure rate takes no shape, so data that are too few to give one can still give the rate.
      if (!isRefusal(error, "no fit") || values.rateConfidence === undefined || values.fixedShape !== undefined)
        throw error;
      return reportOn({ ...values, dist: "exponential" }, task);
    }),
});
