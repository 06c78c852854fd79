import { STUDIES } from "../../src/studies/catalogue";
import { Keeper } from "../../src/taskpane/keeping/keeper";
import { Session } from "../../src/taskpane/study/session";
import { SharedInputs } from "../../src/taskpane/study/shared-inputs";

const studyOf = (id) => STUDIES.find((study) => study.id === id);
const RESULT = { answer: "An answer.", keyFigures: [], warnings: [] };

/** A pane's own sessions, with their entries kept in `texts`. */
async function openWith(texts = {}, room = 5000) {
  const shared = new SharedInputs();
  const sessions = ["demonstration", "sample-size", "fit-life-data"].map(
    (id) => new Session(studyOf(id), "mine", shared),
  );
  const keeper = new Keeper(sessions, shared);
  async function write(name, text) {
    if (text === undefined) delete texts[name];
    else texts[name] = text;
  }
  await keeper.attach({ where: "here", room, read: async () => ({ ...texts }), write });
  const [demonstration, sampleSize, fit] = sessions;
  return { demonstration, sampleSize, fit, keeper, texts };
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test("keystrokes in one box are one step of Undo, until the user pauses", async () => {
  const { demonstration } = await openWith();
  for (const testTime of [1, 15, 150]) demonstration.edit({ testTime });
  jest.advanceTimersByTime(5000);
  demonstration.edit({ testTime: 1500 });
  const undone = [1, 2].map(() => (demonstration.undo(), demonstration.get().inputs.testTime));
  expect(undone).toEqual([150, null]);
});

test("a lab from another study that changes the unit of a deadline says so", async () => {
  const { demonstration, sampleSize } = await openWith();
  demonstration.edit({ deadline: 5000 });
  for (const changeover of [1, 12]) sampleSize.edit({ changeover });
  expect(demonstration.get().news.join()).toContain("the unit of “Deadline”");
});

test("a lab typed in another study is one step of Undo, and stays undone", async () => {
  const { demonstration, sampleSize } = await openWith();
  sampleSize.edit({ shape: 2 });
  for (const changeover of [1, 12, 12.5]) demonstration.edit({ changeover });
  expect(sampleSize.get().inputs.changeover).toBe(12.5);
  sampleSize.undo();
  sampleSize.edit({ scale: 100 });
  expect(sampleSize.get().inputs).toMatchObject({ changeover: null, shape: 2 });
  expect(demonstration.get().inputs.changeover).toBe(12.5);
});

test("a variant keeps its own lab while it is edited", async () => {
  const { demonstration } = await openWith();
  demonstration.edit({ rigs: 2 });
  demonstration.keepVariant({ inputs: demonstration.get().inputs, report: RESULT });
  demonstration.edit({ rigs: 3 });
  demonstration.openVariant(demonstration.get().variants[0]);
  demonstration.edit({ shape: 2 });
  expect(demonstration.get().inputs.rigs).toBe(2);
});

test("data that is too large to keep is asked for again, and the other entries come back", async () => {
  const { fit, keeper, texts } = await openWith();
  fit.edit({ label: "Springs", data: Array.from({ length: 2000 }, (_, row) => [row + 1, "F"]) });
  await keeper.flush();
  expect(keeper.get().faults["fit-life-data/mine"]).toMatch(/^The data will be gone/);
  const { inputs, reminders } = (await openWith(texts)).fit.get();
  expect(inputs).toMatchObject({ label: "Springs", data: null });
  expect(reminders.data).toMatch(/Give it again/);
});

test.each(["{", JSON.stringify({ format: "lifeplan-study", version: 99 })])(
  "entries kept as %s are reported and left as they are",
  async (text) => {
    const { keeper, sampleSize, texts } = await openWith({ "demonstration/mine": text });
    sampleSize.edit({ changeover: 2 });
    await keeper.flush();
    expect(keeper.get().faults["demonstration/mine"]).toMatch(/could not be read/);
    expect(texts["demonstration/mine"]).toBe(text);
  },
);

test("Reset leaves nothing of the study behind", async () => {
  const { demonstration, keeper, texts } = await openWith();
  demonstration.edit({ label: "Valve" });
  await keeper.flush();
  expect(Object.keys(texts)).toEqual(["demonstration/mine"]);
  demonstration.reset();
  await keeper.flush();
  expect(texts).toEqual({});
});
