import type { FamilyName } from "../../distributions/families";
import type { SingleStressPlan } from "../job";
import type { TrueLife } from "../model";
import { fillNormalTables, tabledNormalQuantile } from "../normal-tables";
import { hasDeadline } from "../plans";
import { exp, logInRange, oneMinusExp } from "../portable-math";
import { Draws } from "../random";

// Lives come by inversion, an array at a time: short loops of independent steps are what a processor runs fastest.

type Inversion = (fractions: Float64Array, z: Float64Array, from: number, to: number) => void;

/** Each sets the lives by which these fractions of units have failed. */
export const INVERSIONS: Readonly<Record<FamilyName, Inversion>> = {
  sev(fractions, z, from, to) {
    for (let row = from; row < to; row++) z[row] = -logInRange(1 - fractions[row]);
    for (let row = from; row < to; row++) z[row] = logInRange(z[row]);
  },
  normal(fractions, z, from, to) {
    fillNormalTables();
    for (let row = from; row < to; row++) z[row] = tabledNormalQuantile(fractions[row]);
  },
  logistic(fractions, z, from, to) {
    for (let row = from; row < to; row++) z[row] = logInRange(fractions[row] / (1 - fractions[row]));
  },
  lev(fractions, z, from, to) {
    for (let row = from; row < to; row++) z[row] = -logInRange(-logInRange(fractions[row]));
  },
};

const LIVES_AT_ONCE = 8;

/** The lives of successive units, for a test that does not know in advance how many it will take. */
export class LifeStream {
  readonly z = new Float64Array(LIVES_AT_ONCE);
  readonly time = new Float64Array(LIVES_AT_ONCE);
  private readonly fractions = new Float64Array(LIVES_AT_ONCE);
  private readonly draws: Draws;
  private readonly invert: Inversion;
  private taken = 0;

  constructor(
    private readonly life: TrueLife,
    seed: number,
  ) {
    this.draws = new Draws(seed);
    this.invert = INVERSIONS[life.family];
  }

  select(trial: number, stream: number): void {
    this.draws.select(trial, stream);
    this.taken = 0;
  }

  /** Where the next unit's life is in `z` and `time`. */
  next(): number {
    const place = this.taken % LIVES_AT_ONCE;
    if (place === 0) this.refill();
    this.taken++;
    return place;
  }

  private refill(): void {
    const { z, time, fractions, draws, taken } = this;
    const { mu, sigma } = this.life;
    for (let place = 0; place < LIVES_AT_ONCE; place++) fractions[place] = draws.uniform(taken + place);
    this.invert(fractions, z, 0, LIVES_AT_ONCE);
    for (let place = 0; place < LIVES_AT_ONCE; place++) time[place] = exp(mu + sigma * z[place]);
  }
}

const LARGEST_FRACTION = 1 - Number.EPSILON;

/** The first failures of successive groups, in order. The group at `place` has the rows from `place × stopAt`. */
export class GroupStream {
  readonly z: Float64Array;
  /** The cumulative hazard, whatever the life. */
  private readonly hazard: Float64Array;
  /** The age at each group's stopping failure. */
  readonly lastTime: Float64Array;
  private readonly fractions: Float64Array;
  private readonly draws: Draws;
  private taken = 0;
  private place = 0;

  constructor(
    private readonly plan: SingleStressPlan,
    private readonly life: TrueLife,
    seed: number,
  ) {
    // A deadline may leave most of the groups unused, so they are then drawn a few at a time.
    const atOnce = hasDeadline(plan) ? Math.min(plan.loads, Math.ceil(LIVES_AT_ONCE / plan.stopAt)) : plan.loads;
    this.z = new Float64Array(atOnce * plan.stopAt);
    this.hazard = this.z.slice();
    this.fractions = this.z.slice();
    this.lastTime = new Float64Array(atOnce);
    this.draws = new Draws(seed);
  }

  select(trial: number): void {
    this.draws.select(trial);
    this.taken = 0;
    this.refill();
  }

  /** The place of the next group. */
  next(): number {
    if (this.place === this.lastTime.length) this.refill();
    this.taken++;
    return this.place++;
  }

  private refill(): void {
    const { stopAt, loads } = this.plan;
    const groups = Math.min(this.lastTime.length, loads - this.taken);
    this.drawHazards(groups * stopAt);
    this.invertHazards(groups * stopAt);
    this.timeLastFailures(groups);
    this.place = 0;
  }

  private timeLastFailures(groups: number): void {
    const { z, lastTime } = this;
    const { stopAt } = this.plan;
    const { mu, sigma } = this.life;
    for (let place = 0; place < groups; place++) lastTime[place] = exp(mu + sigma * z[(place + 1) * stopAt - 1]);
  }

  /** In cumulative hazard, the gap to the next of n running units is an exponential over n: nothing needs sorting. */
  private drawHazards(rows: number): void {
    const { hazard, draws } = this;
    const { rigSize, stopAt } = this.plan;
    for (let group = this.taken, row = 0; row < rows; group++) {
      let total = 0;
      for (let failure = 0; failure < stopAt; failure++) {
        total -= logInRange(draws.uniform(group * rigSize + failure)) * (1 / (rigSize - failure));
        hazard[row++] = total;
      }
    }
  }

  private invertHazards(rows: number): void {
    const { z, hazard, fractions } = this;
    if (this.life.family === "sev") {
      for (let row = 0; row < rows; row++) z[row] = logInRange(hazard[row]);
      return;
    }
    for (let row = 0; row < rows; row++) fractions[row] = Math.min(oneMinusExp(hazard[row]), LARGEST_FRACTION);
    INVERSIONS[this.life.family](fractions, z, 0, rows);
  }
}
