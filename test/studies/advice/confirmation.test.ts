import { findMyPlanStudy } from "../../../src/studies/find-my-plan";
import { runStudy } from "../../../src/studies/framework/run";
import { sampleSizeStudy } from "../../../src/studies/sample-size";
import { smallSampleStudy } from "../../../src/studies/small-sample";
import { partlyAcceleratedStudy } from "../../../src/studies/partly-accelerated";
import { suddenDeathStudy } from "../../../src/studies/sudden-death";
import { createTask } from "../../../src/workers/task";
import { figure } from "../../support/advice";
import { block } from "../../support/reports";

const life = { timeUnit: "hours", shape: 1.7, scale: 2400, q: "B10", trials: 300 };
const run = (study, inputs) => runStudy(study, { ...life, ...inputs }, createTask());

/** The first run, and that after its first offer. */
async function followed(study, inputs) {
  const first = await run(study, inputs);
  return [first.report, (await run(study, { ...inputs, ...first.offers[0].changes })).report];
}

const byTheFit = (report, label = "Precision factor") =>
  block(report, "The stated precision beside").rows.find(([name]) => name.startsWith(label))[2].value;

test("past 8 failures the answer gives the factor of the fit's bounds, and the specimens that reach the goal", async () => {
  const [before, after] = await followed(sampleSizeStudy, { precision: 1.5, censorTime: 600, minFailures: 9 });
  expect(byTheFit(before)).toBeGreaterThan(1.6);
  expect(before.answer).toContain(`a factor of ${byTheFit(before).toFixed(2)}, which misses the 1.5`);
  expect(figure(before, "Chance of reaching")).toBe(byTheFit(before, "Chance of reaching"));
  expect(before.answer).toContain(`test ${figure(after, "Specimens")} specimens.`);
  expect(byTheFit(after)).toBeLessThan(1.505);
  expect(byTheFit(after)).toBeGreaterThan(1.42);
  expect(after.warnings).toEqual([]);
});

test("a plan that the fit's bounds disown does not meet the goal, and its remedy does", async () => {
  const limits = { stands: 6, maxUnits: 51, deadline: 5900, precision: 1.7 };
  const [before, after] = await followed(findMyPlanStudy, limits);
  expect(before.answer).not.toMatch(/\bmeets\b/);
  expect(after.answer).toMatch(/meets the 1.7 you want/);
  expect(byTheFit(after)).toBeLessThan(1.705);
  expect(after.warnings).toEqual([]);
});

test("a traditional test that the fit's bounds disown is given specimens enough", async () => {
  const inputs = { stands: 200, units: 100, censorTime: 600, precision: 1.6, plan: "recommended", maxUnits: 199 };
  const [before, after] = await followed(suddenDeathStudy, inputs);
  expect(before.answer).toMatch(/which misses the 1.6/);
  expect([after.answer, ...after.warnings].join()).not.toMatch(/misses/);
});

test("with no precision wanted, the specimens that are offered leave nothing to mend", async () => {
  const [, after] = await followed(sampleSizeStudy, { units: 10, censorTime: 1200, confidence: "C90" });
  expect(byTheFit(after)).toBeLessThan(5);
  expect(after.warnings).toEqual([]);
});

test("limits that allow no plan are refused with those that give a usable one", async () => {
  const { message } = await run(findMyPlanStudy, { stands: 3, maxUnits: 4, deadline: 900 }).catch((error) => error);
  const [deadline, maxUnits] = [/900 to ([\d,]+)/, /from 4 to (\d+)/].map((each) =>
    Number(each.exec(message)[1].replace(",", "")),
  );
  const { report, offers } = await run(findMyPlanStudy, { stands: 3, maxUnits, deadline });
  expect(figure(report, "Precision")).toBeLessThanOrEqual(5);
  expect(offers).toEqual([]);
});

test.each([3, 4])("%i accelerated units are told how many give a usable estimate", async (units) => {
  const [, after] = await followed(smallSampleStudy, { acceleration: 60, lowest: 0.4, units, censorTime: "none" });
  expect(figure(after, "Precision")).toBeLessThanOrEqual(5);
  expect(after.warnings.join()).not.toMatch(/usable/);
});

test("an answer does not claim a confidence that its Wald interval lacks", async () => {
  const inputs = { shape: 2.2, scale: 3000, acceleration: 3, units: 8, censorTime: 3500 };
  const { answer, warnings } = (await run(partlyAcceleratedStudy, inputs)).report;
  expect(answer).not.toContain("with 95% confidence");
  expect(warnings.join()).toContain(/only [\d.]+%/.exec(answer)[0]);
});

test("falling levels are refused unless they are meant, as a file of format 1 meant them", async () => {
  const stress = { relationship: "power", stressUnit: "V", useLevel: 24, highestLevel: 12 };
  const inputs = { ...stress, acceleration: 60, lowest: 0.4, units: 12, censorTime: "none" };
  await expect(run(smallSampleStudy, inputs)).rejects.toMatchObject({ argument: "highestLevel" });
  const { report } = await run(smallSampleStudy, { ...smallSampleStudy.impliedByFormat1(inputs), ...inputs });
  expect(report.answer).toContain("at 12 V");
  expect(smallSampleStudy.impliedByFormat1({ ...inputs, relationship: "arrhenius" }).lowerIsHarsher).toBeUndefined();
});
