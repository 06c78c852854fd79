/** Keys that hold names for programs, such as the arguments of a formula, and no words for people. */
const FOR_PROGRAMS = new Set(["key", "formula", "origin", "plan", "changes"]);

/** Every text in a report, or in a part of one, that a person reads. */
export function textsIn(value): string[] {
  if (typeof value === "string") return [value];
  if (typeof value !== "object") return [];
  return Object.entries(value ?? {}).flatMap(([key, each]) => (FOR_PROGRAMS.has(key) ? [] : textsIn(each)));
}

/** The key figures that release 1.0.0 named so. Scripts read them by these labels. */
const RELEASED_LABELS = new Set(["Units", "Units needed", "Units, lowest level first", "Time per unit"]);

/** "Unit" as a unit of measure. */
const MEASURES =
  /^Unit$|\b(time|stress|life|same|their) units?\b|\bin your units\b|\bunit (of|from)\b|log life per unit/gi;

/** The texts that call a specimen a unit, or name a test's length as if it were a life, such as L05. */
export function wrongWords({ keyFigures = [], ...rest }): string[] {
  const figures = keyFigures.map((figure) => (RELEASED_LABELS.has(figure.label) ? { ...figure, label: "" } : figure));
  return textsIn([figures, rest]).filter((text) => /\bunits?\b|\bL(05|50|95)\b/i.test(text.replace(MEASURES, "")));
}
