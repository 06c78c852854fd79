// AssemblyScript. The entry of the SIMD kernel, which runs four trials at once, one in each single-precision lane.
// No lane's result depends on another's. src/core/simulation/kernel/ loads it, feeds it, and runs the trials that it
// finds hard.

import { Family, Setting } from "../src/core/simulation/kernel/layout";
import { takeSettings, turnToPlace, wholeSetting } from "./batch";
import { sampleCells } from "./cells";
import { forgetRows } from "./censor";
import { selectTrials } from "./draws";
import { findFigures } from "./figures";
import { prepareLives } from "./lives";
import { sampleLoads } from "./loads";
import { fitLognormal } from "./lognormal-fit";
import { fitByNewton } from "./newton-fit";
import { fitWeibull } from "./weibull-fit";

export { CELLS, DESIGN, FIGURES, RESULTS, SETTINGS } from "./batch";
export { WEEK_CELLS, WEEK_PAGES } from "./lab";

/** Call it once the host has written a job's settings. */
export function takeJob(): void {
  takeSettings();
  prepareLives();
  forgetRows();
}

/** Runs the trials from number `first` on. Returns false if one has more rows than fit. */
export function runBatch(first: f64, trials: i32): bool {
  const cells = wholeSetting(Setting.cells);
  const family = wholeSetting(Setting.fittedFamily);
  for (let place = 0; place < trials; place += 4) {
    turnToPlace(place);
    selectTrials(i64(first) + place);
    if (cells > 0) sampleCells();
    else if (!sampleLoads()) return false;
    if (cells <= 1 && family === Family.sev) fitWeibull();
    else if (cells <= 1 && family === Family.normal) fitLognormal();
    else fitByNewton();
  }
  findFigures(trials);
  return true;
}
