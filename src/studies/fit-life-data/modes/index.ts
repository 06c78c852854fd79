import { isInspected } from "../../../core/fitting/observation";
import { seriesQuantile, seriesReliability } from "../../../core/modes/series";
import { leastBy } from "../../../core/numerics/sequences";
import type { Task } from "../../../core/task";
import { bLife, counted, inWords, listed, percent } from "../../../report/format";
import type { Block, ReportChart } from "../../../report/report";
import type { Analysis } from "../analysis";
import { atUse } from "../tables";
import { roughly } from "../words";
import { fitEachMode, type Mode, modesOf, UNNAMED } from "./fitted";
import { modesChart, modesTable, type System, systemsTable } from "./tables";
import { modeWarnings } from "./warnings";

export interface ModesReport {
  readonly names: readonly string[];
  /** For the answer. */
  readonly sentence: string;
  /** With one mode there is nothing to draw, and no blocks. */
  readonly chart?: ReportChart;
  readonly blocks: readonly Block[];
  readonly warnings: readonly string[];
  readonly method: readonly string[];
}

/** Undefined if the data name no failure mode. */
export async function reportOnModes(analysis: Analysis, task: Task): Promise<ModesReport | undefined> {
  const data = modesOf(analysis);
  if (!data) return undefined;
  const { names } = data;
  if (names.length === 1)
    return { names, sentence: `The only failure mode is ${names[0]}.`, blocks: [], warnings: [], method: [] };
  const modes = await fitEachMode(data, analysis, task);
  const systems = systemsOf(modes, analysis);
  const midpoint = analysis.rows.some(isInspected)
    ? " (for a failure between inspections, to the midpoint, which is approximate)"
    : "";
  return {
    names,
    sentence: sentenceOf(modes, systems, analysis),
    chart: await modesChart(data, modes, systems[0], analysis, task),
    blocks: [
      await modesTable(data, modes, analysis, task),
      ...(systems.length > 0 ? [systemsTable(systems, analysis)] : []),
    ],
    warnings: modeWarnings(modes, systems[0], analysis),
    method: [
      `Each mode is fitted by maximum likelihood${analysis.stresses.length > 0 ? ", with slopes of its own" : ""}, counting a unit that failed in another way as running until then${midpoint}. In series their reliabilities multiply.`,
    ],
  };
}

/** All the modes, then all but each; none if a mode has no fit, since leaving it out would flatter the rest. */
function systemsOf(modes: readonly Mode[], { values }: Analysis): System[] {
  if (modes.some(({ fit }) => !fit)) return [];
  return [undefined, ...modes].map((removed) => {
    const fits = modes.flatMap((mode) => (mode === removed ? [] : (mode.fit ?? [])));
    return { without: removed?.name, fits, life: seriesQuantile(fits, values.q, values) };
  });
}

function sentenceOf(modes: readonly Mode[], [all, ...others]: readonly System[], analysis: Analysis): string {
  const counts = modes.map(
    ({ name, failures }, index) => `${name} (${index === 0 ? counted(failures, "failure") : inWords(failures)})`,
  );
  const named = `That pools the failure modes ${listed(counts)}.`;
  const removable = others.filter(({ without, life }) => without !== UNNAMED && life.value < Infinity);
  if (removable.length === 0 || !(all.life.value > 0)) return named;
  const best = leastBy(removable, ({ life }) => -life.value);
  const { values, timeUnit } = analysis;
  const age = values.missionTime;
  const surviving =
    age === undefined ? "" : ` and a reliability of ${percent(seriesReliability(all.fits, age, values).value)}`;
  return `${named} Fitted apart and put in series, they give a ${bLife(values.q)} life${atUse(analysis)} of ${roughly(all.life.value)} ${timeUnit}${surviving}. Removing ${best.without} would gain most, for a ${bLife(values.q)} life of ${roughly(best.life.value)}.`;
}
