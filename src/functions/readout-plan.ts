import { fractionFailed, lifeModel } from "../core/distributions/life-model";
import { bestReadouts } from "../core/precision/best-readouts";
import { dist, q, scale, shape, shapeKnown } from "../input/arguments/common";
import { looks } from "../input/arguments/readouts";
import { positive } from "../input/readers";
import { worksheetFunction } from "./wrapper/definition";

export const readoutPlan = worksheetFunction({
  name: "READOUT_PLAN",
  help: "Table of the best ages at which to look at specimens, when failures are found only at those looks.",
  details:
    "A row for each look; columns `Time` and `Fraction failed`. The ages give the least large-sample variance of the `q` quantile, and the last is `censorTime`. One look is enough only if the shape is known. Pass the whole table as `readouts` to SAMPLESIZE.",
  args: [
    q,
    looks,
    positive("censorTime", "Age at the last look, when unfailed specimens come off test."),
    shape,
    scale,
    dist,
    shapeKnown,
  ],
  returns: "table",
  example: {
    says: "When to look, three times in 1000 h, to estimate B10 of a Weibull life with shape 1.5 and scale 900 h.",
    args: ["B10", 3, 1000, 1.5, 900],
    expect: { "1/Time": 146.069, "2/Time": 410.398, "3/Fraction failed": 0.69001 },
    source: "an independent search of the multinomial information",
  },
  async run(args, task) {
    const life = lifeModel(args);
    const ages = await bestReadouts(life, { target: args.q, shapeKnown: args.shapeKnown }, args, task);
    return [
      ["Readout", "Time", "Fraction failed"],
      ...ages.map((age, index) => [index + 1, age, fractionFailed(life, age)]),
    ];
  },
});
