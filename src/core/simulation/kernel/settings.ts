import { sum } from "../../numerics/sequences";
import type { SimulationJob, SingleStressPlan } from "../job";
import { kindOf } from "../kinds";
import { analysisOf, censoringAt, type TrueLife, trueLife } from "../model";
import { rigsInUse, standbySlots, startsTogether } from "../plans";
import { exp } from "../portable-math";
import { Draws } from "../random";
import { asOneCell, type Cell, occupiedCells } from "../sampling/cells";
import { STANDBY_STREAM, standbyCutOff } from "../sampling/standbys";
import { RunningTime } from "../schedule/running-time";
import { Scheduler } from "../schedule/scheduler";
import {
  CELL_SETTING_COUNT,
  CellSetting,
  Family,
  MOST_CELLS,
  MOST_COEFFICIENTS,
  MOST_RIGS,
  MOST_ROWS,
  Setting,
  SETTING_COUNT,
} from "./layout";
import type { KernelJob } from "./load";

type Settings = Record<keyof typeof Setting, number>;
type CommonName =
  | "family"
  | "sigma"
  | "scale"
  | "firstSeedKey"
  | "secondSeedKey"
  | "fittedFamily"
  | "heldSpread"
  | "fittedZ"
  | "trueZ"
  | "coefficients"
  | "slopes"
  | "cells";

/** With a smaller σ, single precision cannot tell lives apart. With a larger, their multiples of the scale pass its range. */
const LEAST_SIGMA = 1e-3;
const MOST_SIGMA = { sev: 5, normal: 5, logistic: 2.3, lev: 2.3 };
const MOST_LOG_SCALE = 500;
/** A fit that holds a spread this many times too large or too small has sums that cancel. */
const MOST_SPREAD_ERROR = 10;
/** A test that is stopped at a lower z, or a smaller multiple of the scale, has next to no failures. */
const LEAST_Z = -1000;
const LEAST_AGE = 1e-20;
const LEAST_FRACTION = 1e-9;

/** Writes each value at its place, counted from `start`. */
function layOut<Name extends string>(
  places: Record<Name, number>,
  values: Partial<Record<NoInfer<Name>, number>>,
  list: Float64Array,
  start = 0,
): void {
  for (const name of Object.keys(values) as Name[]) list[start + places[name]] = values[name] ?? NaN;
}

function loadSettings(plan: SingleStressPlan, life: TrueLife): Omit<Settings, CommonName> | undefined {
  const { rigSize, stopAt, loads, censorTime } = plan;
  const { horizon, lastStart, lastEnd, time } = new Scheduler({ ...plan, rigs: 1 });
  const rigs = rigsInUse(plan);
  const cutOff = standbyCutOff(plan, life);
  const usualLoads = Math.min(loads, Math.ceil(kindOf(plan).units(plan, life) / rigSize));
  const soonest = censoringAt(life, Math.min(censorTime, cutOff.time, horizon));
  if (rigs > MOST_RIGS || usualLoads * stopAt > MOST_ROWS) return undefined;
  // Rigs that wait for staff are often ready together, and the kernel would not pick among them as the scheduler does.
  if (standbySlots(plan) > 0 && rigs > 1 && time.waitsForStaff) return undefined;
  if (soonest.z < LEAST_Z || soonest.time < LEAST_AGE * exp(life.mu)) return undefined;
  return {
    rigs,
    rigSize,
    stopAt,
    usualLoads,
    censorTime,
    horizon,
    lastStart,
    lastEnd,
    // The kernel hands a batch back before it reaches this many.
    loads: Math.min(loads, MOST_ROWS + 1),
    censorZ: censoringAt(life, censorTime).z,
    standbySlots: standbySlots(plan),
    standbyStream: STANDBY_STREAM,
    cutOffTime: cutOff.time,
    cutOffZ: cutOff.z,
    changeover: time.changeover,
    width: time.week?.width ?? 0,
    perWidth: time.week?.perWidth ?? 0,
    firstIndex: time.week?.firstIndex ?? 0,
  };
}

const holdsCells = (cells: readonly Cell[]): boolean =>
  cells.length <= MOST_CELLS &&
  sum(cells.map(({ units }) => units + 1)) <= MOST_ROWS &&
  cells.every(({ mu, fractionFailing }) => Math.abs(mu) < MOST_LOG_SCALE && fractionFailing > LEAST_FRACTION);

function cellSettings({
  stream,
  units,
  mu,
  censoring,
  fractionFailing,
}: Cell): Record<keyof typeof CellSetting, number> {
  return { stream, units, scale: exp(mu), censorTime: censoring.time, censorZ: censoring.z, fractionFailing };
}

/** Undefined for a job that the kernel lacks, or that is beyond single precision. */
export function kernelJob(job: SimulationJob): KernelJob | undefined {
  const { plan } = job;
  const life = trueLife(job.life);
  const { family, heldSpread, fittedZ, trueZ } = analysisOf(job);
  const isInRange =
    life.sigma >= LEAST_SIGMA &&
    life.sigma <= MOST_SIGMA[life.family] &&
    Math.abs(life.mu) < MOST_LOG_SCALE &&
    Math.max(heldSpread ?? 1, 1 / (heldSpread ?? 1)) <= MOST_SPREAD_ERROR;
  if (plan.kind === "rest" || kindOf(plan).hasIntervals(plan) || !isInRange) return undefined;

  const queue = plan.kind === "single-stress" && !startsTogether(plan) ? plan : undefined;
  const cells = queue ? [] : occupiedCells(plan.kind === "accelerated" ? plan : asOneCell(plan), life);
  const ofLoads = queue ? loadSettings(queue, life) : {};
  const { rows, atUse, slopes } = kindOf(plan).design(plan);
  if (!ofLoads || !holdsCells(cells) || atUse.length > MOST_COEFFICIENTS) return undefined;

  const [firstSeedKey, secondSeedKey] = new Draws(job.seed).seedKeys;
  const common: Pick<Settings, CommonName> = {
    family: Family[life.family],
    sigma: life.sigma,
    scale: exp(life.mu),
    firstSeedKey,
    secondSeedKey,
    fittedFamily: Family[family],
    heldSpread: heldSpread ?? 0,
    fittedZ,
    trueZ,
    coefficients: atUse.length,
    slopes: slopes.length,
    cells: cells.length,
  };
  const vectors = [...rows, atUse, ...slopes];
  const design = new Float32Array(vectors.length * MOST_COEFFICIENTS);
  vectors.forEach((vector, index) => design.set(vector, index * MOST_COEFFICIENTS));
  const settings = new Float64Array(SETTING_COUNT);
  layOut(Setting, common, settings);
  layOut(Setting, ofLoads, settings);
  const ofCells = new Float64Array(cells.length * CELL_SETTING_COUNT);
  cells.forEach((cell, index) => layOut(CellSetting, cellSettings(cell), ofCells, index * CELL_SETTING_COUNT));
  return { settings, cells: ofCells, design, time: RunningTime.of(queue?.lab) };
}
