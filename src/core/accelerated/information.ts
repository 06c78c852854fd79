import { type LifeModel, standardise } from "../distributions/life-model";
import { type Information, unitInformation } from "../precision/information";
import { readoutInformation } from "../precision/readouts";
import type { AcceleratedPlan, StressCell } from "../simulation/job";
import { logAcceleration } from "./stress";

export interface InformedCell {
  /** The cell's row is (1, …x). */
  readonly x: readonly number[];
  /** May be a share. */
  readonly units: number;
  /** From one unit. */
  readonly information: Information;
}

/** The standardised censoring time of a cell whose life is shorter than at use by exp(`logFactor`). */
export const cellZeta = (life: LifeModel, censorTime: number, logFactor: number): number =>
  censorTime === Infinity ? Infinity : standardise(life, censorTime) + logFactor / life.sigma;

/** How a cell is watched: until its censoring time, or only at its readouts. */
export type Watch = Pick<StressCell, "censorTime" | "readouts">;

export function cellInformation(life: LifeModel, { censorTime, readouts }: Watch, logFactor: number): Information {
  if (!readouts) return unitInformation(life.family, cellZeta(life, censorTime, logFactor));
  return readoutInformation(
    life.family,
    readouts.map((age) => cellZeta(life, age, logFactor)),
  );
}

export function informedCells({ cells, slopes }: Omit<AcceleratedPlan, "kind">, life: LifeModel): InformedCell[] {
  return cells.map((cell) => {
    return { x: cell.x, units: cell.units, information: cellInformation(life, cell, logAcceleration(slopes, cell)) };
  });
}

/**
 * The information matrix M of the regression, times σ², for (μ at use, a coefficient for each x, σ); a held shape
 * drops σ.
 *
 * M is never formed. It is kept as RᵀDR, with R unit triangular, and updated by Givens rotations: that does not depend
 * on the stresses' units, keeps its digits when one cell has 1e-15 of another's failures, and takes under a
 * microsecond a cell, which the searches for a design need.
 */
export class RegressionInformation {
  private readonly size: number;
  private readonly diagonal: number[];
  private readonly triangle: number[];

  constructor(cells: readonly InformedCell[], shapeHeld: boolean) {
    const coefficients = cells[0].x.length + 1;
    this.size = coefficients + (shapeHeld ? 0 : 1);
    this.diagonal = new Array<number>(this.size).fill(0);
    this.triangle = new Array<number>(this.size * this.size).fill(0);
    const row = new Array<number>(coefficients + 1).fill(0);
    for (const { x, units, information } of cells) {
      const { f11, f12, f22, aboutShape } = information;
      if (units * f11 === 0) continue;
      // One unit's matrix is f11·vvᵀ, with v = (1, …x, f12/f11), plus a remainder that bears on σ alone.
      row[0] = 1;
      for (let column = 1; column < coefficients; column++) row[column] = x[column - 1];
      row[coefficients] = f12 / f11;
      if (!shapeHeld) this.diagonal[coefficients] += units * (aboutShape ?? Math.max(0, f22 - row[coefficients] * f12));
      this.rotateIn(row, units * f11);
    }
  }

  get determinant(): number {
    return this.diagonal.reduce((product, value) => product * value, 1);
  }

  /** cᵀM⁻¹c: the variance of the combination c of the estimates, over σ². Infinite where there is no information. */
  variance(c: readonly number[]): number {
    let total = 0;
    const reduced = this.reduce(c);
    for (let i = 0; i < this.size; i++) if (reduced[i] !== 0) total += (reduced[i] * reduced[i]) / this.diagonal[i];
    return total;
  }

  /** M⁻¹c. */
  solve(c: readonly number[]): number[] {
    const { size, diagonal, triangle } = this;
    const solution = this.reduce(c);
    for (let i = size - 1; i >= 0; i--) {
      if (solution[i] !== 0) solution[i] /= diagonal[i];
      for (let j = i + 1; j < size; j++) solution[i] -= triangle[i * size + j] * solution[j];
    }
    return solution;
  }

  /** R⁻ᵀc. */
  private reduce(c: readonly number[]): number[] {
    const { size, triangle } = this;
    const reduced = c.slice(0, size);
    for (let i = 0; i < size; i++) for (let j = i + 1; j < size; j++) reduced[j] -= triangle[i * size + j] * reduced[i];
    return reduced;
  }

  /** Adds weight·row·rowᵀ to M, and uses up the row. */
  private rotateIn(row: number[], rowWeight: number): void {
    const { size, diagonal, triangle } = this;
    let weight = rowWeight;
    for (let i = 0; i < size && weight > 0; i++) {
      const lead = row[i];
      const total = diagonal[i] + weight * lead * lead;
      if (lead === 0 || total === 0) continue;
      const kept = diagonal[i] / total;
      const taken = (weight * lead) / total;
      diagonal[i] = total;
      weight *= kept;
      for (let j = i + 1; j < size; j++) {
        const entry = row[j];
        row[j] = entry - lead * triangle[i * size + j];
        triangle[i * size + j] = kept * triangle[i * size + j] + taken * entry;
      }
    }
  }
}
