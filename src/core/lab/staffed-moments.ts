import { isAtOrBefore, LabClock } from "./clock";
import type { Lab } from "./lab";

// Moments at which someone is there, for what a person must do: end a test, or look at its specimens. Times are clock
// hours from the start. With no lab, every moment will do.

/** Shifts and starts are set to the second, so this takes off only the rounding errors. */
const toSecond = (time: number): number => Math.round(3600 * time) / 3600;

export const isStaffedAt = (lab: Lab | undefined, time: number): boolean =>
  !lab || isAtOrBefore(new LabClock(lab).nextStaffed(time), time);

/** `time` if it is staffed, and otherwise the next opening. */
export const staffedFrom = (lab: Lab | undefined, time: number): number =>
  !lab || isStaffedAt(lab, time) ? time : toSecond(new LabClock(lab).nextStaffed(time));

/** `time` if it is staffed, and otherwise the last closing; 0 if nobody has been there yet. */
export function staffedUntil(lab: Lab | undefined, time: number): number {
  if (!lab || isStaffedAt(lab, time)) return time;
  const clock = new LabClock(lab);
  return toSecond(clock.timeOfStaffedHours(clock.staffedHoursBy(time)));
}

/** The earliest staffed moment that gives the rigs all the running time that `time` would. */
export const staffedDeadline = (lab: Lab | undefined, time: number): number =>
  (lab?.unattended === false && staffedUntil(lab, time)) || staffedFrom(lab, time);
