import { censorTimeOf, logFactorOf, occupied } from "../../core/accelerated/plans";
import { LAWS } from "../../core/accelerated/stress";
import { lifeQuantile, reliabilityAt } from "../../core/distributions/life-model";
import { bLife, counted, finiteOrBlank, inWords, listed, percent, setTime, toDigits } from "../../report/format";
import type { KeyFigure } from "../../report/report";
import {
  confidenceInWords,
  expectedBounds,
  faultInWords,
  methodInWords,
  precisionFigure,
  precisionInWords,
} from "../shared/judge";
import { describeLife } from "../shared/life-fields";
import { shortOfWanted } from "../shared/precision-goal";
import { firstChoice, nameInSentence, type Plans } from "./candidates";
import { costOfLab, knownSlopeAssumptions, readoutAssumption } from "./lab-words";
import { checksRelationship } from "./choice";
import { setPointsOf } from "./set-points";
import { type Sizing, unitsShown } from "./sizing";
import { describeLevels, describeUse } from "../shared/stress-table";

/** Past this many, the set points are listed under the answer and not in it. */
const MOST_CELLS_IN_ANSWER = 5;

function cellsInWords({ chosen, values: { factors } }: Plans): string {
  const cells = occupied(chosen.rows).map(
    (row) => `${inWords(row.units)} at ${describeLevels(setPointsOf(row), factors)}`,
  );
  return factors.length === 1 ? listed(cells) : cells.join("; ");
}

function whatToRun(plans: Plans): string {
  const { chosen, setting, values } = plans;
  const cells = occupied(chosen.rows);
  const times = cells.map((row) => censorTimeOf(row, setting));
  const longest = Math.max(...times);
  const meanLength = chosen.verdict.summary.meanLength.value;
  const isStaggered = times.some((time) => time !== longest);
  const upTo = isStaggered || meanLength < 0.99 * longest ? "up to " : "";
  const length =
    longest < Infinity
      ? `for ${upTo}${inWords(longest, "precise")} ${values.timeUnit}`
      : `until ${isStaggered ? "each cell ends" : "all fail"} (about ${inWords(toDigits(meanLength, 2))} ${values.timeUnit})`;
  const spread =
    cells.length === 1
      ? `at ${describeLevels(setPointsOf(cells[0]), values.factors)}`
      : cells.length <= MOST_CELLS_IN_ANSWER
        ? `(${cellsInWords(plans)})`
        : `in ${counted(cells.length, "cell")}`;
  return `${counted(chosen.units, "specimen")} ${spread} ${length}`;
}

/** The standardised log time has the quantile's error over σ, so the bounds on the B-life carry over to the reliability. */
function reliabilityInWords({ chosen, setting }: Plans, age: number): string | undefined {
  const bounds = expectedBounds(chosen.verdict);
  const life = lifeQuantile(setting.life, setting.q);
  const [lower, upper] = (bounds ?? []).map((bound) => percent(reliabilityAt(setting.life, (age * life) / bound)));
  return (
    bounds &&
    `If it is the ${percent(1 - setting.q)} that you expect, the interval will run from about ${lower} to ${upper}.`
  );
}

export function answer(plans: Plans): string {
  const { q, factors, precision, timeUnit, missionTime } = plans.values;
  const { verdict } = plans.chosen;
  const quantity = missionTime ? `the reliability after ${setTime(missionTime, timeUnit)}` : bLife(q);
  const aim = `${quantity} at ${describeUse(factors)}`;
  const interval = missionTime && reliabilityInWords(plans, missionTime);
  if (interval)
    return `Test ${whatToRun(plans)} to estimate ${aim} ${confidenceInWords(verdict)}${shortOfWanted(verdict, precision)}. ${interval}`;
  const within = precisionInWords(verdict, timeUnit);
  if (!within) return `With ${whatToRun(plans)}, ${faultInWords(verdict, aim)}.`;
  return `Test ${whatToRun(plans)} to estimate ${aim} ${within} ${confidenceInWords(verdict)}${shortOfWanted(verdict, precision)}.`;
}

export function keyFigures(plans: Plans, sizing: Pick<Sizing, "needed">): KeyFigure[] {
  const { units, rows, failures, verdict } = plans.chosen;
  return [
    { label: "Units", value: units, format: "integer", note: `in ${counted(occupied(rows).length, "cell")}` },
    { label: "Expected failures", value: failures, note: "over all the cells" },
    precisionFigure(verdict, "Precision factor"),
    lastFigure(plans, sizing),
  ];
}

function lastFigure(plans: Plans, { needed }: Pick<Sizing, "needed">): KeyFigure {
  const { chosen } = plans;
  const { precision, precisionKind } = plans.values;
  if (precision === undefined) {
    const { value } = chosen.verdict.summary.noEstimate;
    return { label: "Chance of no estimate", value, format: "percent", note: "simulated" };
  }
  const figure = { label: "Units needed", format: "integer" } as const;
  const note = `for a factor of ${inWords(precision, "precise")}`;
  const simulated = unitsShown(needed, chosen, plans);
  if (precisionKind === "calibrated") return { ...figure, value: simulated, note };
  // A study that states the Wald kind keeps its large-sample number.
  const value = finiteOrBlank(chosen.largeSampleUnits) || simulated;
  const other = needed === undefined || needed === value ? "" : `; ${inWords(needed)} by simulation`;
  return { ...figure, value, note: `${note}, large-sample${other}` };
}

export function assumptions(plans: Plans): string[] {
  const { chosen, setting, values, all } = plans;
  const passedOver = all.find(({ kind }) => kind === firstChoice(values) && kind !== chosen.kind);
  const { life, q, shapeHeld } = setting;
  const { factors, timeUnit } = values;
  const laws = factors.map(
    (factor, index) =>
      `${LAWS[factor.relationship].describe(inWords(factor.slope))}${factors.length > 1 ? ` in stress ${index + 1}` : ""}`,
  );
  return [
    ...(occupied(chosen.rows).length > MOST_CELLS_IN_ANSWER
      ? [`The specimens and set points are ${cellsInWords(plans)}.`]
      : []),
    ...costOfLab(plans),
    `At use (${describeUse(factors)}) life is ${describeLife(life, timeUnit)}, so ${bLife(q)} is ${inWords(lifeQuantile(life, q))} ${timeUnit}.`,
    `Life follows ${listed(laws)}${factors.length > 1 ? ", and the stresses do not interact" : ""}.`,
    `Stress changes neither the shape nor the way that specimens fail. The analysis ${shapeHeld ? "takes the shape as known" : "estimates the shape"}.`,
    ...knownSlopeAssumptions(plans),
    ...readoutAssumption(plans),
    ...(passedOver
      ? [
          `The answer is ${nameInSentence(chosen)}, which does better than ${nameInSentence(passedOver)} and gives up nothing.`,
        ]
      : []),
  ];
}

export function extrapolationRisk({ chosen, setting }: Plans): string[] {
  const mildest = Math.exp(Math.min(...occupied(chosen.rows).map((row) => logFactorOf(row, setting))));
  if (!(mildest > 1.05 && mildest < Infinity)) return [];
  const unseen = checksRelationship(chosen, setting) ? "" : " This plan has no spare level that would show a bend.";
  return [
    `Even the mildest cell ages specimens ${inWords(mildest)} times as fast as use. The interval does not allow for a relationship that bends between the two.${unseen}`,
  ];
}

export const method = ({ values }: Plans): string[] => [
  "Log life has a location that is linear in the transformed stresses, and one spread. Large-sample variances come from the expected Fisher information of each cell, censored at its own time.",
  "The optimum, compromise and 4:2:1 plans keep the highest level, and choose the low level and the free share that minimise the variance at use. With several stresses, each lower level is split into one cell for each stress, which leaves the variance unchanged. A stress whose slope is known stays at its highest level.",
  "The plan for your lab starts from the compromise, or from the optimum if no chamber is spare, and moves its mild cells between settable levels while that lowers the variance. Its specimens are the best that the slots allow.",
  "The allocation over given cells, and the effect of wrongly guessed fractions failing, follow Moon (2004), Journal of Korean Data & Information Science Society 15(4), 935–943, extended to any number of cells, own stopping times and an unknown shape.",
  "Each simulated test draws a life for every specimen, censors it, and fits the model by maximum likelihood.",
  methodInWords(values.precisionKind),
];
