import { planToSimulate } from "../../core/accelerated/plans";
import type { Values } from "../../input/argument";
import { q } from "../../input/arguments/common";
import { plan, planRows } from "../../input/arguments/plan";
import { SETTINGS, simulating } from "../simulating";
import { result, RESULT_DETAILS } from "../simulation-result";
import { worksheetFunction } from "../wrapper/definition";
import { chamberArguments, settingArguments, settingOf } from "./setting";

const ARGUMENTS = [q, plan, ...settingArguments, result, ...SETTINGS, ...chamberArguments] as const;

export const simAlt = worksheetFunction({
  name: "SIM_ALT",
  help: "Simulates an accelerated test, all specimens starting together: the precision, bias and coverage at use, and the test's length.",
  details: `\`plan\` is read as in ALT_AVAR, with whole specimens. A cell ends at its last failure, or at its censoring time if a specimen survives, and the test ends with its last cell. With \`readouts\`, a failure counts at the look that finds it. The quantile is that at use.\n\n${RESULT_DETAILS}`,
  args: ARGUMENTS,
  returns: "table or value",
  example: {
    says: "The precision factor for B10 at 50 °C, from 30 specimens at 90 °C and 20 at 120 °C for 3000 h.",
    args: [
      "B10",
      [
        [90, 30],
        [120, 20],
      ],
      3000,
      1.8,
      60000,
      [["arrhenius", 0.7, 50]],
      "Precision",
    ],
    expect: 2.314,
    within: 0.007,
    source: "an independent simulation of 100,000 trials",
  },
  ...simulating((args: Values<typeof ARGUMENTS>) => planToSimulate(planRows(args.plan, args.factors), settingOf(args))),
});
