import { bLife, counted } from "../../report/format";
import { study } from "../framework/declare";
import { methodInWords, switchOffers, waldImplied } from "../shared/judge";
import { labAssumptions, labWarnings } from "../shared/lab";
import { describeLife } from "../shared/life-fields";
import { analysisAssumption } from "../shared/shape-known";
import { confirmed, planRunSheet, timelineBlocks } from "../shared/single-stress-plan";
import { ifTheGuessIsWrong } from "../shared/wrong-guess";
import { comparisonSections, requiredLifeAdvice, requiredLifeSections } from "./decisions";
import { fields } from "./fields";
import { fitsSection } from "./fits";
import { liveSheet } from "./live-sheet";
import { looksAdvice } from "./looks";
import { chanceOfGoal, otherSizes, precisionSection } from "./precision";
import { scheduleOf } from "./schedule";
import { signOff } from "./sign-off";
import { Sizing } from "./sizing";
import { forSweep, solve } from "./solve";
import { tradeOff } from "./trade-off";
import { answer, keyFigures, moreSpecimens, planWarnings } from "./words";
import { whatIf } from "./what-if";

export const sampleSizeStudy = study({
  id: "sample-size",
  title: "Sample size and test length",
  question: "How many specimens do I need, and for how long must they run?",
  about:
    "Meeker and Escobar's insulation test: about 12% should fail by 500 hours and 20% by 1,000, and B10 is wanted within a factor of 1.5. The required life and the second design are our additions.",
  fields,
  impliedByFormat1: waldImplied,
  async run(values, task, announce) {
    const sizing = new Sizing(values, await scheduleOf(values, task));
    const solution = await solve(sizing, task);
    const { own } = solution;
    const headline = await announce({ answer: answer(sizing, solution), keyFigures: keyFigures(sizing, solution) });

    const { life, setting } = sizing;
    const { timeUnit, seed } = values;
    const { plan, job, units } = own;
    const comparison = comparisonSections(sizing);
    const more = moreSpecimens(solution);
    const moreFailures = `${more?.label ?? "Test more specimens"}${plan.censorTime < Infinity ? ", or test for longer" : ""}.`;
    const check = confirmed(own, solution.check, { wanted: values.precision, moreFailures });
    const sizes = await otherSizes(sizing, solution, task);
    const required = requiredLifeAdvice(sizing, solution, sizes);
    const againstTime = await tradeOff(sizing, solution, task);
    const looks = await looksAdvice(sizing, units, task);
    const [swept, precisionKind] = forSweep(sizing, own);
    const wrongGuess = await ifTheGuessIsWrong(swept, { ...values, precisionKind }, task);
    return {
      ...headline,
      chart: againstTime.chart,
      warnings: [
        ...labWarnings(values, setting.lab),
        ...planWarnings(sizing, solution, moreFailures),
        ...check.warnings,
        ...required.warnings,
        ...looks.warnings,
      ],
      offers: [...(more ? [more] : []), ...required.offers, ...looks.offers, ...switchOffers(values.precisionKind)],
      assumptions: [
        `Life is ${describeLife(life, timeUnit)}.`,
        "The specimens are a random sample of the product, and fail independently and in one way.",
        ...(setting.lab || plan.rigs < units ? labAssumptions(setting, timeUnit) : []),
        analysisAssumption(life, job.shapeKnown),
      ],
      risks: [...chanceOfGoal(sizing, solution, sizes), ...looks.risks, ...wrongGuess.risks],
      sections: [
        againstTime.section,
        ...looks.sections,
        ...check.sections,
        ...(plan.lab
          ? [{ title: "The plan on the calendar", blocks: timelineBlocks(plan, life, seed, timeUnit) }]
          : []),
        fitsSection(sizing, units),
        precisionSection(sizing, solution, sizes),
        ...requiredLifeSections(sizing, solution, sizes),
        ...comparison,
        wrongGuess.section,
      ],
      method: [
        "The large-sample variance, from the Fisher information of a censored test, gives the least number of specimens (Meeker and Escobar, Planning Life Tests). Simulation adds those that a test with few failures needs beyond it.",
        `The plan was simulated ${counted(job.trials, "time")} with seed ${seed}, and log ${bLife(values.q)} fitted by maximum likelihood each time. Other plans in the tables have at most 10,000 trials, and fewer if they are large.`,
        methodInWords(values.precisionKind),
      ],
      signOff: signOff(sizing, solution, wrongGuess.sweeps, againstTime.chart),
      liveSheet: liveSheet(sizing, own),
      whatIf: (later) => whatIf(sizing, solution, later),
      runSheet: planRunSheet(plan, life, timeUnit, {
        shapeKnown: job.shapeKnown,
        aim: { q: job.q, confidence: job.confidence, ...job.goals },
      }),
    };
  },
});
