import { BEFORE_ANY_LOOK, IntervalSum, type Look } from "../readouts";
import { type Criterion, type Schedule, scheduleOf, varianceOfSum } from "./criterion";

/** Schedules worth polishing, each with one look lifted out and put down at the best of some rising `places`. */
export function* moves(
  criterion: Criterion,
  { looks, variance }: Schedule,
  places: readonly Look[],
): Generator<Schedule> {
  const free = looks.length - 1;
  // From one end to the other. This changes how the two sides share the looks, and may pay only after polishing.
  const toEnd = withBestAdded(
    criterion,
    without(looks, 0),
    places.filter(({ z }) => z > looks[free - 1].z),
  );
  if (toEnd) yield toEnd;
  const toStart = withBestAdded(
    criterion,
    without(looks, free - 1),
    places.filter(({ z }) => z < looks[0].z),
  );
  if (toStart) yield toStart;
  // Each look to its best place anywhere, if that pays at once.
  for (let index = 0; index < free; index++) {
    const moved = withBestAdded(criterion, without(looks, index), places);
    if (moved && moved.variance < variance) yield moved;
  }
}

/** `looks` with one more, at the best of `places`; undefined if none is free. Each place costs two intervals. */
function withBestAdded(criterion: Criterion, looks: readonly Look[], places: readonly Look[]): Schedule | undefined {
  const lookBefore = (gap: number): Look => (gap > 0 ? looks[gap - 1] : BEFORE_ANY_LOOK);
  const intervals = looks.map((look, gap) => new IntervalSum().addInterval(lookBefore(gap), look));
  let best: { gap: number; place: Look; variance: number } | undefined;
  let next = 0;
  for (let gap = 0; gap < looks.length; gap++) {
    const others = new IntervalSum();
    for (let other = 0; other < looks.length; other++) if (other !== gap) others.addSum(intervals[other]);
    for (; next < places.length && places[next].z < looks[gap].z; next++) {
      const place = places[next];
      if (gap > 0 && place.z === looks[gap - 1].z) continue;
      const split = new IntervalSum().addSum(others).addInterval(lookBefore(gap), place).addInterval(place, looks[gap]);
      const variance = varianceOfSum(criterion, split);
      if (best === undefined || variance < best.variance) best = { gap, place, variance };
    }
  }
  return best && scheduleOf(criterion, [...looks.slice(0, best.gap), best.place, ...looks.slice(best.gap)]);
}

const without = (looks: readonly Look[], index: number): Look[] => looks.filter((_, each) => each !== index);
