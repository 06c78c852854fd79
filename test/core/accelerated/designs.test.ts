import fc from "fast-check";
import { designPlan } from "../../../src/core/accelerated/designs";
import { bestOnDiagonal, DESIGNS } from "../../../src/core/accelerated/diagonal";
import { separatesSlopes } from "../../../src/core/accelerated/estimability";
import { logFactorOf, planVariance, transformedLevels } from "../../../src/core/accelerated/plans";
import { lifeModel } from "../../../src/core/distributions/life-model";
import { evenlySpaced, sum } from "../../../src/core/numerics/sequences";
import { expectNear } from "../../support/near";

// From SciPy: the information as the expected outer product of the scores, then a grid and Nelder–Mead.
// Each row: distribution, design, shape known, q, ζ at use, ζ at the top, units × variance / σ².
test.each([
  ["frechet", "4:2:1", false, 0.5, -2.29455138, 5.25036733, 6.05506],
  ["frechet", "compromise", false, 0.01, -64.01550181, -0.475885, 58535.4],
  ["frechet", "optimum", false, 0.001, -6.40161369, 2.524115, 23.4401],
  ["loglogistic", "4:2:1", false, 0.01, -54.56394007, 13.09324522, 469.117],
  ["loglogistic", "compromise", false, 0.99, -7.43889082, -3.8918203, 13764.6],
  ["loglogistic", "optimum", false, 0.01, -11.85518085, 3.40546511, 136.214],
  ["lognormal", "4:2:1", false, 0.1, -5.75833324, 4.28155157, 19.6127],
  ["lognormal", "compromise", true, 0.1, -54.0430747, 1.28155157, 3869.73],
  ["lognormal", "optimum", true, 0.5, -12.0433079, -3.09023231, 225941.0],
  ["weibull", "4:2:1", false, 0.01, -5.63564943, -0.08742157, 114.626],
  ["weibull", "compromise", false, 0.1, -4.33023704, 0.83403245, 47.1221],
  ["weibull", "optimum", true, 0.99, -44.01583832, 0.83403245, 3609.64],
])("the %s %s plan has SciPy's least variance", (dist, design, shapeHeld, q, atUse, atTop, expected) => {
  const target = { life: lifeModel({ dist, shape: 1 }), q, shapeHeld };
  expectNear(
    bestOnDiagonal(design, { base: 0, rise: atTop - atUse, censorTime: Math.exp(atUse) }, target).unitVariance,
    expected,
    { rel: 1e-5 },
  );
});

const asRows = ({ cells }) => cells.map(({ levels, share }) => ({ levels, units: share }));

test("of two minima in the low level, the lower wins", () => {
  const life = lifeModel({ dist: "frechet", shape: 2.5, scale: 900 });
  const factors = [{ relationship: "linear", slope: 2, use: 0, highest: 1 }];
  const setting = { life, q: 0.05, shapeHeld: false, censorTime: 200, factors };
  const withLow = (low) =>
    planVariance(
      [low, (low + 1) / 2, 1].map((level, cell) => ({ levels: [level], units: [4, 2, 1][cell] / 7 })),
      setting,
    );
  const scan = evenlySpaced(0, 0.99, 199).map(withLow);
  const dips = scan.filter((value, index) => value < scan[index - 1] && value < scan[index + 1]);
  expect(dips).toHaveLength(2);
  const { unitVariance } = designPlan("4:2:1", setting);
  expect(unitVariance).toBeLessThanOrEqual(Math.min(...dips));
  expectNear(unitVariance, Math.min(...dips), { rel: 1e-3 });
});

const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);

test("splitting the diagonal separates the slopes, stays in the box and costs nothing", () => {
  const slopes = fc.tuple(between(0.2, 1), between(-5, -1), between(0.01, 0.06));
  const dists = fc.constantFrom("weibull", "lognormal", "loglogistic", "frechet");
  const splitsFreely = ([heat, gap, damp], count, dist, design) => {
    const factors = [
      { relationship: "arrhenius", slope: heat, use: 40, highest: 110 },
      { relationship: "power", slope: gap, use: 6, highest: 3 },
      { relationship: "linear", slope: damp, use: 40, highest: 90 },
    ].slice(0, count);
    const base = { life: lifeModel({ dist, shape: 1, scale: 1000 }), q: 0.1, shapeHeld: false, factors };
    const top = logFactorOf({ levels: factors.map(({ highest }) => highest) }, base);
    const setting = { ...base, censorTime: 1000 * Math.exp(-top) };
    const plan = designPlan(design, setting);
    const rows = asRows(plan);
    expectNear(sum(rows.map(({ units }) => units)), 1, { abs: 1e-12 });
    expectNear(planVariance(rows, setting), plan.unitVariance, { rel: 1e-9 });
    const startsAtUse = logFactorOf(rows[0], setting) === 0;
    expect(separatesSlopes(rows.map((row) => transformedLevels(row, setting))) || startsAtUse).toBe(true);
    rows.forEach((row, cell) => {
      expect(logFactorOf(row, setting)).toBeGreaterThan(logFactorOf(rows[Math.max(0, cell - 1)], setting) - 1e-9);
      factors.forEach(({ use, highest }, j) =>
        expect((row.levels[j] - use) * (highest - row.levels[j])).toBeGreaterThanOrEqual(-0),
      );
    });
  };
  fc.assert(fc.property(slopes, fc.constantFrom(2, 3), dists, fc.constantFrom(...DESIGNS), splitsFreely), {
    seed: 1,
    numRuns: 30,
  });
});
