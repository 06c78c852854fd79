import * as v from "valibot";
import { RELATIONSHIPS } from "../../core/accelerated/stress";
import { DISTRIBUTION_NAMES } from "../../core/distributions/distributions";
import { DEMONSTRATION_GOALS, type PlannedTest } from "../../core/running/planned-test";

// Only the form of a run sheet's plan is checked here. Its values go into a study's fields, which check them as they
// check anything typed. The lab is left out, since the sheet also has it as the planning study's inputs.

const number = v.number();
const maybe = v.optional(number);
/** JSON writes Infinity as null. */
const limit = v.pipe(
  v.nullable(number),
  v.transform((value) => value ?? Infinity),
);
const dist = v.picklist(DISTRIBUTION_NAMES);
const life = v.object({ dist, shape: number, scale: number });
const aim = v.object({ q: number, confidence: number, required: maybe, precision: maybe, deadline: v.optional(limit) });

const plannedTest = v.variant("kind", [
  v.object({
    kind: v.literal("single-stress"),
    plan: v.object({
      kind: v.literal("single-stress"),
      rigs: number,
      rigSize: number,
      stopAt: number,
      loads: number,
      censorTime: limit,
      deadline: limit,
      standby: number,
      readouts: v.optional(v.array(number)),
    }),
    life,
    aim,
  }),
  v.object({
    kind: v.literal("accelerated"),
    cells: v.array(v.object({ levels: v.array(number), units: number, censorTime: limit })),
    factors: v.array(
      v.object({ relationship: v.picklist(RELATIONSHIPS), slope: number, use: number, knownSlope: maybe }),
    ),
    readouts: v.optional(v.array(number)),
    life,
    aim,
  }),
  v.object({
    kind: v.literal("demonstration"),
    goal: v.picklist(DEMONSTRATION_GOALS),
    dist,
    shape: maybe,
    reliability: number,
    missionTime: number,
    confidence: number,
    acceleration: maybe,
    units: number,
    stands: number,
    testTime: number,
    failures: number,
    stages: v.optional(v.array(v.object({ acceptAt: number, rejectBefore: number }))),
    expectedScale: maybe,
  }),
]);

/** Undefined for a plan that is missing or damaged. */
export function readPlannedTest(json: unknown): PlannedTest | undefined {
  const { success, output } = v.safeParse(plannedTest, json);
  return success ? output : undefined;
}
