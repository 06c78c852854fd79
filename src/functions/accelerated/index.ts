import { altAllocate, altPlan, altSampleSize } from "./best-plans";
import { accelFactor, accelSlope } from "./factors";
import { altAvar, altPrecision } from "./given-plans";
import { simAlt } from "./simulation";
import { accelSolder, accelTotal, missionTimeAtStress } from "./totals";

export const acceleratedFunctions = [
  accelFactor,
  accelSlope,
  accelTotal,
  accelSolder,
  missionTimeAtStress,
  altAvar,
  altPrecision,
  altPlan,
  altAllocate,
  altSampleSize,
  simAlt,
];
