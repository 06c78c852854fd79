import { type Host, inSession, type Work } from "./hosts";

export interface Target {
  readonly text: string;
  isMet(value: number): boolean;
}

export const atLeast = (limit: number): Target => ({ text: `≥ ${limit}`, isMet: (value) => value >= limit });
export const atMost = (limit: number): Target => ({ text: `≤ ${limit}`, isMet: (value) => value <= limit });

/** A line of the report, with a value for each host: undefined where it could not be measured. */
export interface Figure {
  readonly label: string;
  readonly values: readonly (number | undefined)[];
  readonly target?: Target;
}

export interface Benchmark {
  /** What the filter matches. */
  readonly name: string;
  measure(hosts: readonly Host[]): Promise<Figure[]>;
}

/** One host at a time, so that they do not compete. */
export async function onEach<H, T>(hosts: readonly H[], measure: (host: H) => Promise<T>): Promise<T[]> {
  const values: T[] = [];
  for (const host of hosts) values.push(await measure(host));
  return values;
}

const ROUNDS = 6;

/** The best time of one piece of work over that of another, on each host. */
export const timeRatios = (hosts: readonly Host[], work: () => Work, baseline: () => Work): Promise<number[]> =>
  onEach(hosts, (host) =>
    inSession(host, async (session) => {
      let [ofWork, ofBaseline] = [Infinity, Infinity];
      // In turn, so that a slow spell of the computer falls on both. The work goes first, and pays for compiling.
      for (let round = 0; round < ROUNDS; round++) {
        ofWork = Math.min(ofWork, (await session.time(work())).ms);
        ofBaseline = Math.min(ofBaseline, (await session.time(baseline())).ms);
      }
      return ofWork / ofBaseline;
    }),
  );
