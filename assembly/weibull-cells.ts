// AssemblyScript. A stress cell's terms in a Weibull fit. With y the log time less the cell's longest, the rows matter
// only through the sums of yᵏ·e^(by), where b = 1/spread. Their derivatives in b are the sums of higher k. So once b has
// nearly settled, a step of the fit needs no pass over the rows.

import { Family, MOST_CELLS, Setting } from "../src/core/simulation/kernel/layout";
import { wholeSetting } from "./batch";
import { setCellSums } from "./cell-sums";
import { add, all, cappedExp, choose, mul, negated, read, ROW, sub } from "./lanes";
import { cellEnd, cellStart, EMPTY_Z, FAILED, HAZARDS, WEIGHTS, Z } from "./sample";
import { raise } from "./weibull-fit";

/** For a change in b of this share, five terms of a series are as good as single precision. */
const REACH = memory.data<f32>([0.025]);
const RECIPROCALS = memory.data<f32>([0.5, 0.3333333333333333, 0.25]);

/** What is kept of each cell. */
enum Kept {
  top,
  failures,
  failureSum,
  /** The b of the sums. */
  b,
  /** For k from 0 to 6. */
  sums,
}
const KEPT_BYTES = (Kept.sums + 7) * ROW;
const KEPT = memory.data(MOST_CELLS * KEPT_BYTES, 16);

function kept(cell: i32, name: Kept): v128 {
  return v128.load(KEPT + cell * KEPT_BYTES + name * ROW);
}

function keep(cell: i32, name: Kept, values: v128): void {
  v128.store(KEPT + cell * KEPT_BYTES + name * ROW, values);
}

function keepWhere(mask: v128, cell: i32, name: Kept, values: v128): void {
  keep(cell, name, choose(mask, values, kept(cell, name)));
}

/** For the trials of a mask, from hazards that `scaling` turns into e^(by). */
function sumPowers(mask: v128, cell: i32, b: v128, scaling: v128): void {
  const top = kept(cell, Kept.top);
  let sum0 = all(0);
  let sum1 = all(0);
  let sum2 = all(0);
  let sum3 = all(0);
  let sum4 = all(0);
  let sum5 = all(0);
  let sum6 = all(0);
  for (let at = cellStart(cell), end = cellEnd(cell); at < end; at += ROW) {
    const y = sub(v128.load(at, Z), top);
    let term = mul(v128.load(at, WEIGHTS), v128.load(at, HAZARDS));
    sum0 = add(sum0, term);
    sum1 = add(sum1, (term = mul(term, y)));
    sum2 = add(sum2, (term = mul(term, y)));
    sum3 = add(sum3, (term = mul(term, y)));
    sum4 = add(sum4, (term = mul(term, y)));
    sum5 = add(sum5, (term = mul(term, y)));
    sum6 = add(sum6, mul(term, y));
  }
  keepWhere(mask, cell, Kept.b, b);
  keepWhere(mask, cell, Kept.sums, mul(sum0, scaling));
  keepWhere(mask, cell, Kept.sums + 1, mul(sum1, scaling));
  keepWhere(mask, cell, Kept.sums + 2, mul(sum2, scaling));
  keepWhere(mask, cell, Kept.sums + 3, mul(sum3, scaling));
  keepWhere(mask, cell, Kept.sums + 4, mul(sum4, scaling));
  keepWhere(mask, cell, Kept.sums + 5, mul(sum5, scaling));
  keepWhere(mask, cell, Kept.sums + 6, mul(sum6, scaling));
}

/** Call it first, for each new sample. Gives the cell's failures. */
export function surveyWeibullCell(cell: i32): v128 {
  let top = read(EMPTY_Z);
  let failures = all(0);
  let failureSum = all(0);
  for (let at = cellStart(cell), end = cellEnd(cell); at < end; at += ROW) {
    top = f32x4.pmax(top, v128.load(at, Z));
    failures = add(failures, v128.load(at, FAILED));
    failureSum = add(failureSum, mul(v128.load(at, FAILED), v128.load(at, Z)));
  }
  keep(cell, Kept.top, top);
  keep(cell, Kept.failures, failures);
  keep(cell, Kept.failureSum, failureSum);
  // A Weibull life gives e^z for nothing. Otherwise there are no sums yet, and no b is within reach of 0.
  if (wholeSetting(Setting.family) === Family.sev) sumPowers(i32x4.splat(-1), cell, all(1), cappedExp(negated(top)));
  else keep(cell, Kept.b, all(0));
  return failures;
}

/** The sum of yᵏ·e^(by), for a b that is `change` past the one that is kept. */
function sumAt(cell: i32, k: i32, change: v128): v128 {
  const sums = KEPT + cell * KEPT_BYTES + (Kept.sums + k) * ROW;
  let total = add(v128.load(sums, 3 * ROW), mul(mul(change, read(RECIPROCALS + 8)), v128.load(sums, 4 * ROW)));
  total = add(v128.load(sums, 2 * ROW), mul(mul(change, read(RECIPROCALS + 4)), total));
  total = add(v128.load(sums, ROW), mul(mul(change, read(RECIPROCALS)), total));
  return add(v128.load(sums), mul(change, total));
}

/** At the residuals u = b(z − location), which are a + by. */
export function sumWeibullCell(cell: i32, location: v128, b: v128): void {
  const top = kept(cell, Kept.top);
  const isFar = f32x4.gt(f32x4.abs(sub(b, kept(cell, Kept.b))), mul(read(REACH), kept(cell, Kept.b)));
  if (v128.any_true(isFar)) {
    raise(b, top, cellStart(cell), cellEnd(cell));
    sumPowers(isFar, cell, b, all(1));
  }
  const change = sub(b, kept(cell, Kept.b));
  const a = mul(b, sub(top, location));
  const scaling = cappedExp(a);
  const curvatures = mul(scaling, sumAt(cell, 0, change));
  const first = mul(scaling, mul(b, sumAt(cell, 1, change)));
  const second = mul(scaling, mul(mul(b, b), sumAt(cell, 2, change)));
  const mixed = add(first, mul(a, curvatures));
  const failures = kept(cell, Kept.failures);
  const failureResiduals = mul(b, sub(kept(cell, Kept.failureSum), mul(failures, location)));
  setCellSums(
    sub(failures, curvatures),
    curvatures,
    mixed,
    add(failures, sub(failureResiduals, mixed)),
    add(failures, add(second, mul(a, add(first, mixed)))),
  );
}
