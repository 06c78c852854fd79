import { lifeModel, lifeQuantile } from "../../../src/core/distributions/life-model";
import { logSpaced, wholeNumbers } from "../../../src/core/numerics/sequences";
import { createTask } from "../../../src/workers/task";
import { suddenDeath, toDeadline, traditional } from "../simulation/jobs";

// A search by brute force, which shares nothing with the planner but the simulation engine.

const CUT_OFFS = [1, 0.8, 0.6, 0.4, 0.2, 0.1];

/** Every plan of each family, with censoring times on a grid. Within a row, each plan is longer than the one before. */
function everyPlan({ stands, deadline, maxUnits, life }, points) {
  const k = Math.min(stands, maxUnits);
  const rounds = Math.ceil(maxUnits / k);
  const first = Math.min(deadline / rounds / 1.5, lifeQuantile(lifeModel(life), 0.5));
  const last = Math.min(deadline, lifeQuantile(lifeModel(life), 0.999));
  const fractions = wholeNumbers(1, rounds).map((count) => (deadline / count) * (1 - 1e-12));
  const times = [...logSpaced(first, last, points), ...fractions, Infinity].sort((a, b) => a - b);
  const groups = (failures, standby) =>
    wholeNumbers(1, Math.floor(maxUnits / k)).map((count) => suddenDeath(count, k, failures, standby));
  return {
    Traditional: wholeNumbers(1, maxUnits).map((units) =>
      times.map((censorTime) => traditional(units, censorTime, stands)),
    ),
    "Run to deadline": times.map((censorTime) => [toDeadline(stands, deadline, maxUnits, censorTime)]),
    "Sudden death": [groups(1, 0)],
    "Modified sudden death": wholeNumbers(2, k).map((failures) => groups(failures, 0)),
    Standbys: wholeNumbers(2, k).flatMap((failures) => CUT_OFFS.map((standby) => groups(failures, standby))),
  };
}

export function simulate({ q, life, deadline, maxUnits }, plan, trials, seed) {
  const goals = { deadline: deadline * (1 + 1e-9), maxUnits };
  return createTask().simulate({ plan, life, q, confidence: 0.95, shapeKnown: false, goals, trials, seed });
}

/** Each limit, eased by `errors` standard errors. */
export function limitsKept({ onTime }, { chances, noEstimate, trials }, errors) {
  const atLeast = (chance, least) => chance >= least - errors * Math.sqrt((least * (1 - least)) / trials);
  return {
    time: atLeast(chances.deadline.value, onTime),
    units: atLeast(chances.maxUnits.value, 0.99),
    estimate: atLeast(1 - noEstimate.value, 0.99),
  };
}

/**
 * For each family that has one, the plan with the least RMSE. All get a few trials; those that may yet be best get
 * more, on other draws.
 */
export async function exhaustiveSearch(
  problem,
  { plans = everyPlan(problem, 12) as object, trials = [100, 1000, 5000] } = {},
) {
  const best = {};
  for (const [family, rows] of Object.entries(plans)) {
    let left = [];
    for (const row of rows) {
      for (const plan of row) {
        const summary = await simulate(problem, plan, trials[0], 11).catch((error) => {
          // The engine refuses a test whose standbys run into millions.
          if (error.argument !== "standby") throw error;
        });
        if (!summary) break;
        const { time, units } = limitsKept(problem, summary, 3);
        if (!time || !units) break;
        left.push({ plan, summary });
      }
    }
    for (const [round, count] of trials.slice(1).entries()) {
      const kept = (errors) =>
        left.filter(({ summary }) => Object.values(limitsKept(problem, summary, errors)).every(Boolean));
      const reach = ({ summary: { estimates } }, errors) => estimates.rmse.value + errors * estimates.rmse.error;
      const bar = Math.min(...kept(0).map((each) => reach(each, 2)));
      left = kept(3).filter((each) => reach(each, -2) <= bar);
      for (const each of left) each.summary = await simulate(problem, each.plan, count, 12 + round);
    }
    const [winner] = left
      .filter(({ summary }) => Object.values(limitsKept(problem, summary, 0)).every(Boolean))
      .sort((a, b) => a.summary.estimates.rmse.value - b.summary.estimates.rmse.value);
    if (winner) best[family] = winner.plan;
  }
  return best;
}
