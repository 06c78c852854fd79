import type { Stage } from "../../demonstration/stages";
import { DISTRIBUTIONS } from "../../distributions/distributions";
import { exposureOf } from "../../demonstration/exposure";
import { countUnits, hasFailed } from "../../fitting/observation";
import type { Steps } from "../../fitting/steps";
import { findRoot } from "../../numerics/solve";
import { Draws } from "../../simulation/random";
import { Scheduler } from "../../simulation/schedule/scheduler";
import { lifeAt, type PossibleLives } from "../possible-lives";
import { type ForecastRange, rangeOf } from "../ranges";
import { ResidualLife } from "../residual-life";
import { allRows, reaches, requirementOf, type RunningDemonstration } from "./standing";

// The rest of a demonstration is simulated in two steps. The scheduler first runs every unit to its end, as if nothing
// could stop the test. The rule is then read along those spells, from failure to failure, until it passes or rejects.

/** One way to go on from here. */
export interface Course {
  /** The age at which a unit comes off. */
  readonly limit: number;
  /** If set, every unit that is running or starts now comes off after this much more. */
  readonly furtherTime?: number;
  /** All that may yet start, planned or not. */
  readonly toStart: number;
  /** It passes on exposure by these stages; or else at its end, with at most `allowed` more failures. */
  readonly stages?: readonly Stage[];
  readonly allowed: number;
}

/** In running time from now. */
interface Spell {
  readonly from: number;
  readonly to: number;
  readonly age: number;
  readonly fails: boolean;
}

/** The running time at which the test passes, if it does, and the further failures by the time that it is decided. */
interface Ending {
  readonly passesAt: number | undefined;
  readonly failures: number;
}

const LONGEST = 1e100;

function endingsOf(test: RunningDemonstration, course: Course): (lifeFrom: (age: number) => number) => Ending {
  const { limit, furtherTime = Infinity, toStart, stages, allowed } = course;
  const mission = requirementOf(test.plan);
  const ages = test.running.flatMap(({ start, count }) => (start < limit ? new Array<number>(count).fill(start) : []));
  const rigs = Math.max(1, ages.length, Math.min(test.plan.stands, ages.length + toStart));
  const scheduler = new Scheduler({ rigs, loads: toStart, deadline: Infinity, lab: test.lab });
  const [exposureNow, failuresNow] = [exposureOf(allRows(test), mission), countUnits(test.ended, hasFailed)];
  const exposureAt = (age: number): number => (age / mission.missionTime) ** mission.shape;

  return (lifeFrom) => {
    const spells: Spell[] = [];
    const runsFor = (from: number, age: number): number => {
      const [life, stay] = [Math.max(0, lifeFrom(age) - age), Math.min(limit - age, furtherTime, LONGEST)];
      spells.push({ from, to: from + Math.min(life, stay), age, fails: life < stay });
      return Math.min(life, stay);
    };
    scheduler.resume(ages.map((age) => ({ runsFor: runsFor(0, age) })));
    while (scheduler.next()) scheduler.run(runsFor(scheduler.start, 0));
    const failureTimes = spells.flatMap(({ to, fails }) => (fails ? [to] : [])).sort((a, b) => a - b);
    const end = spells.reduce((latest, { to }) => Math.max(latest, to), 0);
    if (!stages) {
      return {
        passesAt: failureTimes.length <= allowed ? end : undefined,
        failures: Math.min(failureTimes.length, allowed + 1),
      };
    }
    const exposureBy = (time: number): number =>
      spells.reduce(
        (total, { from, to, age }) =>
          total + exposureAt(age + Math.max(0, Math.min(time, to) - from)) - exposureAt(age),
        exposureNow,
      );
    for (let failures = 0; ; failures++) {
      const [next, { acceptAt }] = [failureTimes[failures] ?? end, stages[failuresNow + failures]];
      const exposure = exposureBy(next);
      if (reaches(exposure, acceptAt)) {
        const excess = (logTime: number): number => Math.log(Math.min(exposureBy(Math.exp(logTime)), 1e300) / acceptAt);
        const passesAt =
          exposure <= acceptAt ? next : Math.exp(findRoot(excess, Math.log(1 / LONGEST), Math.log(next), 1e-9));
        return { passesAt, failures };
      }
      if (failures === failureTimes.length) return { passesAt: undefined, failures };
      const stage = stages[failuresNow + failures + 1];
      if (!stage || exposure < stage.rejectBefore) return { passesAt: undefined, failures: failures + 1 };
    }
  };
}

export interface CourseOutlook {
  /** With no further failure, the running time and the clock time to a pass; undefined if it would not pass even then. */
  readonly clean: { readonly runningTime: number; readonly length: number } | undefined;
  /** The rest are undefined where nothing says what the life may be. */
  readonly chance?: number;
  /** Among the tests that pass. */
  readonly finish?: ForecastRange;
  readonly furtherFailures?: ForecastRange;
}

/** Spells simulated in one forecast. */
const WORK = { spells: 100_000, leastTrials: 100 };

export function* outlookOfCourse(
  test: RunningDemonstration,
  course: Course,
  lives: PossibleLives | undefined,
): Steps<CourseOutlook> {
  const endingWith = endingsOf(test, course);
  const { time } = new Scheduler({ rigs: 1, loads: 0, deadline: Infinity, lab: test.lab });
  const { passesAt } = endingWith(() => Infinity);
  const clean = passesAt === undefined ? undefined : { runningTime: passesAt, length: time.onClock(passesAt) };
  if (!lives) return { clean };

  const [draws, life] = [new Draws(test.seed), new ResidualLife(DISTRIBUTIONS[test.plan.dist].family)];
  const spells = 1 + countUnits(test.running) + course.toStart;
  const trials = Math.min(test.trials, Math.max(WORK.leastTrials, Math.round(WORK.spells / spells)));
  const endings: Ending[] = [];
  for (let trial = 0; trial < trials; trial++) {
    yield;
    draws.select(trial);
    Object.assign(life, lifeAt(lives, draws.uniform(0), draws.uniform(1)));
    let drawn = 2;
    endings.push(
      endingWith((age) => Math.exp(life.logAgeAfter(age, life.hazardAt(age), -Math.log(draws.uniform(drawn++))))),
    );
  }
  const passes = endings.flatMap((ending) => (ending.passesAt === undefined ? [] : [time.onClock(ending.passesAt)]));
  return {
    clean,
    chance: passes.length / trials,
    finish: passes.length > 0 ? rangeOf(passes) : undefined,
    furtherFailures: rangeOf(endings.map(({ failures }) => failures)),
  };
}
