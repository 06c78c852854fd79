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
