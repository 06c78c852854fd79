import { PLAN_CELL } from "../../core/run-sheet";
import { type Cell, type Range, toCell } from "../cells";
import type { Survey } from "./survey";

// A run sheet says above its table what plan it belongs to: in a cell of its own, or in release 1.0.0 only through the
// formula that it printed.

/** A run sheet of any release has this column. Its rows with no time are specimens that have yet to be run. */
export const isRunSheet = ({ columns }: Survey): boolean => columns.some(({ name }) => name === "stop when");

export interface PlanOnSheet {
  readonly dist?: string;
  /** The shape that the plan took as known. */
  readonly fixedShape?: number;
  /** A row for each stress column: relationship, slope, use level, and KNOWN_SLOPE if it is to be held. */
  readonly factors?: Range;
  /** Its column Group holds "Use" and "Accelerated". */
  readonly isPartlyAccelerated?: boolean;
  /** The study that made the plan, and its inputs. A sheet of release 1.0.0 has neither. */
  readonly study?: string;
  readonly inputs?: Readonly<Record<string, Cell | Range>>;
  /** What is run, as that study describes it. It is as the sheet has it, so its reader must check it. */
  readonly plan?: unknown;
}

/** The instructions above the table take fewer rows than this. */
const TOP_ROWS = 60;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const asRange = (value: unknown): Range | undefined =>
  Array.isArray(value) && value.every(Array.isArray) ? value.map((row) => row.map(toCell)) : undefined;

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

function fromJson(json: string): PlanOnSheet | undefined {
  const carried = parsed(json);
  if (!isRecord(carried)) return undefined;
  const { dist, fixedShape, factors, acceleratedFrom } = isRecord(carried.analysis)
    ? carried.analysis
    : ({} as Record<string, unknown>);
  const inputs = Object.entries(isRecord(carried.inputs) ? carried.inputs : {});
  return {
    dist: typeof dist === "string" ? dist : undefined,
    fixedShape: typeof fixedShape === "number" ? fixedShape : undefined,
    factors: asRange(factors),
    isPartlyAccelerated: acceleratedFrom !== undefined,
    plan: carried.plan,
    study: typeof carried.study === "string" ? carried.study : undefined,
    inputs: Object.fromEntries(inputs.map(([name, value]) => [name, asRange(value) ?? toCell(value)])),
  };
}

const PRINTED_FORMULA =
  /^'?=LIFEPLAN\.(?<name>FIT|ALT_FIT|PALT_FIT)\([^{"]*(?:\{(?<factors>.*)\}, *)?"(?<dist>[a-z ]+)"\)$/;

function fromFormula(text: string): PlanOnSheet | undefined {
  const { name, factors, dist } = PRINTED_FORMULA.exec(text)?.groups ?? {};
  if (!name) return undefined;
  const rows = factors === undefined ? undefined : asRange(parsed(`[[${factors.replaceAll(";", "],[")}]]`));
  return { dist, factors: rows, isPartlyAccelerated: name === "PALT_FIT" };
}

/** Undefined for a table that is no run sheet, or one whose lines above the table were left out. */
export function planOnSheet(range: Range): PlanOnSheet | undefined {
  const texts = range
    .slice(0, TOP_ROWS)
    .flatMap((cells) => cells.filter((cell) => typeof cell === "string"))
    .map((text) => text.trim());
  // A long plan goes on over several cells.
  const parts = texts.flatMap((text) =>
    text.startsWith(PLAN_CELL.start) ? [text.slice(PLAN_CELL.start.length, -PLAN_CELL.end.length)] : [],
  );
  return fromJson(parts.join("")) ?? texts.map(fromFormula).find(Boolean);
}
