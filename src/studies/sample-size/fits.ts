import { lifeQuantile } from "../../core/distributions/life-model";
import { simulatedFits } from "../../core/simulation/examples";
import { bLife, counted } from "../../report/format";
import type { Section, Series } from "../../report/report";
import { probabilityPaper } from "../shared/probability-paper";
import type { Sizing } from "./sizing";

const FITS = 50;
/** The fits run on the calling thread, so a huge test gets fewer. */
const MOST_UNITS = 2_000_000;

export function fitsSection(sizing: Sizing, units: number): Section {
  const { life, values } = sizing;
  const { q } = values;
  const { censorTime } = sizing.schedule;
  const tests = Math.min(FITS, Math.ceil(MOST_UNITS / units));
  const fits = simulatedFits(sizing.job(units), tests).filter((fit) => fit !== undefined);
  const fractions = [Math.min(0.005, q / 5), Math.max(0.95, (1 + q) / 2)] as const;
  const times = [lifeQuantile(life, fractions[0]), lifeQuantile(life, fractions[1])] as const;
  const paper = probabilityPaper(life.distribution, { times, fractions }, values.timeUnit);
  const { min: first = times[0], max: last = times[1] } = paper.x;
  const isOnPaper = censorTime >= first && censorTime <= last;
  const lines = fits.map(paper.line).filter((line) => line.length > 0);
  const series: Series[] = [
    { name: "Simulated fits", style: "faint", points: lines.flatMap((line) => [null, ...line]).slice(1) },
    { name: "Your guess", style: "line", points: paper.line(life) },
    { name: bLife(q), style: "dashed", points: [paper.point(first, q), paper.point(last, q)] },
    {
      name: "Test time",
      style: "dashed",
      points: isOnPaper ? fractions.map((each) => paper.point(censorTime, each)) : [],
    },
  ];
  const missing =
    fits.length < tests ? ` ${counted(tests - fits.length, "test")} gave no estimate, and so no line.` : "";
  return {
    title: "What the results could look like",
    blocks: [
      {
        kind: "chart",
        title: `${counted(tests, "simulated fit")} on probability paper`,
        x: paper.x,
        y: paper.y,
        series: series.filter(({ points }) => points.length > 0),
        note: `Each faint line is the fit to one simulated test. Their spread along the ${bLife(q)} line is the uncertainty that you can expect.${missing}`,
      },
    ],
  };
}
