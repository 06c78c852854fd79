// "Your lab": the rigs, the staff and the calendar, which the single-stress planning studies share.

export { type LabChange, labChanges } from "./changes";
export {
  deadline,
  DEADLINE_FIELD,
  DEADLINE_WITH_A_LAB,
  deadlineInput,
  deadlineInWords,
  timeToDeadline,
} from "./deadline";
export {
  CLOCK_INPUTS,
  hasClock,
  hasNoRigs,
  labFields,
  labFieldsWithStops,
  type LabValues,
  rigHourlyCostField,
  showsRigHourlyCost,
} from "./fields";
export { labWarnings } from "./warnings";
export { finishFigure, finishInWords, labAssumptions, lengthUnit, lookTimes, startInstructions } from "./words";
export { yourLab, type YourLab } from "./your-lab";
