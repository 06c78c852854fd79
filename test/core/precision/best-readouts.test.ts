import { type Life, lifeModel } from "../../../src/core/distributions/life-model";
import { bestReadouts } from "../../../src/core/precision/best-readouts";
import { unitVariance } from "../../../src/core/precision/variance";
import { expectNear } from "../../support/near";

const task = { pause: async () => {} };

// From `python3 best-readouts.py 500 2`: units × variance, then the first look and the last but one, for a scale of 1000.
// In most of those with over two looks, polishing the starts alone ends in a local minimum.
test.each<[Life["dist"], number, number, number, number, boolean, number, number, number]>([
  ["weibull", 2, 0.001, 1.31, 5143.0, false, 60.6024058403, 102.627, 102.627],
  ["weibull", 5, 0.9, 1.45, 4351.0, false, 0.566987811385, 1204.65, 2945.86],
  ["weibull", 50, 0.01, 2.75, 1540.0, false, 2.31592176534, 26.4202, 1508.48],
  ["lognormal", 2, 0.001, 2.25, 808500.0, false, 68.6289314714, 18.0086, 18.0086],
  ["lognormal", 7, 0.001, 2.74, 9988.0, false, 54.2235172341, 0.494358, 235.82],
  ["lognormal", 44, 0.9, 1.93, 580.1, false, 28.3367469625, 0.182935, 489.756],
  ["loglogistic", 2, 0.001, 0.7, 121000.0, false, 77.1782666886, 66.4803, 66.4803],
  ["loglogistic", 7, 0.9, 2.15, 1358.0, false, 62.2471211342, 0.00210175, 40.4533],
  ["loglogistic", 50, 0.05, 0.91, 4932.0, false, 8.19542272813, 0.0968655, 4329.22],
  ["frechet", 2, 0.99, 1.01, 282400.0, false, 81.9024380037, 63160.5, 63160.5],
  ["frechet", 4, 0.01, 0.55, 326900.0, false, 6.81503303924, 52.5252, 267.663],
  ["frechet", 42, 0.5, 1.82, 61600.0, false, 0.416731006365, 313.843, 31317.8],
  ["exponential", 5, 0.1, 1, 4913.0, true, 1.05620139463, 519.704, 3061.52],
  ["frechet", 10, 0.01, 1.84, 26490.0, true, 0.30143968973, 381.108, 1918.77],
])(
  "%s with %i looks agrees with SciPy",
  async (dist, looks, target, shape, censorTime, shapeKnown, variance, first, late) => {
    const life = lifeModel({ dist, shape, scale: 1000 });
    const ages = await bestReadouts(life, { target, shapeKnown }, { looks, censorTime }, task);
    expectNear(unitVariance(life, { target, shapeKnown }, censorTime, ages), variance, { rel: 1e-9 });
    expectNear(ages[0], first, { rel: 1e-3 });
    expectNear(ages[looks - 2], late, { rel: 1e-3 });
  },
);

test.each(["shape", "mean", "hazard"] as const)(
  "no pair of ages on a grid beats the plan for the %s",
  async (target) => {
    const life = lifeModel({ dist: "weibull", shape: 1.5, scale: 900 });
    const varianceOf = (ages) => unitVariance(life, { target, shapeKnown: false, at: 200 }, 2500, ages);
    const grid = Array.from({ length: 80 }, (_, index) => 2500 * ((index + 1) / 81) ** 2);
    const least = Math.min(
      ...grid.flatMap((late, index) => grid.slice(0, index).map((early) => varianceOf([early, late]))),
    );
    const ages = await bestReadouts(life, { target, shapeKnown: false, at: 200 }, { looks: 3, censorTime: 2500 }, task);
    expectNear(varianceOf(ages) / least, 0.995, { abs: 0.005 });
  },
);

test("the search can be cancelled", async () => {
  const life = lifeModel({ dist: "weibull", shape: 1.5, scale: 900 });
  const cancelled = { pause: () => Promise.reject(new Error("cancelled")) };
  const search = bestReadouts(life, { target: 0.1, shapeKnown: false }, { looks: 50, censorTime: 2500 }, cancelled);
  await expect(search).rejects.toThrow("cancelled");
});
