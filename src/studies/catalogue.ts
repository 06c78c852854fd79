import type { Study } from "./framework/study";
import { findMyPlanStudy } from "./find-my-plan";
import { sampleSizeStudy } from "./sample-size";
import { suddenDeathStudy } from "./sudden-death";
import { trackMyTestStudy } from "./track-my-test";
import { fitLifeDataStudy } from "./fit-life-data";
import { demonstrationStudy } from "./demonstration";
import { acceleratedStudy } from "./accelerated";
import { partlyAcceleratedStudy } from "./partly-accelerated";
import { smallSampleStudy } from "./small-sample";

/** In the order that the pane offers them; the first is its first screen. */
export const STUDIES: readonly Study[] = [
  findMyPlanStudy,
  sampleSizeStudy,
  suddenDeathStudy,
  trackMyTestStudy,
  fitLifeDataStudy,
  demonstrationStudy,
  acceleratedStudy,
  partlyAcceleratedStudy,
  smallSampleStudy,
].filter((each) => each !== undefined);
