import { exampleInputs } from "../../src/studies/framework/inputs";
import { runStudy } from "../../src/studies/framework/run";
import type { Inputs } from "../../src/studies/framework/study";
import { trackMyTestStudy } from "../../src/studies/track-my-test";
import { createTask } from "../../src/workers/task";

async function reportWith(changes: Inputs): Promise<string> {
  const inputs = { ...exampleInputs(trackMyTestStudy), trials: 200, ...changes };
  return JSON.stringify((await runStudy(trackMyTestStudy, inputs, createTask())).report);
}

test("a forecast is the same whatever was forecast before it", async () => {
  const cold = await reportWith({});
  // Two other guesses push its endings out of the cache, and then its neighbours fill that first.
  const others: Inputs[] = [{ scale: 700 }, { scale: 800 }, { seed: 2 }, { specimens: 52 }, { required: 175 }];
  for (const changes of others) expect(await reportWith(changes)).not.toBe(cold);
  expect(await reportWith({})).toBe(cold);
});
