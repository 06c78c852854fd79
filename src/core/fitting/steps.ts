import { findRoot } from "../numerics/solve";

/** Work that yields after each pass over the data, so that a fit of a million rows need not block its host. */
export type Steps<T> = Generator<void, T>;

export function atOnce<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

export async function paced<T>(steps: Steps<T>, { pause }: { readonly pause: () => Promise<void> }): Promise<T> {
  for (;;) {
    await pause();
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** `findRoot` for a slow function. The search is replayed on the values so far, and a 0 ends it at the first that it lacks. */
export function* rootInSteps(
  f: (x: number) => Steps<number>,
  from: number,
  to: number,
  tolerance: number,
): Steps<number> {
  const known = new Map<number, number>();
  for (;;) {
    const lacking: number[] = [];
    const lookUp = (x: number): number => {
      if (!known.has(x)) lacking.push(x);
      return known.get(x) ?? 0;
    };
    const root = findRoot(lookUp, from, to, tolerance);
    if (lacking.length === 0) return root;
    known.set(lacking[0], yield* f(lacking[0]));
  }
}

/** Some milliseconds of the slowest work that is done for each row of a table. */
const ITEMS_IN_A_STEP = 10_000;

export function* eachInSteps<T>(items: readonly T[], visit: (item: T) => void): Steps<void> {
  const visitFrom = (first: number): void => {
    const end = Math.min(first + ITEMS_IN_A_STEP, items.length);
    for (let at = first; at < end; at++) visit(items[at]);
  };
  for (let first = 0; first < items.length; first += ITEMS_IN_A_STEP) {
    visitFrom(first);
    yield;
  }
}

/** The list itself if every item passes, since a copy of a million items is not free. */
export function* filterInSteps<T>(items: readonly T[], passes: (item: T) => boolean): Steps<readonly T[]> {
  let kept: T[] | undefined;
  let seen = 0;
  yield* eachInSteps(items, (item) => {
    if (passes(item)) kept?.push(item);
    else kept ??= items.slice(0, seen);
    seen++;
  });
  return kept ?? items;
}
