import { LifePlanError, unlessRefused } from "../../core/errors";
import { LIMITS } from "../../core/limits";
import type { Task } from "../../core/task";
import { Pacer } from "../../workers/pacer";
import type { Output, Table, WorksheetFunction } from "./definition";
import { Grid } from "./grid";
import { readsCodesAsLives, requireDataInOnePart, withLesson } from "./wrong-guesses";

/** A cell of a grid that has no answer holds its own refusal. */
export type ResultCell = Output | LifePlanError;
export type Result = ResultCell[][];

type Answer = Output | readonly Output[] | Table;

/** Cells that wait for workers at once: enough to keep the workers busy between one cell and the next. */
const CELLS_IN_FLIGHT = 16;

/**
 * Calls a function with what Excel passed. The result is a promise only where the work simulates or is long.
 * A refusal of the whole call is thrown.
 */
export function evaluate(
  definition: WorksheetFunction,
  passed: readonly unknown[],
  task: Task,
): Result | Promise<Result> {
  const grid = readArguments(definition, passed);
  grid.requireWithinLimit(definition.columns?.length ?? 1);
  requireAffordable(definition, grid);
  if (grid.size > 1) return fillGrid(definition, grid, task);
  const answer = definition.run(grid.fixed, task);
  return answer instanceof Promise ? answer.then((late) => asRows(definition, late)) : asRows(definition, answer);
}

function readArguments(definition: WorksheetFunction, passed: readonly unknown[]): Grid {
  try {
    const grid = new Grid(definition.args, passed);
    requireGridAllowed(definition, grid);
    if (grid.hasNoValidCell || readsCodesAsLives(definition, passed)) requireDataInOnePart(definition, passed);
    return grid;
  } catch (error) {
    throw error instanceof LifePlanError ? withLesson(error, definition, passed) : error;
  }
}

function requireGridAllowed({ name, returns }: WorksheetFunction, { axes, fixed }: Grid): void {
  for (const axis of axes) {
    if (returns === "table") {
      throw new LifePlanError(axis.name, `${name} returns a table, so it cannot take a range here`, "give one value");
    }
    if (returns === "row" && axis.width > 1) {
      throw new LifePlanError(axis.name, `${name} returns a row for each value`, "give the values in one column");
    }
    if (returns === "table or value" && fixed.result === "all") {
      throw new LifePlanError(
        axis.name,
        "a range makes a grid of one figure",
        'name a row in result, such as "Precision"',
      );
    }
  }
}

function requireAffordable(definition: WorksheetFunction, grid: Grid): void {
  if (!definition.simulatedUnits) return;
  let units = 0;
  for (let index = 0; index < grid.size && units <= LIMITS.simulatedUnits; index++) {
    units += unlessRefused(() => definition.simulatedUnits?.(grid.valuesAt(index))) ?? 0;
  }
  if (units > LIMITS.simulatedUnits) throw tooMuchWork(definition, grid);
}

function tooMuchWork({ name, args }: WorksheetFunction, { axes }: Grid): LifePlanError {
  const problem = "this call would simulate more than the limit of 5 billion specimens";
  if (args.some((argument) => argument.name === "trials")) {
    return new LifePlanError("trials", problem, "use fewer trials, specimens or grid cells");
  }
  if (axes.length === 0) return new LifePlanError("units", problem, "use fewer specimens");
  const ranges = axes.map((axis) => axis.name).join(" and ");
  return new LifePlanError(ranges, `the grid is past the limit of work for one call of ${name}`, "use a smaller range");
}

async function fillGrid(definition: WorksheetFunction, grid: Grid, task: Task): Promise<Result> {
  const cellsEach = definition.columns?.length ?? 1;
  const result: Result = Array.from({ length: grid.height }, () => new Array<ResultCell>(grid.width * cellsEach));
  const pacer = new Pacer();
  let next = 0;

  async function fillCells(): Promise<void> {
    while (next < grid.size) {
      const index = next++;
      let cells: readonly ResultCell[];
      try {
        const answer = definition.run(grid.valuesAt(index), task);
        cells = asGridCells(definition, answer instanceof Promise ? await answer : answer);
      } catch (error) {
        if (!(error instanceof LifePlanError)) {
          next = grid.size;
          throw error;
        }
        cells = new Array<ResultCell>(cellsEach).fill(error);
      }
      const row = result[Math.floor(index / grid.width)];
      for (let offset = 0; offset < cellsEach; offset++) row[(index % grid.width) + offset] = cells[offset];
      if (pacer.due) await pacer.pause().then(task.pause);
    }
  }

  await Promise.all(Array.from({ length: definition.simulatedUnits ? CELLS_IN_FLIGHT : 1 }, fillCells));
  return result;
}

function asGridCells(definition: WorksheetFunction, answer: Answer): readonly ResultCell[] {
  const rows = asRows(definition, answer);
  if (rows.length > 1)
    throw new LifePlanError("result", "a cell of a grid cannot hold the whole table", "name one row");
  return rows[0];
}

function asRows(definition: WorksheetFunction, answer: Answer): Result {
  const rows = (typeof answer !== "object" ? [[answer]] : Array.isArray(answer[0]) ? answer : [answer]) as Output[][];
  for (const row of rows) {
    for (const cell of row) if (typeof cell === "number" && !Number.isFinite(cell)) throw beyondRange(definition);
  }
  return rows;
}

/** The last guard against a number that a cell cannot hold. No one argument is to blame, so it names the candidates. */
function beyondRange({ args }: WorksheetFunction): LifePlanError {
  const names = args.filter((argument) => !argument.optional).map(({ name }) => name);
  return new LifePlanError(
    names.join(", "),
    "the result is beyond the range of a number",
    "check these for an extreme value",
  );
}
