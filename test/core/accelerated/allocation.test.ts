import { allocatedRows, allocatedShares, planVariance, withUnits } from "../../../src/core/accelerated/plans";
import { roundShares, unitsForShare } from "../../../src/core/accelerated/whole-units";
import { lifeModel } from "../../../src/core/distributions/life-model";
import { evenlySpaced, sum, wholeNumbers } from "../../../src/core/numerics/sequences";
import { designPlan } from "../../../src/core/accelerated/designs";
import { createTask } from "../../../src/workers/task";
import { expectNear } from "../../support/near";

const task = createTask();
const cellsAt = (...levels) => levels.map((level) => ({ levels: [level] }));
const settingFor = (dist, shape, shapeHeld = false) => ({
  life: lifeModel({ dist, shape, scale: 60000 }),
  q: 0.1,
  shapeHeld,
  censorTime: 2000,
  factors: [{ relationship: "arrhenius", slope: 0.7, use: 50, highest: 120 }],
});

test("with a known shape and two cells, the shares and variance have their closed form", async () => {
  const setting = { ...settingFor("weibull", 2, true), factors: [{ relationship: "linear", slope: 4, use: 0 }] };
  const failing = (x) => -Math.expm1(-(((2000 / 60000) * Math.exp(4 * x)) ** 2));
  // The line through x = 0.6 and 1 has the weights 2.5 and −1.5 at use.
  const terms = [2.5 / Math.sqrt(failing(0.6)), 1.5 / Math.sqrt(failing(1))];
  const shares = await allocatedShares(cellsAt(0.6, 1), { units: 1, minShare: 0 }, setting, task);
  expectNear(shares[0], terms[0] / sum(terms), { rel: 1e-9 });
  expectNear(planVariance(withUnits(cellsAt(0.6, 1), shares), setting), (sum(terms) / 2) ** 2, { rel: 1e-9 });
});

test.each([
  ["weibull", 1.8, 0],
  ["lognormal", 0.7, 0],
  ["loglogistic", 0.5, 0.2],
  ["frechet", 1.2, 0.1],
])("no allocation of 15 %s units beats the one found", async (dist, shape, minShare) => {
  const setting = settingFor(dist, shape);
  const cells = [...cellsAt(85, 100), { levels: [120], censorTime: 900 }];
  const least = unitsForShare(15, minShare, 3);
  const every = wholeNumbers(least, 15)
    .flatMap((a) => wholeNumbers(least, 15 - a - least).map((b) => [a, b, 15 - a - b]))
    .filter((units) => units.filter((count) => count > 0).length > 1);
  const best = Math.min(...every.map((units) => planVariance(withUnits(cells, units), setting)));
  const found = await allocatedRows(cells, { units: 15, minShare }, setting, task);
  expectNear(planVariance(found, setting), best, { rel: 1e-12 });
  const continuous = found.map((row) => ({ ...row, units: 15 * row.share }));
  expect(planVariance(continuous, setting)).toBeLessThanOrEqual(best);
});

test("among cells half a degree apart, the allocation picks out those of the optimum design", async () => {
  const setting = settingFor("weibull", 1.8);
  const { cells: best, unitVariance } = designPlan("optimum", setting);
  const cells = [best[0], ...cellsAt(...evenlySpaced(50, 120, 141))];
  const shares = await allocatedShares(cells, { units: 1, minShare: 0 }, setting, task);
  expectNear(planVariance(withUnits(cells, shares), setting), unitVariance, { rel: 1e-8 });
  expectNear(shares[0], best[0].share, { abs: 1e-3 });
});

test("repeated cells share equally", async () => {
  const [first, second] = await allocatedShares(
    cellsAt(90, 90, 120),
    { units: 1, minShare: 0 },
    settingFor("weibull", 1.8),
    task,
  );
  expect(first).toBe(second);
});

test.each([
  ["largest remainders", [0.55, 0.2, 0.25], 7, 0, [4, 1, 2]],
  ["a tie to the earlier row", [0.3, 0.7], 5, 0, [2, 3]],
  ["a specimen for every share", [0.98, 0.01, 0, 0.01], 10, 0, [8, 1, 0, 1]],
  ["the least specimens", [0.7, 0.1, 0.1, 0.1], 62, 7, [41, 7, 7, 7]],
])("whole units honour %s", (_, shares, total, least, expected) => {
  expect(roundShares(shares, total, { least })).toEqual(expected);
});

test("whole units sum to the total even at 1e15", () => {
  expect(sum(roundShares([4 / 7, 2 / 7, 1 / 7], 1e15 - 1))).toBe(1e15 - 1);
});

test("a least share is rounded up, unless the units would not go round", () => {
  expect([unitsForShare(62, 0.1, 4), unitsForShare(100, 0.07, 3), unitsForShare(13, 0.31, 3)]).toEqual([7, 7, 4]);
});
