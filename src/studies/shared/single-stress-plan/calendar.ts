import { type LifeModel, plainLife } from "../../../core/distributions/life-model";
import { LabClock } from "../../../core/lab/clock";
import { clockTimeInWords, dateAt, startIntoWeek } from "../../../core/lab/dates";
import { type IdleSpan, idleSpans } from "../../../core/lab/idle-spans";
import { HOURS_A_DAY, HOURS_A_WEEK, isDated, type Lab } from "../../../core/lab/lab";
import { wholeNumbers } from "../../../core/numerics/sequences";
import { exampleLoads, oneRun } from "../../../core/simulation/examples";
import type { SingleStressPlan } from "../../../core/simulation/job";
import type { ExampleLoad } from "../../../core/simulation/kinds/timeline";
import { isGrouped } from "../../../core/simulation/plans";
import { counted } from "../../../report/format";
import type { Block, Point, ReportChart, ReportTable, Series } from "../../../report/report";

const MOST_RIGS = 12;
/** Past this, a night is too thin to see. */
const MOST_HOURS = 6 * HOURS_A_WEEK;
const MOST_LOADS_LISTED = 30;

type Span = Pick<IdleSpan, "from" | "to">;

/** What is left of a span when the gaps, which are in order, are taken out. */
function without(span: Span, gaps: readonly Span[]): Span[] {
  const within = gaps.filter(({ from, to }) => to > span.from && from < span.to);
  const starts = [span.from, ...within.map(({ to }) => to)];
  return starts
    .map((from, index) => ({ from, to: within[index]?.from ?? span.to }))
    .filter(({ from, to }) => to > from);
}

/** One simulated run on the lab's calendar, as a chart and as a list of loads. `isOpening` says that more loads follow. */
export function calendarBlocks(
  plan: SingleStressPlan,
  lab: Lab,
  life: LifeModel,
  { seed, isOpening }: { readonly seed: number; readonly isOpening: boolean },
): Block[] {
  const loads = exampleLoads(plan, plainLife(life), seed);
  const failures = oneRun(plan, plainLife(life), seed)
    .filter(({ outcome }) => outcome === "failed")
    .map(({ stand, end }) => ({ rig: Math.ceil(stand / plan.rigSize), time: end }));
  const holder = isGrouped(plan) ? "Rig" : "Stand";
  return [chart(lab, holder, loads, failures, isOpening), loadsTable(lab, holder, loads)];
}

function chart(
  lab: Lab,
  holder: string,
  all: readonly ExampleLoad[],
  failures: readonly { readonly rig: number; readonly time: number }[],
  isOpening: boolean,
): ReportChart {
  const length = all.reduce((latest, { end }) => Math.max(latest, end), 0);
  const last = Math.min(length, MOST_HOURS);
  const loads = all.filter(({ rig, start }) => rig <= MOST_RIGS && start < last);
  const rigs = Math.max(1, ...loads.map(({ rig }) => rig));
  const idle = [...idleSpans(lab, 0, last)];
  const day = (time: number): number => (isDated(lab) ? dateAt(lab, time) : (startIntoWeek(lab) + time) / HOURS_A_DAY);
  const height = (rig: number): number => rigs + 1 - rig;
  const bars = (spans: readonly Span[], row: number): (Point | null)[] =>
    spans
      .filter(({ from }) => from < last)
      .flatMap(({ from, to }) => [null, [day(from), row], [day(Math.min(to, last)), row]]);
  const pauses = new LabClock(lab).pauses ? idle : [];
  const running = loads.flatMap(({ rig, start, end }) => bars(without({ from: start, to: end }, pauses), height(rig)));
  // Just below the runs, so that a short changeover stands out between two long ones.
  const changing = loads.flatMap(({ rig, changeover }) =>
    changeover ? bars(without({ from: changeover.start, to: changeover.end }, idle), height(rig) - 0.25) : [],
  );
  // Above the bars, which would hide them.
  const failed = failures
    .filter(({ rig, time }) => rig <= rigs && time <= last)
    .map(({ rig, time }): Point => [day(time), height(rig) + 0.3]);
  const series: Series[] = [
    { name: "Running", style: "thick", points: running.slice(1), colour: 0 },
    { name: "Changeover", style: "thick", points: changing.slice(1), colour: 2 },
    { name: "Failure", style: "points", points: failed, colour: 1 },
    { name: "No staff", style: "thick", points: bars(idle, 0).slice(1), colour: 3 },
  ];
  const rows = wholeNumbers(1, rigs).map((rig) => ({ at: height(rig), label: String(rig) }));
  const isPart = isOpening || loads.length < all.length || last < length;
  return {
    kind: "chart",
    title: "One simulated run on the calendar",
    x: {
      title: isDated(lab) ? "Date" : "Days from Monday 00:00",
      format: isDated(lab) ? "date" : "integer",
      min: Math.floor(day(0)),
      max: Math.floor(day(last)) + 1,
    },
    y: {
      title: holder,
      min: idle.length > 0 ? -0.5 : 0.5,
      max: rigs + 0.75,
      ticks: [...(idle.length > 0 ? [{ at: 0, label: "No staff" }] : []), ...rows.reverse()],
    },
    series: series.filter(({ points }) => points.length > 0),
    note: `A gap is a ${holder.toLowerCase()} that waits for staff${pauses.length > 0 ? ", or stands still without them" : ""}. Another seed gives another run.${isPart ? " Only part of this large test is drawn." : ""}`,
  };
}

const ENDINGS = { failure: "A failure", censorTime: "Its time", deadline: "The deadline" };

function loadsTable(lab: Lab, holder: string, loads: readonly ExampleLoad[]): ReportTable {
  const more = loads.length > MOST_LOADS_LISTED ? ` The first ${counted(MOST_LOADS_LISTED, "load")} are listed.` : "";
  return {
    kind: "table",
    title: "The same run, load by load",
    columns: [
      { label: "Load", format: "integer" },
      { label: holder, format: "integer" },
      { label: "Starts" },
      { label: "Stops" },
      { label: "Failures", format: "integer" },
      { label: "Stopped by" },
    ],
    rows: loads
      .slice(0, MOST_LOADS_LISTED)
      .map(({ load, rig, start, end, failures, endedBy }) => [
        load,
        rig,
        clockTimeInWords(lab, start),
        clockTimeInWords(lab, end),
        failures,
        ENDINGS[endedBy],
      ]),
    note: `An example, not a timetable: the real failures will fall at other times.${more}`,
  };
}
