import { LifePlanError } from "../../src/core/errors";
import { inFormWords } from "../../src/taskpane/messages";

const fields = Object.entries({ time1: "First age", time2: "Second age", units: "Specimens" }).map(([name, label]) => ({
  argument: { name },
  label,
}));

test("a refusal takes the form's labels, but leaves plain words and the user's own text", () => {
  const error = new LifePlanError("time2", '"time1" is not after time1', "test more specimens");
  expect(inFormWords(error, fields)).toBe('Second age: "time1" is not after “First age”; test more specimens.');
});
