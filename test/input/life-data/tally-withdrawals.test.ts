import { readWithDoubts } from "../../../src/input/life-data/read";

function unitsIn(text) {
  const rows = text
    .split("; ")
    .map((row) => row.split(",").map((word) => (word === "" || isNaN(+word) ? word : +word)));
  return readWithDoubts(rows, "data")
    .entries.map(({ start, end, count }) => (end < Infinity ? `${count} in ${start}-${end}` : `${count} past ${start}`))
    .sort()
    .join(", ");
}

test.each([
  "Readout,Tested,New failures; 168,77,1; 500,70,2",
  "Readout,Tested,Failed,Withdrawn; 168,77,1,6; 500,70,2,0",
  "Readout,Tested,Failed,Withdrawn; 168,77,1,0; 500,70,2,6",
  "Readout,Sample size,Failed,Removed; 168,77,1,6; 500,77,2,0",
  "Readout,Sample size,Cumulative failures,Withdrawn; 168,77,1,6; 500,77,3,",
  "Readout,Tested,Failed; 168,77,1; 500,70,2; 1000,,",
])("six units come off at the first look of %s", (text) =>
  expect(unitsIn(text)).toBe("1 in 0-168, 2 in 168-500, 6 past 168, 68 past 500"),
);
