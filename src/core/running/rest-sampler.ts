import { logAcceleration } from "../accelerated/stress";
import { FAMILIES } from "../distributions/families";
import { countUnits, hasFailed, isExact, isInService, type Observation } from "../fitting/observation";
import { Recent } from "../recent";
import { remembered } from "../remembered";
import type { RestPlan } from "../simulation/job";
import type { TrueLife } from "../simulation/model";
import { Draws } from "../simulation/random";
import { type Interval, Sample, type Sampler } from "../simulation/sampling/sample";
import { CellRun, LONGEST_LENGTH, type Recorder, STREAMS_IN_CELL } from "./cell-run";
import { lifeAt, type PossibleLife, type PossibleLives } from "./possible-lives";
import { type CellUnderWay, runningUnits } from "./remainder";
import { ResidualLife } from "./residual-life";

/** Gathers one cell's rows into a sample: its failures first, as the fitters expect, and then its survivors. */
class CellRows implements Recorder {
  // Each trial writes over the last one's rows, since emptying a list frees its memory.
  private readonly failureLogs: number[] = [];
  private failures = 0;
  private readonly survivorLogs: number[] = [];
  private readonly survivorCounts: number[] = [];
  private survivorRows = 0;
  /** The row of those that reached the censoring time, once there is one. */
  private runoutRow = -1;
  private readonly runoutLog: number;
  private readonly intervals = new Map<string, Interval>();

  constructor(
    /** Log times are standardised by this life; those of intervals by the life at use. */
    private readonly inCell: TrueLife,
    private readonly atUse: TrueLife,
    private readonly cell: CellUnderWay,
  ) {
    this.runoutLog = Math.log(cell.censorTime);
  }

  add(row: Observation): void {
    if (!hasFailed(row)) this.survivors(Math.log(row.start), row.count);
    else if (!isExact(row)) this.failureBetween(row.start, row.end, row.count);
    else for (let unit = 0; unit < row.count; unit++) this.failure(Math.log(row.end));
  }

  failure(logAge: number): void {
    this.failureLogs[this.failures++] = logAge;
  }

  failureBetween(from: number, to: number, count = 1): void {
    const [fromZ, toZ] = [from, to].map((age) => (Math.log(age) - this.atUse.mu) / this.atUse.sigma);
    const { x, offset } = this.cell;
    const interval = this.intervals.get(`${from} ${to}`) ?? { fromZ, toZ, count: 0, x, offset };
    interval.count += count;
    this.intervals.set(`${from} ${to}`, interval);
  }

  /** Runouts share a row, and so do those of one age that come together. */
  survivors(logAge: number, count: number): void {
    const isRunout = logAge === this.runoutLog;
    let row = isRunout ? this.runoutRow : this.survivorRows - 1;
    if (row < 0 || this.survivorLogs[row] !== logAge) {
      row = this.survivorRows++;
      this.survivorLogs[row] = logAge;
      this.survivorCounts[row] = 0;
      if (isRunout) this.runoutRow = row;
    }
    this.survivorCounts[row] += count;
  }

  clear(): void {
    this.failures = this.survivorRows = 0;
    this.runoutRow = -1;
    if (this.intervals.size > 0) this.intervals.clear();
  }

  writeFailures(sample: Sample): void {
    const { mu, sigma } = this.inCell;
    for (let row = 0; row < this.failures; row++) sample.add((this.failureLogs[row] - mu) / sigma, 1, 0);
    sample.failures += this.failures;
    if (this.intervals.size === 0) return;
    sample.intervals = [...sample.intervals, ...this.intervals.values()];
    for (const { count } of this.intervals.values()) sample.failures += count;
  }

  writeSurvivors(sample: Sample): void {
    const { mu, sigma } = this.inCell;
    for (let row = 0; row < this.survivorRows; row++) {
      const count = this.survivorCounts[row];
      if (count > 0) sample.add((this.survivorLogs[row] - mu) / sigma, 0, count);
    }
  }
}

/** Each option of a running test draws the same lives, and to draw one takes a search. */
const livesDrawn = remembered<PossibleLives, Recent<Map<number, PossibleLife>>>(() => new Recent(2));
const LIVES_KEPT = 4000;

const NO_INTERVALS: readonly Interval[] = [];

/**
 * The whole of a test that is under way. Each trial draws a life that the data so far allow, runs the rest of the test
 * with it, and gives the old and the new results together. They are standardised by the job's life, a central one.
 */
export class RestSampler implements Sampler {
  readonly sample: Sample;
  readonly truth = { location: NaN, spread: NaN };
  /** Of the last trial: the failures in each cell, old and new. */
  readonly cellFailures: Float64Array;
  private readonly draws: Draws;
  private readonly drawnLives: Map<number, PossibleLife>;
  private readonly residual: ResidualLife;
  private readonly cells: readonly { cell: CellUnderWay; past: CellRows; future: CellRows; run: CellRun }[];
  private readonly unitsSoFar: number;

  constructor(
    private readonly plan: RestPlan,
    private readonly life: TrueLife,
    seed: number,
  ) {
    this.draws = new Draws(seed);
    const bySeed = livesDrawn(plan.lives);
    this.drawnLives = bySeed.get(`${seed}`) ?? bySeed.set(`${seed}`, new Map());
    this.residual = new ResidualLife(FAMILIES[life.family]);
    this.cells = plan.cells.map((cell) => {
      const inCell = { ...life, mu: life.mu - logAcceleration(plan.slopes, cell) };
      const [past, future] = [new CellRows(inCell, life, cell), new CellRows(inCell, life, cell)];
      for (const row of [...cell.ended].sort((a, b) => a.start - b.start)) if (isInService(row)) past.add(row);
      return { cell, past, future, run: new CellRun(cell, plan, this.residual, this.draws, future) };
    });
    this.sample = new Sample(64, plan.cells.length);
    this.cellFailures = new Float64Array(plan.cells.length);
    this.unitsSoFar = plan.cells.reduce((sum, cell) => sum + countUnits(cell.ended) + runningUnits(cell), 0);
  }

  draw(trial: number): void {
    const { sample, draws, residual, life, truth } = this;
    draws.select(trial);
    const drawn = this.drawnLives.get(trial) ?? lifeAt(this.plan.lives, draws.uniform(0), draws.uniform(1));
    if (trial < LIVES_KEPT) this.drawnLives.set(trial, drawn);
    const { mu, sigma, slopes } = drawn;
    truth.location = (mu - life.mu) / life.sigma;
    truth.spread = sigma / life.sigma;
    sample.rows = sample.failures = sample.length = 0;
    sample.intervals = NO_INTERVALS;
    sample.units = this.unitsSoFar;
    sample.finished = true;
    for (let index = 0; index < this.cells.length; index++) {
      const { cell, past, future, run } = this.cells[index];
      residual.mu = mu - logAcceleration(slopes, cell);
      residual.sigma = sigma;
      future.clear();
      run.run(trial, 1 + index * STREAMS_IN_CELL);
      const failuresBefore = sample.failures;
      past.writeFailures(sample);
      future.writeFailures(sample);
      past.writeSurvivors(sample);
      future.writeSurvivors(sample);
      this.cellFailures[index] = sample.failures - failuresBefore;
      sample.cellEnds[index] = sample.rows;
      sample.units += run.started;
      sample.length = Math.min(Math.max(sample.length, run.scheduler.length), LONGEST_LENGTH);
      sample.finished &&= run.scheduler.finished;
    }
  }
}
