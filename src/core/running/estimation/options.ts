import type { Steps } from "../../fitting/steps";
import { leastBy } from "../../numerics/sequences";
import { RunningTime } from "../../simulation/schedule/running-time";
import type { PossibleLives } from "../possible-lives";
import { hasMoreToRun, type Remainder } from "../remainder";
import { allSpecimens, type Change, changed, idleRigs, settable } from "./changes";
import { fullEffort, type Outlook, outlookOf, type Reaches } from "./outlook";
import { type EstimatingTest, rowsSoFar } from "./test";

// Each kind of change is tried in a few sizes on a quick forecast, and the best of each kind is kept. Then the kinds are
// combined: the best way to use the time that is left, with ever more specimens and time, until the goal is likely.
// All the forecasts share their draws. Those that are kept are made again at full size, with a seed of their own, so
// that the luck which picked a change does not also flatter it.

export type OptionKind = "time" | "specimens" | "refill" | "censoring" | "stopping" | "shorten" | "combined";

export interface Option {
  readonly kind: OptionKind;
  readonly change: Change;
  readonly remainder: Remainder;
  readonly outlook: Outlook;
}

/** A plan whose chance of ending by the due date is below this counts as late. */
export const LEAST_ON_TIME = 0.75;

export const isLate = ({ onTime }: Outlook): boolean => onTime < LEAST_ON_TIME;

/** The means of the specimens, and the medians of the time, that an option takes beyond the plan; and their cost. */
export function priceOf(
  test: EstimatingTest,
  outlook: Outlook,
  planned: Outlook,
): { specimens: number; time: number; money: number } {
  const [specimens, time] = [outlook.specimens - planned.specimens, outlook.finish.likely - planned.finish.likely];
  return { specimens, time, money: specimens * test.costs.specimen + time * test.costs.time };
}

/** An option that falls short ranks after all that do not, and a late one after all that are on time. */
const PENALTY = { short: 1e6, late: 1e3 };
/** Among options that fall short, being late is worth this much chance. */
const CHANCE_FOR_LATENESS = 0.15;

/** Lower is better. With no costs, a tenth more specimens counts as much as a tenth more time. */
export function rankOf(test: EstimatingTest, outlook: Outlook, planned: Outlook): number {
  const late = Number(isLate(outlook));
  if (outlook.chance < test.goodChance) {
    return (
      PENALTY.short * (2 - outlook.chance + late * CHANCE_FOR_LATENESS) + Math.log(Math.min(outlook.factor.likely, 1e6))
    );
  }
  const { specimens, time, money } = priceOf(test, outlook, planned);
  const length = test.elapsed + planned.finish.likely;
  const whole = planned.specimens * test.costs.specimen + length * test.costs.time;
  return (
    late * PENALTY.late +
    Math.min(whole > 0 ? money / whole : specimens / planned.specimens + time / length, PENALTY.late / 2)
  );
}

const MORE = [0.25, 0.5, 1, 2];
/** Of the trials, for a forecast that only compares sizes. */
const QUICK_SHARE = 0.15;

/** The sizes of each kind of change that this test allows. */
function candidates(test: EstimatingTest): Record<Exclude<OptionKind, "combined">, Change[]> {
  const { remainder, dueIn, elapsed, isAccelerated } = test;
  const [cell] = remainder.cells;
  const extras = [...new Set(MORE.map((share) => Math.ceil((share * allSpecimens(remainder)) / cell.rigSize)))];
  const longer = [1.25, 1.5, 2, 3].map((timeMultiple) => ({ timeMultiple }));
  const isCensored = remainder.cells.some(({ censorTime }) => censorTime < Infinity);
  const cutAtDue = dueIn > 0 && dueIn < remainder.deadline && !cell.readouts ? [{ deadline: dueIn }] : [];
  if (isAccelerated) {
    const specimens = extras.flatMap((extraLoads) => remainder.cells.map((_, inCell) => ({ extraLoads, inCell })));
    return { time: isCensored ? longer : [], specimens, refill: [], censoring: [], stopping: [], shorten: cutAtDue };
  }
  const oldest = rowsSoFar(remainder).reduce((most, { start }) => Math.max(most, start), 0);
  const stops = [-2, -1, 1, 2]
    .map((step) => cell.stopAt + step)
    .filter((stopAt) => stopAt >= 1 && stopAt <= test.mostFailures);
  const later = (share: number): number =>
    Math.max(0, remainder.deadline) + settable(share * (elapsed + remainder.deadline));
  return {
    time: remainder.deadline < Infinity ? MORE.map((share) => ({ deadline: later(share) })) : [],
    specimens: extras.map((extraLoads) => ({ extraLoads })),
    refill: idleRigs(cell) > 0 ? [{ extraLoads: idleRigs(cell) }] : [],
    censoring: isCensored
      ? [
          { timeMultiple: 0.5 },
          { timeMultiple: 0.75 },
          ...longer,
          ...(cell.readouts ? [] : [{ timeMultiple: Infinity }]),
        ]
      : [0.5, 1, 1.5].filter(() => oldest > 0).map((share) => ({ censorTime: settable(share * oldest) })),
    stopping: cell.standbys || cell.readouts ? [] : stops.map((stopAt) => ({ stopAt })),
    shorten: cutAtDue,
  };
}

/** The best option of each kind, and the best plan for what remains if that combines several. */
export function* optionsFor(test: EstimatingTest, lives: PossibleLives, planned: Outlook): Steps<Option[]> {
  const reaches: Reaches = new Map();
  const searching = { ...test, seed: test.seed + 1 };
  function* tried(kind: OptionKind, changes: readonly Change[]): Steps<Option[]> {
    const options: Option[] = [];
    for (const change of changes) {
      const remainder = changed(test.remainder, change, test.isAccelerated);
      if (!remainder.cells.some(hasMoreToRun) || !(RunningTime.of(remainder.lab).by(remainder.deadline) > 0)) continue;
      const effort = { trials: Math.ceil(test.trials * QUICK_SHARE), exact: 1, reaches };
      options.push({ kind, change, remainder, outlook: yield* outlookOf(searching, remainder, lives, effort) });
    }
    return options;
  }
  const rank = ({ outlook }: Option): number => rankOf(test, outlook, planned);
  const best = (options: readonly Option[], score = rank): Option[] =>
    options.length > 0 ? [leastBy(options, score)] : [];

  const sizes = candidates(test);
  const kept: Option[] = [];
  for (const [kind, changes] of Object.entries(sizes)) kept.push(...best(yield* tried(kind as OptionKind, changes)));

  const [cut = {}] = sizes.shorten;
  const byPrecision = ({ outlook }: Option): number => Math.log(Math.min(outlook.factor.likely, 1e6)) - outlook.chance;
  let arranged: Change = cut;
  if (test.dueIn < Infinity) {
    for (const changes of [sizes.stopping, sizes.censoring]) {
      const found = yield* tried(
        "combined",
        [{}, ...changes].map((change) => ({ ...arranged, ...change })),
      );
      arranged = best(found, byPrecision)[0]?.change ?? arranged;
    }
  }
  const bestOf = (kind: OptionKind): Change => kept.find((option) => option.kind === kind)?.change ?? {};
  const where = bestOf("specimens").inCell;
  const additions = [{}, ...sizes.specimens.filter(({ inCell }) => inCell === where)];
  const freely = { ...bestOf("stopping"), ...bestOf("censoring"), ...bestOf("time") };
  const combined: Option[] = [];
  for (const base of new Map([arranged, cut, freely].map((each) => [JSON.stringify(each), each])).values()) {
    for (const addition of additions) {
      const [option] = yield* tried("combined", [{ ...base, ...addition }]);
      if (option && Object.keys(option.change).length > 1) combined.push(option);
      if (option && option.outlook.chance >= test.goodChance) break;
    }
  }
  const least = Math.min(...kept.map(rank));
  const finalists = [...kept, ...best(combined).filter((option) => rank(option) < least)];

  const options: Option[] = [];
  for (const option of finalists) {
    const outlook = yield* outlookOf(test, option.remainder, lives, fullEffort(test));
    options.push({ ...option, outlook });
  }
  return options;
}

/** For an accelerated test: the same few specimens added to each cell in turn. */
export function* additionsToCells(test: EstimatingTest, lives: PossibleLives): Steps<Option[]> {
  const extraLoads = Math.ceil(MORE[0] * allSpecimens(test.remainder));
  const options: Option[] = [];
  for (const inCell of test.remainder.cells.keys()) {
    const change = { extraLoads, inCell };
    const remainder = changed(test.remainder, change, true);
    const outlook = yield* outlookOf(test, remainder, lives, fullEffort(test));
    options.push({ kind: "specimens", change, remainder, outlook });
  }
  return options;
}
