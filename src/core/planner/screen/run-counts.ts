import { leastBy } from "../../numerics/sequences";

/**
 * How many loads each run of the screen gets through, at the censoring times tried so far. A shorter censoring time
 * never makes a run slower, so its count at a longer one is a floor. Only the worst runs decide whether a plan is on
 * time, and a run whose floor is above theirs need not be scheduled again.
 */
export class RunCounts {
  private readonly tried: { readonly censorTime: number; readonly floors: Int32Array }[] = [];

  /** The count that `late` of the runs come before, in rising order. `countOf` schedules one run, up to `most` loads. */
  lowest(censorTime: number, { runs, late, most }: Ranks, countOf: (run: number) => number): number {
    const floors = new Int32Array(runs);
    const longer = this.tried.filter((each) => each.censorTime >= censorTime);
    if (longer.length > 0) floors.set(leastBy(longer, (each) => each.censorTime).floors.subarray(0, runs));
    this.tried.push({ censorTime, floors });
    const isExact = new Uint8Array(runs);
    for (;;) {
      const count = floors.slice().sort()[late];
      if (count >= most) return most;
      let atMost = 0;
      for (let run = 0; run < runs; run++) {
        if (floors[run] > count) continue;
        if (!isExact[run]) floors[run] = countOf(run);
        isExact[run] = 1;
        if (floors[run] <= count && ++atMost > late) return count;
      }
    }
  }
}

interface Ranks {
  readonly runs: number;
  readonly late: number;
  readonly most: number;
}
