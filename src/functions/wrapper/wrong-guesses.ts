// Someone who guesses a function's arguments puts a good value in the wrong place, and the argument that gets it
// refuses it. That refusal is true but does not help, so these look for the guess behind it and say what to write.
import { LifePlanError, unlessRefused } from "../../core/errors";
import { type Argument, readValue, type ValueArgument } from "../../input/argument";
import { type Cell, isBlank, numberIn, type Range, toRange } from "../../input/cells";
import { readLifeData } from "../../input/life-data/read";
import type { WorksheetFunction } from "./definition";

/** Excel shows no more of an error's message than this. */
const LONGEST_MESSAGE = 255;

interface Call {
  readonly definition: WorksheetFunction;
  /** What each argument was given. An omitted one has one empty cell. */
  readonly given: readonly Range[];
}

const callOf = (definition: WorksheetFunction, passed: readonly unknown[]): Call => ({
  definition,
  given: definition.args.map((_, index) => toRange(passed[index])),
});

const isOneCell = (range: Range): boolean => range.length === 1 && range[0].length === 1;
const isColumn = (range: Range): boolean => range.length > 1 && range[0].length === 1;
const asColumn = (range: Range): Range => (range.length === 1 ? range[0].map((cell) => [cell]) : range);
const isOmitted = (range: Range): boolean => isOneCell(range) && isBlank(range[0][0]);
const isLifeData = ({ parse }: Argument): boolean => parse === readLifeData;

const accepts = (argument: Argument, cell: Cell): boolean =>
  argument.kind === "value" && !isBlank(cell) && unlessRefused(() => readValue(argument, cell)) !== undefined;

/** Statuses are words, TRUE and FALSE, or the codes 0, 1 and -1. */
const isStatus = (cell: Cell): boolean => [0, 1, -1].includes(numberIn(cell) ?? 0);

/** The first cell may be a heading. */
const holdsTimes = (column: Range): boolean => column.slice(1).some(([cell]) => !isStatus(cell));

/** FIT(times, statuses) and FIT(failures, runouts), as other tools take them. */
function dataInTwoParts({ definition: { args }, given }: Call): LifePlanError | undefined {
  for (const [index, data] of args.slice(0, -1).entries()) {
    const [next, times, second] = [args[index + 1], asColumn(given[index]), asColumn(given[index + 1])];
    if (!isLifeData(data) || !isColumn(times) || !holdsTimes(times) || !isColumn(second)) continue;
    // A column of B-lives or of distributions is meant for the next argument.
    if (second.some(([cell]) => numberIn(cell) === undefined && accepts(next, cell))) continue;
    if (second.length === times.length && !holdsTimes(second)) {
      return new LifePlanError(
        data.name,
        `times and statuses are one argument, so the statuses were read as ${next.name}`,
        "give one range with both columns, such as A1:B26, or join two columns with HSTACK",
      );
    }
    if (next.kind === "value" && next.choices && holdsTimes(second)) {
      return new LifePlanError(
        data.name,
        `all the times are one argument, so the second range was read as ${next.name}`,
        "list every time in one column, put F (failed) or S (suspended) beside each, and give both columns",
      );
    }
  }
  return undefined;
}

/** FIT_QUANTILE("B10", data), in the order of the planning functions. */
function dataOutOfPlace({ definition: { name, args }, given }: Call): LifePlanError | undefined {
  const place = args.findIndex((argument, index) => isLifeData(argument) && isOneCell(given[index]));
  const isData = (range: Range): boolean =>
    range.length > 1 && unlessRefused(() => readLifeData(range, "")) !== undefined;
  const found = args.findIndex((argument, index) => place >= 0 && argument.kind === "value" && isData(given[index]));
  if (found < 0) return undefined;
  const order = args.flatMap((argument) => (argument.optional ? [] : argument.name)).join(", ");
  const problem = `it has one cell, and the range of data was read as ${args[found].name}`;
  return new LifePlanError(args[place].name, problem, `write the arguments in the order ${name}(${order}, …)`);
}

/**
 * The argument that a refused cell was meant for. A word shows its place by being a choice there. A number fits too
 * many places for that, so it is taken only as a confidence level that skipped an argument of words.
 */
function meantFor({ definition: { args }, given }: Call, place: number): ValueArgument | undefined {
  const [refusing, [[cell]]] = [args[place], given[place]];
  if (refusing.kind !== "value" || !isOneCell(given[place]) || accepts(refusing, cell)) return undefined;
  const isNumber = numberIn(cell) !== undefined;
  const suits = (other: ValueArgument): boolean =>
    isNumber ? other.name === "confidence" && refusing.choices !== undefined : other.choices !== undefined;
  const isFree = (index: number): boolean => isOmitted(given[index]) || !accepts(args[index], given[index][0][0]);
  return args.find(
    (other, index): other is ValueArgument =>
      other.kind === "value" && suits(other) && accepts(other, cell) && isFree(index),
  );
}

/** SAMPLESIZE(…, scale, 0.9), which skips dist. */
function valueOutOfPlace(call: Call, refusal: LifePlanError): LifePlanError | undefined {
  const { args } = call.definition;
  const place = args.findIndex(({ name }) => name === refusal.argument);
  const meant = place < 0 ? undefined : meantFor(call, place);
  if (!meant) return undefined;
  const skipping = args[place].optional && args.indexOf(meant) > place ? ", and leave empty those that you skip" : "";
  const move = `if it is ${meant.name}, make it argument ${args.indexOf(meant) + 1} instead of ${place + 1}${skipping}`;
  return [`${move}; otherwise ${refusal.remedy}`, move]
    .map((remedy) => new LifePlanError(refusal.argument, refusal.problem, remedy))
    .find(({ message }) => message.length <= LONGEST_MESSAGE);
}

/** MTBF_TESTTIME(5000, 2, 0.9): two arguments each refuse their own value, and would take the other's. */
function valuesSwapped({ definition: { args }, given }: Call, refusal: LifePlanError): LifePlanError | undefined {
  const place = args.findIndex(({ name }) => name === refusal.argument);
  const belongsAt = (from: number, to: number): boolean =>
    isOneCell(given[from]) && !accepts(args[from], given[from][0][0]) && accepts(args[to], given[from][0][0]);
  const other = args.find((_, index) => place >= 0 && belongsAt(place, index) && belongsAt(index, place));
  const remedy = other && `it may have changed places with ${other.name}, so swap the two`;
  return remedy ? new LifePlanError(refusal.argument, refusal.problem, remedy) : undefined;
}

/** A refusal of a call's arguments, in words that mend the likely guess if one shows. */
export function withLesson(
  refusal: LifePlanError,
  definition: WorksheetFunction,
  passed: readonly unknown[],
): LifePlanError {
  const call = callOf(definition, passed);
  return (
    dataInTwoParts(call) ??
    dataOutOfPlace(call) ??
    valueOutOfPlace(call, refusal) ??
    valuesSwapped(call, refusal) ??
    refusal
  );
}

/** COMPARE_FIT(times, statuses): the codes 1 and 0 can be read as the lives of a second sample, so nothing refuses them. */
export function readsCodesAsLives({ args }: WorksheetFunction, passed: readonly unknown[]): boolean {
  const holdsCodes = (range: Range): boolean => range.slice(1).every(([cell]) => cell === 0 || cell === 1);
  return args.length > 1 && args.slice(0, 2).every(isLifeData) && holdsCodes(asColumn(toRange(passed[1])));
}

/** FIT_QUANTILE(times, statuses) is a grid in which every cell refuses. One refusal that teaches serves better. */
export function requireDataInOnePart(definition: WorksheetFunction, passed: readonly unknown[]): void {
  const lesson = dataInTwoParts(callOf(definition, passed));
  if (lesson) throw lesson;
}
