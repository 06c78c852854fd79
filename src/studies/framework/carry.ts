import { lifeModel, type LifeModel, lifeQuantile, reliabilityAt } from "../../core/distributions/life-model";
import { leastBy } from "../../core/numerics/sequences";
import { q } from "../../input/arguments/common";
import { type Cell, isBlank, numberIn, type Range } from "../../input/cells";
import { knownUnit } from "../../input/life-data/words/units";
import { bLife, toDigits } from "../../report/format";
import { lifeOf, type LifeValues, roughB10, SHAPE_AND_SCALE } from "../shared/life-fields";
import { CARRIED_DIGITS, notesOf } from "./carried-notes";
import { current, exampleInputs, isRange } from "./inputs";
import { type CarriedFit, type Field, hasField, type Inputs, type Study } from "./study";
import { tidiedInputs } from "./tidied-inputs";

export interface Carried {
  readonly inputs: Inputs;
  /** The inputs that the fit gave. */
  readonly taken: readonly string[];
  /** Times of the example, scaled to the fitted life: the user should check them. */
  readonly rescaled: readonly string[];
  /** Times and rates of the example that were emptied, to be asked for again. */
  readonly cleared: readonly string[];
  /** Times and rates of the user's own, which stay as they were although the time unit has changed. */
  readonly inOldUnit: readonly string[];
}

/**
 * A planning study with a fit in place of its life. What the user has entered (`own`) stays, but for the life. The rest
 * is the example, of which no time is kept as it was, since its times belong to another product.
 */
export function carryFit(study: Study, fit: CarriedFit, own: Inputs = {}): Carried {
  const example = exampleInputs(study);
  const offered = tidiedInputs({ ...fitInputs(fit, own), ...study.takeFit?.(fit, own) });
  const taken = Object.keys(offered).filter((name) => name in example && (offered[name] !== null || !(name in own)));
  const rescale = hasField(study, "lifeFrom")
    ? rescaling(lifeOf(example as unknown as LifeValues), lifeModel(fit.life))
    : undefined;
  const inputs = Object.fromEntries(
    study.fields.map((field) => {
      const { name } = field.argument;
      if (taken.includes(name)) return [name, offered[name]];
      return [name, name in own ? own[name] : withoutExampleTimes(field, example, rescale)];
    }),
  );
  const [rescaled, cleared, inOldUnit]: string[][] = [[], [], []];
  const isNewUnit = unitIn(inputs) !== unitIn({ ...example, ...own });
  for (const field of study.fields) {
    const { name } = field.argument;
    if (name === "scale" || !(field.appliesWhen?.(inputs) ?? true)) continue;
    if (name in own) {
      const isKept = inputs[name] === own[name] && numberIn(inputs[name] as Cell) !== undefined;
      if (field.unit && isKept && isNewUnit) inOldUnit.push(name);
    } else if (
      (field.unit || !taken.includes(name)) &&
      JSON.stringify(inputs[name]) !== JSON.stringify(example[name])
    ) {
      (inputs[name] === null ? cleared : rescaled).push(name);
    }
  }
  return { inputs, taken, rescaled, cleared, inOldUnit };
}

const unitIn = ({ timeUnit }: Inputs): string => knownUnit(String(timeUnit)) ?? String(timeUnit).trim().toLowerCase();

/** Whether the fit leaves a study's time unit as it is. */
export const keepsUnit = ({ timeUnit }: CarriedFit, inputs: Inputs): boolean => unitIn({ timeUnit }) === unitIn(inputs);

function fitInputs(fit: CarriedFit, own: Inputs): Inputs {
  const { life, timeUnit, shapeRange, lifeRange, otherLifeRanges = [] } = fit;
  const inputs: Record<string, Cell | Range> = {
    label: null,
    lifeFrom: SHAPE_AND_SCALE,
    dist: life.dist,
    shape: toDigits(life.shape, CARRIED_DIGITS),
    scale: toDigits(life.scale, CARRIED_DIGITS),
    knownQ: "B10",
    knownLife: roughB10(life),
    timeUnit: timeUnit || (isBlank(own.timeUnit as Cell) ? "time units" : own.timeUnit),
    carriedFit: notesOf(fit),
  };
  // A one-sided or skewed interval need not hold its estimate, but a range for the guess must.
  const multiples = ([lower, upper]: readonly [number, number], estimate: number): number[] =>
    [Math.max(1e-6, Math.min(1, lower / estimate)), Math.min(1e6, Math.max(1, upper / estimate))].map((end) =>
      toDigits(end, 3),
    );
  if (shapeRange) [inputs.shapeLow, inputs.shapeHigh] = multiples(shapeRange, life.shape);
  if (lifeRange) {
    const wanted = current(q, own) ?? lifeRange.q;
    const nearest = leastBy([lifeRange, ...otherLifeRanges], (each) => Math.abs(Math.log(each.q / wanted)));
    [inputs.lifeLow, inputs.lifeHigh] = multiples(nearest.range, lifeQuantile(lifeModel(life), nearest.q));
    if (!("q" in own)) inputs.q = bLife(lifeRange.q);
  }
  return inputs;
}

/**
 * A time before the median becomes the age by which as many fail, or a steep life would see no failure in it. A later
 * one, such as a deadline that spans many lives, keeps its ratio to the median.
 */
function rescaling(from: LifeModel, to: LifeModel): (time: number) => number {
  return (time) => {
    const failed = Math.min(0.5, 1 - reliabilityAt(from, time));
    return (time / lifeQuantile(from, failed)) * lifeQuantile(to, failed);
  };
}

/** A time that the study cannot do without is scaled with the life; any other time or rate is emptied. */
function withoutExampleTimes(
  { argument, example, unit, editor }: Field,
  inputs: Inputs,
  rescale: ((time: number) => number) | undefined,
): Cell | Range {
  const replaced = (cell: Cell, needed: boolean): Cell => {
    const time = numberIn(cell);
    if (time === undefined) return cell;
    return needed && rescale ? toDigits(rescale(time), 3) : null;
  };
  if (!isRange(example)) return unit ? replaced(example, unit === "time" && !argument.optional) : example;
  const columns = editor?.kind === "table" ? editor.columns(inputs) : [];
  return example.map((row) => row.map((cell, column) => (columns[column]?.isTime ? replaced(cell, false) : cell)));
}
