import { STUDIES } from "../../src/studies/catalogue";
import { runStudy } from "../../src/studies/framework/run";
import { readStudyFile } from "../../src/studies/framework/study-file";
import { intervalInWords, roundedDown } from "../../src/studies/shared/estimate-words";
import { createTask } from "../../src/workers/task";

// No input of a qualification is passed over in silence.

async function run(id, given) {
  const file = JSON.stringify({ format: "lifeplan-study", version: 2, study: id, inputs: given });
  const { study, inputs } = readStudyFile(file, STUDIES);
  return (await runStudy(study, inputs, createTask())).report;
}
const plan = (...inputs) => run("demonstration", Object.assign({ timeUnit: "hours" }, ...inputs));
const HTOL = { goal: "failure rate", confidence: 0.6, factors: [["arrhenius", 0.7, 55, 125]], testTime: 1000 };
const R95 = { reliability: 0.95, confidence: 0.9 };

test("units that are solved for fill equal lots", async () => {
  // χ²(0.6; 6)/2 = 3.105, over 50 FIT × 77,645 hours, is 799.9 units.
  const { answer, runSheet } = await plan(HTOL, { failureRate: 50, failures: 2, lots: 3 });
  expect(answer).toContain("801 specimens (3 lots of 267)");
  expect(runSheet.columns[1].label).toBe("Lot");
});

test("stresses count unless the file turns them off", async () => {
  const shown = { solveFor: "reliability", units: 231 };
  expect((await plan(HTOL, shown)).answer).toContain("51.1 FIT");
  expect((await plan(HTOL, shown, { accelerateBy: "none" })).answer).toContain("3,967 FIT");
});

test("a profile says that it overrules the mission, and where it is harsher than the test", async () => {
  const { warnings } = await plan(R95, {
    missionTime: 15,
    factors: [["arrhenius", 0.7, null, 150]],
    profile: [
      [85, 5000],
      [160, 80],
    ],
  });
  expect(warnings.join()).toMatch(/reaches 160 °C.*mission time is not used.*5,080 hours/);
});

test("solder cycling compares its two rates of use, and gives its length in days", async () => {
  const cycles = { useSwing: 60, usePeak: 85, useRate: 2, testSwing: 165, testPeak: 125, testRate: 24 };
  const mission = { timeUnit: "cycles", missionTime: 10, missionUnit: "years", testTime: 2400, shape: 3 };
  expect((await plan(R95, cycles, mission, { usePerDay: 6 })).warnings.join()).toContain("Make them agree");
  expect((await plan(R95, cycles, mission)).answer).toContain("they take 100 days");
});

test("a hot Q10 test is doubted, and not taken for Fahrenheit", async () => {
  const words = (await plan(R95, { missionTime: 20_000, factors: [["q10", 2, 23, 95]] })).warnings.join();
  expect(words).toContain("the Q10 rule is doubtful");
  expect(words).not.toContain("Fahrenheit");
});

test("a credit that enlarges the plan says why", async () => {
  const { answer } = await plan(R95, { earlierUnits: 30, earlierFailures: 2 });
  expect(answer).toMatch(/larger for counting the earlier test.* 45 specimens/);
});

test("a rig's cost with no clock draws a warning", async () => {
  expect((await plan(R95, { missionTime: 500, rigHourlyCost: 5 })).warnings.join()).toContain("not on a clock");
});

test("the fit takes Coffin-Manson in cycles only", async () => {
  const fit = (unit) =>
    run("fit-life-data", {
      data: [[`Time (${unit})`], [400], [600], [800]],
      factors: [["thermal cycling", 2, 60, 165, "°C"]],
      bounds: "wald",
    });
  await expect(fit("h")).rejects.toThrow(/counts life in cycles/);
  expect((await fit("cycles")).answer).toContain("a swing of 60 °C");
});

test("a strength is the same with no use level", async () => {
  const rows = [300, 400].flatMap((level) =>
    [0.6, 0.9, 1.1, 1.4].map((share) => [level, share * 1e6 * (300 / level) ** 8]),
  );
  const inputs = { data: [["Stress (MPa)", "Cycles"], ...rows], strengthAt: 1e7 };
  const [without, given] = [await run("fit-life-data", inputs), await run("fit-life-data", { ...inputs, use1: 200 })];
  expect(without.keyFigures[0].label).toContain("strength");
  expect(without.keyFigures[0].value).toBeCloseTo(given.keyFigures[0].value, 3);
});

test("a sentence quotes neither certainty nor an absurd upper end", () => {
  expect(roundedDown(1 - 1e-14, "percent")).toBe("99.999999%");
  expect(intervalInWords({ lower: 500, upper: 1e63 }, { confidence: 0.95, sides: 2 })).toMatch(/500 upwards$/);
});
