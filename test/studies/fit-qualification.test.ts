import { fitLifeDataStudy } from "../../src/studies/fit-life-data";
import { runStudy } from "../../src/studies/framework/run";
import { createTask } from "../../src/workers/task";
import { call, value } from "../support/functions";
import { expectNear } from "../support/near";

const fit = async (inputs) => (await runStudy(fitLifeDataStudy, { q: "B10", ...inputs }, createTask())).report;
const rows = (text) =>
  text.split("; ").map((row) => row.split(",").map((word) => (word === "" || isNaN(+word) ? word : +word)));

describe("a failure rate in FITs", () => {
  const lots = (failed) =>
    rows(`Lot,Readout (h),Tested,Failed; A,500,77,0; A,1000,77,0; B,1000,77,${failed}; C,1000,77,0`);
  const htol = { factors: [["arrhenius", 0.7, 55, 125]], rateConfidence: 0.6 };

  test("is 51.1 for the usual HTOL test, with the level in a column or not", async () => {
    const report = await fit({ data: lots(0), ...htol });
    expect(report.answer).toMatch(/^The failure rate in use \(55 °C\) is at most 51.1 FIT with 60% confidence/);
    expect(report.warnings.join()).not.toMatch(/one population|empty count/);
    const data = lots(0).map((row, index) => [...row, index === 0 ? "Temperature" : 125]);
    const byColumn = await fit({ data, use1: 55, slope1: 0.7, rateConfidence: 0.6 });
    expectNear(byColumn.keyFigures[0].value, report.keyFigures[0].value as number, { rel: 1e-12 });
  });

  test("counts a failed unit only while it was seen to work", async () => {
    const factor = await value("ACCEL_FACTOR", "arrhenius", 0.7, 55, 125);
    const { keyFigures } = await fit({ data: lots(1), ...htol });
    expectNear(keyFigures[0].value, await value("FAILURE_RATE", 230, 1000, factor, 1), { rel: 1e-9 });
  });

  test("needs times that can be hours", () =>
    expect(fit({ data: lots(0), ...htol, timeUnit: "cycles" })).rejects.toThrow(/cycles/));
});

describe("S–N data", () => {
  const SCATTER = [0.55, 0.8, 0.95, 1.1, 1.3, 1.8];
  const panels = (lifeAt, spread: (level: number) => number = () => 1) => [
    ["Cycles", "Stress (MPa)"],
    ...[280, 320, 360].flatMap((level) => SCATTER.map((each) => [lifeAt(level) * each ** spread(level), level])),
  ];
  const straight = (level) => 1e6 * (level / 280) ** -12;
  const inputs = { dist: "lognormal", use1: 250 };

  test("give the strength at which ALT_QUANTILE and its bounds are the life", async () => {
    const data = panels(straight);
    const report = await fit({ ...inputs, data, strengthAt: 1e7 });
    const [strength, lower, upper] = /is ([\d.]+) MPa \(([\d.]+) to ([\d.]+) with 95%/
      .exec(report.answer)
      .slice(1)
      .map(Number);
    for (const [place, level] of [strength, lower, upper].entries()) {
      const [row] = await call("ALT_QUANTILE", data, 0.1, [["power", "", level]], "lognormal");
      expectNear(row[place], 1e7, { rel: 4e-3 });
    }
    expect(report.warnings.join()).toContain("outside the levels tested");
    expect(report.warnings.join()).not.toContain("The cells do not");
  });

  test("that bend, or change their scatter, earn a warning", async () => {
    const bent = await fit({ ...inputs, data: panels((level) => straight(level) * (level === 320 ? 3 : 1)) });
    expect(bent.warnings.join()).toContain("do not follow the relationship (p < 0.001)");
    const spreading = await fit({ ...inputs, data: panels(straight, (level) => (level === 280 ? 5 : 1)) });
    expect(spreading.warnings.join()).toContain("do not share one shape");
  });
});
