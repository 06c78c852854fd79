import type { Family } from "../distributions/families";
import { countUnits, type Observation } from "../fitting/observation";
import type { Steps } from "../fitting/steps";
import { normalQuantile } from "../numerics/normal";
import { posteriorMean } from "../posterior/mean";
import type { Posterior } from "../posterior/posterior";
import { chancesOfAtMost, momentsOfCount, type Risk } from "./failure-count";
import { livesOfPosterior, spreadOfLives } from "./possible-lives";
import { cohortsOf } from "./remainder";

// For one life distribution, each running unit fails in the further time with a chance that follows from its age. The
// distribution of the number that fail is averaged over the posterior. One pass over the posterior gives that average
// at a few counts, so the two bounds start from a rough guess, and move by Newton's method until a pass brackets them.

export interface FurtherFailures {
  readonly expected: number;
  readonly lower: number;
  readonly upper: number;
}

type Cohort = ReturnType<typeof cohortsOf>[number];

/** With this many bins of age, merging each into its mean age moves the expected number by about 1e-4 of itself. */
const MOST_AGES = 400;

function binnedAges(cohorts: readonly Cohort[], moreTime: number): readonly Cohort[] {
  if (cohorts.length <= MOST_AGES) return cohorts;
  // Among ages far below the further time, the chance of failing hardly varies.
  const place = ({ age }: Cohort): number => Math.log(age + moreTime / 100);
  const [first, last] = [place(cohorts[0]), place(cohorts[cohorts.length - 1])];
  const bins = new Map<number, Cohort>();
  for (const cohort of cohorts) {
    const index = Math.floor((MOST_AGES * (place(cohort) - first)) / (last - first || 1));
    const { age, count } = bins.get(index) ?? { age: 0, count: 0 };
    bins.set(index, {
      age: age + ((cohort.age - age) * cohort.count) / (count + cohort.count),
      count: count + cohort.count,
    });
  }
  return [...bins.values()];
}

function risksOf(cohorts: readonly Cohort[], moreTime: number, family: Family): (mu: number, sigma: number) => Risk[] {
  const spans = cohorts.map(({ age, count }) => ({ from: Math.log(age), to: Math.log(age + moreTime), count }));
  return (mu, sigma) =>
    spans.map(({ from, to, count }) => {
      const [now, then] = [family.logSurvival((from - mu) / sigma), family.logSurvival((to - mu) / sigma)];
      const logChance = now === -Infinity ? now : Math.min(0, then - now);
      return { count, p: -Math.expm1(logChance), q: Math.exp(logChance) };
    });
}

/** The search for the least count whose distribution function `meets` a level. It lies above `short`, and up to `enough`. */
class CountSearch {
  private short = -1;

  constructor(
    private readonly level: number,
    private readonly meets: (chance: number) => boolean,
    private guess: number,
    public enough: number,
  ) {}

  /** A few neighbouring counts to try next; none once the answer is `enough`. */
  get counts(): number[] {
    const centre = Math.max(this.short + 1, Math.min(Math.round(this.guess), this.enough - 1));
    return [-2, -1, 0, 1, 2].map((step) => centre + step).filter((k) => k > this.short && k < this.enough);
  }

  learn(counts: readonly number[], chances: readonly number[]): void {
    counts.forEach((k, index) => {
      if (this.meets(chances[index])) this.enough = Math.min(this.enough, k);
      else this.short = Math.max(this.short, k);
    });
    const last = counts.length - 1;
    const slope = (chances[last] - chances[0]) / last;
    const next = counts[0] + (this.level - chances[0]) / slope;
    this.guess = next > this.short && next < this.enough ? next : (this.short + this.enough) / 2;
  }
}

/** The posterior's tolerance is finer than whole-number bounds need, and would chase the change to the normal. */
const LOOSENING = 100;
const LIVES_FOR_A_GUESS = 400;

/** If each running unit gets `moreTime`. Each bound misses with a chance of at most `tail`. */
export function* furtherFailures(
  posterior: Posterior,
  running: readonly Observation[],
  { moreTime, tail }: { readonly moreTime: number; readonly tail: number },
): Steps<FurtherFailures> {
  const units = countUnits(running);
  const risksAt = risksOf(binnedAges(cohortsOf(running), moreTime), moreTime, posterior.distribution.family);
  const rough = spreadOfLives(livesOfPosterior(posterior), LIVES_FOR_A_GUESS)
    .map(({ mu, sigma }, index) => {
      const { mean, variance } = momentsOfCount(risksAt(mu, sigma));
      return mean + Math.sqrt(variance) * normalQuantile((0.5 + index * Math.SQRT2) % 1);
    })
    .sort((a, b) => a - b);
  const guessAt = (p: number): number => rough[Math.min(rough.length - 1, Math.floor(p * rough.length))];
  const searches = [
    new CountSearch(tail, (chance) => chance > tail, guessAt(tail), units),
    new CountSearch(1 - tail, (chance) => chance >= 1 - tail, guessAt(1 - tail), units),
  ];

  const size = 1 + Math.max(0, guessAt(0.99));
  const [share] = yield* posteriorMean(posterior, (mu, sigma) => [momentsOfCount(risksAt(mu, sigma)).mean / size]);
  const scaling = Math.min(1, 1e-4 / tail) + 1 / LOOSENING;
  while (searches.some(({ counts }) => counts.length > 0)) {
    const tried = searches.map(({ counts }) => counts);
    const all = tried.flat();
    const scaled = yield* posteriorMean(posterior, (mu, sigma) =>
      chancesOfAtMost(risksAt(mu, sigma), all).map((chance) => chance * scaling),
    );
    const chances = scaled.map((each) => each / scaling);
    searches.forEach((search, index) => search.learn(tried[index], chances.splice(0, tried[index].length)));
  }
  const [lower, upper] = searches.map(({ enough }) => enough);
  return { expected: Math.min(units, share * size), lower, upper };
}
