import { LifePlanError } from "../core/errors";
import { rangeArgument } from "../input/argument";
import { readSurveyed, requireClear } from "../input/life-data/read";
import { type Survey, surveyTable } from "../input/life-data/survey";
import { type Column, isEmpty, type Role, TALLY_ROLES, type TallyRole, titleOf } from "../input/life-data/table";
import { worksheetFunction } from "./wrapper/definition";

const READ_AS: Readonly<Record<Role, string>> = {
  time: "Time",
  "running times": "Time",
  status: "Status",
  count: "Count",
  start: "Start",
  "start date": "Start",
  end: "End",
  "end date": "End",
  "start reading": "Start",
  "end reading": "End",
  ...(Object.fromEntries(TALLY_ROLES.map((role) => [role, "Count"])) as Record<TallyRole, string>),
  mode: "Mode",
  stress: "Stress",
  group: "Ignored",
  ignored: "Ignored",
};

function refusalOf(survey: Survey): LifePlanError | undefined {
  try {
    requireClear(readSurveyed(survey));
    return undefined;
  } catch (error) {
    if (error instanceof LifePlanError) return error;
    throw error;
  }
}

/** The columns that a refusal names, or else the one whose kind of cell it speaks of. */
function blamedColumns(columns: readonly Column[], { problem }: LifePlanError): Column[] {
  const named = columns.filter((column) => problem.includes(titleOf(column)));
  const byRole = columns.find(({ role }) => role !== "ignored" && problem.includes(role));
  return named.length > 0 ? named : [byRole ?? columns.find(({ role }) => role === "time") ?? columns[0]];
}

const sentence = (clause: string): string => `${clause.charAt(0).toUpperCase()}${clause.slice(1)}.`;

export const dataColumns = worksheetFunction({
  name: "DATA_COLUMNS",
  help: "Shows how the fitting functions read a range of life data: the role of each column, and why.",
  details:
    "A row for each column, labelled by its heading; columns `Read as` (`Time`, `Status`, `Count`, `Start`, `End`, `Mode`, `Stress` or `Ignored`) and `Note`, which is free text. It answers even where FIT refuses the range, and the note then says why. [Life data](life-data.md) has the rules.",
  args: [rangeArgument("data", "Life data, with its header, as you would give it to FIT.", surveyTable)],
  returns: "table",
  example: {
    says: "Which columns does FIT use?",
    args: [
      [
        ["Serial", "Hours at removal", "Pass/Fail", "No. of units"],
        ["A-17", 410, "F", 1],
        ["A-18", 900, "P", 4],
      ],
    ],
    expect: { "Serial/Read as": "Ignored", "Pass/Fail/Read as": "Status", "No. of units/Read as": "Count" },
    source: "the rules for reading a range",
  },
  run({ data: survey }) {
    const refusal = refusalOf(survey);
    const { range } = survey.table;
    const isNoTable = (range.length === 1 && range[0].length === 1) || range.every((row) => row.every(isEmpty));
    if (refusal && isNoTable) throw refusal;
    const blamed = refusal ? blamedColumns(survey.columns, refusal) : [];
    const noteOn = (column: Column): string => {
      if (refusal && blamed.includes(column)) return `FIT refuses the range: ${refusal.problem}; ${refusal.remedy}.`;
      const givesStatus = column.role === "mode" && survey.statuses?.column.index === column.index;
      return sentence(givesStatus ? `${column.reason}, and it gives the status too` : column.reason);
    };
    const rows = survey.columns.map((column) => [
      column.heading || `Column ${column.index + 1}`,
      READ_AS[column.role],
      noteOn(column),
    ]);
    return [["Column", "Read as", "Note"], ...rows];
  },
});
