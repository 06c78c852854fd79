import { evaluator } from "../../src/report/formulas/evaluate";
import { cellsReadBy } from "../../src/report/formulas/terms";
import { planned } from "./modes";
import { largeSampleFactor } from "./oracles";

const POINTS = 150;

test.each([
  ["sample-size", "example"],
  ["sample-size", "every specimen fails"],
  ["sample-size", "readouts"],
  ["sample-size", "a known shape"],
  ["accelerated", "example"],
  ["accelerated", "readouts"],
  ["partly-accelerated", "example"],
  ["small-sample", "example"],
])("%s, %s: the information is within 0.5% at every time that the sheet takes", async (id, mode) => {
  const plan = await planned(id, mode);
  const time = plan.sheet.inputs[1];
  const { least, most } = time.limits;
  const information = cellsReadBy(plan.sheet.results).find(({ label }) => label === "Information from one specimen");
  let worst = 0;
  for (let point = 0; point < POINTS; point++) {
    const length = least * (most / least) ** ((point + 0.37) / POINTS);
    // At this confidence the bounds are one standard error either way.
    const error = Math.log(await largeSampleFactor(plan, 10_000, length, 0.6826894921370859));
    const interpolated = evaluator(new Map([[time, length]]))(information);
    worst = Math.max(worst, Math.abs(interpolated * 10_000 * error ** 2 - 1));
  }
  if (process.env.LIFEPLAN_SHOW_ERRORS) console.log(`${id}, ${mode}: ${least} to ${most}, worst error ${worst}`);
  expect(most / least).toBeGreaterThan(10);
  expect(worst).toBeLessThan(0.005);
});
