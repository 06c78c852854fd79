import { normaliseText } from "../cells";
import { unitBeside } from "./heading";
import { unitInCells } from "./quantities";
import type { LifeData } from "./read";
import { type Column, TIME_ROLES } from "./table";
import { knownUnit, unitNamedIn } from "./words/units";

const LONGEST_UNIT = 30;

function unitOf({ heading, unit, name }: Column): string {
  const aside = unitBeside(heading, unit);
  const named = unitNamedIn(name);
  // Beside a named unit, only a multiplier says more: "Cycles (×1000)", but not "Cycles (N)".
  const multiplies = /\d|hundred|thousand|million|^[kM]$/.test(aside.length > 1 ? aside.toLowerCase() : aside);
  const spelt =
    !named || (multiplies && normaliseText(aside).includes(named)) ? aside : multiplies ? `${named} (${aside})` : named;
  const found = (multiplies ? undefined : knownUnit(aside)) ?? spelt;
  return found.length <= LONGEST_UNIT && found !== "-" ? found : "";
}

/** The units that the times are said to be in, as by "kilocycles" or "Time (h)": none, one, or several if they clash. */
export function timeUnitsOf({ columns, table }: LifeData): string[] {
  if (columns.some(({ role }) => role === "start date")) return ["days"];
  const times = columns.filter(({ role }) => TIME_ROLES.some((each) => each === role));
  const headed = [...new Set(times.map(unitOf))].filter((unit) => unit !== "");
  return headed.length > 0 ? headed : [unitInCells(table, times)].filter((unit) => unit !== undefined);
}
