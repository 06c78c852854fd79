import { confidence } from "../../../src/input/arguments/common";
import { reliability } from "../../../src/input/arguments/demonstration";
import { requireStress, stressWarnings } from "../../../src/studies/shared/stress-check";

const INPUTS = { unit: "unit", use: "use", highest: "highest" };
const oven = { relationship: "arrhenius", use: 55, highest: 125 };

test.each([
  [{ unit: "V" }, "unit", '"V" is not a temperature'],
  [{ unit: "% RH" }, "unit", "not a temperature"],
  [{ unit: "cycles" }, "unit", "not a temperature"],
  [{ unit: "deg F" }, "unit", "Fahrenheit"],
  [{ unit: "K" }, "unit", "kelvin"],
  [{ use: 125, highest: 55 }, "highest", "swapped"],
  [{ relationship: "power", use: 50, highest: 25, slope: 3 }, "highest", "swapped"],
  [{ relationship: "power", use: 24, highest: 12 }, "highest", "swapped"],
  [{ highest: 55 }, "highest", "equals"],
  [{ use: undefined }, "use", "empty"],
  [{ relationship: "power", highest: undefined }, "highest", "empty"],
])("%j is refused beside %s", (changes, argument, words) => {
  expect(() => requireStress({ ...oven, ...changes }, INPUTS)).toThrow(
    expect.objectContaining({ argument, message: expect.stringContaining(words) }),
  );
});

test.each(["", "°C", "C", "degC", "deg. C", "Celsius", "℃", "°C junction"])("%j is Celsius", (unit) => {
  expect(requireStress({ ...oven, unit }, INPUTS)).toEqual({ use: 55, highest: 125 });
  expect(stressWarnings({ ...oven, unit, slope: 0.7 }, [[85, 105]])).toEqual([]);
});

test("a linear stress with no levels runs from 0 to 1, and a negative slope makes the lower level the harsher", () => {
  expect(requireStress({ relationship: "linear" }, INPUTS)).toEqual({ use: 0, highest: 1 });
  expect(requireStress({ ...oven, highest: -40, slope: -0.2 }, INPUTS).highest).toBe(-40);
});

test.each([
  [{ use: 77, highest: 257 }, "enter 25 and 125"],
  [{ use: 328, highest: 398 }, "kelvin"],
  [{ use: 0, highest: 1, impliedSlope: 23.8 }, "24 eV"],
  [{ relationship: "power", use: 50, highest: 25 }, "swap"],
  [{ relationship: "power", unit: "°C" }, "steady temperature, Arrhenius"],
])("%j gets one warning", (changes, words) => {
  expect(stressWarnings({ ...oven, ...changes })).toEqual([expect.stringContaining(words)]);
});

test("R95 and C90 are read as engineers write them, each only in its own place", () => {
  expect(["R95", "r 99.9", "R90%"].map((cell) => reliability.parse(cell, "x"))).toEqual([0.95, 0.999, 0.9]);
  expect(confidence.parse("C50", "x")).toBe(0.5);
  for (const cell of ["C90", "R0.95", "R100", "R999"]) expect(() => reliability.parse(cell, "x")).toThrow("x: ");
});
