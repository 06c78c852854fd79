import { groupsIn } from "../../core/simulation/plans";
import { lengthDistribution } from "../../core/sudden-death/length";
import { counted, inWords } from "../../report/format";
import { study } from "../framework/study";
import { describeLife } from "../shared/life-fields";
import { analysisAssumption } from "../shared/shape-known";
import { sideJob } from "../shared/jobs";
import { describePlan, planRunSheet } from "../shared/single-stress-plan";
import { ifTheGuessIsWrong } from "../shared/wrong-guess";
import { fields } from "./fields";
import { Lab } from "./lab";
import { lengthSection } from "./length";
import { liveSheet } from "./live-sheet";
import { candidatesFor, errorGoal, ownPlan, recommended, ruleInWords } from "./recommend";
import { sameSizeTables } from "./same-size";
import { candidatesTable, largeSampleTable, leadChart } from "./side-by-side";
import { standbySection } from "./standbys";
import { quantileSection, robustnessSection } from "./variance-charts";
import { answer, keyFigures, warnings } from "./verdict";

export const suddenDeathStudy = study({
  id: "sudden-death",
  title: "Sudden death",
  question: "With only a few stands, how many specimens do I test, in which groups, and how long will it take?",
  about:
    "Pascual and Meeker's laminate panels: 5 stands, and B5 wanted as precisely as from 25 panels that each run for up to 20 million cycles.",
  fields,
  async run(values, task) {
    const lab = new Lab(values, task);
    const { life } = lab;
    const { timeUnit, deadline } = values;
    const own = values.plan === "own" ? await ownPlan(lab) : undefined;
    const traditional = await task.simulate(lab.job(lab.traditional));
    const goal = errorGoal(lab, traditional);
    const candidates = await candidatesFor(lab, goal);
    const { plan, summary } = own ?? (await recommended(lab, candidates, goal));
    const chosen = { plan, summary, length: await lab.length(plan) };
    const comparison = { traditional, candidates, chosen };
    const onTime = deadline === undefined ? undefined : lengthDistribution(groupsIn(plan), life).cdf(deadline);
    const wrongGuess = await ifTheGuessIsWrong(sideJob(lab.job(plan)), values, task);
    const [early, , late] = chosen.length.points;
    return {
      answer: answer(lab, comparison),
      keyFigures: keyFigures(lab, comparison, onTime),
      chart: leadChart(lab, comparison),
      warnings: warnings(lab, comparison, goal, onTime),
      assumptions: [
        `Life is ${describeLife(life, timeUnit)}, on every stand alike.`,
        `The traditional test, for comparison, is to ${describePlan(lab.traditional, life, timeUnit)}.`,
        `Changing specimens takes no time${plan.standby > 0 ? ", and a pause does not alter a standby's life" : ""}.`,
        analysisAssumption(life, lab.analysis.shapeKnown),
      ],
      risks: [
        `The test ends on a failure, so its length is uncertain: 9 tests in 10 take from ${inWords(early)} to ${inWords(late)} ${timeUnit}.`,
        ...wrongGuess.risks,
      ],
      sections: [
        {
          title: "Plans side by side",
          blocks: [
            { kind: "text", text: ruleInWords(lab, goal) },
            candidatesTable(lab, comparison),
            await largeSampleTable(lab, traditional),
            ...(await sameSizeTables(lab)),
          ],
        },
        await lengthSection(lab, plan, traditional),
        quantileSection(lab),
        await standbySection(lab, plan.stopAt),
        robustnessSection(lab, plan),
        wrongGuess.section,
      ],
      method: [
        "The plans, their large-sample variance and the standbys follow Pascual and Meeker, The Modified Sudden Death Test: Planning Life Tests with a Limited Number of Test Positions.",
        "A sudden death test's length is a sum of order statistics. Its distribution is computed exactly, by inverting its Laplace transform.",
        `This plan and the traditional test were each simulated ${counted(values.trials, "time")} with seed ${values.seed}, and fitted by maximum likelihood. Other plans have at most 10,000 trials, and fewer if they are large; a plan within a standard error of the goal may gain or lose a group with another seed.`,
      ],
      liveSheet: liveSheet(lab, chosen, onTime),
      runSheet: planRunSheet(
        plan,
        life,
        timeUnit,
        values.maxUnits && Math.min(values.maxUnits, 2 * Math.ceil(summary.units.value)),
      ),
    };
  },
});
