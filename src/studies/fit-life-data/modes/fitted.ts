import { unlessRefused } from "../../../core/errors";
import type { Fit } from "../../../core/fitting/fit";
import { paced } from "../../../core/fitting/steps";
import { fitMode, type FittedMode, type ModeData, withMode } from "../../../core/modes/fit-modes";
import { shortenedApart } from "../../../core/names";
import type { Task } from "../../../core/task";
import { withModes } from "../../../input/life-data/modes";
import type { Analysis } from "../analysis";

export const UNNAMED = "not stated";
/** With the series system, one for each colour. */
const MOST_MODES = 7;
const LONGEST_NAME = 30;

export interface Mode extends FittedMode {
  /** It has no maximum of its own, so it takes the shape of all the failures together. */
  readonly borrowsShape: boolean;
}

/** The product's rows with their modes, commonest first; undefined if the data name none. The rarest share one name. */
export function modesOf({ product, rows }: Analysis): ModeData | undefined {
  const { names = [], entries = [] } = unlessRefused(() => withModes(product.data, UNNAMED)) ?? {};
  if (names.every((name) => name === UNNAMED)) return undefined;
  const failures = names.map(() => 0);
  for (const { mode, count } of entries) if (mode !== undefined) failures[mode] += count;
  const order = [...names.keys()].sort((a, b) => failures[b] - failures[a]);
  const places = new Map(order.map((mode, place) => [mode, Math.min(place, MOST_MODES - 1)]));
  const kept = shortenedApart(
    order.slice(0, MOST_MODES).map((mode) => names[mode]),
    LONGEST_NAME,
  );
  if (names.length > MOST_MODES) kept[MOST_MODES - 1] = `${names.length - MOST_MODES + 1} rarer modes`;
  return {
    names: kept,
    entries: rows.map((row, index) => withMode(row, places.get(entries[index].mode ?? -1))),
  };
}

export async function fitEachMode(data: ModeData, { values, fit }: Analysis, task: Task): Promise<Mode[]> {
  const modes: Mode[] = [];
  const fitAt = (mode: number, fixedShape: number | undefined): Promise<FittedMode> =>
    paced(fitMode(data, mode, { dist: values.dist, fixedShape }), task);
  for (const mode of data.names.keys()) {
    const own = await fitAt(mode, values.fixedShape);
    const found = isUsable(own.fit) || fit.shapeHeld ? own : await fitAt(mode, fit.shape);
    modes.push({ ...found, fit: isUsable(found.fit) ? found.fit : undefined, borrowsShape: found !== own });
  }
  return modes;
}

const isUsable = (fit: Fit | undefined): boolean => fit !== undefined && Math.abs(fit.mu) < 700;
