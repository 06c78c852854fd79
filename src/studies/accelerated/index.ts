import { LifePlanError } from "../../core/errors";
import { toDigits } from "../../report/format";
import { fractionFailed, holdsShape, type LifeModel } from "../../core/distributions/life-model";
import { study } from "../framework/declare";
import { coverageInWords, waldImplied } from "../shared/judge";
import { lifeOf } from "../shared/life-fields";
import { ifAnyGuessIsWrong, slopeRange } from "../shared/wrong-guess/stress";
import { comparePlans } from "./candidates";
import { leftoverInputs } from "./cell-tables";
import { choose } from "./choice";
import { cellsTable, sideBySide, simulatedCheck } from "./comparison";
import { fields } from "./fields";
import { guessedFractions } from "./guessed-fractions";
import { chambersInWords, knownSlopeRisks } from "./lab-words";
import { lifeChart } from "./life-chart";
import { liveSheet, runSheet } from "./sheets";
import { signOff } from "./sign-off";
import { sizingOf, unitsNeeded, unitsSection } from "./sizing";
import { answer, assumptions, extrapolationRisk, keyFigures, method } from "./summary";
import { takeFit } from "./take-fit";
import { offersFor, warningsFor } from "./warnings";
import { cellsWhatIf } from "../shared/what-if/cells";

/** The plan that is best for the reliability at an age is the best for the B-life at that age. */
function fractionAt(life: LifeModel, age: number): number {
  const fraction = toDigits(fractionFailed(life, age), 3);
  if (fraction > 1e-9 && fraction < 1) return fraction;
  const problem = `by your guess of life, ${fraction < 1 ? "almost no specimen fails" : "almost every specimen has failed"} by that age`;
  throw new LifePlanError("missionTime", problem, "check the age and the life, or clear this to estimate a B-life");
}

export const acceleratedStudy = study({
  id: "accelerated",
  title: "Accelerated test",
  question: "At which stresses should I test, with how many specimens at each, to learn the life in normal use?",
  about:
    "The example is an invented power module that runs at 55 °C and stands up to 125 °C. Its engineer thought of 40 specimens in each of three ovens, and the lab has four ovens, two of them free only for a shorter time.",
  fields,
  takeFit,
  impliedByFormat1: () => ({ ...waldImplied(), roundLevels: false }),
  async run(given, task, announce) {
    const life = lifeOf(given);
    const values = { ...given, q: given.missionTime === undefined ? given.q : fractionAt(life, given.missionTime) };
    const { q, factors, censorTime, readouts } = values;
    const setting = { life, q, factors, censorTime, readouts, shapeHeld: holdsShape(life, values.shapeKnown ?? false) };
    const comparison = await comparePlans(setting, values, task);
    const plans = { ...comparison, chosen: choose(comparison) };
    const needed = await unitsNeeded(plans, task);
    const headline = await announce({ answer: answer(plans), keyFigures: keyFigures(plans, { needed }) });

    const sizing = await sizingOf(plans, needed, task);
    const { job, verdict } = plans.chosen;
    const [wrongGuess, fractions] = await Promise.all([
      ifAnyGuessIsWrong(job, slopeRange(factors, values), values, task),
      guessedFractions(plans, task),
    ]);
    const chart = lifeChart(plans);
    return {
      ...headline,
      chart,
      warnings: warningsFor(plans, sizing),
      offers: offersFor(plans, sizing),
      assumptions: assumptions(plans),
      risks: [...coverageInWords(verdict), ...knownSlopeRisks(plans), ...wrongGuess.risks, ...extrapolationRisk(plans)],
      sections: [
        {
          title: "The plan to run",
          blocks: [
            cellsTable(plans.chosen, plans),
            ...chambersInWords(plans).map((text) => ({ kind: "text", text }) as const),
          ],
        },
        sideBySide(plans),
        simulatedCheck(plans),
        await unitsSection(plans, sizing, task),
        fractions,
        wrongGuess.section,
      ],
      method: method(plans),
      signOff: signOff(plans, wrongGuess.sweeps, chart),
      liveSheet: liveSheet(plans),
      whatIf: (later) => cellsWhatIf(verdict, values, later),
      runSheet: runSheet(plans),
      setAside: leftoverInputs(values, factors),
    };
  },
});
