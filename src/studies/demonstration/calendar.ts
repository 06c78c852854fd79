import type { DemonstrationPlan } from "../../core/demonstration/reliability";
import { lifeModel } from "../../core/distributions/life-model";
import { unlessRefused } from "../../core/errors";
import { clockTimeInWords } from "../../core/lab/dates";
import { loadsPlan } from "../../core/simulation/plans";
import type { Section } from "../../report/report";
import { timelineBlocks } from "../shared/single-stress-plan";
import { schedule } from "./schedule";
import type { Setting } from "./setting";

/** A sentence to follow the answer, with its leading space. Chance has no part in it, so one date says it all. */
export const endInWords = (plan: DemonstrationPlan, setting: Setting): string =>
  setting.lab
    ? ` If every specimen runs its time, it ends ${clockTimeInWords(setting.lab, schedule(plan, setting).length)}.`
    : "";

/** The batches on the lab's calendar, drawn as a run of a product that does not fail. */
export function calendarSections(plan: DemonstrationPlan, setting: Setting): Section[] {
  const { lab, rigSize, timeUnit } = setting;
  if (!lab) return [];
  const { units, testTime: censorTime } = schedule(plan, setting);
  const loads = Math.ceil(units / rigSize);
  const rigs = Math.min(loads, (setting.stands ?? Infinity) / rigSize);
  const flawless = lifeModel({ dist: "weibull", shape: 5, scale: 1e4 * censorTime });
  const run = loadsPlan({ rigs, rigSize, stopAt: rigSize, loads, censorTime, lab });
  const [chart, table] = unlessRefused(() => timelineBlocks(run, flawless, 1, timeUnit)) ?? [];
  if (chart?.kind !== "chart" || table?.kind !== "table") return [];
  const blocks = [
    {
      ...chart,
      title: "The test on the calendar",
      note: "With no failure. A gap is a wait for staff. A long test is drawn in part.",
    },
    { ...table, title: "Load by load", note: "With no failure. A long test is listed in part." },
  ];
  return [{ title: "The plan on the calendar", blocks }];
}
