import { LifePlanError } from "../../core/errors";
import { LIMITS } from "../../core/limits";
import { type Argument, readRange, readValue, type ValueArgument } from "../../input/argument";
import { type Cell, type Range, toCell, toRange } from "../../input/cells";

/** A single-valued argument that was given a range. Each cell is read once, to a value or a refusal. */
interface Axis {
  readonly name: string;
  readonly height: number;
  readonly width: number;
  readonly cells: readonly (readonly unknown[])[];
}

const omittedValues = new WeakMap<readonly Argument[], Readonly<Record<string, unknown>>>();

/** A sheet may make 10,000 calls at once, so each starts from a copy of its defaults, read once. */
function valuesIfOmitted(args: readonly Argument[]): Record<string, unknown> {
  let values = omittedValues.get(args);
  if (!values) {
    values = Object.fromEntries(
      args.map((each) => [each.name, each.kind === "value" && each.optional ? readValue(each, null) : undefined]),
    );
    omittedValues.set(args, values);
  }
  return { ...values };
}

const isOneCell = (value: unknown): boolean =>
  Array.isArray(value) && value.length === 1 && Array.isArray(value[0]) && value[0].length === 1;

/** The arguments of one call, broadcast against each other. */
export class Grid {
  readonly fixed: Record<string, unknown>;
  readonly axes: Axis[] = [];
  readonly height: number;
  readonly width: number;

  constructor(args: readonly Argument[], passed: readonly unknown[]) {
    this.fixed = valuesIfOmitted(args);
    for (let index = 0; index < args.length; index++) {
      const argument = args[index];
      const value = passed[index];
      if (argument.optional && (value === null || value === undefined)) continue;
      if (argument.kind === "range") this.fixed[argument.name] = readRange(argument, toRange(value));
      else if (isOneCell(value)) this.fixed[argument.name] = readValue(argument, toCell((value as unknown[][])[0][0]));
      else this.readCells(argument, toRange(value));
    }
    this.height = this.commonSize("height", "rows");
    this.width = this.commonSize("width", "columns");
  }

  get size(): number {
    return this.height * this.width;
  }

  /** Whether some argument refuses every cell of its range. */
  get hasNoValidCell(): boolean {
    return this.axes.some(({ cells }) => cells.every((row) => row.every((cell) => cell instanceof LifePlanError)));
  }

  requireWithinLimit(cellsEach: number): void {
    if (this.axes.length > 0)
      requireWithinLimit(this.axes.map((axis) => axis.name).join(" and "), this.size * cellsEach);
  }

  /** The arguments of one cell, counted along the rows. Throws if one of them was refused. */
  valuesAt(index: number): Record<string, unknown> {
    if (this.axes.length === 0) return this.fixed;
    const values = { ...this.fixed };
    for (const { name, height, width, cells } of this.axes) {
      const value = cells[height === 1 ? 0 : Math.floor(index / this.width)][width === 1 ? 0 : index % this.width];
      if (value instanceof LifePlanError) throw value;
      values[name] = value;
    }
    return values;
  }

  private readCells(argument: ValueArgument, range: Range): void {
    const { name } = argument;
    if (isOneCell(range)) {
      this.fixed[name] = readValue(argument, range[0][0]);
      return;
    }
    requireWithinLimit(name, range.length * range[0].length);
    const cells = range.map((row) => range[0].map((_, column) => readOrRefusal(argument, row[column] ?? null)));
    this.axes.push({ name, height: range.length, width: range[0].length, cells });
    // Its default no longer applies.
    this.fixed[name] = undefined;
  }

  private commonSize(side: "height" | "width", noun: string): number {
    let first: Axis | undefined;
    for (const axis of this.axes) {
      if (axis[side] === 1) continue;
      first ??= axis;
      if (axis[side] === first[side]) continue;
      const problem = `it has ${axis[side]} ${noun} but ${first.name} has ${first[side]}`;
      throw new LifePlanError(
        axis.name,
        problem,
        "make them the same size, or give one as a row and the other as a column",
      );
    }
    return first?.[side] ?? 1;
  }
}

function readOrRefusal(argument: ValueArgument, cell: Cell): unknown {
  try {
    return readValue(argument, cell);
  } catch (error) {
    if (error instanceof LifePlanError) return error;
    throw error;
  }
}

function requireWithinLimit(name: string, cells: number): void {
  if (cells <= LIMITS.resultCells) return;
  const problem = `the result would have ${cells.toLocaleString("en-US")} cells`;
  throw new LifePlanError(
    name,
    problem,
    `the limit is ${LIMITS.resultCells.toLocaleString("en-US")}, so use a smaller range`,
  );
}
