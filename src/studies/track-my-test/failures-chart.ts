import { hasFailed, type Observation } from "../../core/fitting/observation";
import { evenlySpaced } from "../../core/numerics/sequences";
import { BAND, type FailureBand, failuresAgainst } from "../../core/running/against-plan";
import type { Guess } from "../../core/running/guess";
import { counted, inWords, percent } from "../../report/format";
import type { Point, ReportChart, Series } from "../../report/report";
import { countsInWords } from "./words";

const AGES_DRAWN = 40;
const MOST_STEPS = 200;

export const bandInWords = (band: FailureBand): string =>
  `${counted(band.failures, "failure")} so far, where the plan's guess expects ${band.expected < 0.5 ? "none" : `about ${inWords(Math.round(band.expected), "integer")}`} (${countsInWords(band)} by chance)`;

function steps(rows: readonly Observation[], oldest: number): Point[] {
  const failures = rows.filter(hasFailed).sort((a, b) => a.end - b.end);
  const points: Point[] = [[0, 0]];
  let total = 0;
  failures.forEach(({ end, count }, index) => {
    total += count;
    const isDrawn = (failures.length - 1 - index) % Math.ceil(failures.length / MOST_STEPS) === 0;
    if (isDrawn) points.push([end, points[points.length - 1][1]], [end, total]);
  });
  return [...points, [oldest, total]];
}

/** The failures up to each age, within the band that the guess gives the specimens that have run so far. */
export function failuresChart(rows: readonly Observation[], guess: Guess | undefined, timeUnit: string): ReportChart {
  const oldest = rows.reduce((most, row) => Math.max(most, hasFailed(row) ? row.end : row.start), 0) || 1;
  const bands = guess
    ? evenlySpaced(0, oldest, AGES_DRAWN).map((age) => ({ age, ...failuresAgainst(rows, guess, age) }))
    : [];
  const along = (end: "low" | "expected" | "high"): Point[] => bands.map((band) => [band.age, band[end]]);
  const expected: Series[] = [
    { name: "Expected by the plan", style: "line", points: along("expected"), colour: 1 },
    { name: `${percent(BAND)} band`, style: "dashed", points: [...along("low"), null, ...along("high")], colour: 1 },
  ];
  return {
    kind: "chart",
    title: guess ? "Failures so far, against the plan" : "Failures so far",
    x: { title: `Age on test (${timeUnit})`, min: 0 },
    y: { title: "Failures by that age", min: 0 },
    series: [{ name: "Failures", style: "line", points: steps(rows, oldest), colour: 0 }, ...(guess ? expected : [])],
    note: guess && "Above the band, life is shorter than the plan guessed; below it, longer.",
  };
}
