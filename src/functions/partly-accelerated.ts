import { lifeModel, plainLife } from "../core/distributions/life-model";
import { LIMITS } from "../core/limits";
import {
  asAcceleratedPlan,
  bestShare,
  continuousGroups,
  fractionsFailing,
  largeSampleErrors,
  wholeGroups,
} from "../core/partly-accelerated/plan";
import type { ParameterSummary } from "../core/simulation/job";
import { described, optional } from "../input/argument";
import { censorTime, confidence, dist, scale, seed, shape, trials } from "../input/arguments/common";
import { acceleration, share, unitsInTwoGroups } from "../input/arguments/partly-accelerated";
import { type Output, worksheetFunction } from "./wrapper/definition";

const scaleAtUse = described(
  scale,
  "Scale of the life distribution at use, in your time unit: η for Weibull, the median for lognormal, θ^(1/α) for inverse Weibull.",
);

const paltShare = worksheetFunction({
  name: "PALT_SHARE",
  help: "Best share of the specimens to accelerate in a partly accelerated test (the D-optimal share).",
  details:
    "It does not depend on the number of specimens, and lies between 1/3 and 2/3. It is 1/2 with no censoring, and for the exponential.",
  args: [acceleration, censorTime, shape, scaleAtUse, dist],
  returns: "value",
  example: {
    says: "The share to accelerate threefold in a 500 h test, for a Weibull life with shape 1.7 and scale 1000 h.",
    args: [3, 500, 1.7, 1000],
    expect: 0.62564,
    source: "independent computation of the information by quadrature",
  },
  run: (args) => bestShare({ ...args, life: lifeModel(args) }),
});

const paltPlan = worksheetFunction({
  name: "PALT_PLAN",
  help: "Groups, expected failures and large-sample standard errors of a partly accelerated test.",
  details:
    "Column `Value`. Rows `Share`, `Use units` and `Accelerated units` (whole, at least one each); then, at the unrounded share, `Use failures`, `Accelerated failures`, `GAV` (the determinant of the covariance matrix of acceleration, shape and scale), `SE acceleration`, `SE shape` (empty for the exponential) and `SE scale`. All are of unlogged estimates.",
  args: [
    unitsInTwoGroups(),
    acceleration,
    censorTime,
    shape,
    scaleAtUse,
    dist,
    described(optional(share), `${share.help} Omit it for the best share.`),
  ],
  returns: "table",
  example: {
    says: "The best plan for 61 specimens, threefold acceleration and 500 h, for a Weibull life with shape 1.7 and scale 1000 h.",
    args: [61, 3, 500, 1.7, 1000],
    expect: { "Use units/Value": 23, "Accelerated units/Value": 38, "SE acceleration/Value": 0.85343 },
    source: "independent computation of the information by quadrature",
  },
  run(args) {
    const test = { ...args, life: lifeModel(args) };
    const chosen = args.share ?? bestShare(test);
    const whole = wholeGroups(args.units, chosen);
    const groups = continuousGroups(args.units, chosen);
    const failing = fractionsFailing(test);
    const errors = largeSampleErrors(test, groups);
    return [
      ["Figure", "Value"],
      ["Share", chosen],
      ["Use units", whole[0]],
      ["Accelerated units", whole[1]],
      ["Use failures", groups[0] * failing[0]],
      ["Accelerated failures", groups[1] * failing[1]],
      ["GAV", errors.generalisedVariance],
      ["SE acceleration", errors.acceleration],
      ["SE shape", errors.shape ?? ""],
      ["SE scale", errors.scale],
    ];
  },
});

/** A few wild trials can carry scale^shape beyond the range of a number, which must not cost the other rows. */
const figuresOf = (parameter: ParameterSummary | undefined): Output[] =>
  [parameter?.mean, parameter?.variance, parameter?.mse, parameter?.coverage].map((figure) =>
    figure && Number.isFinite(figure.value) ? figure.value : "",
  );

const simPalt = worksheetFunction({
  name: "SIM_PALT",
  help: "Simulates a partly accelerated test: the mean, variance, MSE and interval coverage of each estimate.",
  details:
    "Rows `Shape`, `Acceleration`, `Scale` and `Theta` (scale^shape); columns `Mean`, `Variance`, `MSE` and `Coverage`, over the trials that have an estimate. The estimates are not logged; `Coverage` is of the Wald interval on the log scale. The row `No estimate` holds the share of trials without one, under `Mean`. A figure that no trial backs, or that is beyond the range of a number, is empty.",
  args: [
    unitsInTwoGroups(LIMITS.unitsInOneTest),
    share,
    acceleration,
    censorTime,
    shape,
    scaleAtUse,
    dist,
    confidence,
    trials,
    seed,
  ],
  returns: "table",
  example: {
    says: "The mean estimates from 100 specimens, 30% of them accelerated 1.5 times, for an inverse Weibull life with α = 1 and θ = 3.",
    args: [100, 0.3, 1.5, 15, 1, 3, "inverse weibull"],
    expect: { "Shape/Mean": 1.0223, "Acceleration/Mean": 1.5222, "Theta/Mean": 3.1058 },
    within: 0.01,
    source: "Ismail and Al Tamimi, Table 1",
  },
  simulatedUnits: (args) => args.units * args.trials,
  async run(args, task) {
    const life = lifeModel(args);
    const { estimates, noEstimate } = await task.simulate({
      plan: asAcceleratedPlan({ ...args, life }, wholeGroups(args.units, args.share)),
      life: plainLife(life),
      q: 0.5,
      confidence: args.confidence,
      shapeKnown: false,
      parameters: true,
      trials: args.trials,
      seed: args.seed,
    });
    const parameters = estimates?.parameters;
    return [
      ["Parameter", "Mean", "Variance", "MSE", "Coverage"],
      ["Shape", ...figuresOf(parameters?.shape)],
      ["Acceleration", ...figuresOf(parameters?.accelerations[0])],
      ["Scale", ...figuresOf(parameters?.scale)],
      ["Theta", ...figuresOf(parameters?.theta)],
      ["No estimate", noEstimate.value, "", "", ""],
    ];
  },
});

export const partlyAcceleratedFunctions = [paltShare, paltPlan, simPalt];
