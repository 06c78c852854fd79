import { binomialWithCredit } from "../../src/core/demonstration/credit";
import { BINOMIAL } from "../../src/core/demonstration/evidence";
import { simulateStages } from "../../src/core/demonstration/staged-units";
import { stagedOutcome } from "../../src/core/demonstration/stages";
import { demonstrationStudy } from "../../src/studies/demonstration";
import { runStudy } from "../../src/studies/framework/run";
import { createTask } from "../../src/workers/task";
import { figure } from "../support/advice";
import { call, value } from "../support/functions";
import { expectNear } from "../support/near";
import { block, column, expectLiveSheetToAgree } from "../support/reports";

// Expected values are closed forms, or the worksheet functions, which are held to outside sources.

const run = async (...inputs) =>
  (await runStudy(demonstrationStudy, Object.assign({ timeUnit: "hours" }, ...inputs), createTask())).report;
const arrhenius = (energy, use, level) => Math.exp(energy * 11604.518 * (1 / (use + 273.15) - 1 / (level + 273.15)));

const R95 = { reliability: 0.95, confidence: 0.9, missionTime: 1000, shape: 2 };
const OVEN = { accelerateBy: "stresses", factors: [["arrhenius", 0.7, 55, 125]] };
const HTOL = { ...OVEN, goal: "failure rate", solveFor: "reliability", confidence: 0.6, units: 231, testTime: 1000 };
const profile = (heading, ...rows) => ({
  accelerateBy: "profile",
  factors: [["arrhenius", 0.7, null, 125]],
  profile: [heading, ...rows],
});

describe("an acceleration", () => {
  test("changes nothing but the time on test", async () => {
    const plain = await run(R95, { testTime: 1500, failures: 1, goodReliability: 0.99 });
    const fast = await run(R95, {
      testTime: 150,
      failures: 1,
      goodReliability: 0.99,
      accelerateBy: "factor",
      acceleration: 10,
    });
    expect(figure(fast, "Units")).toBe(figure(plain, "Units"));
    expectNear(figure(fast, "Chance"), figure(plain, "Chance"), { rel: 1e-12 });
    expect(fast.risks.slice(1)).toEqual(plain.risks);
    expect(fast.answer).toContain("150 hours stand for 1,500 hours in use");
    expect(fast.runSheet.plan).toMatchObject({ acceleration: 10, testTime: 150, missionTime: 1000, failures: 1 });
    await expectLiveSheetToAgree(fast.liveSheet);
  });

  test("with a wrong activation energy, gives another confidence and another rate", async () => {
    const table = block(await run(HTOL), "If the acceleration is wrong");
    const hours = 231_000 * arrhenius(0.56, 55, 125);
    expectNear(column(table, "Confidence")[1], 1 - Math.exp((-51.1 * hours) / 1e9), { rel: 1e-9 });
    expect(column(table, "Failure rate shown")[1]).toBe(Math.ceil((-1e9 * Math.log(0.4)) / hours));
  });

  test("gives the same FIT rate for a test in days", async () => {
    const report = await run(HTOL, { timeUnit: "days", testTime: 1000 / 24 });
    expect(figure(report, "Failure rate shown")).toBe(51.1);
    expectNear(report.liveSheet.results[1].reported, await value("FAILURE_RATE", 231, 1000, arrhenius(0.7, 55, 125)), {
      rel: 1e-9,
    });
  });

  test("reads a profile in hours, in years or in shares alike", async () => {
    const goal = { reliability: 0.9, confidence: 0.9 };
    const onTest = 6570 / arrhenius(0.7, 40, 125) + 2190 / arrhenius(0.7, 100, 125);
    for (const inputs of [
      profile(["°C", "Hours"], [40, 6570], [100, 2190]),
      profile(["°C", "Duration (years)"], [40, 0.75], [100, 0.25]),
      { ...profile(["°C", "Share (%)"], [40, 75], [100, 25]), missionTime: 8760 },
    ]) {
      const report = await run(goal, inputs);
      expect(report.answer).toContain("90% reliability at 8,760 hours");
      expect([figure(report, "Units"), figure(report, "Time per unit")]).toEqual([22, Math.ceil(10 * onTest) / 10]);
    }
  });

  test.each([
    [{ factors: [["arrhenius", 0.7, 328, 398]] }, /kelvin/],
    [profile(["T", "Hours"], [313, 10], [373, 10]), /kelvin/],
    [{ factors: [["arrhenius", 0.7, 77, 257]] }, /Fahrenheit/],
    [{ accelerateBy: "factor", acceleration: 0.1 }, /milder than use/],
    [{ units: 4, failures: 3 }, /lose much of the total time/],
  ])("%j earns a warning", async (changes, warning) => {
    const factors = changes.profile ? { factors: [["arrhenius", 0.7, null, 398]] } : {};
    expect((await run(HTOL, changes, factors)).warnings.join()).toMatch(warning);
  });

  test.each([
    [{ factors: [["arrhenius", 0.7, 125, 55]] }, "factors"],
    [{ factors: [["thermal cycling", 2, 40, 165]] }, "timeUnit"],
    [{ timeUnit: "cycles" }, "timeUnit"],
    [profile(["Temp (°F)", "Hours"], [104, 10]), "profile"],
    [profile(["Temp (K)", "Hours"], [100, 10]), "profile"],
    [profile(["°C", "% of life"], [40, 30], [60, 30]), "profile"],
    [profile(["°C", "Cycles"], [40, 30]), "timeUnit"],
    [{ goal: "reliability", timeUnit: "cycles", missionTime: 5, missionUnit: "years" }, "usePerDay"],
  ])("%j is refused, naming %s", async (changes, argument) => {
    await expect(run(HTOL, changes)).rejects.toMatchObject({ argument });
  });
});

test("a mean life is shown as the Weibull's scale times Γ(1 + 1/shape)", async () => {
  const report = await run({
    goal: "mean life",
    solveFor: "reliability",
    shape: 2,
    confidence: 0.9,
    units: 6,
    testTime: 3000,
  });
  const scale = 3000 * Math.sqrt(6 / Math.LN10);
  expect(figure(report, "Mean life shown")).toBe(Math.floor((scale * Math.sqrt(Math.PI)) / 2));
  await expectLiveSheetToAgree(report.liveSheet);
});

test("which of two requirements is the harder depends on the failures allowed", async () => {
  const both = { reliability: "R97", confidence: "C50", alsoShow: [["R95", "C90"]] };
  for (const [failures, reliability, confidence] of [
    [0, 0.95, 0.9],
    [6, 0.97, 0.5],
  ]) {
    const report = await run(both, { failures });
    expect(figure(report, "Units")).toBe(await value("DEMO_SAMPLESIZE", reliability, confidence, 1, 1, 1, failures));
    expect(report.runSheet.plan).toMatchObject({ reliability, confidence });
  }
});

test("the chance averaged over the guess is DEMO_ASSURANCE's", async () => {
  const report = await run(R95, { testTime: 1500, goodReliability: 0.99 });
  const life = 1000 * Math.sqrt(Math.log(0.95) / Math.log(0.99));
  const prior = [
    ["Shape", 1.5, 2.66],
    ["B5", 0.67 * life, 1.5 * life],
  ];
  const chances = column(block(report, "The chance of passing across"), "Chance");
  expectNear(chances.at(-1), await value("DEMO_ASSURANCE", figure(report, "Units"), 1500, prior), { rel: 1e-6 });
});

describe("credit", () => {
  const earlier = (earlierUnits, earlierTime, earlierFailures = 0) => ({
    creditFrom: "earlier test",
    earlierUnits,
    earlierTime,
    earlierFailures,
  });

  test("for a test of the same length pools the two binomial samples", async () => {
    const report = await run(R95, earlier(12, 1500, 1), { testTime: 1500, failures: 1 });
    expect(figure(report, "Units")).toBe((await value("DEMO_SAMPLESIZE", 0.95, 0.9, 1000, 1500, 2, 2)) - 12);
    expect(report.answer).toContain(
      `would ${await value("DEMO_SAMPLESIZE", 0.95, 0.9, 1000, 1500, 2, 1)} specimens do`,
    );
  });

  test("with no failure takes the earlier exposure off, and the run sheet carries what is left", async () => {
    const report = await run(R95, earlier(5, 2000), { solveFor: "time", units: 6 });
    const left = Math.log(0.1) / Math.log(0.95) - 20;
    expect(figure(report, "Time per unit")).toBe(Math.ceil(1000 * Math.sqrt(left / 6)));
    expectNear(report.runSheet.plan.stages[0].acceptAt, left, { rel: 1e-3 });
  });

  test("for an MTBF adds the times and the failures", async () => {
    const report = await run(earlier(4, 1000, 1), {
      goal: "mtbf",
      mtbf: 5000,
      confidence: 0.9,
      solveFor: "time",
      units: 10,
    });
    expect(figure(report, "Time per unit")).toBe(Math.ceil((5000 * 3.88972 - 4000) / 10));
  });

  test("that is enough by itself says so", async () => {
    expect((await run(R95, earlier(60))).answer).toMatch(/Test 45 specimens.*no new test is needed.*95.4%/);
  });

  test.each([
    [0.5, 1, 0.5],
    [0.5, 1, 4],
    [3, 2, 0.5],
    [3, 2, 4],
    [3, 0, 4],
  ])(
    "of a prior with %d failures, then %d in a test of %d lives, never overstates the posterior",
    (priorFailures, failures, lives) => {
      const mass = (from) => {
        let total = 0;
        // Over x, with R = 1 − x², which takes the pole out of a prior with half a failure.
        for (let step = 0.5, width = Math.sqrt(1 - from) / 20_000; step < 20_000; step++) {
          const [x, R] = [step * width, 1 - (step * width) ** 2];
          total +=
            width * x ** (2 * priorFailures - 1) * R ** (19 + lives * (15 - failures)) * (1 - R ** lives) ** failures;
        }
        return total;
      };
      const requirement = { dist: "weibull", shape: 1, missionTime: 1, reliability: 0.9 };
      const evidence = binomialWithCredit({ priorPasses: 20, priorFailures }, BINOMIAL);
      const shortfall =
        mass(0.9) / mass(0) - evidence.confidence(requirement, { units: 15, testTime: lives, failures });
      expect(shortfall).toBeGreaterThan(-1e-7);
      expect(shortfall).toBeLessThan(failures === 0 ? 1e-7 : 0.02);
    },
  );
});

describe("a plan that allows for failures", () => {
  const SIX = { ...R95, solveFor: "time", units: 6 };
  const confidenceOf = ({ stages, reliability }) => stagedOutcome(stages, -1 / Math.log(reliability)).rejectChance;

  test("in stages holds its confidence, and keeps its units", async () => {
    const report = await run(SIX, { rule: "stages" });
    const [first, second] = report.runSheet.plan.stages.map(({ acceptAt }) => -acceptAt * Math.log(0.95));
    expectNear(Math.exp(-first) + first * Math.exp(-second), 0.1, { rel: 1e-9 });
    const times = [first / 6, second / 5].map((each) => Math.ceil(1000 * Math.sqrt(each / -Math.log(0.95))));
    expect(["Units", "Time per unit", "Longest time"].map((label) => figure(report, label))).toEqual([6, ...times]);
    expect(report.answer).toContain("gives 85.3%");
    expect(report.runSheet.analysis).toEqual({ dist: "weibull", fixedShape: 2 });
  });

  test("of an MTBF is SEQUENTIAL_PLAN, and saves the time that SEQUENTIAL_PASS says", async () => {
    const report = await run({
      goal: "mtbf",
      mtbf: 1000,
      goodMtbf: 2000,
      confidence: 0.9,
      solveFor: "time",
      units: 10,
      rule: "sequential",
    });
    const stages = await call("SEQUENTIAL_PLAN", 1000, 2000, 0.1, 0.1);
    expect(column(block(report, "The rule after"), "Accept at")[3]).toBe(Math.ceil(stages[4][1]));
    // From functions/staged-tests.py: 11.98 and 19.91 bad MTBFs in all.
    const [own, fixed] = column(block(report, "The same 10 specimens"), "Mean time, product you");
    expectNear(own, 1198, { abs: 0.5 });
    expectNear(fixed, 1991, { abs: 0.5 });
    expect(report.runSheet.rows).toHaveLength(10 + 18);
  });

  test("gives the risks of its exposure when its units are simulated one by one", async () => {
    const { plan } = (await run(SIX, { rule: "sequential", goodReliability: 0.99 })).runSheet;
    expectNear(confidenceOf(plan), 0.9, { rel: 1e-7 });
    const truth = { shape: 2, scale: plan.expectedScale };
    const { value: rejected, error } = simulateStages(plan, truth, { trials: 40_000, seed: 1 }).rejectChance;
    expectNear(rejected, 0.1, { abs: 4 * error });
  });

  test("of one stage lasts as long as the first of its units, cut at the stage", () => {
    const oneStage = { stages: [{ acceptAt: 8, rejectBefore: 0 }], units: 4, missionTime: 1, shape: 1 };
    const { meanAge } = simulateStages(oneStage, { shape: 1, scale: 10 }, { trials: 40_000, seed: 1 });
    expectNear(meanAge, 2.5 * (1 - Math.exp(-0.8)), { rel: 0.01 });
  });

  test.each([
    [{ rule: "stages", extensions: 6 }, "units"],
    [{ rule: "stages", dist: "lognormal" }, "dist"],
    [{ rule: "stages", solveFor: "units", shape: null }, "shape"],
    [{ rule: "sequential" }, "goodReliability"],
    [{ rule: "sequential", goodReliability: 0.94 }, "goodReliability"],
    [{ rule: "sequential", goodReliability: 0.9501 }, "goodReliability"],
  ])("%j is refused, naming %s", async (changes, argument) => {
    await expect(run(SIX, changes)).rejects.toMatchObject({ argument });
  });
});
