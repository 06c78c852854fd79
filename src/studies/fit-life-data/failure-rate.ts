import { FIT_HOURS, failureRateShown } from "../../core/demonstration/mtbf";
import { LifePlanError } from "../../core/errors";
import { scaleEstimate } from "../../core/fitting/estimates";
import { fitting } from "../../core/fitting/fit";
import { countUnits, hasFailed, isInspected, type Observation } from "../../core/fitting/observation";
import { paced } from "../../core/fitting/steps";
import { sum } from "../../core/numerics/sequences";
import type { Task } from "../../core/task";
import { counted, inWords, percent, toDigits } from "../../report/format";
import type { Outcome } from "../framework/study";
import { hoursIn } from "../shared/time-units";
import { type Headline, ledBy } from "./headline";
import type { Samples } from "./samples";
import { type FittedStress, useInWords } from "./stresses";

// The failure rate in FITs, failures in 10⁹ hours, as JESD85 works it out. It takes the rate as constant whatever
// distribution is fitted beside it.

function hoursInUnit({ givenUnit }: Samples): number {
  const hours = givenUnit === "" ? 1 : hoursIn(givenUnit);
  if (hours !== undefined) return hours;
  throw new LifePlanError(
    "rateConfidence",
    `a FIT is a failure in 10⁹ hours, but the times are in ${givenUnit}`,
    "give the times in hours, or clear this",
  );
}

interface Rate {
  readonly upper: number;
  /** Completes "from …". */
  readonly basis: string;
  readonly method: string;
}

/** `rows` are at use. */
function byChiSquare(rows: readonly Observation[], confidence: number, hours: number, isMoved: boolean): Rate {
  const failures = countUnits(rows, hasFailed);
  const total = hours * sum(rows.map(({ start, count }) => start * count));
  const inspected = rows.some(isInspected)
    ? " A specimen found failed at a readout counts only to the readout before, which errs on the safe side."
    : "";
  return {
    upper: failureRateShown(total, confidence, failures),
    basis: `${failures === 0 ? "no failure" : counted(failures, "failure")} in ${inWords(toDigits(total, 3))} specimen-hours${isMoved ? " of use" : ""}`,
    method: `The failure rate's bound is 10⁹ × χ²(confidence; 2r + 2)/2 over the hours of all specimens together, for r failures.${inspected}`,
  };
}

/** Chi-square would leave out the error of an estimated slope. */
async function byRegression(
  rows: readonly Observation[],
  confidence: number,
  hours: number,
  task: Task,
): Promise<Rate> {
  const fit = await paced(fitting(rows, { dist: "exponential" }), task);
  const { lower = 0 } = scaleEstimate(fit, { confidence, sides: 1 });
  return {
    upper: FIT_HOURS / (hours * lower),
    basis: `an exponential fit to ${counted(fit.failures, "failure")}`,
    method:
      "The failure rate's bound is the one-sided Wald bound of an exponential fit, which allows for the error in the slopes.",
  };
}

/** Leads the report with the failure rate, if it was asked for. Rows with no x must already be at use. */
export async function withFailureRate(
  outcome: Outcome,
  samples: Samples & { readonly rows: readonly Observation[]; readonly stresses: readonly FittedStress[] },
  task: Task,
): Promise<Outcome> {
  const { rows, stresses, values, givenUnit } = samples;
  const confidence = values.rateConfidence;
  if (confidence === undefined) return outcome;
  const hours = hoursInUnit(samples);
  const rate = rows[0].x?.length
    ? await byRegression(rows, confidence, hours, task)
    : byChiSquare(rows, confidence, hours, stresses.length > 0);
  if (!(rate.upper > 0 && rate.upper < Infinity)) {
    throw new LifePlanError(
      "rateConfidence",
      "the data set no limit on the failure rate",
      "check the times and the use levels, or clear this",
    );
  }
  const [lower = 1, upper = 1] = outcome.fit?.shapeRange ?? [];
  const trend =
    lower > 1
      ? "rises with age, so it will pass this figure"
      : upper < 1
        ? "falls with age, so it starts above this figure"
        : undefined;
  const where = stresses.length > 0 ? ` in use (${useInWords(stresses)})` : "";
  const bound = `The failure rate${where} is at most ${inWords(toDigits(rate.upper, 3))} FIT`;
  const headline: Headline = {
    sentence: `${bound} with ${percent(confidence)} confidence, from ${rate.basis}.`,
    plainly: `${bound} (failures in a billion hours), with ${percent(confidence)} confidence.`,
    figure: {
      label: "Failure rate (FIT), at most",
      value: rate.upper,
      note: `in 10⁹ hours, at ${percent(confidence)} confidence`,
    },
    warnings:
      trend && values.dist === "weibull"
        ? [`A figure in FITs takes the failure rate as constant, but in these data it ${trend}. Quote a B-life too.`]
        : [],
    assumptions: [
      `The failure rate in FITs is taken as constant with age${givenUnit === "" ? ", and the times as hours" : ""}.`,
    ],
    method: rate.method,
  };
  return ledBy(headline, outcome);
}
