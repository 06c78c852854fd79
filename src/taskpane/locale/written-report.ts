// Excel shows a number in a cell with the user's marks, but leaves one in a sentence as it was written. Beside such
// cells, a German reader would take "3,000 hours" for three.
import type { Report } from "../../report/report";

type Rewording = (text: string) => string;

/** A lone word may be a name from the user's data, such as batch "2.1", so it stays. */
function reworded<T>(part: T, reword: Rewording): T {
  if (typeof part === "string") return (part.includes(" ") ? reword(part) : part) as T;
  if (Array.isArray(part)) return part.map((each: unknown) => reworded(each, reword)) as T;
  if (typeof part !== "object" || part === null) return part;
  // The page to sign keys its plainer warnings by their words, so keys change too.
  return Object.fromEntries(reworded(Object.entries(part), reword)) as T;
}

/** A report with its sentences as the pane shows them. What the user typed, and what LifePlan reads back, stay. */
export function withLocalSentences(report: Report, localText: Rewording): Report {
  const { answer, keyFigures, chart, warnings, assumptions, risks, sections, method, signOff, runSheet } = report;
  return {
    ...report,
    ...reworded({ answer, keyFigures, chart, warnings, assumptions, risks, sections, method, signOff }, localText),
    runSheet: runSheet && {
      ...runSheet,
      ...reworded({ instructions: runSheet.instructions, rows: runSheet.rows }, localText),
    },
  };
}
