import { type Goal, type Limit, relaxed, type TradeOff } from "../../core/planner/trade-offs";
import type { Task } from "../../core/task";
import { capitalised, inWords, listed } from "../../report/format";
import type { Inputs, Offer } from "../framework/study";
import { deadlineInput, deadlineInWords } from "../shared/lab";
import { AIM_WITHIN } from "../shared/single-stress-plan";
import type { Question } from "./question";

type OneLimit = Exclude<Limit, "all">;

export interface Remedies {
  /** The changes of limits that would be enough, smallest first. */
  readonly remedies: readonly TradeOff[];
  /** The limits that do not help enough when raised alone. */
  readonly deadEnds: readonly OneLimit[];
}

export const NO_REMEDIES: Remedies = { remedies: [], deadEnds: [] };

const LIMITS: readonly OneLimit[] = ["deadline", "maxUnits", "stands", "budget"];
/** If one limit alone must rise by more than this, smaller rises of several are worth a look too. */
const STEEP_RISE = 3;

const raisedIn = ({ problem }: Question, { limits }: TradeOff): OneLimit[] =>
  LIMITS.filter((limit) => limits[limit] !== problem[limit]);

const MOST_SEARCHES = 4;

/** What a search finds, once the bounds that the fit will report bear it out. Where they do not, it aims lower. */
export async function confirmedSearch(
  { cautiousGoal, confirm, isDisowned }: Question,
  search: (goal: Goal) => Promise<TradeOff | undefined>,
): Promise<TradeOff | undefined> {
  let goal = cautiousGoal;
  for (let searches = 0; searches < MOST_SEARCHES; searches++) {
    const found = await search(goal);
    if (!found || !(await isDisowned(found))) return found;
    const [likely, real] = [goal.factorOf(found), (await confirm(found))?.factor];
    const shortfall = Math.min(2, Math.log(real?.value ?? Infinity) / Math.log(cautiousGoal.precision));
    goal = { ...goal, precision: (likely?.value ?? goal.precision) ** (AIM_WITHIN / shortfall) };
  }
  return undefined;
}

export async function findRemedies(question: Question, task: Task): Promise<Remedies> {
  const { problem } = question;
  const raised = (limit: Limit): Promise<TradeOff | undefined> =>
    confirmedSearch(question, (goal) => relaxed(problem, limit, goal, task));
  const rise = ({ limits }: TradeOff): number => Math.max(...LIMITS.map((each) => limits[each] / problem[each] || 1));
  const alone: TradeOff[] = [];
  const deadEnds: OneLimit[] = [];
  for (const limit of LIMITS.filter((each) => problem[each] < Infinity)) {
    const found = await raised(limit);
    if (!found) deadEnds.push(limit);
    else if (rise(found) > 1) alone.push(found);
  }
  alone.sort((a, b) => rise(a) - rise(b));
  if (alone.length > 0 && rise(alone[0]) <= STEEP_RISE) return { remedies: alone, deadEnds };
  const together = await raised("all");
  const isNew = together && raisedIn(question, together).length > (alone.length > 0 ? 1 : 0);
  return { remedies: isNew ? [...alone, together] : alone, deadEnds };
}

export function limitName({ setting }: Question, limit: OneLimit): string {
  const stands = setting.rigSize > 1 ? "the rigs" : "the stands";
  return { deadline: "the deadline", maxUnits: "the specimens", stands, budget: "the budget" }[limit];
}

/** "raise the deadline from 91 to 140 hours". */
export function remedyInWords(question: Question, remedy: TradeOff): string {
  const { problem, setting, values, lengthUnit } = question;
  const rises = raisedIn(question, remedy).map((limit) => {
    const [from, to] = [problem, remedy.limits].map((each) =>
      inWords(each[limit] / (limit === "stands" ? setting.rigSize : 1), "precise"),
    );
    const span = `${limitName(question, limit)} from ${from} to ${to}`;
    if (limit !== "deadline") return span;
    const date = deadlineInWords(remedy.limits.deadline, setting.lab, values.timeUnit);
    return `${span} ${lengthUnit}${setting.lab?.start === undefined ? "" : ` (${date})`}`;
  });
  return `raise ${listed(rises)}`;
}

export function remedyOffer(question: Question, remedy: TradeOff): Offer {
  const { values, setting } = question;
  const { deadline, maxUnits, stands, budget } = remedy.limits;
  const inputs: Record<OneLimit, Inputs> = {
    deadline: { deadline: deadlineInput(deadline, values.deadline, setting.lab) },
    maxUnits: { maxUnits },
    stands: values.rigs === undefined ? { stands } : { rigs: stands / setting.rigSize },
    budget: { budget },
  };
  const changes = Object.fromEntries(raisedIn(question, remedy).flatMap((limit) => Object.entries(inputs[limit])));
  return { label: capitalised(remedyInWords(question, remedy)), changes };
}
