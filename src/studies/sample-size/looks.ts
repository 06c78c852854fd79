import { fractionFailed, holdsShape } from "../../core/distributions/life-model";
import { ignoreRefusal, LifePlanError, unlessRefused } from "../../core/errors";
import { isAtOrBefore, LabClock } from "../../core/lab/clock";
import { clockTimeInWords } from "../../core/lab/dates";
import { wholeNumbers } from "../../core/numerics/sequences";
import { bestReadouts } from "../../core/precision/best-readouts";
import { lookAges } from "../../core/precision/readouts";
import { unitVariance } from "../../core/precision/variance";
import type { Task } from "../../core/task";
import { capitalised, counted, finiteOrBlank, inWords, percent, setTime, toDigits } from "../../report/format";
import type { ReportTable, Section } from "../../report/report";
import type { Offer } from "../framework/study";
import { lifeOf } from "../shared/life-fields";
import { looksInWords } from "../shared/single-stress-plan";
import type { Values } from "./fields";
import { estimandOf, type Schedule, type Sizing } from "./sizing";

/** Round ages are easier to keep to, which is worth this share of the variance. */
const ROUNDING_LOSS = 0.003;
/** Other looks are offered if they save this share of the specimens. */
const LEAST_GAIN = 0.02;
const COUNTS = [2, 3, 5, 10];
const MOST_LOOKS = 50;

/** The best ages for so many looks, with as few digits as lose next to nothing. */
async function bestLooks(values: Values, looks: number, censorTime: number, task: Task): Promise<number[]> {
  const [life, estimand] = [lifeOf(values), estimandOf(values)];
  const exact = await bestReadouts(life, estimand, { looks, censorTime }, task);
  const variance = (ages: number[]): number =>
    unlessRefused(() => unitVariance(life, estimand, censorTime, ages)) ?? Infinity;
  const rounded = [2, 3, 4].map((digits) =>
    lookAges(
      exact.slice(0, -1).map((age) => toDigits(age, digits)),
      censorTime,
    ),
  );
  return (
    rounded.find((ages) => ages.length === looks && variance(ages) <= (1 + ROUNDING_LOSS) * variance(exact)) ?? exact
  );
}

/** The user's own readouts if there are any, and otherwise the best ones for their number of looks. */
export async function scheduleOf(values: Values, task: Task): Promise<Schedule> {
  const { censorTime, readouts, looks, rigSize = 1 } = values;
  if (readouts === undefined && looks === undefined) return { censorTime };
  if (rigSize > 1) {
    const problem = "looks are planned only for specimens that each have a stand of their own";
    throw new LifePlanError(readouts ? "readouts" : "looks", problem, "empty it, or empty the specimens on one rig");
  }
  if (!readouts && censorTime === Infinity) {
    throw new LifePlanError("censorTime", "the last look is at the test time, so there must be one", "enter a time");
  }
  const ages = readouts ? lookAges(readouts, censorTime) : await bestLooks(values, looks ?? 1, censorTime, task);
  return { censorTime: ages[ages.length - 1], readouts: ages };
}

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
    note: "By the large-sample formula. The best ages rest on your guess of the life; more looks guard against a wrong one.",
  };
  const better = suggested && sizing.with({ censorTime, readouts: suggested });
  const saving = better ? 1 - better.unitVariance / sizing.unitVariance : 0;
  const move = suggested && saving > LEAST_GAIN ? `look ${looksInWords(suggested, values.timeUnit)}` : undefined;
  const cost = `Finding failures only at ${counted(readouts.length, "look")} takes ${percent(toDigits(extra(sizing), 2))} more specimens than continuous monitoring, for the same precision.${move ? ` To save ${percent(toDigits(saving, 2))} of them, ${move}.` : ""}`;
  return {
    sections: [
      {
        title: "What the looks cost",
        blocks: [{ kind: "text", text: cost }, table, agesTable(sizing, readouts, units)],
      },
    ],
    warnings: [...unusedLooks(sizing), ...unstaffedLooks(sizing, readouts)],
    risks: [cost],
    offers:
      move && suggested ? [{ label: capitalised(move), changes: { readouts: suggested.map((age) => [age]) } }] : [],
  };
}

function agesTable({ life, values }: Sizing, readouts: readonly number[], units: number): ReportTable {
  const failed = [0, ...readouts.map((age) => fractionFailed(life, age))];
  return {
    kind: "table",
    title: "What each look should find",
    columns: [
      { label: "Look", format: "integer" },
      { label: `Age (${values.timeUnit})`, format: "precise" },
      { label: "Failed by then", format: "percent" },
      { label: "New failures" },
    ],
    rows: readouts.map((age, index) => [
      index + 1,
      age,
      failed[index + 1],
      units * (failed[index + 1] - failed[index]),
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
  const clock = new LabClock(lab);
  const missed = readouts
    .map((age) => clock.runEnd(0, age))
    .filter((time) => !isAtOrBefore(clock.nextStaffed(time), time));
  if (missed.length === 0) return [];
  const named = missed
    .slice(0, MOST_NAMED)
    .map((time) => clockTimeInWords(lab, time))
    .join("; ");
  return [
    `For the first specimens, nobody is there at ${counted(missed.length, "look")} (${missed.length > MOST_NAMED ? "such as " : ""}${named}). Enter ages that fall in staffed hours, or look at the next opening and record the true age.`,
  ];
}
