import { VERSION } from "../../src/core/version";
import { Jobs } from "../../src/workers/jobs";
import { Pool } from "../../src/workers/pool";
import { answer } from "../../src/workers/protocol";
import { createTask } from "../../src/workers/task";

/** A worker that does nothing until the test tells it to. */
export class FakeWorker {
  onmessage;
  onerror;
  requests = [];
  terminated = false;

  postMessage(request) {
    this.requests.push(structuredClone(request));
  }
  terminate() {
    this.terminated = true;
  }
  announce(version = VERSION, usesWebAssembly = true) {
    this.onmessage({ data: { version, usesWebAssembly } });
  }
  reply() {
    this.onmessage({ data: answer(this.requests.shift()) });
  }
  crash() {
    this.onerror({ preventDefault() {} });
  }
}

export function fakePool(size, { start = () => new FakeWorker(), mostBinsKept = undefined } = {}) {
  const workers: FakeWorker[] = [];
  const jobs = new Jobs(new Pool({ size, start: () => workers[workers.push(start()) - 1] as never }), mostBinsKept);
  const simulate = (job, options = {}) => createTask({ ...options, jobs }).simulate(job);
  /** Answers until no work is left, always from the last busy worker, so that blocks come back out of order. */
  function drain() {
    let replies = 0;
    for (let busy; (busy = workers.findLast((each) => !each.terminated && each.requests.length > 0)); replies++) {
      busy.reply();
    }
    return replies;
  }
  return { workers, simulate, drain, announceAll: () => workers.forEach((worker) => worker.announce()) };
}
