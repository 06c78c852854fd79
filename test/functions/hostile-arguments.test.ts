import { FUNCTIONS } from "../../src/functions/catalogue";
import { call } from "../support/functions";
import { baseArguments, CELLS, fault, NEVER_VALID } from "../support/hostile-arguments";

const RANGES = [
  [[1, 2]],
  [[1], [2], [3]],
  [
    ["a", null],
    [true, -1],
  ],
  [
    [null, null],
    [null, null],
  ],
];

/** A range with one of its cells replaced. */
const withCell = (range, place, cell) =>
  range.map((row, top) =>
    row.map((old, left) => (top * row.length + left === place % (range.length * row.length) ? cell : old)),
  );

describe.each(FUNCTIONS.map((each) => [each.name, each]))("%s", (name, definition) => {
  const base = baseArguments(definition);

  test("each argument in turn gives an answer or a clear refusal, whatever it holds", async () => {
    // Were the arguments refused before any was spoiled, every call below would pass.
    await call(name, ...base);
    const faults = [];
    for (const [index, argument] of definition.args.entries()) {
      const original = base[index];
      const spoiled =
        argument.kind === "range" && original
          ? [1, 2, 3, 4].flatMap((back) =>
              CELLS.map((cell) => withCell(original, original.flat().length * 4 - back, cell)),
            )
          : [];
      for (const hostile of [...CELLS, ...RANGES, ...spoiled])
        faults.push(await fault(definition, base.with(index, hostile)));
    }
    expect(faults.filter(Boolean)).toEqual([]);
  });

  test("an error cell or a stray word is refused under the argument's own name", async () => {
    for (const [index, argument] of definition.args.entries()) {
      for (const hostile of NEVER_VALID) {
        await expect(call(name, ...base.with(index, hostile))).rejects.toMatchObject({ argument: argument.name });
      }
    }
  });
});
