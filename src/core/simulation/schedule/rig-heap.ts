/** Rigs, in a heap by the time at which each is next ready. A rig that has not yet been occupied is ready at 0. */
export class RigHeap {
  private readonly times: Float64Array;
  private readonly numbers: Int32Array;
  private used = 0;

  constructor(private readonly count: number) {
    // One more than needed, never ready, so that every parent has two children.
    this.times = new Float64Array(count + 1).fill(Infinity, count);
    this.numbers = new Int32Array(count + 1);
  }

  reset(): void {
    this.used = 0;
  }

  /** The rig that is ready first, counted from 0. */
  get first(): number {
    return this.used < this.count ? this.used : this.numbers[0];
  }

  get firstReadyAt(): number {
    return this.used < this.count ? 0 : this.times[0];
  }

  /** Keeps the first rig busy until `readyAt`. That comes in an object, since V8 boxes a number that crosses a call. */
  occupy({ readyAt: end }: { readonly readyAt: number }): void {
    const { times, numbers, count } = this;
    const rig = this.first;
    // The heap fills from its leaves to its root, so that sinking is the only move that it needs.
    let place = this.used < count ? count - ++this.used : 0;
    for (let child = 2 * place + 1; child < count; child = 2 * place + 1) {
      child += Number(times[child + 1] < times[child]);
      if (times[child] >= end) break;
      times[place] = times[child];
      numbers[place] = numbers[child];
      place = child;
    }
    times[place] = end;
    numbers[place] = rig;
  }
}
