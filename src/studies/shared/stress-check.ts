import { coefficientOf, kelvinWarning, LAWS, type Relationship, requireLevel } from "../../core/accelerated/stress";
import { LifePlanError } from "../../core/errors";
import { normaliseText, quoteCell } from "../../input/cells";
import { inWords, listed, toDigits } from "../../report/format";

// The one check of a stress, for every study. What differs between relationships is in their records, LAWS.

/** A stress as the user typed it. */
export interface TypedStress {
  readonly relationship: Relationship;
  readonly unit?: string;
  readonly use?: number;
  readonly highest?: number;
  /** Only where the user gave it: a negative one says that the lower levels are the harsher. */
  readonly slope?: number;
  /** Says the same in a study that takes no slope. */
  readonly lowerIsHarsher?: boolean;
}

/** The inputs that a refusal names. `where` starts its message, as "in stress 2, " does. */
export interface StressInputs {
  readonly unit: string;
  readonly use: string;
  readonly highest: string;
  readonly where?: string;
  /** How this study is told that the lower levels are the harsher, as a clause. */
  readonly ifLowerIsHarsher?: string;
}

const TEMPERATURE_SCALES = {
  Fahrenheit: /^(°|º|o|deg(rees?)?\.?)? ?(f|fahrenheit)$|℉|° ?f\b/,
  kelvin: /^(°|º|o|deg(rees?)?\.?)? ?(k|kelvins?)$/,
  Celsius: /^(°|º|o|deg(rees?)?\.?)? ?c\b|celsius|centigrade|℃|[°º] ?c\b|^(°|deg(rees?)?\.?|temp(erature)?)$/,
};
const TO_CELSIUS = { Fahrenheit: "(°F − 32) / 1.8", kelvin: "kelvin − 273.15" };

const temperatureScaleOf = (unit: string): keyof typeof TEMPERATURE_SCALES | undefined =>
  (["Fahrenheit", "kelvin", "Celsius"] as const).find((scale) => TEMPERATURE_SCALES[scale].test(normaliseText(unit)));

/** The unit that labels a stress's levels: the law's own if it has one, else as typed. */
export const unitOfStress = (relationship: Relationship, typed = ""): string => LAWS[relationship].unit ?? typed;

/** Refuses a stress that cannot be what was meant. Returns its levels, with the law's defaults for empty ones. */
export function requireStress(stress: TypedStress, inputs: StressInputs): { use: number; highest: number } {
  const { relationship, slope, lowerIsHarsher = false } = stress;
  const { where = "", ifLowerIsHarsher } = inputs;
  const law = LAWS[relationship];
  requireStressUnit(stress, inputs);
  const levelOf = (which: "use" | "highest", name: string): number => {
    const level = stress[which] ?? law.emptyLevels?.[which];
    if (level === undefined) throw new LifePlanError(inputs[which], `${where}${name} is empty`, law.remedy);
    requireLevel(relationship, level, inputs[which], where);
    return level;
  };
  const [use, highest] = [levelOf("use", "the level at use"), levelOf("highest", "the highest level")];
  if (highest === use) {
    const remedy = "enter the highest stress that you can test at";
    throw new LifePlanError(inputs.highest, `${where}the highest level equals the level at use`, remedy);
  }
  if (highest < use && (slope === undefined ? !lowerIsHarsher : coefficientOf({ relationship, slope }) > 0)) {
    const problem = `${where}the highest level, ${highest}, is below the level at use, ${use}`;
    throw new LifePlanError(
      inputs.highest,
      problem,
      `check whether the two are swapped${ifLowerIsHarsher ? `; if life does shorten as the level falls, ${ifLowerIsHarsher}` : ""}`,
    );
  }
  return { use, highest };
}

/** Refuses a law of temperature for levels in any unit but °C. */
export function requireStressUnit(
  { relationship, unit }: TypedStress,
  { unit: input, where = "" }: Pick<StressInputs, "unit" | "where">,
): void {
  const { isTemperature, title } = LAWS[relationship];
  const scale = unit && temperatureScaleOf(unit);
  if (!unit || !isTemperature || scale === "Celsius") return;
  if (scale) {
    const problem = `${where}the levels are in ${scale} (${unit}), but ${title} takes °C and nothing is converted`;
    throw new LifePlanError(input, problem, `give every level in °C, which is ${TO_CELSIUS[scale]}`);
  }
  const problem = `${where}the unit ${quoteCell(unit)} is not a temperature in °C, which ${title} needs`;
  throw new LifePlanError(input, problem, 'choose "power" for a voltage or a load, or correct the unit');
}

/**
 * What is allowed but looks like a slip. `levelLists` are the levels of each plan or data set, beside the highest.
 * `impliedSlope` is for a study that works the slope out from an acceleration.
 */
export function stressWarnings(
  stress: TypedStress & { readonly use: number; readonly impliedSlope?: number },
  levelLists: readonly (readonly number[])[] = [],
): string[] {
  const { use, highest, slope, impliedSlope } = stress;
  const lists = [...(highest === undefined ? [] : [[highest]]), ...levelLists];
  const [wrongScale] = lists.flatMap((levels) => kelvinWarning(stress, levels) ?? fahrenheit(stress, levels) ?? []);
  const swapped =
    highest !== undefined && highest < use && slope === undefined
      ? `The highest level, ${highest}, is below the level at use, ${use}, so life is taken to shorten as the level falls. If it does not, swap the two.`
      : undefined;
  // Levels on the wrong scale also give an odd slope, which needs no warning of its own.
  const doubt =
    wrongScale ?? fractionForPercent(stress, lists.flat()) ?? unusualSlope(stress.relationship, slope ?? impliedSlope);
  return [doubt, swapped, temperatureUnderPower(stress), beyondRule(stress, lists.flat())].filter(
    (warning) => warning !== undefined,
  );
}

/** Labs set round temperatures, so levels that are round only once converted, such as 77 and 257, were °F. */
function fahrenheit(
  { relationship, use }: TypedStress & { use: number },
  tested: readonly number[],
): string | undefined {
  const levels = [...new Set([use, ...tested])];
  const converted = levels.map((level) => (level - 32) / 1.8);
  const isRound = (level: number): boolean => Math.abs(level / 5 - Math.round(level / 5)) < 1e-9;
  if (!LAWS[relationship].isTemperature || levels.length < 2) return undefined;
  // Room temperature, 23 °C, is a round −5 once converted, but nobody states a frost as the level in use.
  if (converted[0] < 0 || levels.every(isRound) || !converted.every(isRound)) return undefined;
  const inCelsius = listed(converted.map((level) => String(Math.round(level))));
  return `The temperatures ${listed(levels.map(String))} look like Fahrenheit, but are read as °C. If they are °F, enter ${inCelsius} instead.`;
}

/** A cell that shows 85% holds 0.85. Ratios come out the same, unless only some levels were typed that way. */
function fractionForPercent(
  { relationship, use }: TypedStress & { use: number },
  tested: readonly number[],
): string | undefined {
  const { unit } = LAWS[relationship];
  const levels = [use, ...tested];
  const small = levels.find((level) => level <= 1);
  if (!unit?.startsWith("%") || small === undefined || levels.every((level) => level <= 1)) return undefined;
  return `The level ${small} is read as ${small}${unit}, beside levels above 1. If it is a fraction, enter ${toDigits(100 * small, 6)} instead.`;
}

function beyondRule({ relationship }: TypedStress, tested: readonly number[]): string | undefined {
  const { title, unit, trustedUpTo = Infinity } = LAWS[relationship];
  const most = tested.reduce((a, b) => Math.max(a, b), -Infinity);
  if (most <= trustedUpTo) return undefined;
  return `At ${inWords(most)} ${unit}, ${title} is doubtful: much above ${trustedUpTo} ${unit}, materials may soften or age in ways that they do not in use. Test cooler, or confirm the result by ageing in real time.`;
}

function unusualSlope(relationship: Relationship, slope: number | undefined): string | undefined {
  const { usualSlopes, describe } = LAWS[relationship];
  if (!usualSlopes || slope === undefined) return undefined;
  const [least, most] = usualSlopes;
  if (Math.abs(slope) >= least && Math.abs(slope) <= most) return undefined;
  return `Your values amount to ${describe(inWords(toDigits(slope, 2)))}, where real failure mechanisms have about ${least} to ${most}. Check the levels, their unit, and how much they shorten life.`;
}

function temperatureUnderPower({ relationship, unit = "" }: TypedStress): string | undefined {
  const scale = temperatureScaleOf(unit);
  if (!LAWS[relationship].needsTrueZero || !scale || scale === "kelvin") return undefined;
  return `Levels in ${unit} are put into ${LAWS[relationship].title}, which takes their ratios. For the swing of a thermal cycle, choose thermal cycling; for a steady temperature, Arrhenius.`;
}
