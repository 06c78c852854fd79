// core/demonstration's evidence, as formulas. Every time here is time in use.
import type { Credit } from "../../../core/demonstration/credit";
import type { FamilyName } from "../../../core/distributions/families";
import type { LifeModel } from "../../../core/distributions/life-model";
import { wholeCount } from "../../../report/formulas/phrases";
import {
  above,
  atLeast,
  cell,
  equal,
  excel,
  minus,
  over,
  plus,
  power,
  type Term,
  times,
} from "../../../report/formulas/terms";

const { BETADIST, BETAINV, EXP, GAMMADIST, GAMMAINV, IF, LN, MAX, MIN, NORMSDIST, NORMSINV } = excel;

type Quantity = Term<number>;

export interface Test {
  readonly units: Quantity;
  readonly time: Quantity;
  readonly failures: Quantity;
}

export interface Requirement {
  readonly reliability: Quantity;
  readonly missionTime: Quantity;
  readonly confidence: Quantity;
}

export interface Evidence {
  /** Of a pass with so many specimens. */
  confidenceWith(units: Quantity): Quantity;
  readonly unitsNeeded: Quantity;
  readonly timeNeeded: Quantity;
  /** What a pass shows at the confidence: the reliability at the mission time, and the mission time of the reliability. */
  readonly reliabilityShown?: Quantity;
  readonly missionShown?: Quantity;
}

const negated = (value: Quantity): Quantity => times(-1, value);

/** The fraction failed by a standardised log time, and its inverse. */
const FAMILIES: Readonly<Record<FamilyName, Record<"cdf" | "quantile", (value: Quantity) => Quantity>>> = {
  sev: { cdf: (z) => minus(1, EXP(negated(EXP(z)))), quantile: (p) => LN(negated(LN(minus(1, p)))) },
  lev: { cdf: (z) => EXP(negated(EXP(negated(z)))), quantile: (p) => negated(LN(negated(LN(p)))) },
  logistic: { cdf: (z) => over(1, plus(1, EXP(negated(z)))), quantile: (p) => LN(over(p, minus(1, p))) },
  normal: { cdf: NORMSDIST, quantile: NORMSINV },
};

/** Keeps an exact tie, such as 2 specimens for 0.9 at a confidence of 0.19. */
export const reaches = (confidence: Quantity, wanted: Quantity): Term<boolean> =>
  atLeast(confidence, minus(wanted, 1e-12));

/** A search for specimens ends at 2 to this power, about a billion. */
const UNIT_STEPS = 30;
export const MOST_UNITS = 1e9;
/** A search for a time spans e^±32 lives, and ends within 1e-10 of the log. */
const LIVES = { span: 64, steps: 40 };

/**
 * A spreadsheet has no loop, so a search is a column of cells. Each moves up by half the step before, unless that would
 * be enough. The last is then the largest value that is too small, and one more step gives the least that is enough.
 */
function leastEnough(
  label: string,
  from: Quantity,
  span: number,
  steps: number,
  isEnough: (value: Quantity) => Term<boolean>,
): Quantity {
  let tooSmall = from;
  for (let step = 1; step <= steps; step++) {
    const tried = plus(tooSmall, span / 2 ** step);
    tooSmall = cell(`${label}: step ${step}`, IF(isEnough(tried), tooSmall, tried));
  }
  return plus(tooSmall, span / 2 ** steps);
}

const fewestUnits = (confidenceWith: Evidence["confidenceWith"], wanted: Quantity, failures: Quantity): Quantity =>
  leastEnough("Too few specimens", failures, 2 ** UNIT_STEPS, UNIT_STEPS, (units) =>
    reaches(confidenceWith(units), wanted),
  );

/** The binomial chance of more than so many failures. */
const chanceOfMore = (failing: Quantity, units: Quantity, failures: Quantity): Quantity =>
  BETADIST(failing, plus(failures, 1), minus(units, failures));

export const binomialPassChance = ({ family, sigma, scale }: LifeModel, { units, time, failures }: Test): Quantity =>
  minus(1, chanceOfMore(FAMILIES[family.name].cdf(over(LN(over(time, scale)), sigma)), units, failures));

export const poissonPassChance = ({ scale }: LifeModel, { units, time, failures }: Test): Quantity =>
  minus(1, GAMMADIST(over(times(units, time), scale), plus(failures, 1), 1, true));

/** Only the family and σ of `life` count. */
export function binomial(life: LifeModel, wanted: Requirement, { units, time, failures }: Test): Evidence {
  const { cdf, quantile } = FAMILIES[life.family.name];
  const atMission = cell("Standard log time of the mission", quantile(minus(1, wanted.reliability)));
  const beyond = cell("That of the test, less it", over(LN(over(time, wanted.missionTime)), life.sigma));
  const failing = cell("Failing on test, at the requirement", cdf(plus(atMission, beyond)));
  const mostFailing = IF(
    equal(failures, 0),
    minus(1, power(minus(1, wanted.confidence), over(1, units))),
    BETAINV(wanted.confidence, plus(failures, 1), minus(units, failures)),
  );
  const shown = cell("Standard log time that a pass shows", quantile(cell("Most failing, by a pass", mostFailing)));
  const stretch = EXP(times(life.sigma, minus(shown, atMission)));
  const confidenceWith = (count: Quantity): Quantity => chanceOfMore(failing, count, failures);
  return {
    confidenceWith,
    unitsNeeded: fewestUnits(confidenceWith, wanted.confidence, failures),
    timeNeeded: times(wanted.missionTime, stretch),
    reliabilityShown: minus(1, cdf(minus(shown, beyond))),
    missionShown: over(time, stretch),
  };
}

/** The mission time is the MTBF. An earlier test adds its time and its failures. */
export function poisson(wanted: Requirement, { units, time, failures }: Test, credit: Credit | undefined): Evidence {
  const earlier = credit && "units" in credit ? credit : { units: 0, testTime: 0, failures: 0 };
  const [timeBefore, shape] = [earlier.units * earlier.testTime, plus(failures, earlier.failures + 1)];
  const totalWith = (count: Quantity): Quantity => plus(times(count, time), timeBefore);
  const mtbfs = cell("Total time needed, in MTBFs", GAMMAINV(wanted.confidence, shape, 1));
  const toRun = cell("Total time to run, in use", minus(times(mtbfs, wanted.missionTime), timeBefore));
  return {
    confidenceWith: (count) => GAMMADIST(over(totalWith(count), wanted.missionTime), shape, 1, true),
    unitsNeeded: wholeCount(over(toRun, time)),
    timeNeeded: over(toRun, units),
    missionShown: over(totalWith(units), mtbfs),
  };
}

/** The posterior of core/demonstration/credit.ts, for a Weibull. Each test's length is counted in lives. */
export function binomialWithCredit(shape: number, wanted: Requirement, test: Test, credit: Credit): Evidence {
  const { failures } = test;
  const livesIn = (time: Quantity): Quantity => power(over(time, wanted.missionTime), shape);
  const before =
    "units" in credit
      ? {
          ...credit,
          passes: credit.units - credit.failures,
          lives: cell("Lives, earlier test", livesIn(credit.testTime)),
        }
      : { passes: credit.priorPasses, failures: credit.priorFailures - 1, lives: 1 };
  function confidenceOf(units: Quantity, lives: Quantity): Quantity {
    const boundIn = (unit: Quantity): Quantity => {
      const passed = plus(
        ...[before, { passes: minus(units, failures), failures, lives }].flatMap((each) => {
          const length = over(each.lives, unit);
          return [times(each.passes, length), MIN(0, times(each.failures, minus(length, 1), 0.5))];
        }),
      );
      // Not a power, which in LibreOffice is an error where it comes too close to 0.
      const share = minus(1, EXP(times(unit, LN(wanted.reliability))));
      return IF(above(passed, 0), BETADIST(share, plus(failures, before.failures + 1), passed), 0);
    };
    if (before.failures === 0) return IF(equal(failures, 0), boundIn(1), boundIn(lives));
    return MAX(boundIn(before.lives), IF(equal(failures, 0), 0, boundIn(lives)));
  }
  const lives = cell("Lives, this test", livesIn(test.time));
  const confidenceWith = (units: Quantity): Quantity => confidenceOf(units, lives);
  const logLives = leastEnough("Too few log lives", -LIVES.span / 2, LIVES.span, LIVES.steps, (tried) =>
    reaches(confidenceOf(test.units, EXP(tried)), wanted.confidence),
  );
  return {
    confidenceWith,
    unitsNeeded: fewestUnits(confidenceWith, wanted.confidence, failures),
    timeNeeded: times(wanted.missionTime, EXP(over(logLives, shape))),
  };
}
