// LifePlan's worksheet functions, applied to a run sheet's plan with other specimens, another time and another confidence.
import { value } from "../support/functions";
import { TRIALS } from "./modes";

/** The look at the planned end moves to the new one. */
const listed = (readouts, end, time) => readouts && [[...readouts.filter((age) => age < Math.min(end, time)), time]];

function argumentsOf({ report, inputs }, units, time) {
  const { plan, cells = [], factors = [], readouts = plan?.readouts, life, aim } = report.runSheet.plan;
  const total = cells.reduce((sum, cell) => sum + cell.units, 0);
  return {
    ...{
      ...life,
      plan,
      q: aim.q,
      shapeKnown: inputs.shapeKnown ?? false,
      readouts: listed(readouts, inputs.censorTime, time) ?? null,
    },
    cells: cells.map((cell) => [...cell.levels, (cell.units * units) / total]),
    factors: factors.map(({ relationship, slope, use }) => [relationship, slope, use]),
  };
}

export function largeSampleFactor(planned, units, time, confidence) {
  const { q, plan, cells, factors, shape, scale, dist, shapeKnown, readouts } = argumentsOf(planned, units, time);
  return plan
    ? value("PRECISION_FACTOR", q, units, time, shape, scale, dist, confidence, 2, shapeKnown, null, readouts)
    : value("ALT_PRECISION", q, cells, time, shape, scale, factors, dist, confidence, 2, shapeKnown, readouts);
}

/** One row of the simulation's table, from the same trials as the sheet's. */
export function simulated(id, planned, row, units, time, confidence) {
  const { q, plan, cells, factors, shape, scale, dist, shapeKnown, readouts } = argumentsOf(planned, units, time);
  const rest = [dist, confidence, shapeKnown, null, TRIALS, 1];
  if (!plan) return value("SIM_ALT", q, cells, time, shape, scale, factors, row, ...rest, readouts);
  const { rigs, rigSize, stopAt, standby } = plan;
  if (id === "sample-size") return value("SIM_TEST", q, units, time, shape, scale, row, null, ...rest, readouts);
  if (id === "find-my-plan") return value("SIM_DEADLINE", q, rigs, time, units, "none", shape, scale, row, ...rest);
  return value("SIM_MSDT", units / rigSize, rigSize, stopAt, q, shape, scale, row, standby, rigs, ...rest);
}
