import fc from "fast-check";
import { FUNCTIONS } from "../../src/functions/catalogue";
import { baseArguments, CELLS, fault } from "../support/hostile-arguments";

test.each(FUNCTIONS)(
  "$name gives an answer or a clear refusal, whatever several arguments hold",
  async (definition) => {
    const base = baseArguments(definition);
    const anyMagnitude = fc
      .tuple(
        fc.integer({ min: 1, max: 99 }),
        fc.oneof(
          fc.integer({ min: -6, max: -1 }),
          fc.integer({ min: -300, max: 300 }).filter((power) => Math.abs(power) > 12),
        ),
      )
      .map(([digits, power]) => digits * 10 ** power);
    const slots = definition.args.map((argument, index) => {
      const odd = argument.choices
        ? fc.constantFrom(...argument.choices)
        : fc.oneof(anyMagnitude, fc.constantFrom(...CELLS));
      return fc.oneof(
        { weight: argument.choices ? 1 : 3, arbitrary: fc.constant(base[index]) },
        { weight: 1, arbitrary: odd },
      );
    });
    await fc.assert(
      fc.asyncProperty(fc.tuple(...slots), async (args) => expect(await fault(definition, args)).toBeUndefined()),
      { seed: 7, numRuns: 60, endOnFailure: true },
    );
  },
);
