import { LAWS, type Stress } from "./stress";

/** Chambers are set in fives of °C or % RH, unless the whole range is narrower than this. */
const NARROW_RANGE = 20;
const STEPS_IN_RANGE = { round: 8, fine: 100 };

/** The largest of 1, 2, 5, 10, 20… or their tenths that is at most a size. */
function roundStep(size: number): number {
  const power = 10 ** Math.floor(Math.log10(size));
  return power * ([5, 2].find((digit) => digit * power <= size) ?? 1);
}

/** The levels that a lab would set, from use to the highest. Those two are as the user gave them. */
export function settableLevels({ relationship, use }: Stress, highest: number, isRound: boolean): number[] {
  const span = Math.abs(highest - use);
  const usual = roundStep(span / STEPS_IN_RANGE[isRound ? "round" : "fine"]);
  const step = isRound && LAWS[relationship].unit && span >= NARROW_RANGE && span <= 100 ? 5 : usual;
  const [low, high] = [Math.min(use, highest), Math.max(use, highest)];
  const between = Array.from({ length: Math.ceil(span / step) + 1 }, (_, index) =>
    Number(((Math.floor(low / step) + index) * step).toPrecision(12)),
  ).filter((level) => level > low && level < high);
  return [use, ...(highest > use ? between : between.reverse()), highest];
}
