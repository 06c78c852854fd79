import { LabClock } from "../../core/lab/clock";
import { isAlwaysStaffed } from "../../core/lab/lab";
import type { Task } from "../../core/task";
import { bLife, counted, toDigits } from "../../report/format";
import type { Block } from "../../report/report";
import { sideJob, simulateAside } from "../shared/jobs";
import { simulatedColumns, withError } from "../shared/simulated";
import type { Decision } from "./decide";

const MULTIPLES = [0.7, 0.85, 1.15, 1.45, Infinity];
/** Of the study's trials. The rows share their draws, so their order is sure with fewer. */
const SHARE_OF_TRIALS = 0.4;

/** Where staff come and go, shows what the recommended censoring time gains over others, with the same deadline. */
export async function censorTimeBlocks({ chosen, problem, values }: Decision, task: Task): Promise<Block[]> {
  const { lab, censorTime } = chosen.plan;
  if (!lab || isAlwaysStaffed(lab) || censorTime === Infinity) return [];
  const longest = new LabClock(lab).ageBetween(0, problem.deadline);
  const others = MULTIPLES.map((multiple) => toDigits(multiple * censorTime, 2));
  const times = [...new Set([censorTime, ...others.filter((time) => time < longest || time === Infinity)])].sort(
    (a, b) => a - b,
  );
  const trials = Math.ceil(SHARE_OF_TRIALS * sideJob(chosen.job).trials);
  const rows = await Promise.all(
    times.map(async (time) => {
      const job = { ...chosen.job, plan: { ...chosen.plan, censorTime: time, deadline: problem.deadline }, trials };
      const summary = await simulateAside(job, task);
      return [
        time < Infinity ? time : "None",
        summary?.units.value ?? "",
        summary?.failures.value ?? "",
        ...withError(summary?.estimates?.rmse),
      ];
    }),
  );
  const columns = [
    { label: `Take off at (${values.timeUnit})` },
    { label: "Mean specimens" },
    { label: "Mean failures" },
    ...simulatedColumns(`RMSE of log ${bLife(values.q)}`),
  ];
  const note = `A load that stops just after the staff have left waits for the next shift, so a good time is one that fits your hours. It is chosen for the least RMSE, the real error of the estimate. Each row is ${counted(trials, "simulated test")}, cut at the deadline.`;
  return [
    {
      kind: "table",
      title: "The same plan with other censoring times",
      columns,
      rows,
      highlight: times.indexOf(censorTime),
      note,
    },
  ];
}
