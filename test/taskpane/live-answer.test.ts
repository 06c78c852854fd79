import { positive } from "../../src/input/readers";
import { study } from "../../src/studies/framework/declare";
import { field } from "../../src/studies/framework/study";
import { Session } from "../../src/taskpane/study/session";

/** A study that announces its answer at once, and has its details only when the test lets it finish. */
function slowSession() {
  const runs = [];
  const slow = study({
    ...{ id: "slow", title: "Slow", question: "", about: "" },
    fields: [field(positive("size", ""), { label: "Size", example: 1, group: "" })],
    async run({ size }, _task, announce) {
      const finished = new Promise((finish) => runs.push({ size, finish }));
      const found = await announce({ answer: `Size ${size}.`, keyFigures: [] });
      await finished;
      return { ...found, warnings: [], assumptions: [], risks: [], method: [], sections: [] };
    },
  });
  const session = new Session(slow, "mine");
  session.answer.watch();
  return { session, answer: session.answer, runs };
}

const pause = () => jest.advanceTimersByTimeAsync(1000);

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test("the answer comes ahead of the details, and nothing can be handed on until those are there", async () => {
  const { session, answer, runs } = slowSession();
  for (const size of [1, 12]) session.edit({ size });
  await pause();
  expect(runs.map(({ size }) => size)).toEqual([12]);
  expect([answer.headline.answer, answer.current]).toEqual(["Size 12.", undefined]);
  runs[0].finish();
  await pause();
  expect(answer.current.report.answer).toBe("Size 12.");

  session.edit({ author: "Test lab" });
  await pause();
  expect([runs.length, answer.current.report.answer]).toEqual([1, "Size 12."]);
});

test("a run for earlier inputs that ends late is never shown", async () => {
  const { session, answer, runs } = slowSession();
  session.edit({ size: 1 });
  await pause();
  session.edit({ size: 2 });
  expect(answer.headline).toBeUndefined();
  await pause();
  for (const { finish } of runs.reverse()) {
    finish();
    await pause();
    expect(answer.current.report.answer).toBe("Size 2.");
  }
});

test("after Cancel, the study waits for Run", async () => {
  const { session, answer, runs } = slowSession();
  session.edit({ size: 1 });
  await pause();
  answer.cancel();
  session.edit({ size: 2 });
  await pause();
  expect(runs).toHaveLength(1);
  const outcome = answer.run();
  await pause();
  runs[1].finish();
  await pause();
  expect(await outcome).toBe("answered");
});
