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

export interface Stage {
  readonly title: string;
  readonly studies: readonly Study[];
  /** For particular kinds of test. The pane keeps them behind the others. */
  readonly specialist?: readonly Study[];
}

/** Every study once, in the order of a test's life. */
export const STAGES: readonly Stage[] = [
  {
    title: "Plan",
    studies: [findMyPlanStudy, demonstrationStudy, sampleSizeStudy, acceleratedStudy],
    specialist: [suddenDeathStudy, smallSampleStudy, partlyAcceleratedStudy],
  },
  { title: "Run", studies: [trackMyTestStudy] },
  { title: "Decide", studies: [fitLifeDataStudy] },
];
