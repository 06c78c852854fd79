import { type Lab, mergeShifts, MINUTES_A_DAY, type Shift } from "../../../core/lab/lab";
import { LIMITS } from "../../../core/limits";
import { shiftsText } from "../../../input/lab/shifts";
import { counted, inWords } from "../../../report/format";
import type { Offer } from "../../framework/study";
import type { LabValues } from "./fields";
import type { YourLab } from "./your-lab";

/** Something that a lab can change, as an offer, with the lab that it gives. */
export interface LabChange extends Offer {
  readonly changed: Pick<YourLab, "lab"> & { readonly stands: number };
}

const SATURDAY = 5 * MINUTES_A_DAY;

/** Saturday, staffed like the first working day. Undefined if a shift starts on Saturday already. */
function saturdayShifts({ shifts }: Lab): Shift[] | undefined {
  const dayOf = ({ from }: Shift): number => from - (from % MINUTES_A_DAY);
  if (shifts.some((shift) => dayOf(shift) === SATURDAY)) return undefined;
  const first = dayOf(shifts[0]);
  const added = shifts
    .filter((shift) => dayOf(shift) === first)
    .map(({ from, to }) => ({ from: from - first + SATURDAY, to: Math.min(to - first, MINUTES_A_DAY) + SATURDAY }));
  return shiftsText(mergeShifts([...shifts, ...added])) === shiftsText(shifts) ? undefined : added;
}

/** A Saturday shift, a faster changeover and one more rig, each where it makes sense. None if no lab is described. */
export function labChanges({ lab, rigSize }: YourLab, stands: number, { rigs }: LabValues): LabChange[] {
  if (!lab && rigs === undefined && rigSize === 1) return [];
  const changes: LabChange[] = [];
  const saturday = lab && saturdayShifts(lab);
  if (lab && saturday) {
    const shifts = mergeShifts([...lab.shifts, ...saturday]);
    const label = `Add a Saturday shift (${shiftsText(saturday).slice("Sat ".length) || "all day"})`;
    const changed = { stands, lab: { ...lab, shifts } };
    changes.push({ label, changes: { staffed: shiftsText(shifts) }, changed });
  }
  if (lab && lab.changeover > 0) {
    const changeover = lab.changeover / 2;
    const label = `Change over in ${counted(changeover, "hour")}, not ${inWords(lab.changeover)}`;
    changes.push({ label, changes: { changeover }, changed: { stands, lab: { ...lab, changeover } } });
  }
  const more = stands + rigSize;
  if (more <= LIMITS.unitsInOneTest) {
    changes.push({
      label: `Add one ${rigs === undefined && rigSize === 1 ? "stand" : "rig"}`,
      changes: rigs === undefined ? { stands: more } : { rigs: rigs + 1 },
      changed: { stands: more, lab },
    });
  }
  return changes;
}
