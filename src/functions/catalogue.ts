import { acceleratedFitFunctions } from "./accelerated-fits";
import { acceleratedFunctions } from "./accelerated";
import { dataColumns } from "./data-columns";
import { demonstrationFunctions } from "./demonstration";
import { distributionFunctions } from "./distributions";
import { exactPlanFunctions } from "./exact-plans";
import { labDateFunctions } from "./lab-dates";
import { lifeDataFunctions } from "./life-data";
import { modeFunctions } from "./modes";
import { otherEstimateFunctions } from "./other-estimates";
import { partlyAcceleratedFunctions } from "./partly-accelerated";
import { pick } from "./pick";
import { plannerFunctions } from "./planner";
import { precisionFunctions } from "./precision";
import { priorKnowledgeFunctions } from "./prior-knowledge";
import { runningTestFunctions } from "./running-test";
import { simulationFunctions } from "./simulation";
import { suddenDeathFunctions } from "./sudden-death";
import type { WorksheetFunction } from "./wrapper/definition";

/** The worksheet functions by subject, in the order of the reference page. */
export const SUBJECTS: Readonly<Record<string, readonly WorksheetFunction[]>> = {
  "Life distributions": [...distributionFunctions, pick],
  "Precision and sample size": precisionFunctions,
  "Sudden death": suddenDeathFunctions,
  "Demonstration tests": demonstrationFunctions,
  "Life data": [...lifeDataFunctions, dataColumns],
  "Failure modes and other estimates": [...modeFunctions, ...otherEstimateFunctions],
  "Prior knowledge": priorKnowledgeFunctions,
  "Accelerated tests": acceleratedFunctions,
  "Fits of accelerated tests": acceleratedFitFunctions,
  "Partly accelerated tests": partlyAcceleratedFunctions,
  "Exact small-sample plans": exactPlanFunctions,
  Simulation: simulationFunctions,
  "The planner": plannerFunctions,
  "Forecasts of a running test": runningTestFunctions,
  "Dates in the lab": labDateFunctions,
};

export const FUNCTIONS: readonly WorksheetFunction[] = Object.values(SUBJECTS).flat();
