import { value } from "../../support/functions";
import { expectNear } from "../../support/near";
import { ESTIMATIONS, keyFigure, MODES, planned } from "../modes";
import { largeSampleFactor, simulated } from "../oracles";
import type { Define } from "../trial";

const EXACT = { rel: 1e-9 };
/** The functions get the levels as the run sheet rounds them. */
const NEARLY = { rel: 1e-3 };

export function estimationCases(define: Define): void {
  for (const [id, mode] of MODES.filter(([id]) => id in ESTIMATIONS)) {
    define(`${id}, ${mode}: the sheet starts from the report's precision`, async (trials) => {
      const plan = await planned(id, mode);
      const read = trials.ofWhatIf(plan, {});
      const factor = keyFigure(plan.report, /^Precision/);
      return () => {
        expectNear(read().result("Precision factor, simulated"), factor, EXACT);
        expect(read().answer).toContain(`a factor of ${factor.toFixed(2)} with 95% confidence`);
      };
    });

    // No one function takes a lab's plan as it stands.
    if (mode !== "rigs in a lab")
      define(`${id}, ${mode}: other choices of the lists give the simulation's figures`, async (trials) => {
        const plan = await planned(id, mode);
        const [units, time] = plan.sheet.inputs;
        const sizes = units.choices.values;
        // Whole multiples of the plan keep its shares exactly.
        const [size, length] = [sizes.find((each) => each === 2 * units.content) ?? sizes[0], time.choices.values[1]];
        const read = trials.ofWhatIf(plan, { [units.label]: size, [time.label]: length, Confidence: 0.9 });
        const isWald = plan.inputs.precisionKind !== "calibrated";
        return async () => {
          const { result, drawn } = read();
          const factor = await simulated(id, plan, isWald ? "Precision" : "Calibrated precision", size, length, 0.9);
          expectNear(result("Precision factor, simulated"), factor, NEARLY);
          expectNear(result("Failures"), await simulated(id, plan, "Failures", size, length, 0.9), NEARLY);
          expect(drawn("Your choice")).toEqual([[size, result("Precision factor, simulated")]]);
          expect(drawn("Simulated")).toContainEqual(drawn("Your choice")[0]);
        };
      });

    if (!["find-my-plan", "sudden-death"].includes(id))
      define(`${id}, ${mode}: typed values give the large-sample factor`, async (trials) => {
        const plan = await planned(id, mode);
        const [units, time] = plan.sheet.inputs;
        const length = 1.137 * time.choices.values[1];
        const read = trials.ofWhatIf(plan, { [units.label]: 137, [time.label]: length, Confidence: 0.85 });
        return async () => {
          const factor = await largeSampleFactor(plan, 137, length, 0.85);
          expectNear(Math.log(read().result("Precision factor, large-sample")), Math.log(factor), { rel: 0.0025 });
          expect(read().result("Precision factor, simulated")).toBe("–");
          expect(read().answer).toMatch(/^With 137 specimens.*85% confidence, by the large-sample formula/);
        };
      });
  }

  define("the formula does not say that a test with few failures meets the goal", async (trials) => {
    const plan = await planned("sample-size");
    const [few, many] = [53, 5003].map((Specimens) =>
      trials.ofWhatIf(plan, { Specimens, "Precision factor wanted": 9 }),
    );
    return () => {
      expect(few().answer).toMatch(/by the large-sample formula\. That may still miss the 9 wanted/);
      expect(many().answer).toMatch(/That meets the 9 wanted/);
    };
  });

  define("sudden death: the chance of meeting another deadline is exact", async (trials) => {
    const plan = await planned("sudden-death");
    const { life, plan: test } = plan.report.runSheet.plan;
    const deadline = plan.sheet.inputs[1].choices.values[1];
    const read = trials.ofWhatIf(plan, { Deadline: deadline });
    const groups = [test.loads, test.rigSize, test.stopAt];
    return async () =>
      expectNear(
        read().result("Chance of ending"),
        await value("MSDT_ONTIME", deadline, ...groups, life.shape, life.scale),
        EXACT,
      );
  });

  define("the specimens needed follow the precision wanted, and a hopeful formula says so", async (trials) => {
    const plan = await planned("sample-size");
    const { shape, scale } = plan.report.runSheet.plan.life;
    const [tight, loose, few] = [1.3, 4]
      .map((wanted) => trials.ofWhatIf(plan, { "Precision factor wanted": wanted }))
      .concat(trials.ofWhatIf(plan, { Specimens: 41 }));
    return async () => {
      expect(tight().result("Specimens needed")).toBe(await value("SAMPLESIZE", 0.1, 1.3, 1000, shape, scale));
      const [fewest] = tight()
        .drawn("Simulated")
        .find(([, factor]) => factor <= 1.3);
      expect(tight().result("Fewest in the list")).toBe(fewest);
      expect(tight().answer).toMatch(/misses the 1.3 wanted/);
      expect(loose().result("Specimens needed")).toBe("–");
      expect(few().caution).toMatch(/^These values were not simulated. About 8.2 specimens will fail/);
    };
  });
}
