import { topicsIn } from "./heading-words";
import { lazily, tokensOf, Vocabulary } from "./text";

const LISTS = {
  certain: `total, totals, subtotal, subtotals, sub total, grand total, sum, σ, mean, average, avg, median, std dev, stdev, stddev,
    standard deviation, variance, geomean, geometric mean, mttf, mtbf,
    summe, gesamt, gesamtsumme, gesamtergebnis, zwischensumme, mittelwert, mittel, durchschnitt, standardabweichung,
    somme, sous total, moyenne, mediane, ecart type, suma, promedio, media, mediana, desviacion, desviacion estandar,
    合计, 合計, 总计, 總計, 総計, 小计, 小計, 总和, 平均, 平均值, 平均値, 均值, 中位数, 中央値, 标准差, 標準偏差`,
  /** These also name people, levels and specimens. */
  possible: `min, max, minimum, maximum, minimo, maximo, lowest, highest, range, count, n, sd, std, cv, cov, shape, scale, beta, eta,
    b 1, b 5, b 10, b 50, l 10, l 50, anzahl, nombre, 最大, 最小, 最大值, 最小值, 最大値, 最小値, 計`,
};

const vocabulary = lazily(() => new Vocabulary(LISTS));

const BESIDE_SUMMARY = new Set([
  "life",
  "time",
  "timeUnit",
  "plain",
  "detail",
  "specimens",
  "group",
  "number",
  "digits",
]);

/** Whether a label names a summary, such as "Median" or "Total hours". "Total failure" does not. */
export function summaryLabel(text: string): keyof typeof LISTS | undefined {
  const phrases = vocabulary().phrasesIn(tokensOf(text.replace(/\(.*\)|\[.*\]/, "")));
  const kind = phrases.find(({ meaning }) => meaning)?.meaning;
  if (!kind) return undefined;
  const rest = phrases.filter(({ meaning }) => !meaning).map((each) => each.text);
  const topics = topicsIn(rest.join(" "));
  if (topics.every((topic) => BESIDE_SUMMARY.has(topic))) return kind;
  // "Mean of batch A" has words of its own, but so has a remark.
  return phrases[0].meaning === "certain" && !topics.includes("failed") ? "possible" : undefined;
}
