import { value } from "../../support/functions";
import { expectNear } from "../../support/near";
import { DEMONSTRATIONS, keyFigure, planned, resultFor } from "../modes";
import type { Define } from "../trial";

const STAGED = ["stages", "sequential"];
const EXACT = { rel: 1e-9 };

/** Other levels on test: as typed on the sheet, and as the study's inputs. */
const LEVELS = {
  "no shape, in a chamber": [{ "Acceleration factor": 9 }, { acceleration: 9 }],
  "failure rate": [
    { "Stress 1": 110, "Stress 2": 70 },
    {
      factors: [
        ["arrhenius", 0.7, 55, 110, "°C"],
        ["humidity", 2.7, 50, 70, "%"],
      ],
    },
  ],
  "a mission profile": [{ "Stress 1": 140 }, { factors: [["arrhenius", 0.7, 55, 140, "°C"]] }],
  "the most inputs": [
    { "Stress 1": 80, "Stress 2": 24, "Stress 3": 3 },
    {
      factors: DEMONSTRATIONS["the most inputs"].factors.map((row, index) => row.with(3, [80, 24, 3][index])),
    },
  ],
  solder: [
    { "Swing on test": 140, "Peak on test": 100, "Cycles a day": 12 },
    { testSwing: 140, testPeak: 100, testRate: 12 },
  ],
};

function fixedCases(define: Define, mode: string): void {
  define(`${mode}: the sheet agrees with the study, as planned and when changed`, async (trials) => {
    const plan = await planned("demonstration", mode);
    const { units, testTime, reliability } = plan.report.runSheet.plan;
    const hasShape = plan.inputs.shape !== null;
    const [typed, levels] = LEVELS[mode] ?? [];
    const asPlanned = trials.ofWhatIf(plan, {});
    const changed = trials.ofWhatIf(plan, {
      ...{ Specimens: 90, "Confidence wanted": 0.8, "Failures allowed": 3, ...typed },
      ...(hasShape && { "Time for each": 1.25 * testTime }),
    });
    const inputs = {
      ...{ ...plan.inputs, ...levels, confidence: 0.8, failures: 3, units: 90 / (plan.inputs.lots ?? 1) },
      ...(mode === "what a pass shows" && { reliability }),
      testTime: hasShape ? 1.25 * testTime : null,
    };
    const solvedFor = async (solveFor) => (await resultFor("demonstration", { ...inputs, solveFor })).report;
    return async () => {
      expect(asPlanned().answer).toMatch(new RegExp(`^Enough: a test of ${units} specimens`));
      if (plan.inputs.solveFor === "units") expect(asPlanned().result("Specimens needed")).toBe(units);
      const chance = keyFigure(plan.report, /^Chance of passing/);
      if (chance !== undefined) expectNear(asPlanned().result("Chance of passing"), chance, EXACT);

      const needed = keyFigure(await solvedFor("units"), /^Units/);
      expect(changed().result("Specimens needed")).toBe(needed);
      expect(changed().answer).toMatch(needed > 90 ? `Test ${needed} specimens` : /^Enough/);
      if (hasShape) expectNear(changed().result("Time needed"), keyFigure(await solvedFor("time"), /^Time per/), EXACT);
    };
  });
}

function stagedCases(define: Define, mode: string): void {
  define(`${mode}: the sheet agrees with the study, as planned and when changed`, async (trials) => {
    const plan = await planned("demonstration", mode);
    const changed = await resultFor("demonstration", { ...plan.inputs, solveFor: "time", units: 40, confidence: 0.8 });
    const pairs = [
      [trials.ofWhatIf(plan, {}), plan.report],
      [trials.ofWhatIf(plan, { Specimens: 40, Confidence: 0.8 }), changed.report],
    ];
    return () => {
      for (const [read, report] of pairs) {
        expectNear(read().result("Time for each"), keyFigure(report, /^Time per/), EXACT);
        expectNear(read().result("Longest time"), keyFigure(report, /^Longest time/), EXACT);
        expectNear(read().result("Chance of passing"), keyFigure(report, /^Chance of passing/), EXACT);
      }
    };
  });
}

export function demonstrationCases(define: Define): void {
  for (const mode of Object.keys(DEMONSTRATIONS)) (STAGED.includes(mode) ? stagedCases : fixedCases)(define, mode);

  for (const mode of ["example", "two failures allowed, lognormal", "loglogistic", "Fréchet"])
    define(`${mode}: the figures and the chart are those of the DEMO functions`, async (trials) => {
      const plan = await planned("demonstration", mode);
      const { shape, dist, expectedScale } = plan.report.runSheet.plan;
      const read = trials.ofWhatIf(plan, {
        ...{ Specimens: 5000, "Time for each": 700, "Failures allowed": 4 },
        ...{ "Confidence wanted": 0.99, "Reliability to show": 0.995 },
      });
      const confidenceWith = (units) => value("DEMO_CONFIDENCE", 0.995, 1000, units, 700, shape, 4, dist);
      return async () => {
        const { result, drawn } = read();
        expectNear(result("Confidence that"), await confidenceWith(5000), EXACT);
        const shown = await value("DEMO_RELIABILITY", 0.99, 1000, 5000, 700, shape, 4, dist);
        expectNear(result("Reliability that"), shown, EXACT);
        expect(result("Specimens needed")).toBe(await value("DEMO_SAMPLESIZE", 0.995, 0.99, 1000, 700, shape, 4, dist));
        const chance = await value("DEMO_PASS", 5000, 700, shape, expectedScale, 4, dist);
        expectNear(result("Chance of passing"), chance, { abs: 1e-10 });
        for (const [units, confidence] of [...drawn("Other sizes"), ...drawn("Your choice")])
          expectNear(confidence, await confidenceWith(units), { abs: 1e-9 });
      };
    });

  define("an MTBF, a failure rate and an acceleration are those of the functions", async (trials) => {
    const test = { Specimens: 77, "Time for each": 1000, "Failures allowed": 2, "Confidence wanted": 0.6 };
    const mtbf = trials.ofWhatIf(await planned("demonstration", "MTBF"), test);
    const rate = trials.ofWhatIf(await planned("demonstration", "failure rate"), { ...test, "Stress 1": 150 });
    return async () => {
      expectNear(mtbf().result("MTBF that"), 77_000 / (await value("MTBF_TESTTIME", 1, 0.6, 2)), EXACT);
      const factor = await value(
        "ACCEL_TOTAL",
        DEMONSTRATIONS["failure rate"].factors.map((row) => row.slice(0, 3)),
        [[150, 85]],
      );
      expectNear(rate().result("Acceleration factor"), factor, EXACT);
      expectNear(rate().result("Failure rate that"), await value("FAILURE_RATE", 77, 1000, factor, 2, 0.6), EXACT);
      expect(rate().caution).toMatch(/harsher than planned/);
    };
  });

  define("a deadline is met or overrun, and the stands that it needs are named", async (trials) => {
    const plan = await planned("demonstration");
    // 22 specimens on 8 stands are 3 batches of 1,500 hours.
    const sheets = [4500, 4499, 1400].map((Deadline) => trials.ofWhatIf(plan, { Deadline }));
    return () => {
      expect(sheets.map((read) => read().answer.split(":")[0])).toEqual([
        "Enough",
        "Enough, but too late",
        "Enough, but too late",
      ]);
      expect(sheets.map((read) => read().answer.split("4,500 hours, which ")[1])).toEqual([
        "meets the deadline.",
        "overruns the deadline. It would fit on 11 stands.",
        expect.stringMatching(/^overruns the deadline. No number of stands would do/),
      ]);
    };
  });

  define("inputs that are each in range, but absurd together, get words", async (trials) => {
    const plan = await planned("demonstration");
    const sheets = [
      { "Failures allowed": 22 },
      { "Time for each": 0.001, "Reliability to show": 0.999999 },
      { "Time for each": 1e11 },
    ].map((entries) => trials.ofWhatIf(plan, entries));
    return () => {
      expect(sheets[0]().answer).toMatch(/^Allow fewer failures than specimens/);
      expect(sheets[1]().answer).toMatch(/^Not enough.*over a billion specimens/);
      expect(`${sheets[2]().answer} ${sheets[2]().caution}`).toMatch(/out of the range|rests on the assumed shape/);
    };
  });
}
