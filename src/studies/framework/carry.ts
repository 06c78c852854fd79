import { lifeModel, lifeQuantile } from "../../core/distributions/life-model";
import { leastBy } from "../../core/numerics/sequences";
import { q } from "../../input/arguments/common";
import { type Cell, isBlank, numberIn, type Range, toRange } from "../../input/cells";
import { knownUnit } from "../../input/life-data/words/units";
import { bLife, toDigits } from "../../report/format";
import { roughB10, SHAPE_AND_SCALE } from "../shared/life-fields";
import { CARRIED_DIGITS, notesOf } from "./carried-notes";
import { current, emptyInputs, fieldsThatApply, isEmpty } from "./inputs";
import { type CarriedFit, type Field, hasField, type Inputs, type Study } from "./study";
import { tidiedInputs } from "./tidied-inputs";

export interface Carried {
  readonly inputs: Inputs;
  /** What the user should check, by the name of its field. */
  readonly reminders: Readonly<Record<string, string>>;
}

const IN_OLD_UNIT = "The time unit has changed, and this was not converted: check it.";
const AS_LAST_TIME = "As long as the fitted test ran: check it.";

/** A planning study with a fit in place of its life. All else that is `entered` stays, and what is empty stays empty. */
export function carryFit(study: Study, fit: CarriedFit, entered: Inputs = {}): Carried {
  const own = Object.fromEntries(Object.entries(entered).filter(([, value]) => !isEmpty(value)));
  const offered = Object.entries(tidiedInputs({ ...fitInputs(fit, own), ...study.takeFit?.(fit, own) }));
  const taken = Object.fromEntries(offered.filter(([name, value]) => hasField(study, name) && value !== null));
  const inputs = { ...emptyInputs(study), ...own, ...taken };
  const isNewUnit = unitIn(inputs) !== unitIn(own);
  const reminders = fieldsThatApply(study, inputs).flatMap((field) => {
    const { name } = field.argument;
    if (name === "censorTime" && name in taken && !(name in own)) return [[name, AS_LAST_TIME]];
    return isNewUnit && inputs[name] === own[name] && holdsTime(field, inputs) ? [[name, IN_OLD_UNIT]] : [];
  });
  return { inputs, reminders: Object.fromEntries(reminders) };
}

function holdsTime({ argument, unit, editor }: Field, inputs: Inputs): boolean {
  if (editor?.kind === "data") return false;
  const isTime = editor ? editor.columns(inputs).map((column) => column.isTime) : [unit !== undefined];
  return toRange(inputs[argument.name]).some((row) =>
    row.some((cell, at) => isTime[at] && numberIn(cell) !== undefined),
  );
}

const unitIn = ({ timeUnit }: Inputs): string => knownUnit(String(timeUnit)) ?? String(timeUnit).trim().toLowerCase();

function fitInputs(fit: CarriedFit, own: Inputs): Inputs {
  const { life, timeUnit, shapeRange, lifeRange, otherLifeRanges = [] } = fit;
  const inputs: Record<string, Cell | Range> = {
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
