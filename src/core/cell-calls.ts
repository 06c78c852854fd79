// What the worksheet functions are doing, for the pane to see. The two are separate bundles in one page, so they meet
// in one object on the global scope. Nothing here is saved or sent anywhere.

export interface CellFailure {
  readonly functionName: string;
  /** The arguments as a formula would show them, with a range by its size. */
  readonly args: readonly string[];
  readonly message: string;
  /** How many cells of a grid have no answer, if the call as a whole succeeded. The message is that of the first. */
  readonly cells?: number;
}

const MOST_FAILURES = 50;

class CellCalls {
  /** Calls that have started and not ended. */
  running = 0;
  /** Starts and ends so far, and the time of the last. */
  events = 0;
  lastEventAt = 0;
  /** The newest first. The list is replaced, never changed. */
  failures: readonly CellFailure[] = [];
  private readonly listeners = new Set<() => void>();

  start(): void {
    this.count(1);
  }

  end(): void {
    this.count(-1);
  }

  /** A call that fails again moves to the top of the list. */
  fail(failure: CellFailure): void {
    const call = failure.args.join();
    const isOther = ({ functionName, args, message }: CellFailure): boolean =>
      message !== failure.message || functionName !== failure.functionName || args.join() !== call;
    this.setFailures([failure, ...this.failures.filter(isOther)].slice(0, MOST_FAILURES));
  }

  setFailures(failures: readonly CellFailure[]): void {
    this.failures = failures;
    for (const listener of this.listeners) listener();
  }

  /** Calls `listener` when the failures change, until the returned function is called. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  private count(change: number): void {
    this.running += change;
    this.events++;
    this.lastEventAt = Date.now();
  }
}

const scope = globalThis as { lifePlanCellCalls?: CellCalls };

export const cellCalls = (scope.lifePlanCellCalls ??= new CellCalls());
