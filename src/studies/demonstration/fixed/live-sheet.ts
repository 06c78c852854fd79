import { failureRateShown, totalTimeNeeded } from "../../../core/demonstration/mtbf";
import {
  confidenceReached,
  reliabilityShown,
  testTimeNeeded,
  unitsNeeded,
} from "../../../core/demonstration/reliability";
import { unlessRefused } from "../../../core/errors";
import type { LiveSheet } from "../../../report/report";
import { formula, reportedOnly } from "../../shared/live-sheet";
import type { Setting } from "../setting";
import type { Claim } from "./claim";

// The formulas know nothing of an acceleration, so a time in use goes into them as the time on test that equals it.

export function liveSheet(claim: Claim, setting: Setting): LiveSheet {
  const sheetOf =
    setting.goal === "mtbf" ? mtbfSheet : setting.goal === "failure rate" ? failureRateSheet : reliabilitySheet;
  const { inputs, results } = sheetOf(claim, setting);
  const isAlone = ({ key }: { key: string }): boolean =>
    claim.credit !== undefined && !["pass", "acceleration"].includes(key);
  return {
    inputs,
    results: results.map((each) => (isAlone(each) ? { ...each, label: `${each.label}, without credit` } : each)),
  };
}

const unitOfUse = ({ chamber, timeUnit }: Setting): string =>
  chamber ? `${timeUnit} on test: the time in use ÷ the acceleration` : timeUnit;

/** All four quantities are inputs, and each result solves for one of them from the other three. */
function reliabilitySheet(claim: Claim, setting: Setting): LiveSheet {
  const { timeUnit, hasShape, speedUp } = setting;
  const { plan, expected, hardest } = claim;
  const { dist, shape, reliability, confidence } = hardest;
  const missionTime = hasShape ? hardest.missionTime / speedUp : plan.testTime;
  const test = { ...plan, dist, shape, reliability, confidence, missionTime };
  const rest = ["shape", "failures", "dist"] as const;
  return {
    inputs: [
      { key: "reliability", label: "Reliability to show", value: reliability },
      {
        key: "missionTime",
        label: setting.goal === "mean life" ? "Mean life, as the mission time" : "Mission time",
        value: missionTime,
        note: unitOfUse(setting),
      },
      { key: "confidence", label: "Confidence", value: confidence },
      { key: "units", label: "Specimens", value: plan.units },
      { key: "testTime", label: "Test time per specimen", value: plan.testTime, note: timeUnit },
      { key: "failures", label: "Failures allowed", value: plan.failures },
      { key: "dist", label: "Life distribution", value: dist },
      {
        key: "shape",
        label: "Shape",
        value: shape,
        note: hasShape ? undefined : "a stand-in: enter yours before changing a time",
      },
      ...(expected
        ? [{ key: "scale", label: "Expected scale", value: expected.scale / speedUp, note: unitOfUse(setting) }]
        : []),
    ],
    results: reportedOnly([
      {
        key: "unitsNeeded",
        label: "Specimens needed at this test time",
        formula: formula("DEMO_SAMPLESIZE", "reliability", "confidence", "missionTime", "testTime", ...rest),
        format: "integer",
        reported: unlessRefused(() => unitsNeeded(test)),
      },
      {
        key: "timeNeeded",
        label: "Test time needed with these specimens",
        formula: formula("DEMO_TESTTIME", "reliability", "confidence", "missionTime", "units", ...rest),
        format: "precise",
        reported: hasShape ? testTimeNeeded(test) : undefined,
      },
      {
        key: "shown",
        label: "Reliability that a pass shows",
        formula: formula("DEMO_RELIABILITY", "confidence", "missionTime", "units", "testTime", ...rest),
        format: "percent",
        reported: reliabilityShown(test),
      },
      {
        key: "reached",
        label: "Confidence that a pass gives",
        formula: formula("DEMO_CONFIDENCE", "reliability", "missionTime", "units", "testTime", ...rest),
        format: "percent",
        reported: confidenceReached(test),
      },
      {
        key: "pass",
        label: "Chance of passing at the expected life",
        formula: formula("DEMO_PASS", "units", "testTime", "shape", "scale", "failures", "dist"),
        format: "percent",
        reported: expected && claim.passChance(expected, plan),
      },
    ]),
  };
}

function mtbfSheet({ boundary, hardest: { confidence }, plan }: Claim, setting: Setting): LiveSheet {
  const mtbf = boundary.scale / setting.speedUp;
  return {
    inputs: [
      { key: "mtbf", label: "MTBF to show", value: mtbf, note: unitOfUse(setting) },
      { key: "confidence", label: "Confidence", value: confidence },
      { key: "failures", label: "Failures allowed", value: plan.failures },
    ],
    results: [
      {
        key: "total",
        label: "Total time on test needed",
        formula: formula("MTBF_TESTTIME", "mtbf", "confidence", "failures"),
        format: "precise",
        reported: totalTimeNeeded(mtbf, confidence, plan.failures),
      },
    ],
  };
}

function failureRateSheet({ plan, hardest }: Claim, { chamber, speedUp, hoursOfUse = 1 }: Setting): LiveSheet {
  const { units, failures } = plan;
  const hours = plan.testTime * hoursOfUse;
  const stresses = chamber?.stresses?.map(({ relationship, slope, use, highest = use }) => [
    relationship,
    slope,
    use,
    highest,
  ]);
  const headings = ["Relationship", "Slope", "Use level", "Test level"];
  const label = "Acceleration factor";
  return {
    inputs: [
      { key: "units", label: "Specimens", value: units },
      { key: "testTime", label: "Test time per specimen", value: hours, note: "hours" },
      { key: "failures", label: "Failures", value: failures },
      { key: "confidence", label: "Confidence", value: hardest.confidence },
      stresses
        ? { key: "factors", label: "Stresses", value: stresses, headings }
        : { key: "acceleration", label, value: speedUp },
    ],
    results: [
      ...(stresses
        ? [{ key: "acceleration", label, formula: formula("ACCEL_TOTAL", "factors"), reported: speedUp }]
        : []),
      {
        key: "rate",
        label: "Failure rate shown (FIT)",
        formula: formula("FAILURE_RATE", "units", "testTime", "acceleration", "failures", "confidence"),
        reported: failureRateShown(units * hours * speedUp, hardest.confidence, failures),
      },
    ],
  };
}
