import { LIMITS } from "../../core/limits";
import { bLife, capitalised, counted, finiteOrBlank, inWords, percent, toDigits } from "../../report/format";
import type { KeyFigure } from "../../report/report";
import type { Offer } from "../framework/study";
import { faultInWords, precisionFigure, precisionInWords, statedChances } from "../shared/judge";
import { finishFigure, finishInWords } from "../shared/lab";
import { describePlan } from "../shared/single-stress-plan";
import type { Sizing } from "./sizing";
import { byFormula, type Solution, type Tried } from "./solve";

const medianLength = ({ summary }: Tried): number => summary.lengthSpread.quantile(0.5).value;

function precisionOf(sizing: Sizing, own: Tried): string | undefined {
  const { precision = Infinity, units, timeUnit, confidence } = sizing.values;
  // A Wald study that the formula has sized may simulate a little above its goal.
  const restsOnFormula = units === undefined && own.factor !== undefined && own.factor.value > precision;
  const stated = restsOnFormula ? byFormula(sizing, own) : own;
  // The formula's interval is symmetric, as Wald's is.
  const words = precisionInWords(stated.isByFormula ? { ...stated, kind: "wald" } : stated, timeUnit);
  return words && `${words} with ${percent(confidence)} confidence`;
}

export function answer(sizing: Sizing, { own, needed }: Solution): string {
  const { life, values, lengthUnit } = sizing;
  const { plan, summary } = own;
  const test = describePlan(plan, life, values.timeUnit);
  const isQueued = plan.rigs < plan.loads || plan.censorTime === Infinity;
  const length = isQueued ? `; it takes about ${inWords(medianLength(own))} ${lengthUnit}` : "";
  const end = `${length}.${finishInWords(plan, summary)}`;
  const estimate = `estimate ${bLife(values.q)} ${precisionOf(sizing, own)}`;
  if (values.units === undefined) {
    const forFailures =
      own.units === sizing.inWholeLoads(sizing.unitsForFailures) &&
      own.units > sizing.inWholeLoads(sizing.unitsFor(values.precision ?? Infinity));
    const why = forFailures ? `expect ${counted(values.minFailures, "failure")}, the fewest that are useful, and ` : "";
    return `${capitalised(test)}, to ${why}${estimate}${end}`;
  }
  const outcome = own.factor ? `expect to ${estimate}` : faultInWords(own);
  if (needed === undefined || values.precision === undefined) return `If you ${test}, ${outcome}${end}`;
  const number = needed <= LIMITS.unitsInOneTest ? counted(needed, "specimen") : "over a million specimens";
  return `If you ${test}, ${outcome}${end} A factor of ${inWords(values.precision, "precise")} needs ${number}.`;
}

export function keyFigures(sizing: Sizing, own: Tried): KeyFigure[] {
  const { precision } = sizing.values;
  const { plan, summary, units, kind } = own;
  const failures = units * sizing.fractionFailing;
  const factor = precisionFigure(own, "Precision factor");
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
          value: own.factor || kind === "wald" ? finiteOrBlank(statedChances(summary, kind).precision?.value) : "None",
          format: "percent",
          note: `a factor of ${inWords(precision, "factor")} or less`,
        },
  ];
}

/** More specimens, where the user's own are too few for the precision or for a useful number of failures. */
export function moreSpecimens(sizing: Sizing, { own, needed }: Solution): Offer | undefined {
  const { precision = Infinity, minFailures } = sizing.values;
  const isEnough =
    own.factor !== undefined &&
    own.factor.value <= precision &&
    !own.oftenNoEstimate &&
    Math.round(own.units * sizing.fractionFailing) >= minFailures;
  const units = needed ?? sizing.inWholeLoads(sizing.unitsForFailures);
  if (isEnough || units <= own.units || units > LIMITS.unitsInOneTest) return undefined;
  return { label: `Test ${counted(units, "specimen")}`, changes: { units } };
}

export function planWarnings(sizing: Sizing, own: Tried, moreFailures: string): string[] {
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
  if (fractionFailing < values.q / 2) {
    warnings.push(
      `Only ${percent(fractionFailing)} fail within the test time, so ${bLife(values.q)} is an extrapolation that rests on the ${life.distribution.label} form. Test for longer if you can.`,
    );
  }
  return warnings;
}
