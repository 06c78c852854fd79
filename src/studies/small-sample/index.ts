import type { Task } from "../../core/task";
import type { Block, ReportChart, Section } from "../../report/report";
import { study } from "../framework/declare";
import { requireAffordableTrials } from "../shared/jobs";
import { coverageInWords } from "../shared/judge";
import { precisionAgainstUnits } from "../shared/precision-goal";
import { accelerationRange, ifAnyGuessIsWrong } from "../shared/wrong-guess/stress";
import { checkSection } from "./check";
import { choose, type Chosen, jobFor, type Setting, settingOf } from "./chosen";
import { casesOf, exactPlansSection } from "./exact";
import { fields, impliedByFormat1, MOST_UNITS } from "./fields";
import { type Sizing, sizingOf, unitsForDeviation, unitsNeeded, verdictAtSize } from "./goals";
import { refinement } from "./refinement";
import { liveSheet, runSheet } from "./sheets";
import { signOff } from "./sign-off";
import { fewestUnitsFor, ratioSection } from "./sizes";
import { answer, assumptions, biasRisk, keyFigures, method, offers, warnings } from "./summary";
import { takeFit } from "./take-fit";
import { whatIf } from "./what-if";

/** About how many tests of the planned size are simulated in all. */
const TESTS_SIMULATED = 30;

export const smallSampleStudy = study({
  id: "small-sample",
  title: "Small-sample accelerated test",
  question: "With only a few specimens, how should they be split between stress levels, and what will they tell?",
  about:
    'An invented power module, of which only 12 can be spared. For King\'s exact plan, linear or quadratic, set the test time to "none" and enter a standard deviation wanted.',
  fields,
  takeFit,
  impliedByFormat1,
  async run(values, task, announce) {
    requireAffordableTrials(values.units * TESTS_SIMULATED, values);
    const setting = settingOf(values);
    const chosen = await choose(setting, task);
    const needed = await unitsNeeded(chosen, setting, task);
    const headline = await announce({
      answer: answer(chosen, setting),
      keyFigures: keyFigures(chosen, setting, needed, await unitsForDeviation(setting, task)),
    });

    const sizing = await sizingOf(chosen, needed, setting, task);
    const exact = await exactTheory(setting, task);
    const { chart, sections } = await comparisons(chosen, sizing, setting, task);
    const job = jobFor(chosen.plan, setting);
    const wrong = await ifAnyGuessIsWrong(job, accelerationRange(job.plan.slopes, values), values, task);
    return {
      ...headline,
      chart,
      warnings: warnings(chosen, setting, sizing),
      offers: offers(setting, sizing),
      assumptions: assumptions(chosen, setting),
      risks: [...coverageInWords(chosen.verdict), ...biasRisk(chosen, setting), ...wrong.risks],
      sections: [...sections, ...exact.sections, wrong.section],
      method: method(chosen, setting),
      signOff: signOff(chosen, setting, wrong.sweeps, chart),
      liveSheet: liveSheet(chosen, setting, exact.needed),
      whatIf: (later) => whatIf(chosen, setting, later),
      runSheet: runSheet(chosen, setting),
    };
  },
});

/** The lead chart, and the sections that set the plan beside others of its size. */
async function comparisons(
  chosen: Chosen,
  { needed }: Sizing,
  setting: Setting,
  task: Task,
): Promise<{ chart: ReportChart; sections: Section[] }> {
  const { units, precision } = setting.values;
  const sizes = { planned: units, needed, most: MOST_UNITS };
  const chart = await precisionAgainstUnits(chosen.verdict, sizes, precision, (size) =>
    verdictAtSize(size, setting, task),
  );
  const check = await checkSection(chosen, setting, task);
  if (chosen.exactVariance !== undefined) return { chart, sections: [check] };
  return { chart, sections: [await refinement(chosen, setting, task), check] };
}

/** King's figures for the same units, all run to failure, with the fewest units for the standard deviation wanted. */
async function exactTheory(setting: Setting, task: Task): Promise<{ sections: Section[]; needed?: number }> {
  const { design, values } = setting;
  if (!design) return { sections: [] };
  const cases = casesOf(setting, design);
  const sections = [await exactPlansSection(cases, setting, task), await ratioSection(cases, setting, task)];
  if (values.cv === undefined) return { sections };
  const { needed, table, chart } = await fewestUnitsFor(cases, values.cv, setting, task);
  const blocks: Block[] = [table, chart];
  return { sections: [...sections, { title: "The fewest specimens for a standard deviation", blocks }], needed };
}
