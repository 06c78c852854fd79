import jStat from "jstat";
import { lifeModel, lifeQuantile } from "../../../src/core/distributions/life-model";
import { wholeNumbers } from "../../../src/core/numerics/sequences";
import { call, cell } from "../../support/functions";
import { expectNear } from "../../support/near";
import { expectAgrees, simulate, suddenDeath, traditional } from "./jobs";

test("with a known Weibull shape, the calibrated bounds are the chi-square bounds", async () => {
  const failures = 4;
  const required = 0.6 * lifeQuantile(lifeModel({ dist: "weibull", shape: 2, scale: 10 }), 0.1);
  const summary = await simulate(suddenDeath(failures, 5, 1), { shapeKnown: true, goals: { required } });
  const bound = (p) => Math.sqrt(failures / jStat.gamma.inv(p, failures, 1));
  const { lower, upper, oneSidedLower, precision } = summary.estimates.calibrated;
  expectAgrees(lower, bound(0.95));
  expectAgrees(upper, bound(0.05));
  expectAgrees(oneSidedLower, bound(0.9));
  expectAgrees(precision, Math.sqrt(bound(0.05) / bound(0.95)));
  const passes = 1 - jStat.gamma.cdf(0.6 ** 2 * jStat.gamma.inv(0.9, failures, 1), failures, 1);
  expectAgrees(summary.calibratedChances.required, passes);
});

test("for the median of a complete lognormal sample, they are Student's", async () => {
  const [n, sigma] = [4, 0.5];
  const life = { dist: "lognormal", shape: sigma, scale: 10 };
  const summary = await simulate(traditional(n), { life, q: 0.5, goals: { precision: 1.8, required: 10 } });
  const logFactorPerChi = (jStat.studentt.inv(0.95, n - 1) * sigma) / Math.sqrt(n * (n - 1));
  const meanChi = (Math.SQRT2 * jStat.gammafn(n / 2)) / jStat.gammafn((n - 1) / 2);
  const { precision, precisionSpread } = summary.estimates.calibrated;
  expectAgrees(precision, Math.exp(logFactorPerChi * meanChi));
  expectAgrees(precisionSpread.quantile(0.8), Math.exp(logFactorPerChi * Math.sqrt(jStat.chisquare.inv(0.8, n - 1))));
  expectAgrees(summary.calibratedChances.precision, jStat.chisquare.cdf((Math.log(1.8) / logFactorPerChi) ** 2, n - 1));
  expectNear(precisionSpread.cdf(1.8), summary.calibratedChances.precision.value, { rel: 1e-12 });
  // A part that only just meets the requirement passes as often as the confidence allows.
  expectNear(summary.calibratedChances.required.value, 0.1, { abs: 1e-4 });
});

test("their standard errors match the scatter between seeds", async () => {
  const settings = { trials: 1000, goals: { required: 1.5, precision: 2 } };
  const runs = await Promise.all(wholeNumbers(1, 100).map((seed) => simulate(traditional(10), { ...settings, seed })));
  const figures = runs.map(({ estimates: { calibrated }, calibratedChances }) => [
    ...[calibrated.precision, calibrated.lower, calibrated.upper],
    ...[calibratedChances.required, calibratedChances.precision],
  ]);
  for (const column of figures[0].keys()) {
    const values = figures.map((row) => row[column].value);
    expectNear(jStat.mean(figures.map((row) => row[column].error)), jStat.stdev(values, true), { rel: 0.3 });
  }
});

describe("the rows of a simulation table", () => {
  const simTest = (censorTime, result, required, trials) =>
    call("SIM_TEST", "B10", 20, censorTime, 2, 1000, result, null, null, null, null, required, trials);

  test("agree with an independent simulation of 200,000 time-censored tests", async () => {
    const table = await simTest(450, "all", 150, 100_000);
    expectNear(cell(table, "Calibrated precision/Value"), 2.75142, { abs: 0.17 });
    expectNear(cell(table, "Calibrated pass chance/Value"), 0.44308, { abs: 0.026 });
  });

  test("say nothing where there is nothing to say", async () => {
    const noFailure = await simTest(1e-6, "all", 150, 100);
    expect(cell(noFailure, "Calibrated precision/Value")).toBe("");
    expect(cell(noFailure, "Calibrated pass chance/Value")).toBe(0);
    expect(cell(await simTest(450, "all", null, 100), "Calibrated pass chance/Value")).toBe("");
    await expect(simTest(450, "Calibrated pass chance", null, 100)).rejects.toThrow(/required/);
    await expect(simTest("none", "Calibrated precision", null, 1)).rejects.toThrow(/two trials with an estimate/);
  });
});
