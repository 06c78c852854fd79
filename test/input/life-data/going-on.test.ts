import { entriesGoingOn } from "../../../src/input/life-data/going-on";
import { readLifeData } from "../../../src/input/life-data/read";

const agesGoingOn = (...statuses) =>
  entriesGoingOn(
    readLifeData([["Time", "Status"], ...statuses.map((status, row) => [10 * (row + 1), status])], "data"),
  ).map(({ start }) => start);

test("every unfailed row goes on where none is marked as running", () => {
  expect(agesGoingOn("F", "S", "S")).toEqual([20, 30]);
});

test("only the rows marked as running go on where there are any", () => {
  expect(agesGoingOn("F", "S", "running", "On test", "still running")).toEqual([30, 40, 50]);
});

test("a unit that has come off never goes on", () => {
  expect(agesGoingOn("F", "removed", "S")).toEqual([30]);
  expect(agesGoingOn("F", "come off")).toEqual([]);
});
