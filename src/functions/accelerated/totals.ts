import { highestLevels, missionTime, solderFactor, totalFactor } from "../../core/accelerated/totals";
import { LifePlanError } from "../../core/errors";
import { optional, rangeArgument } from "../../input/argument";
import { factors } from "../../input/arguments/factors";
import { levelsRows, readCellTable } from "../../input/arguments/plan";
import { phasesOf, profile } from "../../input/arguments/profile";
import * as solder from "../../input/arguments/solder";
import { worksheetFunction } from "../wrapper/definition";

const levels = optional(
  rangeArgument(
    "levels",
    "One row of stress levels, in the order of factors. Left out, they are the highest levels.",
    readCellTable,
  ),
);

export const accelTotal = worksheetFunction({
  name: "ACCEL_TOTAL",
  help: "Acceleration factor of several stresses together, such as temperature and humidity in Peck's model.",
  details: "It is the product of each stress's ACCEL_FACTOR, so the stresses are taken not to interact.",
  args: [factors, levels],
  returns: "value",
  example: {
    says: "How much faster a part ages at 85 °C and 85% RH than at 25 °C and 50% RH, with a Q10 of 2 and the exponent 3.",
    args: [
      [
        ["q10", 2, 25, 85],
        ["humidity", 3, 50, 85],
      ],
    ],
    expect: 314.432,
    source: "closed form: 2⁶ × 1.7³",
  },
  run(args) {
    if (!args.levels)
      return totalFactor(args.factors, highestLevels(args.factors, "give it in a fourth column, or give levels"));
    const rows = levelsRows(args.levels, args.factors);
    if (rows.length === 1) return totalFactor(args.factors, rows[0].levels);
    throw new LifePlanError("levels", `it has ${rows.length} rows`, "give one row, with a level for each stress");
  },
});

export const accelSolder = worksheetFunction({
  name: "ACCEL_SOLDER",
  help: "Norris–Landzberg acceleration factor of solder joints: the cycles in use that one thermal cycle on test stands for.",
  details:
    "It is (testSwing/useSwing)^swingExponent × (useRate/testRate)^rateExponent × the Arrhenius factor of the peaks. Faster cycling lowers it. For lead-free solder, Pan and others give 2.65, 0.136 and 0.188 eV, with each rate as 1 over the dwell time.",
  args: [
    solder.useSwing,
    solder.testSwing,
    solder.usePeak,
    solder.testPeak,
    solder.useRate,
    solder.testRate,
    solder.swingExponent,
    solder.rateExponent,
    solder.energy,
  ],
  returns: "value",
  example: {
    says: "Tin-lead joints that see 20 to 60 °C three times a day, tested from 0 to 100 °C 24 times a day.",
    args: [40, 100, 60, 100, 3, 24],
    expect: 4.4968,
    within: 1e-4,
    source: "closed form: 2.5^1.9 × (1/8)^(1/3) × exp(0.122 × 11604.518 × (1/333.15 − 1/373.15))",
  },
  run: (args) => solderFactor(args, args),
});

export const missionTimeAtStress = worksheetFunction({
  name: "MISSION_TIME",
  help: "Time at the highest stress levels that does the same damage as a mission profile.",
  details:
    "Each phase counts for its duration × its acceleration factor / that of the highest levels, and the phases add up. The use levels in `factors` cancel out.",
  args: [profile, factors],
  returns: "value",
  example: {
    says: "The hours at 65 °C that stand for 8000 h at 25 °C and 1000 h at 45 °C, with a Q10 of 2.",
    args: [
      [
        [25, 8000],
        [45, 1000],
      ],
      [["q10", 2, 25, 65]],
    ],
    expect: 750,
    source: "closed form: 8000/16 + 1000/4",
  },
  run: (args) => missionTime(phasesOf(args.profile, args.factors), args.factors),
});
