import { normaliseText } from "../../cells";
import { lazily, tokensOf, Vocabulary } from "./text";

const TIME_UNITS = {
  seconds: "seconds, s, sec, secs, second, sekunden, secondes, segundos, 秒",
  minutes: "minutes, min, mins, minute, minuten, minutos, 分钟, 分",
  hours: "hours, h, hr, hrs, hour, stunden, std, betriebsstunden, heures, horas, 小时, 小時",
  kilohours: "kilohours, kh, khrs",
  days: "days, d, day, tage, jours, dias, 天, 天数, 日, 日数",
  weeks: "weeks, wk, wks, week, wochen, semaines, semanas",
  months: "months, mo, month, monate, mois, meses",
  years: "years, y, yr, yrs, year, jahre, ans, annees, anos, 年",
  cycles: "cycles, cyc, cycle, zyklen, lastwechsel, lastspiele, schwingspiele, ciclos, 循环, 周次, 次, サイクル, 回",
  kilocycles: "kilocycles, kcycles",
  megacycles: "megacycles, mcycles",
  revolutions: "revolutions, rev, revs, umdrehungen",
  miles: "miles, mi, mile, mileage",
  kilomiles: "kilomiles",
  km: "km, kilometres, kilometers, kilometer, 公里",
};

const vocabulary = lazily(() => new Vocabulary(TIME_UNITS));

/** "hours" for "h" or "Hrs."; undefined for text that is not a known unit. */
export const knownUnit = (text: string): string | undefined =>
  // This is hours as a unit, but only "time" as a word of a heading.
  text.trim() === "時間" ? "hours" : vocabulary().of(tokensOf(text));

/** The unit among a heading's words, as in "Hours at removal" or "Time_h". */
export function unitNamedIn(name: string): string | undefined {
  const tokens = tokensOf(name);
  const units = vocabulary()
    .phrasesIn(tokens)
    // Elsewhere than at the end, a lone letter is a word of another kind: "Durée d'essai", "Time to F or S".
    .filter(
      ({ text, meaning }, at, all) => meaning && (!/^[a-z]$/.test(text) || (at === all.length - 1 && all.length < 3)),
    );
  return units[0]?.meaning;
}

const STRESS_UNIT =
  /^(?:[kmg]?pa|[kp]si|m?bar|n\/mm[²2]|kn|nm|n·m|[km]?v(?:dc|ac)?|kv\/mm|ma|[km]?w|kgf|lbf|rpm|g ?rms|% ?r\.?[hf]\.?|[µμu]ε)$/;
/** These need their capital: "(n)" is a count, and "(a)" is years. */
const CAPITAL_UNIT = /^[NA]$/;
const TEMPERATURE_UNIT = /^(?:(?:[°º˚] ?|deg(?:rees)?\.? ?)[ckf]|[℃℉]|celsius|kelvin|fahrenheit)$/;

export const isTemperatureUnit = (text: string): boolean => TEMPERATURE_UNIT.test(normaliseText(text));

export const isStressUnit = (text: string): boolean =>
  STRESS_UNIT.test(normaliseText(text)) || CAPITAL_UNIT.test(text.trim()) || isTemperatureUnit(text);
