import { LIMITS } from "../../core/limits";
import { bLife, capitalised, counted, finiteOrBlank, inWords, percent, toDigits } from "../../report/format";
import type { KeyFigure } from "../../report/report";
import type { Offer } from "../framework/study";
import {
  confidenceInWords,
  faultInWords,
  precisionFigure,
  precisionInWords,
  statedChances,
  tooWideInWords,
} from "../shared/judge";
import { finishFigure, finishInWords } from "../shared/lab";
import { checkInWords, describePlan, withCheck } from "../shared/single-stress-plan";
import type { Sizing } from "./sizing";
import { byFormula, type Solution, type Tried } from "./solve";

const medianLength = ({ summary }: Tried): number => summary.lengthSpread.quantile(0.5).value;

function precisionOf(sizing: Sizing, own: Tried): string | undefined {
  const { precision = Infinity, units, timeUnit } = sizing.values;
  // A Wald study that the formula has sized may simulate a little above its goal.
  const restsOnFormula = units === undefined && own.factor !== undefined && own.factor.value > precision;
  const stated = restsOnFormula ? byFormula(sizing, own) : own;
  // The formula's interval is symmetric, as Wald's is.
  const words = precisionInWords(stated.isByFormula ? { ...stated, kind: "wald" } : stated, timeUnit);
  return words && `${words} ${confidenceInWords(own)}`;
}

export function answer(sizing: Sizing, { own, needed, check, enough }: Solution): string {
  const { life, values, lengthUnit } = sizing;
  const { plan, summary } = own;
  const test = describePlan(plan, life, values.timeUnit);
  const isQueued = plan.rigs < plan.loads || plan.censorTime === Infinity;
  const length = isQueued ? `; it takes about ${inWords(medianLength(own))} ${lengthUnit}` : "";
  const end = `${length}.${finishInWords(plan, summary)}`;
  const estimate = `estimate ${bLife(values.q)} ${precisionOf(sizing, own)}`;
  const doubt = checkInWords(check, values.precision);
  if (values.units === undefined) {
    const more = check?.misses && enough ? ` For that, test ${counted(enough, "specimen")}.` : "";
    const forFailures =
      own.units === sizing.inWholeLoads(sizing.unitsForFailures) &&
      own.units > sizing.inWholeLoads(sizing.unitsFor(values.precision ?? Infinity));
    const why = forFailures ? `expect ${counted(values.minFailures, "failure")}, the fewest that are useful, and ` : "";
    return `${capitalised(test)}, to ${why}${estimate}${end}${doubt}${more}`;
  }
  const outcome = own.factor ? `expect to ${estimate}` : faultInWords(own);
  if (needed === undefined || values.precision === undefined) return `If you ${test}, ${outcome}${end}${doubt}`;
  const most = enough ?? needed;
  const number = most <= LIMITS.unitsInOneTest ? counted(most, "specimen") : "over a million specimens";
  const byTheFit = most === needed ? "" : ", by the fit's own bounds";
  return `If you ${test}, ${outcome}${end}${doubt} A factor of ${inWords(values.precision, "precise")} needs ${number}${byTheFit}.`;
}

export function keyFigures(sizing: Sizing, { own, check }: Solution): KeyFigure[] {
  const { precision } = sizing.values;
  const { plan, summary, units, kind } = own;
  const failures = units * sizing.fractionFailing;
  const factor = withCheck(precisionFigure(own, "Precision factor"), check);
  const byTheFit = check?.differs ? check.found.precisionChance?.value : undefined;
  // A study of the Wald kind keeps the figure that it was saved with.
  const chance = (kind === "wald" ? undefined : byTheFit) ?? statedChances(summary, kind).precision?.value;
  const source =
    byTheFit === undefined
      ? ""
      : kind === "wald"
        ? `; ${percent(byTheFit)} by the fit's bounds`
        : ", by the fit's bounds";
  return [
    {
      label: "Specimens",
      value: units,
      format: "integer",
      note: `about ${inWords(failures < 1 ? toDigits(failures, 1) : Math.round(failures))} should fail`,
    },
    finishFigure(plan, summary) ?? {
      label: "Test length",
      value: finiteOrBlank(medianLength(own)),
      note: sizing.lengthUnit,
    },
    own.isByFormula ? { ...factor, note: "by formula, which holds with so many failures" } : factor,
    precision === undefined
      ? { label: "Tests with no estimate", value: summary.noEstimate.value, format: "percent", note: "simulated" }
      : {
          label: "Chance of reaching the goal",
          value: own.factor || kind === "wald" ? finiteOrBlank(chance) : "None",
          format: "percent",
          note: `a factor of ${inWords(precision, "factor")} or less${source}`,
        },
  ];
}

/** More specimens, where those of the plan are too few for the precision or for a useful number of failures. */
export const moreSpecimens = ({ own, enough = 0 }: Solution): Offer | undefined =>
  enough > own.units ? { label: `Test ${counted(enough, "specimen")}`, changes: { units: enough } } : undefined;

export function planWarnings(sizing: Sizing, { own, check }: Solution, moreFailures: string): string[] {
  const { life, values, fractionFailing, setting } = sizing;
  const failures = own.units * fractionFailing;
  const warnings: string[] = [];
  if (values.units !== undefined && values.units > own.units) {
    warnings.push(
      `Your ${inWords(values.units)} specimens do not fill whole rigs of ${inWords(setting.rigSize)}, so the plan uses ${inWords(own.units)} of them.`,
    );
  }
  if (own.factor && Math.round(failures) < values.minFailures) {
    warnings.push(
      `On average only ${inWords(toDigits(failures, 2))} of the specimens fail, and you need ${inWords(values.minFailures)} failures for a useful result. ${moreFailures}`,
    );
  }
  if (values.precision === undefined && !check?.differs)
    warnings.push(...tooWideInWords(own).map((wide) => `${wide} ${moreFailures}`));
  if (fractionFailing < values.q / 2) {
    warnings.push(
      `Only ${percent(fractionFailing)} fail within the test time, so ${bLife(values.q)} is an extrapolation that rests on the ${life.distribution.label} form. Test for longer if you can.`,
    );
  }
  return warnings;
}
