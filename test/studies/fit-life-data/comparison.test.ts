import { call } from "../../support/functions";
import { expectNear } from "../../support/near";
import { block } from "../../support/reports";
import { failedAt, figure, HEADER, run, runSaved, warned } from "./support";

const table = (...rows) => ({ data: [[...HEADER, "Supplier"], ...rows], compareBy: "Supplier", q: "B10" });
const TIGHT = [700, 790, 850, 900, 940, 990, 1040, 1120];
const SCATTERED = [30, 90, 160, 240, 330, 440, 560, 700, 860, 1050, 1270, 1550, 1900, 2400, 3100, 4600];
const ACME = [380, 610, 745, 990];
const BORG = [95, 170, 210, 260, 340];

test.each([
  ["a new study", run],
  ["a saved study", runSaved],
])("in %s, one shape is dropped when the data reject it", async (_, runner) => {
  const { report } = await runner(table(...failedAt(TIGHT, "Acme"), ...failedAt(SCATTERED, "Borg")));
  for (const [name, times] of [
    ["Acme", TIGHT],
    ["Borg", SCATTERED],
  ]) {
    const [[alone]] = await call("FIT_QUANTILE", [HEADER, ...failedAt(times)], "B10");
    expectNear(figure(report, `B10 life of Supplier ${name}`), alone, { rel: 1e-9 });
  }
  expect(report.answer).toMatch(/^Supplier Acme is better/);
  expect(warned(report)).toMatch(/reject one shape for both/);
  expect(warned(report)).toMatch(/lines cross .* Supplier Acme has fewer failures before then/);
});

test("with one shape, complete lognormal samples get the t test on their logs", async () => {
  const inputs = { ...table(...failedAt(ACME, "Acme"), ...failedAt(BORG, "Borg")), dist: "lognormal" };
  const { report } = await run(inputs);
  // R's t.test, in ../fit-life-data.R.
  const [, lower, upper, p] = block(report, "B10 of Supplier Borg over").rows[0];
  [lower, upper, p].forEach((value, at) =>
    expectNear(value, [0.1502725, 0.62719945, 0.005833429119][at], { rel: 1e-6 }),
  );
  expect(report.answer).toMatch(/^Supplier Acme is better/);
  expect(report.assumptions.join()).toMatch(/one shape, which the data do not reject/);
  const saved = await runSaved(inputs);
  expect(warned(saved.report)).toMatch(/ratio's Wald interval claims more/);
  expect(saved.offers).toHaveLength(1);
});

test("swapping the products swaps every figure, table and warning", async () => {
  const inputs = { ...table(...failedAt(ACME, "Acme"), ...failedAt(BORG.slice(0, 3), "Borg")), missionTime: 100 };
  const [one, other] = [(await run(inputs)).report, (await run({ ...inputs, productA: "Borg" })).report];
  expectNear(figure(one, "Ratio") * figure(other, "Ratio"), 1, { rel: 1e-8 });
  expect([...one.warnings].sort()).toEqual([...other.warnings].sort());
  expect(warned(one)).toMatch(/Acme alone: With 4 failures[^]*Borg alone: With 3 failures/);
  expect(one.sections.slice(2)).toEqual(other.sections.slice(2).reverse());
  expect(one.sections).toHaveLength(4);
});

describe("when one product has no failure", () => {
  const rows = [...failedAt(ACME, "Acme"), [2000, "S", 6, "Borg"]];
  const level = { sides: 1, confidence: 0.9 };

  test.each(["Acme", "Borg"])(
    "a known shape gives the exact binomial and Weibayes bounds, with %s first",
    async (productA) => {
      const { report, fit } = await run({ ...table(...rows), ...level, productA, fixedShape: 2 });
      const [acme, borg] = [ACME.reduce((total, time) => total + time ** 2, 0), 6 * 2000 ** 2];
      // All four failures fall to Acme with its share of the exposure, to the fourth power.
      const ratio = Math.sqrt(borg / acme / (0.1 ** -0.25 - 1));
      expectNear(figure(report, "Ratio"), productA === "Acme" ? ratio : 1 / ratio, { rel: 1e-6 });
      expectNear(figure(report, "p-value"), (acme / (acme + borg)) ** 4, { rel: 1e-6 });
      expectNear(
        figure(report, "B10 life of Supplier Borg, at least"),
        Math.sqrt((borg * -Math.log(0.9)) / Math.LN10),
        { rel: 1e-6 },
      );
      expect(report.answer).toMatch(/^Supplier Borg is better/);
      expect(fit.name).toMatch("Supplier Acme alone");
    },
  );

  test("a borrowed shape costs some of the bound, and is named", async () => {
    const { report } = await run({ ...table(...rows), ...level, q: "B1" });
    const known = await run({
      ...table(...rows),
      ...level,
      q: "B1",
      fixedShape: block(report, "Weibull parameters").rows[0][1],
    });
    for (const label of ["Ratio", "B1 life of Supplier Borg"])
      expect(figure(report, label)).toBeLessThan(figure(known.report, label));
    expect(warned(report)).toMatch(/same shape as Supplier Acme/);
  });

  test("a short test of it shows nothing", async () => {
    const { report } = await run(table(...failedAt(ACME, "Acme"), [200, "S", 2, "Borg"]));
    expect(report.answer).toMatch(/too little testing to show that it is better/);
    expect(figure(report, "Ratio")).toBeLessThan(1);
  });
});

test("with no failure at all, each product has a bound and neither is better", async () => {
  const { report } = await run({ ...table([1000, "S", 12, "Acme"], [2000, "S", 3, "Borg"]), fixedShape: 2 });
  expect(report.answer).toMatch(/^Neither/);
  expectNear(report.keyFigures[0].value, report.keyFigures[1].value, { rel: 1e-6 });
});

test("rows of neither product are counted", async () => {
  const rows = [...failedAt(ACME, "Acme"), ...failedAt(BORG, "Borg"), [500, "F", 1, ""], [900, "S", 4, "Acmee"]];
  const { report } = await run({ ...table(...rows), productA: "Acme", productB: "Borg" });
  expect(warned(report)).toMatch(/2 rows belong to neither product.*rows 11–12: 5 specimens, 1 failed.*empty, "Acmee"/);
});
