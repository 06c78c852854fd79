import { type Estimate, held } from "../../../core/fitting/estimates";
import { isInspected } from "../../../core/fitting/observation";
import { seriesQuantile, seriesReliability } from "../../../core/modes/series";
import { leastBy } from "../../../core/numerics/sequences";
import type { Task } from "../../../core/task";
import { bLife, counted, inWords, listed } from "../../../report/format";
import type { Block, KeyFigure, ReportChart } from "../../../report/report";
import type { Analysis } from "../analysis";
import { lifeInWords, reliabilityInWords } from "../answer";
import { atUse } from "../tables";
import { intervalInWords, keyFigure, roughly } from "../../shared/estimate-words";
import { fitEachMode, type Mode, modesOf, UNNAMED } from "./fitted";
import { modesChart, modesTable, type System, systemsTable } from "./tables";
import { modeWarnings, poolingWarning } from "./warnings";

export interface ModesReport {
  readonly names: readonly string[];
  /** To follow the pooled answer. */
  readonly sentence: string;
  /** Where pooling misleads, the modes in series give the answer. */
  readonly lead?: { readonly answer: string; readonly figure: KeyFigure; readonly life: Estimate };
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
  const pooling = systems.length > 0 && poolingWarning(modes, systems[0], analysis);
  const midpoint = analysis.rows.some(isInspected)
    ? " (for a failure between inspections, to the midpoint, which is approximate)"
    : "";
  return {
    names,
    sentence: sentenceOf(modes, systems, analysis),
    chart: await modesChart(data, modes, systems[0], analysis, task),
    blocks: [await modesTable(modes, analysis, task), ...(systems.length > 0 ? [systemsTable(systems, analysis)] : [])],
    lead: pooling ? leadOf(modes, systems, analysis) : undefined,
    warnings: [...(pooling ? [pooling] : []), ...modeWarnings(modes)],
    method: [
      `Each mode is fitted by maximum likelihood${analysis.stresses.length > 0 ? ", with slopes of its own" : ""}, counting a specimen that failed in another way as running until then${midpoint}. In series their reliabilities multiply.`,
    ],
  };
}

/** All the modes, then all but each; none if a mode has no fit, since leaving it out would flatter the rest. */
function systemsOf(modes: readonly Mode[], { values }: Analysis): System[] {
  if (modes.some(({ fit }) => !fit)) return [];
  const systems = [undefined, ...modes].map((removed) => {
    const fits = modes.flatMap((mode) => (mode === removed ? [] : (mode.fit ?? [])));
    return { without: removed?.name, fits, life: seriesQuantile(fits, values.q, values) };
  });
  return held(systems[0].life.value) ? systems : [];
}

function namesInWords(modes: readonly Mode[]): string {
  const counts = modes.map(
    ({ name, failures }, index) => `${name} (${index === 0 ? counted(failures, "failure") : inWords(failures)})`,
  );
  return `the failure modes ${listed(counts)}`;
}

function gainInWords([, ...others]: readonly System[], { values }: Analysis): string {
  const removable = others.filter(({ without, life }) => without !== UNNAMED && life.value < Infinity);
  if (removable.length === 0) return "";
  const { without, life } = leastBy(removable, (each) => -each.life.value);
  return ` Removing ${without} would gain most, for a ${bLife(values.q)} life of ${roughly(life.value)}.`;
}

/** Follows the pooled answer. */
function sentenceOf(modes: readonly Mode[], systems: readonly System[], analysis: Analysis): string {
  const named = `That pools ${namesInWords(modes)}.`;
  if (systems.length === 0) return named;
  return `${named} Fitted apart and put in series, they give ${roughly(systems[0].life.value)} ${analysis.timeUnit} for the ${bLife(analysis.values.q)} life.${gainInWords(systems, analysis)}`;
}

function leadOf(modes: readonly Mode[], systems: readonly System[], analysis: Analysis): ModesReport["lead"] {
  const { values, timeUnit } = analysis;
  const [{ fits, life }] = systems;
  const reliability =
    values.missionTime === undefined ? undefined : seriesReliability(fits, values.missionTime, values);
  return {
    answer: `${lifeInWords(analysis)} is ${roughly(life.value)} ${timeUnit} (${intervalInWords(life, values)}), with ${namesInWords(modes)} fitted apart and put in series, and Wald bounds.${reliabilityInWords(analysis, reliability)}${gainInWords(systems, analysis)} One fit to all the failures gives ${roughly(analysis.life.value)}, and misleads.`,
    life,
    figure: keyFigure(`Modes in series, ${bLife(values.q)} life${atUse(analysis)}`, life, values, timeUnit),
  };
}
