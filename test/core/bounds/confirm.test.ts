import jStat from "jstat";
import { confirmPlan } from "../../../src/core/bounds/confirm";
import { lifeModel, lifeQuantile } from "../../../src/core/distributions/life-model";
import { Cancelled } from "../../../src/core/errors";
import { createTask } from "../../../src/workers/task";
import { expectNear } from "../../support/near";
import { expectAgrees, jobOf, suddenDeath, traditional } from "../simulation/jobs";

const confirm = (plan, settings = {}, task = createTask()) => confirmPlan({ ...jobOf(plan, settings), plan }, task);
const life = lifeModel({ dist: "weibull", shape: 2, scale: 10 });

test("with a known shape and a fixed number of failures, every figure follows from chi-square", async () => {
  const required = 0.6 * lifeQuantile(life, 0.1);
  const found = await confirm(suddenDeath(4, 5, 1), { shapeKnown: true, goals: { required } });
  const bound = (p) => Math.sqrt(4 / jStat.gamma.inv(p, 4, 1));
  expect([found.trials, found.noBounds.value]).toEqual([500, 0]);
  expectNear(found.lower.value, bound(0.95), { rel: 1e-5 });
  expectNear(found.upper.value, bound(0.05), { rel: 1e-5 });
  expectNear(found.factor.value, Math.sqrt(bound(0.05) / bound(0.95)), { rel: 1e-5 });
  expectAgrees(found.coverage, 0.9);
  expectAgrees(found.lowerCoverage, 0.9);
  expectAgrees(found.passChance, 1 - jStat.gamma.cdf(0.36 * jStat.gamma.inv(0.9, 4, 1), 4, 1));
});

test("a test stopped by time has no bounds with fewer than two failures, and then does not pass", async () => {
  const found = await confirm(traditional(20, lifeQuantile(life, 0.15)), { trials: 200, goals: { required: 1e-300 } });
  expectAgrees(found.noBounds, jStat.binomial.cdf(1, 20, 0.15));
  expectNear(found.passChance.value, 1 - found.noBounds.value, { abs: 1e-12 });
});

test("a test with no failure passes on an assumed shape, though it has no factor", async () => {
  const settings = { trials: 50, goals: { required: 1e-4 } };
  const assumed = await confirm(traditional(20, 1e-3), { ...settings, shapeKnown: true });
  expect([assumed.passChance.value, assumed.factor.value, assumed.lower]).toEqual([1, Infinity, undefined]);
  const estimated = await confirm(traditional(20, 1e-3), settings);
  expect([estimated.passChance.value, estimated.noBounds.value, estimated.factor]).toEqual([0, 1, undefined]);
});

test("it can be cancelled", async () => {
  const controller = new AbortController();
  const running = confirm(traditional(10), {}, createTask({ signal: controller.signal }));
  controller.abort();
  await expect(running).rejects.toBeInstanceOf(Cancelled);
});
