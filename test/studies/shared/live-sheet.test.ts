import { formula } from "../../../src/studies/shared/live-sheet";

test("arguments are bound by name, in any order, and those between are left out", () => {
  const { args } = formula("QUANTILE", { dist: { text: "lognormal" }, q: 0.1 }, "scale");
  expect(args).toEqual([0.1, null, { ref: "scale" }, "lognormal"]);
});

test("an argument that the function lacks is a bug", () => {
  const withAStray = { q: 0.1, confidence: 0.9 };
  expect(() => formula("QUANTILE", withAStray)).toThrow("QUANTILE has no argument confidence.");
});
