import { totalTimeNeeded } from "../../core/demonstration/mtbf";
import { confidenceReached, reliabilityShown, testTimeNeeded } from "../../core/demonstration/reliability";
import { LIMITS } from "../../core/limits";
import { wholeNumbers } from "../../core/numerics/sequences";
import { counted, inWords } from "../../report/format";
import type { LiveSheet, ReportValue, RunSheet } from "../../report/report";
import { startInstructions } from "../shared/lab";
import { formula, reportedOnly } from "../shared/live-sheet";
import { ordinal } from "../shared/single-stress-plan/words";
import type { Claim } from "./claim";
import type { Setting } from "./setting";
import { passRule, timeInWords } from "./words";

export const liveSheet = (claim: Claim, setting: Setting): LiveSheet =>
  (setting.goal === "mtbf" ? mtbfSheet : reliabilitySheet)(claim, setting);

/** All four quantities are inputs, and each result solves for one of them from the other three. */
function reliabilitySheet(claim: Claim, { missionTime, timeUnit, hasShape }: Setting): LiveSheet {
  const { plan, confidence, expected, boundary } = claim;
  const { dist, shape } = boundary;
  const reliability = 1 - claim.q;
  const test = { ...plan, dist, shape, reliability, confidence, missionTime };
  const rest = ["shape", "failures", "dist"];
  return {
    inputs: [
      { key: "reliability", label: "Reliability to show", value: reliability },
      { key: "missionTime", label: "Mission time", value: missionTime, note: timeUnit },
      { key: "confidence", label: "Confidence", value: confidence },
      { key: "units", label: "Units", value: plan.units },
      { key: "testTime", label: "Test time per unit", value: plan.testTime, note: timeUnit },
      { key: "failures", label: "Failures allowed", value: plan.failures },
      { key: "dist", label: "Life distribution", value: dist },
      {
        key: "shape",
        label: "Shape",
        value: shape,
        note: hasShape ? undefined : "a stand-in: enter yours before changing a time",
      },
      ...(expected ? [{ key: "scale", label: "Expected scale", value: expected.scale, note: timeUnit }] : []),
    ],
    results: reportedOnly([
      {
        key: "unitsNeeded",
        label: "Units needed at this test time",
        formula: formula("DEMO_SAMPLESIZE", "reliability", "confidence", "missionTime", "testTime", ...rest),
        format: "integer",
        reported: claim.unitsNeeded(plan.testTime, plan.failures),
      },
      {
        key: "timeNeeded",
        label: "Test time needed with these units",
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

function mtbfSheet({ boundary, confidence, plan }: Claim, { timeUnit }: Setting): LiveSheet {
  return {
    inputs: [
      { key: "mtbf", label: "MTBF to show", value: boundary.scale, note: timeUnit },
      { key: "confidence", label: "Confidence", value: confidence },
      { key: "failures", label: "Failures allowed", value: plan.failures },
    ],
    results: [
      {
        key: "total",
        label: "Total time on test needed",
        formula: formula("MTBF_TESTTIME", "mtbf", "confidence", "failures"),
        format: "precise",
        reported: totalTimeNeeded(boundary.scale, confidence, plan.failures),
      },
    ],
  };
}

/** Its own rule decides the test. One that passes has too few failures to fit a shape, so the sheet holds the plan's. */
export function runSheet({ plan, boundary }: Claim, setting: Setting): RunSheet {
  const { stands = plan.units, timeUnit, goal, hasTime, rigSize, lab } = setting;
  const time = timeInWords(plan.testTime, setting);
  // The failure that loses the test needs no replacement.
  const spares = goal === "mtbf" ? plan.failures : 0;
  const specimens = plan.units + spares;
  const replacing = `Keep ${counted(spares, "spare")} in hand. Replace a failed unit at once, and run the spare for the time that the unit had left. Leave the rows of unused spares empty.`;
  const stop = hasTime || plan.testTime !== 1 ? `It fails, or reaches ${time}` : "It fails, or completes its mission";
  const placeOf = (stand: number): number[] =>
    rigSize > 1 ? [Math.floor(stand / rigSize) + 1, (stand % rigSize) + 1] : [stand + 1];
  const rowOf = (index: number): ReportValue[] =>
    index < plan.units
      ? [Math.floor(index / stands) + 1, ...placeOf(index % stands), stop]
      : ["Spare", ...(rigSize > 1 ? ["Any"] : []), "A freed stand", "It fails, or its group ends"];
  return {
    instructions: [
      `Run each unit for ${time}, or until it fails. The test passes with ${passRule(plan.failures)}, once every unit has run its time; it has failed at the ${ordinal(plan.failures + 1)} failure.`,
      ...(spares > 0 ? [replacing] : []),
      ...startInstructions(lab),
      ...overflowNote(specimens),
    ],
    timeUnit,
    analysis: { dist: boundary.dist, fixedShape: setting.hasShape ? boundary.shape : undefined },
    columns: [
      { label: "Specimen", format: "integer" },
      { label: "Group", format: "integer" },
      ...(rigSize > 1 ? [{ label: "Rig", format: "integer" } as const] : []),
      { label: "Stand", format: "integer" },
      { label: "Stop when" },
    ],
    rows: wholeNumbers(0, Math.min(specimens, LIMITS.runSheetRows) - 1).map((index) => [index + 1, ...rowOf(index)]),
  };
}

const overflowNote = (specimens: number): string[] =>
  specimens > LIMITS.runSheetRows
    ? [
        `The first ${inWords(LIMITS.runSheetRows)} of ${inWords(specimens)} specimens are listed; add rows for the rest.`,
      ]
    : [];
