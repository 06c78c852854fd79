// The acceleration as a formula of the levels on test.
import { KELVIN_AT_0_CELSIUS, KELVIN_PER_EV } from "../../../core/accelerated/laws";
import { coefficientOf, type Factor, LAWS, type Relationship } from "../../../core/accelerated/stress";
import { above, type Cell, cell, excel, minus, over, plus, type Term, times } from "../../../report/formulas/terms";
import { type Input, numberInput, SHOWN_AS } from "../../../report/what-if";
import type { Setting } from "../setting";

const { EXP, IF, LN } = excel;

type LogFactor = (level: Term<number>, from: number, coefficient: number) => Term<number>;

const kelvin = (celsius: Term<number>): Term<number> => plus(celsius, KELVIN_AT_0_CELSIUS);
const byRatio: LogFactor = (level, from, coefficient) => times(coefficient, LN(over(level, from)));
const arrhenius: LogFactor = (level, from, energy) =>
  times(energy, KELVIN_PER_EV, minus(over(1, kelvin(from)), over(1, kelvin(level))));

/** The log of how many times shorter life is at one level than at another. */
const LOG_FACTORS: Readonly<Record<Relationship, LogFactor>> = {
  arrhenius,
  power: byRatio,
  humidity: byRatio,
  "thermal cycling": byRatio,
  linear: (level, from, slope) => times(slope, minus(level, from)),
  q10: (level, from, logFactor) => times(logFactor, over(minus(level, from), 10)),
  eyring: (level, from, energy) => plus(arrhenius(level, from, energy), LN(over(kelvin(level), kelvin(from)))),
};

/** A level must be above its law's floor, and no chamber is set beyond these. */
const LEVELS = { aboveFloor: 0.01, most: 1e9 };

export interface Acceleration {
  readonly inputs: readonly Input<number>[];
  readonly results: readonly Cell[];
  readonly factor: Term<number>;
  readonly caution: Term<string>;
}

function levelInput({ relationship, highest = 0, label }: Factor & { readonly label: string }): Input<number> {
  const { floor, ceiling = LEVELS.most } = LAWS[relationship];
  const least = Math.max(floor + LEVELS.aboveFloor, -LEVELS.most);
  return numberInput(label, highest, SHOWN_AS.exact, { least, most: ceiling });
}

/** Under every law a new level on test multiplies the planned factor, whether use is steady or a profile. */
export function accelerationOf({ chamber }: Setting): Acceleration {
  if (!chamber) return { inputs: [], results: [], factor: 1, caution: "" };
  const harsher = (factor: Term<number>): Term<string> =>
    IF(
      above(factor, chamber.factor * (1 + 1e-9)),
      "The test is harsher than planned, and may bring failures that use would not. ",
      "",
    );
  const { settings = [] } = chamber;
  if (settings.length === 0) {
    const factor = numberInput("Acceleration factor", chamber.factor, SHOWN_AS.exact, { least: 0.001, most: 1e9 });
    return { inputs: [factor], results: [], factor, caution: harsher(factor) };
  }
  const inputs = settings.map(levelInput);
  const changes = settings.map((stress, index) =>
    LOG_FACTORS[stress.relationship](inputs[index], inputs[index].content, coefficientOf(stress)),
  );
  const factor = cell("Acceleration", times(chamber.factor, EXP(plus(...changes))), SHOWN_AS.number);
  return { inputs, results: [cell("Acceleration factor", factor, SHOWN_AS.number)], factor, caution: harsher(factor) };
}
