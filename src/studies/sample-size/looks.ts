import { fractionFailed, holdsShape } from "../../core/distributions/life-model";
import { ignoreRefusal, unlessRefused } from "../../core/errors";
import { isAtOrBefore } from "../../core/lab/clock";
import { clockTimeInWords } from "../../core/lab/dates";
import { isStaffedAt } from "../../core/lab/staffed-moments";
import { wholeNumbers } from "../../core/numerics/sequences";
import type { Task } from "../../core/task";
import { capitalised, counted, finiteOrBlank, inWords, percent, setTime, toDigits } from "../../report/format";
import type { ReportTable, Section } from "../../report/report";
import type { Offer } from "../framework/study";
import { lookTimes } from "../shared/lab";
import { looksInWords } from "../shared/single-stress-plan";
import { agesUnwatched, bestLooks } from "./schedule";
import type { Sizing } from "./sizing";

/** Other looks are offered if they save this share of the specimens. */
const LEAST_GAIN = 0.02;
const COUNTS = [2, 3, 5, 10];
const MOST_LOOKS = 50;

export interface LooksAdvice {
  readonly sections: readonly Section[];
  readonly warnings: readonly string[];
  readonly risks: readonly string[];
  readonly offers: readonly Offer[];
}

/** What the looks cost against continuous monitoring, and what other looks would. */
export async function looksAdvice(sizing: Sizing, units: number, task: Task): Promise<LooksAdvice> {
  const { values, life, estimand } = sizing;
  const { censorTime, readouts } = sizing.schedule;
  if (!readouts) return { sections: [], warnings: [], risks: [], offers: [] };
  const continuous = sizing.with({ censorTime });
  const asked = values.looks ?? Math.min(MOST_LOOKS, readouts.length);
  const best = (looks: number): Promise<number[] | undefined> =>
    bestLooks(values, looks, censorTime, task).catch(ignoreRefusal);
  const suggested = values.readouts ? await best(asked) : undefined;
  const rows: [string, readonly number[] | undefined][] = [
    [values.readouts ? "Your looks" : `Best ${counted(asked, "look")} (this plan)`, readouts],
    [`Best ${counted(asked, "look")}`, suggested],
    [`${counted(asked, "look")}, evenly spaced`, wholeNumbers(1, asked).map((look) => censorTime * (look / asked))],
  ];
  for (const looks of [...(holdsShape(life, estimand.shapeKnown) ? [1] : []), ...COUNTS]) {
    if (looks !== asked) rows.push([`Best ${counted(looks, "look")}`, await best(looks)]);
  }
  const priced = rows.flatMap(([name, ages]) => {
    const other = ages && unlessRefused(() => sizing.with({ censorTime, readouts: ages }));
    return other ? [{ name, other }] : [];
  });
  const extra = (other: Sizing): number => Math.max(0, other.unitVariance / continuous.unitVariance - 1);
  const table: ReportTable = {
    kind: "table",
    title: "Looks against continuous monitoring",
    columns: [
      { label: "Failures are found by" },
      { label: `Ages (${values.timeUnit})` },
      { label: "Extra specimens", format: "percent" },
      { label: "Specimens for this precision", format: "integer" },
      { label: `Precision factor of ${inWords(units)}`, format: "factor" },
    ],
    rows: [{ name: "Continuous monitoring", other: continuous }, ...priced].map(({ name, other }) => [
      name,
      other.schedule.readouts?.map((age) => inWords(age, "precise")).join("; ") ?? "",
      Number(extra(other).toFixed(4)),
      finiteOrBlank(Math.ceil((units * other.unitVariance) / sizing.unitVariance - 1e-9)),
      finiteOrBlank(other.factor(units)),
    ]),
    highlight: 1,
    note: `By the large-sample formula. The best ages ${agesUnwatched(sizing.setting.lab) ? "are the best in staffed hours, and " : ""}rest on your guess of the life; more looks guard against a wrong one.`,
  };
  const better = suggested && sizing.with({ censorTime, readouts: suggested });
  const saving = better ? 1 - better.unitVariance / sizing.unitVariance : 0;
  const unstaffed = unstaffedLooks(sizing, readouts);
  const saves = saving > LEAST_GAIN;
  const move =
    suggested && (saves || unstaffed.length > 0) ? `look ${looksInWords(suggested, values.timeUnit)}` : undefined;
  const cost = `Finding failures only at ${counted(readouts.length, "look")} takes ${percent(toDigits(extra(sizing), 2))} more specimens than continuous monitoring, for the same precision.${saves ? ` To save ${percent(toDigits(saving, 2))} of them, ${move}.` : ""}`;
  return {
    sections: [
      {
        title: "What the looks cost",
        blocks: [{ kind: "text", text: cost }, table, agesTable(sizing, readouts, units)],
      },
    ],
    warnings: [...unusedLooks(sizing), ...unstaffed],
    risks: [cost, ...calendarRisks(sizing, units)],
    offers:
      move && suggested ? [{ label: capitalised(move), changes: { readouts: suggested.map((age) => [age]) } }] : [],
  };
}

function agesTable(
  { life, values, setting: { lab, stands = Infinity } }: Sizing,
  readouts: readonly number[],
  units: number,
): ReportTable {
  const failed = [0, ...readouts.map((age) => fractionFailed(life, age))];
  const dates = lab && lookTimes(lab, readouts).map((time) => clockTimeInWords(lab, time));
  return {
    kind: "table",
    title: "What each look should find",
    columns: [
      { label: "Look", format: "integer" },
      { label: `Age (${values.timeUnit})`, format: "precise" },
      { label: "Failed by then", format: "percent" },
      { label: "New failures" },
      ...(dates ? [{ label: units > stands ? "When, for the first specimens" : "When" }] : []),
    ],
    rows: readouts.map((age, index) => [
      index + 1,
      age,
      failed[index + 1],
      units * (failed[index + 1] - failed[index]),
      ...(dates ? [dates[index]] : []),
    ]),
  };
}

function unusedLooks({ values: { readouts = [], censorTime, timeUnit } }: Sizing): string[] {
  const late = readouts.filter((age) => !isAtOrBefore(age, censorTime));
  if (late.length === 0) return [];
  return [
    `Specimens come off at ${setTime(censorTime, timeUnit)}, so there is no look ${looksInWords(late, timeUnit)}. To keep every look, enter "none" as the test time.`,
  ];
}

const MOST_NAMED = 3;

function unstaffedLooks({ setting: { lab } }: Sizing, readouts: readonly number[]): string[] {
  if (!lab) return [];
  const missed = lookTimes(lab, readouts).filter((time) => !isStaffedAt(lab, time));
  if (missed.length === 0) return [];
  const named = missed
    .slice(0, MOST_NAMED)
    .map((time) => clockTimeInWords(lab, time))
    .join("; ");
  return [
    `For the first specimens, nobody is there at ${counted(missed.length, "look")} (${missed.length > MOST_NAMED ? "such as " : ""}${named}). Enter ages that fall in staffed hours, or look at the next opening and record the true age.`,
  ];
}

/** What the calendar does to the last look, and to the looks of later loads. */
function calendarRisks({ setting, schedule, values }: Sizing, units: number): string[] {
  const { lab, stands = units } = setting;
  if (!agesUnwatched(lab)) return [];
  const end = schedule.censorTime / lab.rate;
  const waits = `Nobody is there when the first specimens reach ${setTime(schedule.censorTime, values.timeUnit)} (${clockTimeInWords(lab, end)}). The rig must stop by itself, and the last look waits for the next opening.`;
  const later =
    "Specimens that start later reach the same ages at other hours. Where nobody is there, look at the next opening and record the true age.";
  return [...(isStaffedAt(lab, end) ? [] : [waits]), ...(units > stands ? [later] : [])];
}
