import { shortened } from "../core/names";

const LONGEST = 31;

/** A name that Excel accepts and that is not among `taken`: "Plan", then "Plan (2)". */
export function freeSheetName(wanted: string, taken: readonly string[], ending = ""): string {
  const used = new Set([...taken, "History"].map((name) => name.toLowerCase()));
  const plain = wanted.replace(/[\\/?*:[\]\p{Cc}\s]+/gu, " ").replace(/^[' ]+|[' ]+$/g, "");
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? ending : `${ending} (${copy})`;
    const stem = shortened(plain, LONGEST - suffix.length).replace(/[' \p{Cs}]+$/u, "");
    const name = (stem || "LifePlan") + suffix;
    if (!used.has(name.toLowerCase())) return name;
  }
}
