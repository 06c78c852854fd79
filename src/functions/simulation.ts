import { holdsShape, lifeModel } from "../core/distributions/life-model";
import { groupsOf } from "../core/sudden-death/groups";
import { LIMITS } from "../core/limits";
import { lookAges, requireEnoughLooks } from "../core/precision/readouts";
import type { SingleStressPlan } from "../core/simulation/job";
import { groupsPlan, unitsPlan } from "../core/simulation/plans";
import { described, optional, type Values, withDefault } from "../input/argument";
import { censorTime, deadline, g, k, maxUnits, q, r, scale, shape, stands, units } from "../input/arguments/common";
import { readouts } from "../input/arguments/readouts";
import { count, fraction } from "../input/readers";
import { simLab } from "./lab-simulation";
import { SETTINGS, simulating } from "./simulating";
import { result, RESULT_DETAILS } from "./simulation-result";
import { worksheetFunction } from "./wrapper/definition";

const TEST_ARGUMENTS = [
  q,
  units,
  censorTime,
  shape,
  scale,
  result,
  optional(
    described(
      stands,
      "Number of test stands; a free stand takes the next specimen. If omitted, all specimens start together.",
    ),
  ),
  ...SETTINGS,
  readouts,
] as const;

function testPlan(args: Values<typeof TEST_ARGUMENTS>): SingleStressPlan {
  const { units, stands = units, censorTime } = args;
  if (!args.readouts) return unitsPlan({ units, stands, censorTime });
  const looks = lookAges(args.readouts, censorTime);
  requireEnoughLooks(looks.length, holdsShape(lifeModel(args), args.shapeKnown));
  return unitsPlan({ units, stands, censorTime: looks[looks.length - 1], readouts: looks });
}

const simTest = worksheetFunction({
  name: "SIM_TEST",
  help: "Simulates a traditional life test: its precision, bias, failures and length, each with a standard error.",
  details: `With \`readouts\`, a failure is known only to lie between two looks, and frees its stand at the second; each trial fits those intervals.\n\n${RESULT_DETAILS}`,
  args: TEST_ARGUMENTS,
  returns: "table or value",
  example: {
    says: "20 specimens run until they fail or reach 500 h, for a Weibull life with shape 2 and scale 1000 h.",
    args: ["B10", 20, 500, 2, 1000],
    expect: { "Failures/Value": 4.424, "Units/Value": 20, "L50/Value": 500 },
    within: 0.02,
    source: "closed form: 20 × (1 − exp(−0.25)) failures",
  },
  ...simulating(testPlan),
});

const DEADLINE_ARGUMENTS = [q, stands, deadline, maxUnits, censorTime, shape, scale, result, ...SETTINGS] as const;

const simDeadline = worksheetFunction({
  name: "SIM_DEADLINE",
  help: "Simulates a test that keeps its stands busy until a deadline, and censors whatever is still running then.",
  details: `Each specimen starts on the stand that is free first. Specimens that never start do not count.\n\n${RESULT_DETAILS}`,
  args: DEADLINE_ARGUMENTS,
  returns: "table or value",
  example: {
    says: "The failures to expect from 4 stands in 2000 h, with up to 100 specimens of an exponential life with mean 500 h.",
    args: ["B10", 4, 2000, 100, "none", 1, 500, "Failures", "exponential"],
    expect: 16,
    within: 0.01,
    source: "closed form: a Poisson count with mean 4 × 2000 / 500",
  },
  ...simulating(({ maxUnits, stands, censorTime, deadline }: Values<typeof DEADLINE_ARGUMENTS>) =>
    unitsPlan({ units: maxUnits, stands, censorTime, deadline }),
  ),
});

const standby = withDefault(
  fraction(
    "standby",
    "The life quantile at which a standby, put on a stand freed by a failure, is censored: 0 for no standbys, 1 for never.",
    { zero: true, one: true },
  ),
  0,
);

const rigs = withDefault(
  count("rigs", "Number of rigs of k stands each; a free rig takes the next group.", { most: LIMITS.unitsInOneTest }),
  1,
);

const MSDT_ARGUMENTS = [g, k, r, q, shape, scale, result, standby, rigs, ...SETTINGS] as const;

const simMsdt = worksheetFunction({
  name: "SIM_MSDT",
  help: "Simulates a sudden death test, with standbys and several rigs if wanted: its precision, bias, specimens and length.",
  details: `\`g\` counts the groups of all rigs together. \`Units\` and \`Failures\` include standbys.\n\n${RESULT_DETAILS}`,
  args: MSDT_ARGUMENTS,
  returns: "table or value",
  example: {
    says: "The panels used by 10 groups of 5, each stopped at its second failure, with standbys that run until they fail.",
    args: [10, 5, 2, "B5", 2.35, 19.59, "Units", 1],
    expect: 53.11,
    within: 0.002,
    source: "Pascual and Meeker, Table 2",
  },
  ...simulating((args: Values<typeof MSDT_ARGUMENTS>) => groupsPlan(groupsOf(args), args.standby, args.rigs), {
    sizeArgument: "g",
  }),
});

export const simulationFunctions = [simTest, simDeadline, simMsdt, simLab];
