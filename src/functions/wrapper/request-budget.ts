// Office.js puts all the results that end within 50 ms, or while its last request is on its way, into one request. It
// does not say when that has gone. So a result that might not fit waits until those before it have had time to leave.

/** The rest of the 5 MB that Excel on the web takes is room for the request around the results. */
export const MOST_BYTES_IN_REQUEST = 4_500_000;

/** A slow line, of 8 Mbit/s. */
const BYTES_SENT_PER_MS = 1000;
const LATENCY_MS = 500;

export class RequestBudget {
  private bytes = 0;
  private goneAt = 0;
  private waiting = 0;
  private line: Promise<void> = Promise.resolve();

  /** Undefined if a result of this size may go at once. Otherwise it may go when the promise resolves. */
  turnOf(bytes: number): Promise<void> | undefined {
    if (this.waiting === 0 && this.admits(bytes)) return undefined;
    this.waiting++;
    return (this.line = this.line.then(async () => {
      while (!this.admits(bytes)) await new Promise((resolve) => setTimeout(resolve, this.goneAt - Date.now()));
      this.waiting--;
    }));
  }

  private admits(bytes: number): boolean {
    if (Date.now() >= this.goneAt) this.bytes = 0;
    if (this.bytes > 0 && this.bytes + bytes > MOST_BYTES_IN_REQUEST) return false;
    this.bytes += bytes;
    this.goneAt = Date.now() + LATENCY_MS + this.bytes / BYTES_SENT_PER_MS;
    return true;
  }
}
