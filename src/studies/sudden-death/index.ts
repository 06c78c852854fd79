import { isGrouped } from "../../core/simulation/plans";
import { counted, inWords } from "../../report/format";
import { study } from "../framework/declare";
import { methodInWords, switchOffers, waldImplied } from "../shared/judge";
import { labAssumptions, labWarnings } from "../shared/lab";
import { describeLife } from "../shared/life-fields";
import { analysisAssumption } from "../shared/shape-known";
import {
  checkInWords,
  confirmed,
  confirmer,
  describePlan,
  planRunSheet,
  withCheck,
} from "../shared/single-stress-plan";
import { ifTheGuessIsWrong } from "../shared/wrong-guess";
import { Bench, hasLengthFormula } from "./bench";
import { confirmedOffer } from "./confirmed-offer";
import { fields } from "./fields";
import { lengthSection } from "./length";
import { liveSheet } from "./live-sheet";
import { matchingTables } from "./matching";
import { compare, specimensNeeded } from "./recommend";
import { sameSizeTables } from "./same-size";
import { candidateTables, leadChart, ruleInWords } from "./side-by-side";
import { signOff } from "./sign-off";
import { standbySection } from "./standbys";
import { quantileSection, robustnessSection } from "./variance-charts";
import { advice, answer, keyFigures } from "./verdict";
import { whatIf } from "./what-if";

export const suddenDeathStudy = study({
  id: "sudden-death",
  title: "Sudden death",
  question: "With only a few stands, how many specimens do I test, in which groups, and how long will it take?",
  about:
    "Pascual and Meeker's laminate panels: 5 stands, and B5 wanted as precisely as from panels that each run for up to 20 million cycles. We have doubled their 25 panels: in a test as small as theirs, groups save no time once the interval must hold its confidence.",
  fields,
  impliedByFormat1: waldImplied,
  async run(values, task, announce) {
    const bench = new Bench(values, task);
    const comparison = await compare(bench);
    const confirm = confirmer(values.precision, task);
    const found = await confirm(comparison.chosen);
    const more = found?.misses && found.differs ? await confirmedOffer(bench, comparison, confirm) : undefined;
    const headline = await announce({
      answer: `${answer(bench, comparison)}${checkInWords(found, values.precision)}${more ? ` ${more.label} for that.` : ""}`,
      keyFigures: keyFigures(bench, comparison).map((each) =>
        each.label === "Precision factor" ? withCheck(each, found) : each,
      ),
    });

    const { life, lengthUnit, canHaveStandbys } = bench;
    const { timeUnit } = values;
    const { chosen, traditional } = comparison;
    const { plan } = chosen;
    const advised = advice(bench, comparison);
    const moreFailures =
      chosen === traditional ? "Test more specimens, or for longer." : "Add groups, or stop them later.";
    const check = confirmed(chosen, found, {
      wanted: values.precision,
      moreFailures: more ? `${more.label}.` : moreFailures,
    });
    const wrongGuess = await ifTheGuessIsWrong(chosen.job, values, task);
    const [early, , late] = chosen.length.points.map((length) => inWords(length));
    const hasGroups = bench.groupSize > 1;
    const chart = leadChart(bench, comparison);
    return {
      ...headline,
      chart,
      warnings: [
        ...labWarnings(values, bench.setting.lab),
        ...advised.map(({ warning }) => warning),
        ...check.warnings,
      ],
      offers: [
        ...advised.flatMap(({ offer }) => offer ?? []),
        ...(more ? [more] : []),
        ...switchOffers(values.precisionKind),
      ],
      setAside: canHaveStandbys ? [] : ["standby"],
      assumptions: [
        `Life is ${describeLife(life, timeUnit)}, on every stand alike.`,
        `The traditional test, for comparison, is to ${describePlan(bench.traditional, life, timeUnit)}.${bench.canRunTraditional ? "" : " Your rigs cannot run it."}`,
        ...labAssumptions(bench.setting, timeUnit),
        ...(plan.standby > 0 ? ["A pause does not alter a standby's life."] : []),
        ...(canHaveStandbys
          ? []
          : ["There are no standbys: they need a stand that can be refilled at once, on its own."]),
        analysisAssumption(life, bench.analysis.shapeKnown),
      ],
      risks: [
        ...(early === late
          ? []
          : [`The length is uncertain: 9 tests in 10 take from ${early} to ${late} ${lengthUnit}.`]),
        ...wrongGuess.risks,
      ],
      sections: [
        {
          title: "Plans side by side",
          blocks: [
            { kind: "text", text: ruleInWords(bench, comparison) },
            ...candidateTables(bench, comparison),
            ...(hasGroups ? [...(await matchingTables(bench, traditional)), ...(await sameSizeTables(bench))] : []),
          ],
        },
        ...check.sections,
        await lengthSection(bench, comparison),
        quantileSection(bench),
        ...(hasGroups && canHaveStandbys ? [await standbySection(bench, plan.stopAt)] : []),
        ...(isGrouped(plan) && plan.censorTime === Infinity ? [robustnessSection(bench, plan)] : []),
        wrongGuess.section,
      ],
      method: [
        "The plans, their large-sample variance and the standbys follow Pascual and Meeker, The Modified Sudden Death Test: Planning Life Tests with a Limited Number of Test Positions.",
        hasLengthFormula(plan)
          ? "This test's length is a sum of order statistics. Its distribution is computed exactly, by inverting its Laplace transform."
          : "This test's length is simulated.",
        `This plan was simulated ${counted(chosen.summary.trials, "time")} with seed ${values.seed}, and fitted by maximum likelihood. Other plans have at most 10,000 trials, and fewer if they are large; a plan within a standard error of the goal may gain or lose a group with another seed.`,
        methodInWords(values.precisionKind),
      ],
      signOff: signOff(bench, comparison, found, wrongGuess.sweeps, chart),
      liveSheet: liveSheet(bench, chosen),
      whatIf: (later) => whatIf(bench, chosen, found, later),
      runSheet: planRunSheet(plan, life, timeUnit, {
        mostUnits: specimensNeeded(chosen),
        shapeKnown: values.shapeKnown,
        aim: { q: values.q, confidence: values.confidence, precision: values.precision, deadline: bench.deadline },
      }),
    };
  },
});
