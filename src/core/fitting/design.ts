import { hasFailed, isExact, isInService, type Observation } from "./observation";

/** A value is (raw − centre) / span. */
export interface Scaling {
  readonly centre: number;
  readonly span: number;
}

/** The rows in service, as columns, with log time and each stress centred on the failures and scaled to a span of 1. */
export interface Design {
  readonly count: Float64Array;
  /** The scaled log of Start and End, with any offset added; infinite where open. */
  readonly start: Float64Array;
  readonly end: Float64Array;
  /** End − Start without the rounding of that difference; 0 for an exact failure. */
  readonly width: Float64Array;
  readonly x: readonly Float64Array[];
  readonly timeScaling: Scaling;
  readonly stressScalings: readonly Scaling[];
  /** The least and the greatest finite value of `start` and `end`. */
  readonly extent: readonly [number, number];
  /** Whether some failure has both a Start and an End. The likelihood then vanishes as σ grows. */
  readonly bracketsFailure: boolean;
  /** What turns the densities of scaled log times into those of times. */
  readonly logJacobian: number;
}

function finiteExtent(...columns: Float64Array[]): [number, number] {
  let [least, greatest] = [Infinity, -Infinity];
  for (const values of columns) {
    for (let row = 0; row < values.length; row++) {
      const value = values[row];
      if (value < least && value > -Infinity) least = value;
      if (value > greatest && value < Infinity) greatest = value;
    }
  }
  return [least, greatest];
}

/** Rescales the columns in place, about the mean of the first over the failed units. */
function rescale(failed: Float64Array, ...columns: Float64Array[]): Scaling {
  const [least, greatest] = finiteExtent(...columns);
  const span = greatest - least || 1;
  let [total, failures] = [0, 0];
  for (let row = 0; row < failed.length; row++) {
    if (failed[row] > 0) total += failed[row] * columns[0][row];
    failures += failed[row];
  }
  const centre = total / failures;
  for (const values of columns) {
    for (let row = 0; row < values.length; row++) values[row] = (values[row] - centre) / span;
  }
  return { centre, span };
}

/** log(End/Start), with its digits even for a narrow interval. */
export function logWidth({ start, end }: Observation): number {
  if (start === 0 || end === Infinity) return Infinity;
  return end > 2 * start ? Math.log(end) - Math.log(start) : Math.log1p((end - start) / start);
}

/** The data must hold a failure. */
export function designOf(observations: readonly Observation[]): Design {
  const rows = observations.filter(isInService);
  const column = (): Float64Array => new Float64Array(rows.length);
  const [count, failed, start, end, width] = [column(), column(), column(), column(), column()];
  const x = (rows[0].x ?? []).map(column);
  let [exactFailures, exactLogs] = [0, 0];
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    count[index] = row.count;
    failed[index] = hasFailed(row) ? row.count : 0;
    const { offset = 0 } = row;
    start[index] = Math.log(row.start) + offset;
    end[index] = Math.log(row.end) + offset;
    for (let stress = 0; stress < x.length; stress++) x[stress][index] = row.x?.[stress] ?? 0;
    if (isExact(row)) {
      exactFailures += row.count;
      exactLogs += row.count * (end[index] - offset);
    } else width[index] = logWidth(row);
  }
  const timeScaling = rescale(failed, end, start);
  for (let index = 0; index < rows.length; index++) width[index] /= timeScaling.span;
  return {
    count,
    start,
    end,
    width,
    x,
    timeScaling,
    stressScalings: x.map((levels) => rescale(failed, levels)),
    extent: finiteExtent(start, end),
    bracketsFailure: width.some((each) => each < Infinity),
    logJacobian: -exactLogs - exactFailures * Math.log(timeScaling.span),
  };
}
