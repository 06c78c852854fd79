import { dot, plusMultiple, type Vector } from "../../numerics/vectors";
import type { Sample } from "../sampling/sample";
import { type TrialRegression, NEGLIGIBLE } from "./design";

/** row · point = value, or at least value. */
interface Constraint {
  readonly row: Vector;
  readonly value: number;
}

/** The points that meet some equations: the shortest of them, and an orthonormal basis of the equations' rows. */
interface Flat {
  readonly point: Vector;
  readonly normals: readonly Vector[];
}

function narrowed({ point, normals }: Flat, { row, value }: Constraint): Flat | undefined {
  const free = normals.reduce((rest, normal) => plusMultiple(rest, -dot(rest, normal), normal), row);
  const norm = Math.sqrt(dot(free, free));
  const shortfall = value - dot(row, point);
  if (norm < NEGLIGIBLE) return Math.abs(shortfall) < NEGLIGIBLE ? { point, normals } : undefined;
  const normal = free.map((each) => each / norm);
  return { point: plusMultiple(point, shortfall / norm, normal), normals: [...normals, normal] };
}

/** Seidel's method: a bound that the shortest point so far breaks must hold exactly at the next. */
function shortestWithin(flat: Flat, bounds: readonly Constraint[]): Vector | undefined {
  let point: Vector | undefined = flat.point;
  for (let index = 0; point && index < bounds.length; index++) {
    if (dot(bounds[index].row, point) > bounds[index].value - NEGLIGIBLE) continue;
    const edge = narrowed(flat, bounds[index]);
    point =
      edge && edge.normals.length > flat.normals.length ? shortestWithin(edge, bounds.slice(0, index)) : undefined;
  }
  return point;
}

function canMeet(equations: readonly Constraint[], bounds: readonly Constraint[]): boolean {
  let flat: Flat | undefined = { point: equations[0].row.map(() => 0), normals: [] };
  for (const equation of equations) flat &&= narrowed(flat, equation);
  return flat !== undefined && shortestWithin(flat, bounds) !== undefined;
}

/** Which cells have failures fits in the bits of a small integer up to this many cells. */
const MOST_CELLS_REMEMBERED = 16;

/** Tells whether the likelihood of a sample has a finite maximum. */
export class Existence {
  private readonly known = new Map<number, boolean>();

  constructor(
    private readonly design: TrialRegression,
    private readonly spreadIsHeld: boolean,
  ) {}

  holdsFor(sample: Sample): boolean {
    if (sample.failures === 0) return false;
    if (this.design.rows.length === 1) return this.spreadIsHeld || failsBeforeLongestTime(sample);
    return this.pinsCoefficients(sample) && (this.spreadIsHeld || !this.passesThroughFailures(sample));
  }

  private pinsCoefficients(sample: Sample): boolean {
    const cells = this.design.rows.length;
    let pattern = 0;
    for (let cell = 0; cell < cells; cell++) if (!hasFailure(sample, cell)) pattern |= 1 << (cell % 30);
    if (pattern === 0) return true;
    const pinned = this.known.get(pattern) ?? !this.canLengthenLife(sample);
    if (cells <= MOST_CELLS_REMEMBERED) this.known.set(pattern, pinned);
    return pinned;
  }

  /** Whether some change leaves the cells with failures alone, and lengthens life in others, shortening it in none. */
  private canLengthenLife(sample: Sample): boolean {
    const unchanged = this.design.rows.map((row) => ({ row, value: 0 }));
    const quiet = unchanged.filter((_, cell) => !hasFailure(sample, cell));
    const total = quiet.map(({ row }) => row).reduce((sum, row) => plusMultiple(sum, 1, row));
    return canMeet([...unchanged.filter((_, cell) => hasFailure(sample, cell)), { row: total, value: 1 }], quiet);
  }

  /** With no survivor beyond the model, the spread would shrink to 0. A cell with two different times rules it out. */
  private passesThroughFailures(sample: Sample): boolean {
    if (sample.rows > this.design.rows.length) return false;
    const times = this.design.rows.map((row, cell) => ({ row, value: sample.z[cell] }));
    return canMeet(
      times.filter((_, cell) => hasFailure(sample, cell)),
      times.filter((_, cell) => !hasFailure(sample, cell)),
    );
  }
}

/** A stress cell lists its failures first. */
const hasFailure = ({ failed, cellEnds }: Sample, cell: number): boolean =>
  failed[cell === 0 ? 0 : cellEnds[cell - 1]] === 1;

function failsBeforeLongestTime({ z, failed, rows }: Sample): boolean {
  let first = Infinity;
  let longest = -Infinity;
  for (let row = 0; row < rows && first >= longest; row++) {
    if (failed[row] === 1) first = Math.min(first, z[row]);
    longest = Math.max(longest, z[row]);
  }
  return first < longest;
}
