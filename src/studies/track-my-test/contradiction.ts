import type { Observation } from "../../core/fitting/observation";
import { failuresAgainst, isOutsideBand, lifeMultipleShown } from "../../core/running/against-plan";
import type { Guess } from "../../core/running/guess";
import { capitalised, inWords, toDigits } from "../../report/format";
import type { Offer } from "../framework/study";
import { bandInWords } from "./failures-chart";
import type { TrackValues } from "./fields";

export interface Contradiction {
  /** What the results show, as sentences. */
  readonly finding: string;
  /** The life that they point to, as a multiple of the guess. */
  readonly multiple: number;
}

/** `where` names a cell, as in "at 85 °C ". */
export function contradictionIn(rows: readonly Observation[], guess: Guess, where = ""): Contradiction[] {
  const band = failuresAgainst(rows, guess);
  if (!isOutsideBand(band)) return [];
  const side = band.failures > band.high ? "shorter" : "longer";
  const finding = `life ${where}is ${side} than planned. ${capitalised(bandInWords(band))}.`;
  return [{ finding, multiple: lifeMultipleShown(rows, guess) }];
}

const isAllowedFor = ({ lifeLow, lifeHigh }: TrackValues, { multiple }: Contradiction): boolean =>
  multiple >= lifeLow && multiple <= lifeHigh;

export const needsWidening = (values: TrackValues, found: readonly Contradiction[]): boolean =>
  found.some((each) => !isAllowedFor(values, each));

/**
 * On the log scale, four times as wide for the life and twice for the rest, which leaves the forecasts to the data. The
 * life's range also reaches well past what the results point to.
 */
function widerRanges(values: TrackValues, found: readonly Contradiction[]): Record<string, number> {
  const names = ["lifeLow", "lifeHigh", "shapeLow", "shapeHigh", "slopeLow", "slopeHigh"] as const;
  const wider = names.flatMap((name) => {
    const isLife = name.startsWith("life");
    const shown = isLife ? found.map(({ multiple }) => multiple) : [];
    const power = isLife ? 4 : 2;
    const end = name.endsWith("Low")
      ? Math.min(Math.min(values[name], 0.8) ** power, ...shown.map((multiple) => multiple / 2))
      : Math.max(Math.max(values[name], 1.25) ** power, ...shown.map((multiple) => multiple * 2));
    return values[name] === undefined ? [] : [[name, toDigits(Math.max(1e-3, Math.min(end, 1e3)), 2)]];
  });
  return Object.fromEntries(wider);
}

export const offerToWiden = (values: TrackValues, found: readonly Contradiction[]): Offer => ({
  label: "Widen the planning range",
  changes: widerRanges(values, found),
});

/** A test that is to stop has no forecast to mend, and so gets the finding alone. */
export function contradictionWarnings(
  values: TrackValues,
  found: readonly Contradiction[],
  isToStop = false,
): string[] {
  const range = (low: number, high: number): string => `${inWords(low)} to ${inWords(high)} times the guess`;
  const { lifeLow, lifeHigh } = widerRanges(values, found);
  const now = range(values.lifeLow, values.lifeHigh);
  return found.map((each) => {
    const advice = isAllowedFor(values, each)
      ? `The forecasts allow for that, since the planning range of the life is ${now}.`
      : `The forecasts allow only ${now}, so widen the planning range: set “Lowest B-life” (lifeLow) to ${inWords(lifeLow)} and “Highest B-life” (lifeHigh) to ${inWords(lifeHigh)}.`;
    const ahead = ` That points to about ${inWords(toDigits(each.multiple, 2))} times the life guessed. ${advice}`;
    return `The results contradict the guess: ${each.finding}${isToStop ? "" : ahead}`;
  });
}

/** For the answer, after its forecast. */
export const caveatOn = (values: TrackValues, found: readonly Contradiction[]): string =>
  needsWidening(values, found)
    ? " Do not rely on this forecast yet: it leans on a guess that the results contradict, so widen the planning range first."
    : "";
