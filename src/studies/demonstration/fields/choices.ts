import { withDefault } from "../../../input/argument";
import { word } from "../../../input/readers";
import { current, filledRows } from "../../framework/inputs";
import type { Field, Inputs } from "../../framework/study";

// The choices that decide which other fields apply.

export const goal = withDefault(
  word(
    "goal",
    "A reliability at an age, such as R95 at 1000 hours; an MTBF or a failure rate in FITs, if that rate is constant; or the mean of a Weibull life.",
    ["reliability", "mtbf", "failure rate", "mean life"],
    { fit: "failure rate", fits: "failure rate", mttf: "mean life" },
  ),
  "reliability",
);

export const solveFor = withDefault(
  word("solveFor", "Give three of these, and the study finds the fourth.", [
    "units",
    "time",
    "reliability",
    "confidence",
  ]),
  "units",
);

export const rule = withDefault(
  word(
    "rule",
    "Stages let the test run on after a failure and still hold its confidence. A sequential test also stops early on a bad product. Both keep the specimens and trade time.",
    ["fixed", "stages", "sequential"],
  ),
  "fixed",
);

export const accelerateBy = withDefault(
  word(
    "accelerateBy",
    "With an acceleration, a test time is time in the chamber. Missions and lives stay in time of use.",
    ["none", "factor", "stresses", "profile", "solder"],
  ),
  "none",
);

/** For each choice, the input that calls for each of its values. The first that is filled decides. */
const CALLED_FOR = {
  accelerateBy: { profile: "profile", factors: "stresses", testSwing: "solder", acceleration: "factor" },
  creditFrom: { earlierUnits: "earlier test", priorPasses: "prior" },
};

/** A file that gives stresses and leaves out `accelerateBy` means them to be used. */
export function impliedChoices(saved: Inputs): Inputs {
  const isFilled = (name: string): boolean => filledRows(saved[name]).length > 0;
  return Object.fromEntries(
    Object.entries(CALLED_FOR).flatMap(([choice, values]) => {
      const called = Object.entries(values).find(([name]) => isFilled(name));
      return called && !isFilled(choice) ? [[choice, called[1]]] : [];
    }),
  );
}

export type Condition = (inputs: Inputs) => boolean;

export const hasGoal =
  (...goals: readonly string[]): Condition =>
  (inputs) =>
    goals.includes(current(goal, inputs) ?? "reliability");

export const gives =
  (what: string): Condition =>
  (inputs) =>
    current(solveFor, inputs) !== what;

export const allOf =
  (...conditions: readonly Condition[]): Condition =>
  (inputs) =>
    conditions.every((holds) => holds(inputs));

/** The requirement and its confidence are given, and the test is to be found. */
export const sizesTest = allOf(gives("reliability"), gives("confidence"));

export const hasRule =
  (wanted: string): Condition =>
  (inputs) =>
    ((sizesTest(inputs) && current(rule, inputs)) || "fixed") === wanted;

export const isAcceleratedBy =
  (...ways: readonly string[]): Condition =>
  (inputs) =>
    ways.includes(current(accelerateBy, inputs) ?? "none");

export const applying = <F extends Field>(each: F, appliesWhen: Field["appliesWhen"]): F => ({ ...each, appliesWhen });
