import { POISSON } from "../../../core/demonstration/evidence";
import { ageForExposure } from "../../../core/demonstration/exposure";
import { capitalised, counted, inWords, toDigits } from "../../../report/format";
import type { Point, ReportChart, ReportTable, RunSheet } from "../../../report/report";
import { formatOfSetTimes } from "../../shared/set-times";
import { ordinal } from "../../shared/single-stress-plan/words";
import { timeToRun, timeWithin } from "../rounding";
import { runSheet } from "../run-sheet";
import type { Setting } from "../setting";
import { onTest, timeInWords } from "../words";
import { passTime, type StagedPlan } from "./plan";

// The rules of a staged plan, as a chart, a table and a run sheet.

/** What the lab adds up. With a constant failure rate, exposure is simply the total time on test. */
function tallyOf(
  { goal, missionTime, shape }: StagedPlan,
  { speedUp, timeUnit }: Setting,
): { name: string; unit: string; scale: number; meaning: string } {
  const onTestTime = missionTime / speedUp;
  if (goal.count === POISSON || shape === 1)
    return {
      name: "total time",
      unit: `specimen-${timeUnit}`,
      scale: onTestTime,
      meaning: "The total time is that of all specimens, failed ones included.",
    };
  const meaning = `The exposure is the sum of (time on test ÷ ${inWords(toDigits(onTestTime, 5), "precise")})^${inWords(shape, "precise")} over all specimens, failed ones included.`;
  return { name: "exposure", unit: "missions", scale: 1, meaning };
}

/** A failure before this time on test surely rejects, if all units run together. 0 where none does. */
function rejectTime(plan: StagedPlan, failures: number, { speedUp }: Setting): number {
  const { rejectBefore } = plan.stages[failures];
  return rejectBefore > 0 ? timeWithin(ageForExposure(rejectBefore, plan.units, plan) / speedUp) : 0;
}

const runsTogether = ({ units }: StagedPlan, { stands = Infinity }: Setting): boolean => units <= stands;
const rejectsEarly = ({ stages }: StagedPlan): boolean => stages.some(({ rejectBefore }) => rejectBefore > 0);

export function rulesChart(plan: StagedPlan, setting: Setting): ReportChart {
  const { stages } = plan;
  const { name, unit, scale, meaning } = tallyOf(plan, setting);
  const end = stages[stages.length - 1].acceptAt * scale;
  const rejecting = stages.flatMap(({ rejectBefore }, failures): Point[] =>
    rejectBefore > 0 ? [[rejectBefore * scale, failures]] : [],
  );
  // Each count of failures rejects from where the count below stops doing so.
  const steps = [...rejecting, [end, stages.length] as const].flatMap(([until, failures], index): Point[] => [
    [index === 0 ? 0 : rejecting[index - 1][0], failures],
    [until, failures],
  ]);
  return {
    kind: "chart",
    title: "When to accept, and when to reject",
    x: { title: `${capitalised(name)} (${unit})`, min: 0 },
    y: {
      title: "Failures so far",
      format: "integer",
      min: 0,
      ...(stages.length < 8 && {
        max: stages.length + 0.5,
        ticks: Array.from({ length: stages.length + 1 }, (_, at) => ({ at, label: String(at) })),
      }),
    },
    series: [
      {
        name: "Accept",
        style: stages.length < 40 ? "line-points" : "line",
        points: stages.map(({ acceptAt }, failures) => [acceptAt * scale, failures]),
      },
      { name: "Reject", style: "line", points: steps },
    ],
    note: `The test moves right as it runs, and up at each failure. It goes on until it meets a line. ${meaning}`,
  };
}

/** The rule for the page to sign: in time on test, which needs no word on exposure. */
export function passTimesChart(plan: StagedPlan, setting: Setting): ReportChart {
  const points = plan.stages.map((_, failures): Point => [passTime(plan, failures, setting), failures]);
  return {
    kind: "chart",
    title: "How long the test must run to pass",
    x: { title: `Time on each specimen (${setting.timeUnit})`, min: 0 },
    y: { ...rulesChart(plan, setting).y, title: "Failures" },
    series: [
      { name: "After failures", style: points.length < 40 ? "line-points" : "line", points },
      { name: "This plan, if none fails", style: "points", recommended: true, points: points.slice(0, 1) },
    ],
    note: "Each failure moves the finish to the next point. After the last, one more failure rejects the product.",
  };
}

export function rulesTable(plan: StagedPlan, setting: Setting): ReportTable {
  const { name, unit, scale, meaning } = tallyOf(plan, setting);
  const times = plan.stages.map((_, failures) => passTime(plan, failures, setting));
  const [rejects, together] = [rejectsEarly(plan), runsTogether(plan, setting)];
  const early = plan.replaces
    ? ""
    : " The time to pass holds however early the failures came; after late ones, Track my test gives a shorter one.";
  return {
    kind: "table",
    title: "The rule after each failure",
    columns: [
      { label: "Failures", format: "integer" },
      { label: `Pass when each specimen reaches (${setting.timeUnit})`, format: formatOfSetTimes(times) },
      ...(rejects && together
        ? [{ label: `Reject if it comes before (${setting.timeUnit})`, format: "precise" } as const]
        : []),
      { label: `Accept at ${name} (${unit})`, format: "precise" },
      ...(rejects ? [{ label: `Reject before ${name} (${unit})`, format: "precise" } as const] : []),
    ],
    rows: plan.stages.map(({ acceptAt, rejectBefore }, failures) => [
      failures,
      times[failures],
      ...(rejects && together ? [rejectTime(plan, failures, setting) || ""] : []),
      timeToRun(acceptAt * scale),
      ...(rejects ? [rejectBefore > 0 ? timeToRun(rejectBefore * scale) : ""] : []),
    ]),
    note: `The ${ordinal(plan.stages.length)} failure rejects at any time. ${meaning} The stated risks are those of the rule by ${name}.${early}`,
  };
}

/** More than these are left to the report's table. */
const MOST_RULES_SPELT = 8;

export function stagedRunSheet(plan: StagedPlan, setting: Setting): RunSheet {
  const { goal, demand, stages, units } = plan;
  const { name, unit, scale, meaning } = tallyOf(plan, setting);
  const testTime = passTime(plan, 0, setting);
  const afterFailure = (failures: number): string => {
    const { rejectBefore } = stages[failures];
    const reject =
      rejectBefore > 0
        ? `reject if the ${name} is still below ${inWords(timeToRun(rejectBefore * scale), "precise")} ${unit}; otherwise `
        : "";
    return `At the ${ordinal(failures)} failure, ${reject}run every other specimen on to ${timeInWords(passTime(plan, failures, setting), setting)}.`;
  };
  const spelt = stages.slice(1, MOST_RULES_SPELT + 1).map((_, index) => afterFailure(index + 1));
  const rest =
    stages.length > MOST_RULES_SPELT + 1
      ? ` The report's table has the rules up to ${counted(stages.length - 1, "failure")}.`
      : "";
  const instructions = [
    `Run each specimen for ${timeInWords(testTime, setting)}${onTest(setting)}. If none fails, the test passes.${runsTogether(plan, setting) ? "" : " Keep the specimens that come off, since they may have to run on."}`,
    ...spelt,
    `The test passes when the specimens reach their time with no further failure. It has failed at the ${ordinal(stages.length)} failure.${rest}`,
    `${rejectsEarly(plan) ? `${meaning} ` : ""}After a failure, open this sheet in the study Track my test, which applies the rule exactly.`,
  ];
  const first = { units, testTime, failures: stages.length - 1 };
  return runSheet({ goal, demand, plan: first, stages, instructions, stop: "the test is decided" }, setting);
}
