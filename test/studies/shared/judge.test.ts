import { lifeModel } from "../../../src/core/distributions/life-model";
import { buildJob, sideJob } from "../../../src/studies/shared/jobs";
import {
  judge,
  precisionFigure,
  precisionInWords,
  rangeInWords,
  verdictWarnings,
} from "../../../src/studies/shared/judge";
import { createTask } from "../../../src/workers/task";
import { expectNear } from "../../support/near";

const life = lifeModel({ dist: "weibull", shape: 2, scale: 1000 });
const values = { q: 0.1, confidence: 0.95, trials: 4000, seed: 1 };
const remedies = { moreFailures: "Test more." };

/** Units at use and at one stress that does nothing, stopped when `failing` of them are expected to have failed. */
function twoCells(units, failing = 1) {
  const censorTime = 1000 * Math.sqrt(-Math.log1p(-failing));
  return { kind: "accelerated", slopes: [0], cells: [0, 1].map((x) => ({ x: [x], units: units / 2, censorTime })) };
}

async function verdictOn(plan, kind = "calibrated") {
  const job = buildJob(plan, life, values);
  return judge(job, await createTask().simulate(job), kind);
}

test.each([
  ["no estimate", twoCells(20, 0.02), "no estimate of B10"],
  ["too few failures", twoCells(4, 0.8), "too few failures to state a precision"],
])("a plan with %s gets no factor, and one warning", async (fault, plan, words) => {
  const verdict = await verdictOn(plan);
  expect(verdict).toMatchObject({ fault, factor: undefined });
  expect(precisionInWords(verdict, "hours")).toBeUndefined();
  expect(precisionFigure(verdict, "Precision").value).toBe("None");
  expect(verdictWarnings(verdict, remedies)).toEqual([expect.stringMatching(`${words}.* Test more.$`)]);
});

test("on a small test the Wald factor overclaims, and the calibrated one allows for it", async () => {
  const [wald, calibrated] = [await verdictOn(twoCells(8), "wald"), await verdictOn(twoCells(8))];
  expect(calibrated.factor.value).toBeGreaterThan(1.3 * wald.factor.value);
  expect(verdictWarnings(wald, remedies)).toEqual([expect.stringContaining("overclaims")]);
  expect(verdictWarnings(calibrated, remedies)).toEqual([expect.stringContaining("will report Wald bounds")]);
});

test("on a large test the two agree, and nothing is wrong", async () => {
  const [wald, calibrated] = [await verdictOn(twoCells(200), "wald"), await verdictOn(twoCells(200))];
  expectNear(calibrated.factor.value, wald.factor.value, { rel: 0.02 });
  expect([wald, calibrated].flatMap((verdict) => verdictWarnings(verdict, remedies))).toEqual([]);
});

test("only few failures in a test stopped by time make the calibrated factor optimistic", async () => {
  const verdicts = await Promise.all(
    [twoCells(20, 0.3), twoCells(6), twoCells(40, 0.3)].map((plan) => verdictOn(plan)),
  );
  expect(verdicts.map(({ optimistic }) => optimistic)).toEqual([true, false, false]);
});

test("a test stopped by time needs confirming until dozens fail, and for longer where few of its units do", async () => {
  const plans = [twoCells(160, 0.1), twoCells(800, 0.1), twoCells(100, 0.8), twoCells(20)];
  const verdicts = await Promise.all(plans.map((plan) => verdictOn(plan)));
  expect(verdicts.map(({ needsConfirming }) => needsConfirming)).toEqual([true, true, false, false]);
});

test.each([
  [[100 / 1.45, 145], "about 69 to 145 hours"],
  [[9876, 123_456], "about 9,900 to 123,000 hours"],
  [[990.12, 1010.34], "about 990 to 1,010 hours"],
])("the interval %j is %s", (bounds, words) => expect(rangeInWords(bounds, "hours")).toBe(words));

test("a study's own trials shrink with the work, and a user's are kept", () => {
  const trials = (units, own) => buildJob(twoCells(units), life, { ...values, trials: own }).trials;
  expect([20, 20_000, 1e6].map((units) => trials(units, undefined))).toEqual([10_000, 1000, 100]);
  expect(trials(1e6, 4000)).toBe(4000);
  expect(sideJob(buildJob(twoCells(20), life, { ...values, trials: 50 })).trials).toBe(50);
});
