import { type LifeModel, plainLife } from "../../../core/distributions/life-model";
import { wholeNumbers } from "../../../core/numerics/sequences";
import { oneRun } from "../../../core/simulation/examples";
import type { SingleStressPlan } from "../../../core/simulation/job";
import type { Spell } from "../../../core/simulation/kinds/kind";
import { standsOf } from "../../../core/simulation/plans";
import type { Block, Point, ReportChart, Series } from "../../../report/report";
import { calendarBlocks } from "./calendar";

const TIMELINE_STANDS = 12;
const TIMELINE_TURNS = 20;
const TIMELINE_SPELLS = 600;

/** The start of a long plan, which is all that a chart has room for. */
function opening(plan: SingleStressPlan): SingleStressPlan {
  const most = TIMELINE_TURNS * plan.rigs;
  return plan.loads > most ? { ...plan, loads: most } : plan;
}

/** One bar for spells that follow without a break: LibreOffice can drop a bar that starts where the last one ended. */
function joined(spells: readonly Spell[]): Spell[] {
  const bars: Spell[] = [];
  for (const spell of [...spells].sort((one, other) => one.stand - other.stand || one.start - other.start)) {
    const last = bars[bars.length - 1];
    if (last?.stand === spell.stand && last.end === spell.start) bars[bars.length - 1] = { ...last, end: spell.end };
    else bars.push(spell);
  }
  return bars;
}

/** One simulated run: on the calendar if the plan has a lab, and otherwise on the stands. */
export function timelineBlocks(plan: SingleStressPlan, life: LifeModel, seed: number, timeUnit: string): Block[] {
  if (!plan.lab) return [timelineChart(plan, life, seed, timeUnit)];
  const shown = opening(plan);
  return calendarBlocks(shown, plan.lab, life, { seed, isOpening: shown !== plan });
}

/** One simulated run: a bar for each stand's busy time, and a mark where each specimen came off. */
export function timelineChart(plan: SingleStressPlan, life: LifeModel, seed: number, timeUnit: string): ReportChart {
  const run = oneRun(opening(plan), plainLife(life), seed);
  const spells = run.filter(({ stand }) => stand <= TIMELINE_STANDS).slice(0, TIMELINE_SPELLS);
  const stands = Math.max(...spells.map(({ stand }) => stand));
  const height = ({ stand }: Pick<Spell, "stand">): number => stands + 1 - stand;
  const bars = (standby: boolean): (Point | null)[] =>
    joined(spells.filter((spell) => spell.standby === standby))
      .flatMap((spell): (Point | null)[] => [null, [spell.start, height(spell)], [spell.end, height(spell)]])
      .slice(1);
  // Above the bars, which would hide them.
  const ends = (outcome: Spell["outcome"]): Point[] =>
    spells.filter((spell) => spell.outcome === outcome).map((spell) => [spell.end, height(spell) + 0.25]);
  const series: Series[] = [
    { name: "On test", style: "thick", points: bars(false), colour: 0 },
    { name: "Failed", style: "points", points: ends("failed"), colour: 1 },
    { name: "Taken off", style: "points", points: ends("removed"), colour: 2 },
    { name: "Standby", style: "thick", points: bars(true), colour: 3 },
  ];
  const isPart =
    spells.length < run.length || (opening(plan) !== plan && run.length >= TIMELINE_TURNS * standsOf(plan));
  return {
    kind: "chart",
    title: "One simulated run on the stands",
    x: { title: `Time from the start (${timeUnit})`, min: 0 },
    y: {
      title: "Stand",
      min: 0.5,
      max: stands + 0.75,
      ticks: wholeNumbers(1, stands)
        .map((stand) => ({ at: height({ stand }), label: String(stand) }))
        .reverse(),
    },
    series: series.filter(({ points }) => points.length > 0),
    note: `A gap is an idle stand. Another seed gives another run.${isPart ? " Only part of this large test is drawn." : ""}`,
  };
}
