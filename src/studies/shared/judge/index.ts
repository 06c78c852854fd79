// The one judge of a simulated plan. A study asks it what may be claimed, and takes its words from here.

export {
  PRECISION_KINDS,
  type PrecisionKind,
  precisionKindField,
  SWITCH_LABEL,
  switchOffers,
  waldImplied,
} from "./precision-kind";
export { THRESHOLDS } from "./thresholds";
export {
  type Fault,
  fewestFailures,
  isEnough,
  isTooWide,
  judge,
  statedChances,
  statedFactor,
  type Verdict,
} from "./verdict";
export { aboutWaldBounds, type Remedies, verdictWarnings } from "./warnings";
export {
  confidenceInWords,
  coverageInWords,
  expectedBounds,
  factorCells,
  factorInWords,
  faultInWords,
  methodInWords,
  PRECISION_MEANS,
  precisionFigure,
  precisionInWords,
  rangeInWords,
  tooWideInWords,
  USABLE_IN_WORDS,
} from "./words";
